use crate::card::Data;
use crate::card::mifare::{
    self, BLOCK_SIZE, Block, Key, KeyIndex, KeySource, KeyType, ValueOperation,
};
use crate::driver::Driver;
use crate::{Error, Result, Status};

/// The card to work on: this one, selected again first, or (`None`) the one that is selected.
pub type Target = Option<[u8; 4]>;

/// The data bytes of a Mifare Classic 1K.
pub const WHOLE_CARD: usize = 16 * SECTOR;

const SECTOR: usize = 48;

/// Mifare Classic, beneath the checks that [`Mifare`](crate::Mifare) makes for every reader.
pub trait MifareDriver: Driver {
    /// Reads one block.
    fn read_block(&mut self, card: Target, block: u8, key: &KeySource) -> Result<Block>;

    /// Writes one block, which may be a trailer.
    fn write_block(&mut self, card: Target, block: u8, data: &Block, key: &KeySource)
    -> Result<()>;

    /// Reads the 48 or 240 data bytes of a sector.
    fn read_sector(&mut self, card: Target, sector: u8, key: &KeySource) -> Result<Data> {
        let mut data = Data::new();
        for block in blocks_of(sector)? {
            data.extend(self.read_block(card, block, key)?);
        }
        Ok(data)
    }

    /// Writes the data bytes of a sector. Those of block 0 are skipped.
    fn write_sector(
        &mut self,
        card: Target,
        sector: u8,
        data: &[u8],
        key: &KeySource,
    ) -> Result<()> {
        let blocks = blocks_of(sector)?.zip(data.as_chunks::<BLOCK_SIZE>().0);
        blocks
            .filter(|&(block, _)| block != 0)
            .try_for_each(|(block, data)| self.write_block(card, block, data, key))
    }

    /// Writes a trailer, by any means that the key allows.
    fn write_trailer(
        &mut self,
        card: Target,
        block: u8,
        data: &Block,
        key: &KeySource,
    ) -> Result<()> {
        self.write_block(card, block, data, key)
    }

    /// Works a counter, at most once.
    fn change_value(
        &mut self,
        _card: Target,
        _operation: ValueOperation,
        _key: &KeySource,
    ) -> Result<()> {
        Err(self.lacks("value operations"))
    }

    /// Stores a key in the reader. `index` exists.
    fn load_key(&mut self, _index: KeyIndex, _key: &Key) -> Result<()> {
        Err(self.lacks("stored keys"))
    }

    /// The key of the last successful authentication.
    fn last_key(&mut self) -> Result<KeyIndex> {
        Err(self.lacks("telling which key worked"))
    }

    /// Authenticates for the sector of `block` with `key` as that type alone, and does no more.
    fn test_key(&mut self, _block: u8, _key_type: KeyType, _key: &Key) -> Result<()> {
        Err(self.lacks("a bare authentication"))
    }

    /// Whether the whole-card operations carry every sector's bytes, wanted or not.
    fn moves_whole_card(&self) -> bool {
        false
    }

    /// Reads the sectors whose bits are set in `sectors`, with the stored keys, each to its place
    /// in `data`. Refused sectors are skipped, and `sectors` becomes the mask of those done.
    fn read_card(
        &mut self,
        card: Target,
        sectors: &mut u16,
        data: &mut [u8; WHOLE_CARD],
    ) -> Result<()> {
        read_by_sector(self, card, sectors, data)
    }

    /// Writes sectors as [`MifareDriver::read_card`] reads them.
    fn write_card(
        &mut self,
        card: Target,
        sectors: &mut u16,
        data: &[u8; WHOLE_CARD],
    ) -> Result<()> {
        write_by_sector(self, card, sectors, data)
    }
}

/// The data blocks of a sector that a program named.
pub(crate) fn blocks_of(sector: u8) -> Result<std::ops::Range<u8>> {
    mifare::data_blocks(sector).ok_or(Error::argument("the last sector is 39"))
}

pub(crate) fn read_by_sector(
    driver: &mut (impl MifareDriver + ?Sized),
    card: Target,
    sectors: &mut u16,
    data: &mut [u8; WHOLE_CARD],
) -> Result<()> {
    each_sector(sectors, |sector| {
        let read = driver.read_sector(card, sector, &KeySource::Stored)?;
        data[usize::from(sector) * SECTOR..][..SECTOR].copy_from_slice(&read);
        Ok(())
    })
}

pub(crate) fn write_by_sector(
    driver: &mut (impl MifareDriver + ?Sized),
    card: Target,
    sectors: &mut u16,
    data: &[u8; WHOLE_CARD],
) -> Result<()> {
    each_sector(sectors, |sector| {
        let data = &data[usize::from(sector) * SECTOR..][..SECTOR];
        driver.write_sector(card, sector, data, &KeySource::Stored)
    })
}

fn each_sector(sectors: &mut u16, mut work: impl FnMut(u8) -> Result<()>) -> Result<()> {
    let wanted = std::mem::take(sectors);
    for sector in (0..16).filter(|sector| wanted >> sector & 1 != 0) {
        match work(sector) {
            Ok(()) => *sectors |= 1 << sector,
            Err(error)
                if matches!(error.status(), Status::AUTH_FAILED | Status::NOT_AUTHENTICATED) => {}
            Err(error) => return Err(error),
        }
    }
    Ok(())
}

/// Reads and writes with no authentication of their own: Mifare Ultralight and NTAG pages.
pub trait Ultralight: Driver {
    /// Reads four pages from `page` on.
    fn read_pages(&mut self, card: Target, page: u8) -> Result<Block>;

    /// Writes one page.
    fn write_page(&mut self, card: Target, page: u8, data: [u8; 4]) -> Result<()>;
}

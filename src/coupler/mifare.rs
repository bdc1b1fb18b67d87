//! Mifare Classic, with the checks that hold whatever the reader.

use zeroize::Zeroizing;

use crate::card::Data;
use crate::card::mifare::{
    self, AccessBits, Block, Key, KeyIndex, KeySource, KeyType, ValueBlock, ValueOperation,
};
use crate::driver::{MifareDriver, Target, WHOLE_CARD, blocks_of};
use crate::{Error, Result, Status};

/// Operations on a Mifare Classic card, from [`Coupler::mifare`](crate::Coupler::mifare).
///
/// A write or a counter operation runs at most once. If it fails with [`Error::OutcomeUnknown`],
/// or because the card left, read the block before trying again.
///
/// ```
/// # use springprox::{Coupler, card::Protocols, card::mifare::{Key, KeySource, ValueOperation}};
/// # let mut coupler = Coupler::new();
/// # coupler.open("sim:")?;
/// coupler.find(Protocols::ISO_14443_A)?;
/// let key = KeySource::Given(Key::TRANSPORT);
/// let mut card = coupler.mifare()?;
/// card.write_counter(5, 100, &key)?;
/// card.change_value(ValueOperation::decrement(5, 30), &key)?;
/// assert_eq!(card.read_counter(5, &key)?, 70);
/// # Ok::<(), springprox::Error>(())
/// ```
pub struct Mifare<'a> {
    driver: &'a mut dyn MifareDriver,
    card: Target,
    guards_trailers: bool,
}

impl<'a> Mifare<'a> {
    pub(super) fn new(driver: &'a mut dyn MifareDriver, guards_trailers: bool) -> Self {
        Self { driver, card: None, guards_trailers }
    }

    /// Has each operation first select the card with this 4-byte UID.
    pub fn on(self, card: Target) -> Self {
        Self { card, ..self }
    }

    /// Reads one block.
    pub fn read_block(&mut self, block: u8, key: &KeySource) -> Result<Block> {
        self.driver.read_block(self.card, block, key)
    }

    /// Writes one block. A trailer whose access bits contradict themselves is refused, unless the
    /// settings allow it: the card would lock its sector for good.
    pub fn write_block(&mut self, block: u8, data: &Block, key: &KeySource) -> Result<()> {
        if self.guards_trailers && mifare::is_trailer(block) {
            mifare::check_trailer(data)?;
        }
        self.driver.write_block(self.card, block, data, key)
    }

    /// Reads a sector without its trailer: 48 bytes, or 240 from sector 32 on.
    pub fn read_sector(&mut self, sector: u8, key: &KeySource) -> Result<Data> {
        self.driver.read_sector(self.card, sector, key)
    }

    /// Writes a sector without its trailer. The bytes of block 0 are skipped.
    pub fn write_sector(&mut self, sector: u8, data: &[u8], key: &KeySource) -> Result<()> {
        let size = mifare::sector_size(sector);
        if data.len() != size {
            return Err(Error::argument(format!(
                "sector {sector} takes {size} bytes, not {}",
                data.len()
            )));
        }
        self.driver.write_sector(self.card, sector, data, key)
    }

    /// Gives a sector new keys and access conditions. Byte 9 of its trailer becomes 0.
    pub fn write_trailer(
        &mut self,
        sector: u8,
        [key_a, key_b]: [&Key; 2],
        access: AccessBits,
        old_key: &KeySource,
    ) -> Result<()> {
        let block = blocks_of(sector)?.end;
        let trailer = Zeroizing::new(mifare::trailer(key_a, access, 0, key_b));
        self.driver.write_trailer(self.card, block, &trailer, old_key)
    }

    /// Reads a counter. A block in another format gives `MI_VALUEERR`.
    pub fn read_counter(&mut self, block: u8, key: &KeySource) -> Result<i32> {
        let counter = ValueBlock::decode(&self.read_block(block, key)?);
        let not_one = || {
            Error::declined(Status::NOT_A_VALUE, format!("block {block} does not hold a counter"))
        };
        Ok(counter.ok_or_else(not_one)?.value)
    }

    /// Formats a block as a counter that holds `value`.
    pub fn write_counter(&mut self, block: u8, value: i32, key: &KeySource) -> Result<()> {
        self.write_block(block, &ValueBlock { value, address: block }.encode(), key)
    }

    /// Decrements, increments or copies a counter.
    pub fn change_value(&mut self, operation: ValueOperation, key: &KeySource) -> Result<()> {
        self.driver.change_value(self.card, operation, key)
    }

    /// Stores a key in the reader.
    pub fn load_key(&mut self, index: KeyIndex, key: &Key) -> Result<()> {
        self.driver.load_key(index.checked()?, key)
    }

    /// The key of the last successful authentication.
    pub fn last_key(&mut self) -> Result<KeyIndex> {
        self.driver.last_key()
    }

    /// Authenticates for the sector of `block` with `key` as that type alone, and does no more.
    pub fn test_key(&mut self, block: u8, key_type: KeyType, key: &Key) -> Result<()> {
        self.driver.test_key(block, key_type, key)
    }

    /// Reads the sectors of a 1K whose bits are set in `sectors`, with the stored keys. Refused
    /// sectors are skipped, and `sectors` becomes the mask of those done.
    pub fn read_card(&mut self, sectors: &mut u16, data: &mut [u8; WHOLE_CARD]) -> Result<()> {
        self.driver.read_card(self.card, sectors, data)
    }

    /// Writes sectors as [`Mifare::read_card`] reads them.
    pub fn write_card(&mut self, sectors: &mut u16, data: &[u8; WHOLE_CARD]) -> Result<()> {
        self.driver.write_card(self.card, sectors, data)
    }

    /// The sectors whose bytes a whole-card operation on `sectors` touches.
    pub(crate) fn sectors_moved(&self, sectors: u16) -> u16 {
        if self.driver.moves_whole_card() { u16::MAX } else { sectors }
    }
}

//! Mifare Classic blocks, on a reader that reads and writes only whole sectors.

use super::messages::{check_sector, out_of_range, value_fields};
use super::{Rss, SECTOR_DATA, TagId};
use crate::card::Data;
use crate::card::mifare::{self, Block, Key, KeyIndex, KeySource, KeyType, ValueOperation};
use crate::driver::{MifareDriver, Target};
use crate::{Error, Result, Status};

impl Rss {
    fn target(&mut self, card: Target) -> Result<TagId> {
        self.refresh()?;
        if let Some(id) = card {
            self.tags.select(id);
        }
        self.tags.selected_id()
    }

    fn fetch(&mut self, card: Target, sector: u8, key: &KeySource) -> Result<[Block; 4]> {
        check_sector(sector)?;
        let tag = self.target(card)?;
        self.with_key(key, KeyType::A, |rss, slot| rss.read_sector(tag, sector, slot))
    }
}

fn data_of(blocks: &[Block; 4]) -> [u8; SECTOR_DATA] {
    std::array::from_fn(|i| blocks.as_flattened()[i])
}

impl MifareDriver for Rss {
    fn read_block(&mut self, card: Target, block: u8, key: &KeySource) -> Result<Block> {
        Ok(self.fetch(card, mifare::sector_of(block), key)?[usize::from(block % 4)])
    }

    /// Reads the sector afresh, and writes all of its data again.
    fn write_block(
        &mut self,
        card: Target,
        block: u8,
        data: &Block,
        key: &KeySource,
    ) -> Result<()> {
        if block == 0 {
            let why = "block 0 is read-only, and an RSS reader would skip it and report success";
            return Err(out_of_range(why.into()));
        }
        let sector = mifare::sector_of(block);
        let mut blocks = self.fetch(card, sector, key)?;
        blocks[usize::from(block % 4)] = *data;
        let (tag, sector_data) = (self.target(None)?, data_of(&blocks));
        self.with_key(key, KeyType::B, |rss, slot| {
            if mifare::is_trailer(block) {
                rss.write_sector(tag, sector, slot, &sector_data, data)
            } else {
                rss.rewrite_sector(tag, sector, slot, &sector_data)
            }
        })
    }

    fn read_sector(&mut self, card: Target, sector: u8, key: &KeySource) -> Result<Data> {
        Ok(data_of(&self.fetch(card, sector, key)?).into_iter().collect())
    }

    fn write_sector(
        &mut self,
        card: Target,
        sector: u8,
        data: &[u8],
        key: &KeySource,
    ) -> Result<()> {
        check_sector(sector)?;
        let data = data.try_into().map_err(|_| Error::argument("a sector has 48 data bytes"))?;
        let tag = self.target(card)?;
        self.with_key(key, KeyType::B, |rss, slot| rss.rewrite_sector(tag, sector, slot, data))
    }

    fn change_value(
        &mut self,
        card: Target,
        operation: ValueOperation,
        key: &KeySource,
    ) -> Result<()> {
        value_fields(operation)?;
        let tag = self.target(card)?;
        self.with_key(key, KeyType::B, |rss, slot| rss.value_transaction(tag, slot, operation))
    }

    fn load_key(&mut self, index: KeyIndex, key: &Key) -> Result<()> {
        self.store_key(index, key)
    }

    fn last_key(&mut self) -> Result<KeyIndex> {
        let none = || Error::declined(Status::NOT_AUTHENTICATED, "no key has been used yet");
        self.keys.last.ok_or_else(none)
    }
}

//! Mifare Classic and Ultralight memory.

use super::SpringProx;
use super::commands::{CARD_READ_BLOCK, code, control};
use super::exchange::{Parts, at_most, leading};
use super::keys::attempts;
use crate::card::Data;
use crate::card::mifare::{
    BLOCK_SIZE, Block, Key, KeyIndex, KeySource, KeyType, ValueOperation, sector_size,
};
use crate::driver::{
    MifareDriver, Target, Ultralight, WHOLE_CARD, read_by_sector, write_by_sector,
};
use crate::{Error, Result, Status};

const CARD_WRITE_BLOCK: u8 = 0xA0;
const CARD_WRITE_PAGE: u8 = 0xA2;
const ALL_SECTORS: u8 = 0xFF;

impl MifareDriver for SpringProx {
    fn read_block(&mut self, card: Target, block: u8, key: &KeySource) -> Result<Block> {
        self.check_key(key)?;
        if self.traits.csb3 {
            return self.csb3_read_block(card, block);
        }
        self.reselect_named(card)?;
        leading(&self.ask_memory(code::READ_BLOCK, &[&[block], key_bytes(key)], BLOCK_SIZE)?)
    }

    fn write_block(
        &mut self,
        card: Target,
        block: u8,
        data: &Block,
        key: &KeySource,
    ) -> Result<()> {
        self.check_key(key)?;
        if self.traits.csb3 {
            return self.csb3_write_block(card, block, data);
        }
        self.reselect_named(card)?;
        self.run(code::WRITE_BLOCK, &[&[block], data, key_bytes(key)])
    }

    fn read_sector(&mut self, card: Target, sector: u8, key: &KeySource) -> Result<Data> {
        self.check_key(key)?;
        if self.goes_by_block(sector, key) {
            return self.read_sector_by_block(card, sector, key);
        }
        self.reselect_named(card)?;
        self.ask_memory(code::READ_SECTOR, &[&[sector], key_bytes(key)], sector_size(sector))
    }

    fn write_sector(
        &mut self,
        card: Target,
        sector: u8,
        data: &[u8],
        key: &KeySource,
    ) -> Result<()> {
        self.check_key(key)?;
        if self.goes_by_block(sector, key) {
            return self.write_sector_by_block(card, sector, data, key);
        }
        self.reselect_named(card)?;
        self.run(code::WRITE_SECTOR, &[&[sector], data, key_bytes(key)])
    }

    fn write_trailer(
        &mut self,
        card: Target,
        block: u8,
        data: &Block,
        key: &KeySource,
    ) -> Result<()> {
        let first = match self.write_block(card, block, data, key) {
            Err(error) if error.refusal().is_some() && !matches!(key, KeySource::Index(_)) => error,
            result => return result,
        };
        let keep_doubt = |error: Error| error.beside(&first);
        if self.traits.csb3 {
            return self.csb3_search_for_trailer(card, block, data).map_err(keep_doubt);
        }
        // The coupler may have stopped at a key that opens the sector and may not write its trailer.
        let write = |coupler: &mut Self| coupler.card_write(CARD_WRITE_BLOCK, block, data);
        self.search_keys(card, block, attempts(given(key)), |_| true, write).map_err(keep_doubt)
    }

    fn change_value(
        &mut self,
        card: Target,
        operation: ValueOperation,
        key: &KeySource,
    ) -> Result<()> {
        if matches!(key, KeySource::Index(_)) {
            self.require_known(self.traits.key_indexes, "key indexes before firmware 1.42")?;
        }
        self.check_key(key)?;
        if !self.traits.counter_command {
            return self.change_value_step_by_step(card, operation, key);
        }
        self.reselect_named(card)?;
        let ValueOperation { opcode, source, amount, target } = operation;
        self.run(
            code::COUNTER,
            &[&[opcode, source], &amount.to_be_bytes(), &[target], key_bytes(key)],
        )
    }

    fn load_key(&mut self, index: KeyIndex, key: &Key) -> Result<()> {
        if index.in_eeprom() {
            self.load_eeprom_key(index.key_type() as u8, index.number(), key)
        } else {
            self.load_ram_key(index.key_type(), index.number(), key)
        }
    }

    fn test_key(&mut self, block: u8, key_type: KeyType, key: &Key) -> Result<()> {
        self.authenticate_key(key_type as u8, None, key, block)
    }

    fn last_key(&mut self) -> Result<KeyIndex> {
        if self.traits.csb3 && self.link.is_open() {
            return Ok(KeyIndex(self.old.last_key));
        }
        self.control_byte(control::LAST_KEY).map(KeyIndex)
    }

    fn moves_whole_card(&self) -> bool {
        self.traits.whole_card
    }

    fn read_card(
        &mut self,
        card: Target,
        sectors: &mut u16,
        data: &mut [u8; WHOLE_CARD],
    ) -> Result<()> {
        self.start_whole_card(card)?;
        if !self.traits.whole_card {
            return read_by_sector(self, card, sectors, data);
        }
        let parts: Parts = &[&[ALL_SECTORS], &sectors.to_be_bytes()];
        let reply = self.ask_sized(code::READ_SECTOR, parts, 2 + WHOLE_CARD)?;
        *sectors = u16::from_be_bytes(leading(&reply)?);
        data.copy_from_slice(&reply[2..]);
        Ok(())
    }

    fn write_card(
        &mut self,
        card: Target,
        sectors: &mut u16,
        data: &[u8; WHOLE_CARD],
    ) -> Result<()> {
        self.start_whole_card(card)?;
        if !self.traits.whole_card {
            return write_by_sector(self, card, sectors, data);
        }
        *sectors = u16::from_be_bytes(
            self.ask_array(code::WRITE_SECTOR, &[&sectors.to_be_bytes(), data])?,
        );
        Ok(())
    }
}

impl Ultralight for SpringProx {
    fn read_pages(&mut self, card: Target, page: u8) -> Result<Block> {
        self.reselect_named(card)?;
        if self.traits.csb3 {
            return self.plain_read(page);
        }
        leading(&self.card_read(CARD_READ_BLOCK, page, BLOCK_SIZE as u8)?)
    }

    fn write_page(&mut self, card: Target, page: u8, data: [u8; 4]) -> Result<()> {
        self.require(!self.traits.csb3, "page writes on a CSB3")?;
        self.reselect_named(card)?;
        self.card_write(CARD_WRITE_PAGE, page, &data)
    }
}

impl SpringProx {
    /// Writes 16 bytes in the current authentication. An Ultralight keeps the first four.
    pub fn write_unauthenticated(&mut self, card: Target, address: u8, data: &Block) -> Result<()> {
        self.reselect_named(card)?;
        if self.traits.csb3 {
            return self.plain_write(address, data);
        }
        self.card_write(CARD_WRITE_BLOCK, address, data)
    }

    /// Reads 16 bytes with the manual's own command, which the vendor's library keeps for the CSB3.
    pub fn plain_read(&mut self, address: u8) -> Result<Block> {
        self.ask_array(code::READ, &[&[address]])
    }

    /// Writes a page or a block with the manual's own command.
    pub fn plain_write(&mut self, address: u8, data: &[u8]) -> Result<()> {
        self.run(code::WRITE, &[&[address], data])
    }

    /// Sends the card `opcode` and `address` in the current authentication, and takes `length` bytes.
    pub fn card_read(&mut self, opcode: u8, address: u8, length: u8) -> Result<Data> {
        self.ask_memory(code::CARD_READ, &[&[opcode, address, length]], length.into())
    }

    /// Sends the card `opcode`, `address` and up to 255 bytes in the current authentication.
    pub fn card_write(&mut self, opcode: u8, address: u8, data: &[u8]) -> Result<()> {
        super::exchange::check_length(data.len(), u8::MAX.into())?;
        self.run(code::CARD_WRITE, &[&[opcode, address, data.len() as u8], data])
    }

    /// Works a counter and transfers the result, in the current authentication.
    pub fn value_and_transfer(&mut self, operation: ValueOperation) -> Result<()> {
        let ValueOperation { opcode, source, amount, target } = operation;
        self.run(code::VALUE, &[&[opcode, source], &amount.to_le_bytes(), &[target]])
    }

    /// Works a counter with no transfer, for cards that store the result by themselves.
    pub fn value_without_transfer(&mut self, opcode: u8, block: u8, amount: u32) -> Result<()> {
        self.run(code::VALUE_DEBIT, &[&[opcode, block], &amount.to_le_bytes()])
    }

    fn check_key(&self, key: &KeySource) -> Result<()> {
        match key {
            KeySource::Given(_) => self.require_given_keys(),
            KeySource::Index(_) => {
                self.require(self.traits.key_indexes, "key indexes before firmware 1.42")
            }
            KeySource::Stored => Ok(()),
        }
    }

    fn start_whole_card(&mut self, card: Target) -> Result<()> {
        self.require(!self.traits.csb3, "whole-card operations on a CSB3")?;
        self.reselect(card)
    }

    /// A command whose reply is `length` bytes of the card's memory.
    fn ask_memory(&mut self, code: u8, parts: Parts, length: usize) -> Result<Data> {
        let reply = at_most(self.ask(code, parts)?, length)?;
        if reply.len() < length {
            let why = format!(
                "the reader sent {} bytes of the card's memory instead of {length}",
                reply.len()
            );
            return Err(Error::declined(Status::WRONG_LENGTH, why));
        }
        Ok(reply)
    }
}

fn key_bytes(key: &KeySource) -> &[u8] {
    match key {
        KeySource::Given(key) => key.bytes(),
        KeySource::Index(index) => std::slice::from_ref(&index.0),
        KeySource::Stored => &[],
    }
}

pub(super) fn given(key: &KeySource) -> Option<&Key> {
    if let KeySource::Given(key) = key { Some(key) } else { None }
}

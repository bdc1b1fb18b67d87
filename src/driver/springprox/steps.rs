//! The single steps of Mifare, each of which is one of the coupler's own commands.

use super::SpringProx;
use crate::Result;
use crate::card::Data;
use crate::card::mifare::{Block, Key, KeyIndex, KeyType, ValueOperation};
use crate::driver::{MifareSteps, Target};

impl MifareSteps for SpringProx {
    fn authenticate_key(&mut self, command: u8, card: Target, key: &Key, block: u8) -> Result<()> {
        Self::authenticate_key(self, command, card, key, block)
    }

    fn authenticate_coded(
        &mut self,
        command: u8,
        card: Target,
        key: &[u8; 12],
        block: u8,
    ) -> Result<()> {
        Self::authenticate_coded(self, command, card, key, block)
    }

    fn authenticate_stored(&mut self, card: Target, index: KeyIndex, block: u8) -> Result<()> {
        Self::authenticate_stored(self, card, index, block)
    }

    fn authenticate_eeprom(&mut self, command: u8, card: Target, key: u8, block: u8) -> Result<()> {
        Self::authenticate_eeprom(self, command, card, key, block)
    }

    fn authenticate_ram(&mut self, key_type: KeyType, number: u8, block: u8) -> Result<()> {
        Self::authenticate_ram(self, key_type, number, block)
    }

    fn load_eeprom_key(&mut self, command: u8, number: u8, key: &Key) -> Result<()> {
        Self::load_eeprom_key(self, command, number, key)
    }

    fn load_ram_key(&mut self, key_type: KeyType, number: u8, key: &Key) -> Result<()> {
        Self::load_ram_key(self, key_type, number, key)
    }

    fn card_read(&mut self, opcode: u8, address: u8, length: u8) -> Result<Data> {
        Self::card_read(self, opcode, address, length)
    }

    fn card_write(&mut self, opcode: u8, address: u8, data: &[u8]) -> Result<()> {
        Self::card_write(self, opcode, address, data)
    }

    fn write_unauthenticated(&mut self, card: Target, address: u8, data: &Block) -> Result<()> {
        Self::write_unauthenticated(self, card, address, data)
    }

    fn value_and_transfer(&mut self, operation: ValueOperation) -> Result<()> {
        Self::value_and_transfer(self, operation)
    }

    fn value_without_transfer(&mut self, opcode: u8, block: u8, amount: u32) -> Result<()> {
        Self::value_without_transfer(self, opcode, block, amount)
    }
}

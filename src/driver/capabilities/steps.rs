use crate::card::Data;
use crate::card::mifare::{Block, Key, KeyIndex, KeyType, ValueOperation};
use crate::driver::{Driver, Target};
use crate::{Error, Result};

/// Mifare Classic one step at a time: an authentication, then reads, writes and value operations
/// within it. A `command` is the card's own: 60 for key A, and 61 for key B.
pub trait MifareSteps: Driver {
    /// Authenticates for the sector of `block`. After a wrong key, select the card again.
    fn authenticate_key(&mut self, command: u8, card: Target, key: &Key, block: u8) -> Result<()>;

    /// The same, with a key in the form of [`Key::coded`].
    fn authenticate_coded(
        &mut self,
        command: u8,
        card: Target,
        key: &[u8; 12],
        block: u8,
    ) -> Result<()> {
        let plain = Key::new(std::array::from_fn(|i| key[2 * i] << 4 | key[2 * i + 1] & 0x0F));
        if plain.coded() != *key {
            return Err(Error::argument("the key is not in the form that Mf500HostCodeKey gives"));
        }
        self.authenticate_key(command, card, &plain, block)
    }

    /// Authenticates with a stored key.
    fn authenticate_stored(&mut self, _card: Target, _index: KeyIndex, _block: u8) -> Result<()> {
        Err(self.lacks("stored keys"))
    }

    /// Authenticates with the EEPROM key of that number.
    fn authenticate_eeprom(&mut self, command: u8, card: Target, key: u8, block: u8) -> Result<()> {
        let index = KeyIndex::eeprom(KeyType::of_command(command)?, key).checked()?;
        self.authenticate_stored(card, index, block)
    }

    /// Authenticates with a RAM key.
    fn authenticate_ram(&mut self, key_type: KeyType, number: u8, block: u8) -> Result<()> {
        self.authenticate_stored(None, KeyIndex::ram(key_type, number).checked()?, block)
    }

    /// Stores an EEPROM key.
    fn load_eeprom_key(&mut self, command: u8, number: u8, key: &Key) -> Result<()> {
        load_key(self, KeyIndex::eeprom(KeyType::of_command(command)?, number), key)
    }

    /// Stores a RAM key.
    fn load_ram_key(&mut self, key_type: KeyType, number: u8, key: &Key) -> Result<()> {
        load_key(self, KeyIndex::ram(key_type, number), key)
    }

    /// Sends the card `opcode` and `address`, and takes `length` bytes. READ is 30.
    fn card_read(&mut self, opcode: u8, address: u8, length: u8) -> Result<Data>;

    /// Sends the card `opcode`, `address` and `data`, at most once. A0 writes a block, A2 a page.
    fn card_write(&mut self, opcode: u8, address: u8, data: &[u8]) -> Result<()>;

    /// Writes 16 bytes, of which an Ultralight keeps the first four.
    fn write_unauthenticated(&mut self, card: Target, address: u8, data: &Block) -> Result<()>;

    /// Works a counter and transfers the result, at most once.
    fn value_and_transfer(&mut self, _operation: ValueOperation) -> Result<()> {
        Err(self.lacks("value operations"))
    }

    /// Works a counter with no transfer, for cards that store the result by themselves.
    fn value_without_transfer(&mut self, _opcode: u8, _block: u8, _amount: u32) -> Result<()> {
        Err(self.lacks("value operations with no transfer"))
    }
}

fn load_key(driver: &mut (impl Driver + ?Sized), index: KeyIndex, key: &Key) -> Result<()> {
    match driver.mifare() {
        Some(mifare) => mifare.load_key(index.checked()?, key),
        None => Err(driver.lacks("stored keys")),
    }
}

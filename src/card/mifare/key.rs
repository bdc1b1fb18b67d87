use std::fmt;

use zeroize::Zeroize;

use crate::{Error, Result};

/// A Mifare Classic key. It is wiped when dropped, and never printed by `Debug`.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Key([u8; 6]);

impl Key {
    /// The key of a new card.
    pub const TRANSPORT: Self = Self([0xFF; 6]);
    /// The published A key, which reads a card's application directory.
    pub const PUBLIC_A: Self = Self([0xA0, 0xA1, 0xA2, 0xA3, 0xA4, 0xA5]);
    /// The published B key.
    pub const PUBLIC_B: Self = Self([0xB0, 0xB1, 0xB2, 0xB3, 0xB4, 0xB5]);
    /// The published A key of the sectors that hold NDEF data.
    pub const NDEF: Self = Self([0xD3, 0xF7, 0xD3, 0xF7, 0xD3, 0xF7]);

    /// The key with these bytes.
    pub const fn new(bytes: [u8; 6]) -> Self {
        Self(bytes)
    }

    /// The key's bytes.
    pub const fn bytes(&self) -> &[u8; 6] {
        &self.0
    }

    /// The form that the RF chip takes: each nibble, after its complement.
    pub fn coded(&self) -> [u8; 12] {
        std::array::from_fn(|i| {
            let nibble = self.0[i / 2] >> (if i % 2 == 0 { 4 } else { 0 }) & 0x0F;
            !nibble << 4 | nibble
        })
    }
}

impl Drop for Key {
    fn drop(&mut self) {
        self.0.zeroize();
    }
}

impl fmt::Debug for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Key(hidden)")
    }
}

/// Which of a sector's two keys. The values are the card's authentication commands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum KeyType {
    /// Key A.
    A = 0x60,
    /// Key B.
    B = 0x61,
}

impl KeyType {
    /// The type that an authentication command stands for.
    pub const fn from_command(command: u8) -> Option<Self> {
        match command {
            0x60 => Some(Self::A),
            0x61 => Some(Self::B),
            _ => None,
        }
    }

    /// [`KeyType::from_command`], for a byte that a program gave.
    pub(crate) fn of_command(command: u8) -> Result<Self> {
        Self::from_command(command)
            .ok_or(Error::argument("the key type must be 0x60 (A) or 0x61 (B)"))
    }
}

/// The place of a key in the reader: 80 RAM or 40 EEPROM, plus 20 for a B key, plus its number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct KeyIndex(pub u8);

impl KeyIndex {
    /// The keys of each type that RAM holds.
    pub const RAM_KEYS: u8 = 4;
    /// The keys of each type that EEPROM holds.
    pub const EEPROM_KEYS: u8 = 16;

    const RAM: u8 = 0x80;
    const EEPROM: u8 = 0x40;
    const TYPE_B: u8 = 0x20;
    const NUMBER: u8 = 0x1F;

    /// RAM key `number`, from 0 to 3.
    pub const fn ram(key_type: KeyType, number: u8) -> Self {
        Self::new(Self::RAM, key_type, number)
    }

    /// EEPROM key `number`, from 0 to 15.
    pub const fn eeprom(key_type: KeyType, number: u8) -> Self {
        Self::new(Self::EEPROM, key_type, number)
    }

    /// What a reader reports for a key that the host passed by value.
    pub const fn given(key_type: KeyType) -> Self {
        Self::new(Self::RAM | Self::EEPROM, key_type, 0)
    }

    // A number that is too large stays out of range, rather than wrap onto another key.
    const fn new(store: u8, key_type: KeyType, number: u8) -> Self {
        let number = if number > Self::NUMBER { Self::NUMBER } else { number };
        Self(store | number | if matches!(key_type, KeyType::B) { Self::TYPE_B } else { 0 })
    }

    /// Whether the key is in EEPROM rather than RAM.
    pub const fn in_eeprom(self) -> bool {
        self.0 & Self::EEPROM != 0
    }

    /// A or B.
    pub const fn key_type(self) -> KeyType {
        if self.0 & Self::TYPE_B == 0 { KeyType::A } else { KeyType::B }
    }

    /// The key's number among those of its store and type.
    pub const fn number(self) -> u8 {
        self.0 & Self::NUMBER
    }

    /// Whether its store has a key of that number.
    pub const fn exists(self) -> bool {
        self.number() < if self.in_eeprom() { Self::EEPROM_KEYS } else { Self::RAM_KEYS }
    }

    /// This index, if it [exists](Self::exists).
    pub(crate) fn checked(self) -> Result<Self> {
        let why = "the reader holds keys 0 to 3 in RAM and 0 to 15 in EEPROM";
        if self.exists() { Ok(self) } else { Err(Error::argument(why)) }
    }
}

/// Where an operation takes its key from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum KeySource {
    /// This key, tried as A and as B.
    Given(Key),
    /// Each key that the reader holds, in turn.
    Stored,
    /// One key that the reader holds.
    Index(KeyIndex),
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn coded_form() {
        assert_eq!(Key::PUBLIC_A.coded()[..4], [0x5A, 0xF0, 0x5A, 0xE1]);
    }

    #[test]
    fn debug_hides_the_key() {
        assert_eq!(format!("{:?}", KeySource::Given(Key::PUBLIC_A)), "Given(Key(hidden))");
    }

    #[test]
    fn a_large_number_does_not_wrap_onto_another_key() {
        assert_eq!(KeyIndex::eeprom(KeyType::B, 5), KeyIndex(0x65));
        assert!(!KeyIndex::ram(KeyType::A, 32).exists());
    }
}

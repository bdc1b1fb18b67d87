//! What a PicoPass page's configuration block allows.

use crate::emulator::cards::PicoKey;

pub type Block = [u8; 8];

pub const CONFIGURATION: u8 = 1;
pub const PURSE: u8 = 2;
pub const DEBIT_KEY: u8 = 3;
pub const CREDIT_KEY: u8 = 4;
const ISSUER: u8 = 5;

// The bytes of the configuration block.
const APPLICATION_LIMIT: usize = 0;
const WRITE_LOCKS: usize = 3;
const MEMORY: usize = 5;
const EAS: usize = 6;
const FUSES: usize = 7;

// The fuses.
const PERSONALISING: u8 = 0x80;
const SECURITY: u8 = 0x18;
const TAKES_KEYS: u8 = 0x10;
const NOT_SECURED: u8 = 0x08;
const FREE_READS: u8 = 0x01;

#[derive(Clone, Copy)]
pub struct Configuration(pub Block);

impl Configuration {
    pub fn is_secured(self) -> bool {
        self.0[FUSES] & SECURITY != NOT_SECURED
    }

    pub fn takes_keys(self) -> bool {
        self.0[FUSES] & TAKES_KEYS != 0
    }

    pub fn may_read(self, block: u8, key: Option<PicoKey>) -> bool {
        match block {
            _ if !self.is_secured() => true,
            DEBIT_KEY | CREDIT_KEY => false,
            ..=ISSUER => true,
            _ if !self.takes_keys() => self.0[FUSES] & FREE_READS != 0,
            _ => key.is_some_and(|key| self.owner(block).is_none_or(|owner| owner == key)),
        }
    }

    pub fn may_write(self, block: u8, key: Option<PicoKey>) -> bool {
        let locks = self.0[WRITE_LOCKS];
        let keys_can_change = self.0[FUSES] & SECURITY == SECURITY;
        match (block, key) {
            _ if block == 0 || locks & 0x80 == 0 => false,
            (6..=12, _) if locks >> (block - 6) & 1 == 0 => false,
            (PURSE, _) if !self.is_secured() => self.is_personalising(),
            _ if !self.is_secured() => true,
            (_, None) => false,
            (CONFIGURATION | PURSE, _) => true,
            (DEBIT_KEY | CREDIT_KEY, _) if self.is_personalising() => true,
            (DEBIT_KEY, Some(key)) => keys_can_change && key == PicoKey::Debit,
            (CREDIT_KEY, Some(key)) => keys_can_change && key == PicoKey::Credit,
            (ISSUER, _) => self.is_personalising(),
            (_, Some(key)) => key == self.owner(block).unwrap_or(PicoKey::Credit),
        }
    }

    /// What an UPDATE with `data` makes of a block that held `old`.
    pub fn updated(self, block: u8, old: Block, data: Block) -> Block {
        std::array::from_fn(|i| match block {
            CONFIGURATION if i == EAS => data[i],
            CONFIGURATION => old[i] & (data[i] | !self.clearable_bits(i)),
            _ if !self.is_secured() => data[i],
            PURSE => data[(i + 4) % 8],
            DEBIT_KEY | CREDIT_KEY if !self.is_personalising() => old[i] ^ data[i],
            _ => data[i],
        })
    }

    fn is_personalising(self) -> bool {
        self.0[FUSES] & PERSONALISING != 0
    }

    /// The key of an application block, if each key has an area of its own.
    fn owner(self, block: u8) -> Option<PicoKey> {
        let first_area = block <= self.0[APPLICATION_LIMIT];
        (self.0[MEMORY] & 1 != 0).then_some(if first_area {
            PicoKey::Debit
        } else {
            PicoKey::Credit
        })
    }

    fn clearable_bits(self, byte: usize) -> u8 {
        match byte {
            1..=WRITE_LOCKS => 0xFF,
            _ if self.is_personalising() => 0xFF,
            FUSES => SECURITY,
            _ => 0,
        }
    }
}

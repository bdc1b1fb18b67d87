//! PicoPass chips: their pages, their keys and what a page's configuration allows.

mod configuration;

pub use configuration::PicoConfiguration;

use crate::{Error, Result};

/// One block of a PicoPass.
pub type PicoBlock = [u8; 8];

/// Which chip and page to work on, and with which key.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct PicoAccess {
    /// The chip's serial number, or `None` for whichever chip answers.
    pub serial: Option<[u8; 8]>,
    /// The page, 0 to 7. Most chips have only page 0.
    pub page: u8,
    /// For a secured page: where the master key is, and which of the page's keys it stands for.
    /// A page that is not secured needs none, and ignores it.
    pub key: Option<(KeySlot, KeyKind)>,
}

/// Which of a PicoPass page's two keys.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum KeyKind {
    /// Kd, the key of application 1.
    Debit,
    /// Kc, the key of application 2.
    Credit,
}

impl KeyKind {
    /// `debit` or `credit`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Debit => "debit",
            Self::Credit => "credit",
        }
    }
}

/// One of an INSIDE coupler's 17 places for a key. They outlive a power-off, and cannot be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct KeySlot(u8);

impl KeySlot {
    /// The exchange key Ke, which protects the loading of every key.
    pub const EXCHANGE: Self = Self(0);

    /// The slot with this number: 0 is Ke, then come Kd0, Kc0, Kd1 and so on to 16, Kc7.
    pub fn new(number: u8) -> Result<Self> {
        if number > 16 {
            return Err(Error::argument(format!("the key number is {number}, not 0 to 16")));
        }
        Ok(Self(number))
    }

    /// The slot's number.
    pub const fn number(self) -> u8 {
        self.0
    }

    /// The number, if this is a slot for a card's key.
    pub(crate) fn for_cards(self) -> Result<u8> {
        if self == Self::EXCHANGE {
            return Err(Error::argument("key 0 is the exchange key, which can only be loaded"));
        }
        Ok(self.0)
    }
}

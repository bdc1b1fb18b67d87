//! The coupler's radio protocols.

use crate::{Error, Result};

/// One of the coupler's four radio protocols.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Protocol {
    /// PicoPass over ISO 14443-B.
    Pico14443 = 0,
    /// PicoPass over ISO 15693.
    Pico15693 = 1,
    /// ISO 14443-B.
    TypeB = 2,
    /// Whatever RAM 5E and 5F define: ISO 14443-A from the factory.
    User = 3,
}

impl Protocol {
    /// The protocol with this number.
    pub fn new(number: u8) -> Result<Self> {
        if number > 3 {
            return Err(Error::argument(format!("the protocol is {number}, not 0 to 3")));
        }
        Ok(Self::from_bits(number))
    }

    /// The protocol in the two low bits of `byte`.
    pub(crate) const fn from_bits(byte: u8) -> Self {
        [Self::Pico14443, Self::Pico15693, Self::TypeB, Self::User][byte as usize & 3]
    }
}

/// Some of the coupler's protocols.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ProtocolSet(u8);

impl ProtocolSet {
    /// None of them.
    pub const NONE: Self = Self(0);
    /// PicoPass, over either carrier.
    pub const PICO: Self = Self(0x03);

    /// The set in which bit n stands for protocol n.
    pub fn new(bits: u8) -> Result<Self> {
        if bits > 0x0F {
            return Err(Error::argument(format!("the protocol mask is {bits:02X}, not 00 to 0F")));
        }
        Ok(Self(bits))
    }

    /// This set and `protocol`.
    pub const fn with(self, protocol: Protocol) -> Self {
        Self(self.0 | 1 << protocol as u8)
    }

    /// Whether the set has `protocol`.
    pub const fn contains(self, protocol: Protocol) -> bool {
        self.with(protocol).0 == self.0
    }

    pub(super) const fn bits(self) -> u8 {
        self.0
    }
}

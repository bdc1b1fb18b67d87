//! What a search tells of a card.

use crate::card::{Card, Protocols};
use crate::dump::ClassicSize;

/// A card that answered.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Seen {
    /// Its protocol and its UID.
    pub card: Card,
    /// The ATQA and the SAK, where the reader tells them.
    pub type_a: Option<([u8; 2], u8)>,
}

impl Seen {
    /// The UID in hexadecimal.
    pub fn uid(&self) -> String {
        hex::encode_upper(&self.card.uid)
    }

    /// Whether the two are one card. Phones and passports draw a new UID, which begins with 08, at
    /// each look, so all of those count as one.
    pub fn is_same(&self, other: &Self) -> bool {
        self.card.uid == other.card.uid || (self.has_random_uid() && other.has_random_uid())
    }

    /// Whether it draws a new UID each time that it is powered.
    pub fn has_random_uid(&self) -> bool {
        self.card.protocol == Protocols::ISO_14443_A && matches!(self.card.uid[..], [0x08, _, _, _])
    }

    /// The size of Mifare Classic that its SAK announces.
    pub fn classic_size(&self) -> Option<ClassicSize> {
        ClassicSize::from_sak(self.type_a?.1)
    }

    /// Whether its SAK is an Ultralight's, or is not known.
    pub fn may_be_ultralight(&self) -> bool {
        self.card.protocol == Protocols::ISO_14443_A && self.type_a.is_none_or(|(_, sak)| sak == 0)
    }

    /// Whether it is of type A, and its SAK announces ISO 14443-4.
    pub fn speaks_tcl(&self) -> bool {
        self.type_a.is_some_and(|(_, sak)| sak & 0x20 != 0)
    }

    pub(super) fn is_plus_in_level_2(&self) -> bool {
        matches!(self.type_a, Some((_, 0x10 | 0x11)))
    }

    /// Whether APDUs are the only way to its data.
    pub fn has_files(&self) -> bool {
        self.card.protocol == Protocols::ISO_14443_B
            || self.speaks_tcl() && self.classic_size().is_none()
    }

    /// Whether it is a PicoPass, on either carrier.
    pub fn is_pico(&self) -> bool {
        self.card.protocol.intersects(Protocols::PICO_14443 | Protocols::PICO_15693)
    }

    /// The card's type, as far as its answer to a search tells.
    pub fn name(&self) -> &'static str {
        match (self.classic_size(), self.type_a) {
            (Some(size), _) => size.name(),
            (_, Some((_, 0))) => "Mifare Ultralight or NTAG",
            _ if self.speaks_tcl() => "ISO 14443-4 type A",
            _ => self.card.protocol.name().unwrap_or("card of an unknown protocol"),
        }
    }
}

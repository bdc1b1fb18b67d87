//! Facts about cards that hold whatever the reader: protocols, identifiers, layouts and CRCs.

pub mod crc;
pub mod mad;
pub mod mifare;
pub mod ndef;
pub mod pico;
mod protocols;
pub(crate) mod vicinity;

use arrayvec::ArrayVec;
pub use protocols::Protocols;

/// The most data that one reply from a reader can hold.
pub const MAX_DATA: usize = 1052;

/// The data of one reply. It lives inline, so that an exchange allocates nothing.
pub type Data = ArrayVec<u8, MAX_DATA>;

/// A card's identifier: 4 to 16 bytes on known cards, and at most 62 in a reply.
pub type Uid = ArrayVec<u8, 62>;

/// An ISO 14443-B card's answer: PUPI (4), application data (4), protocol information (3).
pub type Atqb = [u8; 11];

/// A card that a search found.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Card {
    /// The one protocol that it answered in.
    pub protocol: Protocols,
    /// Its UID or PUPI. An ISO 15693 UID starts with E0.
    pub uid: Uid,
}

/// A selected ISO 14443-A card.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TypeACard {
    /// Its UID in air order, without cascade tags.
    pub uid: ArrayVec<u8, 10>,
    /// Its ATQA, low byte first.
    pub atqa: [u8; 2],
    /// Its SAK.
    pub sak: u8,
}

impl TypeACard {
    /// Whether the card speaks ISO 14443-4.
    pub const fn speaks_tcl(&self) -> bool {
        self.sak & 0x20 != 0
    }
}

/// Whether the type B card with this answer speaks ISO 14443-4.
pub const fn atqb_speaks_tcl(atqb: &Atqb) -> bool {
    atqb[9] & 0x01 != 0
}

/// Which cards a selection addresses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wake {
    /// Halted cards too (WUPA, WUPB).
    Any,
    /// Only cards that are not halted (REQA, REQB).
    Idle,
}

//! What a file, or a reader, knows of one card.

use super::{Classic, Desfire, Memory, Ultralight, UltralightModel, Vicinity};
use crate::card::Atqb;

/// What is known of one card, of any kind.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CardFile {
    /// Its UID as a search reports it: in air order for type A, E0 first for ISO 15693 and D0 first
    /// for an SRx. Empty if unknown.
    pub uid: Vec<u8>,
    /// Its kind, and what it holds besides its memory.
    pub kind: Kind,
    /// Its blocks or pages, as its kind lays them out.
    pub memory: Memory,
    /// What was odd about the file that it came from.
    pub warnings: Vec<String>,
}

/// The kinds of card that a file can hold.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// Mifare Classic: blocks of 16 bytes. A 1K EV1 may have its maker's two sectors after its own
    /// sixteen, which makes [`Classic::EV1_BLOCKS`].
    Classic(Classic),
    /// Mifare Ultralight or NTAG: pages of 4 bytes, numbered as [`UltralightModel::address`] says.
    Ultralight(Ultralight),
    /// ISO 15693: blocks of 1 to 32 bytes.
    Vicinity(Vicinity),
    /// PicoPass: 32 or 256 blocks of 8 bytes, one page after another.
    Pico,
    /// ST SRx and ST25TB: blocks of 4 bytes in air order. The last is the system block, 255.
    Srx(Srx),
    /// NXP ICODE1: 16 blocks of 4 bytes.
    Icode1,
    /// Innovatron: 8 records of 29 bytes. They are the environment, three events and four contracts.
    Innovatron,
    /// An NFC Forum Type 4 tag: its NDEF message without the length, in blocks of one byte.
    Type4(Type4),
    /// A Mifare DESFire, which has applications and files in place of blocks.
    Desfire(Box<Desfire>),
    /// A card of which only the answer to a search is known. It has no blocks.
    UidOnly(Greeting),
}

/// What a card shows besides its UID when it is found and activated.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Greeting {
    /// ISO 14443-A.
    TypeA {
        /// Its ATQA, low byte first.
        atqa: [u8; 2],
        /// Its SAK.
        sak: u8,
        /// Its ATS from the length byte on. Empty if it has none, or if that is unknown.
        ats: Vec<u8>,
    },
    /// ISO 14443-B. The UID is the PUPI.
    TypeB {
        /// The application data of its ATQB.
        application_data: [u8; 4],
        /// The protocol information of its ATQB.
        protocol_info: [u8; 3],
    },
    /// FeliCa. The UID is the IDm.
    Felica {
        /// Its manufacture parameter.
        pmm: [u8; 8],
    },
}

/// An ST SRx or ST25TB.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Srx {
    /// Whether the bits of blocks 0 to 4 can only be cleared. If not, they are plain memory.
    pub has_otp: bool,
}

/// What the capability container of a Type 4 tag says of its NDEF file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Type4 {
    /// How the card answers a search.
    pub greeting: Greeting,
    /// The version of the mapping, with the major number in the high nibble.
    pub version: u8,
    /// The file's identifier.
    pub file: [u8; 2],
    /// The file's size, which includes the message's length.
    pub file_size: u16,
    /// Who may read it: 00 for anyone, FF for nobody.
    pub read_access: u8,
    /// Who may write it, in the same way.
    pub write_access: u8,
}

impl CardFile {
    /// A card with no warnings.
    pub fn new(uid: &[u8], kind: Kind, memory: Memory) -> Self {
        Self { uid: uid.to_vec(), kind, memory, warnings: Vec::new() }
    }

    /// A card with no memory.
    pub fn uid_only(uid: &[u8], greeting: Greeting) -> Self {
        Self::new(uid, Kind::UidOnly(greeting), Memory::unknown(0, 1))
    }

    /// The model of an Ultralight or NTAG, if its version or its size is a known one.
    pub fn ultralight_model(&self) -> Option<&'static UltralightModel> {
        let Kind::Ultralight(chip) = &self.kind else { return None };
        let by_version = chip.version.as_ref().and_then(UltralightModel::with_version);
        by_version.or_else(|| UltralightModel::with_pages(self.memory.block_count()))
    }

    /// The card's type in words.
    pub fn name(&self) -> &'static str {
        match &self.kind {
            Kind::Classic(chip) => chip.size.name(),
            Kind::Ultralight(_) => {
                self.ultralight_model().map_or("Mifare Ultralight or NTAG", |model| model.name)
            }
            Kind::Vicinity(_) => "ISO 15693",
            Kind::Pico => "PicoPass",
            Kind::Srx(_) => "ST SRx",
            Kind::Icode1 => "ICODE1",
            Kind::Innovatron => "Innovatron",
            Kind::Type4(_) => "NFC Forum Type 4 tag",
            Kind::Desfire(_) => "Mifare DESFire",
            Kind::UidOnly(Greeting::TypeA { .. }) => "ISO 14443-A card",
            Kind::UidOnly(Greeting::TypeB { .. }) => "ISO 14443-B card",
            Kind::UidOnly(Greeting::Felica { .. }) => "FeliCa",
        }
    }
}

impl From<Desfire> for CardFile {
    fn from(card: Desfire) -> Self {
        let uid = card.uid;
        Self::new(&uid, Kind::Desfire(Box::new(card)), Memory::unknown(0, 1))
    }
}

impl Greeting {
    /// That of the type B card with this answer.
    pub fn of_atqb(atqb: &Atqb) -> Self {
        let [_, _, _, _, a, b, c, d, protocol_info @ ..] = *atqb;
        Self::TypeB { application_data: [a, b, c, d], protocol_info }
    }
}

impl Srx {
    /// The address of the system block.
    pub const SYSTEM_BLOCK: u8 = 255;

    /// The chip that a UID names, and how many blocks it has besides the system block.
    pub fn of_uid(uid: &[u8]) -> (Self, Option<usize>) {
        let product = uid.get(2).map(|byte| byte >> 2);
        let blocks = match product {
            Some(0x04 | 0x06 | 0x0C) => Some(16),
            Some(0x0F) => Some(64),
            Some(0x00 | 0x03 | 0x07) => Some(128),
            _ => None,
        };
        (Self { has_otp: product != Some(0x0C) }, blocks)
    }
}

impl Type4 {
    /// A tag of version 2.0 whose file, E104, is open to all.
    pub fn new(greeting: Greeting, file_size: u16) -> Self {
        Self {
            greeting,
            version: 0x20,
            file: [0xE1, 0x04],
            file_size,
            read_access: 0,
            write_access: 0,
        }
    }
}

//! The first form of a card file. It cannot grow, so it holds four kinds, through [`CardFile`].

use std::path::Path;

use crate::dump::{
    CardFile, Classic, DumpError, Kind, Memory, ParseError, Ultralight, UltralightModel, Vicinity,
};
#[cfg(feature = "emulator")]
use crate::emulator::cards::{CardError, VirtualCard};

/// A [`CardFile`] of one of the kinds in [`Chip`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dump {
    /// Its UID, in air order for type A and E0 first for ISO 15693. Empty if unknown.
    pub uid: Vec<u8>,
    /// Its kind, and what it holds besides its memory.
    pub chip: Chip,
    /// Its blocks or pages.
    pub memory: Memory,
    /// What was odd about the file that it came from.
    pub warnings: Vec<String>,
}

/// The kinds of card that a [`Dump`] can hold. [`Kind`] has them all.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Chip {
    /// Mifare Classic.
    Classic(Classic),
    /// Mifare Ultralight or NTAG.
    Ultralight(Ultralight),
    /// ISO 15693.
    Vicinity(Vicinity),
    /// PicoPass.
    Pico,
}

/// [`CardFile::parse`], for the kinds that a [`Dump`] can hold.
pub fn parse(file: &[u8]) -> Result<Dump, ParseError> {
    CardFile::parse(file)?.try_into()
}

/// [`CardFile::load`], for the kinds that a [`Dump`] can hold.
pub fn load(path: impl AsRef<Path>) -> Result<Dump, DumpError> {
    let path = path.as_ref();
    CardFile::load(path)?
        .try_into()
        .map_err(|cause| DumpError::Invalid { path: path.into(), cause })
}

impl Dump {
    /// A dump with no warnings.
    pub fn new(uid: &[u8], chip: Chip, memory: Memory) -> Self {
        Self { uid: uid.to_vec(), chip, memory, warnings: Vec::new() }
    }

    /// See [`CardFile::ultralight_model`].
    pub fn ultralight_model(&self) -> Option<&'static UltralightModel> {
        self.card().ultralight_model()
    }

    /// See [`CardFile::name`].
    pub fn name(&self) -> &'static str {
        self.card().name()
    }

    /// See [`CardFile::save`].
    pub fn save(&self, path: impl AsRef<Path>) -> Result<Vec<String>, DumpError> {
        self.card().save(path)
    }

    /// See [`CardFile::save_new`].
    pub fn save_new(&self, path: impl AsRef<Path>) -> Result<Vec<String>, DumpError> {
        self.card().save_new(path)
    }

    fn card(&self) -> CardFile {
        self.clone().into()
    }
}

impl From<Dump> for CardFile {
    fn from(Dump { uid, chip, memory, warnings }: Dump) -> Self {
        let kind = match chip {
            Chip::Classic(chip) => Kind::Classic(chip),
            Chip::Ultralight(chip) => Kind::Ultralight(chip),
            Chip::Vicinity(chip) => Kind::Vicinity(chip),
            Chip::Pico => Kind::Pico,
        };
        Self { uid, kind, memory, warnings }
    }
}

impl TryFrom<CardFile> for Dump {
    type Error = ParseError;

    fn try_from(card: CardFile) -> Result<Self, ParseError> {
        let name = card.name();
        let CardFile { uid, kind, memory, warnings } = card;
        let chip = match kind {
            Kind::Classic(chip) => Chip::Classic(chip),
            Kind::Ultralight(chip) => Chip::Ultralight(chip),
            Kind::Vicinity(chip) => Chip::Vicinity(chip),
            Kind::Pico => Chip::Pico,
            _ => {
                let cause = format!("a Dump holds no {name}; use CardFile");
                return Err(ParseError { line: None, cause });
            }
        };
        Ok(Self { uid, chip, memory, warnings })
    }
}

#[cfg(feature = "emulator")]
impl VirtualCard {
    /// [`VirtualCard::from_file`], for a [`Dump`].
    #[doc(hidden)]
    pub fn from_dump(dump: &Dump, uid: Option<&[u8]>) -> Result<Self, CardError> {
        Self::from_file(&dump.clone().into(), uid)
    }

    /// [`VirtualCard::to_file`], for a Classic, an Ultralight, an NTAG or an ISO 15693 card.
    #[doc(hidden)]
    pub fn to_dump(&self) -> Option<Dump> {
        self.to_file().filter(|file| file.kind != Kind::Pico)?.try_into().ok()
    }
}

//! A DESFire's applications and files, without its keys.

use crate::dump::Desfire;
use crate::dump::desfire::{Application, Content, File};

/// One application of a DESFire.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct DesfireApplication {
    /// Its AID as a number. The card sends the low byte first.
    pub aid: u32,
    /// Its DF name, which may be empty.
    pub name: Vec<u8>,
    /// Whether `files` is sure to have all of its files, with their settings.
    pub is_listed: bool,
    /// Its files.
    pub files: Vec<DesfireFile>,
}

/// One file of a DESFire.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct DesfireFile {
    /// Its number.
    pub number: u8,
    /// `standard`, `backup`, `value`, `linear records`, `cyclic records`, `transaction MAC` or
    /// `unknown`.
    pub kind: &'static str,
    /// The keys that may read, write, do both and change it, if known: 14 is anyone, 15 nobody.
    pub rights: Option<[u8; 4]>,
    /// The bytes of one record, in a file of records.
    pub record_size: Option<usize>,
    /// Its data, or its records from the oldest on, if they are known.
    pub data: Option<Vec<u8>>,
    /// Its value, if it is a value file and that is known.
    pub value: Option<i32>,
}

impl DesfireApplication {
    /// The applications of a card.
    pub fn all_of(card: &Desfire) -> Vec<Self> {
        card.applications.iter().map(Self::new).collect()
    }

    fn new(application: &Application) -> Self {
        let Application { id: [low, middle, high], is_known, .. } = *application;
        Self {
            aid: u32::from_le_bytes([low, middle, high, 0]),
            name: application.name.clone(),
            is_listed: is_known,
            files: application.files.iter().map(|file| DesfireFile::new(file, is_known)).collect(),
        }
    }
}

impl DesfireFile {
    fn new(file: &File, has_settings: bool) -> Self {
        let (kind, cells, record_size, value) = match &file.content {
            Content::Data { has_backup: false, bytes } => ("standard", Some(bytes), None, None),
            Content::Data { bytes, .. } => ("backup", Some(bytes), None, None),
            Content::Value(value) => ("value", None, None, value.value),
            Content::Records(records) => {
                let kind = if records.is_cyclic { "cyclic records" } else { "linear records" };
                (kind, Some(&records.bytes), Some(records.size), None)
            }
            Content::TransactionMac { .. } => ("transaction MAC", None, None, None),
            Content::Unknown => ("unknown", None, None, None),
        };
        let has_settings = has_settings && file.content != Content::Unknown;
        Self {
            number: file.number,
            kind: if has_settings { kind } else { "unknown" },
            rights: has_settings
                .then(|| [12, 8, 4, 0].map(|shift| (file.rights >> shift & 0xF) as u8)),
            record_size,
            data: cells.and_then(|cells| cells.iter().copied().collect()),
            value,
        }
    }

    /// Whether its content is known.
    pub fn is_read(&self) -> bool {
        self.data.is_some() || self.value.is_some()
    }
}

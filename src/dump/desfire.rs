//! All that a Mifare DESFire keeps without power.

use std::fmt;

/// Memory goes in blocks of this many bytes.
const BLOCK: usize = 32;

/// Bytes, of which those that nobody could read are `None`.
pub(crate) type Cells = Vec<Option<u8>>;

/// A Mifare DESFire: its identity, applications, keys and files.
#[derive(Clone, PartialEq, Eq)]
pub struct Desfire {
    pub(crate) uid: [u8; 7],
    pub(crate) atqa: [u8; 2],
    pub(crate) sak: u8,
    /// Length byte first.
    pub(crate) ats: Vec<u8>,
    /// The three answers to GetVersion.
    pub(crate) version: [u8; 28],
    pub(crate) free_memory: usize,
    /// The card level, whose AID is 000000.
    pub(crate) root: Application,
    /// In order of creation.
    pub(crate) applications: Vec<Application>,
    /// What the keys of a new application start as.
    pub(crate) default_key: ([u8; 24], u8),
    pub(crate) format_is_disabled: bool,
    pub(crate) uid_is_random: bool,
}

impl Desfire {
    /// An EV1 as it leaves the factory. `size` is GetVersion's code for it.
    pub(crate) fn new(uid: [u8; 7], size: u8) -> Self {
        let hardware = [0x04, 0x01, 0x01, 0x01, 0x00, size, 0x05];
        let software = [0x04, 0x01, 0x01, 0x01, 0x04, size, 0x05];
        let batch_and_date = [0xBA, 0x00, 0x00, 0x00, 0x01, 0x01, 0x20];
        let version = [hardware, software, uid, batch_and_date];
        let mut root = Application::new([0; 3], 0x0F, KeyType::Des);
        root.keys.push(Key::new(KeyType::Des, &[0; 16], 0));
        let mut card = Self {
            uid,
            atqa: [0x44, 0x03],
            sak: 0x20,
            ats: vec![0x06, 0x75, 0x77, 0x81, 0x02, 0x80],
            version: std::array::from_fn(|i| version[i / 7][i % 7]),
            free_memory: 0,
            root,
            applications: Vec::new(),
            default_key: ([0; 24], 0),
            format_is_disabled: false,
            uid_is_random: false,
        };
        card.free_memory = card.capacity();
        card
    }

    /// Its own UID, even if it shows a random one.
    pub fn uid(&self) -> &[u8] {
        &self.uid
    }

    /// The bytes of memory that it is sold as having, such as 4096.
    pub fn size(&self) -> usize {
        1 << (self.version[5] / 2).min(15)
    }

    pub(crate) fn set_uid(&mut self, uid: [u8; 7]) {
        self.uid = uid;
        self.version[14..21].copy_from_slice(&uid);
    }

    /// What is free after a format.
    pub(crate) fn capacity(&self) -> usize {
        match self.size() {
            2048 => 2272,
            4096 => 4832,
            8192 => 7936,
            other => other,
        }
    }
}

// The content stays out, as it holds keys.
impl fmt::Debug for Desfire {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (uid, count) = (hex::encode_upper(self.uid), self.applications.len());
        write!(f, "Desfire({uid}, {count} applications)")
    }
}

/// An application, or the card level.
#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Application {
    /// In air order.
    pub id: [u8; 3],
    pub settings: u8,
    pub key_type: KeyType,
    pub keys: Vec<Key>,
    pub iso_id: Option<u16>,
    /// Its DF name, which may be empty.
    pub name: Vec<u8>,
    pub files_have_iso_ids: bool,
    /// In order of creation.
    pub files: Vec<File>,
    /// False if a card file gave nothing but its AID.
    pub is_known: bool,
}

impl Application {
    pub const MOST_KEYS: u8 = 14;
    pub const LAST_FILE: u8 = 0x1F;
    pub const LONGEST_NAME: usize = 16;

    // The bits of `settings`. Its high nibble names the key that changes the others.
    pub const MASTER_KEY_CHANGEABLE: u8 = 0x01;
    pub const FREE_LISTING: u8 = 0x02;
    pub const FREE_CREATION: u8 = 0x04;
    pub const SETTINGS_CHANGEABLE: u8 = 0x08;
    /// The bit of the second settings byte for `files_have_iso_ids`.
    pub const ISO_FILE_IDS: u8 = 0x20;

    /// One with no keys and no files.
    pub fn new(id: [u8; 3], settings: u8, key_type: KeyType) -> Self {
        Self {
            id,
            settings,
            key_type,
            keys: Vec::new(),
            iso_id: None,
            name: Vec::new(),
            files_have_iso_ids: false,
            files: Vec::new(),
            is_known: true,
        }
    }

    /// The memory that it takes, without its files.
    pub fn cost(&self) -> usize {
        (BLOCK + self.keys.len() * self.key_type.length()).next_multiple_of(BLOCK)
    }
}

/// Each has the value of its bits in the second settings byte.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum KeyType {
    /// DES if the key's halves are equal, and otherwise 3DES with two keys.
    Des = 0x00,
    ThreeKeyDes = 0x40,
    Aes = 0x80,
}

impl KeyType {
    /// The type in a byte's top two bits.
    pub fn from_bits(byte: u8) -> Option<Self> {
        [Self::Des, Self::ThreeKeyDes, Self::Aes].into_iter().find(|&it| it as u8 == byte & 0xC0)
    }

    pub fn length(self) -> usize {
        if self == Self::ThreeKeyDes { 24 } else { 16 }
    }
}

#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Key {
    /// As long as its type says, if it is known.
    pub bytes: Option<Vec<u8>>,
    pub version: u8,
}

impl Key {
    /// The key at the start of `bytes`. A DES key has its version in the bits that DES ignores.
    pub fn new(key_type: KeyType, bytes: &[u8], aes_version: u8) -> Self {
        let version = match key_type {
            KeyType::Aes => aes_version,
            _ => bytes[..8].iter().fold(0, |version, byte| version << 1 | byte & 1),
        };
        Self { bytes: Some(bytes[..key_type.length()].to_vec()), version }
    }
}

#[derive(Clone, PartialEq, Eq)]
pub(crate) struct File {
    pub number: u8,
    pub iso_id: Option<u16>,
    pub communication: u8,
    /// From the top nibble: read, write, both, change.
    pub rights: u16,
    pub content: Content,
}

#[derive(Clone, PartialEq, Eq)]
pub(crate) enum Content {
    Data {
        has_backup: bool,
        bytes: Cells,
    },
    Value(Value),
    Records(Records),
    /// The transaction MAC file of a later generation, which is only listed.
    TransactionMac {
        key_option: u8,
        key_version: u8,
        counter_limit: Option<u32>,
    },
    /// A card file gave nothing but its number.
    Unknown,
}

impl Content {
    /// Its type in GetFileSettings.
    pub fn code(&self) -> Option<u8> {
        match self {
            Self::Data { has_backup, .. } => Some(u8::from(*has_backup)),
            Self::Value(_) => Some(0x02),
            Self::Records(records) => Some(0x03 + u8::from(records.is_cyclic)),
            Self::TransactionMac { .. } => Some(0x05),
            Self::Unknown => None,
        }
    }

    /// The memory that it takes.
    pub fn cost(&self) -> usize {
        match self {
            Self::Data { has_backup, bytes } => Self::data_cost(*has_backup, bytes.len()),
            Self::Records(Records { size, most, .. }) => {
                size.saturating_mul(*most).checked_next_multiple_of(BLOCK).unwrap_or(usize::MAX)
            }
            _ => BLOCK,
        }
    }

    /// The cost of a data file, which is better known before its bytes exist.
    pub fn data_cost(has_backup: bool, size: usize) -> usize {
        size.next_multiple_of(BLOCK) << u8::from(has_backup)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Value {
    pub lower: i32,
    pub upper: i32,
    pub value: Option<i32>,
    pub limited_credit: i32,
    pub options: u8,
}

impl Value {
    pub const LIMITED_CREDIT: u8 = 0x01;
    pub const FREE_READING: u8 = 0x02;
}

#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Records {
    pub is_cyclic: bool,
    /// Of one record; at least 1.
    pub size: usize,
    /// As it was created. A cyclic file holds one fewer.
    pub most: usize,
    /// The records, oldest first.
    pub bytes: Cells,
}

impl Records {
    pub fn count(&self) -> usize {
        self.bytes.len() / self.size
    }

    /// How many records it can hold.
    pub fn room(&self) -> usize {
        self.most.saturating_sub(self.is_cyclic.into())
    }
}

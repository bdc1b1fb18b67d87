use std::ops::Range;

use super::Memory;

/// What is known of one card.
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

/// The kinds of card that a dump can hold.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Chip {
    /// Mifare Classic: blocks of 16 bytes.
    Classic(Classic),
    /// Mifare Ultralight or NTAG: pages of 4 bytes.
    Ultralight(Ultralight),
    /// ISO 15693: blocks of 1 to 32 bytes.
    Vicinity(Vicinity),
    /// PicoPass: blocks of 8 bytes, one page after another. It is saved raw, and never loaded.
    Pico,
}

/// A Mifare Classic. Where a file gives no ATQA or SAK, they are the usual ones for its size.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Classic {
    /// Its size.
    pub size: ClassicSize,
    /// Its ATQA, low byte first.
    pub atqa: [u8; 2],
    /// Its SAK.
    pub sak: u8,
}

/// The sizes of Mifare Classic.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ClassicSize {
    /// 5 sectors.
    Mini,
    /// 16 sectors.
    K1,
    /// 32 sectors.
    K2,
    /// 40 sectors.
    K4,
}

/// A Mifare Ultralight or an NTAG.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Ultralight {
    /// Its ATQA, low byte first.
    pub atqa: [u8; 2],
    /// Its SAK.
    pub sak: u8,
    /// Its answer to GET_VERSION.
    pub version: Option<[u8; 8]>,
    /// Its maker's signature of its UID.
    pub signature: Option<[u8; 32]>,
    /// Its one-way counters, of 24 bits.
    pub counters: [u32; 3],
    /// The tearing flags of those counters.
    pub tearing: [u8; 3],
}

/// The layout of one model of Ultralight or NTAG.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UltralightModel {
    /// Its name.
    pub name: &'static str,
    /// Its answer to GET_VERSION, if it has that command.
    pub version: Option<[u8; 8]>,
    /// How many pages it has.
    pub pages: usize,
    /// The pages that hold the user's data.
    pub user_pages: Range<usize>,
}

/// An ISO 15693 card.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Vicinity {
    /// Its data storage format identifier.
    pub dsfid: u8,
    /// Its application family identifier.
    pub afi: u8,
    /// Its maker's reference of the chip.
    pub ic_reference: u8,
    /// Whether the DSFID is locked.
    pub dsfid_locked: bool,
    /// Whether the AFI is locked.
    pub afi_locked: bool,
    /// For each block, whether it is locked.
    pub locked: Vec<bool>,
}

impl Dump {
    /// A dump with no warnings.
    pub fn new(uid: &[u8], chip: Chip, memory: Memory) -> Self {
        Self { uid: uid.to_vec(), chip, memory, warnings: Vec::new() }
    }

    /// The model of an Ultralight or NTAG, if its version or its size is a known one.
    pub fn ultralight_model(&self) -> Option<&'static UltralightModel> {
        let Chip::Ultralight(chip) = &self.chip else { return None };
        let by_version = chip.version.as_ref().and_then(UltralightModel::with_version);
        by_version.or_else(|| UltralightModel::with_pages(self.memory.block_count()))
    }

    /// The card's type in words.
    pub fn name(&self) -> &'static str {
        match &self.chip {
            Chip::Classic(chip) => chip.size.name(),
            Chip::Ultralight(_) => {
                self.ultralight_model().map_or("Mifare Ultralight or NTAG", |model| model.name)
            }
            Chip::Vicinity(_) => "ISO 15693",
            Chip::Pico => "PicoPass",
        }
    }
}

impl Classic {
    /// A card of this size that answers as NXP's do.
    pub fn usual(size: ClassicSize, uid_length: usize) -> Self {
        let (atqa, sak) = match size {
            ClassicSize::Mini => (0x04, 0x09),
            ClassicSize::K1 => (0x04, 0x08),
            ClassicSize::K2 => (0x04, 0x19),
            ClassicSize::K4 => (0x02, 0x18),
        };
        Self { size, atqa: [if uid_length == 7 { atqa | 0x40 } else { atqa }, 0], sak }
    }
}

impl ClassicSize {
    /// Every size, smallest first.
    pub const ALL: [Self; 4] = [Self::Mini, Self::K1, Self::K2, Self::K4];

    /// The size that a SAK announces, if it is a Classic's or that of a card that emulates one.
    pub const fn from_sak(sak: u8) -> Option<Self> {
        match sak & 0x1F {
            0x09 => Some(Self::Mini),
            0x08 | 0x01 => Some(Self::K1),
            0x19 => Some(Self::K2),
            0x18 => Some(Self::K4),
            _ => None,
        }
    }

    /// The size that has this many blocks.
    pub fn from_blocks(blocks: usize) -> Option<Self> {
        Self::ALL.into_iter().find(|size| size.blocks() == blocks)
    }

    /// How many sectors the card has.
    pub const fn sectors(self) -> u8 {
        match self {
            Self::Mini => 5,
            Self::K1 => 16,
            Self::K2 => 32,
            Self::K4 => 40,
        }
    }

    /// How many blocks the card has.
    pub const fn blocks(self) -> usize {
        match self {
            Self::K4 => 256,
            _ => self.sectors() as usize * 4,
        }
    }

    /// The card's name.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Mini => "Mifare Classic Mini",
            Self::K1 => "Mifare Classic 1K",
            Self::K2 => "Mifare Classic 2K",
            Self::K4 => "Mifare Classic 4K",
        }
    }
}

impl Default for Ultralight {
    fn default() -> Self {
        Self {
            atqa: [0x44, 0x00],
            sak: 0x00,
            version: None,
            signature: None,
            counters: [0; 3],
            tearing: [0; 3],
        }
    }
}

impl Vicinity {
    /// The most blocks that a dump may have.
    pub const MAX_BLOCKS: usize = 8192;
}

impl UltralightModel {
    /// The known models. Of two with the same size, the more common comes first.
    pub const ALL: &[Self] = &[
        Self::new("Mifare Ultralight", None, 16, 16),
        Self::new("Mifare Ultralight EV1 11", Some([3, 1, 0x0B]), 20, 16),
        Self::new("Mifare Ultralight EV1 21", Some([3, 1, 0x0E]), 41, 36),
        Self::new("Mifare Ultralight C", None, 48, 40),
        Self::new("NTAG203", None, 42, 40),
        Self::new("NTAG210", Some([4, 1, 0x0B]), 20, 16),
        Self::new("NTAG212", Some([4, 1, 0x0E]), 41, 36),
        Self::new("NTAG213", Some([4, 2, 0x0F]), 45, 40),
        Self::new("NTAG215", Some([4, 2, 0x11]), 135, 130),
        Self::new("NTAG216", Some([4, 2, 0x13]), 231, 226),
    ];

    const fn new(name: &'static str, id: Option<[u8; 3]>, pages: usize, user_end: usize) -> Self {
        let version = match id {
            Some([product, subtype, storage]) => Some([0, 4, product, subtype, 1, 0, storage, 3]),
            None => None,
        };
        Self { name, version, pages, user_pages: 4..user_end }
    }

    /// The model that answers GET_VERSION so. The subtype, which is the antenna's, may differ.
    pub fn with_version(version: &[u8; 8]) -> Option<&'static Self> {
        let same = |known: [u8; 8]| [1, 2, 4, 6].iter().all(|&i| known[i] == version[i]);
        Self::ALL.iter().find(|model| model.version.is_some_and(same))
    }

    /// The most common model with this many pages.
    pub fn with_pages(pages: usize) -> Option<&'static Self> {
        Self::ALL.iter().find(|model| model.pages == pages)
    }

    /// The page that holds the password, if the model has one. PACK is in the next, and the two
    /// before it hold the configuration.
    pub fn password_page(&self) -> Option<usize> {
        self.version.map(|_| self.pages - 2)
    }
}

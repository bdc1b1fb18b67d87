//! What a card file says of a Classic, an Ultralight or an ISO 15693 card besides its memory.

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

impl Classic {
    /// The blocks of a 1K EV1 with sectors 16 and 17. Those are its maker's and cannot be written,
    /// so a card is whole without them.
    pub const EV1_BLOCKS: usize = 72;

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

    /// The size of the card whose file has this many blocks, which may be those of a 1K EV1.
    pub(super) fn of_file(blocks: usize) -> Option<Self> {
        Self::ALL.into_iter().find(|size| size.may_have(blocks))
    }

    /// Whether a card of this size can have a memory of this many blocks.
    pub(crate) fn may_have(self, blocks: usize) -> bool {
        blocks == self.blocks() || (self, blocks) == (Self::K1, Classic::EV1_BLOCKS)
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

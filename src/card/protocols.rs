use std::ops::BitOr;

/// A set of card protocols, with the bits of the C API's `PROTO_*` masks.
// The bitflags macro would change the released signature of `intersects`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Protocols(pub u16);

impl Protocols {
    /// ISO 14443-A, Mifare and NTAG included.
    pub const ISO_14443_A: Self = Self(0x0001);
    /// ISO 14443-B.
    pub const ISO_14443_B: Self = Self(0x0002);
    /// ISO 15693.
    pub const ISO_15693: Self = Self(0x0004);
    /// NXP ICODE1.
    pub const ICODE1: Self = Self(0x0008);
    /// PicoPass or PicoTag over ISO 14443-B.
    pub const PICO_14443: Self = Self(0x0010);
    /// ST SRx memories.
    pub const ST_SR: Self = Self(0x0020);
    /// ASK CTS tickets.
    pub const ASK_CTS: Self = Self(0x0040);
    /// Innovatron, on early Calypso cards.
    pub const INNOVATRON: Self = Self(0x0080);
    /// Innovision Jewel and Topaz.
    pub const JEWEL: Self = Self(0x0400);
    /// Kovio RF barcodes.
    pub const KOVIO: Self = Self(0x0800);
    /// FeliCa.
    pub const FELICA: Self = Self(0x1000);
    /// PicoPass or PicoTag over ISO 15693.
    pub const PICO_15693: Self = Self(0x2000);
    /// Whatever the reader supports.
    pub const ANY: Self = Self(0xFFFF);

    /// Whether the two sets have a protocol in common.
    pub const fn intersects(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    /// The name of a set that holds one known protocol.
    pub const fn name(self) -> Option<&'static str> {
        Some(match self {
            Self::ISO_14443_A => "ISO 14443-A",
            Self::ISO_14443_B => "ISO 14443-B",
            Self::ISO_15693 => "ISO 15693",
            Self::ICODE1 => "ICODE1",
            Self::PICO_14443 => "PicoPass (ISO 14443-B)",
            Self::ST_SR => "ST SRx",
            Self::ASK_CTS => "ASK CTS",
            Self::INNOVATRON => "Innovatron",
            Self::JEWEL => "Jewel/Topaz",
            Self::KOVIO => "Kovio barcode",
            Self::FELICA => "FeliCa",
            Self::PICO_15693 => "PicoPass (ISO 15693)",
            _ => return None,
        })
    }
}

impl BitOr for Protocols {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

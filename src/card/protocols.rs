/// A set of card protocols, with the bits of the C API's `PROTO_*` masks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Protocols(pub u16);

bitflags::bitflags! {
    impl Protocols: u16 {
        /// ISO 14443-A, Mifare and NTAG included.
        const ISO_14443_A = 0x0001;
        /// ISO 14443-B.
        const ISO_14443_B = 0x0002;
        /// ISO 15693.
        const ISO_15693 = 0x0004;
        /// NXP ICODE1.
        const ICODE1 = 0x0008;
        /// PicoPass or PicoTag over ISO 14443-B.
        const PICO_14443 = 0x0010;
        /// ST SRx memories.
        const ST_SR = 0x0020;
        /// ASK CTS tickets.
        const ASK_CTS = 0x0040;
        /// Innovatron, on early Calypso cards.
        const INNOVATRON = 0x0080;
        /// Innovision Jewel and Topaz.
        const JEWEL = 0x0400;
        /// Kovio RF barcodes.
        const KOVIO = 0x0800;
        /// FeliCa.
        const FELICA = 0x1000;
        /// PicoPass or PicoTag over ISO 15693.
        const PICO_15693 = 0x2000;
        /// Whatever the reader supports.
        const ANY = 0xFFFF;
    }
}

impl Protocols {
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

//! The ATRs that PC/SC part 3 makes up for contactless cards.

use crate::card::{Atqb, Protocols};

const MAX_HISTORICAL: usize = 15;
/// The tag and the length of an application identifier, and the PC/SC workgroup's own.
const STORAGE_HEAD: [u8; 8] = [0x80, 0x4F, 0x0C, 0xA0, 0x00, 0x00, 0x03, 0x06];

/// The registered names of storage cards.
pub mod name {
    pub const UNKNOWN: u16 = 0x0000;
    pub const CLASSIC_1K: u16 = 0x0001;
    pub const CLASSIC_4K: u16 = 0x0002;
    pub const ULTRALIGHT: u16 = 0x0003;
    pub const ICODE_SLI: u16 = 0x0014;
    pub const CLASSIC_MINI: u16 = 0x0026;
    pub const PLUS_2K: u16 = 0x0036;
    pub const ULTRALIGHT_C: u16 = 0x003A;
}

/// The ATR of a storage card. Without a `name`, its protocol gives one.
pub fn of_storage(protocol: Protocols, name: u16) -> Vec<u8> {
    // The names from FF00 are SpringCard's.
    let (standard, usual_name) = match protocol {
        Protocols::ISO_14443_A => (0x03, 0xFFA0),
        Protocols::ISO_14443_B => (0x07, 0xFFB0),
        Protocols::ISO_15693 => (0x0B, name::UNKNOWN),
        Protocols::ICODE1 => (0x0A, 0x0016),
        Protocols::ST_SR => (0x06, 0x0007),
        Protocols::PICO_14443 => (0x06, 0x0017),
        Protocols::PICO_15693 => (0x0A, 0x0017),
        Protocols::ASK_CTS => (0x06, 0xFFB0),
        Protocols::INNOVATRON => (0x06, 0xFFC0),
        Protocols::JEWEL => (0x02, 0x0030),
        Protocols::FELICA => (0x11, 0x003B),
        _ => (0x00, name::UNKNOWN),
    };
    let name = if name == name::UNKNOWN { usual_name } else { name };
    around(&[&STORAGE_HEAD[..], &[standard], &name.to_be_bytes(), &[0; 4]].concat())
}

/// The ATR of an ISO 14443-4 card of type A. `ats` starts at T0.
pub fn of_ats(ats: &[u8]) -> Vec<u8> {
    around(historical_bytes(ats))
}

/// The ATR of one of type B. No coupler tells the MBLI, which is given as 0.
pub fn of_atqb(atqb: &Atqb) -> Vec<u8> {
    around(&[&atqb[4..], &[0x00]].concat())
}

/// What follows T0, and those of TA, TB and TC that it announces.
pub fn historical_bytes(ats: &[u8]) -> &[u8] {
    let announced = ats.first().map_or(0, |t0| (t0 & 0x70).count_ones() as usize);
    ats.get(1 + announced..).unwrap_or_default()
}

fn around(historical: &[u8]) -> Vec<u8> {
    let historical = &historical[..historical.len().min(MAX_HISTORICAL)];
    let mut atr = [&[0x3B, 0x80 | historical.len() as u8, 0x80, 0x01], historical].concat();
    atr.push(atr[1..].iter().fold(0, |check, byte| check ^ byte));
    atr
}

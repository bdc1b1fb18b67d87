//! Chip makers, by their codes of ISO/IEC 7816-6.

use crate::card::Protocols;
use crate::jobs::Seen;

pub const NXP: u8 = 0x04;
const INSIDE: u8 = 0x12;
const INNOVISION: u8 = 0x25;

pub fn named(code: u8) -> Option<&'static str> {
    Some(match code {
        0x02 => "STMicroelectronics",
        NXP => "NXP",
        0x05 => "Infineon",
        0x07 => "Texas Instruments",
        0x08 => "Fujitsu",
        INSIDE => "INSIDE Secure",
        0x16 => "EM Microelectronic",
        0x1D => "Shanghai Fudan",
        INNOVISION => "Innovision",
        0x34 => "Mikron",
        0x37 => "Kovio",
        0x53 => "Shanghai Feiju",
        _ => return None,
    })
}

/// The maker that a card's UID or protocol names. A UID of 4 bytes names none.
pub fn of(seen: &Seen) -> Option<&'static str> {
    named(match (seen.card.protocol, &seen.card.uid[..]) {
        (Protocols::ISO_14443_A, &[code, _, _, _, _, _, _, ..]) => code,
        (Protocols::ISO_15693 | Protocols::ST_SR, &[0xE0 | 0xD0, code, ..]) => code,
        (Protocols::KOVIO, &[code, ..]) => code & 0x7F,
        (Protocols::ICODE1, _) => NXP,
        (Protocols::JEWEL, _) => INNOVISION,
        (_, &[.., code, 0xE0]) if seen.is_pico() => code,
        _ => return None,
    })
}

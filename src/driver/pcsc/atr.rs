//! What a card is, from the ATR that the reader makes up for it and from its UID.

use crate::card::{Atqb, Card, Protocols};

const STORAGE_CARD: [u8; 8] = [0x80, 0x4F, 0x0C, 0xA0, 0x00, 0x00, 0x03, 0x06];
/// Frames of 256 bytes, 106 kbit/s, 77 ms to answer, a CID and no NAD.
const MADE_UP_ATS: [u8; 4] = [0x78, 0x80, 0x80, 0x02];
const DESFIRE_HISTORY: [u8; 1] = [0x80];
const SAK_TCL: u8 = 0x20;

/// How a card's data is reached.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Memory {
    Classic,
    /// Pages or blocks that need no key, if it has any.
    Plain,
    Apdus,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Identity {
    pub card: Card,
    pub memory: Memory,
    /// The ATQA and the SAK, the ATQB, or nothing.
    pub protocol_bytes: Vec<u8>,
    /// The ATS from T0 on.
    pub ats: Vec<u8>,
}

impl Identity {
    /// `None` if the ATR is not that of a contactless card.
    pub fn of(atr: &[u8], uid: &[u8]) -> Option<Self> {
        let [0x3B, format @ 0x80..=0x8F, 0x80, 0x01, rest @ ..] = atr else { return None };
        let history = rest.get(..usize::from(format & 0x0F))?;
        let card = Card { protocol: Protocols::ISO_14443_A, uid: uid.try_into().ok()? };
        let bare =
            Self { card, memory: Memory::Plain, protocol_bytes: Vec::new(), ats: Vec::new() };
        Some(match (history.strip_prefix(&STORAGE_CARD), history) {
            (Some(&[standard, high, low, ..]), _) => bare.storage(standard, [high, low]),
            (_, [0x50, atqb @ ..]) if atqb.len() == 11 => bare.type_b(atqb.try_into().ok()?),
            (_, &[ref fields @ .., mbli])
                if (uid.len(), fields.len(), mbli & 0x0F) == (4, 7, 0) =>
            {
                bare.type_b([uid, fields].concat().try_into().ok()?)
            }
            _ => bare.type_a_with_apdus(history),
        })
    }

    pub fn is_desfire(&self) -> bool {
        self.ats.len() == 5 && self.ats.ends_with(&DESFIRE_HISTORY)
    }

    /// Takes the reader's word that the card is of type A, with this ATQA and SAK.
    pub fn confirm_type_a(&mut self, atqa_and_sak: [u8; 3]) {
        if self.memory == Memory::Apdus && self.card.protocol == Protocols::ISO_14443_B {
            (self.card.protocol, self.ats) = (Protocols::ISO_14443_A, MADE_UP_ATS.into());
        }
        if self.card.protocol == Protocols::ISO_14443_A {
            self.protocol_bytes = atqa_and_sak.into();
        }
    }

    fn storage(mut self, standard: u8, name: [u8; 2]) -> Self {
        self.card.protocol = match (standard, name) {
            (0x11, _) | (_, [0x00, 0x3B] | [0xF0, 0x11 | 0x12]) => Protocols::FELICA,
            (_, [0x00, 0x2F | 0x30] | [0xF0, 0x04]) => Protocols::JEWEL,
            (_, [0x00, 0x06 | 0x07]) => Protocols::ST_SR,
            (_, [0x00, 0x16]) => Protocols::ICODE1,
            (_, [0xFF, 0xC0]) => Protocols::INNOVATRON,
            (0x09..=0x0C, [0x00, 0x17..=0x20]) => Protocols::PICO_15693,
            (_, [0x00, 0x17..=0x20]) => Protocols::PICO_14443,
            (0x09..=0x0C, _) => Protocols::ISO_15693,
            (0x05..=0x07, _) => Protocols::ISO_14443_B,
            _ => Protocols::ISO_14443_A,
        };
        match self.card.protocol {
            // The standard has it low byte first, and the API from E0 on.
            Protocols::ISO_15693 if self.card.uid.ends_with(&[0xE0]) => self.card.uid.reverse(),
            Protocols::ISO_14443_A => {
                let sak = match name {
                    [0x00, 0x01 | 0x36] => 0x08,
                    [0x00, 0x02 | 0x37] => 0x18,
                    [0x00, 0x26] => 0x09,
                    [0xFF, sak] if sak != 0xA0 => sak,
                    _ => 0x00,
                };
                self.protocol_bytes =
                    vec![self.atqa(if sak == 0x18 { 0x02 } else { 0x04 }), 0, sak];
                self.memory = if sak & 0x08 == 0 { Memory::Plain } else { Memory::Classic };
            }
            _ => {}
        }
        self
    }

    fn type_a_with_apdus(mut self, history: &[u8]) -> Self {
        self.ats = match whole_ats(history) {
            Some(ats) => ats.into(),
            None => [&MADE_UP_ATS, history].concat(),
        };
        let protocol_bytes =
            vec![self.atqa(0x04), if self.is_desfire() { 0x03 } else { 0 }, SAK_TCL];
        Self { memory: Memory::Apdus, protocol_bytes, ..self }
    }

    pub fn type_b(mut self, atqb: Atqb) -> Self {
        self.card.protocol = Protocols::ISO_14443_B;
        Self { protocol_bytes: atqb.into(), memory: Memory::Apdus, ats: Vec::new(), ..self }
    }

    /// The ATQA's low byte, which tells the UID's length.
    fn atqa(&self, frame_bits: u8) -> u8 {
        frame_bits | (self.card.uid.len().saturating_sub(4) as u8 / 3).min(2) << 6
    }
}

/// The ATS from T0 on, if `bytes` is one with its length in front.
pub(super) fn whole_ats(bytes: &[u8]) -> Option<&[u8]> {
    let [length, ats @ ..] = bytes else { return None };
    let interface_bytes = (ats.first().filter(|&&t0| t0 < 0x80)? >> 4).count_ones() as usize;
    (usize::from(*length) == bytes.len() && ats.len() > interface_bytes).then_some(ats)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn identity(atr: &str, uid: &str) -> Option<Identity> {
        Identity::of(&hex::decode(atr).unwrap(), &hex::decode(uid).unwrap())
    }

    #[test]
    fn storage_cards_are_known_by_their_standard_and_name() {
        for (standard_and_name, uid, protocol, bytes) in [
            ("030001", "01020304", Protocols::ISO_14443_A, "040008"),
            ("030002", "04010203040506", Protocols::ISO_14443_A, "420018"),
            ("030026", "01020304", Protocols::ISO_14443_A, "040009"),
            ("030003", "04010203040506", Protocols::ISO_14443_A, "440000"),
            ("03FF88", "01020304", Protocols::ISO_14443_A, "040088"),
            ("03F011", "0102030405060708", Protocols::FELICA, ""),
            ("0B0014", "01000100500104E0", Protocols::ISO_15693, ""),
        ] {
            let atr = format!("3B8F8001804F0CA000000306{standard_and_name}0000000000");
            let found = identity(&atr, uid).unwrap();
            assert_eq!(
                (found.card.protocol, hex::encode(&found.protocol_bytes)),
                (protocol, bytes.into())
            );
            assert_eq!(found.card.uid[0] == 0xE0, protocol == Protocols::ISO_15693);
        }
    }

    #[test]
    fn both_forms_of_an_apdu_cards_atr_are_read() {
        for (atr, ats) in [("3B8180018080", "7880800280"), ("3B86800106757781028000", "7577810280")]
        {
            let desfire = identity(atr, "04010203040506").unwrap();
            assert_eq!(hex::encode(desfire.ats), ats);
            assert_eq!(desfire.protocol_bytes, [0x44, 0x03, 0x20]);
        }
        for atr in ["3B8880010000000077518100AE", "3B8C800150010203040000000077518100"] {
            let type_b = identity(atr, "01020304").unwrap();
            assert_eq!(type_b.card.protocol, Protocols::ISO_14443_B);
            assert_eq!(hex::encode(type_b.protocol_bytes), "0102030400000000775181");
        }
    }

    #[test]
    fn a_contact_cards_atr_and_a_cut_one_are_refused() {
        for atr in ["3BF81300008131FE15597562696B657934D4", "3B8F8001804F", ""] {
            assert_eq!(identity(atr, "01020304"), None);
        }
    }
}

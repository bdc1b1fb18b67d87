//! The makers' readers, each of which refuses the others' commands. Their cards are the emulator's.

use std::collections::HashMap;

use crate::card::mifare::{Key, KeyType, ValueOperation};
use crate::card::{Protocols, Wake};
use crate::emulator::cards::{Carrier, Field, Found};

const FAILED: u16 = 0x6300;
const WRONG_LENGTH: u16 = 0x6700;
const BAD_KEY_TYPE: u16 = 0x6986;
const BAD_SLOT: u16 = 0x6988;
const UNKNOWN: u16 = 0x6A81;

type Answer = Result<Vec<u8>, u16>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Model {
    Generic,
    SpringCard,
    Acr122,
    Acr1252,
    Acr1281,
    Omnikey5022,
    Omnikey5023,
    Identiv,
}

use Model::*;

impl Model {
    pub const ALL: [Self; 8] =
        [Generic, SpringCard, Acr122, Acr1252, Acr1281, Omnikey5022, Omnikey5023, Identiv];

    pub fn name(self) -> &'static str {
        match self {
            Generic => "Acme Contactless Reader",
            SpringCard => "SpringCard Prox'N'Roll",
            Acr122 => "ACS ACR122U PICC Interface",
            Acr1252 => "ACS ACR1252 1S CL Reader [ACR1252 Dual Reader PICC]",
            Acr1281 => "ACS ACR1281 1S Dual Reader PICC",
            Omnikey5022 => "HID Global OMNIKEY 5022 Smart Card Reader",
            Omnikey5023 => "HID Global OMNIKEY 5023 Smart Card Reader",
            Identiv => "Identiv uTrust 3700 F CL Reader",
        }
    }

    fn is_acs(self) -> bool {
        matches!(self, Acr122 | Acr1252 | Acr1281)
    }

    fn has_transparent_session(self) -> bool {
        matches!(self, Generic | Acr1252 | Omnikey5022 | Omnikey5023)
    }
}

pub struct Reader {
    model: Model,
    field: Field,
    found: Option<Found>,
    /// From T0 on, for a card in ISO 14443-4; empty for one of type B.
    ats: Option<Vec<u8>>,
    slots: HashMap<u8, Key>,
    pub in_session: bool,
    pub key_loads: usize,
    /// The parameters of the last command for the LEDs or the buzzer.
    pub signal: Vec<u8>,
}

impl Reader {
    pub fn new(model: Model) -> Self {
        let (field, slots, signal) = Default::default();
        Self {
            model,
            field,
            found: None,
            ats: None,
            slots,
            in_session: false,
            key_loads: 0,
            signal,
        }
    }

    pub fn present(&mut self, card: &str) {
        self.field = Field::default();
        if !card.is_empty() {
            self.field.add_named(card, None).unwrap();
        }
        self.activate();
    }

    pub fn activate(&mut self) {
        self.found = self.field.find(Protocols::ANY, Wake::Any).ok();
        self.ats = self.found.clone().and_then(|Found { card, info, .. }| match card.protocol {
            Protocols::ISO_14443_A if info[2] & 0x20 != 0 => {
                Some(self.field.rats(0xFF).ok()?.to_vec())
            }
            Protocols::ISO_14443_B => {
                self.field.attrib(*card.uid.first_chunk()?, 0xFF, 0, 0).ok().map(|_| Vec::new())
            }
            _ => None,
        });
    }

    pub fn atr(&self) -> Option<Vec<u8>> {
        let Found { card, info, .. } = self.found.as_ref()?;
        let storage = |standard, name| {
            vec![0x80, 0x4F, 0x0C, 0xA0, 0, 0, 0x03, 0x06, standard, 0, name, 0, 0, 0, 0]
        };
        let history = match (self.ats.as_deref(), card.protocol) {
            (Some([]), _) if self.model == Acr122 => [&[0x50], &info[..]].concat(),
            (Some([]), _) => [&info[4..], &[0]].concat(),
            (Some(ats), _) if self.model == Acr122 => [&[ats.len() as u8 + 1], ats].concat(),
            (Some(ats), _) => ats[1 + (ats[0] >> 4).count_ones() as usize..].into(),
            (None, Protocols::ISO_15693) => storage(0x0B, 0x14),
            (None, _) => {
                storage(0x03, [(0x08, 1), (0x18, 2), (0, 3)].iter().find(|row| row.0 == info[2])?.1)
            }
        };
        let body = [&[0x80 | history.len() as u8, 0x80, 0x01], &history[..]].concat();
        Some([&[0x3B], &body[..], &[body.iter().fold(0, |sum, byte| sum ^ byte)]].concat())
    }

    pub fn execute(&mut self, apdu: &[u8]) -> Vec<u8> {
        let answer = match *apdu {
            [0xFF, 0x00, 0x40, leds, 4, a, b, c, d] if matches!(self.model, Acr122 | Acr1252) => {
                self.signal = vec![leds, a, b, c, d];
                return vec![0x90, leds & 3];
            }
            [0xFF, ref command @ ..] => self.own_command(command),
            _ if self.ats.is_some() && (apdu.len() >= 4 || self.model != SpringCard) => {
                match self.field.apdu(0xFF, apdu) {
                    Ok(short) if short.len() == 1 && self.model == Acr122 => Ok(short.to_vec()),
                    Ok(response) => return response.to_vec(),
                    Err(_) => Err(FAILED),
                }
            }
            _ => Err(0x6E00),
        };
        answer.map_or_else(
            |status| status.to_be_bytes().into(),
            |data| [&data[..], &[0x90, 0]].concat(),
        )
    }

    pub fn escape(&mut self, command: &[u8]) -> Option<Vec<u8>> {
        let (signal, answer) = match (self.model, command) {
            (SpringCard, [0x58, signal @ ..]) if is_springcards(signal) => (signal, vec![0]),
            (Acr122, [0xFF, 0x00, 0x40, ..]) => return Some(self.execute(command)),
            (Acr1252, [0xE0, 0, 0, 0x28 | 0x29, 1, _]) => {
                (&command[3..], vec![0xE1, 0, 0, 0, 1, 0])
            }
            _ => return None,
        };
        self.signal = signal.into();
        Some(answer)
    }

    fn own_command(&mut self, command: &[u8]) -> Answer {
        let Found { card, info, carrier } = self.found.clone().ok_or(FAILED)?;
        let is_vicinity = card.protocol == Protocols::ISO_15693;
        match (self.model, command) {
            (_, [0xCA, 0, 0, 0]) if is_vicinity => Ok(card.uid.iter().rev().copied().collect()),
            (_, [0xCA, 0, 0, 0]) => Ok(card.uid.to_vec()),
            (model, [0xCA, 1, 0, 0]) if model.is_acs() => self
                .ats
                .as_ref()
                .map(|ats| [&[ats.len() as u8 + 1], &ats[..]].concat())
                .ok_or(UNKNOWN),
            (SpringCard, [0xCA, 0xF0, 0, 0]) if carrier == Carrier::TypeA => {
                Ok([&info[..], &card.uid].concat())
            }
            (_, &[0x82, store, slot, 6, ref key @ ..]) => self.load_key(store, slot, key),
            (_, &[0x86, 0, 0, 5, 1, 0, block, key_type, slot]) => {
                self.authenticate(block, key_type, slot)
            }
            (model, [0xC2, 0, 0, 2, order @ (0x81 | 0x82), 0])
                if model.has_transparent_session() =>
            {
                self.in_session = *order == 0x81;
                Ok(vec![0xC0, 3, 0, 0x90, 0])
            }
            (SpringCard, [0xFB, suspend @ (0 | 1), 0]) => {
                self.in_session = *suspend == 1;
                Ok(Vec::new())
            }
            (_, [0xC2, 0, 1, _, objects @ ..]) if self.in_session && self.model != SpringCard => {
                self.transceive(carrier, objects)
            }
            (SpringCard, &[0xFE, kind, _, length, ref frame @ .., 0])
                if frame.len() == usize::from(length) =>
            {
                match (kind, carrier) {
                    (0, _) => {
                        self.field.apdu(0xFF, frame).map(|data| data.to_vec()).or(Err(0x6F01))
                    }
                    (1, Carrier::TypeA) | (4, Carrier::Vicinity) => {
                        self.frame(carrier, frame).ok_or(0x6F01)
                    }
                    _ => Err(0x6B00),
                }
            }
            (Acr122, &[0, 0, 0, length, 0xD4, 0x42, ref frame @ ..])
                if frame.len() + 2 == usize::from(length) =>
            {
                let answer = self.frame(carrier, frame);
                Ok([&[0xD5, 0x43, answer.is_none().into()], &answer.unwrap_or_default()[..]]
                    .concat())
            }
            (SpringCard, [0xF0, 0, 0, _, signal @ ..]) if is_springcards(signal) => {
                self.signal = signal.into();
                Ok(Vec::new())
            }
            _ if self.in_session && self.model != SpringCard => Err(0x6985),
            (_, &[0xB0, 0, block, 0]) if is_vicinity => self.vicinity(&card.uid, 0x20, &[block]),
            (_, &[0xD6, 0, block, 4, ref data @ ..]) if is_vicinity => {
                self.vicinity(&card.uid, 0x21, &[&[block], data].concat())
            }
            (_, &[0xB0, 0, block, 16]) => {
                let data = self.field.mifare_read(block).or(Err(FAILED))?;
                Ok(data[..if self.model == Omnikey5023 && info[2] == 0 { 4 } else { 16 }].into())
            }
            (_, &[0xD6, 0, block, length, ref data @ ..]) if data.len() == usize::from(length) => {
                let written = match (info[2], data.try_into(), data.try_into()) {
                    (0, Ok(page), _) => self.field.mifare_write_page(block, page),
                    (1.., _, Ok(data)) => self.field.mifare_write(block, data),
                    _ => return Err(WRONG_LENGTH),
                };
                written.map(|()| Vec::new()).or(Err(FAILED))
            }
            _ => {
                let operation = self.value_operation(command).ok_or(UNKNOWN)?;
                self.field.mifare_value(operation).map(|()| Vec::new()).or(Err(FAILED))
            }
        }
    }

    fn load_key(&mut self, store: u8, slot: u8, key: &[u8]) -> Answer {
        let place = match (self.model, store, slot) {
            (Generic, 0, 0)
            | (Acr122 | Acr1252, 0, 0 | 1)
            | (Acr1281, 0, 0x20)
            | (SpringCard, 0, 0..=3 | 0x10..=0x13)
            | (Omnikey5022 | Omnikey5023, 0x20, 0..=0x1F)
            | (Identiv, 0, 0x60 | 0x61) => slot,
            _ => return Err(BAD_SLOT),
        };
        self.slots.insert(place, Key::new(key.try_into().or(Err(WRONG_LENGTH))?));
        self.key_loads += 1;
        Ok(Vec::new())
    }

    /// After a wrong key the card is left mute, as some readers leave it.
    fn authenticate(&mut self, block: u8, key_type: u8, slot: u8) -> Answer {
        let (command, place) = match (self.model, key_type, slot) {
            (SpringCard, 0, _) => (0x60 + (slot >> 4), slot),
            (SpringCard, ..) => return Err(BAD_KEY_TYPE),
            (Identiv, _, 1) => (key_type, key_type),
            (Identiv, ..) => return Err(BAD_SLOT),
            _ => (key_type, slot),
        };
        let key_type = KeyType::from_command(command).ok_or(BAD_KEY_TYPE)?;
        let key = self.slots.get(&place).ok_or(BAD_SLOT)?;
        self.field.mifare_authenticate(key_type, block, key).map(|()| Vec::new()).or(Err(FAILED))
    }

    fn value_operation(&self, command: &[u8]) -> Option<ValueOperation> {
        let low_first = |amount: &[u8]| amount.try_into().ok().map(u32::from_le_bytes);
        let high_first = |amount: &[u8]| low_first(amount).map(u32::swap_bytes);
        let (opcode, source, amount, target) = match (self.model, command) {
            (
                Generic | Omnikey5023,
                &[
                    0xC2,
                    0,
                    3,
                    11,
                    kind @ (0xA0 | 0xA1),
                    9,
                    0x80,
                    1,
                    block,
                    0x81,
                    4,
                    ref amount @ ..,
                ],
            ) => (if kind == 0xA0 { 0xC1 } else { 0xC0 }, block, low_first(amount)?, block),
            (
                Generic | Omnikey5023,
                &[0xC2, 0, 3, 14, 0xA1, 12, 0x80, 1, source, 0x80, 1, target, 0x81, 4, 0, 0, 0, 0],
            ) => (0xC2, source, 0, target),
            (SpringCard, &[0xF5, opcode, block, 4, ref amount @ ..]) => {
                (opcode, block, high_first(amount)?, block)
            }
            (SpringCard, &[0xF5, opcode, block, 5, ref amount @ .., target]) => {
                (opcode, block, high_first(amount)?, target)
            }
            (model, &[0xD7, 0, block, 5, kind @ (1 | 2), ref amount @ ..]) if model.is_acs() => {
                (0xC2 - kind, block, high_first(amount)?, block)
            }
            (model, &[0xD7, 0, source, 2, 3, target]) if model.is_acs() => {
                (0xC2, source, 0, target)
            }
            (Omnikey5022, &[kind @ (0xD4 | 0xD8), 0, block, 4, ref amount @ ..]) => {
                (if kind == 0xD4 { 0xC1 } else { 0xC0 }, block, low_first(amount)?, block)
            }
            (Identiv, &[0xF0, 0, block, 6, opcode @ (0xC0 | 0xC1), target, ref amount @ ..]) => {
                (opcode, block, low_first(amount)?, target)
            }
            _ => return None,
        };
        Some(ValueOperation { opcode, source, amount, target })
    }

    fn vicinity(&mut self, uid: &[u8], command: u8, parameters: &[u8]) -> Answer {
        let answer = self.field.vicinity_command(uid.try_into().unwrap(), command, parameters);
        answer.map(|data| data.to_vec()).or(Err(0x6A82))
    }

    /// The card's answer without its CRC.
    fn frame(&mut self, carrier: Carrier, frame: &[u8]) -> Option<Vec<u8>> {
        let answer = self.field.send(carrier, frame).ok()?;
        Some(carrier.checked_answer(answer.bytes()).unwrap_or(answer.bytes()).into())
    }

    fn transceive(&mut self, carrier: Carrier, objects: &[u8]) -> Answer {
        let ([0x5F, 0x46, 4, _, _, _, _, 0x95, length, frame @ ..] | [0x95, length, frame @ ..]) =
            objects
        else {
            return Ok(vec![0xC0, 3, 1, 0x6A, 0x81]);
        };
        if frame.len() != usize::from(*length) {
            return Err(WRONG_LENGTH);
        }
        let Some(data) = self.frame(carrier, frame) else {
            return Ok(vec![0xC0, 3, 1, 0x64, 0x01]);
        };
        let bits = if carrier == Carrier::TypeA && data.len() == 1 { 4 } else { 0 };
        let long_form = &[0x81][..usize::from(data.len() > 0x7F)];
        let head = [0xC0, 3, 0, 0x90, 0, 0x92, 1, bits, 0x96, 2, 0, 0, 0x97];
        Ok([&head, long_form, &[data.len() as u8], &data].concat())
    }
}

fn is_springcards(signal: &[u8]) -> bool {
    matches!(signal, [0x1E, _, _, _] | [0x1C, _, _])
}

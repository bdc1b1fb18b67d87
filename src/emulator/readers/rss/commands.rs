//! The reader's messages.

use super::Quirks;
use super::mifare::{self, NOT_PRESENT, Sector};
use super::tags::{self, Tag};
use crate::card::mifare::{Key, KeyType, ValueOperation};
use crate::emulator::Led;
use crate::emulator::cards::Field;
use crate::emulator::readers::Context;
use crate::framing::rss::{MAX_DATA, Message};

const UNKNOWN_TYPE: u16 = 0x0000;
const INVALID_FORMAT: u16 = 0x0001;
const INVALID_STATE: u16 = 0x0002;
const NOT_SUPPORTED: u16 = 0x0003;
const INTERNAL_ERROR: u16 = 0x1000;

const SLOTS: usize = 32;
const DISPLAYS: [Led; 6] = [Led::Auto, Led::Off, Led::On, Led::Fast, Led::Heartbeat, Led::Slow];

/// A reply's data, or the code of an Error message.
type Answer = Result<Vec<u8>, u16>;

/// What a Mifare message asks of a sector.
enum Job<'a> {
    Read,
    Rewrite(&'a [u8]),
    /// Data and trailer.
    Write(&'a [u8]),
    Value(ValueOperation),
    UpdateMad(u8, [u8; 2]),
}

pub(super) struct Firmware {
    quirks: Quirks,
    slots: [Key; SLOTS],
    tags: Vec<Tag>,
}

/// A real reader's are unknown. These let a search of the stored keys open a new card.
fn factory_slots() -> [Key; SLOTS] {
    std::array::from_fn(|slot| match slot {
        0x00 => Key::PUBLIC_A,
        0x10 => Key::PUBLIC_B,
        0x01 | 0x11 => Key::TRANSPORT,
        0x02 | 0x12 => Key::new([0xD3, 0xF7, 0xD3, 0xF7, 0xD3, 0xF7]),
        _ => Key::new([0; 6]),
    })
}

fn error_message(code: u16) -> Message {
    Message::new(0x71, &[&code.to_be_bytes()])
}

impl Firmware {
    pub fn new(quirks: Quirks) -> Self {
        Self { quirks, slots: factory_slots(), tags: Vec::new() }
    }

    pub fn restart(&mut self) {
        self.tags.clear();
        if self.quirks.volatile_keys {
            self.slots = factory_slots();
        }
    }

    /// A Tag Present for each card that has come.
    pub fn announce(&mut self, field: &mut Field) -> Vec<Message> {
        let announcement = |tag: &Tag| {
            let select_data = if self.quirks.select_data { &tag.select_data[..] } else { &[] };
            Message::new(0x30, &[&[tag.tag_type], tag.id(), &[tag.cid.unwrap_or(0)], select_data])
        };
        tags::update(&mut self.tags, field).iter().map(announcement).collect()
    }

    /// What a new host is told.
    pub fn greet(&mut self, field: &mut Field) -> Vec<Message> {
        let mut messages = if self.quirks.greets {
            field.cycle_power();
            self.tags.clear();
            self.announce(field)
        } else {
            // The cards that lay here from the start were announced to nobody.
            tags::update(&mut self.tags, field);
            Vec::new()
        };
        messages.extend(self.quirks.error.map(error_message));
        messages
    }

    pub fn run(&mut self, request: &Message, context: &mut Context) -> Message {
        match self.answer(request.kind, request.data(), context) {
            Ok(data) => Message::new(request.kind | 0x80, &[&data]),
            Err(code) => error_message(code),
        }
    }

    fn answer(&mut self, kind: u8, data: &[u8], context: &mut Context) -> Answer {
        match (kind, data, self.quirks.error) {
            (0x20, [0x00], error) => Ok(vec![if error.is_some() { 0xFF } else { 0x00 }]),
            (_, _, Some(code)) => Err(code),
            (0x21, &[display @ 0..=5], _) => {
                context.set_leds([Led::Auto, DISPLAYS[usize::from(display)], Led::Auto, Led::Auto]);
                Ok(Vec::new())
            }
            (0x50..=0x55, ..) => self.mifare(kind, data, context.field()),
            (0x56, &[slot, ref key @ ..], _) => Ok(vec![self.load_key(slot, key)]),
            (0x60, &[cid @ 0..=15, 0x00, ref apdu @ ..], _) if apdu.len() >= 4 => {
                let response = context.field().apdu(cid, apdu).map_err(|_| INVALID_STATE)?;
                if response.len() > MAX_DATA { Err(INTERNAL_ERROR) } else { Ok(response.to_vec()) }
            }
            (0x60, [0..=15, 0x01..=0xFF, _, _, _, _, ..], _) => Err(NOT_SUPPORTED),
            (0x61, &[cid @ 0..=15], _) => Ok(vec![self.deselect(cid, context.field())]),
            (0x20 | 0x21 | 0x56 | 0x60 | 0x61, ..) => Err(INVALID_FORMAT),
            _ => Err(UNKNOWN_TYPE),
        }
    }

    fn load_key(&mut self, slot: u8, key: &[u8]) -> u8 {
        let Some(place) = self.slots.get_mut(usize::from(slot)) else { return 0x01 };
        let Ok(key) = key.try_into() else { return 0x02 };
        *place = Key::new(key);
        0x00
    }

    fn deselect(&mut self, cid: u8, field: &mut Field) -> u8 {
        self.tags.iter_mut().for_each(|tag| _ = tag.cid.take_if(|own| *own == cid));
        field.deselect(cid).map_or(NOT_PRESENT, |()| 0x00)
    }

    fn mifare(&mut self, kind: u8, data: &[u8], field: &mut Field) -> Answer {
        let (id, fields) = data.split_at_checked(4).ok_or(INVALID_FORMAT)?;
        let job = if kind == 0x50 && fields.is_empty() { None } else { Some(parse(kind, fields)?) };
        // Selecting a card of another kind would only disturb it.
        let tag = self.tags.iter().find(|tag| tag.id() == id);
        let outcome = match (tag, job) {
            (None, _) => Err(NOT_PRESENT),
            (Some(Tag { tag_type: 0x04 | 0x05, uid, .. }), None) => mifare::read_mad(field, uid),
            (Some(Tag { tag_type: 0x04 | 0x05, uid, .. }), Some((number, slot, job))) => {
                let keys = [self.slots[usize::from(slot)].clone(), Key::TRANSPORT, Key::PUBLIC_B];
                let keys = if matches!(job, Job::Write(_)) { &keys } else { &keys[..1] };
                let key_types = self.key_types(&job);
                job.run(Sector { field, uid, number, keys, key_types })
            }
            (Some(_), None) => Err(mifare::NO_MAD),
            (Some(_), Some(_)) => Err(mifare::AUTHENTICATION_FAILED),
        };
        Ok(outcome.unwrap_or_else(|result| vec![result]))
    }

    fn key_types(&self, job: &Job) -> &'static [KeyType] {
        let both = match job {
            Job::Read => &[KeyType::A, KeyType::B],
            _ => &[KeyType::B, KeyType::A],
        };
        // Write Sector is documented to work on a new card, where only key A does anything.
        if self.quirks.strict_keys && !matches!(job, Job::Write(_)) { &both[..1] } else { both }
    }
}

impl Job<'_> {
    fn run(self, sector: Sector) -> Result<Vec<u8>, u8> {
        match self {
            Self::Read => return sector.read(),
            Self::Rewrite(blocks) | Self::Write(blocks) => sector.write(blocks),
            Self::Value(operation) => sector.change_value(operation),
            Self::UpdateMad(entry, aid) => sector.update_mad(entry, aid),
        }?;
        Ok(vec![0x00])
    }
}

/// The sector, the key slot and the job in the fields that follow a Tag ID.
fn parse(kind: u8, fields: &[u8]) -> Result<(u8, u8, Job<'_>), u16> {
    let (sector, slot, job) = match (kind, fields) {
        (0x51, &[slot, entry @ 0..=15, cluster, code]) => {
            (0, slot, Job::UpdateMad(entry, [cluster, code]))
        }
        (0x52, &[sector, slot]) => (sector, slot, Job::Read),
        (0x53, &[sector, slot, ref data @ ..]) if data.len() == 48 => {
            (sector, slot, Job::Rewrite(data))
        }
        (0x54, &[sector, slot, ref data @ ..]) if data.len() == 64 => {
            (sector, slot, Job::Write(data))
        }
        (0x55, &[slot, command @ 0..=2, sector, source @ 0..=2, target @ 0..=2, a, b, c, d]) => {
            // The commands are in the order of the card's own.
            let opcode = ValueOperation::DECREMENT + command;
            let amount = u32::from_le_bytes([a, b, c, d]);
            (sector, slot, Job::Value(ValueOperation { opcode, source, amount, target }))
        }
        _ => return Err(INVALID_FORMAT),
    };
    if sector < 16 && usize::from(slot) < SLOTS {
        Ok((sector, slot, job))
    } else {
        Err(INVALID_FORMAT)
    }
}

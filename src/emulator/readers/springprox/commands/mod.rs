//! The command set: the coupler's state, and which file decodes which command.

mod chip;
mod contact;
mod controls;
mod find;
mod innovatron;
mod memory;
mod mifare;
mod mifare_steps;
mod raw;
mod tcl;
mod type_a;
mod type_b;
mod vicinity;

use std::time::{Duration, Instant};

use chip::Chip;
use contact::Slots;
use memory::Memory;

use super::keys::Keys;
use super::model::{Model, feature, since};
use super::polling::Polling;
use crate::Status;
use crate::card::mifare::KeyIndex;
use crate::card::{Data, Uid, Wake};
use crate::emulator::cards::{Carrier, Field, Found};
use crate::emulator::readers::Context;
use crate::framing::Frame;

/// A reply's data, or the status of a reply that has none.
pub(super) type Outcome = Result<Data, Status>;

const UNKNOWN: Outcome = Err(Status::UNKNOWN_FUNCTION);
const NO_CID: u8 = 0xFF;

const WRONG_LENGTH: Outcome = Err(Status::WRONG_LENGTH);
const WRONG_MODE: Outcome = Err(Status::WRONG_MODE);
const WRONG_PARAMETER: Outcome = Err(Status::WRONG_PARAMETER);

const HALT: u8 = 0x45;
const CSB3_COMMANDS: [u8; 12] =
    [0x41, 0x42, 0x43, 0x45, 0x46, 0x47, 0x4C, 0x4E, 0x56, 0x94, 0x95, 0x9F];

/// Everything that commands read and change.
pub(super) struct Firmware {
    model: Model,
    serial: [u8; 4],
    keys: Keys,
    memory: Memory,
    slots: Slots,
    ram: Ram,
}

/// What a restart loses.
#[derive(Default)]
struct Ram {
    chip: Chip,
    last: LastCards,
    found: Option<Found>,
    polling: Option<Polling>,
    last_key: Option<KeyIndex>,
    leds_until: Option<Instant>,
    user_pin: bool,
}

/// The card that was last selected in each mode. Empty if there was none.
#[derive(Default)]
struct LastCards {
    type_a: Uid,
    type_b: Uid,
    innovatron: Uid,
    vicinity: Uid,
}

impl Firmware {
    pub fn new(model: Model, address: Option<u8>) -> Self {
        Self {
            model,
            serial: [0x51, 0x4D, 0x00, address.unwrap_or(0)],
            keys: Keys::from_factory(),
            memory: Memory::default(),
            slots: Slots::default(),
            ram: Ram::default(),
        }
    }

    pub fn restart(&mut self) {
        self.ram = Ram::default();
        self.keys.lose_ram();
        self.slots.power_down();
    }

    pub fn next_wake(&self) -> Option<Instant> {
        let polling = self.ram.polling.as_ref().and_then(Polling::next_wake);
        polling.into_iter().chain(self.ram.leds_until).min()
    }

    /// Runs the timers, and gives the reply that a wait owes, with its sequence number.
    pub fn wake(&mut self, context: &mut Context) -> Option<(u8, Outcome)> {
        self.expire_leds(context);
        self.poll(context)
    }

    pub fn execute(&mut self, command: &Frame, context: &mut Context) -> Outcome {
        let (code, data) = (command.code, &command.data[..]);
        if !self.knows(code) {
            return UNKNOWN;
        }
        let field = context.field();
        self.ram.chip.suit_mode_to(code, field);
        match code {
            0x10..=0x12 => self.slots.execute(code, data),
            0x36 | 0x37 | 0x39 | 0x59 => self.vicinity(code, data, field),
            0x40 | 0x44..=0x47 | 0x4D => match self.ram.chip.mode {
                Carrier::TypeA if matches!(code, 0x46 | 0x47) => self.step(code, data, field),
                Carrier::TypeA => self.type_a(code, data, field),
                Carrier::TypeB => self.type_b(code, data, field),
                Carrier::Innovatron if code == 0x40 => self.apgen(data, field),
                _ if self.model.manual_blocks && !vicinity::is_in_manual(code, data) => {
                    WRONG_LENGTH
                }
                Carrier::Icode1 => vicinity::icode1(code, data, field),
                _ => self.vicinity(code, data, field),
            },
            0x41..=0x43 | 0x8A | 0x8B | 0x93 | 0x95 | 0x96 => self.type_a(code, data, field),
            0x48..=0x4B | 0x57 => self.mifare(code, data, field),
            0x4C | 0xA8 => self.load_key(code, data),
            0x4E | 0x9E | 0x9F | 0xAB..=0xB0 | 0xB2..=0xB4 => self.ram.chip.run(code, data, field),
            0x4F | 0x50 | 0x63 | 0x7F | 0xFE => self.about(code, data),
            0x56 | 0x8C..=0x91 => self.step(code, data, field),
            0x58 => self.control(data, context),
            0x60 => self.find(command.seq, data, context),
            0x61 => self.card_information(data),
            0x62 => self.memory.storage(data),
            0x81 => self.tcl_control(data, field),
            0x82 => self.tcl_exchange(data, field),
            0x92 => self.older_halt(data, field),
            0x94 | 0x97..=0x99 => raw::exchange(code, data, self.ram.chip.mode, field),
            _ => UNKNOWN,
        }
    }

    /// The halt of the older DLLs: bare for the last card of the mode, or with a type B card's PUPI.
    fn older_halt(&mut self, data: &[u8], field: &mut Field) -> Outcome {
        match self.ram.chip.mode {
            Carrier::TypeB => self.type_b(HALT, data, field),
            _ => self.type_a(HALT, data, field),
        }
    }

    fn knows(&self, code: u8) -> bool {
        let model = self.model;
        match code {
            _ if model.is_csb3() => CSB3_COMMANDS.contains(&code),
            0x10..=0x12 => model.has(feature::SLOTS),
            0x36 | 0x37 if model.manual_blocks => false,
            0x36 | 0x37 | 0x39 | 0x59 | 0x98 => model.has(feature::ISO_15693),
            0x57 => model.version >= since::COUNTERS,
            0x60 | 0x61 => model.version >= since::FIND,
            0x62 => model.has(feature::STORAGE),
            0x81 | 0x82 => model.version >= since::TCL_A,
            _ => true,
        }
    }

    fn require_mode(&self, mode: Carrier) -> Result<(), Status> {
        if self.ram.chip.mode == mode { Ok(()) } else { Err(Status::WRONG_MODE) }
    }

    fn require_version(&self, version: u32) -> Result<(), Status> {
        if self.model.version >= version { Ok(()) } else { Err(Status::UNKNOWN_FUNCTION) }
    }

    fn require_feature(&self, feature: u32) -> Result<(), Status> {
        if self.model.has(feature) { Ok(()) } else { Err(Status::UNKNOWN_FUNCTION) }
    }
}

/// How long a command takes by its nature. Cards answer at once.
pub(super) fn duration(command: &Frame) -> Duration {
    match (command.code, &command.data[..]) {
        (0x58, &[0x0A, cut @ 2..=0xFF]) => Duration::from_millis(cut.into()),
        _ => Duration::ZERO,
    }
}

/// A success whose data is these parts, end to end.
fn reply(parts: &[&[u8]]) -> Outcome {
    let mut data = Data::new();
    for part in parts {
        data.try_extend_from_slice(part).map_err(|_| Status::READER_OVERFLOW)?;
    }
    Ok(data)
}

/// A success that has no data, whatever the step gave.
fn done<T>(_: T) -> Outcome {
    Ok(Data::new())
}

/// A parameter that must have exactly `N` bytes.
fn exactly<const N: usize>(bytes: &[u8]) -> Result<[u8; N], Status> {
    bytes.try_into().map_err(|_| Status::WRONG_LENGTH)
}

/// The identifier that a command gives, or else that of the last card.
fn given_or_last<const N: usize>(given: &[u8], last: &Uid) -> Result<[u8; N], Status> {
    if given.is_empty() { exactly(last).map_err(|_| Status::NO_CARD) } else { exactly(given) }
}

fn uid(bytes: &[u8]) -> Uid {
    bytes.iter().copied().take(Uid::new().capacity()).collect()
}

fn word(high: u8, low: u8) -> u16 {
    u16::from_be_bytes([high, low])
}

/// Command `40` wakes halted cards too, and `4D` does not.
fn wake_of(code: u8) -> Wake {
    if code == 0x40 { Wake::Any } else { Wake::Idle }
}

//! ST SRI512: 16 blocks of 4 bytes, and a system block that locks them.

use super::type_a::check_byte;
use super::{Chip, filled};
use crate::dump::Memory;
use crate::emulator::cards::air::{Answer, Carrier, Signal};
use crate::emulator::cards::meter::Meter;

/// Where block 255 is kept.
const SYSTEM: usize = 16;
const RELOAD_COUNTER: usize = 6;

#[derive(Clone, Copy, PartialEq)]
enum State {
    Ready,
    Inventory,
    Selected,
    Deselected,
    Deactivated,
}

pub struct Sri512 {
    /// D0 first.
    uid: [u8; 8],
    memory: Memory,
    state: State,
    /// Random on the chip. Here it follows from the UID, so that a run can be repeated.
    chip_id: u8,
    /// Whether the OTP blocks may be erased, until the next selection.
    reloading: bool,
}

impl Sri512 {
    pub fn new(uid: [u8; 8]) -> Self {
        let mut memory = Memory::known(&[0xFF; (SYSTEM + 1) * 4], 4);
        memory.write(5, &[0xFE]);
        Self { uid, memory, state: State::Ready, chip_id: check_byte(&uid), reloading: false }
    }

    fn word(&self, block: usize) -> u32 {
        u32::from_le_bytes(filled(&self.memory, block))
    }

    fn write(&mut self, block: usize, data: u32, meter: &mut Meter) -> Option<()> {
        let old = self.word(block);
        let new = match block {
            SYSTEM => old & data,
            _ if self.word(SYSTEM) >> (16 + block) & 1 == 0 => return None,
            0..=4 if !self.reloading => old & data,
            5 | RELOAD_COUNTER if data >= old => return None,
            _ => data,
        };
        meter.write()?;
        self.reloading |= block == RELOAD_COUNTER && (old ^ new) >> 21 != 0;
        self.memory.write(block, &new.to_le_bytes());
        Some(())
    }

    fn select(&mut self, chip_id: u8) -> Option<Answer> {
        if chip_id == self.chip_id {
            self.reloading = false;
            return self.identify(State::Selected);
        }
        if self.state == State::Selected {
            self.state = State::Deselected;
        }
        None
    }

    fn identify(&mut self, next: State) -> Option<Answer> {
        self.state = next;
        Some(Carrier::TypeB.answer(&[&[self.chip_id]]))
    }

    fn while_selected(&mut self, command: &[u8], meter: &mut Meter) -> Option<Answer> {
        let answer = |data: &[u8]| Some(Carrier::TypeB.answer(&[data]));
        match *command {
            [0x0B] => return answer(&u64::from_be_bytes(self.uid).to_le_bytes()),
            [0x08, address] => return answer(&self.word(block_at(address)?).to_le_bytes()),
            [0x09, address, a, b, c, d] => {
                self.write(block_at(address)?, u32::from_le_bytes([a, b, c, d]), meter)?;
            }
            [0x0C] => self.state = State::Inventory,
            [0x0F] => self.state = State::Deactivated,
            _ => {}
        }
        None
    }
}

fn block_at(address: u8) -> Option<usize> {
    match address {
        0..16 => Some(address.into()),
        255 => Some(SYSTEM),
        _ => None,
    }
}

impl Chip for Sri512 {
    fn hear(&mut self, signal: Signal, meter: &mut Meter) -> Option<Answer> {
        let own_slot = self.chip_id & 0x0F;
        match (self.state, signal.command(Carrier::TypeB)?) {
            (State::Ready | State::Inventory, [0x06, 0x00]) => self.identify(State::Inventory),
            (State::Ready | State::Deactivated, _) => None,
            (State::Inventory, [0x06, 0x04]) if own_slot == 0 => self.identify(State::Inventory),
            (State::Inventory, &[marker]) if marker == own_slot << 4 | 0x06 => {
                self.identify(State::Inventory)
            }
            (_, &[0x0E, chip_id]) => self.select(chip_id),
            (State::Selected, command) => self.while_selected(command, meter),
            _ => None,
        }
    }

    fn reset(&mut self) {
        self.state = State::Ready;
    }

    fn uid(&self) -> &[u8] {
        &self.uid
    }

    fn memory(&self) -> &Memory {
        &self.memory
    }
}

//! ST SRI512 and its larger kin: blocks of 4 bytes, and a system block that locks them.

use super::Chip;
use super::type_a::check_byte;
use crate::dump::{Kind, Memory, Srx};
use crate::emulator::cards::air::{Answer, Carrier, Signal};
use crate::emulator::cards::meter::Meter;

/// Only so many blocks can be locked. They are all that an SRI512 has.
const LOCKABLE: usize = 16;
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
    chip: Srx,
    /// The system block is the last.
    memory: Memory,
    state: State,
    /// Random on the chip. Here it follows from the UID, so that a run can be repeated.
    chip_id: u8,
    /// Whether the OTP blocks may be erased, until the next selection.
    reloading: bool,
}

impl Sri512 {
    /// An SRI512 from the factory.
    pub fn new(uid: [u8; 8]) -> Self {
        let mut memory = Memory::known(&[0xFF; (LOCKABLE + 1) * 4], 4);
        memory.write(5, &[0xFE]);
        Self::holding(uid, Srx { has_otp: true }, memory)
    }

    pub fn holding(uid: [u8; 8], chip: Srx, memory: Memory) -> Self {
        Self { uid, chip, memory, state: State::Ready, chip_id: check_byte(&uid), reloading: false }
    }

    /// Where block 255 is kept.
    fn system(&self) -> usize {
        self.memory.block_count() - 1
    }

    fn block_at(&self, address: u8) -> Option<usize> {
        match address {
            Srx::SYSTEM_BLOCK => Some(self.system()),
            _ => Some(address.into()).filter(|&block| block < self.system()),
        }
    }

    /// A block that is not known counts as erased.
    fn word(&self, block: usize) -> u32 {
        self.memory.read(block, 0).map_or(u32::MAX, u32::from_le_bytes)
    }

    /// The larger chips lock only blocks 7 to 15, the first two with one bit.
    fn is_locked(&self, block: usize) -> bool {
        let bit = match block {
            ..LOCKABLE if self.system() == LOCKABLE => block,
            7..LOCKABLE => block.max(8),
            _ => return false,
        };
        self.word(self.system()) >> (16 + bit) & 1 == 0
    }

    fn write(&mut self, block: usize, data: u32, meter: &mut Meter) -> Option<()> {
        let old = self.word(block);
        let new = match block {
            _ if block == self.system() => old & data,
            _ if self.is_locked(block) => return None,
            0..=4 if self.chip.has_otp && !self.reloading => old & data,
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
            [0x08, address] => return answer(&self.memory.read::<4>(self.block_at(address)?, 0)?),
            [0x09, address, a, b, c, d] => {
                self.write(self.block_at(address)?, u32::from_le_bytes([a, b, c, d]), meter)?;
            }
            [0x0C] => self.state = State::Inventory,
            [0x0F] => self.state = State::Deactivated,
            _ => {}
        }
        None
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

    fn description(&self) -> Option<Kind> {
        Some(Kind::Srx(self.chip.clone()))
    }
}

//! NXP ICODE1: 16 blocks of 4 bytes. Readers pass none of its frames through, so these are simpler
//! than the chip's own.

use super::{Chip, filled};
use crate::card::Data;
use crate::dump::{Kind, Memory};
use crate::emulator::cards::air::{Answer, Carrier, Signal};
use crate::emulator::cards::meter::Meter;

/// Alone it asks for serial numbers; followed by one, it selects that card.
pub const SELECT: u8 = 0x20;
/// Followed by the first block and the count.
pub const READ: u8 = 0xE1;
/// Followed by the block and its data, for the selected card.
pub const WRITE: u8 = 0x30;
pub const HALT: u8 = 0x08;

const BLOCKS: usize = 16;
/// The block with two bits for each block, both set while it can be written.
const WRITE_ACCESS: usize = 2;

pub struct Icode1 {
    serial: [u8; 8],
    memory: Memory,
    selected: bool,
    halted: bool,
}

impl Icode1 {
    pub fn new(serial: [u8; 8]) -> Self {
        let mut memory = Memory::known(&[0; BLOCKS * 4], 4);
        memory.write(0, &serial);
        memory.write(WRITE_ACCESS, &[0xF0, 0xFF, 0xFF, 0xFF]);
        Self::holding(serial, memory)
    }

    pub fn holding(serial: [u8; 8], memory: Memory) -> Self {
        Self { serial, memory, selected: false, halted: false }
    }

    fn read(&self, first: usize, count: usize) -> Option<Answer> {
        let cells = self.memory.bytes().get(first * 4..(first + count) * 4)?;
        Some(Carrier::Icode1.answer(&[&cells.iter().copied().collect::<Option<Data>>()?]))
    }

    fn write(&mut self, block: usize, data: u32, meter: &mut Meter) -> Option<Answer> {
        let access = u32::from_le_bytes(filled(&self.memory, WRITE_ACCESS));
        if block >= BLOCKS || access >> (2 * block) & 3 != 3 {
            return Some(Answer::Nibble(0));
        }
        meter.write()?;
        let stored = if block == WRITE_ACCESS { access & data } else { data };
        self.memory.write(block, &stored.to_le_bytes());
        Some(Answer::ACK)
    }
}

impl Chip for Icode1 {
    fn hear(&mut self, signal: Signal, meter: &mut Meter) -> Option<Answer> {
        match *signal.command(Carrier::Icode1).filter(|_| !self.halted)? {
            [SELECT] => Some(Carrier::Icode1.answer(&[&self.serial])),
            [SELECT, ref serial @ ..] => {
                self.selected = serial == self.serial;
                self.selected.then(|| Carrier::Icode1.answer(&[]))
            }
            [READ, first, count] => self.read(first.into(), count.max(1).into()),
            [WRITE, block, a, b, c, d] if self.selected => {
                self.write(block.into(), u32::from_le_bytes([a, b, c, d]), meter)
            }
            [HALT] => {
                self.halted = self.selected;
                None
            }
            _ => None,
        }
    }

    fn reset(&mut self) {
        (self.selected, self.halted) = (false, false);
    }

    fn uid(&self) -> &[u8] {
        &self.serial
    }

    fn memory(&self) -> &Memory {
        &self.memory
    }

    fn description(&self) -> Option<Kind> {
        Some(Kind::Icode1)
    }
}

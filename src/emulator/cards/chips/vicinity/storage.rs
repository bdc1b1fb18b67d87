//! The commands that read, write and lock an ISO 15693 card.

use std::ops::Range;

use crate::card::{Data, MAX_DATA};
use crate::dump::{self, Memory};
use crate::emulator::cards::air::joined;
use crate::emulator::cards::meter::Meter;

/// The error code of an answer.
pub type Code = u8;

const UNSUPPORTED: Code = 0x01;
const MALFORMED: Code = 0x02;
pub const WRONG_OPTION: Code = 0x03;
pub const UNSPECIFIED: Code = 0x0F;
const NO_SUCH_BLOCK: Code = 0x10;
const ALREADY_LOCKED: Code = 0x11;
const LOCKED: Code = 0x12;

/// Set in the commands whose block numbers and counts have two bytes.
const EXTENDED: u8 = 0x10;
/// The data that fits an answer beside its flags and its CRC.
const ROOM: usize = MAX_DATA - 3;

pub struct Storage {
    pub chip: dump::Vicinity,
    pub memory: Memory,
    icode: bool,
}

impl Storage {
    pub fn new(mut chip: dump::Vicinity, memory: Memory, icode: bool) -> Self {
        chip.locked.resize(memory.block_count(), false);
        Self { chip, memory, icode }
    }

    pub fn system_information(&self, uid_on_air: [u8; 8]) -> Data {
        let last_block = u8::try_from(self.memory.block_count() - 1).unwrap_or(u8::MAX);
        let size = [last_block, self.memory.block_size() as u8 - 1];
        let chip = &self.chip;
        joined(&[&[0x0F], &uid_on_air, &[chip.dsfid, chip.afi], &size, &[chip.ic_reference]])
    }

    pub fn command(
        &mut self,
        command: u8,
        option: bool,
        parameters: &[u8],
        meter: &mut Meter,
    ) -> Result<Data, Code> {
        let chip = &mut self.chip;
        match command {
            0x24 | 0x30.. if self.icode => return Err(UNSUPPORTED),
            0x20 | 0x23 | 0x30 | 0x33 => return self.read(self.bare(command, parameters)?, option),
            0x2C | 0x3C => return self.lock_states(self.bare(command, parameters)?),
            0x21 | 0x24 | 0x31 | 0x34 => self.write(command, parameters, meter),
            0x22 | 0x32 => {
                let block = self.bare(command, parameters)?.start;
                lock(&mut self.chip.locked[block], &[], meter)
            }
            0x27 => set(&mut chip.afi, chip.afi_locked, parameters, meter),
            0x28 => lock(&mut chip.afi_locked, parameters, meter),
            0x29 => set(&mut chip.dsfid, chip.dsfid_locked, parameters, meter),
            0x2A => lock(&mut chip.dsfid_locked, parameters, meter),
            _ => Err(UNSUPPORTED),
        }?;
        Ok(Data::new())
    }

    /// The blocks that a command names, and the data after them.
    fn blocks<'a>(
        &self,
        command: u8,
        parameters: &'a [u8],
    ) -> Result<(Range<usize>, &'a [u8]), Code> {
        let width = if command & EXTENDED == 0 { 1 } else { 2 };
        let count_width = if command & 0x0F >= 3 { width } else { 0 };
        let (numbers, data) = parameters.split_at_checked(width + count_width).ok_or(MALFORMED)?;
        let number =
            |bytes: &[u8]| bytes.iter().rfold(0, |sum, &byte| sum << 8 | usize::from(byte));
        let first = number(&numbers[..width]);
        let end = first + number(&numbers[width..]) + 1;
        if end <= self.memory.block_count() { Ok((first..end, data)) } else { Err(NO_SUCH_BLOCK) }
    }

    /// The blocks of a command that has no data.
    fn bare(&self, command: u8, parameters: &[u8]) -> Result<Range<usize>, Code> {
        match self.blocks(command, parameters)? {
            (blocks, []) => Ok(blocks),
            _ => Err(MALFORMED),
        }
    }

    fn read(&self, blocks: Range<usize>, with_locks: bool) -> Result<Data, Code> {
        answer(blocks.flat_map(|block| {
            let lock = with_locks.then_some(Some(self.chip.locked[block].into()));
            lock.into_iter().chain(self.memory.block(block).iter().copied())
        }))
    }

    fn lock_states(&self, blocks: Range<usize>) -> Result<Data, Code> {
        answer(self.chip.locked[blocks].iter().map(|&locked| Some(locked.into())))
    }

    fn write(&mut self, command: u8, parameters: &[u8], meter: &mut Meter) -> Result<(), Code> {
        let (blocks, data) = self.blocks(command, parameters)?;
        if data.len() != blocks.len() * self.memory.block_size() {
            return Err(MALFORMED);
        }
        commit(self.chip.locked[blocks.clone()].contains(&true), LOCKED, meter)?;
        self.memory.write(blocks.start, data);
        Ok(())
    }
}

/// These bytes, unless one is unknown or they are too many.
fn answer(bytes: impl Iterator<Item = Option<u8>>) -> Result<Data, Code> {
    let data: Option<Data> = bytes.take(ROOM + 1).collect();
    data.filter(|data| data.len() <= ROOM).ok_or(UNSPECIFIED)
}

fn set(byte: &mut u8, locked: bool, parameters: &[u8], meter: &mut Meter) -> Result<(), Code> {
    let &[value] = parameters else { return Err(MALFORMED) };
    commit(locked, LOCKED, meter).map(|()| *byte = value)
}

fn lock(locked: &mut bool, parameters: &[u8], meter: &mut Meter) -> Result<(), Code> {
    let [] = parameters else { return Err(MALFORMED) };
    commit(*locked, ALREADY_LOCKED, meter).map(|()| *locked = true)
}

fn commit(locked: bool, refusal: Code, meter: &mut Meter) -> Result<(), Code> {
    if locked { Err(refusal) } else { meter.write().ok_or(UNSPECIFIED) }
}

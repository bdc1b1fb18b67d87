//! ISO 15693 and ICODE1 cards. Reads and writes have one form in the manual and another, of a
//! different length, in the vendor's library.

use super::{Firmware, Outcome, WRONG_LENGTH, WRONG_MODE, WRONG_PARAMETER};
use super::{done, exactly, given_or_last, reply, uid, word};
use crate::Status;
use crate::card::Data;
use crate::emulator::cards::{Carrier, Field};

const READ: u8 = 0x20;
const WRITE: u8 = 0x21;
const LOCK: u8 = 0x22;
const SELECT: u8 = 0x25;
const SYSTEM_INFORMATION: u8 = 0x2B;
/// Added to a command on one block, these give its other forms.
const SEVERAL_BLOCKS: u8 = 0x03;
const EXTENDED: u8 = 0x10;

/// Which blocks a command is for. A count of 0 asks for the single-block command.
#[derive(Clone, Copy)]
struct Blocks {
    first: u16,
    count: u16,
    extended: bool,
}

impl Blocks {
    fn short(first: u8, count: u8) -> Self {
        Self { first: first.into(), count: count.into(), extended: false }
    }

    fn extended(first: u16, count: u16) -> Self {
        Self { first, count, extended: true }
    }
}

impl Firmware {
    pub(super) fn vicinity(&mut self, code: u8, data: &[u8], field: &mut Field) -> Outcome {
        self.require_mode(Carrier::Vicinity)?;
        let (command, blocks, data) = match (code, data) {
            (0x39 | 0x40 | 0x44 | 0x45, _) => return self.vicinity_card(code, data, field),
            (0x46, &[block]) => (READ, Blocks::short(block, 0), &[][..]),
            (0x46, &[block, count] | &[block, 0, count]) => {
                (READ, Blocks::short(block, count), &[][..])
            }
            (0x46, &[block, 1, count]) => return self.read_bytes(block, count.into(), field),
            (0x46, [_, _, _]) => return WRONG_PARAMETER,
            (0x47, [block, data @ ..]) if matches!(data.len(), 4 | 8 | 16 | 32) => {
                (WRITE, Blocks::short(*block, 0), data)
            }
            (0x47, [block, count, data @ ..]) => (WRITE, Blocks::short(*block, *count), data),
            (0x36 | 0x37, &[a, b, c, d, ref data @ ..]) => {
                let command = if code == 0x36 { READ } else { WRITE };
                (command, Blocks::extended(word(a, b), word(c, d)), data)
            }
            (0x59, &[block]) => (LOCK, Blocks::short(block, 0), &[][..]),
            (0x59, &[high, low]) => (LOCK, Blocks::extended(word(high, low), 0), &[][..]),
            (0x4D, _) => return WRONG_MODE,
            _ => return WRONG_LENGTH,
        };
        if data.is_empty() == (command == WRITE) {
            return WRONG_LENGTH;
        }
        self.on_blocks(command, blocks, data, field)
    }

    fn vicinity_card(&mut self, code: u8, data: &[u8], field: &mut Field) -> Outcome {
        match (code, data) {
            (0x39, []) => field.vicinity_command(self.current_card()?, SYSTEM_INFORMATION, &[]),
            (0x40, [] | [_]) => {
                let afi = data.first().copied().unwrap_or(0);
                self.ram.last.vicinity = uid(&field.inventory(afi)?);
                reply(&[&self.ram.last.vicinity])
            }
            (0x44, _) => {
                let card = given_or_last(data, &self.ram.last.vicinity)?;
                field.vicinity_command(card, SELECT, &[])?;
                self.ram.last.vicinity = uid(&card);
                done(())
            }
            (0x45, []) => field.stay_quiet(self.current_card()?).and_then(done),
            _ => WRONG_LENGTH,
        }
    }

    fn current_card(&self) -> Result<[u8; 8], Status> {
        given_or_last(&[], &self.ram.last.vicinity)
    }

    fn on_blocks(&self, command: u8, blocks: Blocks, data: &[u8], field: &mut Field) -> Outcome {
        let (width, mut command) =
            if blocks.extended { (2, command + EXTENDED) } else { (1, command) };
        let mut parameters = blocks.first.to_le_bytes()[..width].to_vec();
        if let Some(further) = blocks.count.checked_sub(1) {
            command += SEVERAL_BLOCKS;
            parameters.extend(&further.to_le_bytes()[..width]);
        }
        parameters.extend(data);
        field.vicinity_command(self.current_card()?, command, &parameters)
    }

    fn read_bytes(&self, first: u8, count: usize, field: &mut Field) -> Outcome {
        let mut bytes = Data::new();
        let mut blocks = first..=u8::MAX;
        while bytes.len() < count {
            let block = Blocks::short(blocks.next().ok_or(Status::ACCESS_DENIED)?, 0);
            bytes = reply(&[&bytes, &self.on_blocks(READ, block, &[], field)?])?;
        }
        bytes.truncate(count);
        Ok(bytes)
    }
}

/// Whether a read or a write has one of the manual's lengths.
pub(super) fn is_in_manual(code: u8, data: &[u8]) -> bool {
    match code {
        0x46 => matches!(data.len(), 1 | 3),
        0x47 => matches!(data.len(), 5 | 9 | 17 | 33),
        _ => true,
    }
}

pub(super) fn icode1(code: u8, data: &[u8], field: &mut Field) -> Outcome {
    match (code, data) {
        (0x40, [] | [_]) => reply(&[&field.icode1_select()?]),
        (0x45, []) => field.icode1_halt().and_then(done),
        (0x46, &[block]) => field.icode1_read(block, 1),
        (0x46, &[block, count] | &[block, 0, count]) => field.icode1_read(block, count.max(1)),
        (0x46, [_, _, _]) => WRONG_PARAMETER,
        (0x47, [block, data @ ..]) => field.icode1_write(*block, &exactly(data)?).and_then(done),
        (0x44 | 0x4D, _) => WRONG_MODE,
        _ => WRONG_LENGTH,
    }
}

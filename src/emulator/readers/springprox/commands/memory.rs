//! What survives a restart: configuration registers and the user's storage.

use std::collections::BTreeMap;

use super::{Outcome, WRONG_LENGTH, done, exactly, reply};
use crate::Status;

const STORAGE_SIZE: usize = 2048;
const LONGEST_REGISTER: usize = 128;

pub(super) struct Memory {
    registers: BTreeMap<u8, Vec<u8>>,
    configuration: [u8; 4],
    storage: Vec<u8>,
}

impl Default for Memory {
    fn default() -> Self {
        let storage = vec![0xFF; STORAGE_SIZE];
        Self { registers: BTreeMap::new(), configuration: [0; 4], storage }
    }
}

impl Memory {
    /// `58 0D` and `58 0E`. A register that is not set reads as empty.
    pub fn register(&mut self, write: bool, data: &[u8]) -> Outcome {
        match data {
            [id, value @ ..] if write && value.len() <= LONGEST_REGISTER => {
                done(self.registers.insert(*id, value.to_vec()))
            }
            [id] => reply(&[self.registers.get(id).map_or(&[], Vec::as_slice)]),
            _ => WRONG_LENGTH,
        }
    }

    /// `58 0F`.
    pub fn configuration_word(&mut self, data: &[u8]) -> Outcome {
        if data.is_empty() {
            return reply(&[&self.configuration]);
        }
        self.configuration = exactly(data)?;
        done(())
    }

    /// `62`: the size, a read or a write.
    pub fn storage(&mut self, data: &[u8]) -> Outcome {
        let (start, count, bytes) = match *data {
            [] => return reply(&[&(STORAGE_SIZE as u32).to_be_bytes()]),
            [a, b, c, d, count, ref bytes @ ..] => (u32::from_be_bytes([a, b, c, d]), count, bytes),
            _ => return WRONG_LENGTH,
        };
        let count = if count == 0 { 256 } else { usize::from(count) };
        let cells = self.storage.get_mut(start as usize..).and_then(|rest| rest.get_mut(..count));
        match (cells.ok_or(Status::WRONG_PARAMETER)?, bytes.len()) {
            (cells, 0) => reply(&[cells]),
            (cells, length) if length == count => {
                cells.copy_from_slice(bytes);
                done(())
            }
            _ => WRONG_LENGTH,
        }
    }
}

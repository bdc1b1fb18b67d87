//! The NDEF application of an NFC Forum Type 4 tag, version 2.

use super::apdu::{self, Command, Outcome};
use crate::dump::Memory;
use crate::emulator::cards::{ApduApplication, Meter};

const NAME: [u8; 7] = [0xD2, 0x76, 0x00, 0x00, 0x85, 0x01, 0x01];
/// Reads of 59 bytes and writes of 52; file E104 of 2048 bytes, open to both.
const CAPABILITIES: [u8; 15] = [0, 15, 0x20, 0, 59, 0, 52, 4, 6, 0xE1, 0x04, 0x08, 0x00, 0, 0];
const FILE_SIZE: usize = 2048;
/// Its length, then one URI record for `https://example.com`.
const FIRST_MESSAGE: &[u8] = b"\x00\x10\xD1\x01\x0CU\x04example.com";

#[derive(Clone, Copy, PartialEq)]
enum Selected {
    Nothing,
    Application,
    Capabilities,
    Message,
}

pub struct NdefApplication {
    /// The NDEF file, in blocks of one byte.
    file: Memory,
    selected: Selected,
}

impl ApduApplication for NdefApplication {
    fn execute(&mut self, apdu: &[u8], meter: &mut Meter) -> Option<Vec<u8>> {
        Some(apdu::respond(apdu, &[0x00], |command| match command.instruction {
            0xA4 => self.select(&command),
            0xB0 => self.read(&command),
            0xD6 => self.update(&command, meter),
            _ => Err(apdu::UNKNOWN_INSTRUCTION),
        }))
    }

    fn reset(&mut self) {
        self.selected = Selected::Nothing;
    }

    fn memory(&self) -> Option<&Memory> {
        Some(&self.file)
    }
}

impl NdefApplication {
    pub fn new() -> Self {
        let mut file = Memory::known(&[0; FILE_SIZE], 1);
        file.write(0, FIRST_MESSAGE);
        Self { file, selected: Selected::Nothing }
    }

    fn select(&mut self, command: &Command) -> Outcome {
        let inside = self.selected != Selected::Nothing;
        self.selected = match (command.parameters[0], command.data) {
            (0x04, name) if name == NAME => Selected::Application,
            (0x00 | 0x02, [0xE1, 0x03]) if inside => Selected::Capabilities,
            (0x00 | 0x02, [0xE1, 0x04]) if inside => Selected::Message,
            (0x00 | 0x02 | 0x04, _) => return Err(apdu::FILE_NOT_FOUND),
            _ => return Err(apdu::WRONG_PARAMETERS),
        };
        apdu::DONE
    }

    fn read(&self, command: &Command) -> Outcome {
        let file = match self.selected {
            Selected::Capabilities => CAPABILITIES.to_vec(),
            Selected::Message => self.file.filled(0),
            _ => return Err(apdu::NO_FILE_SELECTED),
        };
        let le = command.le.filter(|_| command.data.is_empty()).ok_or(apdu::WRONG_LENGTH)?;
        let rest = &file[offset(command, file.len())?..];
        let wanted = if le == 0 { rest.len().min(256) } else { le.into() };
        Ok(match rest.get(..wanted) {
            Some(data) => (data.to_vec(), apdu::SUCCESS),
            None => (rest.to_vec(), apdu::END_OF_FILE),
        })
    }

    fn update(&mut self, command: &Command, meter: &mut Meter) -> Outcome {
        match self.selected {
            Selected::Message => {}
            Selected::Capabilities => return Err(apdu::DENIED),
            _ => return Err(apdu::NO_FILE_SELECTED),
        }
        let offset = offset(command, FILE_SIZE)?;
        if !(1..=FILE_SIZE - offset).contains(&command.data.len()) {
            return Err(apdu::WRONG_LENGTH);
        }
        meter.write().ok_or(apdu::MEMORY_FAILURE)?;
        self.file.write(offset, command.data);
        apdu::DONE
    }
}

fn offset(command: &Command, file_size: usize) -> Result<usize, apdu::StatusWord> {
    let offset = usize::from(u16::from_be_bytes(command.parameters));
    if offset < file_size { Ok(offset) } else { Err(apdu::WRONG_OFFSET) }
}

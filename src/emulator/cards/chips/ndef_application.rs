//! The NDEF application of an NFC Forum Type 4 tag.

use super::apdu::{self, Command, Outcome};
use crate::dump::{CardFile, Greeting, Kind, Memory, Type4};
use crate::emulator::cards::{ApduApplication, Meter, TypeAIdentity, TypeBIdentity};

/// The application's name, but for its last byte, which is 00 in version 1 and 01 since.
const NAME: [u8; 6] = [0xD2, 0x76, 0x00, 0x00, 0x85, 0x01];
/// The most that one command reads and writes.
const LIMITS: [u8; 4] = [0, 59, 0, 52];
const FREE: u8 = 0x00;
const USUAL_FILE_SIZE: u16 = 2048;
/// One URI record for `https://example.com`.
const FIRST_MESSAGE: &[u8] = b"\xD1\x01\x0CU\x04example.com";

#[derive(Clone, Copy, PartialEq)]
enum Selected {
    Nothing,
    Application,
    Capabilities,
    Message,
}

pub struct NdefApplication {
    tag: Type4,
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

/// A type A tag with its first message.
pub fn blank_a(uid: &[u8]) -> CardFile {
    let TypeAIdentity { atqa, sak, ats, .. } = TypeAIdentity::new(uid);
    blank(uid, Greeting::TypeA { atqa, sak, ats })
}

/// The same, of type B.
pub fn blank_b(pupi: [u8; 4]) -> CardFile {
    let TypeBIdentity { application_data, protocol_info, .. } = TypeBIdentity::new(pupi);
    blank(&pupi, Greeting::TypeB { application_data, protocol_info })
}

fn blank(uid: &[u8], greeting: Greeting) -> CardFile {
    let tag = Type4::new(greeting, USUAL_FILE_SIZE);
    CardFile::new(uid, Kind::Type4(tag), Memory::known(FIRST_MESSAGE, 1))
}

impl NdefApplication {
    /// `message` and its length fit the tag's file.
    pub fn holding(tag: Type4, message: &Memory) -> Self {
        let mut file = Memory::known(&vec![0; tag.file_size.into()], 1);
        file.write(0, &(message.block_count() as u16).to_be_bytes());
        for (offset, cell) in message.blocks().enumerate() {
            file.block_mut(2 + offset).copy_from_slice(cell);
        }
        Self { tag, file, selected: Selected::Nothing }
    }

    pub fn to_file(&self, uid: &[u8]) -> CardFile {
        let length = self.file.read(0, 0).map_or(0, u16::from_be_bytes);
        let cells = self.file.bytes().iter().skip(2).take(length.into());
        let message = Memory::from_cells(cells.copied().collect(), 1);
        CardFile::new(uid, Kind::Type4(self.tag.clone()), message)
    }

    fn capabilities(&self) -> Memory {
        let Type4 { version, file, file_size, read_access, write_access, .. } = self.tag;
        let (size, access) = (file_size.to_be_bytes(), [read_access, write_access]);
        Memory::known(&[&[0, 15, version][..], &LIMITS, &[4, 6], &file, &size, &access].concat(), 1)
    }

    fn select(&mut self, command: &Command) -> Outcome {
        let inside = self.selected != Selected::Nothing;
        self.selected = match (command.parameters[0], command.data) {
            (0x04, [name @ .., last])
                if name == NAME && *last == u8::from(self.tag.version >= 0x20) =>
            {
                Selected::Application
            }
            (0x00 | 0x02, [0xE1, 0x03]) if inside => Selected::Capabilities,
            (0x00 | 0x02, file) if inside && file == self.tag.file => Selected::Message,
            (0x00 | 0x02 | 0x04, _) => return Err(apdu::FILE_NOT_FOUND),
            _ => return Err(apdu::WRONG_PARAMETERS),
        };
        apdu::DONE
    }

    fn read(&self, command: &Command) -> Outcome {
        let file = match self.selected {
            Selected::Capabilities => &self.capabilities(),
            Selected::Message if self.tag.read_access == FREE => &self.file,
            Selected::Message => return Err(apdu::DENIED),
            _ => return Err(apdu::NO_FILE_SELECTED),
        };
        let le = command.le.filter(|_| command.data.is_empty()).ok_or(apdu::WRONG_LENGTH)?;
        let rest = &file.bytes()[offset(command, file.block_count())?..];
        let wanted = if le == 0 { rest.len().min(256) } else { le.into() };
        let data = rest.iter().take(wanted).copied().collect::<Option<_>>().ok_or(apdu::DENIED)?;
        Ok((data, if wanted <= rest.len() { apdu::SUCCESS } else { apdu::END_OF_FILE }))
    }

    fn update(&mut self, command: &Command, meter: &mut Meter) -> Outcome {
        match self.selected {
            Selected::Message if self.tag.write_access == FREE => {}
            Selected::Message | Selected::Capabilities => return Err(apdu::DENIED),
            _ => return Err(apdu::NO_FILE_SELECTED),
        }
        let offset = offset(command, self.file.block_count())?;
        if !(1..=self.file.block_count() - offset).contains(&command.data.len()) {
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

//! A Calypso card of revision 3. It has no keys, so a secure session can be cancelled but not signed.

mod files;

use super::apdu::{
    self, Command, DENIED, FILE_NOT_FOUND, MEMORY_FAILURE, NO_FILE_SELECTED, SUCCESS, StatusWord,
    UNKNOWN_INSTRUCTION, WRONG_LENGTH, WRONG_OFFSET, WRONG_SIGNATURE, WRONG_STATE, tlv,
};
use super::{Chip, layer4_b};
use crate::emulator::cards::{ApduApplication, Meter, TypeBIdentity};
use files::{File, RECORD_SIZE};

const NAME: &[u8] = b"1TIC.ICA";
/// The shortest start of its name that selects the application.
const SHORTEST_NAME: usize = 5;
const DIRECTORY: u16 = 0x2000;
const DIRECTORY_DESCRIPTION: &[u8] =
    b"\x85\x17\x00\x02\x00\x00\x00\x10\x10\x00\x00\x01\x03\x00\x00\x00\x79\x79\x79\x21\x27\x30\x00\x00\x00";
/// The session's size, the platform, the type, the subtype, the issuer, the version and the revision.
const STARTUP: [u8; 7] = [0x0A, 0x3C, 0x20, 0x05, 0x14, 0x10, 0x01];
/// The identifiers of the issuer's key, the load key and the debit key.
const KEYS: [u8; 3] = [0x21, 0x27, 0x30];
const KEY_VERSION: u8 = 0x79;
/// The bytes of changes that one session holds, of which each takes some beyond its data.
const SESSION_ROOM: usize = 430;
const CHANGE_OVERHEAD: usize = 6;

const SESSION_FULL: StatusWord = [0x64, 0x00];
const NO_SESSIONS_LEFT: StatusWord = [0x69, 0x00];
const NO_SUCH_KEY: StatusWord = [0x6A, 0x81];

type Answer = Result<Vec<u8>, StatusWord>;

struct Calypso {
    pupi: [u8; 4],
    files: Vec<File>,
    /// The index of the selected file.
    selected: Option<usize>,
    /// The transaction counter, which each session lowers.
    sessions_left: u32,
    session: Option<Session>,
}

struct Session {
    /// The files, with its changes.
    files: Vec<File>,
    room: usize,
}

pub fn blank(pupi: [u8; 4]) -> Box<dyn Chip> {
    let (files, sessions_left) = (files::blank(), 0x03_0D15);
    let card = Calypso { pupi, files, selected: None, sessions_left, session: None };
    layer4_b::card(TypeBIdentity::new(pupi), card)
}

impl ApduApplication for Calypso {
    fn execute(&mut self, command: &[u8], meter: &mut Meter) -> Option<Vec<u8>> {
        Some(apdu::respond(command, &[0x00, 0x94], |command| {
            let data = match command.instruction {
                0xA4 => self.select(&command),
                0xB2 => self.read(&command),
                0x84 => apdu::challenge(&command, meter).map(Vec::from),
                0x8A => self.open(&command, meter),
                0x8E => self.close(&command),
                0xDC | 0xD2 | 0xE2 | 0x30 | 0x32 => self.change(&command),
                _ => Err(UNKNOWN_INSTRUCTION),
            };
            Ok((data?, SUCCESS))
        }))
    }

    fn reset(&mut self) {
        (self.selected, self.session) = (None, None);
    }
}

impl Calypso {
    fn select(&mut self, command: &Command) -> Answer {
        let id = match (command.parameters, command.data) {
            ([0x04, 0x00 | 0x0C], name)
                if name.len() >= SHORTEST_NAME && NAME.starts_with(name) =>
            {
                self.reset();
                let serial = [[0; 4], self.pupi].concat();
                let details =
                    tlv(&[0xBF, 0x0C], &[&tlv(&[0xC7], &[&serial]), &tlv(&[0x53], &[&STARTUP])]);
                return Ok(tlv(&[0x6F], &[&tlv(&[0x84], &[NAME]), &tlv(&[0xA5], &[&details])]));
            }
            ([0x04, 0x00 | 0x02 | 0x0C], _) => return Err(FILE_NOT_FOUND),
            ([0x00 | 0x02 | 0x08 | 0x09, 0x00], &[high, low])
            | ([0x08, 0x00], &[0x20, 0x00, high, low]) => u16::from_be_bytes([high, low]),
            ([0x08, 0x00], [_, _, _, _]) => return Err(FILE_NOT_FOUND),
            ([0x00 | 0x02 | 0x08 | 0x09, 0x00], _) => return Err(WRONG_LENGTH),
            _ => return Err(WRONG_OFFSET),
        };
        if id == DIRECTORY {
            self.selected = None;
            return Ok(DIRECTORY_DESCRIPTION.to_vec());
        }
        let index = self.files.iter().position(|file| file.id == id).ok_or(FILE_NOT_FOUND)?;
        self.selected = Some(index);
        Ok(self.files[index].description())
    }

    /// Selects the file whose short ID is in the top of `p2`, where 0 means the selected one. The
    /// low bits must be `mode`.
    fn file(&mut self, p2: u8, mode: u8) -> Result<&mut File, StatusWord> {
        let index = match p2 >> 3 {
            _ if p2 & 0x07 != mode => return Err(WRONG_OFFSET),
            0 => self.selected.ok_or(NO_FILE_SELECTED)?,
            id => self.files.iter().position(|file| file.short_id == id).ok_or(FILE_NOT_FOUND)?,
        };
        self.selected = Some(index);
        Ok(&mut self.session.as_mut().map_or(&mut self.files, |session| &mut session.files)[index])
    }

    fn read(&mut self, command: &Command) -> Answer {
        let [number, p2] = command.parameters;
        let length = match (command.data, command.le.map(usize::from)) {
            ([], None | Some(0)) => RECORD_SIZE,
            ([], Some(length @ ..=RECORD_SIZE)) => length,
            _ => return Err(WRONG_LENGTH),
        };
        Ok(self.file(p2, 4)?.record(number)?[..length].to_vec())
    }

    fn open(&mut self, command: &Command, meter: &mut Meter) -> Answer {
        let [p1, p2] = command.parameters;
        if command.data.len() != 4 {
            return Err(WRONG_LENGTH);
        }
        if self.session.is_some() {
            return Err(WRONG_STATE);
        }
        let key = usize::from(p1 & 0x07).checked_sub(1).and_then(|key| KEYS.get(key));
        let key = *key.ok_or(NO_SUCH_KEY)?;
        let record = match (p1 >> 3, p2) {
            (0, 0x01) => Vec::new(),
            (0, _) => self.file(p2, 1).map(|_| Vec::new())?,
            (number, _) => self.file(p2, 1)?.record(number)?.to_vec(),
        };
        let left = self.sessions_left.checked_sub(1).ok_or(NO_SESSIONS_LEFT)?;
        meter.write().ok_or(MEMORY_FAILURE)?;
        self.sessions_left = left;
        self.session = Some(Session { files: self.files.clone(), room: SESSION_ROOM });
        let ([random], ratified) = (meter.random(), 0x00);
        let details = [random, ratified, key, KEY_VERSION, record.len() as u8];
        Ok([&left.to_be_bytes()[1..], &details, &record].concat())
    }

    fn close(&mut self, command: &Command) -> Answer {
        if !matches!(command.parameters, [0x00 | 0x80, 0x00]) {
            return Err(WRONG_OFFSET);
        }
        if !matches!(command.data.len(), 0 | 4) {
            return Err(WRONG_LENGTH);
        }
        self.session.take().ok_or(WRONG_STATE)?;
        if command.data.is_empty() { Ok(Vec::new()) } else { Err(WRONG_SIGNATURE) }
    }

    fn change(&mut self, command: &Command) -> Answer {
        let ([p1, p2], data) = (command.parameters, command.data);
        let room = self.session.as_ref().ok_or(DENIED)?.room;
        let room = room.checked_sub(data.len() + CHANGE_OVERHEAD).ok_or(SESSION_FULL)?;
        let nothing = |()| Vec::new();
        let answer = match command.instruction {
            0xDC => self.file(p2, 4)?.change(p1, data, |_, new| new).map(nothing),
            0xD2 => self.file(p2, 4)?.change(p1, data, |old, new| old | new).map(nothing),
            0xE2 if p1 == 0 => self.file(p2, 0)?.append(data).map(nothing),
            0x30 => self.file(p2, 0)?.count(p1, data, u32::checked_sub),
            0x32 => self.file(p2, 0)?.count(p1, data, u32::checked_add),
            _ => Err(WRONG_OFFSET),
        }?;
        self.session.iter_mut().for_each(|session| session.room = room);
        Ok(answer)
    }
}

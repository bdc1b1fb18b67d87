//! The ISO 7816-4 commands for selection, data and records.

use super::access::Right;
use super::session::Mode;
use super::status::Status;
use super::transfers::{Span, data_of, known, records_of};
use super::{Ev1, ISO_CLASS};
use crate::dump::desfire::{Application, File};
use crate::emulator::cards::Meter;
use crate::emulator::cards::chips::apdu::{self, Command, Outcome, StatusWord, WRONG_STATE};

const CARD_NAME: [u8; 7] = [0xD2, 0x76, 0x00, 0x00, 0x85, 0x01, 0x00];
const CARD_ID: u16 = 0x3F00;
/// The most that a short APDU returns.
const LONGEST_ANSWER: usize = 256;

/// The status word for a native refusal.
impl From<Status> for StatusWord {
    fn from(status: Status) -> Self {
        match status {
            Status::Denied | Status::NotAuthenticated => apdu::DENIED,
            Status::NoSuchKey => apdu::WRONG_PARAMETERS,
            Status::Torn => apdu::MEMORY_FAILURE,
            _ => WRONG_STATE,
        }
    }
}

impl Ev1 {
    pub(super) fn iso(&mut self, frame: &[u8], meter: &mut Meter) -> Vec<u8> {
        let step = self.state.iso_step.take();
        let response = apdu::respond(frame, &[ISO_CLASS], |command| match command.instruction {
            _ if self.state.chain.is_some() => Err(WRONG_STATE),
            0xA4 => self.iso_select(&command),
            0xB0 => self.read_binary(&command),
            0xD6 => self.update_binary(&command, meter),
            0xB2 => self.read_record(&command),
            0xE2 => self.append_record(&command, meter),
            0x84 => self.get_challenge(&command, meter),
            0x82 => self.external_authenticate(&command, step),
            0x88 => self.internal_authenticate(&command, step, meter),
            _ => Err(apdu::UNKNOWN_INSTRUCTION),
        });
        if !response.ends_with(&apdu::SUCCESS) && !response.ends_with(&apdu::END_OF_FILE) {
            self.fail();
        }
        response
    }

    fn iso_select(&mut self, command: &Command) -> Outcome {
        let [how @ (0x00 | 0x02 | 0x04), 0x00 | 0x0C] = command.parameters else {
            return Err(apdu::WRONG_PARAMETERS);
        };
        let find = |is_it: &dyn Fn(&Application) -> bool| {
            self.stored.applications.iter().position(is_it).map(Some).ok_or(apdu::FILE_NOT_FOUND)
        };
        let selected = match (how, command.data) {
            (0x00, []) => None,
            (0x04, name) if name == CARD_NAME => None,
            (0x04, name @ [_, ..]) => find(&|application| application.name == name)?,
            (_, &[high, low]) => {
                let id = u16::from_be_bytes([high, low]);
                match self.level().files.iter().find(|file| file.iso_id == Some(id)) {
                    Some(file) => {
                        self.state.iso_file = Some(file.number);
                        return apdu::DONE;
                    }
                    None if how == 0x02 => return Err(apdu::FILE_NOT_FOUND),
                    None if id == CARD_ID => None,
                    None => find(&|application| application.iso_id == Some(id))?,
                }
            }
            _ => return Err(apdu::WRONG_LENGTH),
        };
        self.enter(selected);
        apdu::DONE
    }

    /// The file that a short ID names and selects, or with 0 the selected one.
    fn iso_file(&mut self, short_id: u8) -> Result<&File, StatusWord> {
        if short_id != 0 {
            let files = || self.level().files.iter();
            let by_id =
                files().find(|file| file.iso_id.is_some_and(|id| id & 0x1F == u16::from(short_id)));
            let file = by_id.or_else(|| files().find(|file| file.number == short_id));
            self.state.iso_file = Some(file.ok_or(apdu::FILE_NOT_FOUND)?.number);
        }
        Ok(self.file(self.state.iso_file.ok_or(WRONG_STATE)?)?)
    }

    /// The data file and the offset in P1 and P2, and the bytes from there to the file's end.
    fn binary_span(&mut self, command: &Command, rights: &[Right]) -> Result<Span, StatusWord> {
        let (short_id, offset) = match command.parameters {
            [named @ 0x80..=0x9F, offset] => (named & 0x1F, offset.into()),
            [0xA0..=0xFF, _] => return Err(apdu::WRONG_PARAMETERS),
            offset => (0, u16::from_be_bytes(offset).into()),
        };
        let File { number, content, .. } = self.iso_file(short_id)?;
        let (file, size) = (*number, data_of(content).ok_or(WRONG_STATE)?.len());
        self.reach(file, rights, data_of)?;
        if offset < size {
            Ok(Span { file, offset, length: size - offset })
        } else {
            Err(apdu::WRONG_OFFSET)
        }
    }

    fn read_binary(&mut self, command: &Command) -> Outcome {
        let wanted = expected_length(command)?;
        let span = self.binary_span(command, Right::READING)?;
        let length = wanted.unwrap_or(self.answer_room()).min(span.length);
        let (bytes, mode) = self.reach(span.file, Right::READING, data_of)?;
        let data = self.iso_answer(known(&bytes[span.offset..][..length])?, mode)?;
        Ok((data, if wanted > Some(length) { apdu::END_OF_FILE } else { apdu::SUCCESS }))
    }

    fn update_binary(&mut self, command: &Command, meter: &mut Meter) -> Outcome {
        let span = self.binary_span(command, Right::WRITING)?;
        if !(1..=span.length).contains(&command.data.len()) {
            return Err(apdu::WRONG_LENGTH);
        }
        self.iso_write(span, self.check_data_write(span)?, command.data, meter)
    }

    fn read_record(&mut self, command: &Command) -> Outcome {
        let (wanted, [offset, control]) = (expected_length(command)?, command.parameters);
        let length = match control & 0x07 {
            0x04 => 1,
            0x05 => 0,
            _ => return Err(apdu::WRONG_PARAMETERS),
        };
        let file = self.record_file(control >> 3)?.0;
        let records = self.records(Span { file, offset: offset.into(), length })?;
        if records.data.len() > wanted.unwrap_or(self.answer_room()) {
            return Err(apdu::WRONG_LENGTH);
        }
        Ok((self.iso_answer(records.data, records.mode)?, apdu::SUCCESS))
    }

    fn append_record(&mut self, command: &Command, meter: &mut Meter) -> Outcome {
        let [zero, control] = command.parameters;
        if zero != 0 || control & 0x07 != 0 {
            return Err(apdu::WRONG_PARAMETERS);
        }
        let (file, size) = self.record_file(control >> 3)?;
        if !(1..=size).contains(&command.data.len()) {
            return Err(apdu::WRONG_LENGTH);
        }
        let span = Span { file, offset: 0, length: command.data.len() };
        self.iso_write(span, self.check_record_write(span)?, command.data, meter)
    }

    /// A record file's number, and the size of its records.
    fn record_file(&mut self, short_id: u8) -> Result<(u8, usize), StatusWord> {
        let file = self.iso_file(short_id)?;
        Ok((file.number, records_of(&file.content).ok_or(WRONG_STATE)?.size))
    }

    /// These commands have no room for a MAC or a cryptogram, and commit by themselves.
    fn iso_write(&mut self, span: Span, mode: Mode, data: &[u8], meter: &mut Meter) -> Outcome {
        Status::Denied.unless(mode == Mode::Plain)?;
        self.put(span, data, meter)?;
        if self.state.changes.contains_key(&span.file) {
            self.commit(meter)?;
        }
        apdu::DONE
    }

    /// Adds the session's MAC. What must travel enciphered cannot be read in this way.
    fn iso_answer(&mut self, mut data: Vec<u8>, mode: Mode) -> Result<Vec<u8>, StatusWord> {
        Status::Denied.unless(mode != Mode::Enciphered)?;
        if let Some(session) = &mut self.state.session {
            session.seal(mode, &mut data, false);
        }
        Ok(data)
    }

    fn answer_room(&self) -> usize {
        LONGEST_ANSWER - self.sent_length(Mode::Mac, 0)
    }
}

/// The bytes that a command with no data asks for; `None` for all that there is.
pub fn expected_length(command: &Command) -> Result<Option<usize>, StatusWord> {
    let le = command.le.filter(|_| command.data.is_empty()).ok_or(apdu::WRONG_LENGTH)?;
    Ok((le != 0).then_some(le.into()))
}

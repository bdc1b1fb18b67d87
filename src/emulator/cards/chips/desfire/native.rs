//! Native commands: which is which, and how they and their answers are cut into frames.

use std::collections::VecDeque;

use super::authentication::Scheme;
use super::reply::{Frame, Reply};
use super::session::Mode;
use super::status::{Outcome, Status};
use super::transaction::Operation;
use super::{Chain, Ev1};
use crate::emulator::cards::Meter;

const NEXT_FRAME: u8 = Status::MoreFrames as u8;
/// The most bytes after a command's code, and after an answer's status.
const COMMAND_ROOM: usize = 60;
const ANSWER_ROOM: usize = 59;

type Handler = fn(&mut Ev1, &[u8], &mut Meter) -> Outcome<Reply>;

enum Kind {
    Authentication(Scheme),
    /// It travels in clear, and its handler gets the parameters.
    Plain(Handler),
    /// Its handler gets the whole command, and opens what is protected.
    Protected(Handler),
    /// WriteData or WriteRecord, which may take several frames.
    Write,
}

fn kind(code: u8) -> Option<Kind> {
    use Kind::*;
    Some(match code {
        0x0A => Authentication(Scheme::Legacy),
        0x1A => Authentication(Scheme::Iso),
        0xAA => Authentication(Scheme::Aes),
        0x60 => Plain(|card, parameters, _| card.version(parameters)),
        0x6E => Plain(|card, parameters, _| card.free_memory(parameters)),
        0x51 => Plain(|card, parameters, _| card.card_uid(parameters)),
        0x5A => Plain(|card, parameters, _| card.select(parameters)),
        0x6A => Plain(|card, parameters, _| card.application_ids(parameters)),
        0x6D => Plain(|card, parameters, _| card.application_names(parameters)),
        0xCA => Plain(Ev1::create_application),
        0xDA => Plain(Ev1::delete_application),
        0xFC => Plain(Ev1::format),
        0x5C => Protected(Ev1::configure),
        0x45 => Plain(|card, parameters, _| card.key_settings(parameters)),
        0x54 => Protected(Ev1::change_key_settings),
        0x64 => Plain(|card, parameters, _| card.key_version(parameters)),
        0xC4 => Protected(Ev1::change_key),
        0x6F => Plain(|card, parameters, _| card.file_ids(parameters)),
        0x61 => Plain(|card, parameters, _| card.iso_file_ids(parameters)),
        0xF5 => Plain(|card, parameters, _| card.file_settings(parameters)),
        0x5F => Protected(Ev1::change_file_settings),
        0xCD => Plain(|card, parameters, meter| card.create_data_file(false, parameters, meter)),
        0xCB => Plain(|card, parameters, meter| card.create_data_file(true, parameters, meter)),
        0xCC => Plain(Ev1::create_value_file),
        0xC1 => Plain(|card, parameters, meter| card.create_record_file(false, parameters, meter)),
        0xC0 => Plain(|card, parameters, meter| card.create_record_file(true, parameters, meter)),
        0xDF => Plain(Ev1::delete_file),
        0xBD => Plain(|card, parameters, _| card.read_data(parameters)),
        0x3D => Write,
        0x6C => Plain(|card, parameters, _| card.value(parameters)),
        0x0C => Protected(|card, command, _| card.change_value(Operation::Credit, command)),
        0xDC => Protected(|card, command, _| card.change_value(Operation::Debit, command)),
        0x1C => Protected(|card, command, _| card.change_value(Operation::LimitedCredit, command)),
        0x3B => Write,
        0xBB => Plain(|card, parameters, _| card.read_records(parameters)),
        0xEB => Plain(|card, parameters, _| card.clear_records(parameters)),
        0xC7 => Plain(Ev1::commit_transaction),
        0xA7 => Plain(|card, parameters, _| card.abort_transaction(parameters)),
        _ => return None,
    })
}

pub fn is_command(code: u8) -> bool {
    code == NEXT_FRAME || kind(code).is_some()
}

impl Ev1 {
    pub(super) fn native(&mut self, frame: &[u8], meter: &mut Meter) -> Frame {
        self.state.iso_step = None;
        self.take_frame(frame, meter).unwrap_or_else(|status| {
            self.fail();
            (status, Vec::new())
        })
    }

    fn take_frame(&mut self, frame: &[u8], meter: &mut Meter) -> Outcome<Frame> {
        let (&code, rest) = frame.split_first().ok_or(Status::WrongLength)?;
        Status::WrongLength.unless(rest.len() <= COMMAND_ROOM)?;
        match self.state.chain.take() {
            None => self.run(frame, meter),
            Some(_) if code != NEXT_FRAME => Err(Status::Aborted),
            Some(Chain::Authenticating(handshake)) => self.authenticate(handshake, rest),
            Some(Chain::Receiving(mut command, total)) => {
                command.extend(rest);
                if command.len() < total {
                    self.ask_for_more(command, total)
                } else {
                    self.run(&command, meter)
                }
            }
            Some(Chain::Answering(frames)) if rest.is_empty() => Ok(self.next_frame(frames)),
            Some(Chain::Answering(_)) => Err(Status::WrongLength),
        }
    }

    /// `command` has at least its code.
    fn run(&mut self, command: &[u8], meter: &mut Meter) -> Outcome<Frame> {
        let reply = match kind(command[0]).ok_or(Status::UnknownCommand)? {
            Kind::Authentication(scheme) => return self.challenge(scheme, &command[1..], meter),
            Kind::Plain(handler) => {
                self.open(Mode::Plain, command, command.len(), 0)?;
                handler(self, &command[1..], meter)?
            }
            Kind::Protected(handler) => handler(self, command, meter)?,
            Kind::Write => match self.write_length(command)? {
                total if command.len() < total => return self.ask_for_more(command.into(), total),
                _ => self.write(command, meter)?,
            },
        };
        let Reply { mut data, mode, marks_end, cuts, ends_selection } = reply;
        if let Some(session) = &mut self.state.session {
            session.seal(mode, &mut data, marks_end);
        }
        if ends_selection {
            self.enter(None);
        }
        let mut frames: VecDeque<_> = cuts.iter().map(|&cut| data.drain(..cut).collect()).collect();
        frames.extend(data.chunks(ANSWER_ROOM).map(<[u8]>::to_vec));
        Ok(self.next_frame(frames))
    }

    fn ask_for_more(&mut self, command: Vec<u8>, total: usize) -> Outcome<Frame> {
        self.state.chain = Some(Chain::Receiving(command, total));
        Ok((Status::MoreFrames, Vec::new()))
    }

    fn next_frame(&mut self, mut frames: VecDeque<Vec<u8>>) -> Frame {
        let data = frames.pop_front().unwrap_or_default();
        if frames.is_empty() {
            return (Status::Done, data);
        }
        self.state.chain = Some(Chain::Answering(frames));
        (Status::MoreFrames, data)
    }

    /// The bytes that a body of this length takes on the air.
    pub(super) fn sent_length(&self, mode: Mode, length: usize) -> usize {
        self.state.session.as_ref().map_or(length, |session| session.sent_length(mode, length))
    }

    /// The body of `length` bytes that follows the first `header` bytes of a command.
    pub(super) fn open(
        &mut self,
        mode: Mode,
        command: &[u8],
        header: usize,
        length: usize,
    ) -> Outcome<Vec<u8>> {
        Status::WrongLength.unless(command.len() == header + self.sent_length(mode, length))?;
        let (header, sent) = command.split_at(header);
        match &mut self.state.session {
            Some(session) => session.open(mode, header, sent, length),
            None => Ok(sent.to_vec()),
        }
    }
}

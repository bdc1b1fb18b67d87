//! From a command's parts to its reply: the one path that every command takes.

use std::borrow::Borrow;
use std::time::Duration;

use zeroize::Zeroize;

use super::SpringProx;
use super::commands::{MAX_COMMAND, changes_card, code, describe, resend_of};
use crate::card::Data;
use crate::framing::{Frame, Framing, bus};
use crate::link::springprox::{Effort, Request};
use crate::{Error, Resend, Result, Status};

/// A command's data, in pieces.
pub(super) type Parts<'a> = &'a [&'a [u8]];

impl SpringProx {
    /// Sends any command and returns its reply's data. A refusal carries the data that came
    /// with it. No stored state changes, whatever the command does.
    pub fn command(&mut self, code: u8, data: &[u8]) -> Result<Data> {
        direct(self.exchange(code, &[data])?)
    }

    /// Sends `length` bytes, and checks that they come back.
    pub fn echo(&mut self, length: usize) -> Result<()> {
        check_length(length, MAX_COMMAND)?;
        let pattern: Data = (1..=length).map(|i| (length ^ i) as u8).collect();
        let reply = self.ask_sized(code::ECHO, &[&pattern], length)?;
        if reply == pattern { Ok(()) } else { Err(Error::ReplyInvalid(reply.len())) }
    }

    /// The reply, whatever its status.
    pub(super) fn exchange(&mut self, code: u8, parts: Parts) -> Result<&Frame> {
        // Reconnecting would power a coupler that the program has switched off.
        if self.deactivated || resend_of(code, parts) == Resend::Never {
            return self.exchange_with(Effort::Full(Duration::ZERO), code, parts);
        }
        self.admit(parts)?;
        self.transact_and_repair(code, parts)
    }

    pub(super) fn exchange_with(
        &mut self,
        effort: Effort,
        code: u8,
        parts: Parts,
    ) -> Result<&Frame> {
        self.admit(parts)?;
        self.transact(effort, code, parts)
    }

    fn admit(&mut self, parts: Parts) -> Result<()> {
        check_length(parts.iter().map(|part| part.len()).sum(), MAX_COMMAND)?;
        self.get_ready()
    }

    /// One exchange on the link as it stands.
    pub(super) fn transact(&mut self, effort: Effort, code: u8, parts: Parts) -> Result<&Frame> {
        let mut data = Data::new();
        for part in parts {
            data.extend(part.iter().copied());
        }
        if self.link.peer.framing == Framing::Bus && data.len() > bus::MAX_COMMAND {
            return Err(Error::declined(
                Status::LINK_LENGTH,
                "a command on a bus holds 1032 bytes at most",
            ));
        }
        let info = describe(code, &data);
        let outcome = self.link.exchange(&Request {
            code,
            data: &data,
            resend: info.resend,
            secret: info.secret.clone(),
            reply_secret: info.reply_secret,
            effort,
        });
        data[info.secret].zeroize();
        if outcome.is_err() {
            self.mode.forget();
        }
        outcome.map(|()| self.link.reply())
    }

    /// The data of a successful reply.
    pub(super) fn ask(&mut self, code: u8, parts: Parts) -> Result<Data> {
        self.ask_in_place(code, parts).cloned()
    }

    /// [`Self::ask`], without the copy.
    pub(super) fn ask_in_place(&mut self, code: u8, parts: Parts) -> Result<&Data> {
        accepted(self.exchange(code, parts)?).map_err(|error| refusal_of(code, parts, error))
    }

    /// [`Self::ask`], for the calls that hand a reply's data over whatever its status.
    pub(super) fn ask_direct(&mut self, code: u8, parts: Parts) -> Result<Data> {
        direct(self.exchange(code, parts)?).map_err(|error| refusal_of(code, parts, error))
    }

    /// A command whose reply's data means nothing.
    pub(super) fn run(&mut self, code: u8, parts: Parts) -> Result<()> {
        self.ask_in_place(code, parts).map(drop)
    }

    /// A command whose reply has `length` bytes.
    pub(super) fn ask_sized(&mut self, code: u8, parts: Parts, length: usize) -> Result<Data> {
        let reply = at_most(self.ask(code, parts)?, length)?;
        if reply.len() == length { Ok(reply) } else { Err(Error::ReplyInvalid(reply.len())) }
    }

    /// A command whose reply has `N` bytes.
    pub(super) fn ask_array<const N: usize>(&mut self, code: u8, parts: Parts) -> Result<[u8; N]> {
        leading(&self.ask_sized(code, parts, N)?)
    }

    /// Refuses an operation that the firmware lacks. If none was ever seen, the closed port is the fault.
    pub(super) fn require(&self, available: bool, operation: &'static str) -> Result<()> {
        match (available, self.channel.is_some()) {
            (true, _) => Ok(()),
            (false, true) => Err(crate::driver::Driver::lacks(self, operation)),
            (false, false) => Err(Error::NotOpen),
        }
    }

    /// [`Self::require`], where the vendor's library says `MI_UNKNOWN_FUNCTION`.
    pub(super) fn require_known(&self, available: bool, operation: &'static str) -> Result<()> {
        self.require(available, operation).map_err(|error| match error {
            Error::NotOpen => error,
            _ => Error::declined(Status::UNKNOWN_FUNCTION, error.to_string()),
        })
    }
}

fn refusal_of(code: u8, parts: Parts, error: Error) -> Error {
    if changes_card(code, parts) { error.after_change() } else { error }
}

pub(super) fn accepted(reply: &Frame) -> Result<&Data> {
    match Status::from_wire(reply.code) {
        Status::OK => Ok(&reply.data),
        status => Err(status.into()),
    }
}

pub(super) fn direct(reply: &Frame) -> Result<Data> {
    match Status::from_wire(reply.code) {
        Status::OK => Ok(reply.data.clone()),
        status => Err(Error::Refused { status, data: Some(reply.data.to_vec()) }),
    }
}

pub(super) fn check_length(length: usize, limit: usize) -> Result<()> {
    if length > limit { Err(Error::CommandTooLong { length, limit }) } else { Ok(()) }
}

pub(super) fn at_most<D: Borrow<Data>>(reply: D, limit: usize) -> Result<D> {
    let length = reply.borrow().len();
    if length > limit { Err(Error::ReplyTooLong { length, limit }) } else { Ok(reply) }
}

/// The first `N` bytes of a reply.
pub(super) fn leading<const N: usize>(reply: &[u8]) -> Result<[u8; N]> {
    reply.first_chunk().copied().ok_or(Error::ReplyInvalid(reply.len()))
}

/// The bytes of an argument that may be left out.
pub(super) fn optional<const N: usize>(bytes: &Option<[u8; N]>) -> &[u8] {
    bytes.as_ref().map_or(&[], |bytes| bytes)
}

/// Treats one status of the coupler's as success.
pub(super) fn tolerate(status: Status, result: Result<()>) -> Result<()> {
    result.or_else(|error| if error.refusal() == Some(status) { Ok(()) } else { Err(error) })
}

//! Exchanges with a SpringProx coupler, in any of its framings.

mod exchange;
mod later;
mod line;
mod shared;
mod talk;
mod tokens;

use std::ops::Range;
use std::time::{Duration, Instant};

pub(crate) use later::Later;
pub(crate) use shared::LineHandle;

use self::exchange::Exchange;
use self::talk::Talk;
use super::{Counters, Resend};
use crate::framing::{Frame, Framing, bus};
use crate::port::Port;
use crate::settings::Settings;
use crate::{Error, LinkFault, Result, Ticket};

/// One command, and what the link must know about it.
pub(crate) struct Request<'a> {
    pub code: u8,
    pub data: &'a [u8],
    pub resend: Resend,
    /// The bytes of the command, and of its reply, to keep out of the trace.
    pub secret: Range<usize>,
    pub reply_secret: Range<usize>,
    pub effort: Effort,
}

/// How hard to try for a reply.
#[derive(Clone, Copy)]
pub(crate) enum Effort {
    /// Use every recovery, and allow the card this much time on top of the coupler's own.
    Full(Duration),
    /// Give up after this much silence, and do not use Repeat.
    Brief(Duration),
}

/// How this instance and its coupler speak on the line.
#[derive(Clone, Copy)]
pub(crate) struct Peer {
    pub framing: Framing,
    pub speed: u32,
    pub address: u8,
    /// Whether the coupler can send its last reply again.
    pub repeats: bool,
    /// The text by which a restart shows.
    pub banner: Option<[u8; 4]>,
}

/// One instance's end of a line. The line comes and goes; the rest outlives a close.
pub(crate) struct Link {
    line: Option<LineHandle>,
    pub peer: Peer,
    pub counters: Counters,
    /// Whether the coupler must be found again before it is given another command.
    pub lost: bool,
    /// While set, a cancel also ends an exchange with a coupler that is slow to answer.
    pub ticket: Option<Ticket>,
    next_seq: u8,
    reply_timeout: Duration,
    exchange_limit: Duration,
}

impl Default for Link {
    fn default() -> Self {
        Self {
            line: None,
            peer: Peer {
                framing: Framing::Fast,
                speed: 38400,
                address: bus::BROADCAST,
                repeats: false,
                banner: None,
            },
            counters: Counters::default(),
            lost: false,
            ticket: None,
            next_seq: 0,
            reply_timeout: Duration::ZERO,
            exchange_limit: Duration::ZERO,
        }
    }
}

impl Link {
    pub fn attach(&mut self, line: LineHandle, settings: &Settings) {
        line.with(|line| line.adopt(self.next_seq, settings.wiring.rs485));
        self.line = Some(line);
        self.lost = false;
        self.reply_timeout = settings.reply_timeout;
        self.exchange_limit = settings.exchange_limit;
    }

    pub fn detach(&mut self) {
        self.line = None;
    }

    pub fn is_open(&self) -> bool {
        self.line.is_some()
    }

    /// Whether other instances use the line too.
    pub fn is_shared(&self) -> bool {
        self.line.as_ref().is_some_and(LineHandle::is_shared)
    }

    /// Lends the port.
    pub fn with_port<T>(&self, work: impl FnOnce(&mut dyn Port) -> T) -> Result<T> {
        Ok(self.line()?.with(|line| work(line.port())))
    }

    pub fn now(&self) -> Instant {
        self.with_port(|port| port.now()).unwrap_or_else(|_| Instant::now())
    }

    /// Sends a command and returns its reply, whatever the status.
    pub fn exchange(&mut self, request: &Request) -> Result<Frame> {
        let (reply_timeout, limit) = (self.reply_timeout, self.exchange_limit);
        let mut next_seq = self.next_seq;
        let ticket = self.ticket.clone();
        let reply = self.talk(|talk| {
            talk.give_up_on(ticket);
            let exchange = Exchange::new(talk, request, reply_timeout, limit);
            next_seq = exchange.seq().wrapping_add(1);
            exchange.run()
        });
        self.next_seq = next_seq;
        reply
    }

    /// Whether `reply` bears the number of the last command, as far as the framing has numbers.
    pub fn is_for_last_command(&self, reply: &Frame) -> bool {
        self.peer.framing == Framing::Ascii || reply.seq == self.last_seq()
    }

    fn last_seq(&self) -> u8 {
        self.next_seq.wrapping_sub(1)
    }

    /// Sends nothing, and takes the next reply, whatever its number.
    pub fn later_reply(
        &mut self,
        until: Option<Instant>,
        ticket: Option<&Ticket>,
    ) -> Result<Later> {
        let (line, seq) = (self.line()?.watcher(), self.last_seq());
        self.talk(|talk| later::listen(talk, seq, until, ticket, || line.is_shared()))
    }

    /// Asks for the last command's latest reply again, for [`Link::later_reply`] to take. Returns
    /// whether the coupler could be asked.
    pub fn ask_to_repeat(&mut self) -> Result<bool> {
        let seq = self.last_seq();
        // An OSI coupler would need a handshake, and the other framings have no Repeat.
        if !(self.peer.repeats && matches!(self.peer.framing, Framing::Fast | Framing::Bus)) {
            return Ok(false);
        }
        self.counters.retries += 1;
        self.talk(|talk| {
            talk.line.leftovers = true;
            talk.send(seq, talk::REPEAT, &[], 0..0).map(|_| true)
        })
    }

    /// Collects what a coupler says as it starts, until `enough` bytes or `limit` has passed.
    pub fn read_banner(&mut self, enough: usize, limit: Duration) -> Result<Vec<u8>> {
        self.talk(|talk| Ok(talk.line.read_text(enough, limit)?))
    }

    /// Lets time pass without holding a shared line, until `until` or a cancel.
    pub fn rest(&self, until: Instant, ticket: &Ticket) -> Result<()> {
        self.line()?.rest(until, ticket);
        Ok(())
    }

    fn line(&self) -> Result<&LineHandle> {
        self.line.as_ref().ok_or(Error::NotOpen)
    }

    fn talk<T>(&mut self, work: impl FnOnce(&mut Talk) -> Result<T>) -> Result<T> {
        let line = self.line.as_ref().ok_or(Error::NotOpen)?;
        let (result, lost) = line.with(|line| {
            let mut talk = Talk::new(line, self.peer, &mut self.counters);
            let result = talk.set_speed().and_then(|()| work(&mut talk));
            (result, talk.out_of_step)
        });
        // A reply that was too long has at least come, and has been skipped.
        let failed = result.as_ref().is_err_and(|error| !is_too_long(error));
        self.lost |= lost || failed;
        result
    }
}

fn is_too_long(error: &Error) -> bool {
    match error {
        Error::OutcomeUnknown(cause) => is_too_long(cause),
        _ => matches!(error, Error::Link(LinkFault::TooLong)),
    }
}

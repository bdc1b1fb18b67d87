//! Exchanges with a SpringProx coupler, in any of its framings.

mod exchange;
mod later;
mod limits;
mod line;
mod pace;
mod restart;
mod roll;
mod shared;
mod talk;
mod tokens;

use std::ops::Range;
use std::time::{Duration, Instant};

pub(crate) use later::Later;
pub(crate) use roll::Presence;
pub(crate) use shared::LineHandle;

use self::exchange::Exchange;
use self::line::Line;
use self::talk::Talk;
use super::{Counters, Resend};
use crate::card::MAX_DATA;
use crate::framing::{Frame, Framing, bus};
use crate::port::Port;
use crate::settings::Settings;
use crate::{Error, LinkFault, Result, Ticket};

/// A line that was heard this recently is taken to work.
const LIVELY: Duration = Duration::from_secs(2);
const GIVING_WAY: Duration = Duration::from_millis(50);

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
    /// The same for a harmless command that will be sent again after a reconnection: give up
    /// sooner, and at the signs of a restart.
    BeforeReconnecting,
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
    /// Whether garbage or a failing port suggests that it is back at its first speed.
    pub suspects_restart: bool,
    /// While set, a cancel also ends an exchange with a coupler that is slow to answer.
    pub ticket: Option<Ticket>,
    /// The last frame that was heard. It is lent rather than moved, for its size.
    frame: Frame,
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
            suspects_restart: false,
            ticket: None,
            frame: Frame::empty(),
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
        (self.lost, self.suspects_restart) = (false, false);
        self.reply_timeout = settings.reply_timeout;
        self.exchange_limit = settings.exchange_limit;
    }

    pub fn detach(&mut self) {
        self.line = None;
        // A sector trailer that was read may hold a key.
        self.frame.data = [0; MAX_DATA].into();
    }

    pub fn is_open(&self) -> bool {
        self.line.is_some()
    }

    /// Whether other instances use the line too.
    pub fn is_shared(&self) -> bool {
        self.line.as_ref().is_some_and(LineHandle::is_shared)
    }

    /// Whether couplers at other addresses have answered on the line, to any instance.
    pub fn has_others(&self) -> bool {
        let address = self.peer.address;
        self.line.as_ref().is_some_and(|line| line.with(|line| line.roll.has_others(address)))
    }

    /// Whether the port has just shown that it works, by bringing another coupler's reply.
    pub fn serves_others(&self) -> bool {
        let is_lively = |line: &mut Line| line.now() < line.heard_at + LIVELY;
        self.has_others() && self.line.as_ref().is_some_and(|line| line.with(is_lively))
    }

    /// What is known of the coupler at this bus address. A thread that asks in a loop about an
    /// absent one would take turns with those that work on the line, so it first gives way to them.
    pub fn presence(&self) -> Result<Presence> {
        let line = self.line()?;
        let presence = line.with(|line| line.roll.presence(self.peer.address, line.now()));
        if presence == Presence::Absent && line.is_busy() {
            super::sleep(Instant::now() + GIVING_WAY, self.ticket.as_ref());
        }
        Ok(presence)
    }

    /// Has the address left alone for a while, by every instance.
    pub fn note_absence(&self) -> Result<()> {
        self.line()?.with(|line| line.roll.missed(self.peer.address, line.now()));
        Ok(())
    }

    /// Marks the link as lost if, since the last exchange, the port has failed or the coupler has
    /// given signs of a restart.
    pub fn look_for_restart(&mut self) {
        let peer = self.peer;
        if self.talk(|talk| Ok(restart::shows_between_exchanges(talk.line, peer)?)).unwrap_or(true)
        {
            self.suspect_restart();
        }
    }

    pub fn suspect_restart(&mut self) {
        (self.lost, self.suspects_restart) = (true, true);
    }

    /// Lends the port.
    pub fn with_port<T>(&self, work: impl FnOnce(&mut dyn Port) -> T) -> Result<T> {
        Ok(self.line()?.with(|line| work(line.port())))
    }

    pub fn now(&self) -> Instant {
        self.with_port(|port| port.now()).unwrap_or_else(|_| Instant::now())
    }

    /// Sends a command. Success means that [`Link::reply`] has its reply, whatever the status.
    pub fn exchange(&mut self, request: &Request) -> Result<()> {
        let (reply_timeout, limit) = (self.reply_timeout, self.exchange_limit);
        let mut next_seq = self.next_seq;
        let ticket = self.ticket.clone();
        let outcome = self.talk(|talk| {
            talk.give_up_on(ticket);
            let exchange = Exchange::new(talk, request, reply_timeout, limit);
            next_seq = exchange.seq().wrapping_add(1);
            exchange.run()
        });
        self.next_seq = next_seq;
        outcome
    }

    /// The reply of an exchange that has just succeeded.
    pub fn reply(&self) -> &Frame {
        &self.frame
    }

    /// Puts back a reply that later exchanges have replaced.
    pub fn restore_reply(&mut self, reply: Frame) -> &Frame {
        self.frame = reply;
        &self.frame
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
    pub fn ask_to_repeat(&mut self) -> bool {
        let seq = self.last_seq();
        // An OSI coupler would need a handshake, and the other framings have no Repeat.
        if !(self.peer.repeats && matches!(self.peer.framing, Framing::Fast | Framing::Bus)) {
            return false;
        }
        self.counters.retries += 1;
        let sent = self.talk(|talk| {
            talk.line.leftovers = true;
            talk.send(seq, talk::REPEAT, &[], 0..0)
        });
        sent.is_ok()
    }

    /// Collects what a coupler says as it starts, until `enough` bytes or `limit` has passed.
    pub fn read_banner(&mut self, enough: usize, limit: Duration) -> Result<Vec<u8>> {
        self.talk(|talk| Ok(talk.line.read_text(enough, limit)?))
    }

    /// Lets time pass without holding a shared line, until `until` or a cancel.
    pub fn rest(&self, until: Instant, ticket: Option<&Ticket>) -> Result<()> {
        self.line()?.rest(until, ticket);
        Ok(())
    }

    fn line(&self) -> Result<&LineHandle> {
        let Some(line) = &self.line else { return Err(Error::NotOpen) };
        Ok(line)
    }

    fn talk<T>(&mut self, work: impl FnOnce(&mut Talk) -> Result<T>) -> Result<T> {
        let Some(line) = &self.line else { return Err(Error::NotOpen) };
        let (result, lost, restarted) = line.with(|line| {
            let mut talk = Talk::new(line, self.peer, &mut self.counters, &mut self.frame);
            let result = talk.set_speed().and_then(|()| work(&mut talk));
            (result, talk.out_of_step, talk.suspects_restart)
        });
        // A reply that was too long has at least come, and has been skipped.
        let failed = result.as_ref().is_err_and(|error| !is_too_long(error));
        self.lost |= lost || failed;
        self.suspects_restart |= restarted || matches!(result, Err(Error::Port(_)));
        result
    }
}

fn is_too_long(error: &Error) -> bool {
    match error {
        Error::OutcomeUnknown(cause) => is_too_long(cause),
        _ => matches!(error, Error::Link(LinkFault::TooLong)),
    }
}

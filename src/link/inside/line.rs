//! The port, byte by byte: one conversation at a time, with its deadlines and its trace.

use std::ops::Range;
use std::time::{Duration, Instant};

use crate::framing::t0::{self, Command, Conversation, Reply, Step, ins};
use crate::port::{Port, PortResult, is_parity_error};
use crate::trace::{self, Direction, Topic};
use crate::{Error, Family, LinkFault, Result, Ticket};

/// A line that has been silent this long has nothing more on its way, even through a USB adapter.
pub(super) const QUIET: Duration = Duration::from_millis(40);
/// How long a line may take to fall silent.
const BABBLE_LIMIT: Duration = Duration::from_millis(500);
/// How long after a cancel an exchange may still finish, which keeps a healthy line in step.
const CANCEL_GRACE: Duration = Duration::from_millis(100);

/// How long a conversation may take.
#[derive(Clone, Copy)]
pub(super) struct Patience {
    /// For each of the coupler's bytes.
    pub byte: Duration,
    /// For all of them, however many wait bytes come.
    pub total: Duration,
}

pub(super) struct Line {
    pub port: Box<dyn Port>,
    buffer: [u8; 64],
    unread: Range<usize>,
    /// What is unread stands for a character that arrived damaged.
    damaged: bool,
    ticket: Option<Ticket>,
    /// From this moment on, all listening ends in [`Error::Cancelled`].
    give_up: Option<Instant>,
}

impl Line {
    pub fn new(port: Box<dyn Port>) -> Self {
        Self { port, buffer: [0; 64], unread: 0..0, damaged: false, ticket: None, give_up: None }
    }

    /// Has a cancel of `ticket` end whatever the line is doing; or, with `None`, no longer.
    pub fn watch(&mut self, ticket: Option<&Ticket>) {
        if let Some(ticket) = ticket {
            ticket.wake_on_cancel(self.port.waker());
        }
        self.ticket = ticket.cloned();
        self.give_up = None;
    }

    pub fn is_cancelled(&self) -> bool {
        self.ticket.as_ref().is_some_and(Ticket::is_cancelled)
    }

    pub fn give_up_after(&mut self, limit: Duration) {
        self.give_up.get_or_insert(self.port.now() + limit);
    }

    pub fn send(&mut self, head: &[u8], data: &[u8], secret: Range<usize>) -> Result<()> {
        trace::frame(Family::Inside, Direction::Sent, head, data, secret);
        for bytes in [head, data].into_iter().filter(|bytes| !bytes.is_empty()) {
            self.port.write(bytes)?;
        }
        Ok(())
    }

    fn fill(&mut self, until: Instant) -> PortResult<()> {
        let read = self.port.read(&mut self.buffer, Some(until));
        self.damaged = read.as_ref().is_err_and(is_parity_error);
        if self.damaged {
            (self.buffer[0], self.unread) = (0, 0..1);
        } else {
            self.unread = 0..read?;
        }
        Ok(())
    }

    /// The next byte, if one comes by `deadline`. It stays unread.
    fn peek(&mut self, deadline: Instant) -> Result<Option<u8>> {
        while self.unread.is_empty() {
            if self.is_cancelled() {
                self.give_up_after(CANCEL_GRACE);
            }
            let until = self.give_up.map_or(deadline, |end| end.min(deadline));
            self.fill(until)?;
            let now = self.port.now();
            if self.give_up.is_some_and(|end| now >= end) {
                return Err(Error::Cancelled);
            }
            if self.unread.is_empty() && now >= deadline {
                return Ok(None);
            }
        }
        Ok(Some(self.buffer[self.unread.start]))
    }

    /// Whether a byte is there, or comes within `time`.
    pub fn hears_within(&mut self, time: Duration) -> Result<bool> {
        Ok(self.peek(self.port.now() + time)?.is_some())
    }

    /// Drops what comes, until nothing has for [`QUIET`].
    pub fn settle(&mut self) -> Result<()> {
        let limit = self.port.now() + BABBLE_LIMIT;
        let mut dropped = 0;
        while self.hears_within(QUIET)? {
            dropped += std::mem::take(&mut self.unread).len();
            if self.port.now() >= limit {
                return Err(LinkFault::Protocol.into());
            }
        }
        if dropped > 0 {
            // They may be part of a secret, so only their number is shown.
            trace::event(Topic::Link, format_args!("inside: dropped {dropped} bytes"));
        }
        Ok(())
    }

    /// Lets time pass until `until` or a cancel. Bytes that come meanwhile stay unread.
    pub fn rest(&mut self, until: Instant) {
        while !self.is_cancelled() && self.port.now() < until {
            if !self.unread.is_empty() || self.fill(until).is_err() {
                // The port cannot be blocked on; the next exchange deals with the reason.
                let left = until.saturating_duration_since(self.port.now());
                self.port.pause(left.min(CANCEL_GRACE));
            }
        }
    }

    /// Skips wait bytes until the reply begins. Returns whether it has by `deadline`.
    pub fn await_reply(&mut self, deadline: Instant) -> Result<bool> {
        while self.port.now() < deadline {
            match self.peek(deadline)? {
                Some(t0::WAIT) => self.unread.start += 1,
                byte => return Ok(byte.is_some()),
            }
        }
        Ok(false)
    }

    /// Runs one command. The bytes of its data in `secret` stay out of the trace.
    pub fn converse(
        &mut self,
        command: Command,
        secret: Range<usize>,
        patience: Patience,
    ) -> Result<Reply> {
        self.send(&command.header, &[], 0..0)?;
        self.follow(command, secret, patience)
    }

    /// [`Line::converse`], once the header has left.
    pub fn follow(
        &mut self,
        command: Command,
        secret: Range<usize>,
        patience: Patience,
    ) -> Result<Reply> {
        let mut conversation = Conversation::new(command);
        let limit = self.port.now() + patience.total.max(patience.byte);
        let mut silence = LinkFault::Silence;
        let fault = loop {
            let byte = self.peek(limit.min(self.port.now() + patience.byte))?;
            self.unread.start += usize::from(byte.is_some());
            if byte.is_some() && self.damaged {
                break LinkFault::Checksum;
            }
            match byte.map(|byte| conversation.take(byte)) {
                Some(Ok(Step::Done(reply))) => return Ok(traced(command, reply)),
                Some(Ok(Step::SendData)) => self.send(&[], command.data, secret.clone())?,
                Some(Err(fault)) => break fault,
                None if silence == LinkFault::Silence => break silence,
                _ if self.unread.is_empty() && self.port.now() >= limit => {
                    break LinkFault::Overdue;
                }
                Some(Ok(Step::Listen)) => {}
                None => break silence,
            }
            silence = LinkFault::Interrupted;
        };
        if command.ins() == ins::SET_STATUS && conversation.owes_data() {
            // If only the echo was lost, the coupler stores the next byte, whatever it is.
            self.send(&[], command.data, secret)?;
        }
        Err(fault.into())
    }
}

fn traced(command: Command, reply: Reply) -> Reply {
    // The random number is half of what protects a key on its way to the coupler.
    let hidden = if command.ins() == ins::ASK_RANDOM { reply.data.len() } else { 0 };
    let status = reply.status.bytes();
    trace::frame(Family::Inside, Direction::Received, &status, &reply.data, 0..hidden);
    reply
}

//! The link to an RSS reader, which speaks when it likes and wants an ACK within 300 ms.
//!
//! A `Session` holds the protocol's state and does no I/O. An [`Engine`] moves its bytes, on a
//! thread of its own, or on the caller's where the port skips time.

mod engine;
mod inbox;
mod line;
mod request;
mod session;

use std::time::{Duration, Instant};

use engine::Engine;
pub(crate) use inbox::{Inbox, TAG_CAPACITY};
use request::Request;

use super::{Counters, Resend};
use crate::framing::rss::{ACK_TIMEOUT, MAX_FRAME, Message};
use crate::port::Port;
use crate::{Error, LinkFault, Result, Ticket};

/// Two probes of different types are enough on a sound line.
const MAX_PROBES: usize = 6;

pub(crate) struct Link {
    engine: Engine,
    probe_timeout: Duration,
    /// While set, a cancel also ends a request that the reader is slow to answer.
    pub ticket: Option<Ticket>,
}

impl Link {
    /// Starts to serve `port`. Nothing is sent until the first exchange.
    pub fn start(port: Box<dyn Port>, handshake: bool, probe_timeout: Duration) -> Result<Self> {
        Ok(Self { engine: Engine::start(port, handshake)?, probe_timeout, ticket: None })
    }

    pub fn counters(&self) -> Counters {
        self.engine.session().map(|session| session.counters).unwrap_or_default()
    }

    /// Works on what the reader has sent unasked.
    pub fn inbox<T>(&self, work: impl FnOnce(&mut Inbox) -> T) -> Result<T> {
        Ok(work(&mut self.engine.session()?.inbox))
    }

    /// Sends a request and returns its reply, which may take `timeout` from the ACK on.
    pub fn exchange(
        &mut self,
        message: &Message,
        resend: Resend,
        timeout: Duration,
    ) -> Result<Message> {
        let length = message.line_length();
        if length > MAX_FRAME {
            return Err(Error::CommandTooLong { length, limit: MAX_FRAME });
        }
        self.settle()?;
        self.engine.session()?.counters.exchanges += 1;
        let request = || Request::new(message.clone(), resend, timeout);
        match self.run(request()) {
            Err(error) if resend == Resend::Harmless && is_lost_reply(&error) => {
                self.probe()?;
                self.engine.session()?.counters.retries += 1;
                self.run(request())
            }
            result => result,
        }
    }

    /// Makes the link fit for a request: the port open, and no earlier reply still on its way.
    pub fn settle(&mut self) -> Result<()> {
        self.engine.catch_up()?;
        self.probe()
    }

    /// Waits until `look` finds something in the inbox, or until `deadline`.
    pub fn wait<T>(
        &mut self,
        deadline: Option<Instant>,
        ticket: &Ticket,
        mut look: impl FnMut(&mut Inbox) -> Option<T>,
    ) -> Result<Option<T>> {
        self.engine.catch_up()?;
        ticket.wake_on_cancel(self.engine.waker());
        let found = self.engine.wait(deadline, |session| {
            if ticket.is_cancelled() {
                return Some(Err(Error::Cancelled));
            }
            look(&mut session.inbox).map(Ok).or_else(|| session.port_error.take().map(Err))
        })?;
        found.transpose()
    }

    pub fn now(&self) -> Instant {
        self.engine.now()
    }

    fn probe(&mut self) -> Result<()> {
        for round in 0..MAX_PROBES {
            // The first may bear the token that the reader saw last, and then gets only an ACK.
            let timeout = if round == 0 { ACK_TIMEOUT } else { self.probe_timeout };
            let Some(probe) = self.engine.session()?.probe(timeout) else { return Ok(()) };
            match self.run(probe) {
                Err(error) if round == 0 && is_lost_reply(&error) => {}
                Err(error) if error.is_link_failure() || matches!(error, Error::Cancelled) => {
                    return Err(error);
                }
                _ => {}
            }
        }
        Err(LinkFault::Protocol.into())
    }

    fn run(&mut self, request: Request) -> Result<Message> {
        self.engine.session()?.submit(request);
        self.engine.nudge();
        let ticket = self.ticket.as_ref();
        if let Some(ticket) = ticket {
            ticket.wake_on_cancel(self.engine.waker());
        }
        // The session's own timers end every request.
        let outcome = self.engine.wait(None, |session| {
            if ticket.is_some_and(Ticket::is_cancelled) {
                session.fail(Error::Cancelled);
            }
            session.outcome.take()
        })?;
        outcome.unwrap_or(Err(LinkFault::Silence.into()))
    }
}

/// Whether the reader showed signs of life, and yet no reply came through.
fn is_lost_reply(error: &Error) -> bool {
    matches!(error, Error::Link(LinkFault::Interrupted | LinkFault::Checksum))
}

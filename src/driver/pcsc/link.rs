//! One reader of the service: its card's handle, transactions and exchanges.

use std::time::{Duration, Instant};
use std::{mem, thread};

use super::apdu::Command;
use super::context::{Context, explain};
use super::names::Chosen;
use super::service::{Fault, Outcome, State};
use super::worker::Desk;
use crate::trace::{self, Topic};
use crate::{Counters, Error, Result};

/// How long to try for a card that another program has. Windows itself probes each new one.
const SHARING_PATIENCE: Duration = Duration::from_millis(500);
const SHARING_PAUSE: Duration = Duration::from_millis(20);
/// Against a program that resets the card without end.
const MOST_TRIES: usize = 32;
/// How long other programs are kept from a card with which a session is going on. Windows resets a
/// card whose transaction is idle for 5 s.
const SESSION_PAUSE: Duration = Duration::from_secs(1);

/// What has become of the card since the last transaction, from the least to the most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Since {
    Nothing,
    /// Another program has reset it.
    Reset,
    /// The handle is new, so it may be another card.
    Arrival,
}

pub(super) struct Link {
    pub context: Context,
    pub reader: Chosen,
    has_handle: bool,
    /// What no transaction has reported yet.
    since: Since,
    exchanges: u64,
}

impl Link {
    pub fn open(mut context: Context, name_part: &str) -> Result<Self> {
        let readers = context.readers().map_err(|fault| explain(fault, ""))?;
        let reader = Chosen::among(readers, name_part)?;
        Ok(Self { context, reader, has_handle: false, since: Since::Nothing, exchanges: 0 })
    }

    pub fn counters(&self) -> Counters {
        let reconnections = self.context.count - 1;
        Counters { exchanges: self.exchanges, reconnections, ..Counters::default() }
    }

    /// The reader's state, once it differs from `known` or after `patience`.
    pub fn state(&mut self, known: u32, patience: Duration) -> Result<State> {
        self.find_state(known, patience).map_err(|fault| self.explain(fault))
    }

    /// Shuts other programs out, until [`Link::end`] or [`Link::keep`].
    pub fn begin(&mut self) -> Result<Since> {
        let give_up = Instant::now() + SHARING_PATIENCE;
        for _ in 0..MOST_TRIES {
            let had_handle = self.has_handle && self.context.is_established();
            let begun = if had_handle { Ok(()) } else { self.connect() };
            let fault = match begun.and_then(|()| self.call(Desk::begin)) {
                Ok(()) => return Ok(mem::replace(&mut self.since, Since::Nothing)),
                Err(fault) => fault,
            };
            match fault {
                Fault::NoCard | Fault::NoReader | Fault::NoService if had_handle => {}
                _ if self.context.ticket.as_ref().is_some_and(|wait| wait.is_cancelled()) => {
                    return Err(Error::Cancelled);
                }
                Fault::Shared if Instant::now() < give_up => thread::sleep(SHARING_PAUSE),
                Fault::Reset => {
                    self.since = self.since.max(Since::Reset);
                    // The next round meets a failure of this again.
                    _ = self.call(|desk| desk.service.reconnect(false));
                }
                _ => return Err(self.explain(fault)),
            }
        }
        Err(self.explain(Fault::Shared))
    }

    pub fn end(&mut self) {
        self.tell(Desk::end);
    }

    /// Leaves the transaction open for a moment, for the program's next call.
    pub fn keep(&mut self) {
        self.tell(|desk| desk.kept_until = Some(Instant::now() + SESSION_PAUSE));
    }

    /// Resets the card, within a transaction. Returns whether that stayed unbroken.
    pub fn reset(&mut self) -> Result<bool> {
        trace::event(Topic::Link, format_args!("pcsc: resetting the card"));
        self.end_frames();
        self.call(|desk| desk.service.reconnect(true)).map_err(|fault| self.explain(fault))?;
        // Only pcsc-lite keeps a transaction across a reset.
        if cfg!(target_os = "linux") {
            return Ok(true);
        }
        self.end();
        if self.begin()? == Since::Arrival {
            self.since = Since::Arrival;
            return Err(self.explain(Fault::NoCard));
        }
        Ok(false)
    }

    /// Notes that a session of raw frames is open, and which APDU ends it.
    pub fn end_frames_with(&mut self, farewell: &'static [u8]) {
        self.tell(move |desk| desk.farewell = Some(farewell));
    }

    pub fn is_in_frames(&mut self) -> bool {
        self.call(|desk| Ok(desk.farewell.is_some())) == Ok(true)
    }

    pub fn end_frames(&mut self) {
        self.tell(Desk::end_frames);
    }

    /// Sends `command` once, within a transaction.
    pub fn transmit(&mut self, command: &Command) -> Result<Vec<u8>> {
        let apdu = command.bytes.clone();
        let fault = match self.exchange(command, move |desk| desk.service.transmit(&apdu)) {
            Ok(reply) => return Ok(reply),
            Err(fault) => fault,
        };
        self.drop_handle();
        // Many readers tell a card that left in mid-exchange only as a failure of the exchange.
        let has_left = matches!(fault, Fault::Other(_))
            && self.find_state(0, Duration::ZERO).is_ok_and(|state| !state.has_card());
        let error = self.explain(if has_left { Fault::NoCard } else { fault });
        Err(match fault {
            Fault::Reset => error,
            _ if !command.changes_card => error,
            _ if error.is_link_failure() => error.outcome_unknown(),
            _ => error.unconfirmed(),
        })
    }

    /// Sends the reader an escape command. `None` means that it, or its driver, takes none.
    pub fn escape(&mut self, code: u32, command: &Command) -> Result<Option<Vec<u8>>> {
        self.state(0, Duration::ZERO)?;
        let (reader, bytes) = (self.reader.name.clone(), command.bytes.clone());
        match self.exchange(command, move |desk| desk.service.escape(&reader, code, &bytes)) {
            Ok(reply) => Ok(Some(reply)),
            Err(Fault::Unsupported | Fault::Other(_)) => Ok(None),
            Err(fault) => Err(self.explain(fault)),
        }
    }

    fn exchange(
        &mut self,
        command: &Command,
        send: impl FnOnce(&mut Desk) -> Outcome<Vec<u8>> + Send + 'static,
    ) -> Outcome<Vec<u8>> {
        self.exchanges += 1;
        trace::bytes("pcsc >", &command.bytes, command.shown..usize::MAX);
        let reply = self.call(send)?;
        let hidden = if command.has_secret_reply { reply.len().saturating_sub(2) } else { 0 };
        trace::bytes("pcsc <", &reply, 0..hidden);
        Ok(reply)
    }

    fn connect(&mut self) -> Outcome {
        if !self.find_state(0, Duration::ZERO)?.has_card() {
            return Err(Fault::NoCard);
        }
        let reader = self.reader.name.clone();
        self.call(move |desk| desk.service.connect(&reader))?;
        (self.has_handle, self.since) = (true, Since::Arrival);
        Ok(())
    }

    /// Looks for the reader again if the service has restarted, or the reader was unplugged.
    fn find_state(&mut self, known: u32, patience: Duration) -> Outcome<State> {
        let ask = |link: &mut Self| {
            let reader = link.reader.name.clone();
            link.call(move |desk| {
                let state = desk.service.state(&reader, known, patience)?;
                if state.flags & State::NO_READER == 0 { Ok(state) } else { Err(Fault::NoReader) }
            })
        };
        match ask(self) {
            Err(Fault::NoService | Fault::NoReader) => {}
            outcome => return outcome,
        }
        trace::event(Topic::Connection, format_args!("looking for {} again", self.reader.name));
        let readers = self.context.readers()?;
        if self.reader.follow(readers) { ask(self) } else { Err(Fault::NoReader) }
    }

    fn call<T: Send + 'static>(
        &mut self,
        job: impl FnOnce(&mut Desk) -> Outcome<T> + Send + 'static,
    ) -> Outcome<T> {
        self.has_handle &= self.context.is_established();
        let outcome = self.context.call(job);
        if let Err(fault) = &outcome {
            trace::event(Topic::Link, format_args!("pcsc: {fault:X?}"));
            if !matches!(fault, Fault::Reset | Fault::Shared | Fault::Unsupported) {
                self.drop_handle();
            }
        }
        outcome
    }

    /// A job that means nothing without the handle, and whose failure the next call will meet.
    fn tell(&mut self, job: impl FnOnce(&mut Desk) + Send + 'static) {
        if self.has_handle && self.context.is_established() {
            _ = self.context.call(|desk| {
                job(desk);
                Ok(())
            });
        }
    }

    fn drop_handle(&mut self) {
        self.tell(|desk| {
            desk.end();
            desk.service.disconnect();
        });
        self.has_handle = false;
    }

    fn explain(&self, fault: Fault) -> Error {
        explain(fault, &self.reader.name)
    }
}

//! Polling loops that outlast a call: streams of cards, and power-saving waits that were given up.

use std::time::{Duration, Instant};

use super::super::SpringProx;
use super::super::commands::code;
use super::Polling;
use crate::cancel::Mark;
use crate::card::Card;
use crate::driver::Wait;
use crate::link::springprox::Later;
use crate::{Error, Result, Status, Ticket};

/// A wait that reports every card, again and again while it stays, until its timeout.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CardStream {
    /// What to look for, for how long, and how often while there is no card.
    pub wait: Wait,
    /// The time between two reports of a card that stays, in milliseconds.
    pub present_interval_ms: u16,
}

#[derive(Default)]
pub(in super::super) struct Waiting {
    /// With the moment at which it began, for a cancel that comes between two calls.
    stream: Option<(Polling, Mark)>,
    /// A power-saving wait that was given up, and that the coupler still runs.
    pub(super) deaf: Option<Polling>,
}

impl Waiting {
    pub fn end_stream(&mut self) {
        if let Some((polling, _)) = self.stream.take().filter(|(polling, _)| polling.saves_power())
        {
            self.deaf = Some(polling);
        }
    }

    pub fn has_stream(&self) -> bool {
        self.stream.is_some()
    }

    pub fn is_deaf(&self, now: Instant) -> bool {
        self.deaf.is_some_and(|polling| polling.overdue().is_none_or(|end| now < end))
    }
}

impl SpringProx {
    /// Starts reporting cards, for [`SpringProx::next_card`] to take. Until the stream runs out,
    /// `ticket` is cancelled or [`Coupler::stop_waiting`](crate::Coupler::stop_waiting) is called,
    /// other commands get `MI_POLLING`.
    pub fn start_stream(&mut self, stream: &CardStream, ticket: &Ticket) -> Result<()> {
        let interval_ms = stream.wait.interval_ms.or(Some(Wait::DEFAULT_INTERVAL_MS));
        let wait = Wait { interval_ms, ..stream.wait };
        let mut polling = self.prepare(&wait, Some(stream.present_interval_ms))?;
        self.start(&mut polling, &wait)?;
        self.waiting.stream = Some((polling, ticket.mark()));
        Ok(())
    }

    /// The stream's next card. `MI_NOTAGERR` if none comes within `patience`, and the stream goes
    /// on; after any other error it has ended, as it has with `MI_QUIT`.
    pub fn next_card(&mut self, patience: Option<Duration>, ticket: &Ticket) -> Result<Card> {
        self.end_cancelled_stream();
        let Some((mut polling, began)) = self.waiting.stream.take() else {
            return Err(Error::declined(Status::QUIT, "no stream of cards is running"));
        };
        let (wait, until) = (polling.wait, patience.map(|patience| self.link.now() + patience));
        let result = self
            .cancellably(&wait, ticket, |coupler| coupler.await_card(&mut polling, until, ticket));
        if result.as_ref().err().is_none_or(|error| error.refusal() == Some(Status::NO_CARD)) {
            self.waiting.stream = Some((polling, began));
        }
        result
    }

    fn end_cancelled_stream(&mut self) {
        if let Some((polling, _)) = self.waiting.stream.take_if(|(_, began)| began.is_cancelled()) {
            self.abandon(&polling);
        }
    }

    pub(in super::super) fn end_polling(&mut self) -> Result<()> {
        self.waiting.end_stream();
        self.run(code::FIND_INFO, &[])
    }

    /// Fails while the coupler runs a power-saving wait that was given up.
    pub(in super::super) fn check_listening(&mut self) -> Result<()> {
        self.end_cancelled_stream();
        if self.waiting.stream.as_ref().is_some_and(|(polling, _)| polling.saves_power()) {
            return Err(Error::NotListening);
        }
        while let Some(polling) = self.waiting.deaf {
            let now = self.link.now();
            match self.link.later_reply(Some(now), None) {
                Ok(Later::Nothing) if self.waiting.is_deaf(now) => return Err(Error::NotListening),
                Ok(Later::Reply(reply)) => {
                    // A stream goes on after a card, and a single wait does not.
                    if polling.present_interval_ms.is_none()
                        || Status::from_wire(reply.code) != Status::OK
                    {
                        self.waiting.deaf = None;
                    }
                }
                _ => {
                    self.waiting.deaf = None;
                    self.link.suspect_restart();
                }
            }
        }
        Ok(())
    }
}

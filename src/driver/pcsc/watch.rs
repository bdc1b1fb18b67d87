//! Waiting for a card, on the service's word that something has changed.

use std::time::{Duration, Instant};

use super::Pcsc;
use super::worker::SLICE;
use crate::card::{Card, Protocols, Wake};
use crate::driver::{Polled, Wait};
use crate::link::sleep;
use crate::{Error, PortError, Result, Status, Ticket};

/// How long a service that has just been started may take to see a card that is already there.
const SETTLING: Duration = Duration::from_millis(250);

impl Pcsc {
    pub(super) fn let_service_settle(&mut self) -> Result<()> {
        if self.present.is_some() || self.link.context.made_at.elapsed() >= SETTLING {
            return Ok(());
        }
        let state = self.link.state(0, Duration::ZERO)?;
        if !state.has_card() {
            let left = SETTLING.saturating_sub(self.link.context.made_at.elapsed());
            self.link.state(state.flags, left)?;
        }
        Ok(())
    }
}

pub(super) fn wait(reader: &mut Pcsc, wait: &Wait, ticket: &Ticket) -> Result<Card> {
    reader.link.context.ticket = Some(ticket.clone());
    let outcome = wait.poll(&mut Watch { reader, flags: None }, Instant::now(), ticket);
    reader.link.context.ticket = None;
    outcome
}

struct Watch<'a> {
    reader: &'a mut Pcsc,
    /// The reader's state before the last look.
    flags: Option<u32>,
}

impl Polled for Watch<'_> {
    fn now(&self) -> Instant {
        Instant::now()
    }

    fn look(&mut self, wanted: Protocols) -> Result<Card> {
        self.flags = Some(self.reader.link.state(0, Duration::ZERO)?.flags);
        match self.reader.search(wanted, Wake::Any) {
            // The other program may be done by the next look.
            Err(Error::Port(PortError::Busy(_))) => Err(Status::NO_CARD.into()),
            outcome => Ok(outcome?.card),
        }
    }

    fn rest(&mut self, until: Instant, ticket: &Ticket) -> Result<()> {
        let Some(known) = self.flags else {
            sleep(until, Some(ticket));
            return Ok(());
        };
        while let Some(left) = until.checked_duration_since(Instant::now()) {
            let slice = left.clamp(Duration::from_millis(1), SLICE);
            if ticket.is_cancelled() || self.reader.link.state(known, slice)?.flags != known {
                break;
            }
        }
        Ok(())
    }

    fn pause(&mut self, duration: Duration, ticket: &Ticket) {
        sleep(Instant::now() + duration, Some(ticket));
    }
}

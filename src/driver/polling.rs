//! Waiting for a card in real time, for a driver that has no port to keep its clock.

use std::time::Instant;

use super::wait::{Polled, Wait};
use crate::card::{Card, Protocols};
use crate::link::sleep;
use crate::{Result, Ticket};

/// Carries out `wait` by calling `look` at its interval.
pub(super) fn wait_by_looking(
    wait: &Wait,
    ticket: &Ticket,
    look: impl FnMut(Protocols) -> Result<Card>,
) -> Result<Card> {
    wait.poll(&mut RealTime(look), Instant::now(), ticket)
}

struct RealTime<F>(F);

impl<F: FnMut(Protocols) -> Result<Card>> Polled for RealTime<F> {
    fn now(&self) -> Instant {
        Instant::now()
    }

    fn look(&mut self, wanted: Protocols) -> Result<Card> {
        self.0(wanted)
    }

    fn rest(&mut self, until: Instant, ticket: &Ticket) -> Result<()> {
        sleep(until, Some(ticket));
        Ok(())
    }
}

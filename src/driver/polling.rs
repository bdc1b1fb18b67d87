//! Waiting for a card in real time, for a driver that has no port to keep its clock.

use std::sync::Arc;
use std::time::Instant;

use super::wait::{Polled, Wait};
use crate::card::{Card, Protocols};
use crate::host::Bell;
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
        let alarm = Arc::new(Bell::new());
        ticket.wake_on_cancel(Arc::clone(&alarm).into());
        alarm.wait_until(Some(until), || ticket.is_cancelled());
        Ok(())
    }
}

//! Waiting for a card in real time, for a driver that has no port to keep its clock.

use std::sync::Arc;
use std::task::Wake;
use std::time::Instant;

use parking_lot::{Condvar, Mutex};

use super::wait::{Polled, Wait};
use crate::card::{Card, Protocols};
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
        let alarm = Arc::new(Alarm::default());
        ticket.wake_on_cancel(Arc::clone(&alarm).into());
        let mut asleep = alarm.lock.lock();
        alarm.rung.wait_while_until(&mut asleep, |()| !ticket.is_cancelled(), until);
        Ok(())
    }
}

#[derive(Default)]
struct Alarm {
    lock: Mutex<()>,
    rung: Condvar,
}

impl Wake for Alarm {
    fn wake(self: Arc<Self>) {
        // The lock keeps the ring from falling between the sleeper's check and its sleep.
        drop(self.lock.lock());
        self.rung.notify_all();
    }
}

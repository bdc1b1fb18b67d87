//! One coupler, shared between the threads of a C program.

use std::ops::{Deref, DerefMut};
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::thread;
use std::time::Duration;

use parking_lot::{FairMutex, FairMutexGuard, Mutex};

use crate::settings::Compat;
use crate::{Canceller, Coupler, Error, Result, Status, Ticket};
#[cfg(feature = "emulator")]
use crate::{EmulatorSlot, emulator::Emulator};

/// How long a call queues behind a wait for a card, which may never end.
const PATIENCE: Duration = Duration::from_secs(3);
/// How often a cancel is repeated, for waits that began after the last one.
const CANCEL_PERIOD: Duration = Duration::from_millis(20);

/// What a `SPROX_INSTANCE` stands for.
pub struct Instance {
    canceller: Canceller,
    // Fair, so that a thread which polls in a tight loop cannot shut the others out.
    coupler: FairMutex<Coupler>,
    /// The threads in [`Instance::lock_cancelling`], to which all others give way.
    cancelling: AtomicUsize,
    /// The coupler's setting as of the last unlock, for calls that fail without the lock.
    compat: Mutex<Compat>,
    #[cfg(feature = "emulator")]
    emulator: EmulatorSlot,
}

/// The coupler, for one thread's use.
pub struct Guard<'a> {
    coupler: FairMutexGuard<'a, Coupler>,
    compat: &'a Mutex<Compat>,
}

impl Default for Instance {
    fn default() -> Self {
        let coupler = Coupler::new();
        Self {
            canceller: coupler.canceller(),
            compat: Mutex::new(coupler.settings().compat),
            #[cfg(feature = "emulator")]
            emulator: coupler.emulator_slot(),
            coupler: FairMutex::new(coupler),
            cancelling: AtomicUsize::new(0),
        }
    }
}

impl Instance {
    /// Queues for the coupler. Behind a wait for a card, gives up after [`PATIENCE`].
    pub fn lock(&self) -> Result<Guard<'_>> {
        self.queue(0)
    }

    /// The same, for a wait. A cancel ends it from now on, even before it has the coupler.
    pub fn lock_for_wait(&self) -> Result<(Guard<'_>, Ticket)> {
        let ticket = self.canceller.ticket();
        Ok((self.queue(1)?, ticket))
    }

    fn queue(&self, own_waits: usize) -> Result<Guard<'_>> {
        loop {
            match self.coupler.try_lock().or_else(|| self.coupler.try_lock_for(PATIENCE)) {
                Some(coupler) if self.cancelling.load(SeqCst) == 0 => {
                    return Ok(self.guard(coupler));
                }
                Some(coupler) => {
                    drop(coupler);
                    thread::yield_now();
                }
                None if self.canceller.waits() > own_waits => {
                    let why = "another thread is waiting for a card on this reader; \
                               cancel that wait with SPROX_FindWaitCancel first";
                    return Err(Error::declined(Status::POLLING, why));
                }
                None => {}
            }
        }
    }

    /// The coupler, if nobody is using it.
    pub fn try_lock(&self) -> Option<Guard<'_>> {
        self.coupler.try_lock().map(|coupler| self.guard(coupler))
    }

    /// Ends every wait, and takes the coupler ahead of the calls that queue for it.
    pub fn lock_cancelling(&self) -> Guard<'_> {
        self.cancelling.fetch_add(1, SeqCst);
        let coupler = loop {
            self.canceller.cancel();
            if let Some(coupler) = self.coupler.try_lock_for(CANCEL_PERIOD) {
                break coupler;
            }
        };
        self.cancelling.fetch_sub(1, SeqCst);
        self.guard(coupler)
    }

    /// Ends waits and hands out tickets, without the lock.
    pub fn canceller(&self) -> &Canceller {
        &self.canceller
    }

    /// The emulator, if the device last opened is one. It takes no lock, so a card can come in mid-wait.
    #[cfg(feature = "emulator")]
    pub fn emulator(&self) -> Option<Emulator> {
        self.emulator.get()
    }

    pub(super) fn compat(&self) -> Compat {
        *self.compat.lock()
    }

    fn guard<'a>(&'a self, coupler: FairMutexGuard<'a, Coupler>) -> Guard<'a> {
        Guard { coupler, compat: &self.compat }
    }
}

impl Deref for Guard<'_> {
    type Target = Coupler;

    fn deref(&self) -> &Coupler {
        &self.coupler
    }
}

impl DerefMut for Guard<'_> {
    fn deref_mut(&mut self) -> &mut Coupler {
        &mut self.coupler
    }
}

impl Drop for Guard<'_> {
    fn drop(&mut self) {
        *self.compat.lock() = self.coupler.settings().compat;
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Barrier;
    use std::sync::atomic::AtomicBool;

    use super::*;

    /// Holds the coupler as a wait for a card does, until it is cancelled.
    fn wait(instance: &Instance, begun: impl FnOnce()) {
        let Ok((_coupler, ticket)) = instance.lock_for_wait() else { return };
        begun();
        while !ticket.is_cancelled() {
            thread::sleep(Duration::from_millis(1));
        }
    }

    #[test]
    fn a_call_behind_a_wait_gives_up_and_says_what_to_do() {
        let (instance, begun) = (Instance::default(), Barrier::new(2));
        let error = thread::scope(|scope| {
            scope.spawn(|| wait(&instance, || _ = begun.wait()));
            begun.wait();
            let error = instance.lock().err();
            instance.canceller().cancel();
            error.unwrap()
        });
        assert_eq!(error.status(), Status::POLLING);
        assert!(error.to_string().contains("SPROX_FindWaitCancel"));
    }

    #[test]
    fn a_wait_behind_a_slow_call_does_not_give_up() {
        let instance = Instance::default();
        let slow_call = instance.lock();
        thread::scope(|scope| {
            let waiter = scope.spawn(|| instance.lock_for_wait().is_ok());
            thread::sleep(PATIENCE + PATIENCE / 4);
            drop(slow_call);
            assert!(waiter.join().unwrap());
        });
    }

    #[test]
    fn cancelling_wins_against_threads_that_always_wait_again() {
        let (instance, done) = (Instance::default(), AtomicBool::new(false));
        let waits = AtomicUsize::new(0);
        thread::scope(|scope| {
            let waiters = [(); 3].map(|()| {
                scope.spawn(|| {
                    while !done.load(SeqCst) {
                        // Longer than the cancel's period, as stopping a real reader may be.
                        wait(&instance, || {
                            waits.fetch_add(1, SeqCst);
                            thread::sleep(2 * CANCEL_PERIOD);
                        });
                    }
                })
            });
            while waits.load(SeqCst) == 0 {
                thread::yield_now();
            }
            drop(instance.lock_cancelling());
            done.store(true, SeqCst);
            while !waiters.iter().all(|waiter| waiter.is_finished()) {
                instance.canceller().cancel();
                thread::yield_now();
            }
        });
        assert!(instance.try_lock().is_some());
    }
}

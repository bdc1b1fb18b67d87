//! One coupler, shared between the threads of a C program.

use std::ops::{Deref, DerefMut};
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};
use std::thread;
use std::time::{Duration, Instant};

use crate::host::call::{self, Entry};
use crate::host::{FairGuard, FairMutex, Mutex};
use crate::settings::Compat;
use crate::{Canceller, Coupler, Error, Result, Status, Ticket};
#[cfg(feature = "emulator")]
use crate::{EmulatorSlot, emulator::Emulator};

/// How long a call queues behind a wait for a card, which may never end.
const PATIENCE: Duration = Duration::from_secs(3);
/// How often a cancel is repeated, for waits that began after the last one.
const CANCEL_PERIOD: Duration = Duration::from_millis(20);

/// A signal handler has left some instance for [`handles::finish_closes`](super::handles).
pub(super) static CLOSES_ARE_DUE: AtomicBool = AtomicBool::new(false);

/// What a `SPROX_INSTANCE` stands for.
pub struct Instance {
    canceller: Canceller,
    coupler: FairMutex<Coupler>,
    /// The threads in [`Instance::lock_cancelling`], to which all others give way.
    cancelling: AtomicUsize,
    /// A signal handler has closed the reader. Whoever has the coupler next, or now, does the work.
    close_is_due: AtomicBool,
    destroyed: AtomicBool,
    /// From when the wait that has the coupler may be paused, if it may at all.
    pub(super) pausable_from: Mutex<Option<Instant>>,
    /// The coupler's setting as of the last unlock, for calls that fail without the lock.
    compat: Mutex<Compat>,
    #[cfg(feature = "emulator")]
    emulator: EmulatorSlot,
}

/// The coupler, for one thread's use.
pub struct Guard<'a> {
    coupler: FairGuard<'a, Coupler>,
    instance: &'a Instance,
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
            close_is_due: AtomicBool::new(false),
            destroyed: AtomicBool::new(false),
            pausable_from: Mutex::new(None),
        }
    }
}

impl Instance {
    /// Queues for the coupler. Behind a wait for a card, gives up after [`PATIENCE`].
    pub fn lock(&self) -> Result<Guard<'_>> {
        self.queue(0, PATIENCE, || ())
    }

    /// The same, for a wait. A cancel ends it from now on, even before it has the coupler.
    pub fn lock_for_wait(&self) -> Result<(Guard<'_>, Ticket)> {
        may_lock()?;
        let ticket = self.canceller.ticket();
        Ok((self.lock_to_resume()?, ticket))
    }

    /// The same, for a wait that has its ticket.
    pub(super) fn lock_to_resume(&self) -> Result<Guard<'_>> {
        self.queue(1, PATIENCE, || ())
    }

    /// The same, for a call that disturbs no card. A wait for one pauses to let it through.
    pub fn lock_pausing(&self) -> Result<Guard<'_>> {
        self.queue(0, CANCEL_PERIOD, || {
            if self.pausable_from.lock().is_some_and(|from| Instant::now() >= from) {
                self.canceller.pause();
            }
        })
    }

    /// Runs `nudge` once a `period` while it queues.
    fn queue(&self, own_waits: usize, period: Duration, nudge: impl Fn()) -> Result<Guard<'_>> {
        let guard = loop {
            if call::entry() != Entry::Ordinary {
                break self.try_lock().ok_or_else(interrupted)?;
            }
            let mut since = None;
            let persist = || {
                nudge();
                let waited = since.get_or_insert_with(Instant::now).elapsed();
                waited < PATIENCE || self.canceller.waits() <= own_waits
            };
            let Some(coupler) = self.coupler.lock_while(period, persist) else {
                let why = "another thread is waiting for a card on this reader; \
                           cancel that wait with SPROX_FindWaitCancel first";
                return Err(Error::declined(Status::POLLING, why));
            };
            if self.cancelling.load(SeqCst) == 0 {
                break self.guard(coupler);
            }
            drop(coupler);
            thread::yield_now();
        };
        call::set_alone(true);
        Ok(guard)
    }

    /// The coupler, if nobody is using it.
    pub fn try_lock(&self) -> Option<Guard<'_>> {
        may_lock().ok()?;
        self.coupler.try_lock().map(|coupler| self.guard(coupler))
    }

    /// Ends every wait, and takes the coupler ahead of the calls that queue for it.
    pub fn lock_cancelling(&self) -> Result<Guard<'_>> {
        if call::entry() != Entry::Ordinary {
            return self.try_lock().ok_or_else(interrupted);
        }
        self.cancelling.fetch_add(1, SeqCst);
        self.canceller.cancel();
        let coupler = self.coupler.lock_while(CANCEL_PERIOD, || {
            self.canceller.cancel();
            true
        });
        self.cancelling.fetch_sub(1, SeqCst);
        coupler.map(|coupler| self.guard(coupler)).ok_or_else(interrupted)
    }

    /// Ends every wait, and closes the reader: from a signal handler, as soon as it is free.
    pub fn close(&self) {
        if call::entry() != Entry::Ordinary {
            self.close_is_due.store(true, SeqCst);
            CLOSES_ARE_DUE.store(true, SeqCst);
            self.canceller.cancel();
        }
        if let Ok(mut coupler) = self.lock_cancelling() {
            coupler.close();
        }
    }

    pub(super) fn finish_close(&self) {
        if self.close_is_due.load(SeqCst) {
            drop(self.try_lock());
        }
    }

    pub(super) fn mark_destroyed(&self) {
        self.destroyed.store(true, SeqCst);
    }

    pub(super) fn is_destroyed(&self) -> bool {
        self.destroyed.load(SeqCst)
    }

    /// Ends waits and hands out tickets, without the lock.
    pub fn canceller(&self) -> &Canceller {
        &self.canceller
    }

    /// The emulator, if the device last opened is one. It takes no lock, so a card can come in mid-wait.
    #[cfg(feature = "emulator")]
    pub fn emulator(&self) -> Result<Option<Emulator>> {
        may_lock().map(|()| self.emulator.get())
    }

    pub(super) fn compat(&self) -> Compat {
        *self.compat.lock()
    }

    fn guard<'a>(&'a self, coupler: FairGuard<'a, Coupler>) -> Guard<'a> {
        let mut guard = Guard { coupler, instance: self };
        guard.close_if_due();
        guard
    }
}

fn may_lock() -> Result<()> {
    if call::entry() == Entry::Intruding { Err(interrupted()) } else { Ok(()) }
}

fn interrupted() -> Error {
    let why = "a signal handler made this call in the midst of another; it can only close the \
               reader or cancel its wait";
    Error::declined(Status::POLLING, why)
}

impl Guard<'_> {
    fn close_if_due(&mut self) {
        if self.instance.close_is_due.swap(false, SeqCst) {
            self.coupler.close();
        }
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
        call::set_alone(false);
        self.close_if_due();
        *self.instance.compat.lock() = self.coupler.settings().compat;
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Barrier;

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

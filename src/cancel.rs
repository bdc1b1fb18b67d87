//! Ending a wait from another thread.

use std::sync::atomic::{AtomicU64, AtomicUsize, Ordering::SeqCst, fence};
use std::sync::{Arc, PoisonError, RwLock};
use std::task::Waker;
use std::time::Instant;

/// Ends the waits of one [`Coupler`](crate::Coupler), from any thread.
#[derive(Clone, Debug, Default)]
pub struct Canceller(Arc<Shared>);

#[derive(Debug, Default)]
struct Shared {
    cancels: AtomicU64,
    pauses: AtomicU64,
    tickets: AtomicUsize,
    waker: RwLock<Option<Waker>>,
}

impl Shared {
    /// Raises `count` and wakes the waiter. If the waker is being changed, that is left to
    /// [`Shared::change_waker`], so this never waits.
    fn raise(&self, count: &AtomicU64) {
        count.fetch_add(1, SeqCst);
        if let Ok(waker) = self.waker.try_read() {
            waker.iter().for_each(Waker::wake_by_ref);
        }
    }

    fn change_waker(&self, change: impl FnOnce(&mut Option<Waker>)) {
        let counts = || [self.cancels.load(SeqCst), self.pauses.load(SeqCst)];
        let before = counts();
        change(&mut self.waker.write().unwrap_or_else(PoisonError::into_inner));
        fence(SeqCst);
        if counts() != before {
            let waker = self.waker.read().unwrap_or_else(PoisonError::into_inner);
            waker.iter().for_each(Waker::wake_by_ref);
        }
    }
}

impl Canceller {
    /// Ends every wait that has begun, and no later one. Returns whether there was any.
    ///
    /// It waits for no lock and allocates nothing, so on Linux a signal handler may call it.
    pub fn cancel(&self) -> bool {
        let waiting = self.is_waiting();
        self.0.raise(&self.0.cancels);
        waiting
    }

    /// Ends only the stretches of waits that have begun: see [`Ticket::stretch`].
    pub(crate) fn pause(&self) {
        self.0.raise(&self.0.pauses);
    }

    /// Whether a wait has begun and not ended.
    pub fn is_waiting(&self) -> bool {
        self.waits() > 0
    }

    /// How many tickets are out.
    pub fn waits(&self) -> usize {
        self.0.tickets.load(SeqCst)
    }

    /// Marks the beginning of a wait. Take it before queueing for a lock on the coupler, so that
    /// a cancel in the meantime counts.
    pub fn ticket(&self) -> Ticket {
        let (shared, cancels) = (Arc::clone(&self.0), self.0.cancels.load(SeqCst));
        Mark { shared, cancels, pauses: None, end: None }.ticket()
    }
}

/// One wait's view of its [`Canceller`].
#[derive(Debug)]
pub struct Ticket(Mark);

/// A moment, since which there may have been a cancel. Unlike a [`Ticket`], it is not a wait.
#[derive(Clone, Debug)]
pub(crate) struct Mark {
    shared: Arc<Shared>,
    cancels: u64,
    pauses: Option<u64>,
    end: Option<Instant>,
}

impl Mark {
    pub fn is_cancelled(&self) -> bool {
        self.shared.cancels.load(SeqCst) != self.cancels
            || self.pauses.is_some_and(|pauses| self.shared.pauses.load(SeqCst) != pauses)
    }

    fn ticket(self) -> Ticket {
        self.shared.tickets.fetch_add(1, SeqCst);
        Ticket(self)
    }
}

impl Ticket {
    /// Whether the wait must end.
    pub fn is_cancelled(&self) -> bool {
        self.0.is_cancelled()
    }

    /// A ticket for one stretch of this wait, which a pause ends as a cancel does. A wait that
    /// resumes has only the time until `end` left, which whole seconds cannot express.
    pub(crate) fn stretch(&self, end: Option<Instant>) -> Self {
        Mark { pauses: Some(self.0.shared.pauses.load(SeqCst)), end, ..self.mark() }.ticket()
    }

    /// When the wait times out, if that is before its seconds have passed.
    pub(crate) fn end(&self) -> Option<Instant> {
        self.0.end
    }

    pub(crate) fn mark(&self) -> Mark {
        self.0.clone()
    }

    /// Has a cancel wake `waker`. Call it before checking [`Ticket::is_cancelled`] and blocking.
    pub(crate) fn wake_on_cancel(&self, waker: Waker) {
        self.0.shared.change_waker(|slot| *slot = Some(waker));
    }
}

impl Clone for Ticket {
    fn clone(&self) -> Self {
        self.mark().ticket()
    }
}

impl Drop for Ticket {
    fn drop(&mut self) {
        let shared = &self.0.shared;
        // The waker holds a descriptor, which must not outlive its port.
        if shared.tickets.fetch_sub(1, SeqCst) == 1 {
            shared.change_waker(|slot| drop(slot.take_if(|_| shared.tickets.load(SeqCst) == 0)));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cancel_ends_earlier_waits_only() {
        let canceller = Canceller::default();
        assert!(!canceller.cancel());
        let earlier = canceller.ticket();
        assert!(!earlier.is_cancelled());
        assert!(canceller.cancel());
        assert!(earlier.is_cancelled());
        assert!(!canceller.ticket().is_cancelled());
    }

    #[test]
    fn a_pause_ends_a_stretch_and_not_its_wait() {
        let canceller = Canceller::default();
        let ticket = canceller.ticket();
        let first = ticket.stretch(None);
        canceller.pause();
        let second = ticket.stretch(None);
        assert!(first.is_cancelled() && !second.is_cancelled() && !ticket.is_cancelled());
        canceller.cancel();
        assert!(second.is_cancelled());
    }

    /// As a signal handler does that interrupts the waiter there.
    #[test]
    fn a_cancel_in_the_midst_of_a_change_of_waker_neither_blocks_nor_is_lost() {
        #[derive(Default)]
        struct Count(AtomicUsize);
        impl std::task::Wake for Count {
            fn wake(self: Arc<Self>) {
                self.0.fetch_add(1, SeqCst);
            }
        }

        let (canceller, wakes) = (Canceller::default(), Arc::<Count>::default());
        canceller.0.change_waker(|slot| {
            *slot = Some(Arc::clone(&wakes).into());
            canceller.cancel();
        });
        assert_eq!(wakes.0.load(SeqCst), 1);
    }
}

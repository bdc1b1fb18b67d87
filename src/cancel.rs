//! Ending a wait from another thread.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, AtomicUsize, Ordering::SeqCst};
use std::task::Waker;

use parking_lot::Mutex;

/// Ends the waits of one [`Coupler`](crate::Coupler), from any thread.
#[derive(Clone, Debug, Default)]
pub struct Canceller(Arc<Shared>);

#[derive(Debug, Default)]
struct Shared {
    cancels: AtomicU64,
    tickets: AtomicUsize,
    waker: Mutex<Option<Waker>>,
}

impl Canceller {
    /// Ends every wait that has begun, and no later one. Returns whether there was any.
    pub fn cancel(&self) -> bool {
        let waiting = self.is_waiting();
        self.0.cancels.fetch_add(1, SeqCst);
        if let Some(waker) = &*self.0.waker.lock() {
            waker.wake_by_ref();
        }
        waiting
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
        Mark { shared: Arc::clone(&self.0), cancels: self.0.cancels.load(SeqCst) }.ticket()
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
}

impl Mark {
    pub fn is_cancelled(&self) -> bool {
        self.shared.cancels.load(SeqCst) != self.cancels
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

    pub(crate) fn mark(&self) -> Mark {
        self.0.clone()
    }

    /// Has a cancel wake `waker`. Call it before checking [`Ticket::is_cancelled`] and blocking.
    pub(crate) fn wake_on_cancel(&self, waker: Waker) {
        *self.0.shared.waker.lock() = Some(waker);
    }
}

impl Clone for Ticket {
    fn clone(&self) -> Self {
        self.mark().ticket()
    }
}

impl Drop for Ticket {
    fn drop(&mut self) {
        let mut waker = self.0.shared.waker.lock();
        // The waker holds a descriptor, which must not outlive its port.
        if self.0.shared.tickets.fetch_sub(1, SeqCst) == 1 {
            *waker = None;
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
}

//! Sleeping until something has changed.

use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering::SeqCst};
use std::task::Wake;
use std::time::Instant;

use super::call;
#[cfg(target_os = "linux")]
use super::system::Futex as Bed;

/// Wakes the threads that wait for a change. Unlike a condition variable, it loses no ring that is
/// made without a lock, so on Linux a signal handler may ring it.
#[derive(Debug, Default)]
pub struct Bell {
    rings: AtomicU32,
    sleepers: AtomicU32,
    bed: Bed,
}

/// How often a bell had rung at some moment.
#[derive(Clone, Copy)]
pub struct Rings(u32);

impl Bell {
    pub const fn new() -> Self {
        Self { rings: AtomicU32::new(0), sleepers: AtomicU32::new(0), bed: Bed::new() }
    }

    pub fn ring(&self) {
        self.rings.fetch_add(1, SeqCst);
        if self.sleepers.load(SeqCst) > 0 {
            self.bed.wake_all(&self.rings);
        }
    }

    /// Take this before looking for the change.
    pub fn rings(&self) -> Rings {
        Rings(self.rings.load(SeqCst))
    }

    /// Sleeps until `deadline`, unless the bell rings or has rung since `seen`. May return early.
    pub fn wait(&self, seen: Rings, deadline: Option<Instant>) {
        let limit = deadline.map(|deadline| deadline.saturating_duration_since(Instant::now()));
        self.sleepers.fetch_add(1, SeqCst);
        call::asleep(|| self.bed.sleep_while(&self.rings, seen.0, limit));
        self.sleepers.fetch_sub(1, SeqCst);
    }

    /// Sleeps until `done`, which it asks after each ring. Returns `false` at `deadline`.
    pub fn wait_until(&self, deadline: Option<Instant>, mut done: impl FnMut() -> bool) -> bool {
        loop {
            let seen = self.rings();
            if done() {
                return true;
            }
            if deadline.is_some_and(|deadline| Instant::now() >= deadline) {
                return false;
            }
            self.wait(seen, deadline);
        }
    }
}

impl Wake for Bell {
    fn wake(self: Arc<Self>) {
        self.ring();
    }
}

/// Stands in for Linux's futex.
#[cfg(not(target_os = "linux"))]
#[derive(Debug, Default)]
struct Bed(parking_lot::Mutex<()>, parking_lot::Condvar);

#[cfg(not(target_os = "linux"))]
impl Bed {
    const fn new() -> Self {
        Self(parking_lot::Mutex::new(()), parking_lot::Condvar::new())
    }

    fn wake_all(&self, _word: &AtomicU32) {
        let _no_sleeper_is_looking = self.0.lock();
        self.1.notify_all();
    }

    fn sleep_while(&self, word: &AtomicU32, value: u32, limit: Option<std::time::Duration>) {
        let mut looking = self.0.lock();
        match limit {
            _ if word.load(SeqCst) != value => {}
            Some(limit) => _ = self.1.wait_for(&mut looking, limit),
            None => self.1.wait(&mut looking),
        }
    }
}

//! Noticing a fork, and keeping one from copying shared state in mid-change.
#![cfg_attr(windows, allow(dead_code))]

mod global;

use std::cell::Cell;
use std::marker::PhantomData;
use std::process;
use std::sync::atomic::{AtomicU32, AtomicUsize, Ordering::SeqCst};
use std::sync::{Arc, Weak};
use std::task::Waker;
use std::time::{Duration, Instant};

pub use global::Global;

use super::{Bell, system};

/// How long a fork and a [`Hold`] wait for each other. The host's own fork handlers take locks too,
/// so without a limit the two could wait for ever.
const PATIENCE: Duration = Duration::from_secs(3);

/// The forks between the first process and this one.
static GENERATION: AtomicU32 = AtomicU32::new(0);
/// The forks that have begun and not ended, and the process in which they began.
static FORKS: AtomicUsize = AtomicUsize::new(0);
static FORKER: AtomicU32 = AtomicU32::new(0);
static HOLDS: AtomicUsize = AtomicUsize::new(0);
static ABANDONMENTS: AtomicU32 = AtomicU32::new(0);
static CHANGED: Bell = Bell::new();
static SLEEPERS: Global<Vec<Weak<Waker>>> = Global::new(Vec::new());

// A thread that has a hold, or is forking, must not wait for the fork.
thread_local!(static OWN_HOLDS: Cell<usize> = const { Cell::new(0) });

/// A process, as against its forked children. Asking makes no system call.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Process(u32);

impl Process {
    pub fn current() -> Self {
        system::watch_forks(prepare, resume_parent, resume_child);
        // A fork handler of the host's may call the library before ours has run.
        if FORKS.load(SeqCst) > 0 {
            notice_new_process();
        }
        Self(GENERATION.load(SeqCst))
    }

    /// Whether the caller is a forked descendant of this process.
    pub fn has_forked(self) -> bool {
        self != Self::current()
    }
}

/// Notes that this child will never use or drop the readers that it has inherited.
pub fn abandon_readers() {
    ABANDONMENTS.fetch_add(1, SeqCst);
}

/// Changes with [`abandon_readers`]. What they shared must not be found under the new number.
pub fn era() -> u32 {
    ABANDONMENTS.load(SeqCst)
}

/// While it lives, another thread's fork waits.
pub struct Hold(Process, PhantomData<*const ()>);

/// Waits for any fork that has begun, and makes later ones wait. Keep it briefly, or see
/// [`wake_before_fork`].
pub fn hold_off() -> Hold {
    let process = Process::current();
    let is_first = OWN_HOLDS.replace(OWN_HOLDS.get() + 1) == 0;
    loop {
        HOLDS.fetch_add(1, SeqCst);
        if !is_first || FORKS.load(SeqCst) == 0 {
            return Hold(process, PhantomData);
        }
        release();
        if !CHANGED.wait_until(Some(Instant::now() + PATIENCE), || FORKS.load(SeqCst) == 0) {
            FORKS.store(0, SeqCst);
        }
    }
}

impl Drop for Hold {
    fn drop(&mut self) {
        if !self.0.has_forked() {
            release();
        }
        OWN_HOLDS.set(OWN_HOLDS.get() - 1);
    }
}

fn release() {
    HOLDS.fetch_sub(1, SeqCst);
    if FORKS.load(SeqCst) > 0 {
        CHANGED.ring();
    }
}

pub(super) fn is_held_off() -> bool {
    HOLDS.load(SeqCst) > 0
}

/// For a thread that sleeps with a [`Hold`]: as long as `waker` lives, a fork wakes it, so that it
/// can drop the hold and take a new one.
pub fn wake_before_fork(waker: &Arc<Waker>) {
    SLEEPERS.write(|sleepers| {
        sleepers.retain(|sleeper| sleeper.strong_count() > 0);
        sleepers.push(Arc::downgrade(waker));
    });
}

extern "C" fn prepare() {
    let is_first = OWN_HOLDS.replace(OWN_HOLDS.get() + 1) == 0;
    FORKER.store(process::id(), SeqCst);
    FORKS.fetch_add(1, SeqCst);
    if is_first && is_held_off() {
        SLEEPERS.read(|all| all.iter().filter_map(Weak::upgrade).for_each(|it| it.wake_by_ref()));
        CHANGED.wait_until(Some(Instant::now() + PATIENCE), || !is_held_off());
    }
}

extern "C" fn resume_parent() {
    _ = FORKS.fetch_update(SeqCst, SeqCst, |forks| forks.checked_sub(1));
    CHANGED.ring();
    OWN_HOLDS.set(OWN_HOLDS.get() - 1);
}

extern "C" fn resume_child() {
    notice_new_process();
    OWN_HOLDS.set(OWN_HOLDS.get() - 1);
}

fn notice_new_process() {
    let id = process::id();
    if FORKER.swap(id, SeqCst) != id {
        GENERATION.fetch_add(1, SeqCst);
        HOLDS.store(0, SeqCst);
        FORKS.store(0, SeqCst);
    }
}

//! What a guest in someone else's process needs: locks that are safe with signals and `fork`, and
//! threads and descriptors that stay out of the host's way. `docs/hosts.md` has the promises.
//!
//! The library locks with these types alone. A lock that queues its threads in a table of the whole
//! process, as `parking_lot`'s do, is corrupted by a signal handler and by a fork.

mod bell;
pub mod call;
pub mod fork;
mod lock;
#[cfg(unix)]
#[allow(unsafe_code)]
mod unix;
#[cfg(windows)]
#[allow(unsafe_code)]
mod windows;

use std::io;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::thread::{self, JoinHandle};

pub use bell::Bell;
pub use fork::{Global, Process};
pub use lock::{FairGuard, FairMutex, Mutex, MutexGuard};
pub use system::{Cancellability, SignalsBlocked, Stream, above_stdio, is_exiting, write_quietly};
#[cfg(unix)]
use unix as system;
#[cfg(windows)]
use windows as system;

static THREADS: AtomicUsize = AtomicUsize::new(0);

/// Starts a thread on which none of the host's signal handlers will run.
///
/// A forked child does not have the thread: note [`Process::current`], and in a child forget the
/// handle and whatever the thread may have been using.
pub fn spawn<T: Send + 'static>(
    name: &str,
    work: impl FnOnce() -> T + Send + 'static,
) -> io::Result<JoinHandle<T>> {
    struct Running;
    impl Drop for Running {
        fn drop(&mut self) {
            THREADS.fetch_sub(1, SeqCst);
        }
    }

    THREADS.fetch_add(1, SeqCst);
    let running = Running;
    // A thread starts with its maker's mask.
    let _blocked = SignalsBlocked::new();
    thread::Builder::new().name(name.into()).spawn(move || {
        let _running = running;
        work()
    })
}

/// Whether a thread of the library's own is running, or any thread is using a [`Global`].
pub fn is_at_work() -> bool {
    THREADS.load(SeqCst) > 0 || fork::is_held_off()
}

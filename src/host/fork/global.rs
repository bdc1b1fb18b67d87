//! State of the whole process.

use std::sync::{PoisonError, RwLock, TryLockError};
use std::thread;
use std::time::Duration;

use crate::host::{Mutex, SignalsBlocked, fork};

/// A writer sleeps rather than spins, so that a reader of lower priority can finish.
const READ_TIME: Duration = Duration::from_micros(20);

/// A value that a signal handler may read, and that a forked child finds whole and unlocked.
///
/// Reading makes no system call, and writing two. Neither closure may sleep or use the same value.
pub struct Global<T> {
    value: RwLock<T>,
    writers: Mutex<()>,
}

impl<T> Global<T> {
    pub const fn new(value: T) -> Self {
        Self { value: RwLock::new(value), writers: Mutex::new(()) }
    }

    pub fn read<R>(&self, look: impl FnOnce(&T) -> R) -> R {
        let _no_fork = fork::hold_off();
        look(&self.value.read().unwrap_or_else(PoisonError::into_inner))
    }

    pub fn write<R>(&self, change: impl FnOnce(&mut T) -> R) -> R {
        let _no_fork = fork::hold_off();
        let _no_handler = SignalsBlocked::new();
        let _sole_writer = self.writers.lock();
        // A writer that queued would shut out a handler whose own thread is reading.
        loop {
            match self.value.try_write() {
                Ok(mut value) => return change(&mut value),
                Err(TryLockError::Poisoned(value)) => return change(&mut value.into_inner()),
                Err(TryLockError::WouldBlock) => thread::sleep(READ_TIME),
            }
        }
    }
}

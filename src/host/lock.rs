//! Locks whose whole state is their own. A panic does not poison them.

use std::collections::VecDeque;
use std::ops::{Deref, DerefMut};
pub use std::sync::MutexGuard;
use std::sync::{self, PoisonError, TryLockError};
use std::time::{Duration, Instant};

use super::Bell;

#[derive(Debug, Default)]
pub struct Mutex<T>(sync::Mutex<T>);

impl<T> Mutex<T> {
    pub const fn new(value: T) -> Self {
        Self(sync::Mutex::new(value))
    }

    pub fn lock(&self) -> MutexGuard<'_, T> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn try_lock(&self) -> Option<MutexGuard<'_, T>> {
        match self.0.try_lock() {
            Ok(guard) => Some(guard),
            Err(TryLockError::Poisoned(guard)) => Some(guard.into_inner()),
            Err(TryLockError::WouldBlock) => None,
        }
    }
}

/// A lock that goes to whoever has waited longest, so that a tight loop cannot shut others out.
#[derive(Default)]
pub struct FairMutex<T> {
    queue: Mutex<Queue>,
    moved: Bell,
    value: Mutex<T>,
}

/// The holder's number, and then those of the threads that wait.
#[derive(Default)]
struct Queue {
    numbers: VecDeque<u64>,
    issued: u64,
}

pub struct FairGuard<'a, T> {
    value: MutexGuard<'a, T>,
    _place: Place<'a, T>,
}

/// A place in the queue, which is given up when it is dropped.
struct Place<'a, T> {
    lock: &'a FairMutex<T>,
    number: u64,
    found_it_free: bool,
}

impl<T> FairMutex<T> {
    pub fn new(value: T) -> Self {
        Self { queue: Mutex::default(), moved: Bell::new(), value: Mutex::new(value) }
    }

    pub fn lock(&self) -> FairGuard<'_, T> {
        let place = self.join();
        self.moved.wait_until(None, || place.is_first());
        place.into_guard()
    }

    /// Skips the queue, for a lock that no other thread is known to want.
    pub fn lock_unfairly(&self) -> MutexGuard<'_, T> {
        self.value.lock()
    }

    pub fn try_lock(&self) -> Option<FairGuard<'_, T>> {
        Some(self.join()).filter(Place::is_first).map(Place::into_guard)
    }

    /// Queues for as long as `persist` says, which is asked before each `period` of waiting.
    pub fn lock_while(
        &self,
        period: Duration,
        mut persist: impl FnMut() -> bool,
    ) -> Option<FairGuard<'_, T>> {
        let place = self.join();
        while !place.is_first() {
            if !persist() {
                return None;
            }
            self.moved.wait_until(Some(Instant::now() + period), || place.is_first());
        }
        Some(place.into_guard())
    }

    fn join(&self) -> Place<'_, T> {
        let mut queue = self.queue.lock();
        queue.issued += 1;
        let number = queue.issued;
        queue.numbers.push_back(number);
        Place { lock: self, number, found_it_free: queue.numbers.len() == 1 }
    }
}

impl<'a, T> Place<'a, T> {
    fn is_first(&self) -> bool {
        self.found_it_free || self.lock.queue.lock().numbers.front() == Some(&self.number)
    }

    fn into_guard(self) -> FairGuard<'a, T> {
        FairGuard { value: self.lock.value.lock(), _place: self }
    }
}

impl<T> Drop for Place<'_, T> {
    fn drop(&mut self) {
        let mut queue = self.lock.queue.lock();
        queue.numbers.retain(|number| *number != self.number);
        let others_wait = !queue.numbers.is_empty();
        drop(queue);
        if others_wait {
            self.lock.moved.ring();
        }
    }
}

impl<T> Deref for FairGuard<'_, T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.value
    }
}

impl<T> DerefMut for FairGuard<'_, T> {
    fn deref_mut(&mut self) -> &mut T {
        &mut self.value
    }
}

#[cfg(test)]
mod tests {
    use std::thread;

    use super::*;

    #[test]
    fn a_fair_lock_goes_round_in_order_and_skips_whoever_gave_up() {
        let lock = &FairMutex::new(Vec::new());
        let first = lock.lock();
        thread::scope(|scope| {
            for waiter in 1..=3 {
                scope.spawn(move || lock.lock().push(waiter));
                while lock.queue.lock().numbers.len() <= waiter {
                    thread::yield_now();
                }
                assert!(lock.try_lock().is_none());
                assert!(lock.lock_while(Duration::ZERO, || false).is_none());
            }
            drop(first);
            lock.lock().push(4);
        });
        assert_eq!(*lock.lock(), [1, 2, 3, 4]);
    }
}

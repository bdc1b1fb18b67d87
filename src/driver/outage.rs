//! How long a wait for a card bears a reader that cannot be reached.

use std::time::{Duration, Instant};

use crate::{Error, Result};

/// Enough for a USB device to restart and come back.
const LIMIT: Duration = Duration::from_secs(5);
const PAUSE: Duration = Duration::from_millis(250);

/// A run of failures to reach a reader, in a wait that had begun well.
pub(crate) struct Outage {
    /// Pauses count too, since a port that has gone may keep no time.
    paused: Duration,
    pause: Duration,
    end: Instant,
}

impl Outage {
    /// One that began at `start`, in a wait that ends at `deadline`.
    pub fn new(start: Instant, deadline: Option<Instant>) -> Self {
        let end = deadline.map_or(start + LIMIT, |deadline| deadline.min(start + LIMIT));
        Self { paused: Duration::ZERO, pause: Duration::ZERO, end }
    }

    /// How long to pause before the next attempt; or `error`, if that ends the wait.
    pub fn bear(&mut self, error: Error, now: Instant) -> Result<Duration> {
        if !error.may_pass() || now >= self.end || self.paused >= LIMIT {
            return Err(error);
        }
        self.paused += self.pause;
        Ok(std::mem::replace(&mut self.pause, PAUSE).min(self.end - now))
    }
}

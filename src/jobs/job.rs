//! What every job has: a reader, a way to be cancelled, and someone to report to.

use std::time::{Duration, Instant};

use super::Outcome;
use crate::{Coupler, Error, Ticket};

/// How soon a pause notices a cancel.
const PAUSE_SLICE: Duration = Duration::from_millis(10);

/// Work on the cards of one reader.
///
/// [`Coupler::canceller`] ends it between two exchanges, with
/// [`ErrorKind::Cancelled`](super::ErrorKind::Cancelled). A cancelled job stays so.
pub struct Job<'a> {
    pub(super) coupler: &'a mut Coupler,
    ticket: Ticket,
    pub(super) observer: &'a dyn Fn(Report),
}

/// What a job tells while it runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Report<'a> {
    /// A stage has come this far. Stages nest: a search of keys runs within a stage of sectors.
    Progress {
        /// What the stage counts, such as `sectors`, `pages` or `keys`.
        unit: &'static str,
        /// How many are done.
        done: usize,
        /// How many there are.
        total: usize,
    },
    /// The stage that counts this unit has ended, complete or not.
    Ended(&'static str),
    /// Something that the user should know, and that stops nothing.
    Warning(&'a str),
}

/// One stage of a job. It ends when dropped.
pub struct Progress<'a> {
    observer: &'a dyn Fn(Report),
    unit: &'static str,
    total: usize,
    done: Option<usize>,
}

impl<'a> Job<'a> {
    /// A job that reports to nobody.
    pub fn new(coupler: &'a mut Coupler) -> Self {
        Self { ticket: coupler.canceller().ticket(), coupler, observer: &|_| {} }
    }

    /// Has the job end when `ticket` is cancelled, whichever canceller it comes from.
    pub fn with_ticket(self, ticket: Ticket) -> Self {
        Self { ticket, ..self }
    }

    /// Has the job tell `observer` of its progress and its warnings.
    pub fn reporting(self, observer: &'a dyn Fn(Report)) -> Self {
        Self { observer, ..self }
    }

    /// The reader, for single operations.
    pub fn coupler(&mut self) -> &mut Coupler {
        self.coupler
    }

    /// Fails once the job is cancelled.
    pub fn check(&self) -> Outcome {
        if self.ticket.is_cancelled() { Err(Error::Cancelled.into()) } else { Ok(()) }
    }

    /// Lets time pass, unless the job is cancelled.
    pub fn pause(&self, time: Duration) -> Outcome {
        let start = Instant::now();
        while let Some(left) = time.checked_sub(start.elapsed()) {
            self.check()?;
            std::thread::sleep(left.min(PAUSE_SLICE));
        }
        self.check()
    }

    /// Reports a warning.
    pub fn warn(&self, warning: &str) {
        (self.observer)(Report::Warning(warning));
    }

    /// Begins a stage, which is reported from its first step on.
    pub fn progress(&self, total: usize, unit: &'static str) -> Progress<'a> {
        Progress::new(self.observer, total, unit)
    }

    /// The same job, for a part of it to own.
    pub(super) fn part(&mut self) -> Job<'_> {
        Job { coupler: self.coupler, ticket: self.ticket.clone(), observer: self.observer }
    }
}

impl<'a> Progress<'a> {
    pub(super) fn new(observer: &'a dyn Fn(Report), total: usize, unit: &'static str) -> Self {
        Self { observer, unit, total, done: None }
    }

    /// Reports that `steps` more are done.
    pub fn advance(&mut self, steps: usize) {
        self.reach(self.done.unwrap_or(0) + steps);
    }

    /// Reports that this many are done in all.
    pub fn reach(&mut self, done: usize) {
        let (unit, total) = (self.unit, self.total);
        let done = *self.done.insert(done.min(total));
        (self.observer)(Report::Progress { unit, done, total });
    }
}

impl Drop for Progress<'_> {
    fn drop(&mut self) {
        if self.done.is_some() {
            (self.observer)(Report::Ended(self.unit));
        }
    }
}

/// `1 block`, `2 blocks`.
pub(super) fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

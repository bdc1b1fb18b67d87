//! Type 4 tags, which have files instead of blocks.

mod desfire;
mod file;
#[cfg(test)]
mod tests;

pub use file::Type4;

use super::{BeforeCommit, Info, Store, refusals};
use crate::card::ndef::TagType;
use crate::jobs::{Exchange, Job, Outcome, Seen};

/// The card is active for as long as this lives.
pub struct Session<'a> {
    job: Job<'a>,
    seen: Seen,
    /// What the capability container said, until it is changed.
    known: Option<Type4>,
}

impl<'a> Session<'a> {
    pub fn begin(mut job: Job<'a>, seen: &Seen) -> Outcome<Self> {
        job.activate(seen)?;
        Ok(Self { job, seen: seen.clone(), known: None })
    }

    fn with_tag<T>(&mut self, work: impl FnOnce(&mut Type4, Exchange) -> Outcome<T>) -> Outcome<T> {
        let card: Exchange = &mut |apdu| self.job.transmit(&self.seen, apdu);
        if self.known.is_none() {
            self.known = Type4::find(card)?;
        }
        work(self.known.as_mut().ok_or_else(refusals::not_formatted)?, card)
    }
}

impl Drop for Session<'_> {
    fn drop(&mut self) {
        self.job.deactivate(&self.seen);
    }
}

impl Store for Session<'_> {
    fn info(&mut self) -> Outcome<Info> {
        self.with_tag(|tag, _| {
            let is_writable = tag.write_access != file::NEVER;
            Ok(Info { tag_type: TagType::Type4, capacity: tag.capacity(), is_writable })
        })
    }

    fn read(&mut self) -> Outcome<Vec<u8>> {
        self.with_tag(|tag, card| tag.fill(card).map(|()| tag.whole_message().unwrap_or_default()))
    }

    fn write(&mut self, message: &[u8], before_commit: BeforeCommit) -> Outcome {
        self.with_tag(|tag, card| match tag.whole_message() {
            Some(just_read) if just_read == message => before_commit(),
            _ => tag.write(card, message, before_commit),
        })
    }

    fn format(&mut self, needed: usize, _overwrite: bool) -> Outcome {
        self.known = None;
        desfire::format(&mut |apdu| self.job.transmit(&self.seen, apdu), needed)
    }

    fn make_read_only(&mut self) -> Outcome {
        self.with_tag(|tag, card| {
            let files = desfire::files_to_freeze(card, tag.file)?;
            tag.declare_read_only(card)?;
            files.into_iter().try_for_each(|file| desfire::freeze(card, file))
        })
    }
}

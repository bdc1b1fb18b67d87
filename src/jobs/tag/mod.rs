//! Cards with a memory of blocks, behind one interface.

mod classic;
mod icode1;
mod innovatron;
mod pico;
mod rules;
mod srx;
mod ultralight;
mod vicinity;

pub use classic::Classic;
pub use pico::Place as PicoPlace;
pub use rules::{Permissions, Risk, Rule};
pub(super) use ultralight::Ultralight;

use super::{Cure, ErrorKind, Job, JobError, Keyring, Outcome, Seen};
use crate::card::Protocols;
use crate::dump::CardFile;

/// The selected card's memory, in blocks. An Ultralight's blocks are its pages.
pub trait Tag {
    /// The job that the card was opened in.
    fn job(&self) -> &Job<'_>;

    /// What the card's blocks are called.
    fn unit(&self) -> &'static str {
        "block"
    }

    /// The bytes in a block.
    fn block_size(&self) -> usize;

    /// The number of blocks.
    fn block_count(&self) -> usize;

    /// Reads one block.
    fn read(&mut self, block: usize) -> Outcome<Vec<u8>>;

    /// Reads from `first` on as many whole blocks as one exchange gives: at least one, and at most
    /// `count`.
    fn read_run(&mut self, first: usize, _count: usize) -> Outcome<Vec<u8>> {
        self.read(first)
    }

    /// Writes one whole block, whatever its [`Tag::rule`].
    fn write(&mut self, block: usize, data: &[u8]) -> Outcome;

    /// Locks a block for good, on a card that has a command for that.
    fn lock(&mut self, _block: usize) -> Outcome {
        Err(JobError::unsupported("this card has no command that locks a block"))
    }

    /// What a write to this block risks.
    fn rule(&self, block: usize) -> Rule;

    /// Whether the block holds the `data` that was just written, as far as the card lets that be
    /// seen.
    fn holds(&mut self, block: usize, data: &[u8]) -> Outcome<bool> {
        reads_as(self, block, data)
    }

    /// Whether a block that [`Tag::fill`] could not show rightly is sure to hold `data`.
    fn holds_unseen(&mut self, _block: usize, _data: &[u8]) -> Outcome<bool> {
        Ok(false)
    }

    /// What to write so that the block reads as `shown`.
    fn data_for(&self, _block: usize, shown: Vec<u8>) -> Vec<u8> {
        shown
    }

    /// Refuses data that would ruin the card.
    fn check_data(&self, _block: usize, _data: &[u8]) -> Outcome {
        Ok(())
    }

    /// A dump in which nothing is known yet.
    fn blank_dump(&self) -> CardFile;

    /// Reads all that the card allows. After a failure, `dump` keeps what was read before it.
    fn fill(&mut self, dump: &mut CardFile) -> Outcome {
        let (count, mut block, mut refusal) = (self.block_count(), 0, Ok(()));
        while block < count {
            self.job().check()?;
            match self.read_run(block, count - block) {
                Ok(run) => {
                    dump.memory.write(block, &run);
                    block += (run.len() / self.block_size()).max(1);
                }
                Err(error) if error.kind == ErrorKind::Refused => {
                    (refusal, block) = (refusal.and(Err(error)), block + 1);
                }
                Err(error) => return Err(error),
            }
        }
        refusal
    }

    /// Why [`Tag::fill`] left blocks of `dump` unknown.
    fn why_unread(&self, _dump: &CardFile) -> JobError {
        JobError::refused("the card refused")
    }

    /// Refuses a block that the card does not have.
    fn check_range(&self, block: usize) -> Outcome {
        if block < self.block_count() { Ok(()) } else { Err(beyond(self, block)) }
    }

    /// Writes one block, and reads it back.
    fn write_and_verify(&mut self, block: usize, data: &[u8]) -> Outcome {
        let place = format!("{} {block}", self.unit());
        self.write(block, data).map_err(|error| match error.kind {
            ErrorKind::NoCard => error.during(format!("{place} may or may not have been written")),
            _ => error.during(format!("cannot write {place}")),
        })?;
        match self.holds(block, data) {
            Ok(true) => Ok(()),
            Ok(false) => Err(JobError::refused(format!(
                "{place} reads back otherwise than it was written; it may be locked, or have bits \
                 that cannot be cleared"
            ))),
            Err(error) => {
                Err(error.during(format!("{place} was written, and cannot be read back")))
            }
        }
    }

    /// Writes and verifies whole blocks from `first` on. If one may not be written, none is.
    fn write_blocks(&mut self, first: usize, data: &[u8], permissions: Permissions) -> Outcome {
        let (unit, size, length) = (self.unit(), self.block_size(), data.len());
        if length == 0 || !length.is_multiple_of(size) {
            return Err(wrong_length(self, data));
        }
        self.check_range(first)?;
        (first..first + length / size).rev().try_for_each(|block| self.check_range(block))?;
        let blocks = || (first..).zip(data.chunks(size));
        for (block, data) in blocks() {
            if let Some(objection) = permissions.objection(&self.rule(block)) {
                let message = format!("nothing was written: {unit} {block} {}", objection.message);
                return Err(JobError { message, ..objection });
            }
            self.check_data(block, data)?;
        }
        blocks().try_for_each(|(block, data)| {
            let written = self.job().check().and_then(|()| self.write_and_verify(block, data));
            written.map_err(|error| match block - first {
                0 => error,
                _ => error.during(format!("the {unit}s before {block} were written")),
            })
        })
    }
}

impl Job<'_> {
    /// The memory of the card that was just selected.
    pub fn open(&mut self, seen: &Seen, keys: Keyring) -> Outcome<Box<dyn Tag + '_>> {
        Ok(if Classic::suits(self, seen) {
            Box::new(Classic::new(self, seen, keys)?)
        } else if seen.may_be_ultralight() {
            Box::new(Ultralight::new(self, seen, keys)?)
        } else if seen.card.protocol == Protocols::ISO_15693 {
            Box::new(vicinity::Vicinity::new(self.part(), seen)?)
        } else if seen.card.protocol == Protocols::ST_SR {
            Box::new(srx::Srx::new(self.part(), seen)?)
        } else if seen.card.protocol == Protocols::ICODE1 {
            Box::new(icode1::Icode1::new(self.part(), seen)?)
        } else if seen.card.protocol == Protocols::INNOVATRON {
            Box::new(innovatron::Innovatron::new(self.part(), seen)?)
        } else if seen.is_pico() {
            Box::new(pico::Pico::new(self.part(), seen, keys)?)
        } else {
            let why = format!("this card ({}) has no blocks that can be reached", seen.name());
            return Err(
                JobError::unsupported(why).cured_by(seen.has_files().then_some(Cure::Apdus))
            );
        })
    }
}

fn reads_as(tag: &mut (impl Tag + ?Sized), block: usize, data: &[u8]) -> Outcome<bool> {
    let bytes = tag.rule(block).bytes;
    Ok(tag.read(block)?.get(bytes.clone()) == data.get(bytes))
}

/// The block's number in one byte, if the card has that block.
fn address(tag: &impl Tag, block: usize) -> Outcome<u8> {
    tag.check_range(block).map(|()| block as u8)
}

/// `data`, if it is one block.
fn one_block<const N: usize>(tag: &impl Tag, data: &[u8]) -> Outcome<[u8; N]> {
    data.try_into().map_err(|_| wrong_length(tag, data))
}

fn beyond(tag: &(impl Tag + ?Sized), block: usize) -> JobError {
    let (unit, last) = (tag.unit(), tag.block_count().saturating_sub(1));
    JobError::bad_request(format!("there is no {unit} {block}; the card's last is {last}"))
}

fn wrong_length(tag: &(impl Tag + ?Sized), data: &[u8]) -> JobError {
    let (unit, size, length) = (tag.unit(), tag.block_size(), data.len());
    JobError::bad_request(format!(
        "a {unit} of this card has {size} bytes, and the data has {length}"
    ))
}

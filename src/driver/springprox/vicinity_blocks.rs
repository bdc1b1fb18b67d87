//! The two forms of the commands that read and write ISO 15693 blocks.
//!
//! The vendor's library sends `46 block count` and `47 block count data`. The manual has `46 block`,
//! `46 block 00 count` and `47 block data`. Their lengths differ, so a coupler that has only the
//! manual's refuses the others with `MI_WRONG_LENGTH`, before anything reaches the card.

use super::SpringProx;
use super::commands::code;
use crate::card::Data;
use crate::driver::Blocks;
use crate::{Error, Result, Status};

/// The block sizes that may be tried in the manual's form. A coupler with the other form takes the
/// first data byte for a count, and no card has blocks of the size that is then left.
const UNMISTAKABLE_SIZES: [usize; 5] = [1, 4, 8, 16, 32];

/// Blocks as a command names them. A count of 0 asks for the card's single-block command.
#[derive(Clone, Copy)]
pub(super) enum Span {
    Short { first: u8, count: u8 },
    Extended([u8; 4]),
}

impl Span {
    pub fn of(blocks: Blocks) -> Result<Self> {
        if blocks.count == Some(0) {
            return Err(Error::argument("the count of blocks is 0"));
        }
        let [first_high, first] = blocks.first.to_be_bytes();
        let [count_high, count] = blocks.count.unwrap_or(0).to_be_bytes();
        match (blocks.extended, first_high | count_high) {
            (true, _) => Ok(Self::Extended([first_high, first, count_high, count])),
            (false, 0) => Ok(Self::Short { first, count }),
            (false, _) => Err(Error::argument("blocks past 255 need the extended commands")),
        }
    }
}

impl SpringProx {
    /// `by_the_manual` says that the firmware is known to want the manual's form.
    pub(super) fn read_span(&mut self, span: Span, by_the_manual: bool) -> Result<Data> {
        let (first, count) = match span {
            Span::Extended(address) => return self.ask_direct(code::READ_EXTENDED, &[&address]),
            Span::Short { first, count } => (first, count),
        };
        let manual: &[u8] = if count == 0 { &[first] } else { &[first, 0, count] };
        if by_the_manual || self.old.manual_blocks {
            return self.ask_direct(code::READ, &[manual]);
        }
        let usual = self.ask_direct(code::READ, &[&[first, count]]);
        self.or_by_the_manual(usual, |coupler| coupler.ask_direct(code::READ, &[manual]))
    }

    pub(super) fn write_span(&mut self, span: Span, data: &[u8]) -> Result<()> {
        let (first, count) = match span {
            Span::Extended(address) => return self.run(code::WRITE_EXTENDED, &[&address, data]),
            Span::Short { first, count } => (first, count),
        };
        if self.old.manual_blocks {
            return self.write_one_by_one(first, count, data);
        }
        let address: &[u8] = match (self.traits.old_dialect, count) {
            (true, 0) => return self.run(code::WRITE, &[&[first], data]),
            (true, _) => &[first, 0, count],
            (false, _) => &[first, count],
        };
        let usual = self.run(code::WRITE, &[address, data]);
        if !block_size(count, data).is_some_and(|size| UNMISTAKABLE_SIZES.contains(&size)) {
            return usual;
        }
        self.or_by_the_manual(usual, |coupler| coupler.write_one_by_one(first, count, data))
    }

    /// The manual's form writes one block.
    fn write_one_by_one(&mut self, first: u8, count: u8, data: &[u8]) -> Result<()> {
        let size = block_size(count, data).ok_or_else(|| {
            let why = format!("{} bytes do not make {} blocks", data.len(), count.max(1));
            Error::declined(Status::WRONG_LENGTH, why)
        })?;
        let last = first.checked_add(count.saturating_sub(1));
        let last = last.ok_or(Error::argument("blocks past 255 need the extended commands"))?;
        let mut blocks = (first..=last).zip(data.chunks(size));
        blocks.try_for_each(|(block, data)| self.run(code::WRITE, &[&[block], data]))
    }

    /// Tries the manual's form if the `usual` one had the wrong length, and remembers what works.
    fn or_by_the_manual<T>(
        &mut self,
        usual: Result<T>,
        manual: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        let is_refused = |error: &Error| error.refusal() == Some(Status::WRONG_LENGTH);
        if !usual.as_ref().is_err_and(is_refused) {
            return usual;
        }
        let result = manual(self);
        // A failure may come from a coupler that has misread the form.
        self.old.manual_blocks = result.is_ok();
        result
    }
}

fn block_size(count: u8, data: &[u8]) -> Option<usize> {
    let count = usize::from(count.max(1));
    (!data.is_empty() && data.len().is_multiple_of(count)).then(|| data.len() / count)
}

//! A card's blocks as one run of bytes, each block read at most once unless it is written.

use std::collections::BTreeMap;
use std::ops::Range;

use super::refusals;
use crate::card::ndef::NdefError;
use crate::card::ndef::tlv::Source;
use crate::jobs::{JobError, Outcome, Tag};

/// What is read when it is not yet known how much is needed. One exchange gives it on any card.
const LOOK_AHEAD: usize = 16;

/// The contents of some blocks, by the card's own numbers.
pub type Image = BTreeMap<usize, Vec<u8>>;

pub struct Blocks<'a> {
    pub tag: Box<dyn Tag + 'a>,
    /// The blocks that addresses count through, in rising order. At first they are all.
    pub order: Vec<usize>,
    known: Image,
}

impl<'a> Blocks<'a> {
    pub fn new(tag: Box<dyn Tag + 'a>) -> Self {
        Self { order: (0..tag.block_count()).collect(), tag, known: Image::new() }
    }

    /// The number of addresses.
    pub fn size(&self) -> usize {
        self.order.len() * self.tag.block_size()
    }

    pub fn forget(&mut self) {
        self.known.clear();
    }

    pub fn block_at(&self, address: usize) -> Outcome<usize> {
        Ok(*self.order.get(address / self.tag.block_size()).ok_or(NdefError::CutShort)?)
    }

    /// Reads these blocks, which are in rising order, and no others.
    pub fn image(&mut self, blocks: &[usize]) -> Outcome<Image> {
        for run in blocks.chunk_by(|block, next| *next == block + 1) {
            run.iter().try_for_each(|&block| self.fetch(block..run[run.len() - 1] + 1))?;
        }
        Ok(blocks.iter().map(|block| (*block, self.known[block].clone())).collect())
    }

    pub fn block(&mut self, block: usize) -> Outcome<Vec<u8>> {
        self.fetch(block..block + 1)?;
        Ok(self.known[&block].clone())
    }

    /// The blocks that hold these addresses, which are in rising order.
    pub fn image_at(&mut self, addresses: impl Iterator<Item = usize>) -> Outcome<Image> {
        let mut blocks = addresses.map(|at| self.block_at(at)).collect::<Outcome<Vec<_>>>()?;
        blocks.dedup();
        self.image(&blocks)
    }

    /// The blocks that these changes touch, as they would be after them.
    pub fn changed(&mut self, changes: &[(usize, u8)]) -> Outcome<Image> {
        let mut image = self.image_at(changes.iter().map(|&(address, _)| address))?;
        for &(address, byte) in changes {
            let block = image.entry(self.block_at(address)?).or_default();
            block[address % self.tag.block_size()] = byte;
        }
        Ok(image)
    }

    /// Writes a block, unless it holds `data` already.
    pub fn store(&mut self, block: usize, data: &[u8]) -> Outcome {
        if self.block(block)? == data {
            return Ok(());
        }
        self.tag.job().check()?;
        self.known.remove(&block);
        let place = format!("cannot write {} {block}", self.tag.unit());
        self.tag.write(block, data).map_err(|error| error.during(place))?;
        self.known.insert(block, data.into());
        Ok(())
    }

    /// Writes from the last block to the first, so that what announces data comes after the data.
    pub fn store_downwards(&mut self, image: &Image) -> Outcome {
        image.iter().rev().try_for_each(|(&block, data)| self.store(block, data))
    }

    /// Reads these blocks afresh, and compares.
    pub fn verify(&mut self, image: &Image) -> Outcome {
        self.known.retain(|block, _| !image.contains_key(block));
        let read = self.image(&image.keys().copied().collect::<Vec<_>>())?;
        match image.iter().find(|(block, data)| read[block] != **data) {
            Some((block, _)) => {
                Err(refusals::reads_back_otherwise(format!("{} {block}", self.tag.unit())))
            }
            None => Ok(()),
        }
    }

    /// Writes `bytes` from the address `first` on, and verifies them.
    pub fn put(&mut self, first: usize, bytes: &[u8]) -> Outcome {
        let image = self.changed(&(first..).zip(bytes.iter().copied()).collect::<Vec<_>>())?;
        self.store_downwards(&image)?;
        self.verify(&image)
    }

    /// Refuses a card with data in `range`. It may begin as one of `harmless` does: an earlier
    /// attempt at formatting, or what the factory leaves.
    pub fn check_blank(&mut self, range: Range<usize>, harmless: &[&[u8]]) -> Outcome {
        let size = self.tag.block_size();
        for (offset, (block, data)) in (0..).step_by(size).zip(self.image_at(range)?) {
            let expected = harmless.iter().filter_map(|bytes| bytes.get(offset..));
            if !is_blank(&data) && !expected.into_iter().any(|bytes| begins_as(&data, bytes)) {
                return Err(refusals::not_blank(format!("{} {block} holds data", self.tag.unit())));
            }
        }
        Ok(())
    }

    /// Makes the first of these blocks known, and as many of the others as the same exchange gives.
    fn fetch(&mut self, blocks: Range<usize>) -> Outcome {
        let missing = blocks.clone().take_while(|block| !self.known.contains_key(block)).count();
        if missing > 0 {
            self.tag.job().check()?;
            let place = format!("cannot read {} {}", self.tag.unit(), blocks.start);
            let run = self.tag.read_run(blocks.start, missing).map_err(|e| e.during(&place))?;
            let whole = run.chunks_exact(self.tag.block_size()).map(<[u8]>::to_vec);
            self.known.extend(blocks.clone().take(missing).zip(whole));
            if !self.known.contains_key(&blocks.start) {
                return Err(JobError::refused("the card's answer is too short").during(place));
            }
        }
        Ok(())
    }
}

impl Source for Blocks<'_> {
    type Error = JobError;

    fn byte(&mut self, address: usize) -> Outcome<u8> {
        let (block, size) = (self.block_at(address)?, self.tag.block_size());
        self.fetch(block..self.tag.block_count().min(block + LOOK_AHEAD.div_ceil(size)))?;
        Ok(self.known[&block][address % size])
    }
}

/// Factories fill a memory with zeros or with ones.
pub fn is_blank(data: &[u8]) -> bool {
    [0x00, 0xFF].iter().any(|fill| data.iter().all(|byte| byte == fill))
}

/// Whether `data` is `bytes`, and blank after them.
fn begins_as(data: &[u8], bytes: &[u8]) -> bool {
    let (start, rest) = data.split_at(bytes.len().min(data.len()));
    bytes.starts_with(start) && is_blank(rest)
}

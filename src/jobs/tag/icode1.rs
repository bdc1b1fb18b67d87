//! NXP ICODE1.

use super::{Risk, Rule, Tag, address, one_block};
use crate::Result;
use crate::dump::{CardFile, Kind, Memory};
use crate::jobs::{Job, JobError, Outcome, Seen};

const BLOCK_SIZE: usize = 4;
const BLOCKS: usize = 16;
/// The blocks in one read.
const RUN: usize = 8;

pub struct Icode1<'a> {
    job: Job<'a>,
    seen: Seen,
}

impl<'a> Icode1<'a> {
    pub fn new(mut job: Job<'a>, seen: &Seen) -> Outcome<Self> {
        job.coupler().icode1()?;
        Ok(Self { job, seen: seen.clone() })
    }

    /// Tells a card that refuses from one that has left.
    fn answered<T>(&mut self, result: Result<T>) -> Outcome<T> {
        result.or_else(|error| match error.is_link_failure() {
            true => Err(error.into()),
            false => self.job.reselect(&self.seen).and(Err(JobError::refused(error.to_string()))),
        })
    }
}

impl Tag for Icode1<'_> {
    fn job(&self) -> &Job<'_> {
        &self.job
    }

    fn block_size(&self) -> usize {
        BLOCK_SIZE
    }

    fn block_count(&self) -> usize {
        BLOCKS
    }

    fn read(&mut self, block: usize) -> Outcome<Vec<u8>> {
        self.read_run(block, 1)
    }

    fn read_run(&mut self, first: usize, count: usize) -> Outcome<Vec<u8>> {
        let start = address(self, first)?;
        let count = count.clamp(1, RUN.min(BLOCKS - first));
        let data = self.job.coupler.icode1()?.read_icode1(start, count as u8);
        let data = self.answered(data)?;
        let whole = data.get(..count * BLOCK_SIZE).ok_or(crate::Error::ReplyInvalid(data.len()))?;
        Ok(whole.to_vec())
    }

    fn write(&mut self, block: usize, data: &[u8]) -> Outcome {
        let (block, data) = (address(self, block)?, one_block(self, data)?);
        let written = self.job.coupler.icode1()?.write_icode1(block, data);
        self.answered(written)
    }

    fn rule(&self, block: usize) -> Rule {
        let (risk, turn) = match block {
            0 | 1 => (Risk::ReadOnly("the UID"), 0),
            2 => (Risk::OneWay("lock bits"), 2),
            3 => (Risk::OneWay("the bits that silence the card"), 1),
            _ => (Risk::None, 0),
        };
        Rule { turn, ..Rule::new(risk, 0..BLOCK_SIZE) }
    }

    fn blank_dump(&self) -> CardFile {
        CardFile::new(&self.seen.card.uid, Kind::Icode1, Memory::unknown(BLOCKS, BLOCK_SIZE))
    }
}

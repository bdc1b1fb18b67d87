//! ST SRx and ST25TB. The system block, 255, also has the number after the last other block.

use super::{Risk, Rule, Tag, beyond, one_block};
use crate::driver::FrameExchange;
use crate::dump::{self, CardFile, Kind, Memory};
use crate::jobs::{Job, JobError, Outcome, Seen, if_present};

const BLOCK_SIZE: usize = 4;
const READ: u8 = 0x08;
const WRITE: u8 = 0x09;
const SIZES: [usize; 3] = [16, 64, 128];
/// About 10 ms, which covers a write.
const TIMEOUT_ETU: u16 = 1000;

pub struct Srx<'a> {
    job: Job<'a>,
    seen: Seen,
    chip: dump::Srx,
    /// How many blocks come before the system block.
    blocks: usize,
}

impl<'a> Srx<'a> {
    pub fn new(mut job: Job<'a>, seen: &Seen) -> Outcome<Self> {
        job.coupler().type_b()?;
        let (chip, blocks) = dump::Srx::of_uid(&seen.card.uid);
        let mut card = Self { job, seen: seen.clone(), chip, blocks: blocks.unwrap_or(SIZES[0]) };
        // A product code may be one that is not known here.
        for size in SIZES {
            if size > card.blocks && card.send(&[READ, card.blocks as u8])?.is_some() {
                card.blocks = size;
            }
        }
        Ok(card)
    }

    fn address(&self, block: usize) -> Outcome<u8> {
        self.check_range(block)?;
        Ok(if block < self.blocks { block as u8 } else { dump::Srx::SYSTEM_BLOCK })
    }

    fn send(&mut self, command: &[u8]) -> Outcome<Option<[u8; BLOCK_SIZE]>> {
        let (frame, room) = (&[command, &[0, 0]].concat(), BLOCK_SIZE as u16 + 2);
        let exchange = FrameExchange { frame, append_crc: 1, room, timeout_etu: TIMEOUT_ETU };
        let answer = if_present(self.job.coupler.type_b()?.exchange(&exchange))?;
        Ok(answer.and_then(|answer| answer.split_last_chunk::<2>()?.0.try_into().ok()))
    }
}

impl Tag for Srx<'_> {
    fn job(&self) -> &Job<'_> {
        &self.job
    }

    fn block_size(&self) -> usize {
        BLOCK_SIZE
    }

    fn block_count(&self) -> usize {
        self.blocks + 1
    }

    fn check_range(&self, block: usize) -> Outcome {
        let exists = block <= self.blocks || block == usize::from(dump::Srx::SYSTEM_BLOCK);
        if exists { Ok(()) } else { Err(beyond(self, block)) }
    }

    fn read(&mut self, block: usize) -> Outcome<Vec<u8>> {
        match self.send(&[READ, self.address(block)?])? {
            Some(data) => Ok(data.to_vec()),
            None => self.job.reselect(&self.seen).and(Err(JobError::refused("the card refuses"))),
        }
    }

    fn write(&mut self, block: usize, data: &[u8]) -> Outcome {
        let [a, b, c, d] = one_block(self, data)?;
        // The chip never answers a write.
        self.send(&[WRITE, self.address(block)?, a, b, c, d])?;
        if self.read(block)? != data {
            let why = "the block is locked, or only counts down, or has bits that cannot be set";
            return Err(JobError::refused(why));
        }
        Ok(())
    }

    fn rule(&self, block: usize) -> Rule {
        let (risk, turn) = match block {
            0..=4 if self.chip.has_otp => (Risk::OneWay("one-time bits"), 1),
            5 | 6 => (Risk::OneWay("a counter"), 1),
            _ if block >= self.blocks => (Risk::OneWay("lock bits"), 2),
            _ => (Risk::None, 0),
        };
        Rule { turn, ..Rule::new(risk, 0..BLOCK_SIZE) }
    }

    fn blank_dump(&self) -> CardFile {
        let memory = Memory::unknown(self.block_count(), BLOCK_SIZE);
        CardFile::new(&self.seen.card.uid, Kind::Srx(self.chip.clone()), memory)
    }
}

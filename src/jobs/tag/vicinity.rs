//! ISO 15693.

use super::{Risk, Rule, Tag, wrong_length};
use crate::driver::{Blocks, VicinityUid};
use crate::dump::{self, CardFile, Kind, Memory};
use crate::jobs::{Job, JobError, Outcome, Seen, if_present};

const ADDRESSED: u8 = 0x22;
const GET_SECURITY_STATUS: u8 = 0x2C;
/// Turns a command into the one whose numbers have two bytes.
const EXTENDED: u8 = 0x10;
/// The blocks that the other commands reach, and the most that the system information can tell.
const SHORT_RANGE: usize = 256;
const TIMEOUT_ETU: u16 = 2000;
/// The data in one answer, which every reader can take.
const CHUNK: usize = 32;

pub struct Vicinity<'a> {
    job: Job<'a>,
    seen: Seen,
    uid: VicinityUid,
    chip: dump::Vicinity,
    block_size: usize,
    block_count: usize,
}

impl<'a> Vicinity<'a> {
    pub fn new(job: Job<'a>, seen: &Seen) -> Outcome<Self> {
        let uid = seen.card.uid.first_chunk().copied().unwrap_or_default();
        let mut card = Self {
            job,
            seen: seen.clone(),
            uid,
            chip: Default::default(),
            block_size: 0,
            block_count: 0,
        };
        card.reselect()?;
        if let Some(information) =
            if_present(card.job.coupler.vicinity()?.system_information(None))?
        {
            card.take_information(&information);
        }
        if card.block_count == 0 {
            card.measure()?;
        }
        if card.block_count == SHORT_RANGE {
            card.measure_beyond()?;
        }
        card.chip.locked = vec![false; card.block_count];
        Ok(card)
    }

    /// Flags and the UID, then the fields that the flags announce.
    fn take_information(&mut self, information: &[u8]) {
        let flags = information.first().copied().unwrap_or(0);
        let mut bytes = information.iter().skip(9).copied();
        let mut take = |flag: u8| if flags & flag != 0 { bytes.next() } else { None };
        self.chip.dsfid = take(1).unwrap_or(0);
        self.chip.afi = take(2).unwrap_or(0);
        if let (Some(last_block), Some(size)) = (take(4), take(4)) {
            (self.block_count, self.block_size) =
                (usize::from(last_block) + 1, usize::from(size & 0x1F) + 1);
        }
        self.chip.ic_reference = take(8).unwrap_or(0);
    }

    /// For a card that does not tell its size.
    fn measure(&mut self) -> Outcome {
        for block in 0..=u8::MAX {
            let Some(data) = self.try_read(Blocks::single(block))? else { break };
            (self.block_count, self.block_size) = (usize::from(block) + 1, data.len());
        }
        match self.block_size {
            0 => Err(JobError::refused("the card gives neither its size nor its first block")),
            _ => Ok(()),
        }
    }

    /// For a card that may have more blocks than one byte counts.
    fn measure_beyond(&mut self) -> Outcome {
        let (mut refused, mut next) = (dump::Vicinity::MAX_BLOCKS, SHORT_RANGE);
        while self.block_count < refused {
            match self.try_read(blocks(next, 1))? {
                Some(_) => self.block_count = next + 1,
                None => refused = next,
            }
            next = self.block_count.midpoint(refused);
        }
        Ok(())
    }

    fn one(&self, block: usize) -> Outcome<Blocks> {
        self.check_range(block).map(|()| blocks(block, 1))
    }

    fn reselect(&mut self) -> Outcome {
        self.job.reselect(&self.seen)
    }

    /// `None` if the card is there, and refuses.
    fn try_read(&mut self, blocks: Blocks) -> Outcome<Option<Vec<u8>>> {
        self.job.check()?;
        let data = if_present(self.job.coupler.vicinity()?.read(None, blocks))?;
        if data.is_none() {
            self.reselect()?;
        }
        Ok(data.map(|data| data.to_vec()))
    }

    fn read_locks(&mut self) -> Outcome {
        for (first, locks) in (0u16..).step_by(CHUNK).zip(self.chip.locked.chunks_mut(CHUNK)) {
            let more = locks.len() as u8 - 1;
            let (command, numbers) = match first.to_le_bytes() {
                [low, 0] => (GET_SECURITY_STATUS, vec![low, more]),
                [low, high] => (GET_SECURITY_STATUS | EXTENDED, vec![low, high, more, 0]),
            };
            let mut frame = vec![ADDRESSED, command];
            frame.extend(self.uid.iter().rev().chain(&numbers));
            let answer =
                self.job.coupler.vicinity()?.exchange(&frame, locks.len() as u16 + 3, TIMEOUT_ETU);
            if let Some([0, status @ .., _, _]) = if_present(answer)?.as_deref() {
                locks.iter_mut().zip(status).for_each(|(lock, status)| *lock = status & 1 != 0);
            }
        }
        self.reselect()
    }
}

/// The card has these blocks.
fn blocks(first: usize, count: usize) -> Blocks {
    let several = (count > 1).then_some(count as u16);
    Blocks { first: first as u16, count: several, extended: first + count > SHORT_RANGE }
}

impl Tag for Vicinity<'_> {
    fn job(&self) -> &Job<'_> {
        &self.job
    }

    fn block_size(&self) -> usize {
        self.block_size
    }

    fn block_count(&self) -> usize {
        self.block_count
    }

    fn read(&mut self, block: usize) -> Outcome<Vec<u8>> {
        let block = self.one(block)?;
        match self.job.coupler.vicinity()?.read(None, block) {
            Ok(data) => Ok(data.to_vec()),
            Err(error) if error.is_link_failure() => Err(error.into()),
            Err(error) => self.reselect().and(Err(JobError::refused(error.to_string()))),
        }
    }

    fn read_run(&mut self, first: usize, count: usize) -> Outcome<Vec<u8>> {
        self.check_range(first)?;
        let count = count.min(CHUNK / self.block_size).min(self.block_count - first);
        // Reading several blocks at once is optional, and one protected block fails it.
        let run = if count > 1 { self.try_read(blocks(first, count))? } else { None };
        run.filter(|data| data.len() == count * self.block_size)
            .map_or_else(|| self.read(first), Ok)
    }

    fn write(&mut self, block: usize, data: &[u8]) -> Outcome {
        let block = self.one(block)?;
        if data.len() != self.block_size {
            return Err(wrong_length(self, data));
        }
        Ok(self.job.coupler.vicinity()?.write(None, block, data)?)
    }

    fn lock(&mut self, block: usize) -> Outcome {
        let block = self.one(block)?;
        Ok(self.job.coupler.vicinity()?.lock(None, block)?)
    }

    fn rule(&self, _block: usize) -> Rule {
        Rule::new(Risk::None, 0..self.block_size)
    }

    fn blank_dump(&self) -> CardFile {
        let memory = Memory::unknown(self.block_count, self.block_size);
        CardFile::new(&self.uid, Kind::Vicinity(self.chip.clone()), memory)
    }

    fn fill(&mut self, dump: &mut CardFile) -> Outcome {
        let mut progress = self.job.progress(self.block_count, "blocks");
        let all: Vec<usize> = (0..self.block_count).collect();
        for chunk in all.chunks((CHUNK / self.block_size).max(1)) {
            let whole = self.try_read(blocks(chunk[0], chunk.len()))?;
            if let Some(data) = whole.filter(|data| data.len() == chunk.len() * self.block_size) {
                dump.memory.write(chunk[0], &data);
            } else {
                // Reading several blocks at once is optional, and one protected block fails it.
                for &block in chunk {
                    let data = self.try_read(blocks(block, 1))?.unwrap_or_default();
                    dump.memory.write(block, data.get(..self.block_size).unwrap_or_default());
                }
            }
            progress.advance(chunk.len());
        }
        self.read_locks()?;
        dump.kind = Kind::Vicinity(self.chip.clone());
        Ok(())
    }
}

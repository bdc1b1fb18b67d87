//! An early Calypso card, whose records are numbered on from one file to the next.

use super::{Risk, Rule, Tag, address, one_block};
use crate::dump::{CardFile, Kind, Memory};
use crate::jobs::{ErrorKind, Job, JobError, Outcome, Seen};

const RECORD_SIZE: usize = 29;
const CLASS: u8 = 0x94;
const READ_RECORD: u8 = 0xB2;
const UPDATE_RECORD: u8 = 0xDC;
/// Each record's file, by its short identifier, and its number there.
const RECORDS: [(u8, u8); 8] = [(7, 1), (8, 1), (8, 2), (8, 3), (9, 1), (9, 2), (9, 3), (9, 4)];

pub struct Innovatron<'a> {
    job: Job<'a>,
    seen: Seen,
}

impl<'a> Innovatron<'a> {
    pub fn new(mut job: Job<'a>, seen: &Seen) -> Outcome<Self> {
        job.activate(seen)?;
        // A card that cannot select by name has these files anyway, or refuses each record.
        job.transmit(seen, b"\x94\xA4\x04\x00\x081TIC.ICA")?;
        Ok(Self { job, seen: seen.clone() })
    }

    fn send(&mut self, instruction: u8, record: usize, data: &[u8]) -> Outcome<Vec<u8>> {
        let (file, number) = RECORDS[usize::from(address(self, record)?)];
        let header = [CLASS, instruction, number, file << 3 | 4, RECORD_SIZE as u8];
        self.job.transmit(&self.seen, &[&header, data].concat())?.accepted()
    }
}

impl Tag for Innovatron<'_> {
    fn job(&self) -> &Job<'_> {
        &self.job
    }

    fn unit(&self) -> &'static str {
        "record"
    }

    fn block_size(&self) -> usize {
        RECORD_SIZE
    }

    fn block_count(&self) -> usize {
        RECORDS.len()
    }

    fn read(&mut self, record: usize) -> Outcome<Vec<u8>> {
        let data = self.send(READ_RECORD, record, &[])?;
        if data.len() != RECORD_SIZE {
            let why = format!("the record has {} bytes, not {RECORD_SIZE}", data.len());
            return Err(JobError::new(ErrorKind::Failed, why));
        }
        Ok(data)
    }

    fn write(&mut self, record: usize, data: &[u8]) -> Outcome {
        self.send(UPDATE_RECORD, record, &one_block::<RECORD_SIZE>(self, data)?).map(drop)
    }

    fn rule(&self, _record: usize) -> Rule {
        Rule::new(Risk::None, 0..RECORD_SIZE)
    }

    fn blank_dump(&self) -> CardFile {
        let memory = Memory::unknown(RECORDS.len(), RECORD_SIZE);
        CardFile::new(&self.seen.card.uid, Kind::Innovatron, memory)
    }
}

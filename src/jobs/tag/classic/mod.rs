//! Mifare Classic: every operation is a search for a key that allows it.

mod counter;
mod refusal;
mod sector;
mod size;

use self::refusal::Need;
use super::{Risk, Rule, Tag, address, one_block, reads_as};
use crate::card::Protocols;
use crate::card::mifare::{
    AccessBits, BLOCK_SIZE, Block, Key, KeySource, data_blocks, is_trailer, sector_of,
};
use crate::dump::{self, CardFile, ClassicSize, Kind, Memory};
use crate::jobs::{Job, JobError, Keyring, Outcome, Seen};
use crate::{Coupler, Result, Status};

/// From this many keys on, a search is worth a report.
const LONG_LIST: usize = 50;
/// Where a trailer has its keys.
const KEY_A: usize = 0;
const KEY_B: usize = 10;

/// A Mifare Classic, or a card that behaves as one. Besides being a [`Tag`], it has counters.
pub struct Classic<'a> {
    job: Job<'a>,
    seen: Seen,
    chip: dump::Classic,
    keys: Keyring,
}

impl<'a> Classic<'a> {
    /// The card that was just selected.
    pub fn new(job: &'a mut Job, seen: &Seen, keys: Keyring) -> Outcome<Self> {
        job.coupler.mifare()?;
        if !Self::suits(job, seen) {
            let why = format!("this card ({}) is no Mifare Classic", seen.name());
            return Err(JobError::unsupported(why));
        }
        if job.coupler.habits().stores_given_keys && keys.count() > LONG_LIST {
            job.warn("this reader stores each key that is tried, which may wear its memory");
        }
        let size = seen.classic_size().unwrap_or(ClassicSize::K1);
        let usual = dump::Classic::usual(size, seen.card.uid.len());
        let chip = seen.type_a.map_or(usual, |(atqa, sak)| dump::Classic { size, atqa, sak });
        let mut card = Self { job: job.part(), seen: seen.clone(), chip, keys };
        card.measure()?;
        Ok(card)
    }

    /// A reader that tells no SAK, and knows no other memory, is taken to hold a Classic.
    pub(in crate::jobs) fn suits(job: &mut Job, seen: &Seen) -> bool {
        let is_untold = seen.card.protocol == Protocols::ISO_14443_A && seen.type_a.is_none();
        seen.classic_size().is_some()
            || is_untold && job.coupler.mifare().is_ok() && job.coupler.ultralight().is_err()
    }

    /// Runs `operation` under each key in turn, until the card allows it.
    fn search<T>(
        &mut self,
        mut operation: impl FnMut(&mut Coupler, &KeySource) -> Result<T>,
    ) -> Outcome<Option<(T, KeySource)>> {
        let (mut attempt, mut progress) = (0, self.job.progress(self.keys.count(), "keys"));
        while let Some(source) = self.keys.source(attempt) {
            if let Some(value) = self.attempt(|coupler| operation(coupler, &source))? {
                if let KeySource::Given(key) = &source {
                    self.keys.promote(key);
                }
                return Ok(Some((value, source)));
            }
            self.job.check()?;
            attempt += 1;
            if attempt >= LONG_LIST {
                progress.reach(attempt);
            }
        }
        self.reselect()?;
        Ok(None)
    }

    /// `None` if the card is there, and refuses.
    fn attempt<T>(
        &mut self,
        operation: impl FnOnce(&mut Coupler) -> Result<T>,
    ) -> Outcome<Option<T>> {
        match operation(self.job.coupler) {
            Ok(value) => Ok(Some(value)),
            Err(error) if is_denial(error.status()) => Ok(None),
            // A card may answer a wrong key with silence.
            Err(error) if error.status() == Status::NO_CARD => self.reselect().map(|()| None),
            Err(error) => Err(error.into()),
        }
    }

    fn reselect(&mut self) -> Outcome {
        self.job.reselect(&self.seen)
    }

    fn hides_key_type(&self) -> bool {
        self.job.coupler.habits().hides_key_type
    }
}

fn is_denial(status: Status) -> bool {
    use Status as S;
    matches!(status, S::AUTH_FAILED | S::NOT_AUTHENTICATED | S::CARD_NAK | S::ACCESS_DENIED)
}

fn key_at(trailer: &Block, offset: usize) -> Key {
    Key::new(std::array::from_fn(|i| trailer[offset + i]))
}

impl Tag for Classic<'_> {
    fn job(&self) -> &Job<'_> {
        &self.job
    }

    fn block_size(&self) -> usize {
        BLOCK_SIZE
    }

    fn block_count(&self) -> usize {
        self.chip.size.blocks()
    }

    fn read(&mut self, block: usize) -> Outcome<Vec<u8>> {
        let block = address(self, block)?;
        match self.search(|coupler, key| coupler.mifare()?.read_block(block, key))? {
            Some((data, _)) => Ok(data.to_vec()),
            None => Err(self.why_refused(block, Need::Read)),
        }
    }

    fn read_run(&mut self, first: usize, count: usize) -> Outcome<Vec<u8>> {
        let sector = sector_of(address(self, first)?);
        let blocks = data_blocks(sector).unwrap_or_default();
        let count = count.min(usize::from(blocks.end) - first);
        if count > 1
            && let Some((data, _)) =
                self.search(|coupler, key| coupler.mifare()?.read_sector(sector, key))?
        {
            let skipped = (first - usize::from(blocks.start)) * BLOCK_SIZE;
            return Ok(data.into_iter().skip(skipped).take(count * BLOCK_SIZE).collect());
        }
        self.read(first)
    }

    fn write(&mut self, block: usize, data: &[u8]) -> Outcome {
        let (block, data): (_, Block) = (address(self, block)?, one_block(self, data)?);
        if is_trailer(block) {
            // They are the sector's keys as soon as the card has stored them, even unacknowledged.
            [KEY_B, KEY_A].into_iter().for_each(|offset| self.keys.promote(&key_at(&data, offset)));
        }
        // A reader that hides the key's type writes the whole sector, and fails midway under a key
        // that may write only its first blocks. What it wrote by then was there already.
        let writes_sectors = self.hides_key_type();
        let done =
            self.search(|coupler, key| match coupler.mifare()?.write_block(block, &data, key) {
                Err(error) if writes_sectors && error.status() == Status::WRITE_FAILED => {
                    Err(Status::AUTH_FAILED.into())
                }
                result => result,
            })?;
        done.map(drop).ok_or_else(|| self.why_refused(block, Need::Write))
    }

    fn rule(&self, block: usize) -> Rule {
        match u8::try_from(block) {
            Ok(0) => Rule::new(Risk::ReadOnly("the UID"), 0..BLOCK_SIZE),
            Ok(block) if is_trailer(block) => Rule {
                secrets: vec![KEY_A..KEY_A + 6, KEY_B..KEY_B + 6],
                ..Rule::new(Risk::Trailer, 0..BLOCK_SIZE)
            },
            _ => Rule::new(Risk::None, 0..BLOCK_SIZE),
        }
    }

    fn holds(&mut self, block: usize, data: &[u8]) -> Outcome<bool> {
        let number = address(self, block)?;
        if !is_trailer(number) {
            return reads_as(self, block, data);
        }
        if self.hides_key_type() {
            return self.opens_as(number, &one_block(self, data)?);
        }
        // Keys read as zeros, so they are checked by using them.
        let mut memory = Memory::unknown(self.block_count(), BLOCK_SIZE);
        self.read_trailer(sector_of(number), &mut memory)?;
        Ok(memory.read::<BLOCK_SIZE>(block, 0).is_some_and(|trailer| trailer == data))
    }

    fn holds_unseen(&mut self, block: usize, data: &[u8]) -> Outcome<bool> {
        let (block, data) = (address(self, block)?, one_block(self, data)?);
        // One key that opens the sector does not show that it is both A and B.
        let keys_differ = key_at(&data, KEY_A) != key_at(&data, KEY_B);
        Ok(is_trailer(block)
            && self.hides_key_type()
            && keys_differ
            && self.opens_as(block, &data)?)
    }

    fn check_data(&self, block: usize, data: &[u8]) -> Outcome {
        let is_guarded = !self.job.coupler.settings().allow_bad_access_bits;
        let is_sound = AccessBits::from_trailer(&one_block(self, data)?).is_some();
        if is_trailer(address(self, block)?) && is_guarded && !is_sound {
            return Err(JobError::bad_request(format!(
                "the access bits for block {block} contradict their inverses, and would lock the \
                 sector for good"
            )));
        }
        Ok(())
    }

    fn blank_dump(&self) -> CardFile {
        let memory = Memory::unknown(self.block_count(), BLOCK_SIZE);
        CardFile::new(&self.seen.card.uid, Kind::Classic(self.chip.clone()), memory)
    }

    fn fill(&mut self, dump: &mut CardFile) -> Outcome {
        let sectors = self.chip.size.sectors();
        let mut progress = self.job.progress(sectors.into(), "sectors");
        for sector in 0..sectors {
            self.job.check()?;
            self.read_sector(sector, &mut dump.memory)?;
            progress.advance(1);
        }
        if self.job.coupler.habits().hides_card_type || self.seen.type_a.is_none() {
            let size = self.chip.size.name();
            dump.warnings.push(format!(
                "this reader does not tell a Classic's size, so the card is taken for a {size}"
            ));
        }
        if self.hides_key_type() {
            dump.warnings.push(
                "this reader does not say whether a key is A or B: where the access bits do not \
                 tell, it is taken for A"
                    .into(),
            );
        }
        Ok(())
    }

    fn why_unread(&self, dump: &CardFile) -> JobError {
        self.why_missing(&dump.memory)
    }
}

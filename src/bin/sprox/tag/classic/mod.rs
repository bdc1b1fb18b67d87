//! Mifare Classic: every operation is a search for a key that allows it.

mod sector;

use springprox::card::mifare::{
    AccessBits, BLOCK_SIZE, Block, Key, KeySource, ValueOperation, is_trailer, sector_of,
};
use springprox::dump::{self, Chip, ClassicSize, Dump, Memory};
use springprox::{Coupler, Family, Status};

use super::rules::{Risk, Rule};
use super::{Keyring, Tag, card_left, reads_as};
use crate::failure::{Exit, Failure, Outcome};
use crate::field::{Seen, if_present};
use crate::{interrupt, output};

/// From this many keys on, a search is worth a progress bar.
const LONG_LIST: usize = 50;

pub struct Classic<'a> {
    coupler: &'a mut Coupler,
    uid: Vec<u8>,
    chip: dump::Classic,
    keys: Keyring,
}

impl<'a> Classic<'a> {
    pub fn new(coupler: &'a mut Coupler, seen: &Seen, keys: Keyring) -> Outcome<Self> {
        coupler.mifare()?;
        if coupler.family() == Family::Rss && keys.count() > LONG_LIST {
            output::warn("an RSS reader stores each key that is tried, which may wear its memory");
        }
        let (Some(size), Some((atqa, sak))) = (seen.classic_size(), seen.type_a) else {
            let message = format!("this card ({}) is no Mifare Classic", seen.name());
            return Err(Failure::new(Exit::Unsupported, message));
        };
        Ok(Self {
            coupler,
            uid: seen.card.uid.to_vec(),
            chip: dump::Classic { size, atqa, sak },
            keys,
        })
    }

    /// Works a counter, at most once.
    pub fn change_value(&mut self, operation: ValueOperation) -> Outcome {
        // Silence may hide a change, so it must not pass for a refused key and lead to another try.
        let done =
            self.search(|coupler, key| match coupler.mifare()?.change_value(operation, key) {
                Err(error) if !is_denial(error.status()) => Ok(Err(error)),
                result => result.map(Ok),
            })?;
        done.ok_or_else(|| no_key(operation.source))?.0.map_err(|error| match error.refusal() {
            None | Some(Status::NOT_A_VALUE) => error.into(),
            Some(_) => Failure::from(error)
                .during("the counter may have changed, so read it before trying again"),
        })
    }

    /// Runs `operation` under each key in turn, until the card allows it.
    fn search<T>(
        &mut self,
        mut operation: impl FnMut(&mut Coupler, &KeySource) -> springprox::Result<T>,
    ) -> Outcome<Option<(T, KeySource)>> {
        let (mut attempt, progress) = (0, output::progress(self.keys.count(), "keys"));
        while let Some(source) = self.keys.source(attempt) {
            if let Some(value) = self.attempt(|coupler| operation(coupler, &source))? {
                if let KeySource::Given(key) = &source {
                    self.keys.promote(key);
                }
                return Ok(Some((value, source)));
            }
            interrupt::check()?;
            attempt += 1;
            if attempt >= LONG_LIST {
                progress.set_position(attempt as u64);
            }
        }
        self.reselect()?;
        Ok(None)
    }

    /// `None` if the card is there, and refuses.
    fn attempt<T>(
        &mut self,
        operation: impl FnOnce(&mut Coupler) -> springprox::Result<T>,
    ) -> Outcome<Option<T>> {
        match operation(self.coupler) {
            Ok(value) => Ok(Some(value)),
            Err(error) if is_denial(error.status()) => Ok(None),
            // A card may answer a wrong key with silence.
            Err(error) if error.status() == Status::NO_CARD => self.reselect().map(|()| None),
            Err(error) => Err(error.into()),
        }
    }

    fn reselect(&mut self) -> Outcome {
        if_present(self.coupler.type_a()?.select_again(Some(&self.uid)))?.ok_or_else(card_left)
    }
}

fn is_denial(status: Status) -> bool {
    use Status as S;
    matches!(status, S::AUTH_FAILED | S::NOT_AUTHENTICATED | S::CARD_NAK | S::ACCESS_DENIED)
}

fn no_key(block: u8) -> Failure {
    let sector = sector_of(block);
    let cure = "pass its key with --key or --keys, and see its access bits in `sprox dump`";
    Failure::new(Exit::Refused, format!("no known key allows that in sector {sector}; {cure}"))
}

fn whole_block(data: &[u8]) -> Block {
    data.first_chunk().copied().unwrap_or_default()
}

fn key_at(trailer: &[u8], offset: usize) -> Key {
    Key::new(std::array::from_fn(|i| trailer[offset + i]))
}

impl Tag for Classic<'_> {
    fn block_size(&self) -> usize {
        BLOCK_SIZE
    }

    fn block_count(&self) -> usize {
        self.chip.size.blocks()
    }

    fn read(&mut self, block: u8) -> Outcome<Vec<u8>> {
        let read = self.search(|coupler, key| coupler.mifare()?.read_block(block, key))?;
        Ok(read.ok_or_else(|| no_key(block))?.0.to_vec())
    }

    fn write(&mut self, block: u8, data: &[u8]) -> Outcome {
        let data = whole_block(data);
        if is_trailer(block) {
            // They are the sector's keys as soon as the card has stored them, even unacknowledged.
            [10, 0].into_iter().for_each(|offset| self.keys.promote(&key_at(&data, offset)));
        }
        let done = self.search(|coupler, key| coupler.mifare()?.write_block(block, &data, key))?;
        done.map(drop).ok_or_else(|| no_key(block))
    }

    fn rule(&self, block: u8) -> Rule {
        let risk = match block {
            0 => Risk::ReadOnly("the UID"),
            _ if is_trailer(block) => Risk::Trailer,
            _ => Risk::None,
        };
        Rule::new(risk, 0..BLOCK_SIZE)
    }

    fn holds(&mut self, block: u8, data: &[u8]) -> Outcome<bool> {
        if !is_trailer(block) {
            return reads_as(self, block, data);
        }
        // Keys read as zeros, so they are checked by using them.
        let mut memory = Memory::unknown(self.block_count(), BLOCK_SIZE);
        self.read_trailer(sector_of(block), &mut memory)?;
        // An RSS reader shows only one of the two.
        let may_be_unknown = if self.coupler.family() == Family::Rss { 6 } else { 0 };
        let trailer = memory.block(block.into());
        let same = |(read, written): (&Option<u8>, &u8)| read.is_none_or(|read| read == *written);
        Ok(trailer.iter().zip(data).all(same)
            && trailer.iter().flatten().count() + may_be_unknown >= BLOCK_SIZE)
    }

    fn check_data(&self, block: u8, data: &[u8]) -> Outcome {
        let allowed = self.coupler.settings().allow_bad_access_bits;
        if is_trailer(block) && !allowed && AccessBits::from_trailer(&whole_block(data)).is_none() {
            return Err(Failure::usage(format!(
                "the access bits for block {block} contradict their inverses, and would lock the \
                 sector for good"
            )));
        }
        Ok(())
    }

    fn blank_dump(&self) -> Outcome<Dump> {
        let memory = Memory::unknown(self.block_count(), BLOCK_SIZE);
        Ok(Dump::new(&self.uid, Chip::Classic(self.chip.clone()), memory))
    }

    fn fill(&mut self, dump: &mut Dump) -> Outcome {
        let sectors = self.chip.size.sectors();
        let progress = output::progress(sectors.into(), "sectors");
        for sector in 0..sectors {
            interrupt::check()?;
            self.read_sector(sector, &mut dump.memory)?;
            progress.inc(1);
        }
        if self.coupler.family() == Family::Rss {
            let size = ClassicSize::K1.name();
            dump.warnings.push(format!(
                "an RSS reader takes any Classic for a {size}, and does not say whether a key is A or \
                 B: where the access bits do not tell, it is taken for A"
            ));
        }
        Ok(())
    }
}

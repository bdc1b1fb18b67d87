//! PicoPass. The blocks of a chip with eight pages are numbered on from one page to the next.

mod place;

use super::{Risk, Rule, Tag, address, one_block};
use crate::card::Protocols;
use crate::card::pico::{
    KeyKind, KeySlot, PicoAccess, PicoBlock, PicoConfiguration as Configuration,
};
use crate::driver::{FrameExchange, PicoCarrier};
use crate::dump::{CardFile, Kind, Memory};
use crate::jobs::{Cure, ErrorKind, Job, JobError, Keyring, Outcome, Seen};
use crate::{Error, Status};

pub use place::Place;

const BLOCK_SIZE: usize = 8;
const READ: u8 = 0x0C;
const SELECT_PAGE: u8 = 0x84;
const UPDATE: u8 = 0x87;
/// About 20 ms, which covers a write.
const TIMEOUT_ETU: u16 = 2100;
/// The most blocks in one read, which a card that leaves takes with it.
const RUN: usize = 32;

type Key = Option<(KeySlot, KeyKind)>;

pub struct Pico<'a> {
    job: Job<'a>,
    carrier: PicoCarrier,
    serial: Option<[u8; 8]>,
    keys: Keyring,
    /// The configuration of each page.
    pages: Vec<Configuration>,
    /// The page that the chip was last turned to by a frame.
    turned_to: u8,
}

impl<'a> Pico<'a> {
    pub fn new(job: Job<'a>, seen: &Seen, keys: Keyring) -> Outcome<Self> {
        let carrier = match seen.card.protocol {
            Protocols::PICO_14443 => PicoCarrier::Iso14443,
            _ => PicoCarrier::Iso15693,
        };
        let serial = seen.card.uid.first_chunk().copied();
        let mut card = Self { job, carrier, serial, keys, pages: Vec::new(), turned_to: 0 };
        for page in 0..8 {
            let block = card.read_blocks(page, Configuration::BLOCK, 1, None)?[0];
            card.pages.push(Configuration(block));
            if !card.pages[0].is_one_of_eight() {
                break;
            }
        }
        Ok(card)
    }

    fn place(&self, number: usize) -> Place {
        let place = Place::new(number, |page| self.pages.get(page).copied());
        place.unwrap_or(Place { page: 0, block: number as u8, configuration: self.pages[0] })
    }

    fn read_blocks(
        &mut self,
        page: u8,
        first: u8,
        count: usize,
        key: Key,
    ) -> crate::Result<Vec<PicoBlock>> {
        let Ok(reader) = self.job.coupler.pico_memory() else {
            let blocks = (first..=u8::MAX).take(count);
            return blocks.map(|block| self.exchange(page, &[READ, block])).collect();
        };
        let mut blocks = vec![PicoBlock::default(); count];
        reader.read_in_page(&PicoAccess { serial: self.serial, page, key }, first, &mut blocks)?;
        Ok(blocks)
    }

    fn write_block(&mut self, place: Place, data: PicoBlock, key: Key) -> crate::Result<()> {
        let Place { page, block, .. } = place;
        let access = PicoAccess { serial: self.serial, page, key };
        match self.job.coupler.pico_memory() {
            Ok(reader) => reader.write_in_page(&access, block, &[data]),
            Err(_) => self.exchange(page, &[&[UPDATE, block], &data[..]].concat()).map(drop),
        }
    }

    /// One command, on a reader that only passes frames.
    fn exchange(&mut self, page: u8, command: &[u8]) -> crate::Result<PicoBlock> {
        if std::mem::replace(&mut self.turned_to, page) != page {
            self.exchange(page, &[SELECT_PAGE, page])?;
        }
        let frame = &[command, &[0, 0]].concat();
        let room = BLOCK_SIZE as u16 + 2;
        let exchange = FrameExchange { frame, append_crc: 1, room, timeout_etu: TIMEOUT_ETU };
        let answer = self.job.coupler.pico()?.exchange(self.carrier, &exchange)?;
        answer.first_chunk().copied().ok_or(Error::ReplyInvalid(answer.len()))
    }

    /// Runs `operation` under each key that would allow it, until the chip takes one.
    fn search<T>(
        &mut self,
        place: Place,
        writing: bool,
        mut operation: impl FnMut(&mut Self, Key) -> crate::Result<T>,
    ) -> Outcome<T> {
        let refused = |why: String| Err(JobError::refused(why));
        let kinds = place.needs(writing);
        let first = match kinds.first() {
            Some(None) => return Ok(operation(self, None)?),
            Some(Some(kind)) => *kind,
            None => return refused("the page's fuses forbid that, whatever the key".into()),
        };
        if self.job.coupler.pico_memory().is_err() {
            return refused("the page is secured, and only an INSIDE coupler authenticates".into());
        }
        for kind in kinds.into_iter().flatten() {
            for slot in self.keys.slots(kind, place.page) {
                match operation(self, Some((KeySlot::new(slot)?, kind))) {
                    Err(error) if is_wrong_key(&error) => {}
                    result => return Ok(result?),
                }
            }
        }
        let why = format!("no slot that was tried holds the {} key", first.name());
        Err(JobError::refused(why).cured_by(Cure::Slot(first)))
    }

    fn read_area(&mut self, first: usize, count: usize) -> Outcome<Vec<u8>> {
        let place = self.place(first);
        let read = |card: &mut Self, key| card.read_blocks(place.page, place.block, count, key);
        Ok(self.search(place, false, read)?.concat())
    }
}

/// An empty slot is a wrong parameter.
fn is_wrong_key(error: &Error) -> bool {
    matches!(error.refusal(), Some(Status::AUTH_FAILED | Status::WRONG_PARAMETER))
}

impl Tag for Pico<'_> {
    fn job(&self) -> &Job<'_> {
        &self.job
    }

    fn block_size(&self) -> usize {
        BLOCK_SIZE
    }

    fn block_count(&self) -> usize {
        self.pages.len() * self.pages[0].blocks()
    }

    fn read(&mut self, block: usize) -> Outcome<Vec<u8>> {
        self.check_range(block)?;
        self.read_area(block, 1)
    }

    fn write(&mut self, block: usize, data: &[u8]) -> Outcome {
        let (place, data) = (self.place(address(self, block)?.into()), one_block(self, data)?);
        if place.is_key() {
            return Err(JobError::bad_request("a key must be derived for this very card"));
        }
        match self.search(place, true, |card, key| card.write_block(place, data, key)) {
            // A chip ignores a write that it does not allow.
            Err(error) if error.kind == ErrorKind::NoCard => match self.holds(block, &data) {
                Ok(true) => Ok(()),
                Ok(false) => {
                    Err(JobError::refused("the card ignores the write: the block is locked"))
                }
                Err(_) => Err(error),
            },
            outcome => outcome,
        }
    }

    fn rule(&self, block: usize) -> Rule {
        let place = self.place(block);
        let risk = match (place.block, place.configuration.is_secured()) {
            (0, _) => Risk::ReadOnly("the serial number"),
            (Configuration::BLOCK, _) => Risk::OneWay("fuses and locks"),
            (Configuration::PURSE, true) => Risk::OneWay("the purse"),
            (Configuration::PURSE, false) | (Configuration::ISSUER, true) => {
                Risk::OneWay("the issuer's data")
            }
            _ if place.is_key() => Risk::DerivedKey,
            _ => Risk::None,
        };
        let mut rule = Rule::new(risk, 0..BLOCK_SIZE);
        rule.secrets.extend(place.is_key().then_some(0..BLOCK_SIZE));
        // The fuses may close the other blocks of the header.
        rule.turn += u8::from(place.block == Configuration::BLOCK);
        rule
    }

    fn holds(&mut self, block: usize, data: &[u8]) -> Outcome<bool> {
        let (place, data) = (self.place(address(self, block)?.into()), one_block(self, data)?);
        Ok(self.read(block)? == place.configuration.shown(place.block, data))
    }

    fn data_for(&self, block: usize, shown: Vec<u8>) -> Vec<u8> {
        // The purse swaps its halves, which a second swap undoes.
        let place = self.place(block);
        shown
            .first_chunk()
            .map_or(shown.clone(), |&data| place.configuration.shown(place.block, data).to_vec())
    }

    fn blank_dump(&self) -> CardFile {
        let memory = Memory::unknown(self.block_count(), BLOCK_SIZE);
        CardFile::new(self.serial.as_ref().map_or(&[], |serial| serial), Kind::Pico, memory)
    }

    fn fill(&mut self, dump: &mut CardFile) -> Outcome {
        let mut progress = self.job.progress(self.block_count(), "blocks");
        let places: Vec<(usize, Place)> =
            (0..self.block_count()).map(|block| (block, self.place(block))).collect();
        let mut refusal = Ok(());
        let areas =
            places.chunk_by(|(_, a), (_, b)| b.block > 0 && a.needs(false) == b.needs(false));
        for run in areas.flat_map(|area| area.chunks(RUN)) {
            self.job.check()?;
            match self.read_area(run[0].0, run.len()) {
                Ok(data) => (run.iter().zip(data.chunks(BLOCK_SIZE)))
                    .filter(|((_, place), _)| !place.is_key())
                    .for_each(|((block, _), data)| dump.memory.write(*block, data)),
                Err(error) if error.kind == ErrorKind::Refused => refusal = refusal.and(Err(error)),
                Err(error) => return Err(error),
            }
            progress.advance(run.len());
        }
        refusal
    }
}

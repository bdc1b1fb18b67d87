//! PicoPass. The blocks of a chip with eight pages are numbered on from one page to the next.

mod place;

pub use place::Place;
use springprox::card::Protocols;
use springprox::driver::inside::{
    Inside, KeyKind, KeySlot, PicoAccess, PicoBlock, PicoConfiguration as Configuration,
};
use springprox::driver::{FrameExchange, PicoCarrier};
use springprox::dump::{Chip, Dump, Memory};
use springprox::{Coupler, Error, Family, Status};

use super::rules::{Risk, Rule};
use super::{Keyring, Tag};
use crate::failure::{Exit, Failure, Outcome};
use crate::field::Seen;
use crate::{interrupt, output};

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
    coupler: &'a mut Coupler,
    carrier: PicoCarrier,
    serial: Option<[u8; 8]>,
    keys: Keyring,
    /// The configuration of each page.
    pages: Vec<Configuration>,
    /// The page that the chip was last turned to by a frame.
    turned_to: u8,
}

impl<'a> Pico<'a> {
    pub fn new(coupler: &'a mut Coupler, seen: &Seen, keys: Keyring) -> Outcome<Self> {
        let carrier = match seen.card.protocol {
            Protocols::PICO_14443 => PicoCarrier::Iso14443,
            _ => PicoCarrier::Iso15693,
        };
        let serial = seen.card.uid.first_chunk().copied();
        let mut card = Self { coupler, carrier, serial, keys, pages: Vec::new(), turned_to: 0 };
        for page in 0..8 {
            let block = card.read_blocks(page, Configuration::BLOCK, 1, None)?[0];
            card.pages.push(Configuration(block));
            if !card.pages[0].is_one_of_eight() {
                break;
            }
        }
        Ok(card)
    }

    fn place(&self, number: u8) -> Place {
        let place = Place::new(number.into(), |page| self.pages.get(page).copied());
        place.unwrap_or(Place { page: 0, block: number, configuration: self.pages[0] })
    }

    fn read_blocks(
        &mut self,
        page: u8,
        first: u8,
        count: usize,
        key: Key,
    ) -> springprox::Result<Vec<PicoBlock>> {
        let Ok(inside) = self.coupler.driver::<Inside>() else {
            let blocks = (first..=u8::MAX).take(count);
            return blocks.map(|block| self.exchange(page, &[READ, block])).collect();
        };
        let mut blocks = vec![PicoBlock::default(); count];
        inside.read_pico(&PicoAccess { serial: self.serial, page, key }, first, &mut blocks)?;
        Ok(blocks)
    }

    fn write_block(&mut self, place: Place, data: PicoBlock, key: Key) -> springprox::Result<()> {
        let Place { page, block, .. } = place;
        let access = PicoAccess { serial: self.serial, page, key };
        match self.coupler.driver::<Inside>() {
            Ok(inside) => inside.write_pico(&access, block, &[data]),
            Err(_) => self.exchange(page, &[&[UPDATE, block], &data[..]].concat()).map(drop),
        }
    }

    /// One command, on a reader that only passes frames.
    fn exchange(&mut self, page: u8, command: &[u8]) -> springprox::Result<PicoBlock> {
        if std::mem::replace(&mut self.turned_to, page) != page {
            self.exchange(page, &[SELECT_PAGE, page])?;
        }
        let frame = &[command, &[0, 0]].concat();
        let room = BLOCK_SIZE as u16 + 2;
        let exchange = FrameExchange { frame, append_crc: 1, room, timeout_etu: TIMEOUT_ETU };
        let answer = self.coupler.pico()?.exchange(self.carrier, &exchange)?;
        answer.first_chunk().copied().ok_or(Error::ReplyInvalid(answer.len()))
    }

    /// Runs `operation` under each key that would allow it, until the chip takes one.
    fn search<T>(
        &mut self,
        place: Place,
        writing: bool,
        mut operation: impl FnMut(&mut Self, Key) -> springprox::Result<T>,
    ) -> Outcome<T> {
        let refused = |why: String| Err(Failure::new(Exit::Refused, why));
        let kinds = place.needs(writing);
        let name = match kinds.first() {
            Some(None) => return Ok(operation(self, None)?),
            Some(Some(kind)) => kind.name(),
            None => return refused("the page's fuses forbid that, whatever the key".into()),
        };
        if self.coupler.family() != Family::Inside {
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
        refused(format!(
            "no slot that was tried holds the {name} key; name its slot with --{name}-slot"
        ))
    }

    fn read_run(&mut self, first: u8, count: usize) -> Outcome<Vec<u8>> {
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
    fn block_size(&self) -> usize {
        BLOCK_SIZE
    }

    fn block_count(&self) -> usize {
        self.pages.len() * self.pages[0].blocks()
    }

    fn read(&mut self, block: u8) -> Outcome<Vec<u8>> {
        self.read_run(block, 1)
    }

    fn write(&mut self, block: u8, data: &[u8]) -> Outcome {
        let (place, data) = (self.place(block), data.first_chunk().copied().unwrap_or_default());
        self.search(place, true, |card, key| card.write_block(place, data, key))
    }

    fn rule(&self, block: u8) -> Rule {
        let place = self.place(block);
        let risk = match (place.block, place.configuration.is_secured()) {
            (0, _) => Risk::ReadOnly("the serial number"),
            (Configuration::BLOCK, _) => Risk::OneWay("fuses and locks"),
            (Configuration::PURSE, true) => Risk::OneWay("the purse"),
            (Configuration::PURSE, false) | (Configuration::ISSUER, true) => {
                Risk::OneWay("the issuer's data")
            }
            _ => Risk::None,
        };
        Rule::new(risk, 0..BLOCK_SIZE)
    }

    fn holds(&mut self, block: u8, data: &[u8]) -> Outcome<bool> {
        let (place, data) = (self.place(block), data.first_chunk().copied().unwrap_or_default());
        Ok(self.read(block)? == place.configuration.shown(place.block, data))
    }

    fn check_data(&self, block: u8, _data: &[u8]) -> Outcome {
        if self.place(block).is_key() {
            return Err(Failure::usage(format!(
                "block {block} holds a key, which sprox cannot diversify; nothing was written"
            )));
        }
        Ok(())
    }

    fn blank_dump(&self) -> Outcome<Dump> {
        let memory = Memory::unknown(self.block_count(), BLOCK_SIZE);
        Ok(Dump::new(self.serial.as_ref().map_or(&[], |serial| serial), Chip::Pico, memory))
    }

    fn fill(&mut self, dump: &mut Dump) -> Outcome {
        let progress = output::progress(self.block_count(), "blocks");
        let numbers = (0..=u8::MAX).take(self.block_count());
        let places: Vec<(u8, Place)> = numbers.map(|block| (block, self.place(block))).collect();
        let mut refusal = Ok(());
        let areas =
            places.chunk_by(|(_, a), (_, b)| b.block > 0 && a.needs(false) == b.needs(false));
        for run in areas.flat_map(|area| area.chunks(RUN)) {
            interrupt::check()?;
            match self.read_run(run[0].0, run.len()) {
                Ok(data) => (run.iter().zip(data.chunks(BLOCK_SIZE)))
                    .filter(|((_, place), _)| !place.is_key())
                    .for_each(|((block, _), data)| dump.memory.write((*block).into(), data)),
                Err(failure) if failure.exit == Exit::Refused => {
                    refusal = refusal.and(Err(failure))
                }
                Err(failure) => return Err(failure),
            }
            progress.inc(run.len() as u64);
        }
        refusal
    }
}

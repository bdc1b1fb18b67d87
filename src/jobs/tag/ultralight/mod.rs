//! Mifare Ultralight and NTAG. A card that refuses anything must be selected again.

mod access;
mod model;
mod pages;
mod survey;

use zeroize::Zeroizing;

use self::access::Opened;
use super::{Risk, Rule, Tag, one_block, reads_as};
use crate::driver::FrameExchange;
use crate::dump::{self, CardFile, Kind, Memory, UltralightModel};
use crate::jobs::{Job, JobError, Keyring, Outcome, Seen, if_present};

const PAGE_SIZE: usize = 4;
const CRC_SIZE: usize = 2;
/// Of an Ultralight C and of an NTAG203.
const COUNTER_PAGE: usize = 41;
/// About 10 ms.
const TIMEOUT_ETU: u16 = 1000;

pub struct Ultralight<'a> {
    job: Job<'a>,
    seen: Seen,
    chip: dump::Ultralight,
    model: UltralightModel,
    /// Whether `model` is a known one, and not just a size.
    is_known: bool,
    password: Option<[u8; 4]>,
    des_key: Option<Zeroizing<[u8; 16]>>,
    opened: Opened,
    /// The sector that an NTAG I2C is turned to.
    sector: u8,
    /// The most pages in one FAST_READ; 0 once that has failed.
    fast_pages: usize,
    /// Page 0, once it has been read.
    first_page: Option<[u8; PAGE_SIZE]>,
}

impl<'a> Ultralight<'a> {
    /// The card that was just selected.
    pub fn new(job: &'a mut Job, seen: &Seen, keys: Keyring) -> Outcome<Self> {
        let mut card = Self::identified(job, seen)?;
        card.open_with(keys)?;
        if !card.is_known && card.opened != Opened::No {
            card.measure()?;
        }
        Ok(card)
    }

    /// The same, with no key tried on it.
    pub fn identified(job: &'a mut Job, seen: &Seen) -> Outcome<Self> {
        job.coupler.ultralight()?;
        let mut chip = dump::Ultralight::default();
        chip.atqa = seen.type_a.map_or(chip.atqa, |(atqa, _)| atqa);
        let mut card = Self {
            job: job.part(),
            seen: seen.clone(),
            chip,
            model: UltralightModel::ALL[0].clone(),
            is_known: false,
            password: None,
            des_key: None,
            opened: Opened::No,
            sector: 0,
            fast_pages: 0,
            first_page: None,
        };
        card.identify()?;
        Ok(card)
    }

    /// The card's answer, if it has `length` bytes.
    fn frame(&mut self, command: &[u8], length: usize) -> Outcome<Option<Vec<u8>>> {
        let frame = &Zeroizing::new([command, &[0; CRC_SIZE]].concat());
        let room = (length + CRC_SIZE) as u16;
        let exchange = FrameExchange { frame, append_crc: 1, room, timeout_etu: TIMEOUT_ETU };
        let answer = self.job.coupler.type_a().and_then(|card| card.exchange(&exchange));
        let answer = if_present(answer)?.filter(|answer| answer.len() == length + CRC_SIZE);
        Ok(answer.map(|answer| answer[..length].to_vec()))
    }

    /// The answer to a command that the card may not have.
    fn ask<const N: usize>(&mut self, command: &[u8]) -> Outcome<Option<[u8; N]>> {
        let answer = self.frame(command, N)?.and_then(|answer| answer.try_into().ok());
        self.recover_unless(answer)
    }

    fn recover_unless<T>(&mut self, answer: Option<T>) -> Outcome<Option<T>> {
        if answer.is_none() {
            self.reselect()?;
        }
        Ok(answer)
    }

    fn reselect(&mut self) -> Outcome {
        self.job.reselect(&self.seen)?;
        self.sector = 0;
        self.authenticate()
    }
}

impl Tag for Ultralight<'_> {
    fn job(&self) -> &Job<'_> {
        &self.job
    }

    fn unit(&self) -> &'static str {
        "page"
    }

    fn block_size(&self) -> usize {
        PAGE_SIZE
    }

    fn block_count(&self) -> usize {
        self.model.pages
    }

    fn read(&mut self, page: usize) -> Outcome<Vec<u8>> {
        self.read_run(page, 1)
    }

    fn read_run(&mut self, first: usize, count: usize) -> Outcome<Vec<u8>> {
        self.check_range(first)?;
        self.run_of_pages(first, count)?.ok_or_else(|| self.why_refused(first, false))
    }

    fn write(&mut self, page: usize, data: &[u8]) -> Outcome {
        self.check_range(page)?;
        let data = one_block(self, data)?;
        let is_key = self.model.key_pages().is_some_and(|pages| pages.contains(&page));
        if is_key && self.job.coupler.habits().confirms_pages_by_reading {
            // That reading fails, and the card is selected again, which tests the new key.
            self.follow_secret(page, data)?;
            let is_written = self.write_page(page, data)? || self.opened == Opened::DesKey;
            return if is_written { Ok(()) } else { Err(self.why_refused(page, true)) };
        }
        if !self.write_page(page, data)? {
            return Err(self.why_refused(page, true));
        }
        self.follow_secret(page, data)
    }

    fn rule(&self, page: usize) -> Rule {
        let model = &self.model;
        let is_pack = model.password_page().is_some_and(|password| page == password + 1);
        let (what, bytes, turn) = match page {
            0 | 1 => return Rule::new(Risk::ReadOnly("the UID"), 0..PAGE_SIZE),
            _ if model.is_user_page(page) => return Rule::new(Risk::None, 0..PAGE_SIZE),
            // They change by themselves, so no byte of them is compared.
            _ if model.is_session_register(page) => {
                return Rule::new(Risk::ReadOnly("session registers"), 0..0);
            }
            COUNTER_PAGE if self.is_known && model.version.is_none() => {
                return Rule::new(Risk::Counter, 0..2);
            }
            2 => ("lock bits", 2..4, 4),
            3 => ("one-time bits", 0..4, 1),
            _ if page == model.user_pages.end && page > 16 => ("lock bits", 0..3, 4),
            _ if model.is_secret(page) => {
                ("a password or a key", if is_pack { 0..2 } else { 0..4 }, 2)
            }
            _ => ("configuration", 0..4, 3),
        };
        let secrets = model.is_secret(page).then(|| bytes.clone()).into_iter().collect();
        Rule { risk: Risk::OneWay(what), bytes, secrets, turn }
    }

    fn holds(&mut self, page: usize, data: &[u8]) -> Outcome<bool> {
        let is_counter = self.rule(page).risk == Risk::Counter;
        Ok(is_counter || self.model.is_secret(page) || reads_as(self, page, data)?)
    }

    fn blank_dump(&self) -> CardFile {
        let memory = Memory::unknown(self.model.pages, PAGE_SIZE);
        CardFile::new(&self.seen.card.uid, Kind::Ultralight(self.chip.clone()), memory)
    }

    fn fill(&mut self, dump: &mut CardFile) -> Outcome {
        self.read_pages(&mut dump.memory)?;
        self.read_extras(&dump.memory)?;
        dump.kind = Kind::Ultralight(self.chip.clone());
        if self.chip.version.is_none() && self.job.coupler.habits().longest_answer == 0 {
            let why = "this reader cannot ask for the card's model, so any hidden pages are missed";
            dump.warnings.push(why.into());
        } else if !self.is_known {
            let pages = self.model.pages;
            dump.warnings.push(format!(
                "this chip is unknown: it is taken to have {pages} pages, and any password among them \
                 shows as zeros"
            ));
        }
        self.read_secrets(&mut dump.memory)
    }

    fn why_unread(&self, _dump: &CardFile) -> JobError {
        JobError::refused("the card refused").cured_by(self.missing_secret())
    }
}

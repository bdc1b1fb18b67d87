//! Mifare Ultralight, Ultralight EV1, NTAG21x and NTAG I2C.

mod c;
mod locks;
mod sectors;

use super::type_a::{Application, Reaction, TypeA, cascade_part, check_byte};
use super::{Chip, filled};
use crate::card::Data;
use crate::dump::{self, CardFile, Memory, UltralightModel};
use crate::emulator::cards::meter::Meter;

const REFUSED: Reaction = Reaction::Fail(Some(0x00));
const NTAG_PRODUCT: u8 = 0x04;
const NFC_COUNTER: usize = 2;
const COUNTER_LIMIT: u32 = 0xFF_FFFF;

// The bits of the ACCESS byte.
const PROTECT_READS: u8 = 0x80;
const LOCK_CONFIGURATION: u8 = 0x40;
const COUNT_READS: u8 = 0x10;
const PROTECT_COUNTER: u8 = 0x08;
const ATTEMPT_LIMIT: u8 = 0x07;

/// A command that waits for its second frame.
enum Pending {
    Write(usize),
    Sector,
}

struct Ultralight {
    chip: dump::Ultralight,
    memory: Memory,
    model: Option<&'static UltralightModel>,
    failed_attempts: u8,
    /// The lock on the configuration only takes hold at power-on.
    configuration_locked: bool,
    read_since_power_on: bool,
    authenticated: bool,
    sector: u8,
    pending: Option<Pending>,
}

/// The most common model with this many pages, from the factory.
pub fn blank(uid: &[u8], pages: usize) -> CardFile {
    let model = UltralightModel::with_pages(pages).expect("the catalog names only known models");
    let mut memory = Memory::known(&vec![0; pages * 4], 4);
    memory.write(0, &[&header(uid)[..], &[0x48]].concat());
    let ndef: &[u8] = match pages {
        45 => &[0xE1, 0x10, 0x12, 0x00, 0x01, 0x03, 0xA0, 0x0C, 0x34, 0x03, 0x00, 0xFE],
        135 => &[0xE1, 0x10, 0x3E, 0x00, 0x03, 0x00, 0xFE],
        231 => &[0xE1, 0x10, 0x6D, 0x00, 0x03, 0x00, 0xFE],
        _ => &[],
    };
    memory.write(3, ndef);
    if let Some(password) = model.password_page() {
        let modulation = if ndef.is_empty() { 0x00 } else { 0x04 };
        memory
            .write(password - 2, &[modulation, 0, 0, 0xFF, 0, 0x05, 0, 0, 0xFF, 0xFF, 0xFF, 0xFF]);
    }
    if pages == c::PAGES {
        c::initialise(&mut memory);
    } else if let Some(page) = locks::dynamic_page(model) {
        memory.write(page, &[0, 0, 0, 0xBD]);
    }
    let chip =
        dump::Ultralight { version: model.version, tearing: [0xBD; 3], ..Default::default() };
    CardFile::new(uid, dump::Kind::Ultralight(chip), memory)
}

/// The first 9 bytes of memory: a UID of 7, and its check bytes.
pub fn header(uid: &[u8]) -> Vec<u8> {
    let (first, second) = (cascade_part(uid, 0), cascade_part(uid, 1));
    [&first[1..], &[check_byte(&first)], &second, &[check_byte(&second)]].concat()
}

/// The chip of this model. One of no known model is a plain Ultralight of its size.
pub fn card(
    uid: &[u8],
    chip: dump::Ultralight,
    model: Option<&'static UltralightModel>,
    memory: Memory,
) -> Box<dyn Chip> {
    match model.and_then(UltralightModel::key_pages) {
        Some(_) if chip.version.is_none() => Box::new(c::UltralightC::card(uid, chip, memory)),
        _ => Box::new(Ultralight::card(uid, chip, model, memory)),
    }
}

impl Ultralight {
    fn card(
        uid: &[u8],
        chip: dump::Ultralight,
        model: Option<&'static UltralightModel>,
        memory: Memory,
    ) -> TypeA<Self> {
        let (atqa, sak) = (chip.atqa, chip.sak);
        let mut tag = Self {
            chip,
            memory,
            model,
            failed_attempts: 0,
            configuration_locked: false,
            read_since_power_on: false,
            authenticated: false,
            sector: 0,
            pending: None,
        };
        tag.power_off();
        TypeA::new(uid, atqa, sak, tag)
    }

    fn version(&self) -> Option<[u8; 8]> {
        self.chip.version.or(self.model?.version)
    }

    fn is_ntag(&self) -> bool {
        self.model.is_some_and(UltralightModel::is_ntag)
            || self.version().is_some_and(|version| version[2] == NTAG_PRODUCT)
    }

    fn password_page(&self) -> Option<usize> {
        self.model?.password_page()
    }

    fn access_byte(&self) -> u8 {
        self.password_page().map_or(0, |password| filled::<1>(&self.memory, password - 1)[0])
    }

    /// The end of the pages that need no password, or all once it has been given.
    fn open_pages(&self) -> usize {
        let password = self.password_page().filter(|_| !self.authenticated);
        let first_protected = password.and_then(|password| self.memory.read(password - 2, 3));
        first_protected.map_or(usize::MAX, |[page]| page.into()).min(self.memory.block_count())
    }

    fn readable_pages(&self) -> usize {
        let protected = self.access_byte() & PROTECT_READS != 0;
        if protected { self.open_pages() } else { self.memory.block_count() }
    }

    fn shown(&self, page: usize) -> [u8; 4] {
        let secret = self.password_page().is_some_and(|first| (first..first + 2).contains(&page));
        if secret { [0; 4] } else { filled(&self.memory, page) }
    }

    /// `count` pages, which go on from page 0 after the last one that can be read.
    fn read(&mut self, first: u8, count: usize) -> Option<Reaction> {
        if let Some(model) = self.i2c_model() {
            return self.read_in_sector(model, first, count);
        }
        let (first, end) = (usize::from(first), self.readable_pages());
        self.memory.read::<4>(first, 0).filter(|_| first < end)?;
        let counts = self.is_ntag() && self.access_byte() & COUNT_READS != 0;
        if !std::mem::replace(&mut self.read_since_power_on, true) && counts {
            let counter = &mut self.chip.counters[NFC_COUNTER];
            *counter = counter.saturating_add(1).min(COUNTER_LIMIT);
        }
        let pages: Data = (first..first + count).flat_map(|page| self.shown(page % end)).collect();
        Some(Reaction::data(&pages))
    }

    fn fast_read(&mut self, first: u8, last: u8) -> Option<Reaction> {
        let is_readable = match self.i2c_model() {
            Some(model) => self.read_in_sector(model, last, 1).is_some(),
            None => usize::from(last) < self.readable_pages(),
        };
        let count = usize::from(last.checked_sub(first)?) + 1;
        is_readable.then(|| self.read(first, count))?
    }

    fn may_write(&self, page: usize) -> bool {
        let configuration = self.password_page().is_some_and(|end| (end - 2..end).contains(&page));
        let is_open = match self.i2c_model() {
            Some(model) => !self.is_guarded(model, page) && !model.is_session_register(page),
            None => page < self.open_pages() && !(configuration && self.configuration_locked),
        };
        is_open
            && (2..self.memory.block_count()).contains(&page)
            && !locks::is_locked(&self.memory, self.model, page)
    }

    fn write(&mut self, page: usize, data: &[u8], meter: &mut Meter) -> Option<Reaction> {
        let data = data.first_chunk().filter(|_| self.may_write(page))?;
        meter.write()?;
        locks::store(&mut self.memory, self.model, page, *data);
        Some(Reaction::ACK)
    }

    fn check_password(&mut self, given: &[u8]) -> Option<Reaction> {
        let page = self.password_page()?;
        let limit = self.access_byte() & ATTEMPT_LIMIT;
        if limit != 0 && self.failed_attempts >= limit {
            return Some(Reaction::Fail(Some(0x04)));
        }
        self.authenticated = self.memory.read::<4>(page, 0).is_some_and(|own| own == given);
        self.failed_attempts =
            if self.authenticated || limit == 0 { 0 } else { self.failed_attempts + 1 };
        self.authenticated.then(|| Reaction::data(&filled::<2>(&self.memory, page + 1)))
    }

    fn read_counter(&self, number: usize) -> Option<Reaction> {
        let access = self.access_byte();
        let allowed = !self.is_ntag()
            || number == NFC_COUNTER
                && access & COUNT_READS != 0
                && (self.authenticated || access & PROTECT_COUNTER == 0);
        let counter = self.chip.counters.get(number).filter(|_| allowed)?;
        Some(Reaction::data(&counter.to_le_bytes()[..3]))
    }

    fn add_to_counter(
        &mut self,
        number: usize,
        amount: u32,
        meter: &mut Meter,
    ) -> Option<Reaction> {
        let counter = self.chip.counters.get_mut(number)?;
        if counter.saturating_add(amount) > COUNTER_LIMIT {
            return Some(Reaction::Fail(Some(0x04)));
        }
        meter.write()?;
        *counter += amount;
        Some(Reaction::ACK)
    }

    /// The commands that came with GET_VERSION.
    fn later_command(&mut self, command: &[u8], meter: &mut Meter) -> Option<Reaction> {
        match *command {
            [0x60] => Some(Reaction::data(&self.version()?)),
            [0x3A, first, last] => self.fast_read(first, last),
            [0x1B, ref password @ ..] => self.check_password(password),
            [0x3C, 0x00] => Some(Reaction::data(&self.chip.signature.unwrap_or_default())),
            [0xC2, 0xFF] if self.i2c_model().is_some() => {
                self.pending = Some(Pending::Sector);
                Some(Reaction::ACK)
            }
            _ if self.i2c_model().is_some() => Some(Reaction::Fail(None)),
            [0x39, number] => self.read_counter(number.into()),
            [0xA5, number, a, b, c, _] if !self.is_ntag() => {
                self.add_to_counter(number.into(), u32::from_le_bytes([a, b, c, 0]), meter)
            }
            [0x3E, number] if !self.is_ntag() => {
                Some(Reaction::data(&[*self.chip.tearing.get(usize::from(number))?]))
            }
            _ => Some(Reaction::Fail(None)),
        }
    }
}

impl Application for Ultralight {
    fn command(&mut self, command: &[u8], meter: &mut Meter) -> Reaction {
        let reaction = match (self.pending.take(), command) {
            (Some(Pending::Write(page)), data) if data.len() == 16 => self.write(page, data, meter),
            (Some(Pending::Sector), frame) => self.select_sector(frame),
            (Some(_), _) => None,
            (None, &[0x30, address]) => self.read(address, 4),
            (None, &[0xA2, address, a, b, c, d]) => {
                self.page_at(address).and_then(|page| self.write(page, &[a, b, c, d], meter))
            }
            (None, &[0xA0, address]) => {
                let page = self.page_at(address).filter(|&page| self.may_write(page));
                self.pending = page.map(Pending::Write);
                page.map(|_| Reaction::ACK)
            }
            _ if self.version().is_some() => self.later_command(command, meter),
            _ => Some(Reaction::Fail(None)),
        };
        reaction.unwrap_or(REFUSED)
    }

    fn deselect(&mut self) {
        (self.authenticated, self.sector, self.pending) = (false, 0, None);
    }

    fn power_off(&mut self) {
        self.read_since_power_on = false;
        self.configuration_locked = self.access_byte() & LOCK_CONFIGURATION != 0;
    }

    fn memory(&self) -> &Memory {
        &self.memory
    }

    fn description(&self) -> Option<dump::Kind> {
        Some(dump::Kind::Ultralight(self.chip.clone()))
    }
}

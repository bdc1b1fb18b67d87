//! Finding out an Ultralight's model, and reading all of it.

use springprox::dump::{Memory, UltralightModel};

use super::{PAGE_SIZE, PWD_AUTH, Ultralight};
use crate::failure::{Exit, Failure, Outcome};
use crate::{interrupt, output};

const GET_VERSION: u8 = 0x60;
const READ_COUNTER: u8 = 0x39;
const READ_SIGNATURE: u8 = 0x3C;
const CHECK_TEARING: u8 = 0x3E;
const PRODUCT_ULTRALIGHT: u8 = 3;
const FACTORY_PASSWORD: [u8; 4] = [0xFF; 4];
/// In the first byte of CFG1: how many wrong passwords lock the card for good; 0 for no limit.
const ATTEMPT_LIMIT: u8 = 0x07;

impl Ultralight<'_> {
    pub(super) fn identify(&mut self) -> Outcome {
        self.chip.version = self.ask(&[GET_VERSION])?;
        self.model = match self.chip.version.as_ref().and_then(UltralightModel::with_version) {
            Some(model) => model.clone(),
            None => self.model_by_size()?,
        };
        Ok(())
    }

    fn model_by_size(&mut self) -> Outcome<UltralightModel> {
        let Some(start) = self.four_pages(0)? else {
            let message = "this type A card gives no pages, so it is no Ultralight or NTAG";
            return Err(Failure::new(Exit::Unsupported, message));
        };
        // Some copies of the 16-page card wrap around where others refuse.
        let wraps = self.four_pages(16)?.is_none_or(|pages| pages == start);
        let (mut readable, mut refused) = (16, if wraps { 16 } else { 256 });
        while readable < refused {
            let middle = (readable + refused) / 2;
            match self.four_pages(middle as u8)? {
                Some(_) => readable = middle + 1,
                None => refused = middle,
            }
        }
        let old_models = UltralightModel::ALL.iter().filter(|model| model.version.is_none());
        let known =
            old_models.filter(|model| model.pages >= readable).min_by_key(|model| model.pages);
        // Of an unknown model, only the pages that the smallest card has are safe to write.
        let unknown = UltralightModel { pages: readable, ..self.model.clone() };
        Ok(known.filter(|_| self.chip.version.is_none()).cloned().unwrap_or(unknown))
    }

    pub(super) fn read_pages(&mut self, memory: &mut Memory) -> Outcome {
        let progress = output::progress(self.model.pages, "pages");
        let mut unconfirmed = None;
        for page in (0..self.model.pages).step_by(4) {
            interrupt::check()?;
            let Some(pages) = self.four_pages(page as u8)? else { break };
            // A read wraps to page 0 at the first protected page, so its last three pages count
            // only once a later read has succeeded.
            if let Some((earlier, pages)) = unconfirmed.replace((page, pages)) {
                self.store(memory, earlier, &pages);
            }
            self.store(memory, page, &pages[..PAGE_SIZE]);
            progress.inc(4);
        }
        let Some((first, pages)) = unconfirmed else { return Ok(()) };
        for last in (first + 1..self.model.pages.min(first + 4)).rev() {
            if self.four_pages(last as u8)?.is_some() {
                self.store(memory, first, &pages[..(last - first + 1) * PAGE_SIZE]);
                break;
            }
        }
        Ok(())
    }

    fn store(&self, memory: &mut Memory, first: usize, pages: &[u8]) {
        let pages = (first..).zip(pages.chunks(PAGE_SIZE));
        pages
            .filter(|(page, _)| !self.is_secret(*page))
            .for_each(|(page, data)| memory.write(page, data));
    }

    pub(super) fn read_extras(&mut self) -> Outcome {
        let Some(version) = self.chip.version else { return Ok(()) };
        self.chip.signature =
            self.ask(&[READ_SIGNATURE, 0])?.filter(|signature| *signature != [0; 32]);
        // An NTAG has only the last counter, and no tearing flags.
        let has_three = version[2] == PRODUCT_ULTRALIGHT;
        for number in if has_three { 0..3 } else { 2..3 } {
            let [low, middle, high] = self.ask(&[READ_COUNTER, number])?.unwrap_or_default();
            self.chip.counters[usize::from(number)] = u32::from_le_bytes([low, middle, high, 0]);
            if has_three {
                [self.chip.tearing[usize::from(number)]] =
                    self.ask(&[CHECK_TEARING, number])?.unwrap_or_default();
            }
        }
        Ok(())
    }

    /// A password is known only by working. The factory's is tried where a wrong one costs nothing.
    pub(super) fn read_password(&mut self, memory: &mut Memory) -> Outcome {
        let Some(page) = self.model.password_page() else { return Ok(()) };
        let is_free = memory.read(page - 1, 0).is_some_and(|[access]| access & ATTEMPT_LIMIT == 0);
        if self.password.is_none() && is_free {
            self.pack = self.ask(&[&[PWD_AUTH], &FACTORY_PASSWORD[..]].concat())?;
            self.password = self.pack.map(|_| FACTORY_PASSWORD);
        }
        if let (Some(password), Some(pack)) = (self.password, self.pack) {
            memory.write(page, &[&password[..], &pack, &[0, 0]].concat());
        }
        Ok(())
    }
}

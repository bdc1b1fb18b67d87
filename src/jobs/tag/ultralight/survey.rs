//! Reading all of an Ultralight.

use super::{PAGE_SIZE, Ultralight};
use crate::dump::Memory;
use crate::jobs::Outcome;

const READ_COUNTER: u8 = 0x39;
const READ_SIGNATURE: u8 = 0x3C;
const CHECK_TEARING: u8 = 0x3E;
/// In the first byte of an NTAG's CFG1. Without it the card refuses to read its counter.
const COUNTER_ENABLED: u8 = 0x10;

impl Ultralight<'_> {
    pub(super) fn read_pages(&mut self, memory: &mut Memory) -> Outcome {
        let end = self.model.key_pages().map_or(self.model.pages, |key| key.start);
        let (mut page, mut progress) = (0, self.job.progress(end, "pages"));
        while page < end {
            self.job.check()?;
            let Some(run) = self.run_of_pages(page, end - page)? else {
                // Protection goes on to the end of the memory, or of an NTAG I2C's sector.
                let sector = |page| self.model.address(page).map(|(sector, _)| sector);
                page = (page..end).find(|&next| sector(next) != sector(page)).unwrap_or(end);
                continue;
            };
            for data in run.chunks(PAGE_SIZE) {
                if !self.model.is_secret(page) {
                    memory.write(page, data);
                }
                page += 1;
            }
            progress.reach(page);
        }
        Ok(())
    }

    pub(super) fn read_extras(&mut self, memory: &Memory) -> Outcome {
        if self.chip.version.is_none() {
            return Ok(());
        }
        self.chip.signature =
            self.ask(&[READ_SIGNATURE, 0])?.filter(|signature| *signature != [0; 32]);
        let access = self.model.password_page().and_then(|page| memory.read(page - 1, 0));
        let counts_nothing = access.is_some_and(|[access]| access & COUNTER_ENABLED == 0);
        if self.model.is_i2c() || self.model.is_ntag() && counts_nothing {
            return Ok(());
        }
        // An NTAG has only the last counter, and no tearing flags.
        let has_three = !self.model.is_ntag();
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
}

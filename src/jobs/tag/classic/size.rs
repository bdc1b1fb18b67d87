//! A Mifare Plus 2K in level 1, which answers a search as a 1K does.

use super::Classic;
use crate::card::crc;
use crate::driver::FrameExchange;
use crate::dump::ClassicSize;
use crate::jobs::plus::Plus;
use crate::jobs::{Outcome, if_present};

const AUTHENTICATE_A: u8 = 0x60;
/// The trailers of sectors 31 and 18. A 1K EV1 has sectors up to 17.
const UPPER_TRAILERS: [u8; 2] = [127, 75];
/// A block that only a 4K has.
const BEYOND: u8 = 255;
/// Every true 1K pays for each key that is tried.
const MOST_KEYS: usize = 8;
/// About 5 ms.
const TIMEOUT_ETU: u16 = 500;

impl Classic<'_> {
    pub(super) fn measure(&mut self) -> Outcome {
        if self.chip.size == ClassicSize::K1 && self.has_upper_half()? {
            self.chip.size = ClassicSize::K2;
        }
        Ok(())
    }

    fn has_upper_half(&mut self) -> Outcome<bool> {
        if let Some(plus) = self.job.hidden_ats(&self.seen)?.and_then(|ats| Plus::of_ats(&ats)) {
            return Ok(plus == Plus::Full);
        }
        match self.challenges(UPPER_TRAILERS[0])? {
            Some(false) => Ok(false),
            // Some copies begin an authentication for any block.
            Some(true) if self.challenges(BEYOND)? == Some(false) => Ok(true),
            _ => self.opens_an_upper_sector(),
        }
    }

    /// Whether the card begins an authentication for this block, which takes no key. `None` on a
    /// reader that cannot ask.
    fn challenges(&mut self, block: u8) -> Outcome<Option<bool>> {
        if self.job.coupler.habits().longest_answer == 0 || self.job.coupler.habits().activates_tcl
        {
            return Ok(None);
        }
        // The card's 4 random bytes have no CRC, so the reader must not look for one.
        let [low, high] = crc::iso14443a(&[AUTHENTICATE_A, block]).to_le_bytes();
        let frame = &[AUTHENTICATE_A, block, low, high];
        let exchange = FrameExchange { frame, append_crc: 0, room: 4, timeout_etu: TIMEOUT_ETU };
        let answer =
            if_present(self.job.coupler.type_a().and_then(|card| card.exchange(&exchange)))?;
        self.reselect()?;
        Ok(Some(answer.is_some_and(|answer| answer.len() == 4)))
    }

    fn opens_an_upper_sector(&mut self) -> Outcome<bool> {
        for block in UPPER_TRAILERS {
            for key in (0..MOST_KEYS).map_while(|attempt| self.keys.source(attempt)) {
                self.job.check()?;
                if if_present(self.job.coupler.mifare()?.read_block(block, &key))?.is_some() {
                    return Ok(true);
                }
            }
        }
        self.reselect().map(|()| false)
    }
}

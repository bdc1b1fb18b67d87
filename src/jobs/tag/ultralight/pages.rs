//! Reading and writing pages, in the sector where the card has them.

use super::{PAGE_SIZE, Ultralight};
use crate::Status;
use crate::card::mifare::Block;
use crate::driver::FrameExchange;
use crate::jobs::{Outcome, if_present};

const FAST_READ: u8 = 0x3A;
const SECTOR_SELECT: [u8; 2] = [0xC2, 0xFF];
/// The card accepts a sector by staying silent for 1 ms.
const SILENCE_ETU: u16 = 200;
/// How many pages a READ gives.
const READ_PAGES: usize = 4;

impl Ultralight<'_> {
    /// From `first` on, as many pages as one read is sure to give, up to `count`. `None` if the card
    /// refuses the first.
    pub(super) fn run_of_pages(&mut self, first: usize, count: usize) -> Outcome<Option<Vec<u8>>> {
        let count = self.unbroken(first, count);
        let fast = count.min(self.fast_pages);
        if fast > 1 {
            let Some(start) = self.turn_to(first)? else { return Ok(None) };
            let pages =
                self.frame(&[FAST_READ, start, start + (fast - 1) as u8], fast * PAGE_SIZE)?;
            if let Some(pages) = self.recover_unless(pages)? {
                return Ok(Some(pages));
            }
            // The card lacks the command, or protects one of those pages.
            self.fast_pages = 0;
        }
        let Some(pages) = self.read_at(first)? else { return Ok(None) };
        if first == 0 {
            self.first_page = pages.first_chunk().copied();
        }
        let mut count = count.min(READ_PAGES);
        while count > 1
            && self.may_have_wrapped(&pages[..count * PAGE_SIZE])?
            && self.read_at(first + count - 1)?.is_none()
        {
            count -= 1;
        }
        Ok(Some(pages[..count * PAGE_SIZE].to_vec()))
    }

    /// Four pages of the present sector, or `None` if the card refuses the first.
    pub(super) fn four_pages(&mut self, page: u8) -> Outcome<Option<Block>> {
        let pages = if_present(self.job.coupler.ultralight()?.read_pages(None, page))?;
        self.recover_unless(pages)
    }

    /// Whether the card took the write.
    pub(super) fn write_page(&mut self, page: usize, data: [u8; PAGE_SIZE]) -> Outcome<bool> {
        let Some(page) = self.turn_to(page)? else { return Ok(false) };
        let reads_back = self.job.coupler.habits().confirms_pages_by_reading;
        let card = self.job.coupler.ultralight()?;
        let written = match card.write_page(None, page, data) {
            // A card that had refused would answer no more.
            Err(error) if reads_back && error.status() == Status::WRITE_FAILED => {
                card.read_pages(None, 0).map(drop)
            }
            result => result,
        };
        Ok(self.recover_unless(if_present(written)?)?.is_some())
    }

    fn read_at(&mut self, page: usize) -> Outcome<Option<Block>> {
        self.turn_to(page)?.map_or(Ok(None), |page| self.four_pages(page))
    }

    /// A READ goes on with page 0 at the first protected page.
    fn may_have_wrapped(&mut self, pages: &[u8]) -> Outcome<bool> {
        if self.sector != 0 {
            return Ok(true);
        }
        if self.first_page.is_none() {
            self.first_page = self.four_pages(0)?.and_then(|pages| pages.first_chunk().copied());
        }
        Ok(self
            .first_page
            .is_none_or(|first| pages.chunks(PAGE_SIZE).skip(1).any(|page| page == first)))
    }

    /// How many of `count` pages from `first` on follow each other on the card.
    fn unbroken(&self, first: usize, count: usize) -> usize {
        let Some((sector, start)) = self.model.address(first) else { return 1 };
        let run = (first..).zip(start..=u8::MAX).take(count);
        run.take_while(|&(page, at)| self.model.address(page) == Some((sector, at))).count().max(1)
    }

    /// Selects the sector of `page`, and gives its address there. `None` if the card refuses.
    fn turn_to(&mut self, page: usize) -> Outcome<Option<u8>> {
        let Some((sector, address)) = self.model.address(page) else { return Ok(None) };
        if sector != self.sector {
            // No reader tells a 4-bit ACK reliably, so only the second frame's silence counts.
            self.nudge(&SECTOR_SELECT)?;
            if self.nudge(&[sector, 0, 0, 0])? != Status::NO_CARD {
                return self.recover_unless(None);
            }
            self.sector = sector;
        }
        Ok(Some(address))
    }

    /// What the reader says of a frame that the card answers with 4 bits at most.
    fn nudge(&mut self, command: &[u8]) -> Outcome<Status> {
        let frame = &[command, &[0, 0]].concat();
        let exchange = FrameExchange { frame, append_crc: 1, room: 3, timeout_etu: SILENCE_ETU };
        match self.job.coupler.type_a().and_then(|card| card.exchange(&exchange)) {
            Err(error) if error.is_link_failure() => Err(error.into()),
            answer => Ok(answer.map_or_else(|error| error.status(), |_| Status::OK)),
        }
    }
}

//! Finding out which Ultralight or NTAG a card is.

use super::Ultralight;
use super::access::DES_AUTHENTICATE;
use crate::dump::UltralightModel;
use crate::jobs::{JobError, Outcome};

const GET_VERSION: u8 = 0x60;

impl Ultralight<'_> {
    /// The card's answer to GET_VERSION, and its model if that is a known one.
    pub fn version_and_model(&self) -> (Option<[u8; 8]>, Option<&UltralightModel>) {
        (self.chip.version, self.is_known.then_some(&self.model))
    }

    pub(super) fn identify(&mut self) -> Outcome {
        self.chip.version = self.ask(&[GET_VERSION])?;
        let model = match self.chip.version {
            Some(version) => UltralightModel::with_version(&version),
            None => {
                let with_key =
                    UltralightModel::ALL.iter().find(|model| model.key_pages().is_some());
                self.offers_3des()?.then_some(with_key).flatten()
            }
        };
        let Some(model) = model else { return self.measure() };
        (self.model, self.is_known) = (model.clone(), true);
        if self.chip.version.is_some() {
            let room = self.job.coupler.habits().longest_answer.saturating_sub(super::CRC_SIZE);
            self.fast_pages = room / super::PAGE_SIZE;
        }
        Ok(())
    }

    /// An Ultralight C may hide any of its pages, so only this tells it from a smaller card.
    fn offers_3des(&mut self) -> Outcome<bool> {
        let challenge = self.frame(&[DES_AUTHENTICATE, 0], 9)?;
        self.reselect()?;
        Ok(challenge.is_some_and(|challenge| challenge[0] == 0xAF))
    }

    /// The size that the version promises, whether or not the card shows that much.
    fn least_pages(&self) -> usize {
        let user_bytes = self.chip.version.and_then(|version| user_bytes(version[6]));
        user_bytes.map_or(0, |bytes| self.model.user_pages.start + bytes / super::PAGE_SIZE)
    }

    /// For a card that does not name its model.
    pub(super) fn measure(&mut self) -> Outcome {
        let Some(start) = self.four_pages(0)? else {
            let why = "this type A card gives no pages, so it is no Ultralight or NTAG";
            return Err(JobError::unsupported(why));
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
        // A reader that passes no frames could ask for no version, so the size must fit exactly.
        let has_asked = self.job.coupler.habits().longest_answer > 0;
        let suits = |model: &&UltralightModel| match has_asked {
            true => model.version.is_none() && model.pages >= readable,
            false => model.pages - model.key_pages().map_or(0, |key| key.len()) == readable,
        };
        let known = UltralightModel::ALL.iter().filter(suits).min_by_key(|model| model.pages);
        match known.filter(|_| self.chip.version.is_none()) {
            Some(model) => (self.model, self.is_known) = (model.clone(), true),
            // Only the pages that the smallest card has are safe to write.
            None => self.model.pages = readable.max(self.least_pages()),
        }
        Ok(())
    }
}

/// The least user memory that a version's storage byte stands for, if a page number can reach it.
fn user_bytes(storage: u8) -> Option<usize> {
    (storage >> 1 <= 11).then(|| 1 << (storage >> 1))
}

//! What an NTAG I2C does otherwise: its memory is in sectors, with gaps.

use super::{PROTECT_READS, Reaction, Ultralight, filled};
use crate::card::Data;
use crate::dump::UltralightModel;

/// In the first byte of the page after PACK: the password guards the second sector too.
const PROTECT_SECOND_SECTOR: u8 = 0x08;

impl Ultralight {
    pub(super) fn i2c_model(&self) -> Option<&'static UltralightModel> {
        self.model.filter(|model| model.is_i2c())
    }

    /// The page of the memory at an address of the present sector.
    pub(super) fn page_at(&self, address: u8) -> Option<usize> {
        self.i2c_model().map_or(Some(address.into()), |model| model.page_at(self.sector, address))
    }

    /// The second frame of SECTOR_SELECT, which the card accepts in silence.
    pub(super) fn select_sector(&mut self, frame: &[u8]) -> Option<Reaction> {
        let (&[sector, 0, 0, 0], model) = (frame, self.i2c_model()?) else { return None };
        (0..=u8::MAX).find_map(|address| model.page_at(sector, address))?;
        self.sector = sector;
        Some(Reaction::Stay(None))
    }

    /// Whether a page of an NTAG I2C needs a password that has not been given.
    pub(super) fn is_guarded(&self, model: &UltralightModel, page: usize) -> bool {
        let Some(password) = model.password_page().filter(|_| !self.authenticated) else {
            return false;
        };
        match model.address(page) {
            Some((0, _)) => page >= self.open_pages() && !model.is_session_register(page),
            _ => filled::<1>(&self.memory, password + 2)[0] & PROTECT_SECOND_SECTOR != 0,
        }
    }

    /// `count` pages from an address on. Nothing wraps, and a gap after the first is zeros.
    pub(super) fn read_in_sector(
        &self,
        model: &UltralightModel,
        first: u8,
        count: usize,
    ) -> Option<Reaction> {
        let is_open =
            |page| self.access_byte() & PROTECT_READS == 0 || !self.is_guarded(model, page);
        let readable =
            |address: usize| self.page_at(address.try_into().ok()?).filter(|&page| is_open(page));
        let first = usize::from(first);
        self.memory.read::<4>(readable(first)?, 0)?;
        let shown = |address| readable(address).map_or([0; 4], |page| self.shown(page));
        Some(Reaction::data(&(first..first + count).flat_map(shown).collect::<Data>()))
    }
}

//! Sectors a block at a time, and counters in separate steps.

use std::ops::Range;

use super::super::SpringProx;
use super::super::keys::attempts;
use super::super::mifare::given;
use crate::card::Data;
use crate::card::mifare::{BLOCK_SIZE, KeySource, ValueOperation, data_blocks};
use crate::driver::{MifareDriver, Target};
use crate::{Error, Result, Status};

impl SpringProx {
    /// Whether the firmware cannot work on this sector as a whole.
    pub(in super::super) fn goes_by_block(&self, sector: u8, key: &KeySource) -> bool {
        match (key, sector) {
            _ if self.traits.csb3 => true,
            (KeySource::Index(_), _) | (_, ..16) => false,
            (KeySource::Stored, 16..32) => !self.traits.middle_sectors,
            _ => !self.traits.large_sectors,
        }
    }

    pub(in super::super) fn read_sector_by_block(
        &mut self,
        card: Target,
        sector: u8,
        key: &KeySource,
    ) -> Result<Data> {
        let mut data = Data::new();
        for block in self.start_sector(card, sector, key)? {
            data.extend(self.read_block(card, block, key)?);
        }
        Ok(data)
    }

    pub(in super::super) fn write_sector_by_block(
        &mut self,
        card: Target,
        sector: u8,
        data: &[u8],
        key: &KeySource,
    ) -> Result<()> {
        let blocks = self.start_sector(card, sector, key)?.zip(data.as_chunks::<BLOCK_SIZE>().0);
        blocks
            .filter(|&(block, _)| block != 0)
            .try_for_each(|(block, data)| self.write_block(card, block, data, key))
    }

    /// Authenticates from the host, then works the counter, before firmware 1.71.
    pub(in super::super) fn change_value_step_by_step(
        &mut self,
        card: Target,
        operation: ValueOperation,
        key: &KeySource,
    ) -> Result<()> {
        if self.traits.csb3 {
            return self.csb3_change_value(card, operation);
        }
        if let KeySource::Index(index) = key {
            self.authenticate_stored(card, *index, operation.source)?;
            return self.value_and_transfer(operation);
        }
        let work = |coupler: &mut Self| coupler.value_and_transfer(operation);
        self.search_keys(card, operation.source, attempts(given(key)), card_refused, work)
    }

    fn start_sector(&mut self, card: Target, sector: u8, key: &KeySource) -> Result<Range<u8>> {
        let blocks = data_blocks(sector).ok_or(Error::argument("the last sector is 39"))?;
        // The vendor's library selects once more than it needs to.
        if given(key).is_some() {
            self.reselect_named(card)?;
        }
        Ok(blocks)
    }
}

/// After any other failure the card may have stored the new value, so no other key may try.
fn card_refused(error: &Error) -> bool {
    use Status as S;
    matches!(
        error.refusal(),
        Some(
            S::AUTH_FAILED | S::CARD_NAK | S::NOT_AUTHENTICATED | S::NOT_A_VALUE | S::ACCESS_DENIED
        )
    )
}

//! The CSB3, which selects step by step and never authenticates by itself.

use super::super::SpringProx;
use super::super::keys::Attempt;
use crate::card::mifare::{Block, KeyIndex, KeySource, KeyType, ValueBlock, ValueOperation};
use crate::card::{TypeACard, Wake};
use crate::driver::{MifareDriver, Target};
use crate::{Error, Result, Status};

const READ_ORDER: [KeyType; 2] = [KeyType::A, KeyType::B];
const WRITE_ORDER: [KeyType; 2] = [KeyType::B, KeyType::A];

impl SpringProx {
    pub(in super::super) fn csb3_select_any(&mut self) -> Result<TypeACard> {
        let atqa = self.wake(Wake::Any)?;
        let uid = self.twice(|coupler| coupler.in_type_a()?.anticollision(0))?;
        let sak = self.twice(|coupler| coupler.in_type_a()?.select_uid_part(uid))?;
        Ok(TypeACard { uid: uid.into_iter().collect(), atqa, sak })
    }

    pub(in super::super) fn csb3_select_again(&mut self, uid: Option<&[u8]>) -> Result<()> {
        let uid = match uid {
            Some(uid) => {
                *uid.first_chunk().ok_or(Error::argument("the UID is shorter than 4 bytes"))?
            }
            None => self.uid,
        };
        self.old.in_session = false;
        self.wake(Wake::Any)?;
        self.twice(|coupler| coupler.in_type_a()?.select_uid_part(uid)).map(drop)
    }

    pub(in super::super) fn csb3_read_block(&mut self, card: Target, block: u8) -> Result<Block> {
        self.in_session(card, block, READ_ORDER, |coupler| coupler.plain_read(block))
    }

    pub(in super::super) fn csb3_write_block(
        &mut self,
        card: Target,
        block: u8,
        data: &Block,
    ) -> Result<()> {
        self.in_session(card, block, WRITE_ORDER, |coupler| coupler.plain_write(block, data))
    }

    /// The second search of a trailer update, in the order that other couplers' RAM keys have.
    pub(in super::super) fn csb3_search_for_trailer(
        &mut self,
        card: Target,
        block: u8,
        data: &Block,
    ) -> Result<()> {
        let keys = (0..KeyIndex::RAM_KEYS)
            .flat_map(|n| READ_ORDER.map(|t| Attempt::Stored(KeyIndex::ram(t, n))));
        self.search_keys(card, block, keys, |_| true, |coupler| coupler.plain_write(block, data))
    }

    /// It has no value operations. Writing the same new value twice is harmless.
    pub(super) fn csb3_change_value(
        &mut self,
        card: Target,
        operation: ValueOperation,
    ) -> Result<()> {
        let block = self.read_block(card, operation.source, &KeySource::Stored)?;
        let value = operation.apply(ValueBlock::decode(&block).ok_or(Status::NOT_A_VALUE)?.value);
        let block = ValueBlock { value, address: operation.target }.encode();
        self.write_block(card, operation.target, &block, &KeySource::Stored)
    }

    /// Runs `operation` in the last authentication if there is one, else under each RAM key.
    fn in_session<T>(
        &mut self,
        card: Target,
        block: u8,
        order: [KeyType; 2],
        operation: impl Fn(&mut Self) -> Result<T>,
    ) -> Result<T> {
        if self.old.in_session && card.is_none_or(|uid| uid == self.uid) {
            match operation(self) {
                Err(error) if !error.is_link_failure() => {}
                result => return result,
            }
        }
        let keys = order
            .into_iter()
            .flat_map(|t| (0..KeyIndex::RAM_KEYS).map(move |n| KeyIndex::ram(t, n)));
        let result = self.search_keys(card, block, keys.map(Attempt::Stored), |_| true, operation);
        self.old.in_session = result.is_ok();
        result
    }
}

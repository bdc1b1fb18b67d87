//! Reading a whole sector, and finding out its keys.

use std::collections::HashSet;

use super::{Classic, KEY_A, KEY_B, key_at};
use crate::Status;
use crate::card::mifare::{
    Access, AccessBits, Block, Key, KeySource, KeyType, data_blocks, sector_of,
};
use crate::dump::Memory;
use crate::jobs::Outcome;

/// What opens a sector.
struct Opened {
    access: Option<AccessBits>,
    keys: Vec<(KeyType, KeySource)>,
}

impl Opened {
    /// The keys that may read all of these blocks. Those in the reader may be of both types.
    fn readers(&self, blocks: impl Iterator<Item = u8> + Clone) -> Vec<&KeySource> {
        let allowed = |key_type| {
            let may_read = |bits: AccessBits| {
                blocks.clone().all(|block| bits.data_rights(block).read.allows(key_type))
            };
            self.access.is_none_or(may_read)
        };
        let keys = self
            .keys
            .iter()
            .filter(|(key_type, key)| *key == KeySource::Stored || allowed(*key_type));
        keys.map(|(_, key)| key).collect()
    }
}

impl Classic<'_> {
    pub(super) fn read_sector(&mut self, sector: u8, memory: &mut Memory) -> Outcome {
        let blocks = data_blocks(sector).unwrap_or_default();
        let opened = self.open_sector(sector, memory)?;
        for key in opened.readers(blocks.clone()) {
            if let Some(data) =
                self.attempt(|coupler| coupler.mifare()?.read_sector(sector, key))?
            {
                memory.write(blocks.start.into(), &data);
                return Ok(());
            }
        }
        for block in blocks {
            for key in opened.readers([block].into_iter()) {
                if let Some(data) =
                    self.attempt(|coupler| coupler.mifare()?.read_block(block, key))?
                {
                    memory.write(block.into(), &data);
                    break;
                }
            }
        }
        Ok(())
    }

    /// Stores the sector's access bytes, and those of its keys that can be found out.
    pub(super) fn read_trailer(&mut self, sector: u8, memory: &mut Memory) -> Outcome {
        self.open_sector(sector, memory).map(drop)
    }

    /// Whether the sector has the access bytes of `trailer`, and opens with each of its keys that
    /// can be tested by reading all of the sector.
    pub(super) fn opens_as(&mut self, block: u8, trailer: &Block) -> Outcome<bool> {
        let read = self.search(|coupler, key| coupler.mifare()?.read_block(block, key))?;
        let (Some((read, _)), Some(bits)) = (read, AccessBits::from_trailer(trailer)) else {
            return Ok(false);
        };
        let b_is_readable = bits.trailer_rights().read_key_b != Access::Never;
        let shown = if b_is_readable { 6..16 } else { 6..10 };
        if read[shown.clone()] != trailer[shown] {
            return Ok(false);
        }
        let keys = [(KeyType::A, KEY_A), (KeyType::B, KEY_B)].into_iter();
        let keys = keys.take(if b_is_readable { 1 } else { 2 });
        let keys = keys.map(|(kind, at)| (kind, KeySource::Given(key_at(trailer, at)))).collect();
        let opened = Opened { access: Some(bits), keys };
        for key in opened.readers(data_blocks(sector_of(block)).unwrap_or_default()) {
            if self.attempt(|coupler| coupler.mifare()?.read_block(block, key))?.is_none() {
                return Ok(false);
            }
        }
        Ok(true)
    }

    // Any key that is good for something can read the trailer, which makes that the test of a key.
    fn open_sector(&mut self, sector: u8, memory: &mut Memory) -> Outcome<Opened> {
        let block = data_blocks(sector).unwrap_or_default().end;
        let mut tried = HashSet::new();
        let found = self.search(|coupler, source| {
            if let KeySource::Given(key) = source {
                tried.insert(key.clone());
            }
            coupler.mifare()?.read_block(block, source)
        })?;
        let Some((trailer, first)) = found else {
            return Ok(Opened { access: None, keys: Vec::new() });
        };
        let access = AccessBits::from_trailer(&trailer);
        let b_is_readable =
            access.is_some_and(|bits| bits.trailer_rights().read_key_b != Access::Never);
        let cells = memory.block_mut(block.into());
        let shown = if b_is_readable { 6..16 } else { 6..10 };
        shown.for_each(|i| cells[i] = Some(trailer[i]));

        let mut opened = Opened { access, keys: vec![(KeyType::A, first.clone())] };
        if self.hides_key_type() {
            // It read the whole sector, so the key is B if A could not have.
            if opened.readers(data_blocks(sector).unwrap_or_default()).is_empty() {
                opened.keys[0].0 = KeyType::B;
            }
        } else if let (KeySource::Given(key), false) = (&first, b_is_readable) {
            opened.keys = self.both_keys(block, key, &tried)?;
        }
        for (key_type, source) in &opened.keys {
            let KeySource::Given(key) = source else { continue };
            let offset = if *key_type == KeyType::A { KEY_A } else { KEY_B };
            cells[offset..][..6].copy_from_slice(&key.bytes().map(Some));
        }
        Ok(opened)
    }

    /// The type of the key that just worked, and the sector's other key if it is on the ring and
    /// has not been `tried`.
    fn both_keys(
        &mut self,
        trailer: u8,
        first: &Key,
        tried: &HashSet<Key>,
    ) -> Outcome<Vec<(KeyType, KeySource)>> {
        let first_type = self.job.coupler.mifare()?.last_key()?.key_type();
        let other_type = if first_type == KeyType::A { KeyType::B } else { KeyType::A };
        let other = self.search(|coupler, source| match source {
            // A reader tries a key as A before B, so only a bare authentication tests it as B.
            KeySource::Given(key) if key == first && other_type == KeyType::B => {
                match coupler.mifare()?.test_key(trailer, other_type, key) {
                    Err(error) if error.is_lacking() => Err(Status::AUTH_FAILED.into()),
                    result => result,
                }
            }
            KeySource::Given(key) if !tried.contains(key) => {
                coupler.mifare()?.read_block(trailer, source).map(drop)
            }
            _ => Err(Status::AUTH_FAILED.into()),
        })?;
        let other = other.map(|((), source)| (other_type, source));
        Ok([(first_type, KeySource::Given(first.clone()))].into_iter().chain(other).collect())
    }
}

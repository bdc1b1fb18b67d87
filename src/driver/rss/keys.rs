//! The API's keys, on a reader that has only 32 slots with no type.
//!
//! EEPROM key A n is slot n, and B n slot 16 + n. RAM keys stay on the host. They, and the keys
//! passed by value, take turns in one scratch slot.

use std::collections::HashMap;

use super::Rss;
use super::messages::out_of_range;
use crate::card::mifare::{Key, KeyIndex, KeySource, KeyType};
use crate::{Error, LinkFault, Result, Status};

#[derive(Default)]
pub(super) struct Keys {
    /// What the scratch slot is known to hold.
    pub in_scratch: Option<Key>,
    /// The key of the last success.
    pub last: Option<KeyIndex>,
    restarts: u64,
    ram: HashMap<KeyIndex, RamKey>,
    /// That of the reader on the port; empty until one has said it.
    serial_number: String,
}

struct RamKey {
    key: Key,
    /// The serial number of the only reader that may get it.
    owner: String,
}

impl Keys {
    /// The serial number is empty if the reader has not said it.
    pub fn reader_restarted(&mut self, serial_number: String) {
        self.in_scratch = None;
        self.restarts += 1;
        if !serial_number.is_empty() {
            let unowned = self.ram.values_mut().filter(|ram| ram.owner.is_empty());
            unowned.for_each(|ram| ram.owner.clone_from(&serial_number));
            self.serial_number = serial_number;
        }
    }

    fn ram_key(&self, index: KeyIndex) -> Option<&Key> {
        let ram = self.ram.get(&KeyIndex::ram(index.key_type(), index.number()))?;
        (ram.owner == self.serial_number).then_some(&ram.key)
    }
}

impl Rss {
    pub(super) fn store_key(&mut self, index: KeyIndex, key: &Key) -> Result<()> {
        if index.in_eeprom() {
            return self.load_key(self.eeprom_slot(index)?, key);
        }
        self.absorb_news()?;
        let ram = RamKey { key: key.clone(), owner: self.keys.serial_number.clone() };
        self.keys.ram.insert(KeyIndex::ram(index.key_type(), index.number()), ram);
        Ok(())
    }

    /// Runs `operation` with the slot of each key of `source`, while the card refuses them. Stored
    /// keys of the type `first` go first.
    pub(super) fn with_key<T>(
        &mut self,
        source: &KeySource,
        first: KeyType,
        mut operation: impl FnMut(&mut Self, u8) -> Result<T>,
    ) -> Result<T> {
        for _ in 0..2 {
            let restarts = self.keys.restarts;
            let result = self.try_keys(source, first, &mut operation);
            if !result.as_ref().is_err_and(is_refused) {
                return result;
            }
            // A restart can empty the slot, and then it is not the key that the card refused.
            self.absorb_news()?;
            if self.keys.restarts == restarts {
                return result;
            }
        }
        Err(LinkFault::Protocol.into())
    }

    fn try_keys<T>(
        &mut self,
        source: &KeySource,
        first: KeyType,
        operation: &mut impl FnMut(&mut Self, u8) -> Result<T>,
    ) -> Result<T> {
        let (given, indexes) = match source {
            KeySource::Given(key) => (Some(key), vec![KeyIndex::given(first)]),
            KeySource::Index(index) => (None, vec![*index]),
            KeySource::Stored => (None, self.stored_keys(first)),
        };
        for index in indexes {
            let slot = match given {
                Some(key) => self.scratch_slot(key)?,
                None => self.slot_of(index)?,
            };
            match operation(self, slot) {
                Err(error) if is_refused(&error) => {}
                result => return result.inspect(|_| self.keys.last = Some(index)),
            }
        }
        Err(Status::AUTH_FAILED.into())
    }

    /// The key that worked last, which spares the line and the scratch slot; then RAM and EEPROM.
    fn stored_keys(&self, first: KeyType) -> Vec<KeyIndex> {
        let types = if first == KeyType::A { [first, KeyType::B] } else { [first, KeyType::A] };
        let store = |index: fn(KeyType, u8) -> KeyIndex, count| {
            types.into_iter().flat_map(move |kind| (0..count).map(move |n| index(kind, n)))
        };
        let ram = store(KeyIndex::ram, KeyIndex::RAM_KEYS);
        let eeprom = store(KeyIndex::eeprom, KeyIndex::EEPROM_KEYS);
        let mut indexes: Vec<_> = (ram.filter(|&index| self.keys.ram_key(index).is_some()))
            .chain(eeprom.filter(|&index| self.eeprom_slot(index).is_ok()))
            .collect();
        indexes.sort_by_key(|&index| Some(index) != self.keys.last);
        indexes
    }

    fn slot_of(&mut self, index: KeyIndex) -> Result<u8> {
        if index.in_eeprom() {
            return self.eeprom_slot(index);
        }
        let key = self.keys.ram_key(index).cloned();
        let why =
            || format!("no key has been loaded for this reader under the index {:02X}", index.0);
        self.scratch_slot(&key.ok_or_else(|| Error::declined(Status::AUTH_FAILED, why()))?)
    }

    fn eeprom_slot(&self, index: KeyIndex) -> Result<u8> {
        if !index.exists() {
            return Err(out_of_range(format!("no key has the index {:02X}", index.0)));
        }
        let first = if index.key_type() == KeyType::A { 0 } else { KeyIndex::EEPROM_KEYS };
        let slot = first + index.number();
        if slot == self.settings.rss_key_slot {
            return Err(out_of_range(format!(
                "slot {slot} of the RSS reader is kept for keys that are passed by value; \
                 use another key number, or set another scratch slot"
            )));
        }
        Ok(slot)
    }

    fn scratch_slot(&mut self, key: &Key) -> Result<u8> {
        let slot = self.settings.rss_key_slot;
        if self.keys.in_scratch.as_ref() != Some(key) {
            self.load_key(slot, key)?;
            self.keys.in_scratch = Some(key.clone());
        }
        Ok(slot)
    }
}

/// The card has done nothing, so another key may be tried.
fn is_refused(error: &Error) -> bool {
    error.refusal() == Some(Status::AUTH_FAILED)
}

//! The coupler's Mifare keys.

use std::collections::HashMap;

use crate::Status;
use crate::card::mifare::{Key, KeyIndex, KeySource, KeyType};

const BLANK: Key = Key::new([0; 6]);
const NFC_FORUM: Key = Key::new([0xD3, 0xF7, 0xD3, 0xF7, 0xD3, 0xF7]);

/// The order in which the two key types are tried.
pub(super) type TypeOrder = [KeyType; 2];
pub(super) const TO_READ: TypeOrder = [KeyType::A, KeyType::B];
pub(super) const TO_WRITE: TypeOrder = [KeyType::B, KeyType::A];

/// The keys in RAM and in EEPROM. One that was never loaded is all zeros.
pub(super) struct Keys(HashMap<KeyIndex, Key>);

impl Keys {
    pub fn from_factory() -> Self {
        let mut keys = HashMap::new();
        for (key_type, public) in [(KeyType::A, Key::PUBLIC_A), (KeyType::B, Key::PUBLIC_B)] {
            for (number, key) in (0..).zip([public, Key::TRANSPORT, NFC_FORUM, BLANK]) {
                keys.insert(KeyIndex::eeprom(key_type, number), key);
            }
        }
        Self(keys)
    }

    pub fn lose_ram(&mut self) {
        self.0.retain(|index, _| index.in_eeprom());
    }

    pub fn store(&mut self, index: KeyIndex, key: Key) -> Result<(), Status> {
        self.0.insert(checked(index)?, key);
        Ok(())
    }

    /// A stored key, with its index in the form that the coupler reports.
    pub fn get(&self, index: KeyIndex) -> Result<(KeyIndex, Key), Status> {
        let index = checked(index)?;
        Ok((index, self.0.get(&index).cloned().unwrap_or(BLANK)))
    }

    /// The keys to try, in order. A search passes over those that were never loaded.
    pub fn candidates(
        &self,
        source: &KeySource,
        order: TypeOrder,
    ) -> Result<Vec<(KeyIndex, Key)>, Status> {
        let ram = order.into_iter().flat_map(|key_type| {
            (0..KeyIndex::RAM_KEYS).map(move |number| KeyIndex::ram(key_type, number))
        });
        let eeprom = order.into_iter().flat_map(|key_type| {
            (0..KeyIndex::EEPROM_KEYS).map(move |number| KeyIndex::eeprom(key_type, number))
        });
        Ok(match source {
            KeySource::Given(key) => order.map(|kind| (KeyIndex::given(kind), key.clone())).into(),
            KeySource::Index(index) => vec![self.get(*index)?],
            KeySource::Stored => {
                let loaded = |index| Some((index, self.0.get(&index)?.clone()));
                ram.chain(eeprom).filter_map(loaded).collect()
            }
        })
    }
}

/// The index of a RAM slot: 0 to 3 hold A keys, and 4 to 7 B keys.
pub(super) fn ram_slot(slot: u8) -> KeyIndex {
    match slot.checked_sub(KeyIndex::RAM_KEYS) {
        None => KeyIndex::ram(KeyType::A, slot),
        Some(number) => KeyIndex::ram(KeyType::B, number),
    }
}

fn checked(index: KeyIndex) -> Result<KeyIndex, Status> {
    let in_store = if index.in_eeprom() { KeyIndex::eeprom } else { KeyIndex::ram };
    let plain = in_store(index.key_type(), index.number());
    plain.exists().then_some(plain).ok_or(Status::WRONG_PARAMETER)
}

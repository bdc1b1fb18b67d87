//! Mifare keys: loading them, authenticating, and searching for the one that works.

use zeroize::Zeroizing;

use super::SpringProx;
use super::commands::code;
use crate::card::mifare::{Key, KeyIndex, KeyType};
use crate::driver::Target;
use crate::{Error, Result, Status};

pub(super) const RAM_SLOTS: usize = 2 * KeyIndex::RAM_KEYS as usize;
/// The manual calls these bytes dummies. The vendor's library always sends the same.
pub(super) const RAM_KEY_PREFIX: [u8; 7] = [0x00, 0xBD, 0xDE, 0x6F, 0x37, 0x83, 0x83];

/// One way to authenticate.
#[derive(Clone, Copy)]
pub(super) enum Attempt<'a> {
    Given(KeyType, &'a Key),
    Stored(KeyIndex),
}

impl SpringProx {
    /// Stores a key in EEPROM. The type and the number go as they are.
    pub fn load_eeprom_key(&mut self, key_type: u8, number: u8, key: &Key) -> Result<()> {
        self.require(!self.traits.csb3, "EEPROM keys on a CSB3")?;
        self.run(code::LOAD_EEPROM_KEY, &[&[key_type, number], key.bytes()])
    }

    /// Stores a key in RAM. Slots 0 to 3 hold the A keys, and 4 to 7 the B keys. The library loads
    /// it again if the coupler restarts.
    pub fn load_ram_key(&mut self, key_type: KeyType, number: u8, key: &Key) -> Result<()> {
        let slot = ram_slot(key_type, number);
        if usize::from(slot) >= RAM_SLOTS {
            return Err(no_such_ram_key());
        }
        self.run(code::LOAD_RAM_KEY, &[&[slot], &RAM_KEY_PREFIX, key.bytes()])?;
        self.loaded_keys().remember(slot, key);
        Ok(())
    }

    /// Authenticates for the sector of `block` with a key in EEPROM. `key_type` is 60 or 61.
    pub fn authenticate_eeprom(
        &mut self,
        key_type: u8,
        card: Target,
        number: u8,
        block: u8,
    ) -> Result<()> {
        self.require(!self.traits.csb3, "EEPROM keys on a CSB3")?;
        let uid = card.unwrap_or(self.uid);
        self.run(code::AUTH_EEPROM, &[&[key_type], &uid, &[number, block]])
    }

    /// Authenticates with a key in RAM.
    pub fn authenticate_ram(&mut self, key_type: KeyType, number: u8, block: u8) -> Result<()> {
        if number >= KeyIndex::RAM_KEYS {
            return Err(no_such_ram_key());
        }
        self.old.last_key = KeyIndex::ram(key_type, number).0;
        self.run(code::AUTH_RAM, &[&[ram_slot(key_type, number), 0, block]])
    }

    /// Authenticates with a given key.
    pub fn authenticate_key(
        &mut self,
        key_type: u8,
        card: Target,
        key: &Key,
        block: u8,
    ) -> Result<()> {
        if self.traits.plain_keys {
            self.authenticate_with(key_type, card, key.bytes(), block)
        } else {
            self.authenticate_coded(key_type, card, &Zeroizing::new(key.coded()), block)
        }
    }

    /// Authenticates with a key in the form of [`Key::coded`].
    pub fn authenticate_coded(
        &mut self,
        key_type: u8,
        card: Target,
        key: &[u8; 12],
        block: u8,
    ) -> Result<()> {
        self.authenticate_with(key_type, card, key, block)
    }

    /// Authenticates with a stored key. For one in RAM, a named card is selected again first.
    pub fn authenticate_stored(&mut self, card: Target, index: KeyIndex, block: u8) -> Result<()> {
        if !index.in_eeprom() {
            if !index.exists() {
                return Err(no_such_ram_key());
            }
            self.reselect_named(card)?;
        }
        self.authenticate(card, Attempt::Stored(index), block)
    }

    fn authenticate_with(
        &mut self,
        key_type: u8,
        card: Target,
        key: &[u8],
        block: u8,
    ) -> Result<()> {
        self.require_given_keys()?;
        let uid = card.unwrap_or(self.uid);
        self.run(code::AUTH_KEY, &[&[key_type], &uid, key, &[block]])
    }

    pub(super) fn require_given_keys(&self) -> Result<()> {
        self.require(!self.traits.csb3, "keys passed by value on a CSB3")
    }

    fn authenticate(&mut self, card: Target, attempt: Attempt, block: u8) -> Result<()> {
        match attempt {
            Attempt::Given(key_type, key) => {
                self.authenticate_key(key_type as u8, card, key, block)
            }
            Attempt::Stored(index) if index.in_eeprom() => {
                self.authenticate_eeprom(index.key_type() as u8, card, index.number(), block)
            }
            Attempt::Stored(index) => {
                self.authenticate_ram(index.key_type(), index.number(), block)
            }
        }
    }

    /// Runs `operation` under one key after another, for as long as it fails in a way that
    /// `tries_next` accepts. A failure of the link always ends the search.
    pub(super) fn search_keys<'a, T>(
        &mut self,
        card: Target,
        block: u8,
        attempts: impl IntoIterator<Item = Attempt<'a>>,
        tries_next: fn(&Error) -> bool,
        operation: impl Fn(&mut Self) -> Result<T>,
    ) -> Result<T> {
        let mut last = Status::AUTH_FAILED.into();
        for attempt in attempts {
            self.reselect(card).map_err(|error| error.beside(&last))?;
            last = match self.authenticate(card, attempt, block).map(|()| operation(self)) {
                Ok(Ok(done)) => return Ok(done),
                Ok(Err(error)) if !tries_next(&error) => return Err(error),
                Ok(Err(error)) | Err(error) => error.beside(&last),
            };
            if last.is_link_failure() {
                break;
            }
        }
        Err(last)
    }
}

/// The attempts of a key search, in the order of the vendor's library.
pub(super) fn attempts(key: Option<&Key>) -> Vec<Attempt<'_>> {
    const TYPES: [KeyType; 2] = [KeyType::A, KeyType::B];
    if let Some(key) = key {
        return TYPES.map(|key_type| Attempt::Given(key_type, key)).into();
    }
    let eeprom = TYPES
        .into_iter()
        .flat_map(|t| (0..KeyIndex::EEPROM_KEYS).map(move |n| KeyIndex::eeprom(t, n)));
    let ram = (0..KeyIndex::RAM_KEYS).flat_map(|n| TYPES.map(|t| KeyIndex::ram(t, n)));
    eeprom.chain(ram).map(Attempt::Stored).collect()
}

fn ram_slot(key_type: KeyType, number: u8) -> u8 {
    number.saturating_add(if key_type == KeyType::B { KeyIndex::RAM_KEYS } else { 0 })
}

fn no_such_ram_key() -> Error {
    Error::argument("RAM holds keys 0 to 3 of each type")
}

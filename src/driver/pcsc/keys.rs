//! The keys that a coupler would hold. They stay on the host, and one at a time goes to the reader.

use std::collections::HashMap;

use crate::card::mifare::{Key, KeyIndex, KeySource, KeyType};
use crate::host::Global;
use crate::settings::{self, Settings};
use crate::{Error, Result, Status};

const BLANK: Key = Key::new([0; 6]);
const NFC_FORUM: Key = Key::new([0xD3, 0xF7, 0xD3, 0xF7, 0xD3, 0xF7]);

/// The EEPROM keys that the program has loaded into each reader. They outlive a close.
static LOADED: Global<Vec<(String, KeyIndex, Key)>> = Global::new(Vec::new());

pub(super) struct Keys {
    reader: String,
    table: HashMap<KeyIndex, Key>,
    /// The key of the last successful authentication.
    pub last: Option<KeyIndex>,
}

impl Keys {
    /// A new coupler's keys, under those of the key file, under those that the program has loaded.
    pub fn of_reader(reader: &str, settings: &Settings) -> Result<Self> {
        let mut table = HashMap::new();
        for (key_type, public) in [(KeyType::A, Key::PUBLIC_A), (KeyType::B, Key::PUBLIC_B)] {
            let indexes = (0..).map(|number| KeyIndex::eeprom(key_type, number));
            table.extend(indexes.zip([public, Key::TRANSPORT, NFC_FORUM, BLANK]));
        }
        if let Some(path) = &settings.pcsc_keys {
            table.extend(settings::read_key_table(path)?);
        }
        LOADED.read(|loaded| {
            let own = loaded.iter().filter(|(name, ..)| name == reader);
            table.extend(own.map(|(_, index, key)| (*index, key.clone())));
        });
        Ok(Self { reader: reader.into(), table, last: None })
    }

    pub fn store(&mut self, index: KeyIndex, key: &Key) -> Result<()> {
        let index = plain(index)?;
        self.table.insert(index, key.clone());
        if index.in_eeprom() {
            LOADED.write(|loaded| {
                loaded.retain(|(name, known, _)| (name, *known) != (&self.reader, index));
                loaded.push((self.reader.clone(), index, key.clone()));
            });
        }
        Ok(())
    }

    pub fn lose_ram(&mut self) {
        self.table.retain(|index, _| index.in_eeprom());
    }

    /// The keys to try, each once, with those of the type `first` before the others in each store.
    pub fn candidates(&self, source: &KeySource, first: KeyType) -> Result<Vec<(KeyIndex, Key)>> {
        let types =
            if first == KeyType::A { [KeyType::A, KeyType::B] } else { [KeyType::B, KeyType::A] };
        Ok(match source {
            KeySource::Given(key) => types.map(|kind| (KeyIndex::given(kind), key.clone())).into(),
            KeySource::Index(index) => {
                let index = plain(*index)?;
                vec![(index, self.table.get(&index).cloned().unwrap_or(BLANK))]
            }
            KeySource::Stored => {
                let mut all: Vec<_> = self.table.clone().into_iter().collect();
                all.sort_by_key(|(index, _)| {
                    (index.in_eeprom(), index.key_type() != first, index.0)
                });
                let mut tried = std::collections::HashSet::new();
                all.retain(|(index, key)| tried.insert((index.key_type(), key.clone())));
                all
            }
        })
    }
}

/// The error when no key of `source` works.
pub(super) fn none_works(source: &KeySource) -> Error {
    let why = "the card refused the stored keys, or the access. A PC/SC reader does not have the \
               keys of the coupler that it replaces: list them in a file, and name it in \
               SPRINGPROX_PCSC_KEYS";
    match source {
        KeySource::Given(_) => Status::AUTH_FAILED.into(),
        _ => Error::declined(Status::AUTH_FAILED, why),
    }
}

/// An index that exists, in the form that a coupler reports.
fn plain(index: KeyIndex) -> Result<KeyIndex> {
    let in_store = if index.in_eeprom() { KeyIndex::eeprom } else { KeyIndex::ram };
    in_store(index.key_type(), index.number()).checked()
}

//! The keys to try on a card, in order.

use std::collections::HashSet;
use std::path::PathBuf;

use springprox::card::mifare::{Key, KeySource, is_trailer};
use springprox::driver::inside::KeyKind;
use springprox::dump::{Chip, Dump, KeyList};

use crate::failure::Outcome;
use crate::{input, output};

/// The factory's key, the application directory's, NDEF's, and the usual blanks.
const PUBLISHED: [Key; 5] = [
    Key::TRANSPORT,
    Key::PUBLIC_A,
    Key::new([0xD3, 0xF7, 0xD3, 0xF7, 0xD3, 0xF7]),
    Key::PUBLIC_B,
    Key::new([0; 6]),
];

#[derive(clap::Args)]
#[command(next_help_heading = "Keys")]
pub struct KeyArgs {
    /// A Mifare Classic key to try before the published default keys; may be repeated
    #[arg(short, long, value_name = "HEX")]
    key: Vec<String>,
    /// A .dic or .keys list to try after them; may be repeated
    #[arg(long, value_name = "FILE")]
    keys: Vec<PathBuf>,
    /// Try the keys that are stored in the reader too
    #[arg(long)]
    reader_keys: bool,
    /// The password of an NTAG or an Ultralight EV1
    #[arg(long, value_name = "HEX")]
    password: Option<String>,
    /// The slot of an INSIDE coupler that holds a PicoPass's debit key [default: the page's own,
    /// then 1]
    #[arg(long, value_name = "1-16", value_parser = clap::value_parser!(u8).range(1..=16))]
    debit_slot: Option<u8>,
    /// The slot that holds its credit key [default: the page's own, then 2]
    #[arg(long, value_name = "1-16", value_parser = clap::value_parser!(u8).range(1..=16))]
    credit_slot: Option<u8>,
}

pub struct Keyring {
    /// The last key that worked comes first.
    keys: Vec<Key>,
    reader_keys: bool,
    pub password: Option<[u8; 4]>,
    debit_slot: Option<u8>,
    credit_slot: Option<u8>,
}

impl KeyArgs {
    pub fn load(&self) -> Outcome<Keyring> {
        let given = self.key.iter().map(|key| input::secret("--key", key).map(Key::new));
        let mut keys = given.chain(PUBLISHED.map(Ok)).collect::<Outcome<Vec<Key>>>()?;
        for path in &self.keys {
            let list = KeyList::load(path)?;
            if let Some(first) = list.skipped_lines.first() {
                let lines = output::count(list.skipped_lines.len(), "line");
                let path = path.display();
                output::warn(&format!(
                    "{path}: skipped {lines} with no key of 12 digits, from line {first}"
                ));
            }
            keys.extend(list.keys);
        }
        let mut seen = HashSet::new();
        keys.retain(|key| seen.insert(key.clone()));
        let password = self.password.as_ref().map(|text| input::secret("--password", text));
        let Self { reader_keys, debit_slot, credit_slot, .. } = *self;
        Ok(Keyring { keys, reader_keys, password: password.transpose()?, debit_slot, credit_slot })
    }
}

impl Keyring {
    pub fn count(&self) -> usize {
        self.keys.len()
    }

    /// The key for this attempt, counted from 0.
    pub fn source(&self, attempt: usize) -> Option<KeySource> {
        let stored = (self.reader_keys && attempt == self.keys.len()).then_some(KeySource::Stored);
        self.keys.get(attempt).cloned().map(KeySource::Given).or(stored)
    }

    /// The slots of an INSIDE coupler to try for one key of a PicoPass's page.
    pub fn slots(&self, kind: KeyKind, page: u8) -> Vec<u8> {
        let (given, first) = match kind {
            KeyKind::Debit => (self.debit_slot, 1),
            KeyKind::Credit => (self.credit_slot, 2),
        };
        let mut slots = given.map_or(vec![first + 2 * page, first], |slot| vec![slot]);
        slots.dedup();
        slots
    }

    /// Has `key` tried first from now on.
    pub fn promote(&mut self, key: &Key) {
        let place = self.keys.iter().position(|known| known == key).unwrap_or_else(|| {
            self.keys.push(key.clone());
            self.keys.len() - 1
        });
        self.keys[..=place].rotate_right(1);
    }

    /// Adds the keys in a dump's trailers.
    pub fn learn(&mut self, dump: &Dump) {
        let Chip::Classic(_) = dump.chip else { return };
        for trailer in (0..=u8::MAX).rev().filter(|&block| is_trailer(block)) {
            let keys = [10, 0].into_iter().filter_map(|at| dump.memory.read(trailer.into(), at));
            keys.for_each(|key| self.promote(&Key::new(key)));
        }
    }
}

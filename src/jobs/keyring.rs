//! The keys to try on a card, in order.

use std::collections::HashSet;

use zeroize::Zeroizing;

use crate::card::mifare::{Key, KeySource, is_trailer};
use crate::card::pico::KeyKind;
use crate::dump::{CardFile, Kind};

/// The factory's key, the application directory's, NDEF's, and the usual blanks.
const PUBLISHED: [Key; 5] =
    [Key::TRANSPORT, Key::PUBLIC_A, Key::NDEF, Key::PUBLIC_B, Key::new([0; 6])];

/// The secrets that may open a card. The default has the published Mifare Classic keys.
#[derive(Clone)]
pub struct Keyring {
    /// The last key that worked comes first.
    keys: Vec<Key>,
    /// Whether to try the Mifare Classic keys that are stored in the reader too.
    pub reader_keys: bool,
    /// The password of an NTAG or an Ultralight EV1.
    pub password: Option<[u8; 4]>,
    /// The key of an Ultralight C, in the cipher's order. Without one, the factory's is tried.
    pub des_key: Option<Zeroizing<[u8; 16]>>,
    /// The reader's slot for a PicoPass's debit key. Without one, the page's own and 1 are tried.
    pub debit_slot: Option<u8>,
    /// The slot for its credit key. Without one, the page's own and 2 are tried.
    pub credit_slot: Option<u8>,
}

impl Default for Keyring {
    fn default() -> Self {
        Self::new([])
    }
}

impl Keyring {
    /// A ring with these Mifare Classic keys, and after them the published ones.
    pub fn new(keys: impl IntoIterator<Item = Key>) -> Self {
        let mut seen = HashSet::new();
        let keys = keys.into_iter().chain(PUBLISHED).filter(|key| seen.insert(key.clone()));
        Self {
            keys: keys.collect(),
            reader_keys: false,
            password: None,
            des_key: None,
            debit_slot: None,
            credit_slot: None,
        }
    }

    /// Adds the keys of a list that the ring lacks, to be tried last.
    pub fn add(&mut self, mut keys: Vec<Key>) {
        // A list may have millions of keys, so it is neither copied nor put in a set.
        let known: HashSet<&Key> = self.keys.iter().collect();
        keys.retain(|key| !known.contains(key));
        keys.splice(..0, self.keys.drain(..));
        self.keys = keys;
    }

    /// Has `key` tried first from here on.
    pub fn promote(&mut self, key: &Key) {
        let place = self.keys.iter().position(|known| known == key).unwrap_or_else(|| {
            self.keys.push(key.clone());
            self.keys.len() - 1
        });
        self.keys[..=place].rotate_right(1);
    }

    /// Adds the keys in a dump's trailers.
    pub fn learn(&mut self, dump: &CardFile) {
        let Kind::Classic(_) = dump.kind else { return };
        for trailer in (0..=u8::MAX).rev().filter(|&block| is_trailer(block)) {
            let keys = [10, 0].into_iter().filter_map(|at| dump.memory.read(trailer.into(), at));
            keys.for_each(|key| self.promote(&Key::new(key)));
        }
    }

    pub(super) fn count(&self) -> usize {
        self.keys.len()
    }

    /// The key for this attempt, counted from 0.
    pub(super) fn source(&self, attempt: usize) -> Option<KeySource> {
        let stored = (self.reader_keys && attempt == self.keys.len()).then_some(KeySource::Stored);
        self.keys.get(attempt).cloned().map(KeySource::Given).or(stored)
    }

    /// The reader's slots to try for one key of a PicoPass's page.
    pub(super) fn slots(&self, kind: KeyKind, page: u8) -> Vec<u8> {
        let (given, first) = match kind {
            KeyKind::Debit => (self.debit_slot, 1),
            KeyKind::Credit => (self.credit_slot, 2),
        };
        let mut slots = given.map_or(vec![first + 2 * page, first], |slot| vec![slot]);
        slots.dedup();
        slots
    }
}

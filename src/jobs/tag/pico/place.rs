//! From a block's number on the chip to its page, and to the keys that it needs.

use crate::card::pico::{KeyKind, PicoConfiguration as Configuration};
use crate::dump::CardFile;

/// The blocks in each page of a chip that has several.
const PAGE_BLOCKS: usize = 32;

/// Where a block of a PicoPass is.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Place {
    /// Its page.
    pub page: u8,
    /// Its number in that page.
    pub block: u8,
    /// That page's configuration.
    pub configuration: Configuration,
}

impl Place {
    pub(super) fn new(
        number: usize,
        configuration: impl Fn(usize) -> Option<Configuration>,
    ) -> Option<Self> {
        let size = configuration(0)?.blocks();
        let (page, block) = (number / size, number % size);
        Some(Self { page: page as u8, block: block as u8, configuration: configuration(page)? })
    }

    /// The place of a block in a PicoPass's dump, if that has its page's configuration.
    pub fn in_dump(dump: &CardFile, number: usize) -> Option<Self> {
        let block = |page| page * PAGE_BLOCKS + usize::from(Configuration::BLOCK);
        Self::new(number, |page| dump.memory.read(block(page), 0).map(Configuration))
    }

    /// Whether the block holds a key.
    pub fn is_key(self) -> bool {
        self.configuration.is_key(self.block)
    }

    /// The keys that allow the access, or just `None` where it needs no key.
    pub fn needs(self, writing: bool) -> Vec<Option<KeyKind>> {
        let allows = |key: &_| self.configuration.check(self.block, *key, writing).is_ok();
        let keys = [Some(KeyKind::Debit), Some(KeyKind::Credit)];
        if allows(&None) { vec![None] } else { keys.into_iter().filter(allows).collect() }
    }
}

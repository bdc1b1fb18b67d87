//! The parsers of what users and cards supply.

use springprox::card::ndef;
use springprox::dump::{self, KeyList};
use springprox::emulator::cards::VirtualCard;

pub fn dump(input: &[u8]) {
    if let Ok(dump) = dump::parse(input) {
        assert!(dump.memory.block_count() > 0);
        drop(VirtualCard::from_dump(&dump, None));
    }
    assert!(KeyList::parse(input).ok().is_none_or(|list| !list.keys.is_empty()));
    if let Ok(Some(message)) = ndef::find_message(input) {
        assert!(message.len() < input.len());
        ndef::records(message).into_iter().flatten().for_each(|record| drop(record.content()));
    }
}

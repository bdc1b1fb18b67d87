//! Why a Classic refuses: for want of a key, or because its access bits allow no key at all.

use super::Classic;
use crate::Status;
use crate::card::mifare::{Access, AccessBits, data_blocks, is_trailer, sector_of};
use crate::dump::Memory;
use crate::jobs::{Cure, JobError};

/// What was asked of a block.
#[derive(Clone, Copy)]
pub enum Need {
    Read,
    Write,
    Increment,
    Decrement,
}

impl Need {
    fn verb(self) -> &'static str {
        match self {
            Self::Read => "read",
            Self::Write => "write",
            Self::Increment => "increment",
            Self::Decrement => "decrement or copy",
        }
    }

    /// Whether some key could do it.
    fn is_possible(self, bits: AccessBits, block: u8) -> bool {
        let (data, trailer) = (bits.data_rights(block), bits.trailer_rights());
        let rights = match self {
            Self::Read if is_trailer(block) => [trailer.read_access; 2],
            Self::Write if is_trailer(block) => [trailer.write_keys, trailer.write_access],
            Self::Read => [data.read; 2],
            Self::Write => [data.write; 2],
            Self::Increment => [data.increment; 2],
            Self::Decrement => [data.decrement; 2],
        };
        // A key B that can be read is mere data.
        let b_counts = trailer.read_key_b == Access::Never;
        rights.iter().any(|&right| right != Access::Never && (right != Access::B || b_counts))
    }
}

impl Classic<'_> {
    /// After every key has failed on `block`.
    pub(super) fn why_refused(&mut self, block: u8, need: Need) -> JobError {
        let sector = sector_of(block);
        let data = data_blocks(sector).unwrap_or_default();
        let bits = match self.search(|coupler, key| coupler.mifare()?.read_block(data.end, key)) {
            Ok(found) => found.and_then(|(trailer, _)| AccessBits::from_trailer(&trailer)),
            Err(error) => return error,
        };
        let is_closed = |block| bits.is_some_and(|bits| !need.is_possible(bits, block));
        let verb = need.verb();
        if is_closed(block) {
            let why = format!("the access bits of sector {sector} let no key {verb} block {block}");
            return JobError::refused(why);
        }
        let moves_sectors = self.hides_key_type() && matches!(need, Need::Read | Need::Write);
        match data.into_iter().find(|&other| moves_sectors && other != 0 && is_closed(other)) {
            Some(other) => JobError::refused(format!(
                "this reader works on whole sectors, and the access bits let no key {verb} block {other}"
            )),
            None => wants_keys(format!("no known key allows that in sector {sector}")),
        }
    }

    /// After a dump that has left data blocks of `memory` unknown.
    pub(super) fn why_missing(&self, memory: &Memory) -> JobError {
        let unread = (0..=u8::MAX)
            .filter(|&block| !is_trailer(block) && memory.block(block.into()).contains(&None));
        let (closed, locked): (Vec<u8>, Vec<u8>) = unread.partition(|&block| {
            let bits = memory.access_bits(sector_of(block));
            bits.is_some_and(|bits| !Need::Read.is_possible(bits, block))
        });
        let mut sectors: Vec<u8> = locked.into_iter().map(sector_of).collect();
        sectors.dedup();
        let closed_words = format!("the access bits let no key read {}", listed("block", &closed));
        if sectors.is_empty() {
            return JobError::refused(closed_words);
        }
        let mut why =
            format!("the card refused every known key for {}", listed("sector", &sectors));
        if self.hides_key_type() {
            why += ", unless a block there is closed to all keys, which fails this reader's whole read";
        }
        wants_keys(if closed.is_empty() { why } else { format!("{closed_words}, and {why}") })
    }
}

fn wants_keys(why: String) -> JobError {
    JobError { status: Status::AUTH_FAILED, ..JobError::refused(why) }.cured_by(Cure::Keys)
}

/// `sector 1`, `sectors 1, 4-6`.
fn listed(noun: &str, numbers: &[u8]) -> String {
    let run = |run: &[u8]| match run {
        [first, .., last] => format!("{first}-{last}"),
        _ => run[0].to_string(),
    };
    let runs: Vec<String> = numbers.chunk_by(|a, b| b - a == 1).map(run).collect();
    format!("{noun}{} {}", if numbers.len() == 1 { "" } else { "s" }, runs.join(", "))
}

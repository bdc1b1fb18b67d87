//! Reading a whole card.

use super::job::count;
use super::{Job, JobError, Keyring, Outcome, PicoPlace, Seen};
use crate::card::mifare::is_trailer;
use crate::dump::{CardFile, Kind};

/// What was read of a card.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reading {
    /// The card, with `None` for each byte that is not known.
    pub dump: CardFile,
    /// Why that is not all of it; `None` if it is complete.
    pub shortfall: Option<JobError>,
}

impl Job<'_> {
    /// Reads all that the selected card and the keys allow. It fails only if nothing was read.
    pub fn dump(&mut self, seen: &Seen, keys: Keyring) -> Outcome<Reading> {
        let mut tag = self.open(seen, keys)?;
        let mut dump = tag.blank_dump();
        let outcome = tag.fill(&mut dump);
        let unread = unread_blocks(&dump);
        let error = match outcome {
            Ok(()) if unread == 0 => return Ok(Reading { dump, shortfall: None }),
            Ok(()) => tag.why_unread(&dump),
            Err(error) => error,
        };
        // An empty dump must not take the place of an earlier file.
        if dump.memory.bytes().iter().all(Option::is_none) {
            let what = format!("nothing could be read from {} {}", dump.name(), seen.uid());
            return Err(error.during(what));
        }
        let lack = format!("the dump lacks {}", count(unread, tag.unit()));
        Ok(Reading { dump, shortfall: Some(error.during(lack)) })
    }
}

/// How many blocks are unknown, but for those that a card never shows whole.
pub fn unread_blocks(dump: &CardFile) -> usize {
    let is_secret = |number: usize| match dump.kind {
        Kind::Classic(ref chip) => number >= chip.size.blocks() || is_trailer(number as u8),
        Kind::Pico => PicoPlace::in_dump(dump, number).is_some_and(PicoPlace::is_key),
        _ => dump.ultralight_model().is_some_and(|model| model.is_secret(number)),
    };
    let blocks = dump.memory.blocks().enumerate();
    blocks.filter(|(number, cells)| cells.contains(&None) && !is_secret(*number)).count()
}

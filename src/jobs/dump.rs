//! Reading a whole card.

use super::job::count;
use super::{
    ErrorKind, Exchange, Job, JobError, Keyring, Outcome, PicoPlace, Seen, Type4, desfire,
    if_present,
};
use crate::card::mifare::is_trailer;
use crate::dump::{self, CardFile, Greeting, Kind, Memory};

/// What was read of a card.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reading {
    /// The card, with `None` for each byte that is not known.
    pub dump: CardFile,
    /// Why that is not all of it; `None` if it is complete.
    pub shortfall: Option<JobError>,
    /// Of a DESFire that has an NDEF application, that application as a Type 4 tag.
    pub tag: Option<CardFile>,
}

impl Reading {
    /// Whether all of the card is known, but for the keys that no card shows.
    pub fn is_complete(&self) -> bool {
        self.shortfall.is_none()
            && match &self.dump.kind {
                Kind::Desfire(card) => desfire::lack(card).is_none(),
                Kind::UidOnly(_) => false,
                _ => unread_blocks(&self.dump) == 0,
            }
    }

    /// Whether it has blocks, and not one byte of them.
    pub(super) fn is_empty(&self) -> bool {
        let bytes = self.dump.memory.bytes();
        !bytes.is_empty() && bytes.iter().all(Option::is_none)
    }
}

/// A card from a file is taken as it is.
impl From<CardFile> for Reading {
    fn from(dump: CardFile) -> Self {
        Self { dump, shortfall: None, tag: None }
    }
}

impl Job<'_> {
    /// Reads all that the selected card and the keys allow. It fails only if nothing was read.
    pub fn dump(&mut self, seen: &Seen, keys: Keyring) -> Outcome<Reading> {
        if seen.has_files() {
            return self.dump_files(seen);
        }
        let mut tag = self.open(seen, keys)?;
        let mut dump = tag.blank_dump();
        let outcome = tag.fill(&mut dump);
        let (error, lack) = match (outcome, unread_blocks(&dump)) {
            (Ok(()), 0) => return Ok(dump.into()),
            (Err(error), 0) => (error, "the dump lacks the card's last details".into()),
            (outcome, unread) => (
                outcome.err().unwrap_or_else(|| tag.why_unread(&dump)),
                format!("the dump lacks {}", count(unread, tag.unit())),
            ),
        };
        let reading = Reading::from(dump);
        if reading.is_empty() {
            let name = reading.dump.name();
            return Err(error.during(format!("nothing could be read from {name} {}", seen.uid())));
        }
        Ok(Reading { shortfall: Some(error.during(lack)), ..reading })
    }

    fn dump_files(&mut self, seen: &Seen) -> Outcome<Reading> {
        let atqb = match seen.type_a {
            Some(_) => None,
            None => {
                if_present(self.coupler.card_info())?.and_then(|info| info.last_chunk().copied())
            }
        };
        let ats = self.activate(seen)?.map(|ats| [&[ats.len() as u8 + 1], &ats[..]].concat());
        let greeting = match seen.type_a {
            Some((atqa, sak)) => Greeting::TypeA { atqa, sak, ats: ats.unwrap_or_default() },
            None => Greeting::of_atqb(&atqb.unwrap_or_default()),
        };
        let reading = read_files(&mut |apdu| self.transmit(seen, apdu), seen, greeting);
        match reading {
            Err(error) if error.kind == ErrorKind::Unsupported => {
                self.end_session(seen)?;
                let chip = self.identify(seen)?.chip;
                Err(chip
                    .into_iter()
                    .fold(error, |error, chip| error.during(format!("cannot dump the {chip}"))))
            }
            reading => {
                self.deactivate(seen);
                reading
            }
        }
    }
}

fn read_files(card: Exchange, seen: &Seen, greeting: Greeting) -> Outcome<Reading> {
    let version = if seen.type_a.is_some() { desfire::version(card)? } else { None };
    let Some(version) = version.filter(|version| desfire::name(version).is_some()) else {
        return read_type4(card, seen, greeting);
    };
    let (dump, shortfall) = desfire::dump(card, seen, version, &greeting);
    let tag = read_type4(card, seen, greeting).ok().map(|tag| tag.dump);
    Ok(Reading { tag, shortfall, ..dump.into() })
}

fn read_type4(card: Exchange, seen: &Seen, greeting: Greeting) -> Outcome<Reading> {
    let mut tag = Type4::open(card)?;
    let shortfall = tag.fill(card).err().map(|error| error.during("cannot read the whole message"));
    let Type4 { version, file, file_size, read_access, write_access, .. } = tag;
    let file_size = file_size.try_into().unwrap_or(u16::MAX);
    let chip = dump::Type4 { greeting, version, file, file_size, read_access, write_access };
    // A message whose length is unknown may fill the file.
    let message =
        tag.message.unwrap_or_else(|| vec![None; file_size.saturating_sub(2).max(1).into()]);
    let mut memory = Memory::unknown(message.len(), 1);
    memory.write(0, &message.into_iter().map_while(|byte| byte).collect::<Vec<u8>>());
    Ok(Reading { shortfall, ..CardFile::new(&seen.card.uid, Kind::Type4(chip), memory).into() })
}

/// How many blocks are unknown, but for those that a card never shows whole.
fn unread_blocks(dump: &CardFile) -> usize {
    let is_secret = |number: usize| match &dump.kind {
        // A 1K EV1's file may go on into its maker's sectors.
        Kind::Classic(chip) => number >= chip.size.blocks() || is_trailer(number as u8),
        Kind::Pico => PicoPlace::in_dump(dump, number).is_some_and(PicoPlace::is_key),
        _ => dump.ultralight_model().is_some_and(|model| model.is_secret(number)),
    };
    let blocks = dump.memory.blocks().enumerate();
    blocks.filter(|(number, cells)| cells.contains(&None) && !is_secret(*number)).count()
}

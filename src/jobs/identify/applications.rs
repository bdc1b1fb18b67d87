//! Telling the cards of ISO 14443-4 apart, by their ATS and by what they answer.

use super::{Abilities, Identity, Plus, maker, with_size};
use crate::jobs::desfire;
use crate::jobs::{ErrorKind, Exchange, Job, Outcome, Response, Seen};

const PASSPORT: &[u8] = &[0xA0, 0x00, 0x00, 0x02, 0x47, 0x10, 0x01];
const CALYPSO: &[u8] = b"1TIC.ICA";
const NDEF: [&[u8]; 2] = [b"\xD2\x76\x00\x00\x85\x01\x01", b"\xD2\x76\x00\x00\x85\x01\x00"];
/// A Mifare Plus command that ends a session which has not begun.
const DESELECT_VIRTUAL_CARD: u8 = 0x48;

impl Job<'_> {
    pub(super) fn identify_by_apdus(&mut self, seen: &Seen, identity: &mut Identity) -> Outcome {
        let is_made_up = self.coupler.habits().hides_card_type;
        let plus = self.activate(seen)?.and_then(|ats| Plus::of_ats(&ats));
        identity.abilities = Abilities::APDU;
        let card: Exchange = &mut |apdu| self.transmit(seen, apdu);
        let asked = match plus {
            Some(plus) if seen.is_plus_in_level_2() => {
                plus.describe(plus_size(seen), "2", identity);
                Ok(())
            }
            Some(plus) => plus_level(card).map(|level| {
                let size = plus_size(seen).filter(|_| !is_made_up);
                plus.describe(size, level.unwrap_or("unknown"), identity)
            }),
            None => ask_around(card, is_made_up, identity),
        };
        self.end_session(seen).and(asked)
    }
}

fn plus_size(seen: &Seen) -> Option<usize> {
    match seen.type_a? {
        (_, 0x10) => Some(2048),
        (_, 0x11) => Some(4096),
        ([atqa, _], _) if atqa & 0x0F == 0x04 => Some(2048),
        ([atqa, _], _) if atqa & 0x0F == 0x02 => Some(4096),
        _ => None,
    }
}

/// Levels 0 and 3 answer a search alike.
fn plus_level(card: Exchange) -> Outcome<Option<&'static str>> {
    Ok(match card(&[DESELECT_VIRTUAL_CARD]) {
        Ok(Response { data, status: None }) if data == [0x0B] => Some("0"),
        Ok(Response { data, status: None }) if data == [0x90] => Some("3"),
        Err(error) if matches!(error.kind, ErrorKind::NoReader | ErrorKind::Cancelled) => {
            return Err(error);
        }
        _ => None,
    })
}

fn ask_around(card: Exchange, ats_is_made_up: bool, identity: &mut Identity) -> Outcome {
    if let Some(version) = desfire::version(card)? {
        describe_version(&version, identity);
        return Ok(());
    }
    let is_passport = selects(card, 0x00, 0x0C, PASSPORT)?;
    // The first two revisions know only their own class.
    let is_calypso = selects(card, 0x00, 0x00, CALYPSO)? || selects(card, 0x94, 0x00, CALYPSO)?;
    let is_tag = selects(card, 0x00, 0x00, NDEF[0])? || selects(card, 0x00, 0x00, NDEF[1])?;
    let chip = match (is_passport, is_calypso) {
        // It accepts anything.
        (true, true) => return Ok(()),
        (true, _) => Some("ICAO passport"),
        (_, true) => Some("Calypso"),
        _ => is_tag.then_some("NFC Forum Type 4 tag"),
    };
    identity.chip = chip.map(Into::into);
    identity.abilities.set(Abilities::NDEF | Abilities::DUMP, is_tag);
    if let (None, true) = (chip, ats_is_made_up)
        && let Some(level) = plus_level(card)?
    {
        Plus::Full.describe(None, level, identity);
    }
    Ok(())
}

fn describe_version(version: &[u8; 28], identity: &mut Identity) {
    identity.maker = maker::named(version[0]);
    // An odd code stands for a size between two powers of two.
    let size = version[5].is_multiple_of(2).then(|| 1usize.checked_shl((version[5] / 2).into()));
    identity.memory_size = size.flatten();
    identity.chip = desfire::name(version).map(|name| with_size(name, identity.memory_size));
    identity.abilities.set(Abilities::NDEF | Abilities::DUMP, identity.chip.is_some());
}

fn selects(card: Exchange, class: u8, p2: u8, name: &[u8]) -> Outcome<bool> {
    let expects_data: &[u8] = if p2 == 0x00 { &[0x00] } else { &[] };
    let select = [&[class, 0xA4, 0x04, p2, name.len() as u8], name, expects_data].concat();
    Ok(matches!(card(&select)?.status, Some([0x90, 0x00] | [0x61, _])))
}

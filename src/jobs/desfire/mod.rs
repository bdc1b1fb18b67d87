//! What a Mifare DESFire shows without a key.

mod listing;
mod read;

pub use listing::{DesfireApplication, DesfireFile};

use super::job::count;
use super::{Exchange, JobError, Outcome, Seen};
use crate::dump::{CardFile, Desfire, Greeting};

const GET_VERSION: u8 = 0x60;
const MORE: u8 = 0xAF;
/// The frames of the longest answer, a file of 32 KiB, with room to spare.
const MOST_FRAMES: usize = 1024;

/// The three answers to GetVersion, if the card has that command.
pub(super) fn version(card: Exchange) -> Outcome<Option<[u8; 28]>> {
    Ok(ask(card, GET_VERSION, &[])?.and_then(|version| version.first_chunk().copied()))
}

/// The chip, if the version is a DESFire's.
pub(super) fn name(version: &[u8; 28]) -> Option<&'static str> {
    let [0x04, product, _, major, ..] = *version else { return None };
    (product & 0x0F == 0x01).then_some(match major {
        0x01 => "Mifare DESFire EV1",
        0x12 => "Mifare DESFire EV2",
        0x33 => "Mifare DESFire EV3",
        _ => "Mifare DESFire",
    })
}

/// Reads the card that has this version and greeting. Gives it, and why that is not all of it.
pub(super) fn dump(
    card: Exchange,
    seen: &Seen,
    version: [u8; 28],
    greeting: &Greeting,
) -> (CardFile, Option<JobError>) {
    // A reader may tell only a part of the UID, and a card may show a random one.
    let own = seen.card.uid[..].try_into().unwrap_or(std::array::from_fn(|i| version[14 + i]));
    let mut model = Desfire::new(own, version[5]);
    (model.version, model.uid_is_random) = (version, seen.has_random_uid());
    if let (Greeting::TypeA { ats, .. }, 7) = (greeting, seen.card.uid.len())
        && !ats.is_empty()
    {
        model.ats.clone_from(ats);
    }
    let shortfall = match read::fill(card, &mut model) {
        Err(error) => Some(error.during("the dump is cut short")),
        Ok(()) => lack(&model).map(|lack| {
            JobError::refused("the card shows no more without a key, and a dump uses none")
                .during(format!("the dump lacks {lack}"))
        }),
    };
    (model.into(), shortfall)
}

/// What is unknown of a card besides its keys, in words.
pub(super) fn lack(card: &Desfire) -> Option<String> {
    let applications = DesfireApplication::all_of(card);
    let unlisted = applications.iter().filter(|application| !application.is_listed).count();
    let unread =
        applications.iter().flat_map(|it| &it.files).filter(|file| !file.is_read()).count();
    let parts = [
        (!card.root.is_known).then(|| "the list of applications".to_owned()),
        (unlisted > 0).then(|| format!("the lists of {}", count(unlisted, "application"))),
        (unread > 0).then(|| count(unread, "file")),
    ];
    Some(parts.into_iter().flatten().collect::<Vec<_>>().join(" and "))
        .filter(|all| !all.is_empty())
}

/// The whole answer to a command, or `None` if the card refuses it.
fn ask(card: Exchange, code: u8, parameters: &[u8]) -> Outcome<Option<Vec<u8>>> {
    Ok(exchange(card, code, parameters)?.ok().map(|frames| frames.concat()))
}

/// The frames of the answer, or the last byte of the status that refuses it. The command is wrapped
/// in an APDU, which every reader passes on and any other card can refuse.
fn exchange(card: Exchange, code: u8, parameters: &[u8]) -> Outcome<Result<Vec<Vec<u8>>, u8>> {
    let mut command = match parameters.len() {
        0 => vec![0x90, code, 0, 0, 0],
        length => [&[0x90, code, 0, 0, length as u8], parameters, &[0]].concat(),
    };
    let mut frames = Vec::new();
    while frames.len() < MOST_FRAMES {
        let response = card(&command)?;
        frames.push(response.data);
        match response.status.unwrap_or_default() {
            [0x91, 0x00] => return Ok(Ok(frames)),
            [0x91, MORE] => command = vec![0x90, MORE, 0, 0, 0],
            [_, refusal] => return Ok(Err(refusal)),
        }
    }
    Ok(Err(MORE))
}

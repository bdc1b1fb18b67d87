//! Making a Type 4 tag of a DESFire EV1 or later, with the commands that need no key.

use super::file::{self, APPLICATION, CAPABILITIES_FILE, LARGEST_FILE, LENGTH_SIZE};
use crate::jobs::ndef::refusals;
use crate::jobs::{Exchange, JobError, Outcome};

const GET_VERSION: u8 = 0x60;
const FREE_MEMORY: u8 = 0x6E;
const LIST_APPLICATIONS: u8 = 0x6A;
const SELECT_APPLICATION: u8 = 0x5A;
const CREATE_APPLICATION: u8 = 0xCA;
const LIST_FILES: u8 = 0x6F;
const LIST_ISO_FILES: u8 = 0x61;
const GET_FILE_SETTINGS: u8 = 0xF5;
const CHANGE_FILE_SETTINGS: u8 = 0x5F;
const CREATE_FILE: u8 = 0xCD;
/// As a status: there is more. As a command: send it.
const MORE: u8 = 0xAF;
const NEEDS_KEY: u8 = 0xAE;
const MOST_FRAMES: usize = 8;

/// Anyone may create files; one key; files have ISO identifiers; the application's own is E110.
const APPLICATION_SETTINGS: [u8; 4] = [0x0F, 0x21, 0x10, 0xE1];
const CONTAINER_NUMBER: u8 = 1;
const MESSAGE_NUMBER: u8 = 2;
const MESSAGE_FILE: [u8; 2] = [0xE1, 0x04];
/// A file's mode, which is plain, and its rights: anyone may do anything, or only read.
const OPEN: [u8; 3] = [0x00, 0xEE, 0xEE];
const READ_ONLY: [u8; 3] = [0x00, 0xFF, 0xEF];

/// The card gives out memory in units of this size, and never takes it back.
const UNIT: usize = 32;
/// What is left for the application, its key, the container and the card's own tables.
const OVERHEAD: usize = 7 * UNIT;
/// The size of the NDEF file on a card that has other applications, unless the message needs more.
const SHARED_SIZE: usize = 1024;

/// Adds what is missing of the NDEF application. The container's content comes last, and until
/// then the card counts as not formatted. Other applications are left alone.
pub fn format(card: Exchange, needed: usize) -> Outcome {
    if !is_desfire(card)? {
        return Err(JobError::unsupported(
            "of the ISO 14443-4 cards, only a DESFire EV1 or later can be given an NDEF application",
        ));
    }
    native(card, SELECT_APPLICATION, &[0; 3])?;
    let (applications, free) =
        (native(card, LIST_APPLICATIONS, &[])?, native(card, FREE_MEMORY, &[])?);
    let has_application = file::select_application(card, APPLICATION)?;
    let files = if has_application { native(card, LIST_FILES, &[])? } else { Vec::new() };
    let size = if files.contains(&MESSAGE_NUMBER) {
        let settings = native(card, GET_FILE_SETTINGS, &[MESSAGE_NUMBER])?;
        number(settings.get(4..7).unwrap_or_default())
    } else {
        let is_shared = applications.len() / 3 > usize::from(has_application);
        let wanted = if is_shared { SHARED_SIZE.max(LENGTH_SIZE + needed) } else { LARGEST_FILE };
        // What an interrupted attempt has spent was part of the overhead.
        let spent = UNIT * (2 * usize::from(has_application) + files.len().min(1));
        let room = number(&free).saturating_sub(OVERHEAD - spent);
        wanted.next_multiple_of(UNIT).min(room / UNIT * UNIT)
    };
    let size = size.min(LARGEST_FILE);
    if size < UNIT {
        return Err(JobError::refused("it has no memory left; nothing was written"));
    }
    refusals::check_fit(needed, size - LENGTH_SIZE)?;

    if !has_application {
        let is_free = |id: &[u8; 3]| !applications.as_chunks().0.contains(id);
        let id = (1..=u8::MAX).map(|low| [low, 0, 0]).find(is_free).unwrap_or_default();
        native(card, CREATE_APPLICATION, &[&id[..], &APPLICATION_SETTINGS, &APPLICATION].concat())?;
        native(card, SELECT_APPLICATION, &id)?;
    }
    let wanted =
        [(CONTAINER_NUMBER, CAPABILITIES_FILE, UNIT), (MESSAGE_NUMBER, MESSAGE_FILE, size)];
    for (number, [high, low], size) in wanted.into_iter().filter(|(it, ..)| !files.contains(it)) {
        let size = &(size as u32).to_le_bytes()[..3];
        native(card, CREATE_FILE, &[&[number, low, high][..], &OPEN, size].concat())?;
    }
    file::initialise(card, MESSAGE_FILE, size as u16)
}

/// The numbers of those of the two files that are not yet read-only; none on another card. It fails
/// if one cannot be made so. The NDEF application is selected.
pub fn files_to_freeze(card: Exchange, message_file: [u8; 2]) -> Outcome<Vec<u8>> {
    let mut open = Vec::new();
    if !is_desfire(card)? {
        return Ok(open);
    }
    let (numbers, names) = (native(card, LIST_FILES, &[])?, native(card, LIST_ISO_FILES, &[])?);
    if names.len() != 2 * numbers.len() {
        return Err(JobError::unsupported("its NDEF application has files with no ISO identifier"));
    }
    for (&number, &[low, high]) in numbers.iter().zip(names.as_chunks().0) {
        if ![CAPABILITIES_FILE, message_file].contains(&[high, low]) {
            continue;
        }
        match native(card, GET_FILE_SETTINGS, &[number])?[..] {
            [_, _, 0xFF, rights, ..] if rights & 0x0F == 0x0F => {}
            [_, _, rights, ..] if rights & 0x0F == 0x0E => open.push(number),
            _ => return Err(JobError::refused("changing the rights of its files needs a key")),
        }
    }
    Ok(open)
}

pub fn freeze(card: Exchange, number: u8) -> Outcome {
    native(card, CHANGE_FILE_SETTINGS, &[&[number][..], &READ_ONLY].concat()).map(drop)
}

fn is_desfire(card: Exchange) -> Outcome<bool> {
    let (version, status) = chain(card, GET_VERSION, &[])?;
    // NXP, the type, the subtype, then a major version that is 0 before the EV1.
    Ok(status == Some(0)
        && matches!(version[..], [0x04, kind, _, 1..=0xFF, ..] if kind & 0x0F == 1))
}

fn native(card: Exchange, command: u8, parameters: &[u8]) -> Outcome<Vec<u8>> {
    let why = match chain(card, command, parameters)? {
        (data, Some(0)) => return Ok(data),
        (_, Some(NEEDS_KEY)) => "this DESFire allows that only under its master key".into(),
        (_, Some(status)) => format!("the DESFire answered {status:02X} to command {command:02X}"),
        (_, None) => format!("the DESFire gave no status for command {command:02X}"),
    };
    Err(JobError::refused(why))
}

/// Sends a command inside an APDU, and gives all frames of the answer with their last status.
fn chain(card: Exchange, command: u8, parameters: &[u8]) -> Outcome<(Vec<u8>, Option<u8>)> {
    let length = if parameters.is_empty() { &[][..] } else { &[parameters.len() as u8] };
    let mut apdu = [&[0x90, command, 0, 0], length, parameters, &[0]].concat();
    let mut data = Vec::new();
    for _ in 0..MOST_FRAMES {
        let response = card(&apdu)?;
        data.extend(response.data);
        match response.status {
            Some([0x91, MORE]) => apdu = vec![0x90, MORE, 0, 0, 0],
            Some([0x91, status]) => return Ok((data, Some(status))),
            _ => break,
        }
    }
    Ok((data, None))
}

fn number(bytes: &[u8]) -> usize {
    bytes.iter().take(3).rfold(0, |sum, &byte| sum << 8 | usize::from(byte))
}

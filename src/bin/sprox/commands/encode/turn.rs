//! One card's turn: which row it gets, and what is known of that row afterwards.

use springprox::jobs::ndef::{Formatting, Ndef};
use springprox::jobs::{self, ErrorKind, Job, JobError, Keyring, Seen};

use super::batch::{Batch, Holder};
use crate::commands::ndef::message_on;
use crate::failure::Outcome;

/// A card that is not formatted, or is malformed, holds no row.
const ANY_STATE: Formatting = Formatting::Overwrite;

/// How a turn ended. Only trouble with the log or the journal is an error.
pub enum Turn {
    /// The card holds this row, which is in the log.
    Done {
        row: usize,
        capacity: Option<usize>,
    },
    /// The card was in the log already, with this row.
    Known(usize),
    /// Each row that is not done waits for another card.
    NotNeeded,
    Failed(JobError),
}

pub fn take(
    job: &mut Job,
    seen: &Seen,
    batch: &mut Batch,
    keys: &Keyring,
    formatting: Formatting,
) -> Outcome<Turn> {
    let uid = &seen.card.uid[..];
    let held = match batch.row_of(uid) {
        Some((row, Holder { is_sure: true, .. })) => return Ok(Turn::Known(row)),
        held => held.map(|(row, _)| row),
    };
    let Some(next) = held.or(batch.free().next()) else { return Ok(Turn::NotNeeded) };
    if seen.has_random_uid() {
        let why = "it draws a new UID each time, so the log could not know it again";
        return Ok(Turn::Failed(JobError::new(ErrorKind::Unsupported, why)));
    }
    let opened = job.ndef(seen, keys.clone());
    let (old, mut tag) =
        match opened.and_then(|mut tag| Ok((message_on(&mut tag, ANY_STATE)?, tag))) {
            Ok(found) => found,
            Err(error) => return Ok(Turn::Failed(error)),
        };
    // A card that has a row's message already takes that row, whatever the files have lost.
    let is_on_card = |&row: &usize| batch.rows()[row].message == old;
    let found = match held {
        Some(row) => Some(row).filter(is_on_card),
        None => batch.free().find(is_on_card),
    };
    if found.is_none() {
        held.map(|row| batch.release(row, uid)).transpose()?;
        if let Err(error) = write(&mut tag, uid, batch, next, formatting)? {
            return Ok(Turn::Failed(error));
        }
    }
    let row = found.unwrap_or(next);
    batch.finish(row, uid)?;
    Ok(Turn::Done { row, capacity: tag.info().ok().map(|info| info.capacity) })
}

/// The row stays claimed after a failure only if the card may hold it and cannot be asked.
fn write(
    tag: &mut Ndef,
    uid: &[u8],
    batch: &mut Batch,
    row: usize,
    formatting: Formatting,
) -> Outcome<jobs::Outcome> {
    let message = batch.rows()[row].message.clone();
    let mut claim = None;
    let written = tag.write_announcing(&message, formatting, || {
        let stop = || JobError::new(ErrorKind::Failed, "the journal cannot be written");
        claim.insert(batch.claim(row, uid)).as_ref().copied().map_err(|_| stop())
    });
    if claim.transpose()?.is_none() || written.is_ok() {
        return Ok(written);
    }
    match message_on(tag, ANY_STATE) {
        Ok(stored) if stored == message => Ok(Ok(())),
        Ok(_) => batch.release(row, uid).map(|()| written),
        Err(_) => Ok(written),
    }
}

//! Whole jobs on a card, on any reader that can do them.
//!
//! Each call finds its card by itself, which ends any session with one. Where a call takes
//! `want_uid`, that names the card in `want_uidlen` bytes; NULL and 0 take whichever answers.

use std::time::{Duration, Instant};

use crate::card::mifare::Key;
use crate::dump::KeyList;
use crate::ffi::api::prelude::*;
use crate::ffi::{last_error, waiting};
use crate::jobs::{CardEvent, Choice, Destination, Job, JobError, Keyring, Seen, Watcher};

/// The card's blocks can be read.
pub const SPROX_CARD_CAN_READ: DWORD = 0x01;
/// Its blocks can be written.
pub const SPROX_CARD_CAN_WRITE: DWORD = 0x02;
/// SPROX_CardDump can save it.
pub const SPROX_CARD_CAN_DUMP: DWORD = 0x04;
/// It has the counters of a Mifare Classic.
pub const SPROX_CARD_CAN_COUNT: DWORD = 0x08;
/// It takes APDUs.
pub const SPROX_CARD_CAN_APDU: DWORD = 0x10;
/// It is of a kind that holds an NDEF message, though it may need formatting first.
pub const SPROX_CARD_CAN_NDEF: DWORD = 0x20;

/// A card has come, or was there at the first call.
pub const SPROX_CARD_ARRIVED: WORD = 1;
/// A card has gone.
pub const SPROX_CARD_LEFT: WORD = 2;
/// The timeout of a SPROX_CardWatch that only an event or a cancel ends.
pub const SPROX_WATCH_FOREVER: DWORD = 0xFFFF_FFFF;

/// A complete dump may replace a file.
pub const SPROX_DUMP_REPLACE: DWORD = 0x01;
/// The Mifare Classic keys that are stored in the reader are tried too.
pub const SPROX_DUMP_READER_KEYS: DWORD = 0x02;

const UNKNOWN: &str = "unknown";

/// Finds a card, asks it what it is, and leaves it selected. Nothing is written to it. No card gives
/// MI_NOTAGERR. Every pointer may be NULL.
///
/// `*protocol` takes its PROTO_* bit, and `*uidlen` the length of `uid`. `chip` and `maker` take
/// text such as "NTAG213" and "NXP", or "unknown" where the card does not show it; each is cut to
/// fit its length, NUL included, and 64 is ample. `*memory_size` takes the whole memory in bytes, or
/// 0 if that is unknown. `*abilities` takes the SPROX_CARD_CAN_* bits that hold on this reader.
///
/// @sizes want_uid: want_uidlen, chip: chip_len, maker: maker_len
pub fn SPROX_CardIdentify<C: Char>(
    c: &mut Coupler,
    want_uid: InBytes,
    want_uidlen: BYTE,
    protocol: Var<WORD>,
    uid: Out<32>,
    uidlen: Var<BYTE>,
    chip: OutStr<C>,
    chip_len: WORD,
    maker: OutStr<C>,
    maker_len: WORD,
    memory_size: Var<DWORD>,
    abilities: Var<DWORD>,
) -> Result<()> {
    let mut job = Job::new(c);
    let seen = job.select(&choice(want_uid, want_uidlen)?)?;
    let identity = job.identify(&seen)?;
    store(&seen, protocol, uid, uidlen);
    chip.set(identity.chip.as_deref().unwrap_or(UNKNOWN), chip_len.into());
    maker.set(identity.maker.unwrap_or(UNKNOWN), maker_len.into());
    memory_size.set(identity.memory_size.unwrap_or(0) as DWORD);
    abilities.set(identity.abilities.bits());
    Ok(())
}

/// Waits until a card arrives or leaves. `*event` takes SPROX_CARD_ARRIVED or SPROX_CARD_LEFT, and
/// the other outputs say which card, as in SPROX_CardIdentify. Every pointer may be NULL.
///
/// The instance remembers the cards from one call to the next, until the reader is closed, and
/// tells each change once. It looks ten times a second, and a card has left once it has missed two
/// looks. A card that has arrived is left selected, if it is still there.
///
/// Gives MI_QUIT after `timeout_ms`, where 0 looks once and SPROX_WATCH_FOREVER never gives up; and
/// when another thread calls SPROX_FindWaitCancel or closes the reader. It lets another thread's
/// LED and buzzer calls through, as SPROX_FindWait does.
///
/// @waits
pub fn SPROX_CardWatch(
    instance: &Instance,
    timeout_ms: DWORD,
    event: Var<WORD>,
    protocol: Var<WORD>,
    uid: Out<32>,
    uidlen: Var<BYTE>,
) -> Result<()> {
    let timeout =
        (timeout_ms != SPROX_WATCH_FOREVER).then(|| Duration::from_millis(timeout_ms.into()));
    let (start, (c, ticket)) = (Instant::now(), instance.lock_for_wait()?);
    let (mut c, next) = waiting::pausable(instance, c, &ticket, None, |c, stretch| {
        let left = timeout.map(|timeout| timeout.saturating_sub(start.elapsed()));
        Ok(c.with_kept(|c, watcher: &mut Watcher| {
            watcher.next(&mut Job::new(c).with_ticket(stretch), left)
        })?)
    })?;
    let (kind, seen) = match next? {
        Some(CardEvent::Arrived(seen)) => {
            // It has arrived even so, and the next call tells what became of it.
            let _ = Job::new(&mut c).reselect(&seen);
            (SPROX_CARD_ARRIVED, seen)
        }
        Some(CardEvent::Left(seen)) => (SPROX_CARD_LEFT, seen),
        None => return Err(Error::declined(Status::QUIT, "no card came or left in time")),
    };
    event.set(kind);
    store(&seen, protocol, uid, uidlen);
    Ok(())
}

/// Reads a whole card, and saves it in the format that the extension of `path` names. `flags` has
/// SPROX_DUMP_* bits. SPROX_FindWaitCancel stops the reading.
///
/// A Mifare Classic is tried with `keys`, which has 6 bytes for each; then with the published keys;
/// then with those in the list `key_file`. `password` has the 4 bytes of an NTAG's password, or the
/// 16 of an Ultralight C's key. Each may be NULL, with a length of 0.
///
/// If a key is missing, the card leaves or the call is cancelled, what was read is still saved:
/// `*complete` becomes FALSE, and SPROX_GetLastErrorDetail says why. If `complete` is NULL, the call
/// fails with that cause instead. A partial dump never replaces a file, and is saved beside it:
/// `saved_as`, which may be NULL, takes the name of the file that was written.
///
/// @sizes want_uid: want_uidlen, keys: keys_len, password: password_len, saved_as: saved_as_len
/// @waits
pub fn SPROX_CardDump<C: Char>(
    instance: &Instance,
    want_uid: InBytes,
    want_uidlen: BYTE,
    path: InStr<C>,
    flags: DWORD,
    keys: InBytes,
    keys_len: WORD,
    key_file: InStr<C>,
    password: InBytes,
    password_len: BYTE,
    complete: Var<BOOL>,
    saved_as: OutStr<C>,
    saved_as_len: WORD,
) -> Result<()> {
    complete.set(BOOL(0));
    if flags & !(SPROX_DUMP_REPLACE | SPROX_DUMP_READER_KEYS) != 0 {
        return Err(Error::argument(format!("flags {flags:#X} has a bit that is not defined")));
    }
    let path = path.required()?.get().unwrap_or_default();
    let destination = Destination::new(path, flags & SPROX_DUMP_REPLACE != 0)?;
    let mut ring = keyring(keys, keys_len, key_file.get())?;
    ring.reader_keys = flags & SPROX_DUMP_READER_KEYS != 0;
    match &password.copy(password_len.into())?[..] {
        [] => {}
        &[a, b, c, d] => ring.password = Some([a, b, c, d]),
        key => {
            let wrong = |_| Error::argument("a password has 4 bytes, and an Ultralight C's key 16");
            ring.des_key = Some(<[u8; 16]>::try_from(key).map_err(wrong)?.into());
        }
    }
    let choice = choice(want_uid, want_uidlen)?;
    let reading = {
        let (mut c, ticket) = instance.lock_for_wait()?;
        let mut job = Job::new(&mut c).with_ticket(ticket);
        let seen = job.select(&choice)?;
        job.dump(&seen, ring)?
    };
    saved_as.set(&destination.save(&reading)?.path.to_string_lossy(), saved_as_len.into());
    match reading.shortfall {
        None => complete.set(BOOL(1)),
        Some(why) if complete.is_null() => return Err(why.into()),
        Some(why) => last_error::record(why.into()),
    }
    Ok(())
}

fn keyring(keys: InBytes, length: WORD, list: Option<String>) -> Result<Keyring> {
    let bytes = zeroize::Zeroizing::new(keys.chunks(length.into())?.flatten().collect::<Vec<u8>>());
    let (given, []) = bytes.as_chunks() else {
        return Err(Error::argument(format!("keys_len is {length}, and each key has 6 bytes")));
    };
    let mut ring = Keyring::new(given.iter().copied().map(Key::new));
    if let Some(path) = list.filter(|path| !path.is_empty()) {
        ring.add(KeyList::load(path).map_err(JobError::from)?.keys);
    }
    Ok(ring)
}

fn choice(uid: InBytes, length: BYTE) -> Result<Choice> {
    let uid = uid.copy(length.into())?;
    Ok(Choice { uid: (!uid.is_empty()).then(|| uid.to_vec()), ..Choice::default() })
}

fn store(seen: &Seen, protocol: Var<WORD>, uid: Out<32>, uidlen: Var<BYTE>) {
    protocol.set(seen.card.protocol.0);
    uid.set(&seen.card.uid);
    uidlen.set(seen.card.uid.len().min(32) as BYTE);
}

//! NDEF messages on Type 2, Type 4 and Type 5 tags, and on the Mifare Classic.
//!
//! Each call finds the card by itself, and need not leave it selected. A Mifare Classic is opened
//! with the published keys, then with those that SPROX_MifLoadKey has stored. Besides a card's and a
//! reader's usual failures, the statuses are: MI_CMDSUPERR, the card is not formatted for NDEF;
//! MI_READERR, its NDEF data is malformed; MI_LOCKED, it is read-only; MI_COMMAND_OVERFLOW, the
//! message is too long for it; MI_COLLERR, a call that writes found several cards; and
//! MI_FUNCTION_NOT_AVAILABLE, this card or this reader cannot do it.

use super::ndef_records::copied;
use crate::card::mifare::Key;
use crate::card::ndef::TagType;
use crate::ffi::api::prelude::*;
use crate::jobs::ndef::{Formatting, Ndef};
use crate::jobs::{Choice, Job, Keyring, Outcome};

/// Format the card first, if it is blank. One that holds other data gives MI_ACCESSERR.
pub const SPROX_NDEF_FORMAT: DWORD = 0x01;
/// Format the card first if it needs that, whatever data it holds.
pub const SPROX_NDEF_OVERWRITE: DWORD = 0x02;
/// Make the tag read-only after the write. This cannot be undone.
pub const SPROX_NDEF_READ_ONLY: DWORD = 0x04;

/// A Mifare Ultralight or an NTAG.
pub const SPROX_NDEF_TAG_TYPE_2: BYTE = 2;
/// An ISO 14443-4 card with the NDEF application, such as a DESFire.
pub const SPROX_NDEF_TAG_TYPE_4: BYTE = 4;
/// An ISO 15693 card.
pub const SPROX_NDEF_TAG_TYPE_5: BYTE = 5;
/// A Mifare Classic.
pub const SPROX_NDEF_TAG_CLASSIC: BYTE = 7;

/// Reads the card's message into a buffer of `room` bytes. `*length` gets its length, which is 0 on
/// an empty tag, even if `message` is NULL or too small; the latter gives MI_RESPONSE_OVERFLOW.
///
/// @sizes message: room
pub fn SPROX_NdefRead(
    c: &mut Coupler,
    message: OutBytes,
    room: DWORD,
    length: Var<DWORD>,
) -> Result<()> {
    read(c, Access::any(), message, room, length)
}

/// Replaces the card's message by `length` bytes, which are not checked, and reads them back. A
/// length of 0 empties the tag. `flags` is 0, or a sum of SPROX_NDEF_FORMAT, SPROX_NDEF_OVERWRITE
/// and SPROX_NDEF_READ_ONLY.
///
/// A message that is too long is refused before anything is written. A card that leaves holds the
/// old message, an empty one or the new one, and the same call may then be made again.
///
/// @sizes message: length
pub fn SPROX_NdefWrite(
    c: &mut Coupler,
    message: InBytes,
    length: DWORD,
    flags: DWORD,
) -> Result<()> {
    write(c, Access::any(), &copied(message, length)?, flags)
}

/// Makes a blank card ready for NDEF, or empties the message of one that is ready. `flags` is 0 or
/// SPROX_NDEF_OVERWRITE. If the card leaves, the same call may be made again.
pub fn SPROX_NdefFormat(c: &mut Coupler, flags: DWORD) -> Result<()> {
    if flags & SPROX_NDEF_READ_ONLY != 0 {
        return Err(Error::argument("only SPROX_NdefWrite takes SPROX_NDEF_READ_ONLY"));
    }
    write(c, Access::any(), &[], flags | SPROX_NDEF_FORMAT)
}

/// Tells of a formatted card its SPROX_NDEF_TAG_* type, the length of the longest message that it
/// takes, and whether it says that it can be written. Any pointer may be NULL.
pub fn SPROX_NdefGetInfo(
    c: &mut Coupler,
    tag_type: Var<BYTE>,
    capacity: Var<DWORD>,
    writable: Var<BOOL>,
) -> Result<()> {
    let info = Access::any().run(c, |tag| tag.info())?;
    tag_type.set(match info.tag_type {
        TagType::Type2 => SPROX_NDEF_TAG_TYPE_2,
        TagType::Type4 => SPROX_NDEF_TAG_TYPE_4,
        TagType::Type5 => SPROX_NDEF_TAG_TYPE_5,
        TagType::Classic => SPROX_NDEF_TAG_CLASSIC,
    });
    capacity.set(info.capacity as DWORD);
    writable.set(info.is_writable.into());
    Ok(())
}

/// SPROX_NdefRead on the card that has this UID, with a key. The key's length tells its kind: 4 for
/// the password of an NTAG, 6 for a key of a Mifare Classic, and 16 for that of an Ultralight C. A
/// length of 0 stands for any card, or for no key.
///
/// @sizes uid: uid_length, key: key_length, message: room
pub fn SPROX_NdefReadCard(
    c: &mut Coupler,
    uid: InBytes,
    uid_length: BYTE,
    key: InBytes,
    key_length: BYTE,
    message: OutBytes,
    room: DWORD,
    length: Var<DWORD>,
) -> Result<()> {
    read(c, Access::new(uid, uid_length, key, key_length)?, message, room, length)
}

/// SPROX_NdefWrite, with a UID and a key as SPROX_NdefReadCard takes them.
///
/// @sizes uid: uid_length, key: key_length, message: length
pub fn SPROX_NdefWriteCard(
    c: &mut Coupler,
    uid: InBytes,
    uid_length: BYTE,
    key: InBytes,
    key_length: BYTE,
    message: InBytes,
    length: DWORD,
    flags: DWORD,
) -> Result<()> {
    write(c, Access::new(uid, uid_length, key, key_length)?, &copied(message, length)?, flags)
}

/// Which card, and how to open it.
struct Access {
    choice: Choice,
    keys: Keyring,
}

impl Access {
    fn any() -> Self {
        let mut keys = Keyring::default();
        keys.reader_keys = true;
        Self { choice: Choice::default(), keys }
    }

    fn new(uid: InBytes, uid_length: BYTE, key: InBytes, key_length: BYTE) -> Result<Self> {
        let Self { mut choice, mut keys } = Self::any();
        choice.uid = Some(copied(uid, uid_length.into())?).filter(|uid| !uid.is_empty());
        let key = zeroize::Zeroizing::new(copied(key, key_length.into())?);
        match key[..] {
            [] => {}
            [a, b, c, d] => keys.password = Some([a, b, c, d]),
            [a, b, c, d, e, f] => keys.promote(&Key::new([a, b, c, d, e, f])),
            _ if key.len() == 16 => keys.des_key = key.first_chunk().copied().map(Into::into),
            _ => return Err(Error::argument("key_length is 0, 4, 6 or 16")),
        }
        Ok(Self { choice, keys })
    }

    fn run<T>(self, c: &mut Coupler, work: impl FnOnce(&mut Ndef) -> Outcome<T>) -> Result<T> {
        let mut job = Job::new(c);
        let seen = job.select(&self.choice)?;
        let mut tag = job.ndef(&seen, self.keys)?;
        Ok(work(&mut tag)?)
    }
}

fn read(
    c: &mut Coupler,
    access: Access,
    message: OutBytes,
    room: DWORD,
    length: Var<DWORD>,
) -> Result<()> {
    let length = length.required()?;
    let bytes = access.run(c, |tag| tag.read())?;
    length.set(bytes.len() as DWORD);
    message.with_room(room).set(&bytes)
}

fn write(c: &mut Coupler, mut access: Access, message: &[u8], flags: DWORD) -> Result<()> {
    let formatting = match flags & !SPROX_NDEF_READ_ONLY {
        0 => Formatting::Never,
        SPROX_NDEF_FORMAT => Formatting::IfBlank,
        some if some & !SPROX_NDEF_FORMAT == SPROX_NDEF_OVERWRITE => Formatting::Overwrite,
        _ => return Err(Error::argument(format!("flags {flags:#X} has a bit that means nothing"))),
    };
    access.choice.alone = true;
    access.run(c, |tag| match flags & SPROX_NDEF_READ_ONLY {
        0 => tag.write(message, formatting),
        _ => tag.write_read_only(message, formatting),
    })
}

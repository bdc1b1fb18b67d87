//! The rules by which a result goes into a caller's buffers.

use crate::card::{Card, Data};
use crate::ffi::args::{BYTE, DWORD, OutBytes, Var, WORD};
use crate::ffi::compat::uid_room;
use crate::settings::Compat;
use crate::{Coupler, Error, Result, Status};

/// A caller's buffer, and the variable that gives its size and takes the data's length.
#[derive(Clone, Copy)]
pub struct Buffer<L> {
    pub bytes: OutBytes,
    pub length: Var<L>,
}

impl<L: Copy + Into<DWORD> + TryFrom<usize>> Buffer<L> {
    pub fn optional(bytes: OutBytes, length: Var<L>) -> Self {
        Self { bytes, length }
    }

    pub fn required(bytes: OutBytes, length: Var<L>) -> Result<Self> {
        Ok(Self { bytes: bytes.required()?, length: length.required()? })
    }

    /// The stated size, or `unstated` for a NULL length.
    pub fn room(self, unstated: DWORD) -> DWORD {
        self.length.get().map_or(unstated, Into::into)
    }

    /// The stated size, or `unstated` for a NULL length or a size of 0.
    pub fn lenient_room(self, unstated: DWORD) -> DWORD {
        Some(self.room(0)).filter(|&room| room > 0).unwrap_or(unstated)
    }

    /// Stores `data` and its length, or neither if it does not fit `room`.
    pub fn store(self, data: &[u8], room: DWORD) -> Result<()> {
        self.bytes.with_room(room).set(data)?;
        self.set_length(data.len());
        Ok(())
    }

    /// [`Self::store`], where a size of 0 means no room.
    pub fn strict(self, data: &[u8]) -> Result<()> {
        self.store(data, self.room(0))
    }

    /// [`Self::store`], where a size of 0 is taken for `unstated`.
    pub fn lenient(self, data: &[u8], unstated: DWORD) -> Result<()> {
        self.store(data, self.lenient_room(unstated))
    }

    /// Stores a reply's data whatever its status, or drops it if either pointer is NULL.
    pub fn direct(self, reply: Result<Data>) -> Result<()> {
        self.direct_within(reply, self.room(0))
    }

    pub fn direct_within(self, reply: Result<Data>, room: DWORD) -> Result<()> {
        match reply.as_ref().map_err(Error::answer) {
            _ if self.bytes.is_null() || self.length.is_null() => {}
            Ok(data) => self.store(data, room)?,
            Err(Error::Refused { data: Some(data), .. }) => self.store(data, room)?,
            Err(_) => {}
        }
        reply.map(drop)
    }

    fn set_length(self, length: usize) {
        if let Ok(length) = L::try_from(length) {
            self.length.set(length);
        }
    }
}

/// Stores a call's single output. If the caller does not want it, a reply of the wrong size is no
/// error either.
pub(super) fn unless_unwanted<T>(
    unwanted: bool,
    reply: Result<T>,
    store: impl FnOnce(T),
) -> Result<()> {
    match reply.map(store) {
        Err(
            Error::ReplyInvalid(_)
            | Error::ReplyTooLong { .. }
            | Error::Declined { status: Status::WRONG_LENGTH, .. },
        ) if unwanted => Ok(()),
        result => result,
    }
}

/// Where a search puts its card.
#[derive(Clone, Copy)]
pub struct Found {
    protocol: Var<WORD>,
    uid: Buffer<BYTE>,
    info: Option<Buffer<BYTE>>,
}

impl Found {
    pub fn new(protocol: Var<WORD>, uid: OutBytes, uid_length: Var<BYTE>) -> Self {
        Self { protocol, uid: Buffer::optional(uid, uid_length), info: None }
    }

    pub fn with_info(self, info: OutBytes, length: Var<BYTE>) -> Self {
        Self { info: Some(Buffer::optional(info, length)), ..self }
    }

    /// Stores the outcome of a search, and fetches the card's protocol bytes if they are wanted.
    pub fn store(self, coupler: &mut Coupler, outcome: Result<Card>) -> Result<()> {
        if matches!(outcome, Err(Error::NotAvailable { .. } | Error::Lacking { .. })) {
            return outcome.map(drop);
        }
        // The manual promises 32 bytes, but a program for an older release never read that.
        let unstated = if coupler.settings().compat == Compat::Current { 32 } else { 0 };
        let info = self.info.map(|info| (info, info.room(unstated)));
        if let Some((info, _)) = info {
            info.set_length(0);
        }
        let Buffer { bytes: uid, length } = self.uid;
        let room = uid_room::of(coupler, uid, length);
        let card = outcome?;
        self.protocol.set(card.protocol.0);
        let stored = self.uid.store(&card.uid, room.bytes.into());
        // A UID that does not fit leaves its length too, for a caller that has a larger buffer.
        self.uid.set_length(card.uid.len());
        uid_room::remember(length, room);
        stored?;
        if let Some((info, room)) = info.filter(|(info, _)| !info.bytes.is_null()) {
            // The card has been found, and stays so without these bytes.
            coupler.card_info().and_then(|bytes| info.store(&bytes, room)).ok();
        }
        Ok(())
    }
}

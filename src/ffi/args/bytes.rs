//! Arrays of bytes.

use super::{DWORD, Deferred, Pointer};
use crate::card::{Data, MAX_DATA};
use crate::{Error, Result};

/// The role of an input of `N` bytes.
#[derive(Clone, Copy)]
pub struct FixedInput<const N: usize>;
/// The role of an output of `N` bytes.
#[derive(Clone, Copy)]
pub struct FixedOutput<const N: usize>;
/// The role of an input whose length is given apart.
#[derive(Clone, Copy)]
pub struct Input;
/// The role of an output whose room is given apart.
#[derive(Clone, Copy)]
pub struct Output;

impl<const N: usize> Deferred for FixedOutput<N> {}
impl Deferred for Input {}
impl Deferred for Output {}

/// `const BYTE name[N]`.
pub type In<const N: usize> = Pointer<u8, FixedInput<N>>;
/// `BYTE name[N]`: an input that the vendor's header did not make `const`.
pub type InMut<const N: usize> = In<N>;
/// `BYTE name[N]`.
pub type Out<const N: usize> = Pointer<u8, FixedOutput<N>>;
/// `const BYTE name[]`.
pub type InBytes = Pointer<u8, Input>;
/// `BYTE name[]`: an input that the vendor's header did not make `const`.
pub type InBytesMut = InBytes;
/// `BYTE name[]`. Nothing can be stored in it until its room is given.
pub type OutBytes = Pointer<u8, Output>;

impl<const N: usize> In<N> {
    /// `None` for NULL.
    pub fn get(self) -> Option<[u8; N]> {
        self.read(0)
    }

    /// The bytes, or for NULL an error that names the parameter.
    pub fn required(self) -> Result<[u8; N]> {
        self.get().ok_or_else(|| Error::argument(self.if_null))
    }
}

impl<const N: usize> Out<N> {
    /// What the buffer holds now; `None` for NULL.
    pub fn get(self) -> Option<[u8; N]> {
        self.read(0)
    }

    /// Stores the first `N` of `bytes` at most. Does nothing for NULL.
    pub fn set(self, bytes: &[u8]) {
        self.write(0, &bytes[..bytes.len().min(N)]);
    }
}

impl InBytes {
    /// The first `length` bytes. NULL is allowed for none, and a length that no frame holds is
    /// refused before anything is read.
    pub fn copy(self, length: usize) -> Result<Data> {
        let mut chunks = self.chunks(length)?;
        if length > MAX_DATA {
            return Err(Error::CommandTooLong { length, limit: MAX_DATA });
        }
        Ok(chunks.next().unwrap_or_default())
    }

    /// The first `length` bytes, however many, a piece at a time. NULL is allowed for none.
    pub fn chunks(self, length: usize) -> Result<impl Iterator<Item = Data>> {
        if length > 0 {
            self.non_null()?;
        }
        Ok((0..length).step_by(MAX_DATA).map(move |start| {
            (start..length).take(MAX_DATA).filter_map(|index| self.read::<u8>(index)).collect()
        }))
    }
}

impl OutBytes {
    /// The buffer, with the size that the caller states or that the export's comment promises.
    /// That is one of C's integers, so the `len()` of what is to be stored does not compile here.
    pub fn with_room(self, room: impl Into<DWORD>) -> Room {
        Room { bytes: self, size: room.into() as usize }
    }

    /// The same buffer, for an export that adds to what it holds.
    pub fn as_input(self) -> InBytes {
        Pointer { address: self.address, if_null: self.if_null, role: std::marker::PhantomData }
    }
}

/// An output that knows its size, and refuses what does not fit.
#[derive(Clone, Copy)]
pub struct Room {
    bytes: OutBytes,
    size: usize,
}

impl Room {
    /// Stores all of `bytes` or none. Does nothing for NULL.
    pub fn set(self, bytes: &[u8]) -> Result<()> {
        self.set_at(0, bytes)
    }

    /// The same, from `offset` on.
    pub fn set_at(self, offset: usize, bytes: &[u8]) -> Result<()> {
        let needed = offset.saturating_add(bytes.len());
        if needed > self.size && !self.bytes.is_null() {
            return Err(Error::BufferTooSmall { needed, room: self.size });
        }
        self.bytes.write(offset, bytes);
        Ok(())
    }

    /// Stores as many of `bytes` as fit. It is still an error if some do not.
    pub fn fill(self, bytes: &[u8]) -> Result<()> {
        self.set(bytes).inspect_err(|_| self.bytes.write(0, &bytes[..self.size]))
    }
}

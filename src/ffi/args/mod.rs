//! The types of an export's parameters.
//!
//! A pointer is wrapped, and the wrapper copies in and out. No reference to the caller's memory
//! ever exists, so one buffer may be both input and output, and nothing needs to be aligned.

mod bytes;
mod scalars;
mod text;

use std::marker::PhantomData;

pub use bytes::{In, InBytes, InBytesMut, InMut, Out, OutBytes};
pub use scalars::*;
pub use text::{Char, InStr, OutStr, TCHAR, Text, wchar_t};

use crate::{Error, Result};

/// A C caller's pointer to elements of `T`. `Role` says what may be done with it.
#[derive(Clone, Copy)]
pub struct Pointer<T, Role> {
    address: *mut T,
    /// The complaint, which names the parameter.
    if_null: &'static str,
    role: PhantomData<Role>,
}

/// The role of a pointer to one value.
#[derive(Clone, Copy)]
pub struct Single;

/// `T *name`: one value, which may be read and written.
pub type Var<T> = Pointer<T, Single>;

impl<T: Copy, Role> Pointer<T, Role> {
    /// # Safety
    ///
    /// While the wrapper is in use, `address` is NULL or valid for all that the export's comment
    /// says is read or written there.
    pub(super) unsafe fn new(address: *mut T, if_null: &'static str) -> Self {
        Self { address, if_null, role: PhantomData }
    }

    pub fn is_null(&self) -> bool {
        self.address.is_null()
    }

    fn non_null(self) -> Result<Self> {
        if self.address.is_null() { Err(Error::argument(self.if_null)) } else { Ok(self) }
    }

    /// The `U` that starts at element `index`; `None` for NULL.
    fn read<U: Copy>(&self, index: usize) -> Option<U> {
        // SAFETY: the caller of `new` vouches for the memory. `U` is made of integers.
        (!self.address.is_null())
            .then(|| unsafe { self.address.add(index).cast::<U>().read_unaligned() })
    }

    /// Stores `values` from element `index` on; nothing for NULL.
    fn write(&self, index: usize, values: &[T]) {
        if !self.address.is_null() {
            // SAFETY: the caller of `new` vouches for the memory. `values` is ours, so the two do
            // not overlap, and a copy of bytes needs no alignment.
            unsafe {
                let target = self.address.add(index).cast::<u8>();
                target.copy_from_nonoverlapping(values.as_ptr().cast(), size_of_val(values));
            }
        }
    }
}

/// The roles whose `required` gives the pointer back, and not its contents.
pub trait Deferred {}

impl Deferred for Single {}

impl<T: Copy, Role: Deferred> Pointer<T, Role> {
    /// The same pointer, or for NULL an error that names the parameter.
    pub fn required(self) -> Result<Self> {
        self.non_null()
    }
}

impl<T: Copy> Var<T> {
    /// `None` for NULL.
    pub fn get(self) -> Option<T> {
        self.read(0)
    }

    /// Does nothing for NULL.
    pub fn set(self, value: T) {
        self.write(0, &[value]);
    }
}

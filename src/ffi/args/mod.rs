//! The types of an export's parameters.
//!
//! A pointer is wrapped, and the wrapper copies in and out. No reference to the caller's memory
//! ever exists, so one buffer may be both input and output, and nothing needs to be aligned.

mod allocation;
#[cfg(windows)]
mod ansi;
mod bytes;
#[cfg(feature = "emulator")]
mod handler;
mod scalars;
mod text;

use std::marker::PhantomData;

pub use allocation::Allocation;
pub use bytes::{In, InBytes, InBytesMut, InMut, Out, OutBytes};
#[cfg(feature = "emulator")]
pub use handler::{Context, SPROX_APDU_HANDLER};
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

impl<T, Role> Pointer<T, Role> {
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

    /// The address, to tell one of the caller's variables from another.
    pub fn location(&self) -> usize {
        self.address.addr()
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

impl<T, Role: Deferred> Pointer<T, Role> {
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

#[cfg(test)]
mod tests {
    use std::ptr;

    use super::*;
    use crate::Status;
    use crate::card::MAX_DATA;

    fn wrap<T: Copy, Role>(address: *mut T) -> Pointer<T, Role> {
        // SAFETY: each test passes NULL, or a buffer that outlives the wrapper and holds what it uses.
        unsafe { Pointer::new(address, "`data` is NULL") }
    }

    #[test]
    fn a_fixed_output_is_never_overrun() {
        let mut memory = [0xCC; 4];
        let output: Out<2> = wrap(memory.as_mut_ptr());
        output.set(&[1, 2, 3]);
        assert_eq!(memory, [1, 2, 0xCC, 0xCC]);
    }

    #[test]
    fn an_output_takes_nothing_that_exceeds_its_room() {
        let mut memory = [0xCC; 4];
        let output: OutBytes = wrap(memory.as_mut_ptr());
        let room = output.with_room(3u8);
        assert_eq!(room.set(&[1; 4]).unwrap_err().status(), Status::RESPONSE_OVERFLOW);
        assert!(room.set_at(2, &[2; 2]).is_err() && room.set_at(usize::MAX, &[3]).is_err());
        room.set_at(1, &[4, 5]).unwrap();
        assert_eq!(memory, [0xCC, 4, 5, 0xCC]);
    }

    #[test]
    fn a_variable_may_be_unaligned_and_a_bool_is_one_byte() {
        let mut memory = [0u32; 2];
        let bytes = memory.as_mut_ptr().cast::<u8>();
        let (number, flag): (Var<DWORD>, Var<BOOL>) =
            (wrap(bytes.wrapping_add(1).cast()), wrap(bytes.cast()));
        number.set(0x0403_0201);
        flag.set(BOOL(0xFF));
        assert_eq!(number.get(), Some(0x0403_0201));
        assert_eq!(memory[0].to_ne_bytes()[0], 0xFF);
    }

    #[test]
    fn a_passed_bool_is_a_c_flag_or_a_delphi_byte() {
        for truth in [1, 0x100, 0x300, 0x8000_0000, 0xFFFF_FFFF, 0x0019_FE01] {
            assert!(BOOL::passed(truth).is_set(), "{truth:X}");
        }
        for falsehood in [0, 0x0019_FE00, 0xEEEE_EE00] {
            assert!(!BOOL::passed(falsehood).is_set(), "{falsehood:X}");
        }
    }

    #[test]
    fn a_length_is_checked_before_anything_is_read() {
        let (null, unreadable): (InBytes, InBytes) =
            (wrap(ptr::null_mut()), wrap(ptr::dangling_mut()));
        assert!(null.copy(0).unwrap().is_empty());
        assert_eq!(null.copy(1).unwrap_err().to_string(), "invalid argument: `data` is NULL");
        assert_eq!(unreadable.copy(MAX_DATA + 1).unwrap_err().status(), Status::COMMAND_OVERFLOW);
    }

    #[test]
    #[cfg(unix)]
    fn text_is_cut_between_characters() {
        let mut memory = [b'#'; 5];
        let output: OutStr<TCHAR> = wrap(memory.as_mut_ptr());
        output.set("never", 0);
        output.set("aéé", 5);
        assert_eq!(&memory, b"a\xC3\xA9\0#");
    }

    #[test]
    fn a_device_s_bytes_are_widened_one_by_one() {
        let mut memory = [0xCC; 4];
        let output: OutStr<wchar_t> = wrap(memory.as_mut_ptr());
        output.set_bytes(b"\xC3\xA9xyz", 3);
        assert_eq!(memory, [0xC3, 0xA9, 0, 0xCC]);
    }
}

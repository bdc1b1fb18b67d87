//! Values that are passed as they are, under their C names.
#![allow(non_camel_case_types, clippy::upper_case_acronyms)]

pub use std::ffi::c_int;

pub type BYTE = u8;
pub type WORD = u16;
pub type DWORD = u32;
pub type SWORD = i16;
pub type SDWORD = i32;
#[cfg(windows)]
pub type HANDLE = *mut std::ffi::c_void;

/// A C `BOOL`, in one byte. The type has four on Windows, but Delphi and C# callers pass one.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct BOOL(pub u8);

impl BOOL {
    /// An argument as it lies in its slot. Above a low byte of 0, C's callers may have a flag such
    /// as 0x100, and Delphi's whatever the register held, which is mostly an address. So a value
    /// of 16 bits or a single bit counts as true, and any other as that junk.
    pub(in crate::ffi) const fn passed(slot: DWORD) -> Self {
        match slot as u8 {
            0 => Self((slot != 0 && slot <= 0xFFFF || slot.is_power_of_two()) as u8),
            low => Self(low),
        }
    }

    pub const fn is_set(self) -> bool {
        self.0 != 0
    }

    pub const fn byte(self) -> u8 {
        self.0
    }
}

impl From<bool> for BOOL {
    fn from(value: bool) -> Self {
        Self(value.into())
    }
}

/// An instance's handle, as wide as the pointer that C takes it for.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(transparent)]
pub struct SPROX_INSTANCE(pub usize);

impl SPROX_INSTANCE {
    pub const NULL: Self = Self(0);
}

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

/// The low byte of a C `BOOL`. The type has four on Windows, but Delphi and C# callers pass one.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct BOOL(pub u8);

impl BOOL {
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

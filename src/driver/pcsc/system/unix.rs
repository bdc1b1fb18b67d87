//! The types and names of pcsc-lite, and of macOS.

use std::ffi::{c_char, c_void};
use std::path::PathBuf;

#[cfg(not(target_os = "macos"))]
pub use std::ffi::{c_long as Long, c_ulong as Dword};
#[cfg(target_os = "macos")]
pub use {i32 as Long, u32 as Dword};

pub type Handle = Long;
pub type Char = u8;

pub const LIST_READERS: &str = "SCardListReaders";
pub const GET_STATUS_CHANGE: &str = "SCardGetStatusChange";
pub const CONNECT: &str = "SCardConnect";
pub const CONTROL: &str =
    if cfg!(target_os = "macos") { "SCardControl132" } else { "SCardControl" };

#[cfg_attr(target_os = "macos", repr(C, packed))]
#[cfg_attr(not(target_os = "macos"), repr(C))]
pub struct ReaderState {
    pub reader: *const c_char,
    pub user_data: *mut c_void,
    pub known: Dword,
    pub flags: Dword,
    pub atr_length: Dword,
    pub atr: [u8; 33],
}

pub fn library() -> Option<PathBuf> {
    Some(PathBuf::from(match cfg!(target_os = "macos") {
        true => "/System/Library/Frameworks/PCSC.framework/PCSC",
        false => "libpcsclite.so.1",
    }))
}

pub fn encode(name: &str) -> Vec<Char> {
    name.bytes().chain([0]).collect()
}

pub fn decode(name: &[Char]) -> String {
    String::from_utf8_lossy(name).into_owned()
}

//! The types and names of `winscard.dll`.

use std::ffi::c_void;
use std::path::PathBuf;

pub type Long = i32;
pub type Dword = u32;
pub type Handle = usize;
pub type Char = u16;

pub const LIST_READERS: &str = "SCardListReadersW";
pub const GET_STATUS_CHANGE: &str = "SCardGetStatusChangeW";
pub const CONNECT: &str = "SCardConnectW";
pub const CONTROL: &str = "SCardControl";

#[repr(C)]
pub struct ReaderState {
    pub reader: *const Char,
    pub user_data: *mut c_void,
    pub known: Dword,
    pub flags: Dword,
    pub atr_length: Dword,
    pub atr: [u8; 36],
}

/// Only the system's own will do, since keys pass through it.
pub fn library() -> Option<PathBuf> {
    crate::port::system_file("winscard.dll")
}

pub fn encode(name: &str) -> Vec<Char> {
    name.encode_utf16().chain([0]).collect()
}

pub fn decode(name: &[Char]) -> String {
    String::from_utf16_lossy(name)
}

//! Windows' ANSI code page.

use std::ptr;

use arrayvec::ArrayVec;
use windows_sys::Win32::Globalization::{CP_ACP, MultiByteToWideChar, WideCharToMultiByte};

/// Decodes text in the ANSI code page.
pub fn decode(bytes: &[u8]) -> String {
    let mut wide = vec![0; bytes.len()];
    let length = i32::try_from(bytes.len()).unwrap_or(i32::MAX);
    // SAFETY: both buffers hold at least `length` elements.
    let written = unsafe {
        MultiByteToWideChar(CP_ACP, 0, bytes.as_ptr(), length, wide.as_mut_ptr(), length)
    };
    String::from_utf16_lossy(&wide[..written as usize])
}

/// Encodes one character in the ANSI code page.
pub fn encode(character: char) -> ArrayVec<u8, 4> {
    let (mut wide, mut bytes) = ([0; 2], [0; 4]);
    let wide = character.encode_utf16(&mut wide);
    // SAFETY: the lengths are those of the buffers, and the last two arguments may be NULL.
    let written = unsafe {
        let (from, to) = (wide.as_ptr(), bytes.as_mut_ptr());
        WideCharToMultiByte(CP_ACP, 0, from, wide.len() as i32, to, 4, ptr::null(), ptr::null_mut())
    };
    bytes.into_iter().take(written as usize).collect()
}

//! What the boundary needs from Windows.

use std::ptr;

use arrayvec::ArrayVec;
use windows_sys::Win32::Globalization::{CP_ACP, MultiByteToWideChar, WideCharToMultiByte};
use windows_sys::Win32::System::LibraryLoader::{
    GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS, GET_MODULE_HANDLE_EX_FLAG_PIN, GetModuleHandleExW,
};

/// Keeps the DLL mapped until the process ends, as `nodelete` does on Linux. A `FreeLibrary` then
/// neither unmaps a running thread's code nor strands an open port.
pub fn pin_library() {
    let flags = GET_MODULE_HANDLE_EX_FLAG_PIN | GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS;
    let mut module = ptr::null_mut();
    // SAFETY: with these flags the name is any address inside the module, and is not read.
    unsafe { GetModuleHandleExW(flags, pin_library as *const u16, &mut module) };
}

/// Decodes text in the ANSI code page.
pub fn from_ansi(bytes: &[u8]) -> String {
    let mut wide = vec![0; bytes.len()];
    let length = i32::try_from(bytes.len()).unwrap_or(i32::MAX);
    // SAFETY: both buffers hold at least `length` elements.
    let written = unsafe {
        MultiByteToWideChar(CP_ACP, 0, bytes.as_ptr(), length, wide.as_mut_ptr(), length)
    };
    String::from_utf16_lossy(&wide[..written as usize])
}

/// Encodes one character in the ANSI code page.
pub fn to_ansi(character: char) -> ArrayVec<u8, 4> {
    let (mut wide, mut bytes) = ([0; 2], [0; 4]);
    let wide = character.encode_utf16(&mut wide);
    // SAFETY: the lengths are those of the buffers, and the last two arguments may be NULL.
    let written = unsafe {
        let (from, to) = (wide.as_ptr(), bytes.as_mut_ptr());
        WideCharToMultiByte(CP_ACP, 0, from, wide.len() as i32, to, 4, ptr::null(), ptr::null_mut())
    };
    bytes.into_iter().take(written as usize).collect()
}

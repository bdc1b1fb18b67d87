//! The module that holds this code, and loading others.

use std::ffi::OsString;
use std::os::windows::ffi::{OsStrExt, OsStringExt};
use std::path::{Path, PathBuf};
use std::ptr::null_mut;

use windows_sys::Win32::Foundation::HMODULE;
use windows_sys::Win32::System::Diagnostics::Debug::{
    SEM_FAILCRITICALERRORS, SEM_NOOPENFILEERRORBOX, SetThreadErrorMode,
};
use windows_sys::Win32::System::LibraryLoader::{
    GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS, GET_MODULE_HANDLE_EX_FLAG_PIN,
    GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT, GetModuleFileNameW, GetModuleHandleExW,
    LOAD_WITH_ALTERED_SEARCH_PATH, LoadLibraryExW,
};
use windows_sys::Win32::System::SystemInformation::GetSystemDirectoryW;

/// Keeps the library's code mapped for a thread that may outlive an unload.
pub(crate) fn pin_library() {
    own_module(GET_MODULE_HANDLE_EX_FLAG_PIN);
}

/// The file of the DLL, or of the program that links the library statically.
pub(crate) fn library_path() -> Option<PathBuf> {
    let module = own_module(GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT)?;
    // SAFETY: the module is loaded, and the buffer has `room` characters.
    path_from(|buffer, room| unsafe { GetModuleFileNameW(module, buffer, room) })
}

/// Loads a DLL for good, from beside this library, beside the program or the system's folder.
/// Windows' own search would also trust the current folder.
pub fn load(name: &str) -> Option<HMODULE> {
    let files = [library_path(), std::env::current_exe().ok()];
    let neighbours = files.into_iter().flatten().map(|file| file.with_file_name(name));
    neighbours.chain(system_file(name)).find_map(|path| load_file(&path))
}

/// The path of a file in the system's folder.
pub(crate) fn system_file(name: &str) -> Option<PathBuf> {
    // SAFETY: the buffer has `room` characters.
    Some(path_from(|buffer, room| unsafe { GetSystemDirectoryW(buffer, room) })?.join(name))
}

fn load_file(path: &Path) -> Option<HMODULE> {
    let path: Vec<u16> = path.as_os_str().encode_wide().chain([0]).collect();
    let mut callers_mode = 0;
    // SAFETY: the path ends with a NUL. The mode keeps a damaged file from opening a dialog.
    let module = unsafe {
        SetThreadErrorMode(SEM_FAILCRITICALERRORS | SEM_NOOPENFILEERRORBOX, &mut callers_mode);
        let module = LoadLibraryExW(path.as_ptr(), null_mut(), LOAD_WITH_ALTERED_SEARCH_PATH);
        SetThreadErrorMode(callers_mode, null_mut());
        module
    };
    (!module.is_null()).then_some(module)
}

fn own_module(flags: u32) -> Option<HMODULE> {
    static INSIDE: u16 = 0;
    let mut module = null_mut();
    let flags = flags | GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS;
    // SAFETY: with this flag the name is only an address, which is not read.
    (unsafe { GetModuleHandleExW(flags, &INSIDE, &mut module) } != 0).then_some(module)
}

fn path_from(fill: impl FnOnce(*mut u16, u32) -> u32) -> Option<PathBuf> {
    const LONGEST_PATH: u32 = 0x8000;
    let mut buffer = vec![0; LONGEST_PATH as usize];
    let length = fill(buffer.as_mut_ptr(), LONGEST_PATH);
    (1..LONGEST_PATH)
        .contains(&length)
        .then(|| OsString::from_wide(&buffer[..length as usize]).into())
}

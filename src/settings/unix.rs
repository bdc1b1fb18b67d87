//! What the settings need from a Unix system.

use std::ffi::{CStr, OsStr, c_void};
use std::mem::MaybeUninit;
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};

/// Whether the process has more rights than whoever started it, as after setuid or setgid.
pub(super) fn is_privileged() -> bool {
    #[cfg(target_os = "linux")]
    // SAFETY: the call takes no pointer.
    return unsafe { libc::getauxval(libc::AT_SECURE) != 0 };
    #[cfg(not(target_os = "linux"))]
    // SAFETY: the calls take no arguments, and cannot fail.
    return unsafe { libc::getuid() != libc::geteuid() || libc::getgid() != libc::getegid() };
}

/// The file that holds this code: the shared library, or a program that has it linked in.
pub(super) fn library_path() -> Option<PathBuf> {
    let ours = object_at(library_path as *const c_void);
    let Some(ours) = ours.filter(|ours| !ours.dli_fname.is_null() && !is_program(ours)) else {
        return std::env::current_exe().ok();
    };
    // SAFETY: the name is a C string of the loader's, valid while this code is loaded.
    let name = Path::new(OsStr::from_bytes(unsafe { CStr::from_ptr(ours.dli_fname) }.to_bytes()));
    if name.is_absolute() {
        return Some(name.into());
    }
    // The program may have left the folder from which it loaded the library.
    file_mapped_at(ours.dli_fbase.addr()).or_else(|| std::path::absolute(name).ok())
}

fn file_mapped_at(address: usize) -> Option<PathBuf> {
    let (maps, start) = (std::fs::read("/proc/self/maps").ok()?, format!("{address:08x}-"));
    let line = maps.split(|byte| *byte == b'\n').find(|line| line.starts_with(start.as_bytes()))?;
    Some(OsStr::from_bytes(&line[line.iter().position(|byte| *byte == b'/')?..]).into())
}

/// Linux's loader calls the program by its `argv[0]`, which need not be a path and can be forged.
fn is_program(object: &libc::Dl_info) -> bool {
    #[cfg(target_os = "linux")]
    // SAFETY: the call takes no pointer.
    let headers = unsafe { libc::getauxval(libc::AT_PHDR) } as *const c_void;
    #[cfg(not(target_os = "linux"))]
    let headers = std::ptr::null();
    object_at(headers).is_some_and(|program| program.dli_fbase == object.dli_fbase)
}

fn object_at(address: *const c_void) -> Option<libc::Dl_info> {
    let mut object = MaybeUninit::uninit();
    // SAFETY: `dladdr` only compares the address, and fills `object` when it returns non-zero.
    unsafe { (libc::dladdr(address, object.as_mut_ptr()) != 0).then(|| object.assume_init()) }
}

//! The driver's low-latency mode, in which an FTDI chip reports input after 1 ms instead of 16.

use std::fs::File;

/// Sets the mode, and returns whether that changed it. A driver may refuse.
#[cfg(target_os = "linux")]
pub fn set_low_latency(terminal: &File, wanted: bool) -> bool {
    use std::os::fd::AsRawFd;

    /// `struct serial_struct`, of which only the flags matter here.
    #[derive(Default)]
    #[repr(C)]
    struct SerialInfo {
        before: [libc::c_int; 4],
        flags: libc::c_int,
        after: [u64; 16],
    }
    const ASYNC_LOW_LATENCY: libc::c_int = 1 << 13;

    let mut info = SerialInfo::default();
    // SAFETY: the descriptor is open, and `info` is larger than the kernel's structure.
    let known = unsafe { libc::ioctl(terminal.as_raw_fd(), libc::TIOCGSERIAL, &raw mut info) } == 0;
    if !known || (info.flags & ASYNC_LOW_LATENCY != 0) == wanted {
        return false;
    }
    info.flags ^= ASYNC_LOW_LATENCY;
    // SAFETY: as above.
    unsafe { libc::ioctl(terminal.as_raw_fd(), libc::TIOCSSERIAL, &raw const info) == 0 }
}

/// Only Linux has the mode.
#[cfg(not(target_os = "linux"))]
pub fn set_low_latency(_terminal: &File, _wanted: bool) -> bool {
    false
}

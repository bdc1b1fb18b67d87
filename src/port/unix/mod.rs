//! Ports on Unix: non-blocking descriptors, polled together with an alarm.

mod clients;
mod latency;
mod parity;
mod poll;
mod pty;
mod serial;
mod sysfs;
mod tenure;

use std::fs::{File, OpenOptions};
use std::io;
use std::os::fd::AsRawFd;
use std::os::unix::fs::OpenOptionsExt;
use std::path::Path;

pub(super) use poll::{Alarm, Socket};
pub use pty::Pty;
pub(super) use serial::Serial;
pub(super) use sysfs::list;
pub(super) use tenure::Tenure;
pub(crate) use tenure::{in_one_turn, revoke_all};

use crate::host::above_stdio;

/// Keeps the library's code mapped for a thread that may outlive an unload. The shared object is
/// linked with `nodelete`, so there is nothing left to do.
pub(crate) fn pin_library() {}

fn checked(result: libc::c_int) -> io::Result<()> {
    if result < 0 { Err(io::Error::last_os_error()) } else { Ok(()) }
}

fn open_terminal(path: impl AsRef<Path>) -> io::Result<File> {
    let flags = libc::O_NOCTTY | libc::O_NONBLOCK;
    above_stdio(OpenOptions::new().read(true).write(true).custom_flags(flags).open(path)?)
}

/// Passes all bytes through untouched, with no flow control and no regard for the carrier.
fn make_raw(terminal: &File) -> io::Result<()> {
    change_termios(terminal, |termios| {
        // SAFETY: it only changes the structure.
        unsafe { libc::cfmakeraw(termios) };
        termios.c_iflag &= !(libc::IXOFF | libc::IXANY);
        termios.c_cflag &= !libc::CRTSCTS;
        termios.c_cflag |= libc::CREAD | libc::CLOCAL;
        // Another program may have left it, and it turns even parity into a constant bit.
        #[cfg(target_os = "linux")]
        {
            termios.c_cflag &= !libc::CMSPAR;
        }
    })
}

fn change_termios(terminal: &File, change: impl FnOnce(&mut libc::termios)) -> io::Result<()> {
    // SAFETY: all zeroes is a valid termios, and it outlives the calls, as the descriptor does.
    unsafe {
        let mut termios = std::mem::zeroed();
        checked(libc::tcgetattr(terminal.as_raw_fd(), &mut termios))?;
        change(&mut termios);
        checked(libc::tcsetattr(terminal.as_raw_fd(), libc::TCSANOW, &termios))
    }
}

/// Lets other programs open the terminal again.
fn end_exclusive_mode(terminal: &File) {
    // SAFETY: the descriptor is open, and the request takes no argument.
    unsafe { libc::ioctl(terminal.as_raw_fd(), libc::TIOCNXCL as _) };
}

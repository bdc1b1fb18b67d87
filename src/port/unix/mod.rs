//! Ports on Unix: non-blocking descriptors, polled together with an alarm.

mod clients;
mod latency;
mod poll;
mod pty;
mod serial;
mod sysfs;

use std::fs::{File, OpenOptions};
use std::io;
use std::os::fd::AsRawFd;
use std::os::unix::fs::OpenOptionsExt;
use std::path::Path;

pub(super) use poll::{Alarm, Socket};
pub use pty::Pty;
pub(super) use serial::Serial;
pub(super) use sysfs::list;

/// Keeps the library's code mapped for a thread that may outlive an unload. The shared object is
/// linked with `nodelete`, so there is nothing left to do.
pub(crate) fn pin_library() {}

fn checked(result: libc::c_int) -> io::Result<()> {
    if result < 0 { Err(io::Error::last_os_error()) } else { Ok(()) }
}

fn open_terminal(path: impl AsRef<Path>) -> io::Result<File> {
    let flags = libc::O_NOCTTY | libc::O_NONBLOCK;
    let file = OpenOptions::new().read(true).write(true).custom_flags(flags).open(path)?;
    // In a daemon that has closed its standard streams, whatever it prints would reach the reader.
    if file.as_raw_fd() <= libc::STDERR_FILENO { file.try_clone() } else { Ok(file) }
}

/// Passes all bytes through untouched, with no flow control and no regard for the carrier.
fn make_raw(terminal: &File) -> io::Result<()> {
    // SAFETY: all zeroes is a valid termios, and it outlives the calls, as the descriptor does.
    unsafe {
        let mut termios = std::mem::zeroed();
        checked(libc::tcgetattr(terminal.as_raw_fd(), &mut termios))?;
        libc::cfmakeraw(&mut termios);
        termios.c_iflag &= !(libc::IXOFF | libc::IXANY);
        termios.c_cflag &= !libc::CRTSCTS;
        termios.c_cflag |= libc::CREAD | libc::CLOCAL;
        checked(libc::tcsetattr(terminal.as_raw_fd(), libc::TCSANOW, &termios))
    }
}

//! Ports on Windows: overlapped I/O, awaited together with an alarm.

pub mod d2xx;
mod event;
mod library;
mod serial;
mod setup;
mod socket;
mod tenure;

use std::io;

pub(super) use event::Alarm;
pub(crate) use library::{library_path, pin_library, system_file};
pub(super) use serial::Serial;
pub(super) use setup::list;
pub(super) use socket::Socket;
pub(super) use tenure::Tenure;
pub(crate) use tenure::{in_one_turn, revoke_all};
use windows_sys::core::BOOL;

fn checked(succeeded: BOOL) -> io::Result<()> {
    if succeeded == 0 { Err(io::Error::last_os_error()) } else { Ok(()) }
}

fn until_nul<T: Default + PartialEq>(text: &[T]) -> &[T] {
    text.split(|unit| *unit == T::default()).next().unwrap_or_default()
}

//! Using a port that the program has opened, on Windows.

use std::os::windows::io::BorrowedHandle;

use crate::ffi::api::prelude::*;
use crate::port::{d2xx, serial};

/// Connects to a coupler on a COM port that the program has opened and set to 38400 or 115200
/// bit/s, with or without FILE_FLAG_OVERLAPPED. It probes once, in the Fast framing, at that speed.
/// SPROX_ReaderClose puts the port's timeouts back, and leaves the handle open.
///
/// A handle that is not valid gives MI_LIB_CALL_ERROR. One that is no serial port, or is at another
/// speed, gives MI_SER_ACCESS_ERR.
pub fn SPROX_ReaderAttachSerial(c: &mut Coupler, hComm: HANDLE) -> Result<()> {
    // SAFETY: the caller lends the handle for this call, and Windows rejects one that is not open.
    let handle = unsafe { BorrowedHandle::borrow_raw(present(hComm)?) };
    let handle = handle.try_clone_to_owned().map_err(|_| invalid_handle())?;
    // An earlier attachment of this port must put its timeouts back first.
    c.close();
    let (port, speed) = serial::attach(handle)?;
    c.attach(port, speed)
}

/// Connects to a coupler through an `FT_HANDLE` that the program has opened with FTDI's D2XX driver,
/// and keeps open until SPROX_ReaderClose. The driver cannot tell its speed, so this probes in the
/// Fast framing at 115200 and then at 38400 bit/s. It replaces the handle's timeouts and its event
/// notification. SPROX_ReaderClose leaves the handle open.
///
/// NULL gives MI_LIB_CALL_ERROR. A handle that the driver rejects gives MI_SER_ACCESS_ERR.
pub fn SPROX_ReaderAttachUSB(c: &mut Coupler, hComm: HANDLE) -> Result<()> {
    let handle = present(hComm)?;
    // An earlier attachment of this handle must end its notification first.
    c.close();
    // SAFETY: the caller keeps the handle open, as the comment above asks.
    let mut attach_at = |speed| c.attach(unsafe { d2xx::attach(handle, speed) }?, speed);
    attach_at(115_200).or_else(|_| attach_at(38400))
}

fn present(handle: HANDLE) -> Result<HANDLE> {
    const INVALID_HANDLE_VALUE: usize = usize::MAX;
    match handle.addr() {
        0 | INVALID_HANDLE_VALUE => Err(invalid_handle()),
        _ => Ok(handle),
    }
}

fn invalid_handle() -> Error {
    Error::argument("hComm is not an open handle")
}

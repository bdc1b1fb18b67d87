//! A COM port. The serialport crate is not used here: its reads cannot be woken, and it drops DTR
//! and RTS on opening, which resets a coupler that is wired for that.

use std::cell::Cell;
use std::fs::OpenOptions;
use std::io;
use std::os::windows::fs::OpenOptionsExt;
use std::os::windows::io::{AsRawHandle, OwnedHandle};
use std::ptr::null_mut;
use std::time::Duration;

use windows_sys::Win32::Devices::Communication::{
    CE_FRAME, CE_RXPARITY, CLRDTR, CLRRTS, COMMTIMEOUTS, COMSTAT, ClearCommError, DCB, EVENPARITY,
    EscapeCommFunction, GetCommModemStatus, GetCommState, GetCommTimeouts, MS_CTS_ON, NOPARITY,
    ONESTOPBIT, PURGE_RXCLEAR, PurgeComm, SETDTR, SETRTS, SetCommState, SetCommTimeouts, SetupComm,
    TWOSTOPBITS,
};
use windows_sys::Win32::Foundation::{
    ERROR_ACCESS_DENIED, ERROR_FILE_NOT_FOUND, ERROR_INVALID_NAME, ERROR_IO_PENDING,
    ERROR_OPERATION_ABORTED, ERROR_PATH_NOT_FOUND, ERROR_SEM_TIMEOUT, ERROR_SHARING_VIOLATION,
    ERROR_TIMEOUT, HANDLE,
};
use windows_sys::Win32::Storage::FileSystem::{
    FILE_FLAG_OVERLAPPED, FlushFileBuffers, ReadFile, WriteFile,
};
use windows_sys::Win32::System::IO::{CancelIoEx, GetOverlappedResult, OVERLAPPED};
use windows_sys::core::BOOL;

use super::checked;
use super::event::{Alarm, Event, LONGEST_WAIT, millis, slice};
use crate::PortError;
use crate::port::device::{
    Device, LineSettings, WRITE_LIMIT, await_empty_queue, failure, parity_error, stalled,
};
use crate::port::{CharacterFormat, ModemLine, PortResult};

/// The caller's handle may not be overlapped. Its reads cannot be woken, so they are kept short.
const LONGEST_ATTACHED_WAIT: Duration = Duration::from_millis(20);
const QUEUE_SIZE: u32 = 4096;
/// How drivers report a transfer that was cancelled or ran out of time.
const ENDED_EARLY: [u32; 3] = [ERROR_OPERATION_ABORTED, ERROR_SEM_TIMEOUT, ERROR_TIMEOUT];

// The flags of a DCB. Those that are left out select flow control and the filtering of input.
const BINARY: u32 = 1;
const CHECK_PARITY: u32 = 2;
const DTR_CONTROL: u32 = 4;
const RTS_CONTROL: u32 = 12;

pub struct Serial {
    handle: OwnedHandle,
    done: Event,
    longest_wait: Duration,
    earlier_timeouts: COMMTIMEOUTS,
    checks_parity: bool,
    /// What the driver has reported of the line since the last read.
    line_errors: Cell<u32>,
}

impl Serial {
    pub fn open(name: &str, settings: &LineSettings) -> PortResult<Self> {
        Self::try_open(name, settings).map_err(|cause| match code(&cause) {
            ERROR_FILE_NOT_FOUND | ERROR_PATH_NOT_FOUND | ERROR_INVALID_NAME => {
                PortError::Missing(name.into())
            }
            ERROR_ACCESS_DENIED | ERROR_SHARING_VIOLATION => PortError::Busy(name.into()),
            _ => failure(name, cause),
        })
    }

    fn try_open(name: &str, settings: &LineSettings) -> io::Result<Self> {
        let prefix = if name.starts_with(r"\\") { "" } else { r"\\.\" };
        let path = format!("{prefix}{}", name.trim_end_matches(':'));
        let mut options = OpenOptions::new();
        options.read(true).write(true).share_mode(0).custom_flags(FILE_FLAG_OVERLAPPED);
        let mut serial = Self::new(options.open(path)?.into(), LONGEST_WAIT)?;
        // SAFETY: the handle is open. A driver may keep its own sizes.
        unsafe { SetupComm(serial.raw(), QUEUE_SIZE, QUEUE_SIZE) };
        serial.configure(settings)?;
        // SAFETY: the handle is open.
        checked(unsafe { PurgeComm(serial.raw(), PURGE_RXCLEAR) })?;
        Ok(serial)
    }

    pub fn attach(handle: &OwnedHandle, settings: &LineSettings) -> io::Result<Self> {
        let mut serial = Self::new(handle.try_clone()?, LONGEST_ATTACHED_WAIT)?;
        if Self::speed_of(handle)? != settings.speed {
            serial.configure(settings)?;
        }
        Ok(serial)
    }

    pub fn speed_of(handle: &OwnedHandle) -> io::Result<u32> {
        Ok(state(handle)?.BaudRate)
    }

    fn new(handle: OwnedHandle, longest_wait: Duration) -> io::Result<Self> {
        let mut earlier_timeouts = COMMTIMEOUTS::default();
        // SAFETY: the handle is open, and the structure outlives the call.
        checked(unsafe { GetCommTimeouts(handle.as_raw_handle(), &mut earlier_timeouts) })
            .map_err(|_| io::Error::other("it is not a serial port"))?;
        let serial = Self {
            handle,
            done: Event::manual()?,
            longest_wait,
            earlier_timeouts,
            checks_parity: false,
            line_errors: Cell::new(0),
        };
        serial.set_read_timeout(longest_wait)?;
        Ok(serial)
    }

    fn raw(&self) -> HANDLE {
        self.handle.as_raw_handle()
    }

    fn set_read_timeout(&self, timeout: Duration) -> io::Result<()> {
        self.set_timeouts(&COMMTIMEOUTS {
            ReadTotalTimeoutConstant: millis(timeout),
            WriteTotalTimeoutConstant: millis(WRITE_LIMIT),
            ..COMMTIMEOUTS::default()
        })
    }

    fn set_timeouts(&self, timeouts: &COMMTIMEOUTS) -> io::Result<()> {
        // SAFETY: the handle is open, and the structure outlives the call.
        checked(unsafe { SetCommTimeouts(self.raw(), timeouts) })
    }

    fn queues(&self) -> io::Result<COMSTAT> {
        let (mut errors, mut status) = (0, COMSTAT::default());
        // SAFETY: the handle is open, and both results outlive the call.
        checked(unsafe { ClearCommError(self.raw(), &mut errors, &mut status) })?;
        self.line_errors.set(self.line_errors.get() | errors);
        Ok(status)
    }

    /// Runs one read or write to its end, and gives the number of bytes. The driver's timeout ends
    /// it as a rule; `alarm` cancels it, and so does a driver's silence.
    fn transfer(
        &self,
        alarm: Option<&Alarm>,
        start: impl FnOnce(&mut OVERLAPPED) -> BOOL,
    ) -> io::Result<usize> {
        // The low bit keeps the result away from a completion port of the handle's owner.
        let event = self.done.handle().map_addr(|address| address | 1);
        let mut overlapped = OVERLAPPED { hEvent: event, ..OVERLAPPED::default() };
        let mut count = 0;
        let result = match checked(start(&mut overlapped)) {
            Ok(()) => return Ok(overlapped.InternalHigh),
            Err(error) if code(&error) != ERROR_IO_PENDING => Err(error),
            Err(_) => {
                if !self.done.wait(WRITE_LIMIT + LONGEST_WAIT, alarm) {
                    // SAFETY: the handle is open, and the transfer is this one.
                    unsafe { CancelIoEx(self.raw(), &overlapped) };
                }
                // SAFETY: as above. It returns once the driver is done with the buffer.
                checked(unsafe { GetOverlappedResult(self.raw(), &overlapped, &mut count, 1) })
            }
        };
        match result {
            Err(error) if !ENDED_EARLY.contains(&code(&error)) => Err(error),
            _ => Ok(count as usize),
        }
    }
}

impl Device for Serial {
    fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        let length = bytes.len().try_into().map_err(io::Error::other)?;
        // SAFETY: `transfer` returns only when the driver is done with `bytes`.
        let count = self.transfer(None, |overlapped| unsafe {
            WriteFile(self.raw(), bytes.as_ptr(), length, null_mut(), overlapped)
        })?;
        if count == bytes.len() { Ok(()) } else { Err(stalled()) }
    }

    /// Asks for the bytes that are queued, or else for one: drivers differ over when a read that
    /// is only partly filled ends.
    fn read(
        &mut self,
        buffer: &mut [u8],
        wait: Option<Duration>,
        alarm: &Alarm,
    ) -> io::Result<usize> {
        let queued = self.queues()?.cbInQue;
        if queued == 0 {
            let wait = slice(wait, self.longest_wait);
            if alarm.silence() || wait.is_zero() {
                return Ok(0);
            }
            self.set_read_timeout(wait)?;
        }
        let length = buffer.len().min(queued.max(1) as usize) as u32;
        // SAFETY: `buffer` has `length` bytes, and `transfer` returns only when the driver is done.
        let count = self.transfer((queued == 0).then_some(alarm), |overlapped| unsafe {
            ReadFile(self.raw(), buffer.as_mut_ptr(), length, null_mut(), overlapped)
        })?;
        if self.checks_parity {
            self.queues()?;
            if self.line_errors.take() & (CE_RXPARITY | CE_FRAME) != 0 {
                return Err(parity_error());
            }
        }
        Ok(count)
    }

    fn configure(&mut self, settings: &LineSettings) -> io::Result<()> {
        let mut dcb = state(&self.handle)?;
        (dcb.BaudRate, dcb.ByteSize) = (settings.speed, 8);
        (dcb.Parity, dcb.StopBits) = match settings.format {
            CharacterFormat::NoParity1Stop => (NOPARITY, ONESTOPBIT),
            CharacterFormat::EvenParity2Stop => (EVENPARITY, TWOSTOPBITS),
        };
        let control = |level: Option<bool>, shift: u32| {
            level.map_or(dcb._bitfield & (0b11 << shift), |asserted| u32::from(asserted) << shift)
        };
        dcb._bitfield =
            BINARY | control(settings.dtr, DTR_CONTROL) | control(settings.rts, RTS_CONTROL);
        self.checks_parity = dcb.Parity != NOPARITY;
        dcb._bitfield |= if self.checks_parity { CHECK_PARITY } else { 0 };
        self.line_errors.take();
        // Windows refuses a DCB in which these two are equal, even with no flow control.
        (dcb.XonChar, dcb.XoffChar) = (0x11, 0x13);
        // SAFETY: the handle is open, and the structure outlives the call.
        checked(unsafe { SetCommState(self.raw(), &dcb) })?;
        // A driver may drop parity without a word, and then fail each later change that asks for it.
        if dcb.Parity != NOPARITY && state(&self.handle)?.Parity != dcb.Parity {
            return Err(io::Error::new(io::ErrorKind::Unsupported, "its driver has no parity"));
        }
        Ok(())
    }

    fn set_line(&mut self, line: ModemLine, asserted: bool) {
        let function = match (line, asserted) {
            (ModemLine::Rts, true) => SETRTS,
            (ModemLine::Rts, false) => CLRRTS,
            (ModemLine::Dtr, true) => SETDTR,
            (ModemLine::Dtr, false) => CLRDTR,
        };
        // SAFETY: the handle is open.
        unsafe { EscapeCommFunction(self.raw(), function) };
    }

    fn clear_to_send(&mut self) -> Option<bool> {
        let mut lines = 0;
        // SAFETY: the handle is open, and `lines` outlives the call.
        checked(unsafe { GetCommModemStatus(self.raw(), &mut lines) }).ok()?;
        Some(lines & MS_CTS_ON != 0)
    }

    fn drain(&mut self) -> io::Result<()> {
        await_empty_queue(|| Ok(self.queues()?.cbOutQue))?;
        // SAFETY: the handle is open. It has no time limit, so it is left only the bytes in the
        // UART itself; a driver may refuse it.
        unsafe { FlushFileBuffers(self.raw()) };
        Ok(())
    }
}

impl Drop for Serial {
    fn drop(&mut self) {
        drop(self.set_timeouts(&self.earlier_timeouts));
    }
}

fn state(handle: &OwnedHandle) -> io::Result<DCB> {
    let mut dcb = DCB { DCBlength: size_of::<DCB>() as u32, ..DCB::default() };
    // SAFETY: the handle is open, and the structure outlives the call.
    checked(unsafe { GetCommState(handle.as_raw_handle(), &mut dcb) })?;
    Ok(dcb)
}

fn code(error: &io::Error) -> u32 {
    error.raw_os_error().unwrap_or(0) as u32
}

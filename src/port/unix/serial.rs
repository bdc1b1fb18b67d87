//! A tty. The serialport crate sets the line; opening and I/O are done here, because the crate's
//! open insists on exclusive mode and its reads cannot be woken.

use std::fs::{File, TryLockError};
use std::io::{self, IsTerminal, Write};
use std::os::fd::{FromRawFd, IntoRawFd};
use std::time::Duration;

use serialport::{ClearBuffer, Parity, SerialPort, StopBits, TTYPort};

use super::latency::set_low_latency;
use super::{Alarm, make_raw, open_terminal, poll};
use crate::PortError;
use crate::port::device::{Device, LineSettings, await_empty_queue, failure};
use crate::port::{CharacterFormat, ModemLine, PortResult};

pub struct Serial {
    file: File,
    /// A second descriptor of the same open file.
    control: TTYPort,
    format: Option<CharacterFormat>,
    lowered_latency: bool,
    opener: u32,
}

impl Serial {
    pub fn open(path: &str, settings: &LineSettings) -> PortResult<Self> {
        Self::try_open(path, settings).map_err(|cause| match cause.raw_os_error() {
            Some(libc::ENOENT | libc::ENODEV | libc::ENXIO | libc::ENOTDIR) => {
                PortError::Missing(path.into())
            }
            Some(libc::EACCES | libc::EPERM) => PortError::Denied(path.into()),
            Some(libc::EBUSY) => PortError::Busy(path.into()),
            _ => failure(path, cause),
        })
    }

    fn try_open(path: &str, settings: &LineSettings) -> io::Result<Self> {
        let file = open_terminal(path)?;
        if !file.is_terminal() {
            return Err(io::Error::other("it is not a serial port"));
        }
        // Nothing is changed before the lock is held, so a failed open leaves the holder alone.
        if let Err(TryLockError::WouldBlock) = file.try_lock() {
            return Err(io::Error::from_raw_os_error(libc::EBUSY));
        }
        make_raw(&file)?;
        // SAFETY: the descriptor is open and has no other owner. This also asks for exclusive
        // mode, and carries on without it.
        let control = unsafe { TTYPort::from_raw_fd(file.try_clone()?.into_raw_fd()) };
        let lowered_latency = set_low_latency(&file, true);
        let opener = std::process::id();
        let mut serial = Self { file, control, format: None, lowered_latency, opener };
        serial.configure(settings)?;
        settings.set_lines(&mut serial);
        serial.control.clear(ClearBuffer::Input)?;
        Ok(serial)
    }

    /// Closing a tty waits for its output, which a stalled one never sends.
    fn discard_output_after<T>(&self, result: io::Result<T>) -> io::Result<T> {
        result.inspect_err(|_| drop(self.control.clear(ClearBuffer::Output)))
    }
}

impl Device for Serial {
    fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        let result = poll::write(&mut self.file, bytes);
        self.discard_output_after(result)
    }

    fn read(
        &mut self,
        buffer: &mut [u8],
        wait: Option<Duration>,
        alarm: &Alarm,
    ) -> io::Result<usize> {
        poll::read(&mut self.file, buffer, wait, alarm)
    }

    fn configure(&mut self, settings: &LineSettings) -> io::Result<()> {
        if self.format.replace(settings.format) != Some(settings.format) {
            let (parity, stop_bits) = match settings.format {
                CharacterFormat::NoParity1Stop => (Parity::None, StopBits::One),
                CharacterFormat::EvenParity2Stop => (Parity::Even, StopBits::Two),
            };
            self.control.set_parity(parity)?;
            self.control.set_stop_bits(stop_bits)?;
        }
        Ok(self.control.set_baud_rate(settings.speed)?)
    }

    fn set_line(&mut self, line: ModemLine, asserted: bool) {
        drop(match line {
            ModemLine::Rts => self.control.write_request_to_send(asserted),
            ModemLine::Dtr => self.control.write_data_terminal_ready(asserted),
        });
    }

    fn clear_to_send(&mut self) -> Option<bool> {
        self.control.read_clear_to_send().ok()
    }

    /// `tcdrain` has no time limit, so it is left only the bytes in the UART itself.
    fn drain(&mut self) -> io::Result<()> {
        let emptied = await_empty_queue(|| Ok(self.control.bytes_to_write()?));
        self.discard_output_after(emptied)?;
        self.control.flush()
    }
}

impl Drop for Serial {
    fn drop(&mut self) {
        // A forked child shares the lock and the settings with its parent, whose they remain.
        if self.opener != std::process::id() {
            return;
        }
        if self.lowered_latency {
            set_low_latency(&self.file, false);
        }
        // Closing is not enough while a child that is being started holds the descriptor.
        drop(self.file.unlock());
    }
}

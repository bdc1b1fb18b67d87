//! A tty. The serialport crate sets the line; opening and I/O are done here, because the crate's
//! open insists on exclusive mode and its reads cannot be woken.

use std::fs::{File, TryLockError};
use std::io::{self, IsTerminal, Write};
use std::os::fd::{AsRawFd, FromRawFd, IntoRawFd, RawFd};
use std::os::unix::fs::MetadataExt;
use std::time::Duration;

use serialport::{ClearBuffer, Parity, SerialPort, StopBits, TTYPort};

use super::latency::set_low_latency;
use super::parity::Marks;
use super::{Alarm, change_termios, end_exclusive_mode, make_raw, open_terminal, poll};
use crate::PortError;
use crate::port::device::{Device, LineSettings, await_empty_queue, failure};
use crate::port::{CharacterFormat, ModemLine, PortResult};

pub struct Serial {
    file: File,
    /// A second descriptor of the same open file.
    control: TTYPort,
    format: Option<CharacterFormat>,
    /// While parity is checked.
    marks: Option<Marks>,
    lowered_latency: bool,
    is_anothers: bool,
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
        if is_pty(&file) {
            // There the mode outlasts this process, however that ends. The lock does not.
            end_exclusive_mode(&file);
        }
        let lowered_latency = set_low_latency(&file, true);
        let mut serial =
            Self { file, control, format: None, marks: None, lowered_latency, is_anothers: false };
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

/// By Linux's device numbers.
fn is_pty(terminal: &File) -> bool {
    let major = terminal.metadata().map_or(0, |metadata| metadata.rdev() >> 8 & 0xFFF);
    cfg!(target_os = "linux") && matches!(major, 3 | 136..=143)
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
        let count = poll::read(&mut self.file, buffer, wait, alarm)?;
        self.marks.as_mut().map_or(Ok(count), |marks| marks.remove(&mut buffer[..count]))
    }

    fn configure(&mut self, settings: &LineSettings) -> io::Result<()> {
        if self.format.replace(settings.format) != Some(settings.format) {
            let (parity, stop_bits) = match settings.format {
                CharacterFormat::NoParity1Stop => (Parity::None, StopBits::One),
                CharacterFormat::EvenParity2Stop => (Parity::Even, StopBits::Two),
            };
            self.control.set_parity(parity)?;
            self.control.set_stop_bits(stop_bits)?;
            // Unmarked, a damaged character is dropped or read as zero.
            self.marks = (parity != Parity::None).then(Marks::default);
            change_termios(&self.file, |termios| match self.marks {
                Some(_) => {
                    termios.c_iflag = termios.c_iflag & !libc::IGNPAR | libc::INPCK | libc::PARMRK;
                }
                None => termios.c_iflag &= !libc::PARMRK,
            })?;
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

    fn descriptors(&self) -> Vec<RawFd> {
        vec![self.file.as_raw_fd(), self.control.as_raw_fd()]
    }

    fn leave_to_another(&mut self) {
        self.is_anothers = true;
    }
}

impl Drop for Serial {
    fn drop(&mut self) {
        if self.is_anothers {
            return;
        }
        if self.lowered_latency {
            set_low_latency(&self.file, false);
        }
        // Closing is not enough while a forked child holds the descriptor.
        end_exclusive_mode(&self.file);
        drop(self.file.unlock());
    }
}

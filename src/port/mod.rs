//! Byte streams to a reader. A port is also the clock, so that a test port can skip time.

mod device;
mod handover;
mod info;
#[cfg(any(windows, test))]
mod instance_id;
mod listing;
pub mod net;
pub mod serial;
#[cfg(test)]
mod tests;
#[cfg(unix)]
#[allow(unsafe_code)]
mod unix;
#[cfg(windows)]
#[allow(unsafe_code)]
mod windows;

use std::fmt;
use std::task::Waker;
use std::time::{Duration, Instant};

pub(crate) use device::is_parity_error;
pub use info::{PortInfo, UsbId};
pub use listing::{list, usb_devices};
pub(crate) use system::{in_one_turn, pin_library, revoke_all};
#[cfg(unix)]
use unix as system;
#[cfg(unix)]
pub use unix::Pty;
#[cfg(windows)]
use windows as system;
#[cfg(windows)]
pub use windows::d2xx;
#[cfg(windows)]
pub(crate) use windows::{library_path, system_file};

use crate::PortError;

/// The result of an operation on a port.
pub type PortResult<T> = Result<T, PortError>;

/// How a port reaches its reader.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Channel {
    /// A serial port, or something that behaves like one.
    Serial,
    /// An FTDI chip, through its D2XX driver.
    Usb,
    /// A serial device server, whose line settings cannot be changed from here.
    Socket,
    /// A coupler's own network interface, which has its own framing.
    Tcp,
}

/// The shape of a character on the line. There are always eight data bits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum CharacterFormat {
    /// No parity and one stop bit.
    #[default]
    NoParity1Stop,
    /// Even parity and two stop bits, as in T=0.
    EvenParity2Stop,
}

impl fmt::Display for CharacterFormat {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NoParity1Stop => "8N1",
            Self::EvenParity2Stop => "8E2",
        })
    }
}

/// A modem line that the host drives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ModemLine {
    /// Request To Send.
    Rts,
    /// Data Terminal Ready.
    Dtr,
}

/// A byte stream to a reader. No method blocks without a bound, unless its deadline is `None`.
///
/// A port that fails lets go of its device, so that a replugged adapter gets its old name back.
/// Everything then fails until [`Port::reopen`] succeeds.
pub trait Port: Send {
    /// The name to show in messages.
    fn name(&self) -> &str;

    /// How the port reaches its reader.
    fn channel(&self) -> Channel {
        Channel::Serial
    }

    /// The present time.
    fn now(&self) -> Instant {
        Instant::now()
    }

    /// Whether the clock jumps over waits instead of following real time.
    fn skips_time(&self) -> bool {
        false
    }

    /// Lets `duration` pass.
    fn pause(&mut self, duration: Duration) {
        std::thread::sleep(duration);
    }

    /// Sends all of `bytes`.
    fn write(&mut self, bytes: &[u8]) -> PortResult<()>;

    /// Reads what has arrived, waiting until `deadline` for a first byte. A deadline in the past
    /// takes what is there without waiting.
    ///
    /// Returns 0 at the deadline, and may return 0 earlier: after a signal, or when woken.
    fn read(&mut self, buffer: &mut [u8], deadline: Option<Instant>) -> PortResult<usize>;

    /// Makes a blocked [`Port::read`] return from another thread; or, if none is blocked, the next
    /// one. It stays valid across [`Port::reopen`].
    fn waker(&self) -> Waker;

    /// Sets the speed in bit/s. A port that has no speed accepts any.
    fn set_speed(&mut self, _speed: u32) -> PortResult<()> {
        Ok(())
    }

    /// Sets parity and stop bits, or gives [`PortError::Unsupported`].
    fn set_format(&mut self, _format: CharacterFormat) -> PortResult<()> {
        Ok(())
    }

    /// Drives a modem line, if the port has it.
    fn set_line(&mut self, _line: ModemLine, _asserted: bool) {}

    /// Whether CTS is asserted, if the port can tell.
    fn clear_to_send(&mut self) -> Option<bool> {
        None
    }

    /// Waits until the bytes written have left.
    fn drain(&mut self) -> PortResult<()> {
        Ok(())
    }

    /// Waits until no forked relative of this process is using the device. Returns whether one has
    /// used or closed it meanwhile, so that the reader must be found again. Unless this is asked
    /// first, the next read or write reports that by failing once.
    #[doc(hidden)]
    fn take_turn(&mut self) -> PortResult<bool> {
        Ok(false)
    }

    /// Whether the device was inherited through a fork, and is still another process's to close.
    #[doc(hidden)]
    fn is_anothers(&self) -> bool {
        false
    }

    /// Lets go of the device until [`Port::reopen`].
    fn release(&mut self) {}

    /// Opens the device again if the port has let go of it, with the last speed and format.
    fn reopen(&mut self) -> PortResult<()> {
        Ok(())
    }
}

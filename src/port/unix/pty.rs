//! A pseudo-terminal, seen from the side of the device.

use std::ffi::CStr;
use std::fs::File;
use std::io;
use std::os::fd::AsRawFd;
use std::sync::Arc;
use std::task::Waker;
use std::time::{Duration, Instant};

use super::clients::Clients;
use super::{Alarm, checked, end_exclusive_mode, make_raw, open_terminal, poll};
use crate::host::Global;
use crate::port::device::{failure, time_until};
use crate::port::{Port, PortResult};

/// A serial port with no hardware. Clients open [`Pty::path`], one after another, and this end
/// reads what they write. Dropping it is like unplugging an adapter.
///
/// On Linux, as on a real port, a client gets nothing that was sent before it came.
pub struct Pty {
    master: File,
    /// Without an open slave, the master would fail between clients.
    slave: File,
    path: String,
    alarm: Arc<Alarm>,
    clients: Option<Clients>,
}

impl Pty {
    /// Creates a pseudo-terminal in raw mode.
    pub fn open() -> io::Result<Self> {
        let master = open_terminal("/dev/ptmx")?;
        let path = unlock_slave(&master)?;
        let clients = Clients::watch(&path);
        let slave = open_terminal(&path)?;
        make_raw(&slave)?;
        Ok(Self { master, slave, path, alarm: Arc::new(Alarm::new()?), clients })
    }

    /// The path that clients open.
    pub fn path(&self) -> &str {
        &self.path
    }

    /// The speed in bit/s that the last client has set.
    pub fn client_speed(&self) -> io::Result<u32> {
        // SAFETY: all zeroes is a valid termios, and it outlives the call, as the descriptor does.
        #[cfg(target_os = "linux")]
        unsafe {
            let mut termios: libc::termios2 = std::mem::zeroed();
            checked(libc::ioctl(self.slave.as_raw_fd(), libc::TCGETS2, &raw mut termios))?;
            Ok(termios.c_ospeed)
        }
        // SAFETY: as above.
        #[cfg(not(target_os = "linux"))]
        unsafe {
            let mut termios = std::mem::zeroed();
            checked(libc::tcgetattr(self.slave.as_raw_fd(), &mut termios))?;
            Ok(libc::cfgetospeed(&termios) as u32)
        }
    }

    /// Discards what a client that has gone left unread.
    fn follow_clients(&mut self) -> io::Result<()> {
        match self.clients.as_mut().and_then(Clients::update) {
            Some(true) => self.discard_unread()?,
            Some(false) => {}
            None => self.clients = None,
        }
        Ok(())
    }

    fn discard_unread(&self) -> io::Result<()> {
        // SAFETY: the descriptor is open.
        checked(unsafe { libc::tcflush(self.slave.as_raw_fd(), libc::TCIFLUSH) })
    }

    /// As on a wire, bytes that nobody reads are lost in the end.
    fn send(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.follow_clients()?;
        if self.clients.as_ref().is_some_and(|clients| !clients.any()) {
            return Ok(());
        }
        match poll::write(&mut self.master, bytes) {
            Err(error) if error.kind() == io::ErrorKind::TimedOut => self.discard_unread(),
            result => result,
        }
    }

    fn receive(&mut self, buffer: &mut [u8], deadline: Option<Instant>) -> io::Result<usize> {
        let wait = || deadline.map(time_until);
        while let Some(news) = self.clients.as_ref().map(Clients::descriptor) {
            if !poll::wait_also_for(news, &self.master, wait(), &self.alarm)? {
                return poll::read(&mut self.master, buffer, Some(Duration::ZERO), &self.alarm);
            }
            self.follow_clients()?;
        }
        poll::read(&mut self.master, buffer, wait(), &self.alarm)
    }
}

/// Makes the slave of `master` available, and gives its path.
fn unlock_slave(master: &File) -> io::Result<String> {
    static NAME_BUFFER: Global<()> = Global::new(());
    // SAFETY: the descriptor is open, and the name is copied before this library asks for another.
    NAME_BUFFER.write(|()| unsafe {
        checked(libc::grantpt(master.as_raw_fd()))?;
        checked(libc::unlockpt(master.as_raw_fd()))?;
        let name = libc::ptsname(master.as_raw_fd());
        if name.is_null() {
            return Err(io::Error::last_os_error());
        }
        Ok(CStr::from_ptr(name).to_string_lossy().into_owned())
    })
}

impl Port for Pty {
    fn name(&self) -> &str {
        &self.path
    }

    fn write(&mut self, bytes: &[u8]) -> PortResult<()> {
        self.send(bytes).map_err(|cause| failure(&self.path, cause))
    }

    fn read(&mut self, buffer: &mut [u8], deadline: Option<Instant>) -> PortResult<usize> {
        if buffer.is_empty() {
            return Ok(0);
        }
        let result = self.receive(buffer, deadline);
        // Exclusive mode lasts until the last close, which the slave held here prevents: a client
        // that was killed would shut out the next. Clients still exclude each other by `flock`.
        end_exclusive_mode(&self.slave);
        result.map_err(|cause| failure(&self.path, cause))
    }

    fn waker(&self) -> Waker {
        Arc::clone(&self.alarm).into()
    }
}

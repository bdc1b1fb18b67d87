//! Bounded, wakeable reads and writes on a non-blocking descriptor.

use std::io::{self, Read, Write};
use std::net::TcpStream;
use std::os::fd::{AsRawFd, RawFd};
use std::os::unix::net::UnixStream;
use std::sync::Arc;
use std::task::Wake;
use std::time::Duration;

use libc::{POLLIN, POLLOUT, c_short, pollfd};

use super::checked;
use crate::host::{above_stdio, call};
use crate::port::device::{Device, disconnected, read_available, write_bounded};

/// Ends a wait for input from another thread.
pub struct Alarm {
    bell: UnixStream,
    ear: UnixStream,
}

impl Alarm {
    pub fn new() -> io::Result<Self> {
        let (bell, ear) = UnixStream::pair()?;
        let (bell, ear) = (above_stdio(bell)?, above_stdio(ear)?);
        bell.set_nonblocking(true)?;
        ear.set_nonblocking(true)?;
        Ok(Self { bell, ear })
    }

    fn silence(&self) {
        let mut rings = [0; 64];
        while (&self.ear).read(&mut rings).is_ok_and(|count| count == rings.len()) {}
    }
}

impl AsRawFd for Alarm {
    fn as_raw_fd(&self) -> RawFd {
        self.ear.as_raw_fd()
    }
}

impl Wake for Alarm {
    fn wake(self: Arc<Self>) {
        // It fails only when full, and then it is ringing already.
        drop((&self.bell).write(&[0]));
    }
}

/// One `poll` and one `read`.
pub fn read(
    source: &mut (impl Read + AsRawFd),
    buffer: &mut [u8],
    wait: Option<Duration>,
    alarm: &Alarm,
) -> io::Result<usize> {
    let mut watched = [watch(source.as_raw_fd(), POLLIN), watch(alarm.ear.as_raw_fd(), POLLIN)];
    poll(&mut watched, wait)?;
    let [events, alarm_events] = watched.map(|entry| entry.revents);
    if events != 0 {
        return match read_available(source, buffer)? {
            // Another poll would report the hang-up again at once, for ever.
            0 if events & !POLLIN != 0 => Err(disconnected()),
            count => Ok(count),
        };
    }
    if alarm_events != 0 {
        alarm.silence();
    }
    Ok(0)
}

/// Waits as [`read`] does, and for `other` too. Gives whether `other` has input.
pub fn wait_also_for(
    other: RawFd,
    source: &impl AsRawFd,
    wait: Option<Duration>,
    alarm: &Alarm,
) -> io::Result<bool> {
    let mut watched =
        [other, source.as_raw_fd(), alarm.ear.as_raw_fd()].map(|fd| watch(fd, POLLIN));
    poll(&mut watched, wait).map(|()| watched[0].revents != 0)
}

/// One `write`, unless the descriptor is full.
pub fn write(sink: &mut (impl Write + AsRawFd), bytes: &[u8]) -> io::Result<()> {
    let mut watched = [watch(sink.as_raw_fd(), POLLOUT)];
    write_bounded(sink, bytes, |limit| {
        poll(&mut watched, Some(limit))?;
        if watched[0].revents == libc::POLLHUP { Err(disconnected()) } else { Ok(()) }
    })
}

fn watch(fd: RawFd, events: c_short) -> pollfd {
    pollfd { fd, events, revents: 0 }
}

/// Waits under the caller's signal mask. A signal ends the wait, with no event.
fn poll(watched: &mut [pollfd], wait: Option<Duration>) -> io::Result<()> {
    match call::asleep(|| checked(system_poll(watched, wait))) {
        Err(error) if error.kind() == io::ErrorKind::Interrupted => Ok(()),
        result => result,
    }
}

#[cfg(target_os = "linux")]
fn system_poll(watched: &mut [pollfd], wait: Option<Duration>) -> libc::c_int {
    let timeout = wait.map(|wait| libc::timespec {
        tv_sec: i32::try_from(wait.as_secs()).unwrap_or(i32::MAX) as _,
        tv_nsec: wait.subsec_nanos() as _,
    });
    let timeout = timeout.as_ref().map_or(std::ptr::null(), std::ptr::from_ref);
    // SAFETY: the entries and the timeout outlive the call, and the mask may be null.
    unsafe { libc::ppoll(watched.as_mut_ptr(), watched.len() as _, timeout, std::ptr::null()) }
}

#[cfg(not(target_os = "linux"))]
fn system_poll(watched: &mut [pollfd], wait: Option<Duration>) -> libc::c_int {
    let millis = |wait: Duration| wait.as_micros().div_ceil(1000).try_into().unwrap_or(i32::MAX);
    // SAFETY: the entries outlive the call.
    unsafe { libc::poll(watched.as_mut_ptr(), watched.len() as _, wait.map_or(-1, millis)) }
}

/// A non-blocking TCP connection. The standard library's writes raise no SIGPIPE.
pub struct Socket(TcpStream);

impl Socket {
    pub fn new(stream: TcpStream) -> io::Result<Self> {
        Ok(Self(stream))
    }
}

impl Device for Socket {
    fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        write(&mut self.0, bytes)
    }

    fn read(
        &mut self,
        buffer: &mut [u8],
        wait: Option<Duration>,
        alarm: &Alarm,
    ) -> io::Result<usize> {
        read(&mut self.0, buffer, wait, alarm)
    }

    fn descriptors(&self) -> Vec<RawFd> {
        vec![self.0.as_raw_fd()]
    }
}

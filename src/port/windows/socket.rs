//! A TCP connection whose waits can be woken.

use std::io;
use std::net::TcpStream;
use std::os::windows::io::AsRawSocket;
use std::time::{Duration, Instant};

use windows_sys::Win32::Networking::WinSock::{
    FD_CLOSE, FD_READ, FD_WRITE, WSAEnumNetworkEvents, WSAEventSelect, WSANETWORKEVENTS,
};

use super::checked;
use super::event::{Alarm, Event, LONGEST_WAIT, slice};
use crate::port::device::{Device, read_available, time_until, write_bounded};

pub struct Socket {
    stream: TcpStream,
    activity: Event,
}

impl Socket {
    pub fn new(stream: TcpStream) -> io::Result<Self> {
        let activity = Event::automatic()?;
        let wanted = (FD_READ | FD_WRITE | FD_CLOSE) as i32;
        // SAFETY: the socket and the event are open, and the socket is dropped first.
        let result =
            unsafe { WSAEventSelect(stream.as_raw_socket() as _, activity.handle() as _, wanted) };
        checked((result == 0).into())?;
        Ok(Self { stream, activity })
    }

    /// Forgets the activity so far: Winsock sets the event only for what it has not yet recorded.
    fn rearm(&self) {
        let mut recorded = WSANETWORKEVENTS::default();
        // SAFETY: the socket is open, the event may be absent, and `recorded` outlives the call.
        unsafe { WSAEnumNetworkEvents(self.stream.as_raw_socket() as _, 0, &mut recorded) };
    }
}

impl Device for Socket {
    fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        write_bounded(&self.stream, bytes, |limit| {
            self.activity.wait(limit, None);
            self.rearm();
            Ok(())
        })
    }

    fn read(
        &mut self,
        buffer: &mut [u8],
        wait: Option<Duration>,
        alarm: &Alarm,
    ) -> io::Result<usize> {
        let deadline = Instant::now() + slice(wait, LONGEST_WAIT);
        loop {
            self.rearm();
            let count = read_available(&self.stream, buffer)?;
            // The event may stand for room to write, or for bytes that were read already.
            if count > 0 || !self.activity.wait(time_until(deadline), Some(alarm)) {
                return Ok(count);
            }
        }
    }
}

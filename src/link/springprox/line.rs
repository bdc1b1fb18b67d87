//! A port, the bytes read from it and not yet understood, and the numbering of its frames.

use std::time::{Duration, Instant};

use zeroize::Zeroize;

use super::pace::Pace;
use super::roll::Roll;
use super::tokens::{Echo, Expect};
use crate::framing::{ascii, fast};
use crate::port::{ModemLine, Port, PortResult};

/// Room for the longest unfinished frame of any framing, and as much again to read into.
const INBOX: usize = 2 * ascii::MAX_LINE;
/// Keeps an RS-485 line idle while its direction changes.
const FILLER: [u8; 1] = [0xFF];

pub(super) struct Line {
    port: Box<dyn Port>,
    speed: Option<u32>,
    rs485: bool,
    inbox: Box<[u8]>,
    start: usize,
    end: usize,
    /// When bytes last came.
    pub heard_at: Instant,
    pub expect: Expect,
    pub echo: Echo,
    /// Whether the coupler has echoed the last command.
    pub has_echoed: bool,
    /// The last bytes that belonged to no frame.
    pub skipped: [u8; 4],
    /// Whether answers to the last exchange's retries may still be on their way.
    pub leftovers: bool,
    /// One count for all addresses, because a bus reply does not say who sent it.
    next_seq: Option<u8>,
    /// By address, the number of the reply that Repeat would bring.
    pub answered: [Option<u8>; 256],
    pub pace: Pace,
    pub roll: Roll,
}

impl Line {
    pub fn new(port: Box<dyn Port>) -> Self {
        Self {
            heard_at: port.now(),
            port,
            speed: None,
            rs485: false,
            inbox: vec![0; INBOX].into(),
            start: 0,
            end: 0,
            expect: Expect::Frame,
            echo: Echo::Over,
            has_echoed: false,
            skipped: [0; 4],
            leftovers: false,
            next_seq: None,
            answered: [None; 256],
            pace: Pace::default(),
            roll: Roll::default(),
        }
    }

    /// Takes on a user. The first one's numbering continues.
    pub fn adopt(&mut self, next_seq: u8, rs485: bool) {
        self.next_seq.get_or_insert(next_seq);
        self.rs485 = rs485;
    }

    pub fn port(&mut self) -> &mut dyn Port {
        self.port.as_mut()
    }

    pub fn now(&self) -> Instant {
        self.port.now()
    }

    /// A number for a new command, which Repeat cannot confuse with this coupler's last one. It is
    /// never `SYN`: `16 16 00 00 16` with one more `16` before it is another well-formed frame.
    pub fn take_seq(&mut self, address: u8) -> u8 {
        let mut seq = self.next_seq.unwrap_or(0);
        while seq == fast::SYN || self.answered[usize::from(address)] == Some(seq) {
            seq = seq.wrapping_add(1);
        }
        self.next_seq = Some(seq.wrapping_add(1));
        seq
    }

    pub fn set_speed(&mut self, speed: u32) -> PortResult<()> {
        if self.speed != Some(speed) {
            self.port.set_speed(speed)?;
            self.speed = Some(speed);
            self.consume(self.unread().len());
            (self.expect, self.echo) = (Expect::Frame, Echo::Over);
        }
        Ok(())
    }

    /// How long `bytes` take on the line.
    pub fn time_for(&self, bytes: usize) -> Duration {
        Duration::from_secs(10) * bytes as u32 / self.speed.unwrap_or(38400)
    }

    /// Sends one burst, with `gap` between its bytes.
    pub fn transmit(&mut self, bytes: &[u8], gap: Duration) -> PortResult<()> {
        if !self.rs485 && gap.is_zero() {
            return self.port.write(bytes);
        }
        if self.rs485 {
            self.port.set_line(ModemLine::Rts, false);
        }
        let sent = bytes.iter().enumerate().try_for_each(|(index, byte)| {
            if index > 0 && !gap.is_zero() {
                self.port.pause(gap);
            }
            self.port.write(&[*byte])
        });
        if !self.rs485 {
            return sent;
        }
        let sent = sent.and_then(|()| self.port.write(&FILLER)).and_then(|()| self.port.drain());
        self.port.set_line(ModemLine::Rts, true);
        sent.and_then(|()| self.port.write(&FILLER))
    }

    pub fn unread(&self) -> &[u8] {
        &self.inbox[self.start..self.end]
    }

    pub fn consume(&mut self, count: usize) {
        self.start += count;
    }

    /// Reads more, waiting until `deadline` at most. Returns whether any came.
    pub fn fill(&mut self, deadline: Option<Instant>) -> PortResult<bool> {
        self.inbox.copy_within(self.start..self.end, 0);
        (self.start, self.end) = (0, self.end - self.start);
        let count = self.port.read(&mut self.inbox[self.end..], deadline)?;
        if count > 0 {
            self.heard_at = self.now();
            self.pace.heard(&self.inbox[self.end..][..count], self.heard_at);
            self.end += count;
        }
        Ok(count > 0)
    }

    /// Notes that the first `length` unread bytes are a frame that has stopped halfway.
    pub fn note_cut(&mut self, length: usize) {
        self.pace.gave_up(&self.inbox[self.start..][..length], self.heard_at);
    }

    pub fn read_text(&mut self, enough: usize, limit: Duration) -> PortResult<Vec<u8>> {
        let deadline = self.now() + limit;
        while self.unread().len() < enough && self.now() < deadline {
            self.fill(Some(deadline))?;
        }
        let text = self.unread().to_vec();
        self.consume(text.len());
        Ok(text)
    }
}

impl Drop for Line {
    // A sector trailer that was read may hold a key.
    fn drop(&mut self) {
        self.inbox.zeroize();
    }
}

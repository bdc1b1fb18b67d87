//! The line between a host and its readers: characters take time, and need matching settings.

use std::collections::VecDeque;
use std::time::{Duration, Instant};

use crate::port::{Channel, CharacterFormat};

/// What one direction buffers, as a serial driver does. Further bytes are lost.
const CAPACITY: usize = 8192;

/// How one end of the line shapes its characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct LineSettings {
    /// In bit/s.
    pub speed: u32,
    pub format: CharacterFormat,
}

impl LineSettings {
    /// 8N1 at `speed`.
    pub const fn plain(speed: u32) -> Self {
        Self { speed, format: CharacterFormat::NoParity1Stop }
    }

    fn character_time(self) -> Duration {
        let bits = match self.format {
            CharacterFormat::NoParity1Stop => 10,
            CharacterFormat::EvenParity2Stop => 12,
        };
        Duration::from_secs(bits) / self.speed.max(1)
    }
}

/// The host's end. A setting that it has not chosen, or cannot have, suits any reader.
#[derive(Clone, Copy, Debug)]
pub(super) struct Host {
    pub channel: Channel,
    pub speed: Option<u32>,
    pub format: Option<CharacterFormat>,
}

impl Host {
    pub const fn on(channel: Channel) -> Self {
        Self { channel, speed: None, format: None }
    }

    /// The host's settings when it faces a reader that has these.
    pub fn facing(self, reader: LineSettings) -> LineSettings {
        LineSettings {
            speed: self.speed.unwrap_or(reader.speed),
            format: self.format.unwrap_or(reader.format),
        }
    }
}

/// A byte on its way.
#[derive(Clone, Copy, Debug)]
pub(super) struct Character {
    arrival: Instant,
    byte: u8,
    pub sent_with: LineSettings,
}

impl Character {
    /// What a receiver with these settings makes of it. Garbage stays above every framing's
    /// control bytes, so that a probe at the wrong speed has no lasting effect.
    pub fn heard_with(self, settings: LineSettings) -> u8 {
        if settings == self.sent_with { self.byte } else { 0xE0 | self.byte.rotate_left(3) }
    }
}

/// One direction of the line. Characters arrive in the order in which they were sent.
#[derive(Debug)]
pub(super) struct Wire {
    paced: bool,
    characters: VecDeque<Character>,
    free_at: Instant,
}

impl Wire {
    pub fn new(paced: bool, now: Instant) -> Self {
        Self { paced, characters: VecDeque::new(), free_at: now }
    }

    /// Starts sending `bytes` at `start`, or once the wire is free.
    pub fn send(&mut self, start: Instant, with: LineSettings, bytes: impl Iterator<Item = u8>) {
        let step = if self.paced { with.character_time() } else { Duration::ZERO };
        self.free_at = self.free_at.max(start);
        for byte in bytes.take(CAPACITY - self.characters.len()) {
            self.free_at += step;
            self.characters.push_back(Character { arrival: self.free_at, byte, sent_with: with });
        }
    }

    /// When the last character sent has arrived.
    pub fn free_at(&self) -> Instant {
        self.free_at
    }

    pub fn next_arrival(&self) -> Option<Instant> {
        self.characters.front().map(|character| character.arrival)
    }

    /// Takes the characters that have arrived by `now`.
    pub fn arrived(&mut self, now: Instant) -> impl Iterator<Item = Character> {
        let count = self.characters.partition_point(|character| character.arrival <= now);
        self.characters.drain(..count)
    }

    /// Loses the characters that have not arrived by `now`.
    pub fn cut(&mut self, now: Instant) {
        self.characters.retain(|character| character.arrival <= now);
        self.free_at = now;
    }
}

/// The bytes that have reached the host, and that it has not read.
#[derive(Debug, Default)]
pub(super) struct Inbox(VecDeque<u8>);

impl Inbox {
    pub fn extend(&mut self, bytes: impl Iterator<Item = u8>) {
        self.0.extend(bytes.take(CAPACITY - self.0.len()));
    }

    pub fn take(&mut self, buffer: &mut [u8]) -> usize {
        let count = buffer.len().min(self.0.len());
        buffer.iter_mut().zip(self.0.drain(..count)).for_each(|(slot, byte)| *slot = byte);
        count
    }

    pub fn take_all(&mut self, bytes: &mut Vec<u8>) {
        bytes.extend(self.0.drain(..));
    }

    pub fn clear(&mut self) {
        self.0.clear();
    }
}

use std::mem;
use std::time::{Duration, Instant};

use zeroize::Zeroizing;

use super::{ACK, DLE, ETX, Frame, HEAD, MAX_DATA, Message, NAK, STX, needs_escape};

/// Something that the other end sent.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Heard {
    /// It has our last frame.
    Ack,
    /// It rejects our last frame.
    Nak,
    /// A new message.
    Frame(Frame),
    /// Its last message once more, which must not be acted on again.
    Duplicate(Frame),
    /// A frame that is badly formed, cut short, too long or wrong in its checksum.
    Damaged,
}

impl Heard {
    /// The byte that the other end is owed for it.
    pub const fn answer(&self) -> Option<u8> {
        match self {
            Self::Ack | Self::Nak => None,
            Self::Frame(_) | Self::Duplicate(_) => Some(ACK),
            Self::Damaged => Some(NAK),
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Place {
    Outside,
    Body,
    Checksum,
}

/// What makes a frame a duplicate.
enum Previous {
    Token(u8),
    Frame(Option<Frame>),
}

/// Turns the bytes that arrive into messages and signals.
pub struct Receiver {
    place: Place,
    escaped: bool,
    damaged: bool,
    body: Zeroizing<Vec<u8>>,
    previous: Previous,
    longest_gap: Duration,
    last_byte: Option<Instant>,
}

impl Receiver {
    /// The longest silence within a frame that a host accepts. USB adapters deliver in bursts.
    pub const HOST_GAP: Duration = Duration::from_millis(100);
    /// The longest silence within a frame that the reader accepts.
    pub const READER_GAP: Duration = Duration::from_millis(10);

    /// The host's end. A reader that restarts uses its tokens again, so a duplicate must have the
    /// same content too.
    pub fn host() -> Self {
        Self::new(Previous::Frame(None), Self::HOST_GAP)
    }

    /// The reader's end, after a reset. It knows a duplicate by the token alone.
    pub fn reader() -> Self {
        Self::new(Previous::Token(0xFF), Self::READER_GAP)
    }

    fn new(previous: Previous, longest_gap: Duration) -> Self {
        Self {
            place: Place::Outside,
            escaped: false,
            damaged: false,
            body: Vec::with_capacity(HEAD + MAX_DATA).into(),
            previous,
            longest_gap,
            last_byte: None,
        }
    }

    /// Takes one byte, which arrived at `now`.
    pub fn push(&mut self, byte: u8, now: Instant) -> Option<Heard> {
        self.last_byte = Some(now);
        let escaped = mem::take(&mut self.escaped);
        match (self.place, byte) {
            (Place::Checksum, _) => return Some(self.finish(byte)),
            (Place::Outside, STX) => self.begin(),
            (Place::Body, _) if escaped => {
                self.damaged |= !needs_escape(byte);
                self.store(byte);
            }
            // The data of a frame that lost its STX must not pass for signals.
            (Place::Outside, _) if escaped => {}
            (_, DLE) => self.escaped = true,
            (_, ACK) => return Some(Heard::Ack),
            (_, NAK) => return Some(Heard::Nak),
            (Place::Body, STX) => {
                self.begin();
                return Some(Heard::Damaged);
            }
            (place, ETX) => {
                self.damaged |= place == Place::Outside;
                self.place = Place::Checksum;
            }
            (Place::Body, _) => self.store(byte),
            (Place::Outside, _) => {}
        }
        None
    }

    /// When the frame that is arriving counts as cut short.
    pub fn deadline(&self) -> Option<Instant> {
        Some(self.last_byte.filter(|_| self.place != Place::Outside)? + self.longest_gap)
    }

    /// Gives up on a frame whose deadline has passed.
    pub fn expire(&mut self, now: Instant) -> Option<Heard> {
        self.deadline().filter(|&deadline| now >= deadline)?;
        (self.place, self.escaped) = (Place::Outside, false);
        Some(Heard::Damaged)
    }

    /// Forgets the frame just heard, so that its next copy counts as new.
    pub fn disregard(&mut self) {
        match &mut self.previous {
            Previous::Token(token) => *token = token.wrapping_sub(1),
            Previous::Frame(frame) => *frame = None,
        }
    }

    fn begin(&mut self) {
        (self.place, self.damaged) = (Place::Body, false);
        self.body.clear();
    }

    fn store(&mut self, byte: u8) {
        if self.body.len() < HEAD + MAX_DATA {
            self.body.push(byte);
        } else {
            self.damaged = true;
        }
    }

    fn finish(&mut self, checksum: u8) -> Heard {
        self.place = Place::Outside;
        let Some((&[token, kind, high, low], data)) = self.body.split_first_chunk() else {
            return Heard::Damaged;
        };
        if self.damaged
            || data.len() != usize::from(u16::from_be_bytes([high, low]))
            || self.body.iter().fold(checksum, |sum, byte| sum ^ byte) != 0
        {
            return Heard::Damaged;
        }
        let frame = Frame { token, message: Message::new(kind, &[data]) };
        let duplicate = match &mut self.previous {
            Previous::Token(previous) => mem::replace(previous, token) == token,
            Previous::Frame(previous) => previous.replace(frame.clone()).as_ref() == Some(&frame),
        };
        if duplicate { Heard::Duplicate(frame) } else { Heard::Frame(frame) }
    }
}

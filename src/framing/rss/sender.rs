use std::collections::VecDeque;
use std::time::{Duration, Instant};

use super::{ACK_TIMEOUT, Frame, Message, Receiver, SPEED};

const MAX_TRANSMISSIONS: u8 = 4;

/// The time in which a NAK shows whether it was one: a true ACK follows a stray NAK, and a NAK
/// that was part of a damaged frame is followed by that frame's end.
const NAK_GUARD: Duration = Receiver::HOST_GAP.saturating_add(Duration::from_millis(20));

/// When a message that has no ACK goes out again, always under its first token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Repeat {
    /// After a NAK, and after silence.
    Always,
    /// After a NAK only. Silence may mean that the other end acted and then restarted, and so has
    /// forgotten the token by which it would know a copy.
    WhenRejected,
}

/// A message that never got its ACK.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Abandoned {
    /// Its type.
    pub kind: u8,
    /// Whether its last transmission got a NAK, rather than nothing.
    pub rejected: bool,
}

struct Flight {
    frame: Frame,
    repeat: Repeat,
    transmissions: u8,
    rejected: bool,
    stopped: bool,
    due: Instant,
}

impl Flight {
    fn may_repeat(&self) -> bool {
        self.transmissions < MAX_TRANSMISSIONS
            && !self.stopped
            && (self.rejected || self.repeat == Repeat::Always)
    }
}

/// Sends messages one at a time, each until it has its ACK or has gone out four times.
#[derive(Default)]
pub struct Sender {
    next_token: u8,
    queue: VecDeque<(Message, Repeat)>,
    flight: Option<Flight>,
}

impl Sender {
    /// Queues a message.
    pub fn push(&mut self, message: Message, repeat: Repeat) {
        self.queue.push_back((message, repeat));
    }

    /// The number of messages that have not gone out yet.
    pub fn backlog(&self) -> usize {
        self.queue.len()
    }

    /// When to call [`Sender::expire`] and [`Sender::transmit`] next.
    pub fn deadline(&self, now: Instant) -> Option<Instant> {
        match &self.flight {
            Some(flight) => Some(flight.due),
            None => (!self.queue.is_empty()).then_some(now),
        }
    }

    /// Gives up on the message in flight, if its time is over and it may not be repeated.
    pub fn expire(&mut self, now: Instant) -> Option<Abandoned> {
        let flight = self.flight.take_if(|flight| now >= flight.due && !flight.may_repeat())?;
        Some(Abandoned { kind: flight.frame.message.kind, rejected: flight.rejected })
    }

    /// Whether [`Sender::transmit`] has a frame.
    pub fn is_ready(&self, now: Instant) -> bool {
        match &self.flight {
            Some(flight) => now >= flight.due && flight.may_repeat(),
            None => !self.queue.is_empty(),
        }
    }

    /// The frame to put on the line now, and whether it is a repetition.
    pub fn transmit(&mut self, now: Instant) -> Option<(&Frame, bool)> {
        if !self.is_ready(now) {
            return None;
        }
        let flight = self.flight.take().or_else(|| self.launch(now))?;
        let flight = self.flight.insert(flight);
        let bits = 10 * flight.frame.message.line_length() as u32;
        flight.due = now + Duration::from_secs(1) * bits / SPEED + ACK_TIMEOUT;
        flight.transmissions += 1;
        flight.rejected = false;
        Some((&flight.frame, flight.transmissions > 1))
    }

    fn launch(&mut self, due: Instant) -> Option<Flight> {
        let (message, repeat) = self.queue.pop_front()?;
        let frame = Frame { token: self.next_token, message };
        self.next_token = self.next_token.wrapping_add(1);
        Some(Flight { frame, repeat, transmissions: 0, rejected: false, stopped: false, due })
    }

    /// Takes an ACK. Returns the type of the message that it ends.
    pub fn acknowledged(&mut self) -> Option<u8> {
        Some(self.flight.take()?.frame.message.kind)
    }

    /// Takes a NAK.
    pub fn rejected(&mut self, now: Instant) {
        if let Some(flight) = self.flight.as_mut().filter(|flight| !flight.rejected) {
            flight.rejected = true;
            flight.due = if flight.repeat == Repeat::Always { now } else { now + NAK_GUARD };
        }
    }

    /// Notes a sign that the other end has acted or restarted. A message in flight under
    /// [`Repeat::WhenRejected`] then never goes out again.
    pub fn distrust(&mut self) {
        if let Some(flight) = &mut self.flight {
            flight.stopped |= flight.repeat == Repeat::WhenRejected;
        }
    }

    /// Drops the messages of this type, sent or not.
    pub fn withdraw(&mut self, kind: u8) {
        self.flight.take_if(|flight| flight.frame.message.kind == kind);
        self.queue.retain(|(message, _)| message.kind != kind);
    }
}

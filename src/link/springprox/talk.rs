//! Sending one frame and hearing one token, with each framing's handshakes.

use std::ops::Range;
use std::time::{Duration, Instant};

use arrayvec::ArrayVec;
use zeroize::Zeroize;

use super::Peer;
use super::limits::{FRAME_TIME, HANDSHAKE, OVERRUN};
use super::line::Line;
use super::restart::Watch;
use super::tokens::{self, Echo, Expect, Token};
use crate::framing::{Frame, Framing, ascii, bus, fast, osi, tcp};
use crate::trace::{self, Direction};
use crate::{Counters, Error, Family, LinkFault, Result, Status, Ticket};

/// The command that asks for the last reply again.
pub(super) const REPEAT: u8 = 0x80;
/// Real couplers cannot take ASCII characters back to back.
const ASCII_GAP: Duration = Duration::from_millis(1);

/// A line, held by one instance.
pub(super) struct Talk<'a> {
    pub line: &'a mut Line,
    pub peer: Peer,
    pub counters: &'a mut Counters,
    /// What the last [`Token::Frame`] stood for.
    pub frame: &'a mut Frame,
    /// Whether the coupler has restarted, or replies can no longer be told apart.
    pub out_of_step: bool,
    /// Whether listening ended because the coupler seems to have restarted.
    pub suspects_restart: bool,
    /// While set, the signs of a restart end any listening.
    pub watch: Option<Watch>,
    /// When the last frame had left.
    pub sent_at: Instant,
    ticket: Option<Ticket>,
}

/// What came of asking an OSI coupler for the floor.
pub(super) enum Floor {
    Granted,
    /// Granted after other bytes, so the coupler may yet answer an earlier step of the handshake.
    Contested,
    /// The coupler spoke first, with the awaited reply.
    Answered,
    Denied,
}

impl<'a> Talk<'a> {
    pub fn new(
        line: &'a mut Line,
        peer: Peer,
        counters: &'a mut Counters,
        frame: &'a mut Frame,
    ) -> Self {
        Self {
            sent_at: line.heard_at,
            line,
            peer,
            counters,
            frame,
            out_of_step: false,
            suspects_restart: false,
            watch: None,
            ticket: None,
        }
    }

    /// Whether couplers at other addresses use the line too.
    pub fn has_others(&self) -> bool {
        self.peer.framing == Framing::Bus && self.line.roll.has_others(self.peer.address)
    }

    /// Has a cancel of `ticket` end any listening.
    pub fn give_up_on(&mut self, ticket: Option<Ticket>) {
        if let Some(ticket) = &ticket {
            ticket.wake_on_cancel(self.line.port().waker());
        }
        self.ticket = ticket;
    }

    pub fn set_speed(&mut self) -> Result<()> {
        Ok(self.line.set_speed(self.peer.speed)?)
    }

    /// Whether the frame answers the command numbered `seq`.
    pub fn answers(&self, seq: u8) -> bool {
        self.peer.framing == Framing::Ascii || self.frame.seq == seq
    }

    /// Drops what has already arrived, so that it cannot pass for an answer to the next frame.
    pub fn discard_input(&mut self) -> Result<()> {
        // An OSI coupler that asks for the floor must get it, which the handshake sees to.
        if self.peer.framing != Framing::Osi {
            let now = self.line.now();
            self.skip(self.line.unread().len());
            self.line.fill(Some(now))?;
            self.skip(self.line.unread().len());
        }
        Ok(())
    }

    /// Skips the rest of a frame that is too long to keep.
    pub fn let_pass(&mut self) -> Result<()> {
        let limit = self.line.now() + OVERRUN;
        loop {
            self.line.consume(self.line.unread().len());
            let (now, quiet_at) = (self.line.now(), self.line.heard_at + self.line.pace.gap());
            self.out_of_step |= now >= limit;
            if now >= limit || !self.line.fill(Some(quiet_at))? && self.line.now() >= quiet_at {
                return Ok(());
            }
        }
    }

    /// Gets leave to send, in the one framing that needs it.
    pub fn take_floor(&mut self, seq: u8, patience: Duration) -> Result<Floor> {
        if self.peer.framing != Framing::Osi {
            return Ok(Floor::Granted);
        }
        let deadline = self.line.now() + patience.min(HANDSHAKE);
        self.line.transmit(&[osi::STX], Duration::ZERO)?;
        let mut floor = Floor::Granted;
        while self.line.now() < deadline + OVERRUN {
            match self.hear(None, deadline, FRAME_TIME)? {
                None => break,
                Some(Token::Working) => return Ok(floor),
                Some(Token::Frame) if self.frame.seq == seq => return Ok(Floor::Answered),
                // Both asked at once, and the coupler went first.
                Some(Token::Frame | Token::Damaged(_)) => {
                    self.line.transmit(&[osi::STX], Duration::ZERO)?;
                }
                Some(_) => {}
            }
            floor = Floor::Contested;
        }
        Ok(Floor::Denied)
    }

    /// Sends a frame, and returns when its last byte will have left.
    pub fn send(
        &mut self,
        seq: u8,
        code: u8,
        data: &[u8],
        secret: Range<usize>,
    ) -> Result<Instant> {
        trace::frame(Family::SpringProx, Direction::Sent, &[seq, code], data, secret);
        let mut bytes = ArrayVec::<u8, { ascii::MAX_LINE }>::new();
        let mut gap = Duration::ZERO;
        match self.peer.framing {
            Framing::Fast => bytes.extend(fast::encode(seq, code, data)),
            Framing::Bus => bytes.extend(bus::encode(self.peer.address, seq, code, data)),
            Framing::Osi => bytes.extend(osi::encode_body(seq, code, data)),
            Framing::Tcp => bytes.extend(tcp::encode(tcp::COMMAND, seq, code, data)),
            Framing::Ascii => {
                bytes.extend(ascii::encode_command(code, data));
                (self.line.expect, gap) = (Expect::Acceptance, ASCII_GAP);
                self.line.echo = Echo::of(&bytes, std::mem::take(&mut self.line.has_echoed));
            }
        }
        let sent = self.line.transmit(&bytes, gap);
        bytes.as_mut_slice().zeroize();
        sent?;
        self.sent_at = self.line.now() + self.line.time_for(bytes.len());
        Ok(self.sent_at)
    }

    /// The next token, or `None` if none has begun by `until`. One that has begun is over once the
    /// line has been silent for `stall`.
    pub fn hear(
        &mut self,
        seq: Option<u8>,
        until: Instant,
        stall: Duration,
    ) -> Result<Option<Token>> {
        let mut stalled = false;
        loop {
            if let Some(token) = self.take_token(seq, stalled)? {
                return Ok(Some(token));
            }
            if self.ticket.as_ref().is_some_and(Ticket::is_cancelled) {
                return Err(Error::Cancelled);
            }
            let (begun, heard_at) = (self.mid_frame(), self.line.heard_at);
            let deadline = if begun { (heard_at + stall).min(until + OVERRUN) } else { until };
            let watch = self.watch.as_ref().filter(|_| !begun);
            let alarm = watch.and_then(|watch| watch.alarm(heard_at.max(self.sent_at)));
            let came = self.line.fill(Some(alarm.map_or(deadline, |at| at.min(deadline))))?;
            if came && begun {
                self.line.pace.resumed(self.line.heard_at - heard_at.max(self.sent_at));
            }
            if came && self.line.heard_at < until + OVERRUN {
                continue;
            }
            if !came && alarm.is_some_and(|at| self.line.now() >= at) {
                (self.suspects_restart, self.line.leftovers) = (true, true);
                return Err(LinkFault::Protocol.into());
            }
            if self.line.now() >= deadline {
                if !begun {
                    return self.take_token(seq, false);
                }
                stalled = true;
            }
        }
    }

    /// The next byte, if it has been read or comes within `wait`.
    pub fn peek(&mut self, wait: Duration) -> Result<Option<u8>> {
        let until = self.line.heard_at + wait;
        while !wait.is_zero() && self.line.unread().is_empty() && self.line.now() < until {
            self.line.fill(Some(until))?;
        }
        Ok(self.line.unread().first().copied())
    }

    pub fn mid_frame(&self) -> bool {
        !self.line.unread().is_empty() || self.line.expect == Expect::Body
    }

    /// The first token of what has been read, after playing the host's part in any handshake.
    fn take_token(&mut self, seq: Option<u8>, stalled: bool) -> Result<Option<Token>> {
        if self.line.unread().first().copied().is_some_and(|byte| self.line.echo.takes(byte)) {
            self.line.has_echoed |= matches!(self.line.echo, Echo::Running(_));
            self.line.expect = Expect::Acceptance;
            self.skip(1);
            return Ok(Some(Token::Padding));
        }
        let (framing, expect) = (self.peer.framing, self.line.expect);
        if stalled && expect == Expect::Body {
            self.skip(self.line.unread().len());
            self.line.expect = Expect::Frame;
            return Ok(Some(Token::Damaged(LinkFault::Interrupted)));
        }
        let Some((token, used)) =
            tokens::first(framing, expect, seq, self.line.unread(), stalled, self.frame)
        else {
            return Ok(None);
        };
        if let (Some(watch), Some(&byte)) = (&mut self.watch, self.line.unread().first()) {
            watch.take(&token, byte);
        }
        self.line.pace.ended(token == Token::Frame);
        if token == Token::Damaged(LinkFault::Interrupted) {
            self.line.note_cut(used);
        }
        match token {
            Token::Frame => {
                self.line.consume(used);
                self.line.echo = Echo::Over;
            }
            _ => self.skip(used),
        }
        if token == Token::Request || expect == Expect::Body {
            self.line.expect = if expect == Expect::Body { Expect::Frame } else { Expect::Body };
            self.line.transmit(&[osi::DLE], Duration::ZERO)?;
            self.line.heard_at = self.line.now();
        } else if token == Token::Working {
            self.line.expect = Expect::Frame;
        } else if framing == Framing::Ascii && matches!(token, Token::Damaged(_)) {
            // The rest of a broken line could pass for a reply of its own.
            self.line.expect = Expect::Acceptance;
        }
        Ok(Some(token))
    }

    /// The frame's status.
    pub fn status(&self) -> Status {
        Status::from_wire(self.frame.code)
    }

    /// Passes over bytes that are no frame, watching for the text of a restart.
    fn skip(&mut self, count: usize) {
        for index in 0..count {
            let [_, a, b, c] = self.line.skipped;
            self.line.skipped = [a, b, c, self.line.unread()[index]];
            self.out_of_step |= self.peer.banner == Some(self.line.skipped);
        }
        self.line.consume(count);
    }
}

/// Traces a reply.
pub(super) fn trace_reply(frame: &Frame, secret: Range<usize>) {
    let head = [frame.seq, frame.code];
    trace::frame(Family::SpringProx, Direction::Received, &head, &frame.data, secret);
}

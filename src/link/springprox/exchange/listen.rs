//! Listening for the answer to one frame, and judging whatever comes in its place.

use std::time::{Duration, Instant};

use super::super::limits::{FRAME_TIME, LEAST_REMAINS, OVERRUN, QUIET};
use super::super::talk::trace_reply;
use super::super::tokens::Token;
use super::{Answer, Exchange, Miss, Step};
use crate::framing::{Framing, bus, fast};
use crate::{LinkFault, Result, Status};

/// What has been heard since a frame was sent.
struct Hearing {
    step: Step,
    deadline: Instant,
    /// Whether the frame can be followed by another as soon as its answer looks lost.
    hasty: bool,
    /// What to conclude if nothing more comes.
    suspicion: Option<Miss>,
    /// The tokens that were not the answer.
    strays: usize,
    /// The stray bytes since the coupler last said that it was working.
    junk: usize,
    /// Whether stray bytes look like the remains of the reply, rather than noise before it.
    remains: bool,
}

impl Exchange<'_, '_> {
    pub(super) fn listen(&mut self, step: Step, deadline: Instant, hasty: bool) -> Result<Answer> {
        let mut hearing =
            Hearing { step, deadline, hasty, suspicion: None, strays: 0, junk: 0, remains: false };
        // A line that is merely slow would fail every hasty try in the same way.
        let gap = self.talk.line.pace.gap();
        let stall =
            if hasty && self.is_first_try() && self.sends_bursts() { gap } else { FRAME_TIME };
        while self.talk.line.now() < hearing.deadline + OVERRUN {
            let quiet_at = self.talk.line.heard_at + gap;
            let early = hasty && hearing.suspicion.is_some() && quiet_at < hearing.deadline;
            let until = if early { quiet_at } else { hearing.deadline };
            match self.talk.hear(Some(self.seq), until, stall)? {
                Some(token) => {
                    if let Some(answer) = self.judge(token, &mut hearing)? {
                        return Ok(answer);
                    }
                }
                None if early || hearing.suspicion == Some(Miss::Rejected) => {
                    return Ok(Err(self.conclude(&hearing)));
                }
                None => break,
            }
        }
        self.timeouts += 1;
        Ok(Err(self.conclude(&hearing)))
    }

    /// Takes one token, and gives the answer if that settles it.
    fn judge(&mut self, token: Token, hearing: &mut Hearing) -> Result<Option<Answer>> {
        let first = hearing.strays == 0;
        match token {
            Token::Frame if !self.talk.answers(self.seq) => self.skip_stale(hearing),
            Token::Frame if self.talk.status() != Status::TIME_EXTENSION => {
                if !self.is_doubtful(hearing)? {
                    return Ok(Some(self.accept()));
                }
                hearing.suspicion = Some(Miss::Fault(LinkFault::Protocol));
                return Ok(Some(Err(self.conclude(hearing))));
            }
            // Amid noise, the one byte that asks for time is noise too.
            Token::Working if hearing.junk >= LEAST_REMAINS => self.skip_junk(hearing),
            Token::Frame | Token::Working => {
                let now = self.talk.line.now();
                if now >= self.limit {
                    return Ok(Some(Err(Miss::Fault(LinkFault::Overdue))));
                }
                if token == Token::Working && self.talk.peer.framing == Framing::Bus {
                    self.talk
                        .line
                        .roll
                        .acknowledged(now.saturating_duration_since(self.talk.sent_at));
                }
                // A bus or OSI coupler acknowledges Repeat like any other frame.
                self.accounted &= hearing.step == Step::Repeat && first;
                self.due = now + self.patience;
                (hearing.deadline, hearing.suspicion, hearing.junk) = (self.due, None, 0);
            }
            Token::Nak if first && self.harmless() => return Ok(Some(Err(Miss::Rejected))),
            Token::Nak if first => (hearing.suspicion, hearing.strays) = (Some(Miss::Rejected), 1),
            Token::Nak | Token::Junk => self.skip_junk(hearing),
            // More than a line end after an ASCII NAK shows that it was a damaged `+`.
            Token::Padding if hearing.suspicion == Some(Miss::Rejected) => {
                hearing.strays += 1;
                hearing.suspicion.take_if(|_| hearing.strays > LEAST_REMAINS);
            }
            Token::Padding | Token::Request => {}
            Token::Damaged(LinkFault::TooLong) => {
                self.talk.let_pass()?;
                return Ok(Some(Err(Miss::Fault(LinkFault::TooLong))));
            }
            Token::Damaged(fault) => {
                hearing.strays += 1;
                hearing.suspicion = Some(Miss::Fault(fault));
                // On a bus, only one may talk at a time.
                if hearing.hasty && self.talk.peer.framing != Framing::Bus {
                    return Ok(Some(Err(self.conclude(hearing))));
                }
            }
        }
        Ok(None)
    }

    #[cold]
    fn skip_stale(&mut self, hearing: &mut Hearing) {
        let frame = &*self.talk.frame;
        trace_reply(frame, 0..frame.data.len());
        let previous = hearing.step == Step::Repeat && self.previous_seq == Some(frame.seq);
        self.accounted &= previous && hearing.suspicion.is_none();
        hearing.suspicion = previous.then_some(Miss::PreviousReply);
        hearing.strays += 1;
    }

    #[cold]
    fn skip_junk(&mut self, hearing: &mut Hearing) {
        // With its start or its number spoilt, a reply still has the other one.
        let [.., byte] = self.talk.line.skipped;
        let starts = hearing.junk == 0 && matches!(byte, fast::SYN | bus::SOH);
        hearing.remains |= self.sends_bursts() && (starts || byte == self.seq);
        (hearing.strays, hearing.junk) = (hearing.strays + 1, hearing.junk + 1);
        self.accounted = false;
        if !matches!(hearing.suspicion, Some(Miss::Fault(_))) {
            let lost = hearing.remains && hearing.junk >= LEAST_REMAINS;
            hearing.suspicion = lost.then_some(Miss::Fault(LinkFault::Protocol));
        }
    }

    /// Whether a frame with a good checksum may yet be the work of the line. An XOR is weak.
    fn is_doubtful(&mut self, hearing: &Hearing) -> Result<bool> {
        if !self.sends_bursts() {
            return Ok(false);
        }
        let frame = &*self.talk.frame;
        // An empty success whose SEQ was doubled reads as a refusal, and leaves one byte over.
        let doubled_seq = frame.code == self.seq && frame.code != 0 && frame.data.is_empty();
        // What follows a lost start can be a stretch of data that looks like a frame.
        let headless = hearing.remains && !self.harmless();
        let waits = doubled_seq && !self.harmless() || headless && !hearing.hasty;
        let trailing = self.talk.peek(if waits { QUIET } else { Duration::ZERO })?;
        // Any other added byte leaves one over too. A bus may do that whenever it turns round.
        let overlong = self.talk.peer.framing == Framing::Fast
            && trailing.is_some_and(|byte| byte != fast::SYN);
        let worth_a_repeat = headless || overlong && (self.is_first_try() || hearing.remains);
        // Such a stretch is followed by the rest of its frame, which tells even without Repeat.
        let is_embedded = headless && trailing.is_some();
        let is_misread = doubled_seq && trailing == Some(self.seq);
        Ok(is_misread || is_embedded || hearing.hasty && worth_a_repeat)
    }

    #[cold]
    fn conclude(&mut self, hearing: &Hearing) -> Miss {
        if matches!(hearing.suspicion, Some(Miss::Fault(_))) {
            self.talk.counters.checksum_errors += 1;
        }
        let fault = if hearing.strays > 0 { LinkFault::Protocol } else { LinkFault::Silence };
        hearing.suspicion.unwrap_or(Miss::Fault(fault))
    }

    fn is_first_try(&self) -> bool {
        self.copies + self.repeats == 1
    }

    /// Whether a reply comes in one go, with nothing but its length and XOR to mark its end.
    fn sends_bursts(&self) -> bool {
        matches!(self.talk.peer.framing, Framing::Fast | Framing::Bus)
    }
}

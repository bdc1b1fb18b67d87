//! One command and its reply: when to ask again, and when to give up.
//!
//! A command that must not run twice is sent again only on proof that no copy has run. The proof is
//! a NAK with nothing before or after it; and then either a Repeat that brings the *previous*
//! reply, or, on a coupler without Repeat, silence for as long as a reply may take.

use std::time::{Duration, Instant};

use super::talk::{FRAME_TIME, Floor, HANDSHAKE, LEAST_REMAINS, OVERRUN, QUIET, Talk, trace_reply};
use super::tokens::Token;
use super::{Effort, Request};
use crate::framing::{Frame, Framing, bus, fast};
use crate::trace::{self, Topic};
use crate::{Error, LinkFault, Resend, Result, Status};

const REPEAT: u8 = 0x80;
const MAX_COPIES: u8 = 4;
const MAX_REPEATS: u8 = 3;
const MAX_TIMEOUTS: u8 = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Step {
    Command,
    Repeat,
}

/// Why a step brought no reply.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Miss {
    /// The OSI handshake failed, so the frame did not leave.
    NotSent,
    /// A NAK, and nothing else.
    Rejected,
    /// The previous command's reply, and nothing else.
    PreviousReply,
    RepeatRefused,
    Fault(LinkFault),
}

/// What is known of the copies of the command that were sent.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Ran {
    No,
    /// The last copy got a NAK, which Repeat has yet to confirm.
    ProbablyNot,
    Maybe,
}

pub(super) struct Exchange<'a, 'b> {
    talk: &'a mut Talk<'b>,
    request: &'a Request<'a>,
    seq: u8,
    previous_seq: Option<u8>,
    /// How long the coupler may take to begin its reply, and to follow a time extension.
    patience: Duration,
    /// When the reply to the last copy is due.
    due: Instant,
    /// When time extensions stop counting.
    limit: Instant,
    can_repeat: bool,
    ran: Ran,
    /// Whether every frame so far, the last exchange's too, has had its one answer.
    accounted: bool,
    copies: u8,
    repeats: u8,
    timeouts: u8,
}

impl<'a, 'b> Exchange<'a, 'b> {
    pub fn new(
        talk: &'a mut Talk<'b>,
        request: &'a Request,
        reply_timeout: Duration,
        exchange_limit: Duration,
    ) -> Self {
        let peer = talk.peer;
        let previous_seq = talk.line.answered[usize::from(peer.address)];
        let (patience, full) = match request.effort {
            Effort::Full(card_time) => (reply_timeout + card_time, true),
            Effort::Brief(patience) => (patience, false),
        };
        // Without sequence numbers, Repeat could bring another command's reply. TCP loses nothing.
        let numbered = matches!(peer.framing, Framing::Fast | Framing::Bus | Framing::Osi);
        let now = talk.line.now();
        Self {
            seq: talk.line.take_seq(peer.address),
            accounted: !std::mem::take(&mut talk.line.leftovers),
            talk,
            request,
            previous_seq,
            patience,
            due: now,
            limit: now + if full { exchange_limit.max(patience) } else { patience + reply_timeout },
            can_repeat: full && numbered && peer.repeats && previous_seq.is_some(),
            ran: Ran::No,
            copies: 0,
            repeats: 0,
            timeouts: if full { 0 } else { MAX_TIMEOUTS - 1 },
        }
    }

    pub fn seq(&self) -> u8 {
        self.seq
    }

    pub fn run(mut self) -> Result<Frame> {
        self.talk.counters.exchanges += 1;
        let result = self.persist();
        let address = usize::from(self.talk.peer.address);
        self.talk.line.answered[address] = result.is_ok().then_some(self.seq);
        match result {
            Err(error) if self.ran != Ran::No && !self.harmless() => Err(error.outcome_unknown()),
            result => result,
        }
    }

    fn harmless(&self) -> bool {
        self.request.resend == Resend::Harmless
    }

    fn persist(&mut self) -> Result<Frame> {
        let mut step = Step::Command;
        let mut first_fault = None;
        loop {
            let before = self.ran;
            let miss = match self.attempt(step)? {
                Ok(frame) => {
                    trace_reply(&frame, self.request.reply_secret.clone());
                    return Ok(frame);
                }
                Err(miss) => miss,
            };
            self.learn(step, miss, before);
            let fault = *first_fault.get_or_insert(miss.fault());
            let next = self.next_step(miss);
            let reaction = match next {
                Some(Step::Command) => "sending the command again",
                Some(Step::Repeat) => "asking the coupler to repeat",
                None => "giving up",
            };
            trace::event(Topic::Link, format_args!("{reaction}: {}", miss.fault()));
            step = next.ok_or(Error::Link(fault))?;
            self.talk.counters.retries += 1;
        }
    }

    /// Updates what is known after `step` has missed.
    fn learn(&mut self, step: Step, miss: Miss, before: Ran) {
        if matches!(miss, Miss::Fault(_)) {
            self.accounted = false;
            self.talk.line.leftovers = true;
        }
        // An ASCII reply does not say which copy it answers, so a spare one may still come.
        self.talk.out_of_step |= self.talk.peer.framing == Framing::Ascii;
        self.can_repeat &= miss != Miss::RepeatRefused;
        self.ran = match (step, miss, before) {
            (_, Miss::NotSent, _) => before,
            _ if !self.accounted => Ran::Maybe,
            (Step::Command, Miss::Rejected, Ran::No) if self.can_repeat => Ran::ProbablyNot,
            (Step::Command, Miss::Rejected, Ran::No) => Ran::No,
            (Step::Repeat, Miss::Rejected, _) => before,
            (Step::Repeat, Miss::PreviousReply, Ran::ProbablyNot) => Ran::No,
            _ => Ran::Maybe,
        };
    }

    fn next_step(&self, miss: Miss) -> Option<Step> {
        if miss == Miss::Fault(LinkFault::Overdue) || self.timeouts >= MAX_TIMEOUTS {
            return None;
        }
        let may_send = self.copies < MAX_COPIES && (self.harmless() || self.ran == Ran::No);
        let may_repeat = self.may_repeat() && self.ran != Ran::No && miss != Miss::PreviousReply;
        // Repeat is the gentler way, but a coupler that ignored it once will not have the reply.
        let repeat_is_pointless = miss == Miss::Rejected || self.timeouts > 1;
        if may_repeat && !(may_send && repeat_is_pointless) {
            Some(Step::Repeat)
        } else {
            may_send.then_some(Step::Command)
        }
    }

    fn may_repeat(&self) -> bool {
        self.can_repeat && self.repeats < MAX_REPEATS
    }

    fn attempt(&mut self, step: Step) -> Result<Result<Frame, Miss>> {
        match step {
            Step::Command => self.copies += 1,
            Step::Repeat => self.repeats += 1,
        }
        let framing = self.talk.peer.framing;
        if step == Step::Command && (framing == Framing::Ascii || !self.harmless()) {
            self.talk.discard_input()?;
        }
        match self.talk.take_floor(self.seq, self.patience)? {
            Floor::Granted => {}
            Floor::Answered(frame) if self.ran != Ran::No => return Ok(self.accept(frame)),
            Floor::Answered(_) | Floor::Denied => {
                self.timeouts += 1;
                return Ok(Err(Miss::NotSent));
            }
        }
        let Request { code, data, secret, .. } = self.request;
        let deadline = match step {
            Step::Command => {
                // Even a write that fails may have sent the whole frame.
                self.ran = Ran::Maybe;
                let sent = self.talk.send(self.seq, *code, data, secret.clone())?;
                self.due = sent + self.patience;
                // An absent coupler must not hold up the others on its bus.
                let acknowledges =
                    framing == Framing::Bus && self.talk.peer.address != bus::BROADCAST;
                if acknowledges && self.harmless() {
                    self.due.min(sent + HANDSHAKE)
                } else {
                    self.due
                }
            }
            Step::Repeat => self.due.max(self.talk.send(self.seq, REPEAT, &[], 0..0)? + FRAME_TIME),
        };
        self.listen(step, deadline)
    }

    /// Takes a frame that bears this exchange's number.
    fn accept(&self, frame: Frame) -> Result<Frame, Miss> {
        match Status::from_wire(frame.code) {
            Status::TIME_EXTENSION => Err(Miss::NotSent),
            Status::UNKNOWN_FUNCTION if self.repeats > 0 && self.can_repeat => {
                Err(Miss::RepeatRefused)
            }
            _ => Ok(frame),
        }
    }

    fn listen(&mut self, step: Step, mut deadline: Instant) -> Result<Result<Frame, Miss>> {
        // With no way to ask again, nothing is gained by giving up on the reply early.
        let hasty = self.harmless() || self.may_repeat();
        // A line that is merely slow would fail every hasty try in the same way.
        let first_try = self.copies + self.repeats == 1;
        let framing = self.talk.peer.framing;
        let in_one_burst = matches!(framing, Framing::Fast | Framing::Bus);
        let stall = if hasty && first_try && in_one_burst { QUIET } else { FRAME_TIME };
        // On a bus, only one may talk at a time.
        let may_interrupt = hasty && framing != Framing::Bus;
        let mut suspicion = None;
        let mut heard = 0;
        while self.talk.line.now() < deadline + OVERRUN {
            let quiet_at = self.talk.line.heard_at + QUIET;
            let early = hasty && suspicion.is_some() && quiet_at < deadline;
            let until = if early { quiet_at } else { deadline };
            let Some(token) = self.talk.hear(Some(self.seq), until, stall)? else {
                if early || suspicion == Some(Miss::Rejected) {
                    return Ok(Err(self.conclude(suspicion, heard)));
                }
                break;
            };
            let first = heard == 0;
            match token {
                // More than a line end after an ASCII NAK shows that it was a damaged `+`.
                Token::Padding if suspicion == Some(Miss::Rejected) => {
                    heard += 1;
                    suspicion = suspicion.filter(|_| heard <= LEAST_REMAINS);
                }
                Token::Padding | Token::Request => {}
                Token::Frame(frame) if !self.talk.answers(&frame, self.seq) => {
                    trace_reply(&frame, 0..frame.data.len());
                    let previous = step == Step::Repeat && self.previous_seq == Some(frame.seq);
                    self.accounted &= previous && suspicion.is_none();
                    suspicion = previous.then_some(Miss::PreviousReply);
                    heard += 1;
                }
                Token::Frame(frame) if Status::from_wire(frame.code) != Status::TIME_EXTENSION => {
                    if self.is_doubtful(&frame, heard, hasty, first_try)? {
                        return Ok(Err(
                            self.conclude(Some(Miss::Fault(LinkFault::Protocol)), heard)
                        ));
                    }
                    return Ok(self.accept(frame));
                }
                Token::Frame(_) | Token::Working => {
                    let now = self.talk.line.now();
                    if now >= self.limit {
                        return Ok(Err(Miss::Fault(LinkFault::Overdue)));
                    }
                    // A bus or OSI coupler acknowledges Repeat like any other frame.
                    self.accounted &= step == Step::Repeat && first;
                    self.due = now + self.patience;
                    (deadline, suspicion) = (self.due, None);
                }
                Token::Nak if first && self.harmless() => return Ok(Err(Miss::Rejected)),
                Token::Nak if first => (suspicion, heard) = (Some(Miss::Rejected), 1),
                Token::Nak | Token::Junk => {
                    heard += 1;
                    self.accounted = false;
                    if !matches!(suspicion, Some(Miss::Fault(_))) {
                        suspicion =
                            (heard >= LEAST_REMAINS).then_some(Miss::Fault(LinkFault::Protocol));
                    }
                }
                Token::Damaged(fault) => {
                    heard += 1;
                    suspicion = Some(Miss::Fault(fault));
                    if may_interrupt {
                        return Ok(Err(self.conclude(suspicion, heard)));
                    }
                }
            }
        }
        self.timeouts += 1;
        Ok(Err(self.conclude(suspicion, heard)))
    }

    /// Whether a frame with a good checksum may yet be the work of the line. An XOR is weak.
    fn is_doubtful(
        &mut self,
        frame: &Frame,
        heard: usize,
        hasty: bool,
        first_try: bool,
    ) -> Result<bool> {
        let framing = self.talk.peer.framing;
        if !matches!(framing, Framing::Fast | Framing::Bus) {
            return Ok(false);
        }
        // An empty success whose SEQ was doubled reads as a refusal, and leaves one byte over.
        let doubled_seq = frame.code == self.seq && frame.code != 0 && frame.data.is_empty();
        let wait = if doubled_seq && !self.harmless() { QUIET } else { Duration::ZERO };
        let trailing = self.talk.peek(wait)?;
        // Any other added byte leaves one over too. A bus may do that whenever it turns round.
        let overlong = framing == Framing::Fast && trailing.is_some_and(|byte| byte != fast::SYN);
        // What follows a lost start can be a stretch of data that looks like a frame.
        let headless = heard >= LEAST_REMAINS && !self.harmless();
        Ok(doubled_seq && trailing == Some(self.seq)
            || hasty && (headless || overlong && first_try))
    }

    fn conclude(&mut self, suspicion: Option<Miss>, heard: usize) -> Miss {
        if matches!(suspicion, Some(Miss::Fault(_))) {
            self.talk.counters.checksum_errors += 1;
        }
        suspicion.unwrap_or(Miss::Fault(if heard > 0 {
            LinkFault::Protocol
        } else {
            LinkFault::Silence
        }))
    }
}

impl Miss {
    fn fault(self) -> LinkFault {
        match self {
            Self::NotSent => LinkFault::Interrupted,
            Self::Rejected => LinkFault::Nak,
            Self::PreviousReply | Self::RepeatRefused => LinkFault::Protocol,
            Self::Fault(fault) => fault,
        }
    }
}

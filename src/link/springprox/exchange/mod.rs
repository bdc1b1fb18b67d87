//! One command and its reply: when to ask again, and when to give up.
//!
//! A command that must not run twice is sent again only on proof that no copy has run. The proof is
//! a NAK with nothing before or after it; and then either a Repeat that brings the *previous*
//! reply, or, for the first copy on a coupler without Repeat, silence for as long as a reply may take.

mod listen;

use std::time::{Duration, Instant};

use super::limits::FRAME_TIME;
use super::restart::Watch;
use super::talk::{Floor, REPEAT, Talk, trace_reply};
use super::{Effort, Request};
use crate::framing::{Framing, bus};
use crate::trace::{self, Topic};
use crate::{LinkFault, Resend, Result, Status};

const MAX_COPIES: u8 = 4;
const MAX_REPEATS: u8 = 3;
const MAX_TIMEOUTS: u8 = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Step {
    Command,
    Repeat,
}

/// On success, the reply is the talk's frame.
type Answer = Result<(), Miss>;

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
    max_timeouts: u8,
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
        let (patience, full, max_timeouts) = match request.effort {
            Effort::Full(card_time) => (reply_timeout + card_time, true, MAX_TIMEOUTS),
            Effort::BeforeReconnecting => {
                talk.watch = Some(Watch::default());
                (reply_timeout, true, if talk.has_others() { 1 } else { MAX_TIMEOUTS - 1 })
            }
            Effort::Brief(patience) => (patience, false, 1),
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
            timeouts: 0,
            max_timeouts,
        }
    }

    pub fn seq(&self) -> u8 {
        self.seq
    }

    /// Leaves the reply in the talk's frame.
    pub fn run(mut self) -> Result<()> {
        self.talk.counters.exchanges += 1;
        let result = self.persist();
        if result.is_ok() {
            trace_reply(self.talk.frame, self.request.reply_secret.clone());
        }
        let address = usize::from(self.talk.peer.address);
        self.talk.line.answered[address] = result.is_ok().then_some(self.seq);
        if result.is_ok() && self.talk.peer.framing == Framing::Bus {
            self.talk.line.roll.answered(self.talk.peer.address);
        }
        match result {
            Err(error) if self.ran != Ran::No && !self.harmless() => Err(error.outcome_unknown()),
            result => result,
        }
    }

    fn harmless(&self) -> bool {
        self.request.resend == Resend::Harmless
    }

    fn persist(&mut self) -> Result<()> {
        let mut step = Step::Command;
        let mut first_fault = None;
        loop {
            let before = self.ran;
            let miss = match self.attempt(step)? {
                Ok(()) => return Ok(()),
                // Asking again would bring the same.
                Err(Miss::Fault(LinkFault::TooLong)) => return Err(LinkFault::TooLong.into()),
                Err(miss) => miss,
            };
            self.learn(step, miss, before);
            let fault = *first_fault.get_or_insert(miss.fault());
            let next = self.next_step(miss);
            self.trace_miss(miss, next);
            let Some(next) = next else {
                return if self.hear_out(step, miss)? { Ok(()) } else { Err(fault.into()) };
            };
            step = next;
            self.talk.counters.retries += 1;
        }
    }

    #[cold]
    fn trace_miss(&self, miss: Miss, next: Option<Step>) {
        let reaction = match (next, self.request.effort) {
            // A probe at a wrong speed misses as a matter of course, and its caller knows if it matters.
            (_, Effort::Brief(_)) => return,
            (Some(Step::Command), _) => "sending the command again",
            (Some(Step::Repeat), _) => "asking the coupler to repeat",
            (None, Effort::BeforeReconnecting) => "no reply",
            (None, Effort::Full(_)) => "giving up",
        };
        trace::event(Topic::Link, format_args!("{reaction}: {}", miss.fault()));
    }

    /// Noise can use up the tries before the reply is even due. Returns whether it came.
    #[cold]
    fn hear_out(&mut self, step: Step, miss: Miss) -> Result<bool> {
        let noisy = matches!(miss, Miss::Fault(fault) if fault != LinkFault::Overdue);
        if !noisy || self.timeouts >= self.max_timeouts || self.talk.line.now() >= self.due {
            return Ok(false);
        }
        Ok(self.listen(step, self.due, false)?.is_ok())
    }

    /// Updates what is known after `step` has missed.
    #[cold]
    fn learn(&mut self, step: Step, miss: Miss, before: Ran) {
        if let Miss::Fault(fault) = miss {
            self.accounted = false;
            // A reply that came damaged has come; one that was not heard may still.
            self.talk.line.leftovers |= matches!(fault, LinkFault::Silence | LinkFault::Protocol);
        }
        // If noise caused a hasty resend, the spare copy may yet draw a NAK, which bears no number.
        self.talk.line.leftovers |= self.harmless() && !self.can_repeat;
        // An ASCII reply does not say which copy it answers, so a spare one may still come.
        self.talk.out_of_step |= self.talk.peer.framing == Framing::Ascii;
        self.can_repeat &= miss != Miss::RepeatRefused;
        self.ran = match (step, miss, before) {
            (_, Miss::NotSent, _) => before,
            _ if !self.accounted => Ran::Maybe,
            (Step::Command, Miss::Rejected, Ran::No) if self.can_repeat => Ran::ProbablyNot,
            // A copy that the line has held up in pieces draws a NAK for each piece.
            (Step::Command, Miss::Rejected, Ran::No) if self.copies == 1 => Ran::No,
            (Step::Repeat, Miss::Rejected, _) => before,
            (Step::Repeat, Miss::PreviousReply, Ran::ProbablyNot) => Ran::No,
            _ => Ran::Maybe,
        };
    }

    fn next_step(&self, miss: Miss) -> Option<Step> {
        if miss == Miss::Fault(LinkFault::Overdue) || self.timeouts >= self.max_timeouts {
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

    fn attempt(&mut self, step: Step) -> Result<Answer> {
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
            Floor::Contested => self.accounted = false,
            Floor::Answered if self.ran != Ran::No => return Ok(self.accept()),
            Floor::Answered | Floor::Denied => {
                (self.timeouts, self.accounted) = (self.timeouts + 1, false);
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
                    self.due.min(sent + self.talk.line.roll.ack_time(self.talk.peer.address))
                } else {
                    self.due
                }
            }
            Step::Repeat => self.due.max(self.talk.send(self.seq, REPEAT, &[], 0..0)? + FRAME_TIME),
        };
        // With no way to ask again, nothing is gained by giving up on the reply early.
        self.listen(step, deadline, self.harmless() || self.may_repeat())
    }

    /// Takes a frame that bears this exchange's number.
    fn accept(&self) -> Answer {
        match self.talk.status() {
            Status::TIME_EXTENSION => Err(Miss::NotSent),
            Status::UNKNOWN_FUNCTION if self.repeats > 0 && self.can_repeat => {
                Err(Miss::RepeatRefused)
            }
            _ => Ok(()),
        }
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

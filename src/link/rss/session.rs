use std::time::{Duration, Instant};

use super::inbox::Inbox;
use super::request::{LAST_REFUSAL, Request, reader_error};
use crate::framing::rss::{Frame, Heard, Message, Receiver, Repeat, Sender, kind};
use crate::trace::{self, Direction, Topic};
use crate::{Counters, Error, Family, LinkFault, Resend, Result};

/// Bounds how long answers to Tag Present can hold up a request.
const MAX_BACKLOG: usize = 4;

const TAG_ANSWER: u8 = kind::TAG_PRESENT | kind::REPLY;

/// A reply that may still come, though its request has ended.
///
/// A reply names only its request's type. But the reader answers in order, so the doubt is over
/// once it answers a probe of another type.
#[derive(Clone, Copy)]
struct Doubt {
    about_status: bool,
    /// A probe has gone unanswered, so that the next doubt is about the probe's type.
    probed: bool,
}

impl Doubt {
    const GENERAL: Self = Self { about_status: false, probed: false };
}

/// The host's end of the conversation. It is handed bytes and the time.
pub(super) struct Session {
    pub counters: Counters,
    pub inbox: Inbox,
    /// How the last request ended, until its caller takes it.
    pub outcome: Option<Result<Message>>,
    /// The port has failed, and has not been opened again.
    pub port_down: bool,
    /// Why the port failed, if no request was there to be told.
    pub port_error: Option<Error>,
    sender: Sender,
    receiver: Receiver,
    request: Option<Request>,
    doubt: Option<Doubt>,
    /// The tokens that the reader's next message can bear: its next, or an echo of our last.
    expected_tokens: [u8; 2],
}

impl Session {
    pub fn new() -> Self {
        Self {
            counters: Counters::default(),
            inbox: Inbox::default(),
            outcome: None,
            port_down: false,
            port_error: None,
            sender: Sender::default(),
            receiver: Receiver::host(),
            request: None,
            // The reader may still be answering the program that had the port before.
            doubt: Some(Doubt::GENERAL),
            expected_tokens: [0; 2],
        }
    }

    /// The request that must succeed before any other is sent, if there is one.
    pub fn probe(&self, timeout: Duration) -> Option<Request> {
        let message = if self.doubt?.about_status {
            Message::new(kind::READ_MAD, &[&[0; 4]])
        } else {
            Message::new(kind::STATUS, &[&[0]])
        };
        let mut probe = Request::new(message, Resend::Harmless, timeout);
        probe.is_probe = true;
        Some(probe)
    }

    pub fn submit(&mut self, mut request: Request) {
        request.saw_restart = self.inbox.news.restarted;
        self.sender.push(request.message.clone(), request.repeat());
        self.request = Some(request);
        if self.port_down {
            let error = self.port_error.take().unwrap_or(Error::NotOpen);
            self.fail(error);
        }
    }

    /// When a timer runs out, or a frame is to be sent.
    pub fn deadline(&self, now: Instant) -> Option<Instant> {
        let reply = self.request.as_ref().and_then(|request| request.deadline);
        [self.sender.deadline(now), self.receiver.deadline(), reply].into_iter().flatten().min()
    }

    /// Takes the bytes that have arrived, if any, and runs the timers. The ACKs and NAKs that the
    /// reader is owed go to `answers`.
    pub fn advance(&mut self, bytes: &[u8], now: Instant, answers: &mut Vec<u8>) {
        for &byte in bytes {
            let heard = self.receiver.push(byte, now);
            answers.extend(heard.and_then(|heard| self.hear(heard, now)));
        }
        let heard = self.receiver.expire(now);
        answers.extend(heard.and_then(|heard| self.hear(heard, now)));

        if let Some(abandoned) = self.sender.expire(now)
            && let Some(request) = self.sent_request(abandoned.kind)
        {
            request.abandoned(abandoned.rejected, now);
        }
        if let Some(request) = &self.request
            && request.deadline.is_some_and(|deadline| now >= deadline)
        {
            self.fail(request.failure());
        }
    }

    pub fn wants_to_send(&self, now: Instant) -> bool {
        self.sender.is_ready(now)
    }

    /// Appends the frame that is due, if any, to `line`.
    pub fn transmit(&mut self, now: Instant, line: &mut Vec<u8>) {
        let Some((frame, again)) = self.sender.transmit(now) else { return };
        if again {
            self.counters.retries += 1;
            trace::event(Topic::Link, format_args!("no ACK: sending the frame again"));
        }
        trace_frame(Direction::Sent, frame);
        frame.encode(line);
        self.expected_tokens[1] = frame.token;
        if let Some(request) = &mut self.request {
            request.transmissions += u8::from(request.message.kind == frame.message.kind);
        }
    }

    /// Ends all that was to be sent, since the line takes nothing. Gives `error` back if no
    /// request was there to fail with it.
    pub fn blocked(&mut self, error: Error) -> Option<Error> {
        self.sender.withdraw(TAG_ANSWER);
        if self.request.is_none() {
            return Some(error);
        }
        self.fail(error);
        None
    }

    pub fn disconnected(&mut self, error: Error) {
        self.port_down = true;
        self.port_error = self.blocked(error);
    }

    /// Notes that the port is open again. Anything may have happened to the reader meanwhile.
    pub fn reconnected(&mut self) {
        self.counters.reconnections += 1;
        self.inbox.news.interrupted = true;
        self.doubt.get_or_insert(Doubt::GENERAL);
        (self.port_down, self.port_error) = (false, None);
    }

    fn hear(&mut self, heard: Heard, now: Instant) -> Option<u8> {
        let answer = heard.answer();
        match heard {
            Heard::Ack => {
                if let Some(request) = self.sender.acknowledged().and_then(|k| self.sent_request(k))
                {
                    request.acknowledged(now);
                }
            }
            Heard::Nak => self.sender.rejected(now),
            Heard::Frame(frame) => self.accept(frame),
            Heard::Duplicate(_) => trace::event(Topic::Link, format_args!("a duplicate: ignored")),
            Heard::Damaged => {
                trace::event(Topic::Link, format_args!("a damaged frame: sending NAK"));
                self.counters.checksum_errors += 1;
                self.sender.distrust();
                if let Some(request) = &mut self.request {
                    request.saw_damage |= request.transmissions > 0;
                }
            }
        }
        answer
    }

    fn accept(&mut self, frame: Frame) {
        trace_frame(Direction::Received, &frame);
        if !self.expected_tokens.contains(&frame.token) {
            self.inbox.news.interrupted = true;
            self.sender.distrust();
        }
        self.expected_tokens[0] = frame.token.wrapping_add(1);
        match (frame.message.kind, frame.message.data()) {
            (reply @ kind::REPLY.., _) => {
                match self.sent_request(reply & !kind::REPLY) {
                    // The card was activated afresh, so this is not the answer that was meant.
                    Some(request) if request.saw_restart && request.message.kind == kind::APDU => {
                        self.fail(LinkFault::Protocol.into());
                    }
                    Some(_) => self.finish(Ok(frame.message), true),
                    None => {}
                }
                return;
            }
            (kind::ERROR, &[high, low]) if self.take_error(u16::from_be_bytes([high, low])) => {
                return;
            }
            (kind::INFORMATION, _) => {
                self.sender.distrust();
                self.doubt.get_or_insert(Doubt::GENERAL);
                self.request.iter_mut().for_each(|request| request.saw_restart = true);
            }
            (kind::TAG_PRESENT, _) if self.sender.backlog() < MAX_BACKLOG => {
                self.sender.push(Message::new(TAG_ANSWER, &[]), Repeat::Always);
            }
            _ => {}
        }
        self.inbox.deliver(frame);
    }

    /// Returns whether the Error message is the request's answer.
    fn take_error(&mut self, code: u16) -> bool {
        let Some(request) = self.request.as_mut().filter(|request| request.transmissions > 0)
        else {
            return false;
        };
        if request.is_probe && request.message.kind == kind::STATUS {
            // The reader never refuses that: the error belongs to the request in doubt.
            return false;
        }
        if code > LAST_REFUSAL {
            request.reader_error = Some(code);
            return false;
        }
        // It names no request, so the true reply may yet follow. A refused probe has done its job.
        let (error, answered) = (reader_error(code, request.message.kind), request.is_probe);
        self.finish(Err(error), answered);
        true
    }

    fn sent_request(&mut self, kind: u8) -> Option<&mut Request> {
        self.request.as_mut().filter(|it| it.transmissions > 0 && it.message.kind == kind)
    }

    pub fn fail(&mut self, error: Error) {
        let may_have_run = |it: &Request| it.resend == Resend::Never && it.transmissions > 0;
        let unknown = self.request.as_ref().is_some_and(may_have_run);
        self.finish(Err(if unknown { error.outcome_unknown() } else { error }), false);
    }

    fn finish(&mut self, outcome: Result<Message>, answered: bool) {
        let Some(request) = self.request.take() else { return };
        self.sender.withdraw(request.message.kind);
        self.outcome = Some(outcome);
        // A reader that restarts between two copies of a request answers both.
        let reply_may_come = request.transmissions > u8::from(answered);
        let about_it = Doubt { about_status: request.message.kind == kind::STATUS, probed: false };
        self.doubt = match self.doubt {
            Some(doubt) if request.is_probe && answered => {
                (doubt.probed || reply_may_come).then_some(about_it)
            }
            Some(doubt) if request.is_probe => {
                Some(Doubt { probed: doubt.probed || reply_may_come, ..doubt })
            }
            _ if reply_may_come => Some(about_it),
            doubt => doubt,
        };
    }
}

fn trace_frame(direction: Direction, Frame { token, message }: &Frame) {
    let (_, secret) = kind::describe(message.kind, message.data());
    trace::frame(Family::Rss, direction, &[*token, message.kind], message.data(), secret);
}

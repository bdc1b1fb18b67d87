//! The RSS reader: its end of the link, and when it announces cards.

mod commands;
mod mifare;
mod tags;

use std::collections::VecDeque;
use std::time::Instant;

use commands::Firmware;

use super::{Context, Reader};
use crate::emulator::line::LineSettings;
use crate::emulator::options::{Parsed, ReaderOptions, parse_number};
use crate::framing::rss::{Frame, Heard, Message, Receiver, Repeat, SPEED, Sender};

const INFORMATION: [&str; 3] = ["RSS ISO14443 Reader (emulated)", "00000001", "1.02"];

/// The messages that wait for the line. Further requests go unheard, and further news unsaid.
const MOST_QUEUED: usize = 64;

/// The ways in which readers may differ, where the manual is silent.
#[derive(Clone, Copy)]
struct Quirks {
    /// Announces the cards that lie on it to each new host.
    greets: bool,
    /// Reads with key A only, and writes with key B only.
    strict_keys: bool,
    /// Loses its keys when it restarts.
    volatile_keys: bool,
    /// Says what each card told it.
    select_data: bool,
    /// Is broken, with this error code.
    error: Option<u16>,
}

pub(super) fn new(options: &mut ReaderOptions) -> Parsed<Box<dyn Reader>> {
    let mut choose = |key, usual: &str, other: &str| {
        let is_other = |value: &str| (value == usual || value == other).then_some(value == other);
        Ok::<_, String>(options.take(key, &format!("{usual} or {other}"), is_other)? == Some(true))
    };
    let quirks = Quirks {
        greets: !choose("announce", "open", "arrival")?,
        strict_keys: choose("key-types", "both", "strict")?,
        volatile_keys: choose("slots", "kept", "volatile")?,
        select_data: !choose("select-data", "full", "none")?,
        error: options.take("error", "0 to 0xFFFF", |code| parse_number(code)?.try_into().ok())?,
    };
    Ok(Box::new(Rss { firmware: Firmware::new(quirks), line: Line::new() }))
}

struct Rss {
    firmware: Firmware,
    line: Line,
}

struct Line {
    receiver: Receiver,
    sender: Sender,
    /// Replies whose commands are still running, in order.
    unfinished: VecDeque<(Instant, Message)>,
    next_wake: Option<Instant>,
    /// The token of the host's last message; `None` if this host has sent nothing.
    last_token: Option<u8>,
}

impl Line {
    fn new() -> Self {
        Self {
            receiver: Receiver::reader(),
            sender: Sender::default(),
            unfinished: VecDeque::new(),
            next_wake: None,
            last_token: None,
        }
    }

    fn is_full(&self) -> bool {
        self.sender.backlog() + self.unfinished.len() >= MOST_QUEUED
    }

    fn say(&mut self, messages: impl IntoIterator<Item = Message>) {
        for message in messages {
            if !self.is_full() {
                self.sender.push(message, Repeat::Always);
            }
        }
    }

    /// Sends what is due, and sets the next wake-up.
    fn run(&mut self, context: &mut Context) {
        let now = context.now;
        let ready = self.unfinished.iter().take_while(|(done, _)| *done <= now).count();
        for (_, reply) in self.unfinished.drain(..ready) {
            self.sender.push(reply, Repeat::Always);
        }
        self.sender.expire(now);
        if let Some((frame, _)) = self.sender.transmit(now) {
            let mut bytes = Vec::new();
            frame.encode(&mut bytes);
            let unasked = matches!(frame.message.kind, 0x30 | 0x70);
            if unasked { context.send(bytes) } else { context.reply(bytes) }
        }
        let finishing = self.unfinished.front().map(|(done, _)| *done);
        let timers = [self.sender.deadline(now), self.receiver.deadline(), finishing];
        self.next_wake = timers.into_iter().flatten().min();
    }
}

impl Rss {
    fn hear(&mut self, heard: Heard, context: &mut Context) {
        let answer = heard.answer();
        match heard {
            Heard::Ack => _ = self.line.sender.acknowledged(),
            Heard::Nak => self.line.sender.rejected(context.now),
            // The host's answers to Tag Present need only their ACK.
            Heard::Frame(frame) if frame.message.kind != 0xB0 => {
                let Some(duration) = context.begin_command().filter(|_| !self.line.is_full())
                else {
                    return self.line.receiver.disregard();
                };
                self.notice_new_host(&frame, context);
                let reply = self.firmware.run(&frame.message, context);
                self.line.unfinished.push_back((context.now + duration, reply));
            }
            Heard::Frame(frame) | Heard::Duplicate(frame) => self.notice_new_host(&frame, context),
            Heard::Damaged => {}
        }
        context.send(answer);
    }

    /// On a serial line, a new host shows only by a Status Request whose token starts over.
    fn notice_new_host(&mut self, frame: &Frame, context: &mut Context) {
        // A rollover is no new host, however many copies of its frame come.
        if frame.token == 0 && self.line.last_token == Some(0xFF) {
            return;
        }
        self.line.last_token = Some(frame.token);
        if frame.message.kind == 0x20 && frame.token == 0 {
            self.line.say(self.firmware.greet(context.field()));
        }
    }
}

impl Reader for Rss {
    fn line(&self) -> LineSettings {
        LineSettings::plain(SPEED)
    }

    fn receive(&mut self, bytes: &[u8], context: &mut Context) {
        for &byte in bytes {
            if let Some(heard) = self.line.receiver.push(byte, context.now) {
                self.hear(heard, context);
            }
        }
        self.line.run(context);
    }

    fn next_wake(&self) -> Option<Instant> {
        self.line.next_wake
    }

    fn wake(&mut self, context: &mut Context) {
        if let Some(heard) = self.line.receiver.expire(context.now) {
            self.hear(heard, context);
        }
        self.line.run(context);
    }

    fn reboot(&mut self, context: &mut Context) {
        self.line = Line { last_token: self.line.last_token, ..Line::new() };
        self.firmware.restart();
        self.line.say(INFORMATION.map(|text| Message::new(0x70, &[text.as_bytes()])));
        self.cards_changed(context);
    }

    fn cards_changed(&mut self, context: &mut Context) {
        self.line.say(self.firmware.announce(context.field()));
        self.line.run(context);
    }

    fn host_connected(&mut self, _context: &mut Context) {
        self.line.last_token = None;
    }
}

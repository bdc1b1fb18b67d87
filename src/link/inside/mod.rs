//! The link to an INSIDE coupler.
//!
//! Its line has no checksum and no sequence number. So a reply is believed only while nothing
//! unexpected has happened; after any trouble the line is drained and probed before the next
//! command, and a late reply cannot be credited to that one.

mod line;
mod recovery;
mod state;

use std::ops::Range;
use std::time::{Duration, Instant};

use line::{Line, Patience};
pub(crate) use state::{EEPROM, IO, RAM, SPEED_ADDRESS};

use super::{Connection, Counters, Resend};
use crate::framing::t0::{self, Command, Reply, StatusWord, ins};
use crate::port::{Channel, Port};
use crate::settings::Settings;
use crate::trace::{self, Topic};
use crate::{Error, Family, LinkFault, Result, Status, Ticket};

/// How often a harmless command is sent before its call fails.
const ATTEMPTS: usize = 3;
/// As good as for ever, and short enough to add to any clock.
const LONGEST_SEARCH: Duration = Duration::from_secs(u32::MAX as u64);

/// The P2 of the DISABLE after which the coupler does not wake by itself.
pub(crate) const UNTIL_ENABLED: u8 = 0xDA;

/// A command, and how to treat it.
#[derive(Clone)]
pub(crate) struct Request<'a> {
    pub command: Command<'a>,
    pub resend: Resend,
    /// The bytes of the data that stay out of the trace.
    pub secret: Range<usize>,
    /// Tells whether the data of a successful reply is intact, where that data can show it.
    pub intact: Option<fn(&[u8]) -> bool>,
}

impl<'a> Request<'a> {
    pub fn new(command: Command<'a>, resend: Resend) -> Self {
        Self { command, resend, secret: 0..0, intact: None }
    }
}

/// What is known of the line between two commands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Standing {
    /// The next bytes will answer the next command.
    InStep,
    /// The coupler needs an ENABLE: after a DISABLE with this P2, or because the program asks.
    Asleep(Option<u8>),
    /// The last command may have changed the coupler's speed, or left bytes behind.
    Unsettled,
    /// Something went wrong.
    Lost,
}

pub(crate) struct Link {
    line: Line,
    standing: Standing,
    patience: Patience,
    search: recovery::Search,
    changes: state::Changes,
    /// Whether the firmware is older than 40-017F, and needs GET RESPONSE.
    lacks_in_out: bool,
    suspects_restart: bool,
    counters: Counters,
}

impl Link {
    /// Finds the coupler on `port`.
    pub fn open(mut port: Box<dyn Port>, settings: &Settings) -> Result<Self> {
        let search = recovery::Search::new(&mut *port, settings)?;
        let mut link = Self {
            line: Line::new(port),
            standing: Standing::Unsettled,
            patience: Patience { byte: settings.reply_timeout, total: settings.exchange_limit },
            changes: state::Changes::new(search.speed),
            search,
            lacks_in_out: false,
            suspects_restart: false,
            counters: Counters::default(),
        };
        link.find_coupler().map_err(|error| match error {
            Error::Link(_) => Error::NoReader {
                reader: Family::Inside,
                device: link.line.port.name().to_owned(),
                tried: link.search.to_string(),
            },
            error => error,
        })?;
        link.search.narrow();
        link.changes = state::Changes::new(link.search.speed);
        if settings.inside_speed.is_none() && link.sets_speed() {
            link.changes.want_fastest();
        }
        link.apply_changes()?;
        Ok(link)
    }

    pub fn connection(&self) -> Connection {
        let speed = self.sets_speed().then_some(self.search.speed);
        Connection { channel: self.line.port.channel(), framing: None, speed }
    }

    pub fn counters(&self) -> Counters {
        self.counters
    }

    pub fn now(&self) -> Instant {
        self.line.port.now()
    }

    /// The longest that the coupler may hold one exchange.
    pub fn exchange_limit(&self) -> Duration {
        self.patience.total
    }

    /// Has a cancel of `ticket` end exchanges and rests; or, with `None`, no longer.
    pub fn watch(&mut self, ticket: Option<&Ticket>) {
        self.line.watch(ticket);
    }

    /// Lets time pass until `until` or a cancel.
    pub fn rest(&mut self, until: Instant) {
        self.line.rest(until);
    }

    /// Has the coupler looked for before the next command.
    pub fn unsettle(&mut self) {
        if self.standing == Standing::InStep {
            self.standing = Standing::Unsettled;
        }
    }

    /// Sends DISABLE. The next command wakes the coupler first.
    pub fn sleep(&mut self, p2: u8) -> Result<Reply> {
        let reply = self.exchange(&Request::new(disable(p2), Resend::Harmless))?;
        if reply.status == StatusWord::OK {
            self.standing = Standing::Asleep(Some(p2));
        }
        Ok(reply)
    }

    /// Sends ENABLE, whatever the coupler's state, and waits until it answers commands.
    pub fn wake(&mut self) -> Result<()> {
        self.counters.exchanges += 1;
        if self.standing == Standing::InStep {
            self.standing = Standing::Asleep(None);
        }
        self.make_ready()
    }

    /// Runs a command. Any status word but that of an unexpected restart is a reply.
    pub fn exchange(&mut self, request: &Request) -> Result<Reply> {
        self.counters.exchanges += 1;
        let mut attempts = 1;
        loop {
            self.make_ready()?;
            let error = match self.attempt(request) {
                Ok(reply) => return Ok(reply),
                Err(error) => self.note_failure(error),
            };
            if request.resend == Resend::Never {
                return Err(error.outcome_unknown());
            }
            if !(error.may_pass() || self.suspects_restart) || attempts == ATTEMPTS {
                return Err(error);
            }
            attempts += 1;
            self.counters.retries += 1;
        }
    }

    /// Runs a SELECT CARD that goes on until a card comes, and stops it after `timeout`.
    pub fn exchange_when_ready(&mut self, command: Command, timeout: Duration) -> Result<Reply> {
        self.counters.exchanges += 1;
        self.make_ready()?;
        self.scan(command, timeout).map_err(|error| self.note_failure(error))
    }

    fn scan(&mut self, command: Command, timeout: Duration) -> Result<Reply> {
        self.line.send(&command.header, &[], 0..0)?;
        let begun = self.line.await_reply(self.now() + timeout.min(LONGEST_SEARCH));
        if matches!(begun, Ok(false) | Err(Error::Cancelled)) {
            // Any byte stops the search. If a card has just come, the byte begins a header instead.
            self.line.send(&[recovery::FILLER], &[], 0..0)?;
            self.standing = Standing::Unsettled;
        }
        begun?;
        let reply = self.line.follow(command, 0..0, self.patience)?;
        self.vet(command, reply)
    }

    fn note_failure(&mut self, error: Error) -> Error {
        trace::event(Topic::Link, format_args!("inside: {error}"));
        if matches!(error, Error::Link(LinkFault::Checksum | LinkFault::Protocol)) {
            self.counters.checksum_errors += 1;
        }
        self.standing = Standing::Lost;
        error
    }

    fn attempt(&mut self, request: &Request) -> Result<Reply> {
        let command = request.command;
        let reply = if command.answer > 0 && !command.data.is_empty() {
            self.send_and_fetch(request)?
        } else {
            self.converse(command, request)?
        };
        let reply = self.vet(command, reply)?;
        match request.intact {
            Some(intact) if reply.status == StatusWord::OK && !intact(&reply.data) => {
                Err(LinkFault::Checksum.into())
            }
            _ => Ok(reply),
        }
    }

    /// Case 4, in two commands on old firmware. That either refuses the in/out bit, before
    /// anything has reached the card, or ignores it and keeps the answer (both inferred).
    fn send_and_fetch(&mut self, request: &Request) -> Result<Reply> {
        let mut command = request.command;
        if !self.lacks_in_out {
            let reply = self.converse(command, request)?;
            if reply.status == StatusWord::OK && reply.data.is_empty() {
                return self.get_response(command.answer);
            }
            if !reply.to_header || reply.status != StatusWord::WRONG_PARAMETER {
                return Ok(reply);
            }
        }
        let answer = std::mem::take(&mut command.answer);
        command.header[2] &= !t0::IN_OUT;
        let reply = self.converse(command, request)?;
        if reply.status == StatusWord::OK { self.get_response(answer) } else { Ok(reply) }
    }

    fn get_response(&mut self, length: u8) -> Result<Reply> {
        let command = Command::fetch(ins::GET_RESPONSE, 0, 0, length);
        let reply = self.line.converse(command, 0..0, self.patience)?;
        if reply.status != StatusWord::OK {
            // The card has had its frame, so this must not pass for a refusal of the command.
            return Err(LinkFault::Protocol.into());
        }
        self.lacks_in_out = true;
        Ok(reply)
    }

    fn converse(&mut self, command: Command, request: &Request) -> Result<Reply> {
        self.line.converse(command, request.secret.clone(), self.patience)
    }

    /// Rejects a reply that cannot be this command's.
    fn vet(&mut self, command: Command, reply: Reply) -> Result<Reply> {
        let restarts =
            matches!(command.header, [_, ins::SET_STATUS, 0x80..=0xFF, ..] | [_, ins::ENABLE, ..]);
        match reply.status {
            StatusWord::OK if reply.data.len() == usize::from(command.answer) => {}
            StatusWord::NO_CARD | StatusWord::NOT_IDENTIFIED => {}
            StatusWord::RESET if !restarts => {
                self.suspects_restart = true;
                let why = "the coupler restarted in mid-exchange; check its power";
                return Err(Error::declined(Status::HARDWARE, why));
            }
            StatusWord::WRONG_CLASS if command.header[0] != t0::CLASS => {}
            StatusWord::WRONG_CLASS => return Err(LinkFault::Protocol.into()),
            status if status.bytes()[0] == 0x90 => return Err(LinkFault::Protocol.into()),
            // A header that was refused may have been a shifted one, with a byte left over.
            _ => self.unsettle(),
        }
        Ok(reply)
    }

    fn sets_speed(&self) -> bool {
        matches!(self.line.port.channel(), Channel::Serial | Channel::Usb)
    }
}

const fn disable(p2: u8) -> Command<'static> {
    Command::bare(ins::DISABLE, 0xBC, p2, 1)
}

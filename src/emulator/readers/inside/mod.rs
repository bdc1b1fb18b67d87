//! The INSIDE coupler. Where its manual is silent, the model takes the less forgiving reading.

mod memory;
mod radio;
mod security;

use std::time::{Duration, Instant};

use arrayvec::ArrayVec;
use memory::Memory;
use security::Security;

use super::{Context, Reader};
use crate::emulator::line::LineSettings;
use crate::emulator::options::{Parsed, ReaderOptions};
use crate::framing::t0::{self, StatusWord, ins};
use crate::port::CharacterFormat;

/// A command that stops halfway is forgotten after T=0's waiting time.
const HALF_COMMAND_LIFE: Duration = Duration::from_secs(1);
/// The time between two wait bytes.
const WAIT_PERIOD: Duration = Duration::from_millis(250);
/// How long a sleeping coupler listens once an ENABLE has roused it.
const ENABLE_WINDOW: Duration = Duration::from_millis(16);
const ENABLE: [u8; 5] = [t0::CLASS, ins::ENABLE, 0xDA, 0xBC, 0x00];
/// What GET CONFIG gives: an identifier and a code byte.
const CONFIG: &[u8; 9] = b"EMULATED\x01";

/// The data of a reply.
type Bytes = ArrayVec<u8, 35>;
/// A command's data, or the status word that refuses it.
type Outcome<T = Bytes> = Result<T, StatusWord>;
/// A header and its data.
type Received = ArrayVec<u8, 37>;

/// What the firmware makes of TRANSMIT's in/out bit.
#[derive(Clone, Copy, PartialEq, Eq)]
enum InOut {
    Honoured,
    Refused,
    Ignored,
}

enum State {
    Listening,
    /// A command is taking its time, and nothing is heard meanwhile.
    Busy {
        until: Instant,
        next_wait: Instant,
    },
    /// A SELECT CARD goes on until a card or a byte comes.
    Scanning {
        next_wait: Option<Instant>,
    },
    /// `wakes_for` has the protocols of an enhanced DISABLE.
    Asleep {
        wakes_for: Option<u8>,
        roused: Option<Instant>,
    },
}

struct Coupler {
    in_out: InOut,
    format: CharacterFormat,
    memory: Memory,
    security: Security,
    state: State,
    received: Received,
    last_byte: Option<Instant>,
    /// The card's last answer, for GET RESPONSE.
    buffer: Bytes,
}

pub(super) fn new(options: &mut ReaderOptions) -> Parsed<Box<dyn Reader>> {
    let in_out = options.take("firmware", "current, old or old-lenient", |text| match text {
        "current" => Some(InOut::Honoured),
        "old" => Some(InOut::Refused),
        "old-lenient" => Some(InOut::Ignored),
        _ => None,
    })?;
    let awake = options.take("boot", "awake or asleep", |text| match text {
        "awake" => Some(true),
        "asleep" => Some(false),
        _ => None,
    })?;
    let speed =
        options.take("speed", "9600, 19200, 38400, 57600, 115200, 212000 or 424000", |text| {
            t0::speed_code(text.parse().ok()?)
        })?;
    let format = options.take("format", "8E2 or 8N1", |text| match text {
        "8E2" | "8e2" => Some(CharacterFormat::EvenParity2Stop),
        "8N1" | "8n1" => Some(CharacterFormat::NoParity1Stop),
        _ => None,
    })?;
    let memory = Memory::new(speed, awake.unwrap_or(true));
    Ok(Box::new(Coupler {
        in_out: in_out.unwrap_or(InOut::Honoured),
        format: format.unwrap_or(CharacterFormat::EvenParity2Stop),
        state: State::at_power_on(&memory),
        memory,
        security: Security::new(),
        received: Received::new(),
        last_byte: None,
        buffer: Bytes::new(),
    }))
}

impl State {
    fn at_power_on(memory: &Memory) -> Self {
        if memory.boots_awake() {
            Self::Listening
        } else {
            Self::Asleep { wakes_for: None, roused: None }
        }
    }
}

impl Coupler {
    fn hear(&mut self, byte: u8, context: &mut Context) {
        match self.state {
            State::Listening => self.listen(byte, context),
            State::Busy { .. } => {}
            State::Scanning { .. } => self.finish(Err(StatusWord::NO_CARD), context),
            State::Asleep { wakes_for, roused } => {
                if self.received.len() == ENABLE.len() {
                    self.received.remove(0);
                }
                self.received.push(byte);
                if self.received[..] != ENABLE {
                    return;
                }
                if roused.is_some_and(|at| context.now <= at + ENABLE_WINDOW) {
                    context.field().set_power(true);
                    self.finish(Err(StatusWord::RESET), context);
                } else {
                    self.state = State::Asleep { wakes_for, roused: Some(context.now) };
                }
            }
        }
    }

    fn listen(&mut self, byte: u8, context: &mut Context) {
        self.received.push(byte);
        let Some((&header, data)) = self.received.split_first_chunk() else { return };
        match self.data_length(header) {
            Err(refusal) => self.finish(Err(refusal), context),
            Ok(length) if data.len() == length => self.begin(context),
            Ok(_) if data.is_empty() => context.send([header[1]]),
            Ok(_) => {}
        }
    }

    /// How much data follows a header, unless the header is refused.
    fn data_length(&self, [class, instruction, p1, p2, p3]: [u8; 5]) -> Outcome<usize> {
        let (parameters_fit, length_fits, has_data) = match instruction {
            _ if class != t0::CLASS => return Err(StatusWord::WRONG_CLASS),
            ins::SELECT_CARD => (p1 < 0x40 && p2 < 0x10, p3 == 9, false),
            ins::SELECT_PAGE => (p1 < 0x10, p3 == 8, false),
            ins::TRANSMIT => {
                let refused = p1 & t0::IN_OUT != 0 && self.in_out == InOut::Refused;
                (p2 <= 35 && !refused, (1..=32).contains(&p3), true)
            }
            ins::GET_RESPONSE => {
                (p1 | p2 == 0, (1..=self.buffer.len()).contains(&p3.into()), false)
            }
            ins::READ_STATUS => (Memory::is_readable(p1, p2), p3 == 1, false),
            ins::SET_STATUS if p1 & memory::RESET_FIELD != 0 => (true, p3 <= 1, true),
            ins::SET_STATUS => (Memory::is_writable(p1 & !memory::RESET, p2), p3 == 1, true),
            ins::DISABLE => (p1 == 0xBC && (p2 == 0xDA || p2 < 0x20), p3 == 1, false),
            ins::ASK_RANDOM => (p1 | p2 == 0, p3 == 8, false),
            ins::LOAD_KEY_FILE => (Security::allows(p1, p2), p3 == 12, true),
            ins::SELECT_KEY => (p1 == 0 && self.security.card_key(p2).is_ok(), p3 == 8, true),
            ins::GET_CONFIG if self.in_out == InOut::Honoured => (p1 | p2 == 0, p3 == 9, false),
            _ => return Err(StatusWord::UNKNOWN_INSTRUCTION),
        };
        match (parameters_fit, length_fits) {
            (false, _) => Err(StatusWord::WRONG_PARAMETER),
            (_, false) => Err(StatusWord::WRONG_LENGTH),
            _ => Ok(if has_data { p3.into() } else { 0 }),
        }
    }

    fn begin(&mut self, context: &mut Context) {
        match context.begin_command() {
            None => self.received.clear(),
            Some(Duration::ZERO) => self.run(context),
            Some(time) => {
                self.state = State::Busy { until: context.now + time, next_wait: context.now };
            }
        }
    }

    /// Runs the command that has been received whole.
    fn run(&mut self, context: &mut Context) {
        let received = self.received.clone();
        let Some((&[_, instruction, p1, p2, p3], data)) = received.split_first_chunk() else {
            return;
        };
        let outcome = match instruction {
            ins::SELECT_CARD => match self.select_card(p1, p2, context.field()) {
                Err(StatusWord::NO_CARD) if p1 & (radio::WAIT | radio::LOOP) != 0 => {
                    let next_wait = (p1 & radio::LOOP != 0).then_some(context.now);
                    self.state = State::Scanning { next_wait };
                    return;
                }
                outcome => outcome,
            },
            ins::SELECT_PAGE => self.select_page(p1, p2, context.field()),
            ins::TRANSMIT => self.transmit(p1, p2, data, context.field()),
            ins::GET_RESPONSE => Ok(bytes(&self.buffer[..p3.into()])),
            ins::READ_STATUS => Ok(bytes(&[self.memory.read(p1, p2)])),
            ins::SET_STATUS if p1 & memory::RESET_FIELD != 0 => {
                context.field().cycle_power();
                Ok(Bytes::new())
            }
            ins::SET_STATUS if p1 & memory::RESET != 0 => {
                context.restart();
                context.reply(StatusWord::RESET.bytes());
                return self.power_on(context);
            }
            ins::SET_STATUS => self.memory.write(p1, p2, data[0], context).map(|()| Bytes::new()),
            ins::DISABLE => {
                self.finish(Ok(Bytes::new()), context);
                context.field().set_power(false);
                let wakes_for = (p2 != 0xDA).then_some(p2 & 0x0F);
                self.state = State::Asleep { wakes_for, roused: None };
                return;
            }
            ins::ASK_RANDOM => Ok(bytes(&self.security.ask_random())),
            ins::LOAD_KEY_FILE => self.security.load(&received).map(|()| Bytes::new()),
            ins::SELECT_KEY => self.security.select(p2, data).map(|()| Bytes::new()),
            _ => Ok(bytes(CONFIG)),
        };
        self.finish(outcome, context);
    }

    /// Sends the reply, and listens for the next command.
    fn finish(&mut self, outcome: Outcome, context: &mut Context) {
        let (data, status) = match outcome {
            Ok(data) => (data, StatusWord::OK),
            Err(status) => (Bytes::new(), status),
        };
        let echo = self.received.get(1).copied().filter(|_| !data.is_empty());
        context.reply(echo.into_iter().chain(data).chain(status.bytes()));
        self.received.clear();
        self.state = State::Listening;
    }

    fn power_on(&mut self, context: &mut Context) {
        self.memory.power_on();
        self.security.power_on();
        self.received.clear();
        self.buffer.clear();
        self.state = State::at_power_on(&self.memory);
        context.field().set_power(self.memory.boots_awake());
    }
}

fn bytes(data: &[u8]) -> Bytes {
    data.iter().copied().collect()
}

impl Reader for Coupler {
    fn line(&self) -> LineSettings {
        LineSettings { speed: self.memory.speed(), format: self.format }
    }

    fn receive(&mut self, bytes: &[u8], context: &mut Context) {
        let last_byte = self.last_byte.replace(context.now);
        let stale = last_byte.is_some_and(|at| context.now >= at + HALF_COMMAND_LIFE);
        if stale && matches!(self.state, State::Listening) {
            self.received.clear();
        }
        bytes.iter().for_each(|&byte| self.hear(byte, context));
    }

    fn next_wake(&self) -> Option<Instant> {
        match self.state {
            State::Busy { until, next_wait } => Some(until.min(next_wait)),
            State::Scanning { next_wait } => next_wait,
            State::Listening | State::Asleep { .. } => None,
        }
    }

    fn wake(&mut self, context: &mut Context) {
        match &mut self.state {
            State::Busy { until, .. } if *until <= context.now => self.run(context),
            State::Busy { next_wait, .. } | State::Scanning { next_wait: Some(next_wait) } => {
                *next_wait = context.now + WAIT_PERIOD;
                context.send([t0::WAIT]);
            }
            _ => {}
        }
    }

    fn reboot(&mut self, context: &mut Context) {
        self.power_on(context);
        if self.memory.boots_awake() {
            context.line = self.line();
            context.send(StatusWord::RESET.bytes());
        }
    }

    fn cards_changed(&mut self, context: &mut Context) {
        match self.state {
            State::Scanning { .. } => self.run(context),
            State::Asleep { wakes_for: Some(protocols), .. } => {
                context.field().set_power(true);
                if protocols == 0 || self.select_card(0, protocols, context.field()).is_ok() {
                    self.received.clear();
                    self.state = State::Listening;
                } else {
                    context.field().set_power(false);
                }
            }
            _ => {}
        }
    }
}

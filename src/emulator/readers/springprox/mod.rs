//! The SpringProx coupler. This file has what concerns the line and the clock; `commands` has the
//! rest.

mod commands;
mod keys;
mod link;
mod model;
mod polling;

use std::time::{Duration, Instant};

use commands::{Firmware, Outcome};
use link::Link;
use model::{Model, feature, since};

use super::{Context, Reader};
use crate::Status;
use crate::card::Data;
use crate::emulator::line::LineSettings;
use crate::emulator::options::{Parsed, ReaderOptions};
use crate::framing::Frame;

const START_SPEED: u32 = 38_400;
const HIGH_SPEED: u32 = 115_200;
/// How long a coupler is deaf after a change of speed.
const SETTLING: Duration = Duration::from_millis(20);
const EXTENSION_PERIOD: Duration = Duration::from_millis(700);

pub(super) fn new(address: Option<u8>, options: &mut ReaderOptions) -> Parsed<Box<dyn Reader>> {
    let model = Model::from_options(options)?;
    let known = |text: &str| text.parse().ok().filter(|s| [START_SPEED, HIGH_SPEED].contains(s));
    let speed = options.take("speed", "38400 or 115200", known)?.unwrap_or(START_SPEED);
    if speed == HIGH_SPEED && !model.has(feature::HIGH_SPEED) {
        return Err(format!("this {} cannot run at {HIGH_SPEED} bit/s", model.product));
    }
    if address.is_some() && !model.has(feature::BUS) {
        return Err(format!("this {} has no Bus framing, so it has no address", model.product));
    }
    let line = Line::new(model, address, speed);
    Ok(Box::new(SpringProx { model, address, firmware: Firmware::new(model, address), line }))
}

struct SpringProx {
    model: Model,
    address: Option<u8>,
    firmware: Firmware,
    line: Line,
}

/// The state of the conversation, which a restart loses.
struct Line {
    link: Link,
    speed: u32,
    /// The speed to take once the reply has gone.
    next_speed: Option<u32>,
    deaf_until: Option<Instant>,
    last_reply: Option<Frame>,
    slow: Option<SlowCommand>,
}

/// A command that runs once its time is up. Until then the coupler does not listen.
struct SlowCommand {
    command: Frame,
    done: Instant,
    next_extension: Instant,
}

impl Line {
    fn new(model: Model, address: Option<u8>, speed: u32) -> Self {
        let link = Link::new(model, address);
        Self { link, speed, next_speed: None, deaf_until: None, last_reply: None, slow: None }
    }
}

impl Reader for SpringProx {
    fn line(&self) -> LineSettings {
        LineSettings::plain(self.line.speed)
    }

    fn receive(&mut self, bytes: &[u8], context: &mut Context) {
        for &byte in bytes {
            if !self.listens(context.now) {
                continue;
            }
            if self.line.link.is_idle()
                && let Some(seq) = self.firmware.break_polling(byte)
            {
                self.answer(seq, Err(Status::QUIT), context);
            } else if let Some(command) = self.line.link.take(byte, context) {
                self.accept(command, context);
            }
            self.settle_speed(context);
        }
    }

    fn next_wake(&self) -> Option<Instant> {
        match &self.line.slow {
            Some(slow) => Some(slow.done.min(slow.next_extension)),
            None => self.line.link.deadline().into_iter().chain(self.firmware.next_wake()).min(),
        }
    }

    fn wake(&mut self, context: &mut Context) {
        let now = context.now;
        if let Some(slow) = self.line.slow.take_if(|slow| slow.done <= now) {
            self.run(&slow.command, context);
        } else if let Some(slow) = &mut self.line.slow {
            slow.next_extension += EXTENSION_PERIOD;
            if self.model.version >= since::TIME_EXTENSION {
                self.line.link.ask_for_time(slow.command.seq, context);
            }
        } else if self.line.link.deadline().is_some_and(|deadline| deadline <= now) {
            self.line.link.expire(context);
        } else if let Some((seq, outcome)) = self.firmware.wake(context) {
            self.answer(seq, outcome, context);
        }
        self.settle_speed(context);
    }

    fn reboot(&mut self, context: &mut Context) {
        self.firmware.restart();
        self.line = Line::new(self.model, self.address, START_SPEED);
        context.line = self.line();
        context.send(self.model.product.bytes());
    }

    fn cards_changed(&mut self, context: &mut Context) {
        self.firmware.cards_changed(context.now);
    }

    fn host_connected(&mut self, _: &mut Context) {
        self.line.link.abandon();
    }
}

impl SpringProx {
    fn listens(&self, now: Instant) -> bool {
        // In OSI, even a sleeping coupler must hear the handshake of its own reply.
        let asleep = self.firmware.is_saving_power() && self.line.link.is_idle();
        !asleep && self.line.slow.is_none() && self.line.deaf_until.is_none_or(|end| end <= now)
    }

    fn accept(&mut self, command: Frame, context: &mut Context) {
        let Some(delay) = context.begin_command() else {
            return;
        };
        self.line.link.acknowledge(context);
        let time = delay + commands::duration(&command);
        if time.is_zero() {
            return self.run(&command, context);
        }
        let (done, next_extension) = (context.now + time, context.now + EXTENSION_PERIOD);
        self.line.slow = Some(SlowCommand { command, done, next_extension });
    }

    fn run(&mut self, command: &Frame, context: &mut Context) {
        let outcome = match (command.code, &command.data[..], &self.line.last_reply) {
            (0x80, [], Some(last)) if self.model.has(feature::REPEAT) => {
                return self.line.link.reply(last, context);
            }
            // With nothing to repeat. The refusal is not itself a reply to be repeated.
            (0x80, [], None) => {
                let refusal = self.frame(command.seq, Err(Status::UNKNOWN_FUNCTION));
                return self.line.link.reply(&refusal, context);
            }
            (0x80, [_, ..], _) if self.model.has(feature::REPEAT) => Err(Status::WRONG_LENGTH),
            _ if self.firmware.is_too_busy_for(command) => Err(Status::POLLING),
            (0x9F, [0xDE, 0xAD, 0xDE, 0xAD], _) => {
                context.restart();
                return self.reboot(context);
            }
            (0x58, [0x0B, rate @ ..], _) => self.change_speed(rate),
            _ => self.firmware.execute(command, context),
        };
        self.answer(command.seq, outcome, context);
    }

    fn answer(&mut self, seq: u8, outcome: Outcome, context: &mut Context) {
        let reply = self.frame(seq, outcome);
        self.line.link.reply(&reply, context);
        self.line.last_reply = Some(reply);
    }

    fn frame(&self, seq: u8, outcome: Outcome) -> Frame {
        let (code, data) = match outcome {
            Ok(data) => (0, data),
            Err(Status::NO_CARD) if self.model.is_csb3() => (0xFF, Data::new()),
            Err(status) => (status.to_wire(), Data::new()),
        };
        Frame { seq, code, data }
    }

    fn change_speed(&mut self, rate: &[u8]) -> Outcome {
        self.line.next_speed = Some(match rate {
            _ if !self.model.has(feature::HIGH_SPEED) => return Err(Status::UNKNOWN_FUNCTION),
            [115] => HIGH_SPEED,
            [38] => START_SPEED,
            [_] => return Err(Status::WRONG_PARAMETER),
            _ => return Err(Status::WRONG_LENGTH),
        });
        Ok(Data::new())
    }

    fn settle_speed(&mut self, context: &mut Context) {
        if let Some(speed) = self.line.next_speed.take_if(|_| !self.line.link.owes_reply()) {
            self.line.speed = speed;
            self.line.deaf_until = Some(context.sent_by() + SETTLING);
            self.line.link.abandon();
        }
    }
}

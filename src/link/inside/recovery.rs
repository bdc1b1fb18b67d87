//! Finding the coupler, at whatever speed and in whatever state, and getting in step with it.

use std::fmt;
use std::time::{Duration, Instant};

use arrayvec::ArrayVec;

use super::line::{Patience, QUIET};
use super::state::FASTEST;
use super::{Link, RAM, SPEED_ADDRESS, Standing, UNTIL_ENABLED};
use crate::framing::t0::{Command, StatusWord, ins};
use crate::port::{Channel, CharacterFormat, Port};
use crate::settings::Settings;
use crate::trace::{self, Topic};
use crate::{Error, LinkFault, PortError, Result};

/// A byte that begins no command.
pub(super) const FILLER: u8 = 0x00;

const PROBE: Command = Command::fetch(ins::READ_STATUS, RAM, SPEED_ADDRESS, 1);
/// Follows a probe. Its reply is unlike a probe's, so it shows that no earlier one is still due.
const FENCE: Command = Command::fetch(ins::ASK_RANDOM, 0, 0, 8);
const ENABLE: Command = Command::bare(ins::ENABLE, 0xDA, 0xBC, 0);

/// How long a probe waits while there are other line settings to try.
const BRIEF: Duration = Duration::from_millis(100);
/// The probes at one line setting: enough to wake the coupler and then realign twice.
const PROBES: usize = 4;
/// What the probes at a wrong line setting take. A search has this much for each setting, and two
/// reply timeouts, however much garbage comes.
const TIME_PER_SETTING: Duration = Duration::from_millis(1200);

/// The factory's speed, then the one that a killed process leaves behind, then the rest.
const SPEEDS: [u32; 7] = [9600, 115_200, 38400, 57600, 19200, 424_000, 212_000];
const FORMATS: [CharacterFormat; 2] =
    [CharacterFormat::EvenParity2Stop, CharacterFormat::NoParity1Stop];

/// The line settings that the coupler may be at, and the one where it was last.
pub(super) struct Search {
    speeds: ArrayVec<u32, { SPEEDS.len() }>,
    formats: ArrayVec<CharacterFormat, 2>,
    fixed_line: bool,
    parity_refused: bool,
    pub speed: u32,
    format: CharacterFormat,
}

impl Search {
    pub fn new(port: &mut dyn Port, settings: &Settings) -> Result<Self> {
        let fixed_line = matches!(port.channel(), Channel::Socket | Channel::Tcp);
        let speeds = allowed(SPEEDS, settings.inside_speed, fixed_line);
        let mut formats = allowed(FORMATS, settings.inside_format, fixed_line);
        let Some(&speed) = speeds.first() else { return Err(super::state::unknown_speed()) };
        let parity_refused = match port.set_format(formats[0]) {
            Err(PortError::Unsupported { .. }) if formats.len() > 1 => true,
            result => result.map(|()| false)?,
        };
        if parity_refused {
            formats.remove(0);
        }
        Ok(Self { speed, format: formats[0], speeds, formats, fixed_line, parity_refused })
    }

    /// Adds one of the coupler's speeds.
    pub fn allow(&mut self, speed: u32) {
        if !self.speeds.contains(&speed) {
            self.speeds.push(speed);
        }
    }

    /// Leaves out the speeds that few couplers have, unless this one is at one of them.
    pub fn narrow(&mut self) {
        let found = self.speed;
        self.speeds.retain(|speed| *speed <= FASTEST || *speed == found);
    }

    /// Every setting, with the `likeliest` speeds first.
    fn candidates(&self, likeliest: [u32; 2]) -> ArrayVec<(u32, CharacterFormat), 16> {
        let all =
            self.speeds.iter().flat_map(|&speed| self.formats.iter().map(move |&f| (speed, f)));
        let mut candidates = ArrayVec::new();
        for candidate in likeliest.map(|speed| (speed, self.format)).into_iter().chain(all) {
            if !candidates.contains(&candidate) {
                candidates.push(candidate);
            }
        }
        candidates
    }
}

fn allowed<T: PartialEq, const N: usize>(
    all: [T; N],
    only: Option<T>,
    one: bool,
) -> ArrayVec<T, N> {
    let allowed = all.into_iter().filter(|value| only.as_ref().is_none_or(|only| only == value));
    allowed.take(if one { 1 } else { N }).collect()
}

impl fmt::Display for Search {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let formats = match self.formats[..] {
            [only] if self.parity_refused => format!("{only}, since the port refuses parity"),
            [only] => only.to_string(),
            _ => FORMATS.map(|format| format.to_string()).join(" or "),
        };
        match self.speeds[..] {
            _ if self.fixed_line => f.write_str("at the device server's line settings"),
            [speed] => write!(f, "at {speed} bit/s, {formats}"),
            _ => write!(f, "at any speed from 9600 to 424000 bit/s, {formats}"),
        }
    }
}

/// What came of a probe.
enum Heard {
    Coupler,
    Garbage,
    Nothing,
}

impl Link {
    /// Makes sure that the next bytes will answer the next command.
    pub(super) fn make_ready(&mut self) -> Result<()> {
        if self.line.is_cancelled() {
            return Err(Error::Cancelled);
        }
        // A coupler speaks unasked only as it starts, unless it was told to wake by itself.
        if matches!(self.standing, Standing::InStep | Standing::Asleep(None | Some(UNTIL_ENABLED)))
            && !matches!(self.line.hears_within(Duration::ZERO), Ok(false))
        {
            (self.standing, self.suspects_restart) = (Standing::Lost, true);
        }
        if self.standing == Standing::InStep {
            return Ok(());
        }
        let before = std::mem::replace(&mut self.standing, Standing::Lost);
        match self.recover(before) {
            // This may be the first news of an adapter that was unplugged, and is back by now.
            Err(Error::Port(_)) => self.recover(before)?,
            result => result?,
        }
        if before == Standing::Lost {
            self.counters.reconnections += 1;
        }
        Ok(())
    }

    fn recover(&mut self, from: Standing) -> Result<()> {
        self.line.port.reopen()?;
        match from {
            Standing::Asleep(_) => self.send_enable()?,
            Standing::Lost => self.line.settle()?,
            Standing::InStep | Standing::Unsettled => {}
        }
        self.find_coupler()?;
        self.apply_changes()
    }

    /// Leaves the port at the coupler's line settings, and the line in step.
    pub(super) fn find_coupler(&mut self) -> Result<()> {
        // A restart leads to the speed at which the coupler was found.
        let (last, home) = (self.search.speed, self.changes.home_speed);
        let restarted = std::mem::take(&mut self.suspects_restart);
        let candidates =
            self.search.candidates(if restarted { [home, last] } else { [last, home] });
        let brief = BRIEF.min(self.patience.byte);
        let end = self.now() + TIME_PER_SETTING * candidates.len() as u32 + self.patience.byte * 2;
        let hasty = candidates.iter().map(|&candidate| (candidate, brief));
        // A distant or busy line gets its full time once, at the likeliest setting.
        for ((speed, format), timeout) in
            hasty.chain([((last, candidates[0].1), self.patience.byte)])
        {
            if self.now() >= end {
                break;
            }
            match self.line.port.set_speed(speed) {
                Err(PortError::Unsupported { .. }) if candidates.len() > FORMATS.len() => continue,
                result => result?,
            }
            self.line.port.set_format(format)?;
            if self.reach(timeout, end)? {
                (self.search.speed, self.search.format) = (speed, format);
                // A coupler changes its speed, and never its format.
                self.search.formats.retain(|other| *other == format);
                trace::event(Topic::Connection, format_args!("inside: in step at {speed} bit/s"));
                return Ok(());
            }
        }
        Err(LinkFault::Silence.into())
    }

    /// Gets in step at the present line settings, if the coupler is there. Garbage after `end`
    /// means that it is not.
    pub(super) fn reach(&mut self, timeout: Duration, end: Instant) -> Result<bool> {
        let mut woken = false;
        for _ in 0..PROBES {
            match self.probe(timeout)? {
                Heard::Coupler => return Ok(true),
                Heard::Garbage if self.now() >= end => break,
                Heard::Garbage => self.realign()?,
                Heard::Nothing if woken => break,
                Heard::Nothing => {
                    self.send_enable()?;
                    woken = true;
                }
            }
        }
        Ok(false)
    }

    fn probe(&mut self, timeout: Duration) -> Result<Heard> {
        if self.line.hears_within(Duration::ZERO)? {
            self.line.settle()?;
        }
        let patience = Patience { byte: timeout, total: timeout * 2 };
        for command in [PROBE, FENCE] {
            match self.line.converse(command, 0..0, patience) {
                Ok(reply) if reply.data.len() == usize::from(command.answer) => {}
                // A coupler without a security module. ENABLE gets the same answer, though.
                Ok(reply)
                    if command.ins() == FENCE.ins()
                        && reply.status == StatusWord::UNKNOWN_INSTRUCTION
                        && !self.line.hears_within(QUIET)? => {}
                Err(Error::Link(LinkFault::Silence)) => return Ok(Heard::Nothing),
                Ok(_) | Err(Error::Link(_)) => return Ok(Heard::Garbage),
                Err(error) => return Err(error),
            }
        }
        Ok(Heard::Coupler)
    }

    /// Completes the header that the coupler may hold a part of. It then refuses that header, and
    /// takes the next byte for the start of one.
    fn realign(&mut self) -> Result<()> {
        self.line.settle()?;
        for _ in PROBE.header {
            self.line.send(&[FILLER], &[], 0..0)?;
            if self.line.hears_within(QUIET)? {
                break;
            }
        }
        self.line.settle()
    }

    /// A sleeping coupler listens only now and then, so ENABLE goes twice, in one write.
    fn send_enable(&mut self) -> Result<()> {
        self.line.send([ENABLE.header; 2].as_flattened(), &[], 0..0)?;
        self.line.port.drain()?;
        self.line.settle()
    }
}

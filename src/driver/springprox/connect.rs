//! Finding the coupler on its line, and moving it to the best speed and framing.

use std::time::Duration;

use super::commands::{code, control};
use super::exchange::accepted;
use super::identity::parse_features;
use super::{Identity, SpringProx};
use crate::framing::{Framing, bus};
use crate::link::springprox::{Effort, LineHandle, Peer};
use crate::port::{Channel, ModemLine};
use crate::settings::Settings;
use crate::trace::{self, Topic};
use crate::{Error, Family, Result, Status};

pub(super) const SLOW: u32 = 38400;
pub(super) const FAST: u32 = 115_200;
/// How the coupler's command spells 115200.
const FAST_CODE: u8 = 115;

/// Enough for a healthy coupler behind a USB adapter. A wrong first guess costs this much.
const GLANCE: Duration = Duration::from_millis(40);
/// For a second look, once half a frame that an earlier program left has timed out.
const SECOND_LOOK: Duration = Duration::from_millis(400);
const LAST_LOOK: Duration = Duration::from_millis(60);
const OSI_LOOK: Duration = Duration::from_millis(200);
const SPEED_CHANGE: Duration = Duration::from_millis(25);
const RESET_PULSE: Duration = Duration::from_millis(10);
const STARTUP: Duration = Duration::from_secs(2);
const STARTUP_TEXT: usize = 20;
const STARTUP_MARKS: [&[u8]; 6] = [b"SPX", b"CSB", b"531", b"632", b"663", b"601"];

/// One way to address the coupler, and how long to wait for it.
#[derive(Clone, Copy)]
pub(super) struct Attempt {
    pub framing: Framing,
    pub speed: u32,
    pub patience: Duration,
}

pub(super) fn has_speed(channel: Channel) -> bool {
    matches!(channel, Channel::Serial | Channel::Usb)
}

/// The serial framing that these settings choose.
pub(crate) fn first_framing(settings: &Settings) -> Framing {
    let mut order = [Framing::Fast, Framing::Bus, Framing::Osi, Framing::Ascii].into_iter();
    order.find(|framing| settings.framings.contains(framing)).unwrap_or(Framing::Fast)
}

impl SpringProx {
    /// Connects to the coupler on `line`. A failure leaves the driver closed.
    pub(crate) fn open(&mut self, line: LineHandle, settings: &Settings) -> Result<()> {
        self.take_line(line, settings);
        self.power_up()
            .and_then(|started| self.establish(None, started))
            .map_err(|error| self.give_up(error))
    }

    /// Takes over a port that the program opened at `speed`, and probes once.
    pub(crate) fn attach(
        &mut self,
        line: LineHandle,
        speed: u32,
        settings: &Settings,
    ) -> Result<()> {
        if ![SLOW, FAST].contains(&speed) {
            let why = format!("the port is at {speed} bit/s; set it to 38400 or 115200");
            return Err(Error::declined(Status::PORT_ACCESS, why));
        }
        *self = Self::default();
        self.take_line(line, settings);
        let attempt = Attempt { framing: Framing::Fast, speed, patience: settings.reply_timeout };
        self.probe(attempt).map_err(|error| self.give_up(error))
    }

    /// Closes the port. Nothing is sent, so the field stays as it is.
    pub(crate) fn close(&mut self) {
        self.link.detach();
        self.mode.abandon();
        self.keys.clear();
        self.waiting.end_stream();
        self.old = Default::default();
        self.deactivated = false;
    }

    /// Whether an open of the same device can leave the connection as it is.
    pub(crate) fn stays_open(&mut self) -> bool {
        self.mode.forget();
        if !self.link.is_open() || self.deactivated {
            return false;
        }
        self.look_for_restart();
        !self.link.lost || self.get_ready().is_ok()
    }

    /// Chooses the coupler on a bus; 0 addresses whichever is there.
    pub fn select_address(&mut self, address: u8) {
        self.address = Some(address);
        let before = self.link.peer.address;
        self.apply_address();
        if self.link.peer.address != before {
            self.mode.abandon();
            self.old.manual_blocks = false;
        }
    }

    fn apply_address(&mut self) {
        let address = self.address.or(self.settings.address).filter(|&address| address != 0);
        self.link.peer.address = address.unwrap_or(bus::BROADCAST);
    }

    fn take_line(&mut self, line: LineHandle, settings: &Settings) {
        self.close();
        self.settings = settings.clone();
        self.apply_address();
        self.link.attach(line, settings);
    }

    /// Closes after a failed open, and says why it failed.
    fn give_up(&mut self, error: Error) -> Error {
        let port = self.link.with_port(|port| (port.name().to_owned(), port.channel()));
        let asleep = self.waiting.is_deaf(self.link.now());
        self.close();
        let Ok((device, channel)) = port else { return error };
        let speeds: Vec<_> = self.settings.speeds.iter().map(u32::to_string).collect();
        match error {
            _ if asleep => Error::declined(Status::NO_RESPONSE, Error::NotListening.to_string()),
            _ if channel == Channel::Tcp => error,
            Error::Port(cause) => Error::declined(Status::NO_RESPONSE, cause.to_string()),
            _ => {
                let framing = first_framing(&self.settings);
                let speeds = format!("at {} bit/s ", speeds.join(" or "));
                let speeds = if has_speed(channel) { speeds.as_str() } else { "" };
                let tried = format!("{speeds}in the {framing} framing");
                Error::NoReader { reader: Family::SpringProx, device, tried }
            }
        }
    }

    /// Powers or resets a coupler that is wired for it. Returns whether it has just started.
    pub(super) fn power_up(&mut self) -> Result<bool> {
        let wiring = self.settings.wiring;
        if !(wiring.power_follows_port || wiring.power_on_dtr || wiring.reset_on_rts) {
            return Ok(false);
        }
        if wiring.power_on_dtr {
            self.link.with_port(|port| port.set_line(ModemLine::Dtr, false))?;
        }
        self.link.peer.speed = SLOW;
        if wiring.reset_on_rts {
            self.pulse_reset()?;
        }
        let text = self.link.read_banner(STARTUP_TEXT, STARTUP)?;
        Ok(text.windows(3).any(|word| STARTUP_MARKS.contains(&word)))
    }

    fn pulse_reset(&mut self) -> Result<()> {
        self.link.with_port(|port| {
            port.set_line(ModemLine::Rts, false);
            port.pause(RESET_PULSE);
            port.set_line(ModemLine::Rts, true);
        })
    }

    /// Finds the coupler, first as it was `last` spoken to, and moves it up. One that has just
    /// `started` is at the low speed.
    pub(super) fn establish(&mut self, last: Option<(Framing, u32)>, started: bool) -> Result<()> {
        let channel = self.link.with_port(|port| port.channel())?;
        if self.link.has_others() {
            self.find_among_others(channel)?;
        } else {
            self.find_alone(channel, last, started)?;
        }
        self.move_up(channel)
    }

    fn find_alone(
        &mut self,
        channel: Channel,
        last: Option<(Framing, u32)>,
        started: bool,
    ) -> Result<()> {
        let again =
            last.map(|(framing, speed)| Attempt { framing, speed, patience: glance(framing) });
        let mut plan = self.plan(channel, started);
        if let Some(again) =
            again.filter(|a| (a.framing, a.speed) != (plan[0].framing, plan[0].speed))
        {
            plan.insert(0, again);
        }
        // Installations may rely on the vendor's DLL resetting the coupler at this point.
        let mut resets =
            cfg!(windows) && channel == Channel::Serial && !started && !self.settings.wiring.rs485;
        let (before, mut first_error) = (self.link.peer, None);
        for attempt in plan {
            if attempt.speed == SLOW && std::mem::take(&mut resets) {
                self.pulse_reset()?;
            }
            match self.probe(attempt) {
                found @ (Ok(()) | Err(Error::Port(_) | Error::Cancelled)) => return found,
                Err(error) => _ = first_error.get_or_insert(error),
            }
            let Attempt { framing, speed, .. } = attempt;
            trace::event(Topic::Connection, format_args!("tried {framing} at {speed}"));
        }
        // The last attempts are the least likely ones.
        self.link.peer = before;
        Err(first_error.unwrap_or(Error::NotOpen))
    }

    /// Whether a coupler that was moved up answers at its first speed. If so, the link stays there.
    pub(super) fn is_back_at_first_speed(&mut self) -> bool {
        let Peer { framing, speed, .. } = self.link.peer;
        if speed == SLOW
            || !self.channel.is_some_and(has_speed)
            || !self.settings.speeds.contains(&SLOW)
        {
            return false;
        }
        self.link.peer.speed = SLOW;
        let answers = self.transact(Effort::Brief(glance(framing)), code::FEATURES, &[]).is_ok();
        self.link.peer.speed = if answers { SLOW } else { speed };
        answers
    }

    /// Whether a probe at a wrong speed takes long in this framing.
    pub(super) fn probes_slowly(&self) -> bool {
        glance(self.link.peer.framing) > GLANCE
    }

    fn plan(&self, channel: Channel, started: bool) -> Vec<Attempt> {
        let Settings { framings, speeds, reply_timeout, .. } = &self.settings;
        let framing =
            if channel == Channel::Tcp { Framing::Tcp } else { first_framing(&self.settings) };
        let at = |speed, patience| Attempt { framing, speed, patience };
        // The margin in the reply timeout is for cards, and a probe involves none.
        let patient = *reply_timeout * 7 / 8;
        let slow_allowed = speeds.contains(&SLOW);
        let mut plan = if has_speed(channel) && slow_allowed && speeds.contains(&FAST) {
            let short = glance(framing);
            let rest = [
                at(SLOW, patient),
                at(FAST, SECOND_LOOK.max(short)),
                at(SLOW, LAST_LOOK.max(short)),
            ];
            (!started).then_some(at(FAST, short)).into_iter().chain(rest).collect()
        } else {
            let speed = if slow_allowed { SLOW } else { FAST };
            vec![at(speed, patient), at(speed, SECOND_LOOK)]
        };
        if matches!(framing, Framing::Fast | Framing::Bus)
            && slow_allowed
            && framings.contains(&Framing::Osi)
        {
            plan.push(Attempt { framing: Framing::Osi, speed: SLOW, patience: OSI_LOOK });
        }
        plan
    }

    /// Asks for the identity and the capabilities, and stores them if both come.
    pub(super) fn probe(&mut self, Attempt { framing, speed, patience }: Attempt) -> Result<()> {
        (self.link.peer.framing, self.link.peer.speed) = (framing, speed);
        // Once something has answered, it deserves the whole time.
        let effort = Effort::Brief(self.settings.reply_timeout);
        let mut reply = self.transact(Effort::Brief(patience), code::IDENTITY, &[])?;
        if Status::from_wire(reply.code) == Status::POLLING {
            self.transact(effort, code::FIND_INFO, &[])?;
            reply = self.transact(effort, code::IDENTITY, &[])?;
        }
        let identity = Identity::parse(reply)?;
        (self.link.lost, self.link.suspects_restart) = (false, false);
        let features = parse_features(self.transact(effort, code::FEATURES, &[])?)?;
        self.store(identity, features);
        self.channel = Some(self.link.with_port(|port| port.channel())?);
        self.loaded_keys().note_coupler(identity);
        self.waiting = Default::default();
        let text = identity.text(self.settings.compat);
        trace::event(
            Topic::Connection,
            format_args!("{text}, capabilities {features:08X}, {framing} at {speed}"),
        );
        Ok(())
    }

    fn move_up(&mut self, channel: Channel) -> Result<()> {
        let peer = &mut self.link.peer;
        let fast_allowed = self.settings.framings.contains(&Framing::Fast);
        if peer.framing == Framing::Osi && self.traits.speaks_fast && fast_allowed {
            peer.framing = Framing::Fast;
        }
        let allowed = has_speed(channel) && self.settings.speeds.contains(&FAST);
        if peer.speed == FAST || !(allowed && self.traits.high_speed) {
            return Ok(());
        }
        let (framing, patience) = (peer.framing, self.settings.reply_timeout);
        let asked =
            self.transact(Effort::Brief(patience), code::CONTROL, &[&[control::SPEED, FAST_CODE]]);
        if asked.and_then(accepted).is_err_and(|error| error.refusal().is_some()) {
            return Ok(());
        }
        for _ in 0..3 {
            self.link.with_port(|port| port.pause(SPEED_CHANGE))?;
            if self.probe(Attempt { framing, speed: FAST, patience }).is_ok() {
                return Ok(());
            }
        }
        self.probe(Attempt { framing, speed: SLOW, patience })
    }
}

/// OSI and ASCII take several turns to answer, and are confused by a second try on top of the first.
fn glance(framing: Framing) -> Duration {
    if matches!(framing, Framing::Fast | Framing::Bus) { GLANCE } else { SECOND_LOOK }
}

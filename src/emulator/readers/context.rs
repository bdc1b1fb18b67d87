//! Everything that a reader can see and touch: the time, the line, the cards and its front panel.

use std::time::{Duration, Instant};

use crate::emulator::cards::Field;
use crate::emulator::desk::Desk;
use crate::emulator::event::{EventKind, Leds, Subscribers};
use crate::emulator::fault::{Fault, Faults, Target};
use crate::emulator::line::{LineSettings, Wire};
use crate::port::Channel;

/// What belongs to one reader and outlives its firmware's state.
pub(in crate::emulator) struct Surroundings {
    pub address: Option<u8>,
    pub desk: Desk,
    pub leds: Leds,
    pub faults: Faults,
}

/// One call's access to a reader's world.
pub(in crate::emulator) struct Context<'a> {
    /// The present time.
    pub now: Instant,
    /// How the host is connected. Over TCP, speeds do not matter.
    pub channel: Channel,
    /// The settings at which bytes are sent: those of the reader when the call began.
    pub line: LineSettings,
    /// Whether this reader comes first on the line, as a reader that is alone does.
    pub is_first: bool,
    pub(in crate::emulator) own: &'a mut Surroundings,
    pub(in crate::emulator) wire: &'a mut Wire,
    pub(in crate::emulator) subscribers: &'a mut Subscribers,
}

impl Context<'_> {
    /// The cards in front of the antenna.
    pub fn field(&mut self) -> &mut Field {
        &mut self.own.desk.field
    }

    /// Announces a whole command, before it runs, so that faults can strike it. Gives the extra
    /// time that it must take, usually zero; or `None` if it must be treated as never received.
    pub fn begin_command(&mut self) -> Option<Duration> {
        match self.strike(Target::Command) {
            Some(Fault::IgnoreCommand) => return None,
            Some(Fault::SlowCommand(time)) => return Some(time),
            Some(Fault::Tear(step)) => {
                let in_range = self.field().cards_mut().iter_mut().filter(|card| card.is_present());
                in_range.for_each(|card| card.leave_at(Some(step)));
            }
            _ => {}
        }
        Some(Duration::ZERO)
    }

    /// Sends bytes that faults leave alone: echoes, handshakes and requests for time.
    pub fn send(&mut self, bytes: impl IntoIterator<Item = u8>) {
        self.wire.send(self.now, self.line, bytes.into_iter());
    }

    /// Sends one whole reply, which a fault may lose, damage, cut, split or delay.
    pub fn reply(&mut self, bytes: impl IntoIterator<Item = u8>) {
        let Some(fault) = self.strike(Target::Reply) else {
            return self.send(bytes);
        };
        let mut bytes: Vec<u8> = bytes.into_iter().collect();
        let random = &mut self.own.faults.random;
        let mut start = self.now;
        match (fault, bytes.len() as u32) {
            (Fault::LateReply(time), _) => start += time,
            (Fault::SplitReply(time), length) => {
                self.send(bytes.drain(..length as usize / 2));
                start = self.sent_by() + time;
            }
            (Fault::DamageReply, length @ 1..) => {
                bytes[random.u32(..length) as usize] ^= 1 << random.u8(..8);
            }
            (Fault::CutReply, length @ 2..) => bytes.truncate(random.u32(1..length) as usize),
            _ => return,
        }
        self.wire.send(start, self.line, bytes.into_iter());
    }

    /// When the last byte sent so far will have reached the host.
    pub fn sent_by(&self) -> Instant {
        self.wire.free_at().max(self.now)
    }

    /// What the LEDs show.
    pub fn leds(&self) -> Leds {
        self.own.leds
    }

    /// Sets the LEDs.
    pub fn set_leds(&mut self, leds: Leds) {
        if std::mem::replace(&mut self.own.leds, leds) != leds {
            self.tell(&EventKind::Leds(leds));
        }
    }

    /// Sounds the buzzer.
    pub fn beep(&mut self, duration: Duration) {
        self.tell(&EventKind::Buzzer(duration));
    }

    /// What a restart does around the firmware: cards lose their state, and the LEDs go back to
    /// the reader's own use. A reader calls it when a command restarts it.
    pub fn restart(&mut self) {
        self.tell(&EventKind::Rebooted);
        self.field().cycle_power();
        self.set_leds(Leds::default());
    }

    pub(in crate::emulator) fn tell(&mut self, event: &EventKind) {
        self.subscribers.tell(self.own.address, event);
    }

    fn strike(&mut self, target: Target) -> Option<Fault> {
        let fault = self.own.faults.strike(target)?;
        self.tell(&EventKind::Fault(fault));
        Some(fault)
    }
}

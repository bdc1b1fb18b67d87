//! Getting a coupler back after a restart, a replugged adapter or a dropped connection.

use std::time::Duration;

use super::commands::{code, control};
use super::exchange::Parts;
use super::keys::{RAM_KEY_PREFIX, RAM_SLOTS};
use super::{Identity, SpringProx};
use crate::card::mifare::Key;
use crate::framing::{Frame, Framing};
use crate::link::springprox::{Effort, Presence};
use crate::port::Channel;
use crate::trace::{self, Topic};
use crate::{Error, LinkFault, PortError, Result, Status};

/// The RAM keys that went to the coupler at one address through the library.
#[derive(Default)]
pub(super) struct LoadedKeys {
    /// The coupler that was last probed there, if it has a serial number to be told by.
    present: Option<Identity>,
    owner: Option<Identity>,
    slots: [Option<Key>; RAM_SLOTS],
}

impl LoadedKeys {
    pub fn clear(&mut self) {
        self.slots = Default::default();
    }

    pub fn note_coupler(&mut self, identity: Identity) {
        self.present = Some(identity).filter(|identity| identity.chip_serial != [0; 4]);
    }

    pub fn remember(&mut self, slot: u8, key: &Key) {
        if self.owner != self.present {
            self.clear();
            self.owner = self.present;
        }
        self.slots[usize::from(slot)] = self.owner.map(|_| key.clone());
    }

    /// The keys by slot, if the coupler that is there provably had them.
    fn due(&self) -> [Option<Key>; RAM_SLOTS] {
        if self.present == self.owner { self.slots.clone() } else { Default::default() }
    }
}

impl SpringProx {
    /// The keys of the coupler that is being addressed.
    pub(super) fn loaded_keys(&mut self) -> &mut LoadedKeys {
        let on_a_bus = self.link.peer.framing == Framing::Bus;
        self.keys.entry(on_a_bus.then_some(self.link.peer.address)).or_default()
    }

    /// Makes sure that the coupler can be given a command.
    pub(super) fn get_ready(&mut self) -> Result<()> {
        if !self.link.is_open() {
            return Err(Error::NotOpen);
        }
        self.link.lost |= self.link.with_port(|port| port.take_turn())??;
        self.check_listening()?;
        if self.link.peer.framing == Framing::Bus {
            match self.link.presence()? {
                Presence::Assumed => {}
                Presence::Absent => return Err(LinkFault::Silence.into()),
                Presence::Due => self.link.lost = true,
            }
        }
        self.look_for_restart();
        if self.link.lost { self.reconnect(false) } else { Ok(()) }
    }

    pub(super) fn look_for_restart(&mut self) {
        // What comes during a stream is the stream's to judge.
        if !self.link.lost && !self.deactivated && !self.waiting.has_stream() {
            self.link.look_for_restart();
        }
    }

    /// Sends a harmless command. If the link fails, finds the coupler again and sends it once more.
    pub(super) fn transact_and_repair(&mut self, code: u8, parts: Parts) -> Result<&Frame> {
        let first = self.transact(Effort::BeforeReconnecting, code, parts).map(is_agreement);
        match first {
            // A coupler that has lost its keys and its mode refuses what it would have done.
            Ok(false) if self.link.lost => self.repair(code, parts, Ok(())),
            Ok(_) => Ok(self.link.reply()),
            Err(error) if error.may_pass() => self.repair(code, parts, Err(error)),
            Err(error) => Err(error),
        }
    }

    /// If the coupler is not found again, the `first` outcome stands.
    #[cold]
    fn repair(&mut self, code: u8, parts: Parts, first: Result<()>) -> Result<&Frame> {
        let first = first.map(|()| self.link.reply().clone());
        match self.reconnect(false) {
            Ok(()) => self.transact(Effort::Full(Duration::ZERO), code, parts),
            Err(Error::Cancelled) => Err(Error::Cancelled),
            Err(_) => Ok(self.link.restore_reply(first?)),
        }
    }

    /// Finds the coupler again and puts back what a restart loses. It is not known whether there
    /// was one, so nothing here may disturb a coupler that kept running.
    #[cold]
    pub(super) fn reconnect(&mut self, power_up: bool) -> Result<()> {
        trace::event(Topic::Connection, format_args!("reconnecting"));
        let mut attempt = || self.find_again(power_up).and_then(|()| self.restore());
        let result = match attempt() {
            // This may be the first news of an adapter that was unplugged, and is back by now.
            Err(Error::Port(PortError::Io { .. })) => attempt(),
            result => result,
        };
        match result {
            Ok(()) => self.link.counters.reconnections += 1,
            Err(_) => self.link.lost = true,
        }
        result
    }

    fn find_again(&mut self, power_up: bool) -> Result<()> {
        let works = self.link.serves_others();
        self.link.with_port(|port| {
            // A network connection can be dead without knowing it.
            if matches!(port.channel(), Channel::Tcp | Channel::Socket) && !works {
                port.release();
            }
            port.reopen()
        })??;
        let started = if power_up {
            self.power_up()?
        } else {
            let suspected = std::mem::take(&mut self.link.suspects_restart);
            suspected && self.probes_slowly() && self.is_back_at_first_speed()
        };
        let last = (self.link.peer.framing, self.link.peer.speed);
        let before = self.identity;
        self.establish(Some(last), started)?;
        // In ASCII, a late block of card data can pass for an identity.
        if self.identity != before {
            self.old.manual_blocks = false;
            self.establish(Some((self.link.peer.framing, self.link.peer.speed)), false)?;
        }
        Ok(())
    }

    /// A refusal is left for the program's own next call to meet.
    fn restore(&mut self) -> Result<()> {
        let effort = Effort::Full(Duration::ZERO);
        for (slot, key) in (0..).zip(self.loaded_keys().due()) {
            if let Some(key) = key {
                self.transact(
                    effort,
                    code::LOAD_RAM_KEY,
                    &[&[slot], &RAM_KEY_PREFIX, key.bytes()],
                )?;
            }
        }
        if let Some(mode) = self.mode.chosen {
            self.transact(effort, code::CONTROL, &[&[control::MODE, mode]])?;
        }
        Ok(())
    }
}

/// Whether the coupler has done as it was told, or has begun a wait.
fn is_agreement(reply: &Frame) -> bool {
    matches!(Status::from_wire(reply.code), Status::OK | Status::POLLING)
}

//! Getting a coupler back after a restart, a replugged adapter or a dropped connection.

use std::time::Duration;

use super::commands::{code, control};
use super::keys::{RAM_KEY_PREFIX, RAM_SLOTS};
use super::{Identity, SpringProx};
use crate::card::mifare::Key;
use crate::framing::Framing;
use crate::link::springprox::Effort;
use crate::port::Channel;
use crate::trace::{self, Topic};
use crate::{Error, Result};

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
        if self.link.lost { self.reconnect(false) } else { Ok(()) }
    }

    /// Finds the coupler again and puts back what a restart loses. It is not known whether there
    /// was one, so nothing here may disturb a coupler that kept running.
    pub(super) fn reconnect(&mut self, power_up: bool) -> Result<()> {
        trace::event(Topic::Connection, format_args!("reconnecting"));
        let result = self.find_again(power_up).and_then(|()| self.restore());
        match result {
            Ok(()) => self.link.counters.reconnections += 1,
            Err(_) => self.link.lost = true,
        }
        result
    }

    fn find_again(&mut self, power_up: bool) -> Result<()> {
        self.link.with_port(|port| {
            // A network connection can be dead without knowing it.
            if matches!(port.channel(), Channel::Tcp | Channel::Socket) {
                port.release();
            }
            port.reopen()
        })??;
        let last = (self.link.peer.framing, self.link.peer.speed);
        let started = power_up && self.power_up()?;
        let before = self.identity;
        self.establish(Some(last), started)?;
        // In ASCII, a late block of card data can pass for an identity.
        if self.identity != before {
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

//! SpringProx couplers: one file per group of commands, and what older firmware needs in `old`.

mod bus;
mod chip;
mod commands;
mod connect;
mod contact;
mod controls;
mod exchange;
mod factory;
mod find;
mod fingerprint;
mod frames;
mod identity;
mod innovatron;
mod keys;
mod mifare;
mod mode;
mod old;
mod recovery;
mod steps;
mod tcl;
mod traits;
mod type_a;
mod type_b;
mod vicinity;
mod vicinity_blocks;
mod wait;

use std::collections::BTreeMap;

pub use chip::RfAttributes;
pub use commands::{CommandInfo, MAX_COMMAND, describe};
pub(crate) use factory::SpringProxFactory;
pub use fingerprint::FingerprintModule;
pub use identity::Identity;
pub use innovatron::InnovatronCard;
pub use mode::mode as rf_mode;
pub use wait::CardStream;

pub use super::SlotStatus;
use super::{
    Connection, ContactSlots, Controls, Driver, Habits, Icode1, Innovatron, MifareDriver,
    MifareSteps, Pico, Tcl, TypeA, TypeB, Ultralight, Vicinity, VicinityUid, Wait,
};
use crate::card::{Card, Data, Protocols};
use crate::link::springprox::Link;
use crate::port::Channel;
use crate::settings::Settings;
use crate::{Counters, ReaderKind, Result, Ticket};

/// A SpringProx coupler, with the commands that no other reader has.
///
/// [`Coupler::springprox`](crate::Coupler::springprox) lends it. Its identity, bus address and
/// remembered UIDs outlive a close.
#[derive(Default)]
pub struct SpringProx {
    link: Link,
    settings: Settings,
    /// How the coupler is, or was last, reached.
    channel: Option<Channel>,
    /// The bus address that the program chose, which beats the settings'.
    address: Option<u8>,
    deactivated: bool,
    identity: Identity,
    features: u32,
    traits: traits::Traits,
    mode: mode::Mode,
    /// By bus address, where the framing has one.
    keys: BTreeMap<Option<u8>, recovery::LoadedKeys>,
    waiting: wait::Waiting,
    /// The first four bytes of the type A UID last selected.
    uid: [u8; 4],
    vicinity_uid: VicinityUid,
    old: old::State,
}

impl Driver for SpringProx {
    fn kind(&self) -> ReaderKind {
        ReaderKind::SPRINGPROX
    }

    fn connection(&self) -> Option<Connection> {
        let (channel, peer) = (self.channel?, self.link.peer);
        let speed = connect::has_speed(channel).then_some(peer.speed);
        Some(Connection { channel, framing: Some(peer.framing), speed })
    }

    fn counters(&self) -> Counters {
        self.link.counters
    }

    fn is_open(&self) -> bool {
        self.link.is_open()
    }

    fn stays_open(&mut self) -> bool {
        Self::stays_open(self)
    }

    fn close(&mut self) {
        Self::close(self);
    }

    fn firmware(&mut self) -> Result<String> {
        Ok(self.read_identity()?.text(self.settings.compat))
    }

    fn features(&mut self) -> Result<u32> {
        self.read_features()
    }

    fn ping(&mut self) -> Result<()> {
        self.exchange(commands::code::FEATURES, &[]).map(drop)
    }

    fn find(&mut self, wanted: Protocols) -> Result<Card> {
        self.find_once(wanted)
    }

    fn card_info(&mut self) -> Result<Data> {
        self.protocol_bytes()
    }

    fn wait(&mut self, wait: &Wait, ticket: &Ticket) -> Result<Card> {
        self.wait_for_one(wait, ticket)
    }

    fn stop_waiting(&mut self) -> Result<()> {
        self.end_polling()
    }

    fn habits(&self) -> Habits {
        Habits { tells_cards_apart: true, longest_answer: 64, ..Habits::default() }
    }

    fn controls(&mut self) -> Option<&mut dyn Controls> {
        Some(self)
    }

    fn type_a(&mut self) -> Option<&mut dyn TypeA> {
        Some(self)
    }

    fn type_b(&mut self) -> Option<&mut dyn TypeB> {
        Some(self)
    }

    fn tcl(&mut self) -> Option<&mut dyn Tcl> {
        Some(self)
    }

    fn mifare(&mut self) -> Option<&mut dyn MifareDriver> {
        Some(self)
    }

    fn mifare_steps(&mut self) -> Option<&mut dyn MifareSteps> {
        Some(self)
    }

    fn contact_slots(&mut self) -> Option<&mut dyn ContactSlots> {
        Some(self)
    }

    fn ultralight(&mut self) -> Option<&mut dyn Ultralight> {
        Some(self)
    }

    fn vicinity(&mut self) -> Option<&mut dyn Vicinity> {
        Some(self)
    }

    fn icode1(&mut self) -> Option<&mut dyn Icode1> {
        Some(self)
    }

    fn innovatron(&mut self) -> Option<&mut dyn Innovatron> {
        Some(self)
    }

    fn pico(&mut self) -> Option<&mut dyn Pico> {
        Some(self)
    }
}

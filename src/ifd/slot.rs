//! The coupler and its one card, through arrivals, removals and broken links.

use std::time::{Duration, Instant};

use super::apdu::{self, Command, Failure, Outcome};
use super::card::{self, Kind, Presented, answered};
use super::keys::Keys;
use super::transparent::{self, Session};
use super::{escape, name, storage, value};
use crate::card::Protocols;
use crate::settings::Settings;
use crate::trace::{self, Topic};
use crate::{Coupler, Result, Status};

/// The time from a card's last answer to the next look, so a busy client meets none.
const LOOK_PERIOD: Duration = Duration::from_millis(40);
const REOPEN_PERIOD: Duration = Duration::from_millis(500);
/// A frame sent outside a session may be the first of two, which a look must not part.
const AFTER_LONE_FRAME: Duration = Duration::from_secs(1);

const READER_CLASS: u8 = 0xFF;
const LOAD_KEYS: u8 = 0x82;
const AUTHENTICATE: u8 = 0x86;
const OLD_AUTHENTICATE: u8 = 0x88;
const READ_BINARY: u8 = 0xB0;
const OBJECTS: u8 = 0xC2;
const GET_DATA: u8 = 0xCA;
const UPDATE_BINARY: u8 = 0xD6;
const CONTROL: u8 = 0xF0;
const VALUES: u8 = 0x03;

/// Why a client gets no response.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Trouble {
    NoCard,
    /// The card may have executed the command.
    Link,
    NotSupported,
}

pub struct Slot {
    device: String,
    settings: Settings,
    coupler: Coupler,
    keys: Keys,
    card: Option<Presented>,
    session: Session,
    /// Whether a client has sent the card anything since it was activated.
    is_used: bool,
    /// The daemon compares only present with absent, so it must see each loss before the next card.
    has_untold_loss: bool,
    reconnections: u64,
    next_look: Instant,
}

impl Slot {
    pub fn open(device: String, settings: Settings) -> Result<Self> {
        let mut slot = Self {
            device,
            settings,
            coupler: Coupler::new(),
            keys: Keys::default(),
            card: None,
            session: Session::default(),
            is_used: false,
            has_untold_loss: false,
            reconnections: 0,
            next_look: Instant::now(),
        };
        match slot.look() {
            Err(error)
                if error.status() == Status::BAD_DEVICE_NAME
                    && !name::has_host(&slot.device, &slot.settings) =>
            {
                Err(error)
            }
            _ => Ok(slot),
        }
    }

    #[cfg(all(test, feature = "emulator"))]
    pub fn coupler(&self) -> &Coupler {
        &self.coupler
    }

    pub fn has_card(&self) -> bool {
        self.card.is_some()
    }

    pub fn atr(&self) -> Vec<u8> {
        self.card.as_ref().map(|card| card.atr.clone()).unwrap_or_default()
    }

    /// When to call [`Slot::watch`] again.
    pub fn next_look(&self) -> Instant {
        let soon = Instant::now() + LOOK_PERIOD;
        if self.session.is_open { soon } else { self.next_look.min(soon) }
    }

    /// Looks at the field if that is due. Returns whether a card has come or gone.
    pub fn watch(&mut self) -> bool {
        let had_card = self.has_card();
        if !self.has_untold_loss
            && !self.session.is_open
            && Instant::now() >= self.next_look
            && let Err(error) = self.look()
        {
            trace::event(Topic::Connection, format_args!("the reader is away: {error}"));
        }
        std::mem::take(&mut self.has_untold_loss) || self.has_card() != had_card
    }

    pub fn reset(&mut self) -> Result<Vec<u8>, Trouble> {
        self.session = Session::default();
        if self.is_used && self.restart_card().is_err() {
            self.lose_card();
            return Err(Trouble::Link);
        }
        if self.has_card() { Ok(self.atr()) } else { Err(Trouble::NoCard) }
    }

    pub fn transmit(&mut self, apdu: &[u8]) -> Result<Vec<u8>, Trouble> {
        let outcome = self.execute(apdu);
        if self.has_reconnected() || matches!(outcome, Err(Failure::Gone)) {
            self.lose_card();
        }
        match outcome {
            Ok(response) => Ok(response),
            Err(Failure::Status(status)) => Ok(status.to_vec()),
            Err(Failure::Gone) => Err(Trouble::NoCard),
            Err(Failure::Reader(error)) => {
                trace::event(Topic::Call, format_args!("an APDU failed: {error}"));
                // A session must not keep the next look from finding out what is wrong.
                (self.session.is_open, self.next_look) = (false, Instant::now());
                Err(Trouble::Link)
            }
        }
    }

    pub fn escape(&mut self, command: &[u8]) -> Result<Vec<u8>, Trouble> {
        let [escape::CONTROL, control @ ..] = command else { return Err(Trouble::NotSupported) };
        match escape::control(&mut self.coupler, control) {
            Ok(()) => Ok(vec![0x00]),
            Err(Failure::Reader(error)) if error.is_link_failure() => Err(Trouble::Link),
            Err(_) => Err(Trouble::NotSupported),
        }
    }

    fn look(&mut self) -> Result<()> {
        let result = self.check_field();
        if result.is_err() {
            self.lose_card();
            self.coupler.close();
        }
        self.next_look = Instant::now() + if result.is_ok() { LOOK_PERIOD } else { REOPEN_PERIOD };
        result
    }

    fn check_field(&mut self) -> Result<()> {
        if !self.coupler.is_open() {
            self.coupler.open_with(&self.device, self.settings.clone())?;
            // An earlier daemon may have been killed with a card halted or in mid-session.
            self.cut_field()?;
        }
        if std::mem::take(&mut self.session.needs_reset) {
            return self.restart_card();
        }
        let Some(card) = &mut self.card else {
            (self.card, self.is_used) = (self.find(Protocols::ANY)?, false);
            self.has_reconnected();
            return Ok(());
        };
        if !card.is_there(&mut self.coupler)? | self.has_reconnected() {
            self.lose_card();
            // If it is there after all, it answers no search in its present state.
            self.cut_field()?;
        }
        Ok(())
    }

    fn find(&mut self, protocols: Protocols) -> Result<Option<Presented>> {
        let found = Presented::find(&mut self.coupler, protocols)?;
        found.map_or(Ok(None), |card| card.activate(&mut self.coupler))
    }

    /// Returns whether the reader could do it.
    fn cut_field(&mut self) -> Result<bool> {
        let is_off = answered(card::power(&mut self.coupler, false))?.is_some();
        Ok(answered(card::power(&mut self.coupler, true))?.is_some() && is_off)
    }

    fn restart_card(&mut self) -> Result<()> {
        let Some(card) = &mut self.card else { return Ok(()) };
        let protocol = card.found.protocol;
        (card.open_sector, self.is_used) = (None, false);
        if self.cut_field()? {
            match (self.find(protocol)?, &self.card) {
                (Some(again), Some(card)) if card.is_same_as(&again) => self.card = Some(again),
                _ => self.lose_card(),
            }
        }
        Ok(())
    }

    fn lose_card(&mut self) {
        self.has_untold_loss |= self.card.take().is_some();
        self.session = Session::default();
    }

    /// A reader that was found again may have restarted, and the card with it.
    fn has_reconnected(&mut self) -> bool {
        let count = self.coupler.counters().reconnections;
        std::mem::replace(&mut self.reconnections, count) != count
    }

    fn execute(&mut self, apdu: &[u8]) -> Outcome<Vec<u8>> {
        if !self.session.is_open && std::mem::take(&mut self.session.needs_reset) {
            self.restart_card()?;
        }
        let card = self.card.as_ref().ok_or(Failure::Gone)?;
        match *apdu {
            [] => Err(apdu::WRONG_LENGTH.into()),
            [READER_CLASS, OLD_AUTHENTICATE, high, low, key_type, slot] => {
                self.authenticate([high, low], key_type, slot)
            }
            [READER_CLASS, ..] => self.execute_own(&Command::parse(apdu)?),
            _ if card.kind != Kind::Apdus => Err(apdu::UNKNOWN_CLASS.into()),
            _ => self.use_card(|coupler, card, _| match card.send_apdu(coupler, apdu) {
                Ok(response) => Ok(response.to_vec()),
                Err(error) if error.refusal() == Some(Status::NO_CARD) => Err(Failure::Gone),
                Err(error) => Err(error.into()),
            }),
        }
    }

    fn execute_own(&mut self, command: &Command) -> Outcome<Vec<u8>> {
        let done = |()| apdu::SUCCESS.to_vec();
        match (command.instruction, command.parameters, command.data) {
            (GET_DATA, ..) => storage::get_data(self.card.as_ref().ok_or(Failure::Gone)?, command),
            (LOAD_KEYS, ..) => self.keys.load(command).map(done),
            (AUTHENTICATE, [0, 0], &[0x01, high, low, key_type, slot]) => {
                self.authenticate([high, low], key_type, slot)
            }
            (AUTHENTICATE, [0, 0], [_, _, _, _, _]) => Err(apdu::WRONG_DATA.into()),
            (AUTHENTICATE, [0, 0], _) | (OLD_AUTHENTICATE, ..) => Err(apdu::WRONG_LENGTH.into()),
            (READ_BINARY, ..) => {
                self.use_card(|coupler, card, _| storage::read(coupler, card, command))
            }
            (UPDATE_BINARY, ..) => {
                self.use_card(|coupler, card, _| storage::update(coupler, card, command).map(done))
            }
            (OBJECTS, [0, VALUES], data) => {
                self.use_card(|coupler, card, _| value::execute(coupler, card, data))
            }
            (OBJECTS, [0, function @ transparent::MANAGE..=transparent::SWITCH], data) => {
                let response = self.use_card(|coupler, card, session| {
                    session.execute(coupler, card, function, data)
                });
                if function == transparent::EXCHANGE && !self.session.is_open {
                    self.next_look = Instant::now() + AFTER_LONE_FRAME;
                }
                response
            }
            (CONTROL, [0, 0], data) => escape::control(&mut self.coupler, data).map(done),
            (AUTHENTICATE | OBJECTS | CONTROL, ..) => Err(apdu::WRONG_PARAMETERS.into()),
            _ => Err(apdu::NOT_SUPPORTED.into()),
        }
    }

    fn authenticate(&mut self, address: [u8; 2], key_type: u8, slot: u8) -> Outcome<Vec<u8>> {
        let (address, key) = (u16::from_be_bytes(address), self.keys.get(key_type, slot)?);
        self.use_card(|coupler, card, _| storage::authenticate(coupler, card, address, key))?;
        Ok(apdu::SUCCESS.to_vec())
    }

    /// Runs a command that may reach the card. One that does takes the place of a look.
    fn use_card<T>(
        &mut self,
        work: impl FnOnce(&mut Coupler, &mut Presented, &mut Session) -> Outcome<T>,
    ) -> Outcome<T> {
        let exchanges = self.coupler.counters().exchanges;
        let card = self.card.as_mut().ok_or(Failure::Gone)?;
        let outcome = work(&mut self.coupler, card, &mut self.session);
        if self.coupler.counters().exchanges != exchanges {
            (self.is_used, self.next_look) = (true, Instant::now() + LOOK_PERIOD);
        }
        outcome
    }
}

//! One card: its chip, and whether it is in the field.

use std::fmt;

use super::air::{Answer, Signal};
use super::chips::Chip;
use super::meter::{Activity, Departure, Meter};
use super::randoms::Randoms;
use crate::card::TypeACard;

/// A card in software. It keeps its memory while it is out of the field, and loses its state.
pub struct VirtualCard {
    name: &'static str,
    pub(super) chip: Box<dyn Chip>,
    meter: Meter,
    present: bool,
    /// Whether it came from a dump that did not know its UID.
    pub(super) uid_is_made_up: bool,
    /// The CID that it was last given, until it loses power.
    pub(super) cid: Option<u8>,
}

impl VirtualCard {
    pub(super) fn new(name: &'static str, mut chip: Box<dyn Chip>) -> Self {
        let mut meter = Meter::default();
        chip.power_on(&mut meter);
        Self { name, chip, meter, present: true, uid_is_made_up: false, cid: None }
    }

    /// The name of its type, such as `classic-1k`.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// Its UID or PUPI, as a search reports it unless the card is set to show a random one.
    pub fn uid(&self) -> &[u8] {
        self.chip.uid()
    }

    /// Its whole memory, keys included. A byte that its dump did not know is `None`.
    pub fn memory(&self) -> Vec<Option<u8>> {
        self.chip.memory().bytes().to_vec()
    }

    /// [`VirtualCard::memory`], with zeros for the unknown bytes.
    pub fn bytes(&self) -> Vec<u8> {
        self.chip.memory().filled(0)
    }

    /// What it has done so far.
    pub fn activity(&self) -> Activity {
        self.meter.activity
    }

    /// Whether it is within the reader's range. A new card is.
    pub fn is_present(&self) -> bool {
        self.present
    }

    /// Brings it within range, if it is not.
    pub fn present(&mut self) {
        self.present = true;
    }

    /// Takes it out of range now, which also cancels a planned departure.
    pub fn remove(&mut self) {
        self.present = false;
        (self.meter.departure, self.meter.torn) = (None, false);
        self.lose_power();
    }

    /// Makes it leave at a later step, once. `None` cancels that.
    pub fn leave_at(&mut self, departure: Option<Departure>) {
        self.meter.departure = departure;
    }

    /// Makes its random bytes the same in every run that has this seed and this UID.
    pub fn seed_randoms(&mut self, seed: u64) {
        self.meter.randoms = Randoms::seeded(seed, self.chip.uid());
    }

    /// Makes these its next random bytes, and the next again when they run out. With none, its
    /// bytes differ in every run, as a new card's do.
    pub fn supply_randoms(&mut self, bytes: &[u8]) {
        self.meter.randoms = Randoms::supplied(bytes);
    }

    pub(in crate::emulator) fn lose_power(&mut self) {
        self.chip.reset();
        self.chip.power_on(&mut self.meter);
        self.cid = None;
    }

    /// Whether its randoms were neither seeded nor supplied.
    pub(in crate::emulator) fn has_fresh_randoms(&self) -> bool {
        matches!(self.meter.randoms, Randoms::Fresh(_))
    }

    /// The UID that a reader sees.
    pub(in crate::emulator) fn shown_uid(&self) -> &[u8] {
        self.chip.type_a().map_or(self.uid(), |shown| &shown.uid)
    }

    pub(super) fn type_a(&self) -> Option<&TypeACard> {
        self.chip.type_a().filter(|_| self.present)
    }

    pub(super) fn hear(&mut self, signal: Signal) -> Option<Answer> {
        if !self.present {
            return None;
        }
        let answer = self.meter.frame().and_then(|()| self.chip.hear(signal, &mut self.meter));
        if self.meter.torn {
            self.remove();
            return None;
        }
        answer
    }
}

impl fmt::Debug for VirtualCard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{self}")
    }
}

/// The type's name and the UID, such as `classic-1k 5C1A0001`.
impl fmt::Display for VirtualCard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.name, hex::encode_upper(self.uid()))
    }
}

//! An NFC Forum Type 4 tag of type B, with the states and the slots of ISO 14443-3.

use super::Chip;
use super::block::{BlockProtocol, FSCI, Reply};
use super::ndef_application::NdefApplication;
use crate::dump::Memory;
use crate::emulator::cards::air::{Answer, Carrier, Signal};
use crate::emulator::cards::meter::Meter;

/// Every bit rate, ISO 14443-4, a waiting time of 77 ms, and a CID.
const PROTOCOL_INFO: [u8; 3] = [0x77, FSCI << 4 | 0x01, 0x81];

enum State {
    Idle,
    /// Waiting for the marker of this slot.
    Requested(u8),
    Declared,
    Active(BlockProtocol),
    Halted,
}

pub struct Type4B {
    pupi: [u8; 4],
    state: State,
    ndef: NdefApplication,
    /// Seeded by the PUPI, so that a run can be repeated.
    slots: fastrand::Rng,
}

impl Type4B {
    pub fn new(pupi: [u8; 4]) -> Self {
        let slots = fastrand::Rng::with_seed(u32::from_be_bytes(pupi).into());
        Self { pupi, state: State::Idle, ndef: NdefApplication::new(), slots }
    }

    /// The card belongs to no application family, so it answers only a request for all.
    fn request(&mut self, afi: u8, parameter: u8) -> Option<Answer> {
        if matches!(self.state, State::Halted) && (parameter & 0x08 == 0 || afi != 0) {
            return None;
        }
        let slot = self.slots.u8(..1 << (parameter & 0x07).min(4));
        self.state = if afi == 0 { State::Requested(slot) } else { State::Idle };
        self.marker(0)
    }

    fn marker(&mut self, slot: u8) -> Option<Answer> {
        matches!(self.state, State::Requested(own) if own == slot).then(|| {
            self.state = State::Declared;
            Carrier::TypeB.answer(&[&[0x50], &self.pupi, &[0; 4], &PROTOCOL_INFO])
        })
    }

    fn addressed(&mut self, command: u8, rest: &[u8]) -> Option<Answer> {
        let (state, answer) = match (command, rest.strip_prefix(&self.pupi)?) {
            (0x50, []) => (State::Halted, 0x00),
            (0x1D, &[_, sizes, _, cid @ 0..=14, ..]) => {
                (State::Active(BlockProtocol::new(cid, sizes & 0x0F)), cid)
            }
            _ => return None,
        };
        self.state = state;
        Some(Carrier::TypeB.answer(&[&[answer]]))
    }
}

impl Chip for Type4B {
    fn hear(&mut self, signal: Signal, meter: &mut Meter) -> Option<Answer> {
        let command = signal.command(Carrier::TypeB)?;
        match (&mut self.state, command) {
            (State::Active(protocol), _) => {
                let reply = protocol.receive(command, |apdu| self.ndef.execute(apdu, meter))?;
                if matches!(reply, Reply::Last(_)) {
                    self.reset();
                    self.state = State::Halted;
                }
                let (Reply::Block(block) | Reply::Last(block)) = reply;
                Some(Carrier::TypeB.answer(&[&block]))
            }
            (_, &[0x05, afi, parameter]) => self.request(afi, parameter),
            (_, &[marker]) if marker & 0x0F == 0x05 => self.marker(marker >> 4),
            (State::Declared, [command, rest @ ..]) => self.addressed(*command, rest),
            _ => None,
        }
    }

    fn reset(&mut self) {
        self.state = State::Idle;
        self.ndef.deselect();
    }

    fn uid(&self) -> &[u8] {
        &self.pupi
    }

    fn memory(&self) -> &Memory {
        &self.ndef.file
    }
}

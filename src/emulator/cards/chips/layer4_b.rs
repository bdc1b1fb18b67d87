//! ISO 14443-4 on a type B card, with the states and the slots of ISO 14443-3.

use super::block::{BlockProtocol, DEFAULT_FSCI, Reply};
use super::{Chip, no_memory};
use crate::dump::Memory;
use crate::emulator::cards::air::{Answer, Carrier, Signal};
use crate::emulator::cards::{ApduApplication, Meter, TypeBIdentity};

/// A card that runs `application`.
pub fn card(identity: TypeBIdentity, application: impl ApduApplication) -> Box<dyn Chip> {
    let slots = fastrand::Rng::with_seed(u32::from_be_bytes(identity.pupi).into());
    Box::new(Layer4B { identity, state: State::Idle, application: Box::new(application), slots })
}

enum State {
    Idle,
    /// Waiting for the marker of this slot.
    Requested(u8),
    Declared,
    Active(BlockProtocol),
    Halted,
}

struct Layer4B {
    identity: TypeBIdentity,
    state: State,
    application: Box<dyn ApduApplication>,
    /// Seeded by the PUPI, so that a run can be repeated.
    slots: fastrand::Rng,
}

impl Layer4B {
    /// The card answers a request for all, for its family, or for its own sub-family.
    fn request(&mut self, afi: u8, parameter: u8) -> Option<Answer> {
        let own = self.identity.application_data[0];
        let is_meant = [0, own & 0xF0, own].contains(&afi);
        if matches!(self.state, State::Halted) && (parameter & 0x08 == 0 || !is_meant) {
            return None;
        }
        let slot = self.slots.u8(..1 << (parameter & 0x07).min(4));
        self.state = if is_meant { State::Requested(slot) } else { State::Idle };
        self.marker(0)
    }

    fn marker(&mut self, slot: u8) -> Option<Answer> {
        matches!(self.state, State::Requested(own) if own == slot).then(|| {
            self.state = State::Declared;
            let TypeBIdentity { pupi, application_data, protocol_info } = &self.identity;
            Carrier::TypeB.answer(&[&[0x50], pupi, application_data, protocol_info])
        })
    }

    fn addressed(&mut self, command: u8, rest: &[u8]) -> Option<Answer> {
        let (state, answer) = match (command, rest.strip_prefix(&self.identity.pupi)?) {
            (0x50, []) => (State::Halted, 0x00),
            (0x1D, &[_, sizes, _, cid @ 0..=14, ..]) => {
                // The emulated readers send a type B card frames of the default size.
                let fsci = (self.identity.protocol_info[1] >> 4).max(DEFAULT_FSCI);
                (State::Active(BlockProtocol::new(cid, sizes & 0x0F, fsci)), cid)
            }
            _ => return None,
        };
        self.state = state;
        Some(Carrier::TypeB.answer(&[&[answer]]))
    }
}

impl Chip for Layer4B {
    fn hear(&mut self, signal: Signal, meter: &mut Meter) -> Option<Answer> {
        let command = signal.command(Carrier::TypeB)?;
        match (&mut self.state, command) {
            (State::Active(protocol), _) => {
                let reply = protocol.receive(command, &mut *self.application, meter)?;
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
        if let State::Active(_) = std::mem::replace(&mut self.state, State::Idle) {
            self.application.reset();
        }
    }

    fn uid(&self) -> &[u8] {
        &self.identity.pupi
    }

    fn memory(&self) -> &Memory {
        self.application.memory().unwrap_or(no_memory())
    }

    fn application(&self) -> Option<&dyn ApduApplication> {
        Some(&*self.application)
    }
}

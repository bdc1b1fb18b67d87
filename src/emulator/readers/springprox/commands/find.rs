//! Finding cards, at once or by waiting: commands `60` and `61`.

use std::time::{Duration, Instant};

use super::{Firmware, Outcome, WRONG_LENGTH, WRONG_PARAMETER, done, reply, word};
use crate::Status;
use crate::card::{Protocols, Wake};
use crate::emulator::cards::{Field, Found};
use crate::emulator::readers::Context;
use crate::emulator::readers::springprox::model::{feature, since};
use crate::emulator::readers::springprox::polling::{Polling, Step};
use crate::framing::Frame;
use crate::port::Channel;

/// Between a wait's first reply and its start, over TCP. The vendor's library takes one read for
/// one frame, and would lose a second reply that came with the first.
const TCP_PAUSE: Duration = Duration::from_millis(100);

/// The bits that mean the same on every firmware.
const STABLE_BITS: u16 = 0x00FF;
/// The other bits before 1.70: two slow modes, and Jewel in another place.
const OLD_BITS: [(u16, Protocols); 3] =
    [(0x0400, Protocols::ISO_15693), (0x0800, Protocols::ICODE1), (0x1000, Protocols::JEWEL)];

const NEEDS: [(u32, Protocols); 4] = [
    (feature::ISO_15693, Protocols::ISO_15693),
    (feature::ISO_15693, Protocols::ICODE1),
    (feature::ISO_15693, Protocols::PICO_15693),
    (feature::FELICA, Protocols::FELICA),
];

impl Firmware {
    /// Whether a wait is in progress, and `command` does not end it.
    pub fn is_too_busy_for(&self, command: &Frame) -> bool {
        let cancels = matches!((command.code, &command.data[..]), (0x61, _) | (0x60, [0, 0]));
        self.ram.polling.is_some() && !cancels
    }

    pub fn is_saving_power(&self) -> bool {
        self.ram.polling.as_ref().is_some_and(|polling| polling.saves_power)
    }

    /// Takes a byte that is in no frame. If it ends a wait, gives that wait's sequence number.
    pub fn break_polling(&mut self, byte: u8) -> Option<u8> {
        self.ram.polling.take_if(|polling| polling.is_broken_by(byte)).map(|polling| polling.seq)
    }

    pub fn cards_changed(&mut self, now: Instant) {
        if let Some(polling) = &mut self.ram.polling {
            polling.cards_changed(now);
        }
    }

    pub(super) fn find(&mut self, seq: u8, data: &[u8], context: &mut Context) -> Outcome {
        match *data {
            [0, 0] => done(self.ram.polling.take()),
            // Idle cards come first, so that halting one lets the next be found.
            [high, low] => self
                .look(word(high, low), Wake::Idle, context.field())
                .or_else(|_| self.look(word(high, low), Wake::Any, context.field())),
            [high, low, ref parameters @ ..] if self.model.version >= since::POLLING => {
                let over_tcp = context.channel == Channel::Tcp;
                let start = if over_tcp { context.now + TCP_PAUSE } else { context.now };
                let polling = Polling::start(
                    seq,
                    word(high, low),
                    parameters,
                    start,
                    self.model.sleep_timers,
                )?;
                self.ram.polling = Some(polling);
                Err(Status::POLLING)
            }
            _ => WRONG_LENGTH,
        }
    }

    pub(super) fn card_information(&mut self, data: &[u8]) -> Outcome {
        self.ram.polling = None;
        let found = self.ram.found.as_ref().ok_or(Status::NO_CARD);
        match data {
            [] => done(()),
            [0x01] => identity(found?),
            [0x02] => reply(&[&found?.info]),
            [_] => WRONG_PARAMETER,
            _ => WRONG_LENGTH,
        }
    }

    pub(super) fn poll(&mut self, context: &mut Context) -> Option<(u8, Outcome)> {
        let step = self.ram.polling.as_ref()?.due(context.now)?;
        let mut polling = self.ram.polling.take()?;
        let seq = polling.seq;
        let Step::Look = step else {
            return Some((seq, Err(Status::QUIT)));
        };
        // The field is off between looks, so every card starts afresh.
        let card = self.look(polling.mask, Wake::Any, context.field()).ok();
        if polling.looked(card.is_some(), context.now) {
            self.ram.polling = Some(polling);
        }
        card.map(|card| (seq, Ok(card)))
    }

    /// Leaves the card selected, and the chip in its mode.
    fn look(&mut self, mask: u16, wake: Wake, field: &mut Field) -> Outcome {
        self.ram.found = None;
        let mut found = field.find(self.protocols_in(mask), wake)?;
        let (last, uid) = (&mut self.ram.last, found.card.uid.clone());
        match found.card.protocol {
            Protocols::ISO_14443_A => last.type_a = uid,
            Protocols::ISO_14443_B => last.type_b = uid,
            Protocols::INNOVATRON => last.innovatron = uid,
            Protocols::ISO_15693 => last.vicinity = uid,
            _ => {}
        }
        self.ram.chip.select(found.carrier);
        found.card.protocol = self.as_reported(found.card.protocol, mask);
        identity(self.ram.found.insert(found))
    }

    /// What a mask asks for on this firmware, less what this model cannot do.
    fn protocols_in(&self, mask: u16) -> Protocols {
        let asked = if self.model.version >= since::NEW_MASKS {
            mask
        } else {
            let old = OLD_BITS.iter().filter(|(bit, _)| mask & bit != 0);
            old.fold(mask & STABLE_BITS, |asked, (_, protocol)| asked | protocol.0)
        };
        let lacking = NEEDS.iter().filter(|(feature, _)| !self.model.has(*feature));
        Protocols(lacking.fold(asked, |asked, (_, protocol)| asked & !protocol.0))
    }

    /// The bit of `mask` that found a card of this protocol.
    fn as_reported(&self, protocol: Protocols, mask: u16) -> Protocols {
        if self.model.version >= since::NEW_MASKS || protocol.0 & mask & STABLE_BITS != 0 {
            return protocol;
        }
        let old = OLD_BITS.iter().find(|(_, meaning)| *meaning == protocol);
        old.map_or(protocol, |&(bit, _)| Protocols(bit))
    }
}

fn identity(found: &Found) -> Outcome {
    reply(&[&found.card.protocol.0.to_be_bytes(), &found.card.uid])
}

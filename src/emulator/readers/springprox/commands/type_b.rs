//! Selecting ISO 14443-B cards.

use super::{Firmware, Outcome, WRONG_LENGTH, WRONG_MODE};
use super::{done, given_or_last, reply, uid, wake_of};
use crate::Status;
use crate::card::Wake;
use crate::emulator::cards::Field;
use crate::emulator::readers::springprox::model::since;

const ATQB_HEADER: u8 = 0x50;

impl Firmware {
    pub(super) fn type_b(&mut self, code: u8, data: &[u8], field: &mut Field) -> Outcome {
        self.require_version(since::TYPE_B)?;
        match code {
            0x40 | 0x4D => self.request_b(wake_of(code), data, field),
            0x44 => {
                let pupi: [u8; 4] = given_or_last(data, &self.ram.last.type_b)?;
                let atqb = field.activate_b(Wake::Any, 0)?;
                if atqb.starts_with(&pupi) { done(()) } else { Err(Status::NO_CARD) }
            }
            0x45 => field.halt_b(given_or_last(data, &self.ram.last.type_b)?).and_then(done),
            _ => WRONG_MODE,
        }
    }

    /// The manual's form has no AFI, and its reply leaves out the ATQB's first byte.
    fn request_b(&mut self, wake: Wake, data: &[u8], field: &mut Field) -> Outcome {
        let atqb = match *data {
            [] => field.request_b(wake, 0)?,
            [afi] => field.request_b(wake, afi)?,
            [_, _] if self.model.version < since::TYPE_B_SLOTS => return WRONG_LENGTH,
            [afi, 0] => field.open_slots_b(wake, afi)?,
            [_, slot] => field.slot_b(slot)?,
            _ => return WRONG_LENGTH,
        };
        self.ram.last.type_b = uid(&atqb[..4]);
        reply(&[if data.is_empty() { &[] } else { &[ATQB_HEADER] }, &atqb])
    }
}

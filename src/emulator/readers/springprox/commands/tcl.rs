//! ISO 14443-4: commands `81` and `82`.

use super::{Firmware, NO_CID, Outcome, UNKNOWN, WRONG_LENGTH, done, given_or_last, innovatron};
use crate::card::Atqb;
use crate::emulator::cards::{Carrier, Field};
use crate::emulator::readers::springprox::model::since;

impl Firmware {
    pub(super) fn tcl_control(&mut self, data: &[u8], field: &mut Field) -> Outcome {
        let mode = self.ram.chip.mode;
        match *data {
            // The card's frame size is known from its activation, and no card here has a NAD.
            [0x00, ref apdu @ ..] | [0x01, _, ref apdu @ ..] => self.apdu(NO_CID, apdu, field),
            [0x02, _, cid, ref apdu @ ..]
            | [0x03, _, cid, _, ref apdu @ ..]
            | [0xDF, cid, ref apdu @ ..] => self.apdu(cid, apdu, field),
            [] if mode == Carrier::Innovatron => self.innovatron_attrib(&[], field),
            [0x20, innovatron::CID, ref uid @ ..] => self.innovatron_attrib(uid, field),
            // The manual sends ATTRIB with the code of RATS.
            [0x10, cid, ref rest @ ..] if mode == Carrier::TypeB => self.attrib(cid, rest, field),
            [0x20, cid, ref rest @ ..] => self.attrib(cid, rest, field),
            [0x10, cid] => self.require_mode(Carrier::TypeA).and_then(|()| field.rats(cid)),
            [0x11, cid, dsi, dri] => {
                self.require_mode(Carrier::TypeA)?;
                field.pps(cid, dsi, dri).and_then(done)
            }
            [0x12] if mode == Carrier::Innovatron => self.innovatron_disconnect(field),
            [0x12, cid] if self.is_innovatron(cid) => self.innovatron_disconnect(field),
            [0x12, cid] => field.deselect(cid).and_then(done),
            [] | [0x01..=0x03 | 0x10..=0x12 | 0x20 | 0xDF, ..] => WRONG_LENGTH,
            _ => UNKNOWN,
        }
    }

    pub(super) fn tcl_exchange(&self, data: &[u8], field: &mut Field) -> Outcome {
        data.split_first().map_or(WRONG_LENGTH, |(&cid, apdu)| self.apdu(cid, apdu, field))
    }

    fn apdu(&self, cid: u8, apdu: &[u8], field: &mut Field) -> Outcome {
        if self.is_innovatron(cid) {
            self.innovatron_apdu(apdu, field)
        } else {
            field.apdu(cid, apdu)
        }
    }

    fn attrib(&self, cid: u8, rest: &[u8], field: &mut Field) -> Outcome {
        self.require_version(since::TCL_B)?;
        self.require_mode(Carrier::TypeB)?;
        let (dsi, dri, pupi) = match *rest {
            [] => (0, 0, rest),
            // The DLLs of 2006 and 2009 send the whole ATQB.
            [dsi, dri, ref atqb @ ..] if atqb.len() == size_of::<Atqb>() => (dsi, dri, &atqb[..4]),
            [dsi, dri, ref pupi @ ..] => (dsi, dri, pupi),
            _ => return WRONG_LENGTH,
        };
        field.attrib(given_or_last(pupi, &self.ram.last.type_b)?, cid, dsi, dri)
    }
}

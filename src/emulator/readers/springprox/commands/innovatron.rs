//! Innovatron cards, which share commands `81` and `82` with T=CL.

use super::{Firmware, NO_CID, Outcome, WRONG_LENGTH, done, given_or_last, uid};
use crate::emulator::cards::{Carrier, Field};

/// The CID that stands for the Innovatron card.
pub(super) const CID: u8 = 0xFC;

impl Firmware {
    pub(super) fn apgen(&mut self, data: &[u8], field: &mut Field) -> Outcome {
        if !data.is_empty() {
            return WRONG_LENGTH;
        }
        let repgen = field.innovatron_apgen()?;
        self.ram.last.innovatron = uid(repgen.get(..4).unwrap_or_default());
        Ok(repgen)
    }

    pub(super) fn innovatron_attrib(&self, uid: &[u8], field: &mut Field) -> Outcome {
        self.require_mode(Carrier::Innovatron)?;
        field.innovatron_attrib(given_or_last(uid, &self.ram.last.innovatron)?).and_then(done)
    }

    pub(super) fn innovatron_apdu(&self, apdu: &[u8], field: &mut Field) -> Outcome {
        self.require_mode(Carrier::Innovatron)?;
        field.innovatron_apdu(apdu)
    }

    pub(super) fn innovatron_disconnect(&self, field: &mut Field) -> Outcome {
        self.require_mode(Carrier::Innovatron)?;
        field.innovatron_disconnect().and_then(done)
    }

    /// In Innovatron mode, "no CID" reaches that card too.
    pub(super) fn is_innovatron(&self, cid: u8) -> bool {
        cid == CID || cid == NO_CID && self.ram.chip.mode == Carrier::Innovatron
    }
}

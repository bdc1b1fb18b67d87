//! The contact slots. Only slot 0 is wired, and its card serves the NDEF application over T=0.

use super::NO_CID;
use super::{Outcome, WRONG_LENGTH, WRONG_PARAMETER, done, reply};
use crate::Status;
use crate::card::Wake;
use crate::emulator::cards::Field;

const NOT_POWERED: Status = Status(-0x15);
const NOT_WIRED: Status = Status(-214);
const NO_SUCH_SLOT: Status = Status(-216);
/// What the slots' chip answers to a native command that it does not know.
const UNKNOWN_TO_CHIP: u8 = 0x04;
const CHIP_VERSION: &[u8] = b"GemCore-emulated";
const ATR: &[u8] = b"\x3B\x03SAM";

const CARD_PRESENT: u8 = 0x04;
const CARD_POWERED: u8 = 0x02;
/// A processor card; then TA1, TC1, WI, a zero and a spare byte.
const CARD_DESCRIPTION: [u8; 6] = [0x02, 0x11, 0x00, 0x0A, 0x00, 0x00];

/// The card is a contactless one in a field of its own, since only its APDUs matter.
#[derive(Default)]
pub(super) struct Slots(Field);

impl Slots {
    pub fn execute(&mut self, code: u8, data: &[u8]) -> Outcome {
        match (code, data) {
            (0x10, _) => reply(&[&[UNKNOWN_TO_CHIP]]),
            (0x12, [0xFF, 0x01]) => reply(&[CHIP_VERSION]),
            (_, &[slot, function, ref rest @ ..]) => {
                check_slot(slot)?;
                if code == 0x11 { self.exchange(rest) } else { self.control(function, rest) }
            }
            _ => WRONG_LENGTH,
        }
    }

    pub fn power_down(&mut self) {
        self.0.set_power(false);
    }

    fn control(&mut self, function: u8, data: &[u8]) -> Outcome {
        match (function, data) {
            (0x11, []) => {
                let powered = if self.is_powered() { CARD_POWERED } else { 0 };
                reply(&[&[CARD_PRESENT | powered], &CARD_DESCRIPTION])
            }
            (0x12, [] | [_]) => self.power_up(),
            (0x13, []) => {
                self.power_down();
                done(())
            }
            (0x11..=0x13, _) => WRONG_LENGTH,
            _ => WRONG_PARAMETER,
        }
    }

    fn power_up(&mut self) -> Outcome {
        if self.0.cards().is_empty() {
            self.0.add_named("type4-a", None).map_err(|_| Status::READER_INTERNAL)?;
        }
        self.0.cycle_power();
        self.0.activate_a(Wake::Any)?;
        self.0.rats(NO_CID)?;
        reply(&[ATR])
    }

    fn exchange(&mut self, apdu: &[u8]) -> Outcome {
        match apdu.len() {
            ..4 => WRONG_LENGTH,
            _ if self.is_powered() => self.0.apdu(NO_CID, apdu),
            _ => Err(NOT_POWERED),
        }
    }

    fn is_powered(&self) -> bool {
        self.0.cid_is_active(NO_CID)
    }
}

pub(super) fn check_slot(slot: u8) -> Result<(), Status> {
    match slot {
        0 => Ok(()),
        1..=4 => Err(NOT_WIRED),
        _ => Err(NO_SUCH_SLOT),
    }
}

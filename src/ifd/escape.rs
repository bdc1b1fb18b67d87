//! The LEDs and the buzzer, in the words of SpringCard's PC/SC readers.

use super::apdu::{self, Outcome};
use crate::Coupler;

/// What an escape starts with. The APDU `FF F0` has only the rest.
pub const CONTROL: u8 = 0x58;
const BUZZER: u8 = 0x1C;
const LEDS: u8 = 0x1E;

pub fn control(coupler: &mut Coupler, command: &[u8]) -> Outcome<()> {
    match *command {
        [BUZZER, high, low] => Ok(coupler.controls()?.buzz(u16::from_be_bytes([high, low]))?),
        [LEDS, ref leds @ ..] if (2..=4).contains(&leds.len()) => {
            Ok(coupler.controls()?.set_leds(leds, None)?)
        }
        [BUZZER | LEDS, ..] => Err(apdu::WRONG_LENGTH.into()),
        _ => Err(apdu::NOT_SUPPORTED.into()),
    }
}

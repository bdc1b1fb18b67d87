//! The coupler's identity, and command `58`: RF mode and field, LEDs, buzzer and pins.

use std::time::Duration;

use super::{Firmware, Outcome, UNKNOWN, WRONG_LENGTH, WRONG_PARAMETER};
use super::{contact, done, reply, word};
use crate::Status;
use crate::emulator::cards::{Carrier, Field};
use crate::emulator::readers::Context;
use crate::emulator::readers::springprox::model::{feature, since};
use crate::emulator::{Led, Leds};

/// The usual frame delay of a type A card, in carrier cycles.
const FRAME_DELAY: u32 = 1172;
/// Nothing pulls the MODE pin down.
const MODE_PIN: u8 = 1;

impl Firmware {
    pub(super) fn about(&self, code: u8, data: &[u8]) -> Outcome {
        let model = self.model;
        match (code, data) {
            (0x4F, []) => {
                let version = &model.version.to_be_bytes()[1..];
                reply(&[model.product.as_bytes(), version, &model.chip, &self.serial])
            }
            (0x50, []) => reply(&[&model.features.to_be_bytes()]),
            // Card detection needs no calibration here.
            (0x63, _) => done(()),
            (0x7F, _) => reply(&[data]),
            (0xFE, []) => reply(&[&FRAME_DELAY.to_le_bytes()]),
            _ => WRONG_LENGTH,
        }
    }

    pub(super) fn control(&mut self, data: &[u8], context: &mut Context) -> Outcome {
        let Some((&function, data)) = data.split_first() else {
            return WRONG_LENGTH;
        };
        match (function, data) {
            (0x0A, &[power]) => {
                // Above 1 it is a time for which the field is cut, and that time has passed.
                context.field().set_power(power == 1);
                context.field().set_power(power != 0);
                done(())
            }
            (0x0C, &[mode]) => self.select_mode(mode, context.field()),
            (0x0D | 0x0E, _) => {
                self.require_feature(feature::REGISTERS)?;
                let old = self.model.version < since::REGISTER_WRITE;
                self.memory.register(function == 0x0D || old && data.len() > 1, data)
            }
            (0x0F, _) => self.memory.configuration_word(data),
            (0x1C, &[high, low]) => {
                context.beep(milliseconds(high, low));
                done(())
            }
            (0x1D, []) => reply(&[&[MODE_PIN]]),
            (0x1E, _) => self.set_leds(data, context),
            (0x1F, []) => reply(&[&[self.ram.user_pin.into()]]),
            (0x1F, &[level]) => {
                self.ram.user_pin = level != 0;
                done(())
            }
            (0x33, []) => reply(&[&[self.ram.last_key.map_or(0, |index| index.0)]]),
            (0xC0, &[slot, _rate]) => {
                self.require_feature(feature::SLOTS)?;
                contact::check_slot(slot).and_then(done)
            }
            (0x0A | 0x0C | 0x1C | 0x1D | 0x1F | 0x33 | 0xC0, _) => WRONG_LENGTH,
            _ => UNKNOWN,
        }
    }

    pub(super) fn expire_leds(&mut self, context: &mut Context) {
        if self.ram.leds_until.take_if(|end| *end <= context.now).is_some() {
            context.set_leds(Leds::default());
        }
    }

    /// The cards keep their state, since programs select the mode of a card that they have found.
    fn select_mode(&mut self, code: u8, field: &mut Field) -> Outcome {
        // 06 and 0C come from the DLL of 2009, and 14 and 15 are the first manual's slow modes.
        let mode = match code {
            0x01 => Carrier::TypeA,
            0x02 => Carrier::TypeB,
            0x03 | 0x0C => Carrier::Innovatron,
            0x04 | 0x14 => Carrier::Vicinity,
            0x05 | 0x06 | 0x15 => Carrier::Icode1,
            0x10 => Carrier::Pico14443,
            0x13 => Carrier::Pico15693,
            _ => return WRONG_PARAMETER,
        };
        if matches!(mode, Carrier::Vicinity | Carrier::Icode1 | Carrier::Pico15693) {
            self.require_feature(feature::ISO_15693)?;
        }
        self.ram.chip.select(mode);
        self.ram.chip.in_old_mode_03 = code == 0x03
            && self.model.version < since::NEW_MODES
            && self.model.has(feature::ISO_15693);
        field.set_power(true);
        done(())
    }

    fn set_leds(&mut self, data: &[u8], context: &mut Context) -> Outcome {
        let (codes, time) = match *data {
            [_, _, _, _, high, low] => (&data[..4], milliseconds(high, low)),
            _ if (2..=4).contains(&data.len()) => (data, Duration::ZERO),
            _ => return WRONG_LENGTH,
        };
        let mut leds = context.leds();
        for (led, &code) in leds.iter_mut().zip(codes) {
            *led = Led::from_code(code).ok_or(Status::WRONG_PARAMETER)?;
        }
        self.ram.leds_until = (!time.is_zero()).then(|| context.now + time);
        context.set_leds(leds);
        done(())
    }
}

fn milliseconds(high: u8, low: u8) -> Duration {
    Duration::from_millis(word(high, low).into())
}

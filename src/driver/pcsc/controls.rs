//! The LEDs, the buzzer and the field.

use std::time::Duration;

use super::Pcsc;
use super::apdu::{Command, Reply};
use super::dialect::Signals;
use crate::driver::{Controls, Driver, RawReply};
use crate::{Error, Result, Status};

const ESCAPE: u32 = if cfg!(windows) { 0x0031_36B0 } else { 0x4200_0001 };
const SPRINGCARD_ESCAPE: u32 = if cfg!(windows) { 0x0031_2000 } else { ESCAPE };
/// The `CFG_MODE_*` values of ISO 14443-A and B, and of ISO 15693.
const MODES: [u8; 3] = [0x01, 0x02, 0x04];

impl Controls for Pcsc {
    fn set_leds(&mut self, leds: &[u8], duration_ms: Option<u16>) -> Result<()> {
        let [red, green, yellow, blue] = std::array::from_fn(|i| leds.get(i).copied().unwrap_or(0));
        let bits = red & 1 | (green & 1) << 1;
        match self.dialect.signals {
            Signals::None => Err(self.lacks("LEDs")),
            _ if duration_ms.is_some_and(|ms| ms > 0) => Err(self.lacks("timed LEDs")),
            Signals::Handler => self.springcard(&[&[0x1E], leds].concat()),
            Signals::SpringCard => self.springcard(&[0x1E, red, green, yellow.max(blue)]),
            _ if yellow | blue != 0 => Err(self.lacks("a yellow or a blue LED")),
            _ if red | green > 1 => Err(self.lacks("LEDs that blink or run by themselves")),
            _ => self.acs(0x0C | bits, [0; 4], [0x29, bits]),
        }
    }

    fn buzz(&mut self, duration_ms: u16) -> Result<()> {
        let ([high, low], ticks) =
            (duration_ms.to_be_bytes(), |ms| duration_ms.div_ceil(ms).min(255) as u8);
        match self.dialect.signals {
            Signals::None => Err(self.lacks("a buzzer")),
            Signals::Handler | Signals::SpringCard => self.springcard(&[0x1C, high, low]),
            Signals::Acr122 | Signals::Acr1252 => {
                // The reader answers when the sound has ended.
                let usual = self.link.context.limit;
                self.link.context.limit += Duration::from_millis(duration_ms.into());
                let result = self.acs(0x00, [ticks(100), 0, 1, 1], [0x28, ticks(10)]);
                self.link.context.limit = usual;
                result
            }
        }
    }

    /// The field stays on. What a cut does to the card is done by a reset.
    fn set_field(&mut self, parameter: u8) -> Result<()> {
        if parameter != 1 {
            self.halt_on_host()?;
            self.present.iter_mut().for_each(|present| present.is_halted = false);
        }
        self.ping()
    }

    /// The reader looks for every kind of card all the time.
    fn set_mode(&mut self, mode: u8) -> Result<()> {
        if MODES.contains(&mode) { Ok(()) } else { Err(self.lacks("that RF mode")) }
    }

    fn reset(&mut self) -> Result<()> {
        self.keys.lose_ram();
        self.set_field(0)
    }

    /// Any APDU, of the reader's class or not. It needs a card.
    fn raw_command(&mut self, command: &[u8]) -> Result<RawReply> {
        let command =
            Command { shown: 2, ..Command::new(&[command]).secret_if(true) }.changing_card();
        self.let_service_settle()?;
        let reply = self.in_transaction(|pcsc| pcsc.ask(&command))?;
        let refusal =
            (!reply.is_ok()).then(|| format!("the answer's status is {:04X}", reply.status));
        Ok(RawReply { status: reply.status.to_be_bytes().into(), data: reply.data, refusal })
    }
}

impl Pcsc {
    fn springcard(&mut self, control: &[u8]) -> Result<()> {
        let (apdu, escape) =
            (Command::giving([0xF0, 0, 0], control), Command::new(&[&[0x58], control]));
        self.signal(&apdu, (SPRINGCARD_ESCAPE, &escape), |answer| answer.first() == Some(&0))
    }

    /// `leds` and `timing` make the APDU, and `short_form` the escape of the later models.
    fn acs(&mut self, leds: u8, timing: [u8; 4], short_form: [u8; 2]) -> Result<()> {
        let apdu = Command::giving([0x00, 0x40, leds], &timing);
        let escape = match self.dialect.signals {
            Signals::Acr122 => apdu.clone(),
            _ => Command::new(&[&[0xE0, 0x00, 0x00, short_form[0], 0x01, short_form[1]]]),
        };
        self.signal(&apdu, (ESCAPE, &escape), |answer| matches!(answer, [0x90 | 0xE1, ..]))
    }

    /// Sends the APDU if there is a card, since many drivers are set to refuse escapes.
    fn signal(
        &mut self,
        apdu: &Command,
        escape: (u32, &Command),
        is_done: fn(&[u8]) -> bool,
    ) -> Result<()> {
        let is_done = match self.in_transaction(|pcsc| pcsc.ask(apdu)) {
            // ACS puts the state of the LEDs in the second byte.
            Ok(Reply { status, .. }) => status >> 8 == 0x90,
            Err(error) if error.is_link_failure() => return Err(error),
            Err(_) => match self.link.escape(escape.0, escape.1)? {
                Some(answer) => is_done(&answer),
                None => {
                    return Err(self.lacks(
                        "that signal while it has no card: it, or its driver, refuses the escape command",
                    ));
                }
            },
        };
        let why = || format!("the PC/SC reader {:?} refused the signal", self.link.reader.name);
        if is_done { Ok(()) } else { Err(Error::declined(Status::NOT_AVAILABLE, why())) }
    }
}

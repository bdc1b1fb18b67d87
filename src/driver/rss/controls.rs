use super::{LedDisplay, Rss};
use crate::driver::{Controls, Driver, RawReply};
use crate::{Error, Result};

const LED_OFF: u8 = 0;

impl Controls for Rss {
    /// The one display shows the first of green, red, yellow and blue that is not off.
    fn set_leds(&mut self, leds: &[u8], duration_ms: Option<u16>) -> Result<()> {
        if duration_ms.is_some_and(|duration| duration != 0) {
            return Err(self.lacks("setting its LED for a given time"));
        }
        let by_rank = leds.get(1).into_iter().chain(leds);
        let display = match by_rank.copied().find(|&led| led != LED_OFF).unwrap_or(LED_OFF) {
            LED_OFF => LedDisplay::Off,
            1 => LedDisplay::On,
            2 | 6 => LedDisplay::Slow,
            3 => LedDisplay::Automatic,
            4 | 7 => LedDisplay::Fast,
            5 | 8 => LedDisplay::Medium,
            other => {
                return Err(Error::argument(format!("an RSS reader has no LED state {other}")));
            }
        };
        self.set_led(display)
    }

    fn raw_command(&mut self, command: &[u8]) -> Result<RawReply> {
        let (&kind, data) = command.split_first().ok_or(Error::argument("the command is empty"))?;
        Ok(RawReply { data: self.request(kind, data)?, ..RawReply::default() })
    }

    fn set_field(&mut self, parameter: u8) -> Result<()> {
        if parameter == 1 { Ok(()) } else { Err(self.lacks("switching its RF field off")) }
    }

    /// The reader always looks for both types.
    fn set_mode(&mut self, mode: u8) -> Result<()> {
        if matches!(mode, 1 | 2) { Ok(()) } else { Err(self.lacks("modes other than ISO 14443")) }
    }
}

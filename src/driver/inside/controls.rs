//! The field, the LED, the pins and the free bytes of the EEPROM.

use std::ops::{Range, RangeInclusive};
use std::time::Duration;

use super::{Inside, Space};
use crate::card::Data;
use crate::driver::{Controls, Driver, RawReply};
use crate::framing::t0::StatusWord;
use crate::{Error, Result, Status};

const OUTPUTS: u8 = 0x05;
const OUT1: u8 = 0x04;
/// Where an M302 has its one output.
const M302_OUTPUTS: u8 = 0x06;
const M302_OUT: u8 = 0x10;
const INPUTS: u8 = 0x07;
const STORAGE: Range<u8> = 0x70..0x7E;
/// The registers with which the coupler would start asleep, or at another speed.
const VITAL: [u8; 2] = [0x42, 0x6D];

/// How long the coupler's own reset of the field lasts.
const FIELD_RESET_MS: u8 = 20;
/// The `CFG_MODE_*` values of ISO 14443-A and B, ISO 15693, and PicoPass over each carrier.
const MODES: [u8; 5] = [0x01, 0x02, 0x04, 0x10, 0x13];

/// The EEPROM addresses of `length` bytes of user memory.
fn storage(address: u32, length: usize) -> Result<impl Iterator<Item = u8>> {
    if u64::from(address) + length as u64 > STORAGE.len() as u64 {
        let why = format!("an INSIDE coupler has {} bytes of user memory", STORAGE.len());
        return Err(Error::declined(Status::WRONG_PARAMETER, why));
    }
    Ok(STORAGE.skip(address as usize).take(length))
}

impl Inside {
    /// Sets one bit of an I/O address, and keeps the others if the coupler lets them be read.
    fn write_pin(&mut self, address: u8, bit: u8, level: u8) -> Result<()> {
        let others = match self.read_status(Space::Io, address) {
            Err(error) if error.refusal() == Some(Status::WRONG_PARAMETER) => 0,
            byte => byte? & !bit,
        };
        self.set_status(Space::Io, address, if level == 0 { others } else { others | bit })
    }
}

impl Controls for Inside {
    fn set_leds(&mut self, leds: &[u8], duration_ms: Option<u16>) -> Result<()> {
        let value = match *leds {
            _ if duration_ms.is_some_and(|ms| ms > 0) => return Err(self.lacks("timed LEDs")),
            [_, _, ref others @ ..] if others.iter().any(|&led| led != 0) => {
                return Err(self.lacks("a yellow or a blue LED"));
            }
            [0, 0, ..] => 0x00,
            [1, 0, ..] => 0x04,
            [1, 1, ..] => 0x08,
            [0, 1, ..] => 0x0C,
            _ => return Err(self.lacks("LEDs that blink or run by themselves")),
        };
        self.set_status(Space::Io, OUTPUTS, value)
    }

    fn set_field(&mut self, parameter: u8) -> Result<()> {
        match parameter {
            0 => self.disable(),
            1 => self.enable(),
            2..=FIELD_RESET_MS => self.reset_field(),
            ms => {
                self.disable()?;
                self.link.rest(self.link.now() + Duration::from_millis(ms.into()));
                self.enable()
            }
        }
    }

    fn set_mode(&mut self, mode: u8) -> Result<()> {
        // Each frame names its protocol, so there is nothing to select.
        if MODES.contains(&mode) { Ok(()) } else { Err(self.lacks("that RF mode")) }
    }

    fn reset(&mut self) -> Result<()> {
        self.restart()
    }

    fn raw_command(&mut self, command: &[u8]) -> Result<RawReply> {
        let reply = self.raw(command)?;
        let words = format!("{} ({:?})", reply.status.meaning().unwrap_or("refused"), reply.status);
        let refusal =
            (![StatusWord::OK, StatusWord::RESET].contains(&reply.status)).then_some(words);
        Ok(RawReply { status: reply.status.bytes().into(), data: reply.data.to_vec(), refusal })
    }

    fn registers(&self) -> Result<RangeInclusive<u8>> {
        Ok(0x00..=0x7F)
    }

    fn read_register(&mut self, register: u8) -> Result<Data> {
        Ok(Data::from_iter([self.read_status(Space::Eeprom, register)?]))
    }

    fn write_register(&mut self, register: u8, value: &[u8]) -> Result<()> {
        match *value {
            _ if VITAL.contains(&register) => Err(Error::argument(format!(
                "a wrong value in register {register:02X} cuts the coupler off; `sprox raw` can write it"
            ))),
            [byte] => self.set_status(Space::Eeprom, register, byte),
            _ => Err(Error::argument("a register of an INSIDE coupler holds exactly one byte")),
        }
    }

    fn read_user_pin(&mut self) -> Result<u8> {
        Ok(self.read_status(Space::Io, INPUTS)? & 0x01)
    }

    /// No command tells the model, so both places are written. A coupler may refuse one of them.
    fn write_user_pin(&mut self, level: u8) -> Result<()> {
        let is_refusal = |error: &Error| error.refusal().is_some();
        let usual = self.write_pin(OUTPUTS, OUT1, level);
        if usual.as_ref().is_err_and(|error| !is_refusal(error)) {
            return usual;
        }
        match self.write_pin(M302_OUTPUTS, M302_OUT, level) {
            Err(error) if is_refusal(&error) => usual,
            result => result,
        }
    }

    fn storage_size(&mut self) -> Result<u32> {
        Ok(STORAGE.len() as u32)
    }

    fn read_storage(&mut self, address: u32, length: usize) -> Result<Data> {
        storage(address, length)?.map(|address| self.read_status(Space::Eeprom, address)).collect()
    }

    fn write_storage(&mut self, address: u32, data: &[u8]) -> Result<()> {
        for (address, &value) in storage(address, data.len())?.zip(data) {
            self.set_status(Space::Eeprom, address, value)?;
            if self.read_status(Space::Eeprom, address)? != value {
                let why = format!("the EEPROM byte at {address:02X} does not read back as written");
                return Err(Error::declined(Status::HARDWARE, why));
            }
        }
        Ok(())
    }
}

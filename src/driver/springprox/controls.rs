//! The coupler itself: field, LEDs, buzzer, pins, configuration and storage.

use std::ops::RangeInclusive;
use std::time::Duration;

use super::SpringProx;
use super::commands::{code, control};
use super::exchange::{accepted, leading, optional, tolerate};
use crate::card::Data;
use crate::driver::{Controls, RawReply};
use crate::link::springprox::Effort;
use crate::port::ModemLine;
use crate::{Error, Result, Status};

const RESET_PASSWORD: [u8; 4] = [0xDE, 0xAD, 0xDE, 0xAD];
/// A reset is answered only to refuse it. The coupler starts up in this time.
const RESET_PATIENCE: Duration = Duration::from_millis(500);
const MAX_SETTING: usize = 128;
const MAX_STORAGE: usize = 256;

impl Controls for SpringProx {
    fn set_leds(&mut self, leds: &[u8], duration_ms: Option<u16>) -> Result<()> {
        let duration = duration_ms.map(u16::to_be_bytes);
        self.run(code::CONTROL, &[&[control::LEDS], leds, optional(&duration)])
    }

    fn set_field(&mut self, parameter: u8) -> Result<()> {
        self.mode.forget();
        self.run(code::CONTROL, &[&[control::FIELD, parameter]])
    }

    fn set_mode(&mut self, mode: u8) -> Result<()> {
        self.select_mode(mode)
    }

    fn set_active(&mut self, active: bool) -> Result<()> {
        self.mode.forget();
        if !self.link.is_open() {
            return Err(Error::NotOpen);
        }
        if active != self.deactivated {
            return Ok(());
        }
        self.deactivated = !active;
        if !active {
            return self.power_down();
        }
        self.power_back().map_err(|error| {
            self.close();
            let why = format!("the coupler could not be activated, and is now closed: {error}");
            Error::declined(Status::PORT_ACCESS, why)
        })
    }

    fn reset(&mut self) -> Result<()> {
        self.mode.abandon();
        self.get_ready()?;
        match self.transact(Effort::Brief(RESET_PATIENCE), code::RESET, &[&RESET_PASSWORD]) {
            Ok(reply) => drop(accepted(reply)?),
            Err(Error::OutcomeUnknown(cause)) if matches!(*cause, Error::Link(_)) => {}
            Err(Error::OutcomeUnknown(cause)) => return Err(*cause),
            Err(error) => return Err(error),
        }
        // Whoever resets a coupler expects its RAM keys to be gone.
        self.loaded_keys().clear();
        self.link.lost = true;
        Ok(())
    }

    fn buzz(&mut self, duration_ms: u16) -> Result<()> {
        Self::buzz(self, duration_ms)
    }

    fn select_address(&mut self, address: u8) -> Result<()> {
        Self::select_address(self, address);
        Ok(())
    }

    fn raw_command(&mut self, command: &[u8]) -> Result<RawReply> {
        let (&code, data) = command.split_first().ok_or(Error::argument("the command is empty"))?;
        match self.command(code, data) {
            Ok(data) => Ok(RawReply { status: vec![0], data: data.to_vec(), refusal: None }),
            Err(Error::Refused { status, data }) => Ok(RawReply {
                status: vec![status.to_wire()],
                data: data.unwrap_or_default(),
                refusal: Some(Error::from(status).to_string()),
            }),
            Err(error) => Err(error),
        }
    }

    fn registers(&self) -> Result<RangeInclusive<u8>> {
        Ok(0x00..=0xFF)
    }

    fn read_register(&mut self, register: u8) -> Result<Data> {
        self.read_setting(register)
    }

    fn write_register(&mut self, register: u8, value: &[u8]) -> Result<()> {
        self.write_setting(register, value)
    }

    fn read_user_pin(&mut self) -> Result<u8> {
        self.control_byte(control::USER_PIN)
    }

    fn write_user_pin(&mut self, level: u8) -> Result<()> {
        self.run(code::CONTROL, &[&[control::USER_PIN, level]])
    }

    fn storage_size(&mut self) -> Result<u32> {
        self.ask_array(code::STORAGE, &[]).map(u32::from_be_bytes)
    }

    fn read_storage(&mut self, address: u32, length: usize) -> Result<Data> {
        self.ask_sized(code::STORAGE, &[&address.to_be_bytes(), &[storage_length(length)?]], length)
    }

    fn write_storage(&mut self, address: u32, data: &[u8]) -> Result<()> {
        self.run(code::STORAGE, &[&address.to_be_bytes(), &[storage_length(data.len())?], data])
    }
}

/// 256 goes as 0.
fn storage_length(length: usize) -> Result<u8> {
    match length {
        1..=MAX_STORAGE => Ok(length as u8),
        _ => Err(Error::declined(
            Status::WRONG_PARAMETER,
            "storage is accessed 1 to 256 bytes at a time",
        )),
    }
}

impl SpringProx {
    /// Sounds the buzzer; 0 stops it (inferred).
    pub fn buzz(&mut self, duration_ms: u16) -> Result<()> {
        self.run(code::CONTROL, &[&[control::BUZZER], &duration_ms.to_be_bytes()])
    }

    /// The level of the MODE pin.
    pub fn read_mode_pin(&mut self) -> Result<u8> {
        self.control_byte(control::MODE_PIN)
    }

    /// [`SpringProx::command`] for the Control command, whose first byte says what to control.
    pub fn control(&mut self, data: &[u8]) -> Result<Data> {
        self.command(code::CONTROL, data)
    }

    /// Resets the RF interface, which returns to ISO 14443-A.
    pub fn restart_rf(&mut self) -> Result<()> {
        self.mode.abandon();
        self.run(code::RESET, &[])
    }

    /// The non-volatile configuration word.
    pub fn read_constants(&mut self) -> Result<u32> {
        self.ask_array(code::CONTROL, &[&[control::CONSTANTS]]).map(u32::from_be_bytes)
    }

    /// Writes the configuration word.
    pub fn write_constants(&mut self, word: u32) -> Result<()> {
        self.run(code::CONTROL, &[&[control::CONSTANTS], &word.to_be_bytes()])
    }

    /// A non-volatile configuration register. One that is unset is empty (inferred).
    pub fn read_setting(&mut self, register: u8) -> Result<Data> {
        self.ask_direct(code::CONTROL, &[&[control::READ_SETTING, register]])
    }

    /// Writes up to 128 bytes to a configuration register. Writing none erases it (inferred).
    pub fn write_setting(&mut self, register: u8, value: &[u8]) -> Result<()> {
        if value.len() > MAX_SETTING {
            return Err(Error::argument("a configuration register holds 128 bytes at most"));
        }
        let own_command = self.traits.setting_write_command;
        let command = if own_command { control::WRITE_SETTING } else { control::READ_SETTING };
        self.run(code::CONTROL, &[&[command, register], value])
    }

    /// Calibrates or sets up low-power card detection (inferred). Action 1 takes no data.
    pub fn configure_card_detection(&mut self, action: u8, data: &[u8]) -> Result<()> {
        if action == 1 {
            self.run(code::LPCD, &[])
        } else {
            self.run(code::LPCD, &[&[action], data])
        }
    }

    /// The delay before the card's last frame, in an unknown unit.
    pub fn frame_delay(&mut self) -> Result<u32> {
        leading(&self.ask(code::FRAME_DELAY, &[])?).map(u32::from_le_bytes)
    }

    pub(super) fn control_byte(&mut self, what: u8) -> Result<u8> {
        self.ask_array(code::CONTROL, &[&[what]]).map(|[byte]| byte)
    }

    fn power_down(&mut self) -> Result<()> {
        let wiring = self.settings.wiring;
        if wiring.power_follows_port {
            self.link.with_port(|port| port.release())
        } else if wiring.power_on_dtr {
            self.link.with_port(|port| port.set_line(ModemLine::Dtr, true))
        } else {
            // Installed programs expect success here, whatever became of the command.
            self.set_field(0).or(Ok(()))
        }
    }

    fn power_back(&mut self) -> Result<()> {
        let wiring = self.settings.wiring;
        if wiring.power_follows_port || wiring.power_on_dtr {
            self.reconnect(true)
        } else {
            tolerate(Status::UNKNOWN_FUNCTION, self.set_field(1))
        }
    }
}

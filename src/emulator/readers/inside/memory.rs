//! The coupler's EEPROM, RAM and pins.

use std::time::Duration;

use super::Outcome;
use crate::emulator::Led;
use crate::emulator::cards::Carrier;
use crate::emulator::readers::Context;
use crate::framing::t0::{self, StatusWord};

/// The bits of SET STATUS's P1 that restart the coupler, and that cut the field.
pub(super) const RESET: u8 = 0x80;
pub(super) const RESET_FIELD: u8 = 0x40;

const EEPROM: u8 = 0x00;
const IO: u8 = 0x01;
const RAM: u8 = 0x03;

const OUTPUTS: usize = 0x05;
const STATE_AT_POWER_ON: usize = 0x42;
const USER_PROTOCOL: usize = 0x5E;
const TIMEOUTS: usize = 0x68;
const SPEED: usize = 0x6D;

/// What defines protocol 3. The pair for type A is made up, since the real one is not known.
const TYPE_A: [u8; 2] = [0x32, 0x12];
const ISO_15693: [u8; 2] = [0x21, 0x31];

pub(super) struct Memory {
    eeprom: [u8; 256],
    ram: [u8; 256],
    pins: [u8; 8],
}

impl Memory {
    pub fn new(speed_code: Option<u8>, boots_awake: bool) -> Self {
        let mut eeprom = [0; 256];
        eeprom[STATE_AT_POWER_ON] = boots_awake.into();
        eeprom[USER_PROTOCOL..][..2].copy_from_slice(&TYPE_A);
        eeprom[TIMEOUTS..][..4].copy_from_slice(&[0, 2, 15, 26]);
        eeprom[SPEED] = speed_code.unwrap_or(0x57);
        Self { eeprom, ram: eeprom, pins: [0; 8] }
    }

    pub fn is_readable(space: u8, address: u8) -> bool {
        matches!((space, address), (EEPROM, _) | (IO, 5 | 7) | (RAM, 0x50..=0x6F))
    }

    pub fn is_writable(space: u8, address: u8) -> bool {
        matches!((space, address), (EEPROM, ..=0x07 | 0x3E..) | (IO, 5..=7) | (RAM, 0x50..=0x6F))
    }

    /// Reads at an address that [`Memory::is_readable`].
    pub fn read(&self, space: u8, address: u8) -> u8 {
        let bytes: &[u8] = match space {
            EEPROM => &self.eeprom,
            IO => &self.pins,
            _ => &self.ram,
        };
        bytes[usize::from(address)]
    }

    /// Writes at an address that [`Memory::is_writable`].
    pub fn write(
        &mut self,
        space: u8,
        address: u8,
        value: u8,
        context: &mut Context,
    ) -> Outcome<()> {
        match (space, usize::from(address)) {
            (IO, address) => {
                self.pins[address] = value;
                let (red, green) = match self.pins[OUTPUTS] & 0x0C {
                    0x04 => (Led::On, Led::Off),
                    0x08 => (Led::On, Led::On),
                    0x0C => (Led::Off, Led::On),
                    _ => (Led::Off, Led::Off),
                };
                context.set_leds([red, green, Led::Off, Led::Off]);
            }
            (_, SPEED) if t0::speed_of(value).is_none() => return Err(StatusWord::WRONG_PARAMETER),
            (EEPROM, address) => {
                self.eeprom[address] = value;
                self.ram = self.eeprom;
            }
            (_, address) => self.ram[address] = value,
        }
        Ok(())
    }

    pub fn power_on(&mut self) {
        self.ram = self.eeprom;
        self.pins = [0; 8];
    }

    pub fn boots_awake(&self) -> bool {
        self.eeprom[STATE_AT_POWER_ON] != 0
    }

    pub fn speed(&self) -> u32 {
        t0::speed_of(self.ram[SPEED]).unwrap_or(9600)
    }

    /// What the protocol in the two low bits of `number` is on the air, if any card knows it.
    pub fn carrier(&self, number: u8) -> Option<Carrier> {
        match (number & 0x03, [self.ram[USER_PROTOCOL], self.ram[USER_PROTOCOL + 1]]) {
            (0, _) => Some(Carrier::Pico14443),
            (1, _) => Some(Carrier::Pico15693),
            (2, _) => Some(Carrier::TypeB),
            (_, TYPE_A) => Some(Carrier::TypeA),
            (_, ISO_15693) => Some(Carrier::Vicinity),
            _ => None,
        }
    }

    /// How long the coupler waits for a card, in the timeout slot in the two low bits of `slot`.
    pub fn timeout(&self, slot: u8, carrier: Carrier) -> Duration {
        let units = u64::from(self.ram[TIMEOUTS + usize::from(slot & 0x03)]);
        let factor = if matches!(carrier, Carrier::Pico15693 | Carrier::Vicinity) { 4 } else { 1 };
        Duration::from_micros(units * factor * 380 + 200)
    }
}

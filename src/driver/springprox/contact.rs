//! Contact card slots.

use super::SpringProx;
use super::commands::code;
use super::exchange::{at_most, check_length, leading, optional};
use crate::Result;
use crate::card::Data;
use crate::driver::{ContactSlots, SlotStatus};

const VERSION: [u8; 2] = [0xFF, 0x01];
const STATUS: u8 = 0x11;
const POWER_UP: u8 = 0x12;
const POWER_DOWN: u8 = 0x13;
const MAX_APDU: usize = 398;
const MAX_VERSION: usize = 32;
const MAX_STATUS: usize = 7;

impl ContactSlots for SpringProx {
    fn power_up(&mut self, slot: u8, options: Option<u8>) -> Result<Data> {
        self.slot_power_up(slot, options)
    }

    fn power_down(&mut self, slot: u8) -> Result<()> {
        self.slot_power_down(slot)
    }

    fn exchange(&mut self, slot: u8, apdu: &[u8]) -> Result<Data> {
        self.slot_exchange(slot, apdu)
    }

    fn status(&mut self, slot: u8) -> Result<SlotStatus> {
        self.slot_status(slot)
    }

    fn chip_command(&mut self, command: &[u8]) -> Result<Data> {
        self.slot_chip_command(command)
    }

    fn chip_version(&mut self) -> Result<Data> {
        self.slot_chip_version()
    }
}

impl SpringProx {
    /// Resets the card in `slot`, and returns its ATR.
    pub fn slot_power_up(&mut self, slot: u8, options: Option<u8>) -> Result<Data> {
        self.ask_direct(
            code::SLOT_CONTROL,
            &[&[slot, POWER_UP], optional(&options.map(|byte| [byte]))],
        )
    }

    /// Cuts the card's power.
    pub fn slot_power_down(&mut self, slot: u8) -> Result<()> {
        self.run(code::SLOT_CONTROL, &[&[slot, POWER_DOWN]])
    }

    /// Sends one short APDU, at most once.
    pub fn slot_exchange(&mut self, slot: u8, apdu: &[u8]) -> Result<Data> {
        check_length(apdu.len(), MAX_APDU)?;
        self.ask_direct(code::SLOT_EXCHANGE, &[&[slot, 0], apdu])
    }

    /// The state of `slot`.
    pub fn slot_status(&mut self, slot: u8) -> Result<SlotStatus> {
        let reply = at_most(self.ask(code::SLOT_CONTROL, &[&[slot, STATUS]])?, MAX_STATUS)?;
        let [flags, card_type, config @ ..] = leading::<6>(&reply)?;
        Ok(SlotStatus { flags, card_type, config })
    }

    /// Passes a native command to the chip that drives the slots (inferred).
    pub fn slot_chip_command(&mut self, command: &[u8]) -> Result<Data> {
        self.ask_direct(code::SLOT_NATIVE, &[command])
    }

    /// That chip's version text.
    pub fn slot_chip_version(&mut self) -> Result<Data> {
        at_most(self.ask(code::SLOT_CONTROL, &[&VERSION])?, MAX_VERSION)
    }
}

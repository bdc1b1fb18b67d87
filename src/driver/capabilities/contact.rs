use crate::Result;
use crate::card::Data;
use crate::driver::Driver;

/// The state of a contact slot.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SlotStatus {
    /// 04 a card is present, 02 it is powered, 01 at 3 V, 08 in T=1.
    pub flags: u8,
    /// The slot chip's card type.
    pub card_type: u8,
    /// TA1, TC1, then WI and 0 for T=0, or IFSC and TB3 for T=1.
    pub config: [u8; 4],
}

/// Slots for contact cards and SAMs.
pub trait ContactSlots: Driver {
    /// Resets the card in `slot`, and returns its ATR. `options` is for the slot's chip.
    fn power_up(&mut self, slot: u8, options: Option<u8>) -> Result<Data>;

    /// Cuts the card's power.
    fn power_down(&mut self, slot: u8) -> Result<()>;

    /// Sends one short APDU, at most once.
    fn exchange(&mut self, slot: u8, apdu: &[u8]) -> Result<Data>;

    /// The state of `slot`.
    fn status(&mut self, slot: u8) -> Result<SlotStatus>;

    /// Passes a native command to the chip that drives the slots.
    fn chip_command(&mut self, _command: &[u8]) -> Result<Data> {
        Err(self.lacks("commands to the chip of its contact slots"))
    }

    /// That chip's version text.
    fn chip_version(&mut self) -> Result<Data> {
        Err(self.lacks("commands to the chip of its contact slots"))
    }
}

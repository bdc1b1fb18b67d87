//! The RF chip's registers and framing, for programs written for the Philips Pegoda reader.

use super::SpringProx;
use super::commands::code;
use super::frames::split_count;
use crate::card::Data;
use crate::{Error, Result};

/// The frame sizes and bit rates that the RF chip supports (inferred).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RfAttributes {
    /// The largest frame size code towards a card.
    pub max_fsci: u8,
    /// The largest frame size code from a card.
    pub max_fsdi: u8,
    /// The mask of the rates that it can receive.
    pub receive_rates: u8,
    /// The mask of the rates that it can send.
    pub send_rates: u8,
    /// Whether the two rates must be equal.
    pub same_rates: u8,
}

impl SpringProx {
    /// Sets the chip up for type A, and turns the field on.
    pub fn configure_chip(&mut self) -> Result<()> {
        self.mode.abandon();
        self.run(code::CHIP_CONFIG, &[])
    }

    /// Resets the chip. Cards lose their state.
    pub fn reset_chip(&mut self) -> Result<()> {
        self.mode.abandon();
        self.run(code::CHIP_RESET, &[])
    }

    /// Returns to 106 kbit/s.
    pub fn reset_rates(&mut self) -> Result<()> {
        self.run(code::DEFAULT_RATES, &[])
    }

    /// Sets the rates from (`dsi`) and to (`dri`) the card: 0 to 3 for 106 to 848 kbit/s.
    pub fn set_rates(&mut self, dsi: u8, dri: u8) -> Result<()> {
        self.run(code::SET_RATES, &[&[dsi, dri]])
    }

    /// What the chip supports.
    pub fn rf_attributes(&mut self) -> Result<RfAttributes> {
        let [max_fsci, max_fsdi, receive_rates, send_rates, same_rates] =
            self.ask_array(code::GET_RATES, &[])?;
        Ok(RfAttributes { max_fsci, max_fsdi, receive_rates, send_rates, same_rates })
    }

    /// Sets how long [`SpringProx::exchange_byte_stream`] waits for the card, in bit periods.
    pub fn set_chip_timeout(&mut self, periods: u32) -> Result<()> {
        self.run(code::CHIP_TIMEOUT, &[&periods.to_be_bytes()])
    }

    /// Reads one of the chip's registers.
    pub fn read_chip_register(&mut self, register: u8) -> Result<u8> {
        self.ask_array(code::READ_REGISTER, &[&[register]]).map(|[value]| value)
    }

    /// Writes one of the chip's registers.
    pub fn write_chip_register(&mut self, register: u8, value: u8) -> Result<()> {
        self.run(code::WRITE_REGISTER, &[&[register, value]])
    }

    /// Sets the bits of `mask` in a register, or clears them.
    pub fn change_chip_bits(&mut self, register: u8, mask: u8, set: bool) -> Result<()> {
        self.run(if set { code::SET_BITS } else { code::CLEAR_BITS }, &[&[register, mask]])
    }

    /// Runs one of the chip's commands on `data`, and returns `room` bytes at most.
    pub fn exchange_byte_stream(&mut self, command: u8, data: &[u8], room: u16) -> Result<Data> {
        let length = (data.len() as u16).to_be_bytes();
        let reply =
            self.ask(code::BYTE_STREAM, &[&[command], &length, &room.to_be_bytes(), data])?;
        let ((count, answer), room) = (split_count(&reply)?, usize::from(room));
        if answer.len() > room {
            return Err(Error::BufferTooSmall { needed: answer.len(), room });
        }
        Ok(answer
            .get(..count.min(room))
            .ok_or(Error::ReplyInvalid(reply.len()))?
            .iter()
            .copied()
            .collect())
    }
}

//! Raw frames to a card, in every protocol that has them.

use std::time::Duration;

use super::SpringProx;
use super::commands::{FRAME_HEADER, MAX_COMMAND, code};
use super::exchange::{accepted, check_length};
use super::mode::mode;
use crate::card::Data;
use crate::driver::{FrameExchange, Pico, PicoCarrier};
use crate::link::springprox::Effort;
use crate::{Error, Result};

/// Stands where the coupler puts a frame's CRC.
pub(super) const CRC_PLACEHOLDER: [u8; 2] = [0xCC; 2];
/// The longest type A or ISO 15693 frame, as the vendor's library has it.
pub(super) const MAX_COUNTED_FRAME: usize = 1034;
const MAX_FRAME: usize = MAX_COMMAND - FRAME_HEADER;
const ETU: Duration = Duration::from_nanos(9440);

impl Pico for SpringProx {
    fn exchange(&mut self, carrier: PicoCarrier, exchange: &FrameExchange) -> Result<Data> {
        match carrier {
            PicoCarrier::Iso14443 => {
                self.exchange_in_mode(code::FRAME_B, mode::PICO_14443, exchange)
            }
            PicoCarrier::Iso15693 => {
                self.exchange_in_mode(code::FRAME_15693, mode::PICO_15693, exchange)
            }
        }
    }
}

impl SpringProx {
    /// Exchanges one frame through the coupler's command `code`, in whatever mode is set.
    pub fn exchange_frame(&mut self, code: u8, exchange: &FrameExchange) -> Result<Data> {
        let reply = self.send_frame(code, exchange)?;
        match split_count(&reply)? {
            (count, answer) if count == answer.len() && count > 0 => {
                Ok(answer.iter().copied().collect())
            }
            _ => Err(Error::ReplyInvalid(reply.len())),
        }
    }

    /// Exchanges `bits` bits of `frame` with a type A card, with no CRC. Returns the answer and
    /// its length in bits. The meaning of `parameters` is unknown; zeros are usual.
    pub fn exchange_bits(
        &mut self,
        parameters: [u8; 2],
        frame: &[u8],
        bits: u16,
        timeout_etu: u16,
    ) -> Result<(Data, u16)> {
        let parts = [&parameters[..], &bits.to_be_bytes(), &timeout_etu.to_be_bytes(), frame];
        check_length(parts.iter().map(|part| part.len()).sum(), MAX_COMMAND)?;
        self.prefer_mode(mode::TYPE_A)?;
        let reply = accepted(self.exchange_with(card_time(timeout_etu), code::BITS_A, &parts)?)?;
        match split_count(reply)? {
            (bits, answer) if bits.div_ceil(8) == answer.len() => {
                Ok((answer.iter().copied().collect(), bits as u16))
            }
            _ => Err(Error::ReplyInvalid(reply.len())),
        }
    }

    /// The exchange of type B and Pico.
    pub(super) fn exchange_in_mode(
        &mut self,
        code: u8,
        mode: u8,
        exchange: &FrameExchange,
    ) -> Result<Data> {
        check_length(exchange.frame.len(), MAX_FRAME)?;
        self.select_mode(mode)?;
        self.exchange_frame(code, exchange)
    }

    /// The exchange of type A and ISO 15693, whose reply may be padded after its counted bytes.
    pub(super) fn exchange_counted(
        &mut self,
        code: u8,
        mode: u8,
        exchange: &FrameExchange,
    ) -> Result<Data> {
        let own_crc = if code == code::FRAME_15693 { CRC_PLACEHOLDER.len() } else { 0 };
        check_length(exchange.frame.len() - own_crc, MAX_COUNTED_FRAME)?;
        self.prefer_mode(mode)?;
        let reply = self.send_frame(code, exchange)?;
        let (count, answer) = split_count(&reply)?;
        if answer.len() > exchange.room.into() {
            return Err(Error::BufferTooSmall { needed: answer.len(), room: exchange.room.into() });
        }
        Ok(answer.get(..count).ok_or(Error::ReplyInvalid(reply.len()))?.iter().copied().collect())
    }

    fn send_frame(&mut self, code: u8, exchange: &FrameExchange) -> Result<Data> {
        let FrameExchange { frame, append_crc, room, timeout_etu } = *exchange;
        let length = (frame.len() as u16).to_be_bytes();
        let parts =
            [&length[..], &room.to_be_bytes(), &[append_crc], &timeout_etu.to_be_bytes(), frame];
        accepted(self.exchange_with(card_time(timeout_etu), code, &parts)?).cloned()
    }
}

fn card_time(timeout_etu: u16) -> Effort {
    Effort::Full(ETU * timeout_etu.into())
}

/// A reply's leading 16-bit count, and what follows it.
pub(super) fn split_count(reply: &[u8]) -> Result<(usize, &[u8])> {
    let (count, rest) = reply.split_first_chunk().ok_or(Error::ReplyInvalid(reply.len()))?;
    Ok((u16::from_be_bytes(*count).into(), rest))
}

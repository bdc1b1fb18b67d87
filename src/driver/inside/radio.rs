//! Frames for cards: protocols, timeouts, and CRCs that run from the host to the card and back.

use std::time::Duration;

use arrayvec::ArrayVec;

use super::card_commands::MAX_FRAME;
use super::status::Answer;
use super::{Inside, Protocol, Space, Transmission};
use crate::card::{Data, crc};
use crate::driver::{Driver, FrameExchange, PicoCarrier};
use crate::{Error, Resend, Result, Status};

/// The two bytes that define protocol 3, and their values for ISO 15693.
const USER_PROTOCOL: [u8; 2] = [0x5E, 0x5F];
const ISO_15693: [u8; 2] = [0x21, 0x31];

/// The address of timeout slot 3.
const LONGEST_SLOT: u8 = 0x6B;
const ETU: Duration = Duration::from_nanos(9440);

/// Enough for any card to answer a read.
pub(super) const READ_TIME: Duration = Duration::from_millis(1);
/// Enough for any card to program its memory.
pub(super) const WRITE_TIME: Duration = Duration::from_millis(20);

/// A kind of card, as far as its frames go.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Air {
    Pico(PicoCarrier),
    TypeA,
    TypeB,
    Vicinity,
}

impl Air {
    pub fn protocol(self) -> Protocol {
        match self {
            Self::Pico(PicoCarrier::Iso14443) => Protocol::Pico14443,
            Self::Pico(PicoCarrier::Iso15693) => Protocol::Pico15693,
            Self::TypeB => Protocol::TypeB,
            Self::TypeA | Self::Vicinity => Protocol::User,
        }
    }

    /// The factory's timeouts, and what one unit of a slot's byte adds, in µs.
    fn slots(self) -> ([u128; 4], u128) {
        match self {
            Self::Pico(PicoCarrier::Iso15693) | Self::Vicinity => ([800, 4000, 24000, 40000], 1520),
            _ => ([200, 1000, 6000, 10000], 380),
        }
    }

    fn command_crc(self, frame: &[u8]) -> u16 {
        match self {
            Self::Pico(_) => crc::pico(frame.get(1..).unwrap_or_default()),
            Self::TypeA => crc::iso14443a(frame),
            Self::TypeB | Self::Vicinity => crc::iso14443b(frame),
        }
    }

    /// The test of an answer that ends in its CRC.
    pub fn intact(self) -> fn(&[u8]) -> bool {
        fn ends_in(crc: fn(&[u8]) -> u16, answer: &[u8]) -> bool {
            answer.split_last_chunk().is_some_and(|(data, &end)| crc(data).to_le_bytes() == end)
        }
        match self {
            Self::Pico(_) => |answer| ends_in(crc::pico, answer),
            Self::TypeA => |answer| ends_in(crc::iso14443a, answer),
            Self::TypeB | Self::Vicinity => |answer| ends_in(crc::iso14443b, answer),
        }
    }
}

impl Inside {
    /// Sets protocol 3 to ISO 14443-A, as the EEPROM defines it. Returns false if that holds
    /// ISO 15693 instead.
    pub(super) fn use_type_a(&mut self) -> Result<bool> {
        let [first, second] = USER_PROTOCOL;
        let values = match self.user_protocol {
            Some(values) => values,
            None => {
                [self.read_status(Space::Eeprom, first)?, self.read_status(Space::Eeprom, second)?]
            }
        };
        self.user_protocol = Some(values);
        self.define_user_protocol(values, false)?;
        Ok(values != ISO_15693)
    }

    /// Sets protocol 3 to ISO 15693; `afresh` even if it should be so already, as the coupler may
    /// have restarted without a word.
    pub(super) fn use_vicinity(&mut self, afresh: bool) -> Result<()> {
        self.define_user_protocol(ISO_15693, afresh)
    }

    fn define_user_protocol(&mut self, values: [u8; 2], afresh: bool) -> Result<()> {
        for (address, value) in USER_PROTOCOL.into_iter().zip(values) {
            if afresh || self.link.borrowed(address) != Some(value) {
                self.link.borrow(address, value)?;
            }
        }
        Ok(())
    }

    /// Readies the coupler for a card that may take `time`, and returns a plain transmission.
    pub(super) fn prepare<'a>(
        &mut self,
        air: Air,
        frame: &'a [u8],
        answer_length: usize,
        time: Duration,
    ) -> Result<Transmission<'a>> {
        let mut transmission = Transmission::new(air.protocol(), frame, answer_length);
        transmission.command()?;
        match air {
            Air::TypeA if !self.use_type_a()? => {
                return Err(self.lacks("type A while its EEPROM sets protocol 3 to ISO 15693"));
            }
            Air::Vicinity => self.use_vicinity(false)?,
            _ => {}
        }
        let (slots, unit) = air.slots();
        if let Some(slot) = slots.iter().position(|&slot| slot >= time.as_micros()) {
            transmission.timeout_slot = slot as u8;
        } else {
            let units = u8::try_from(time.as_micros().div_ceil(unit)).unwrap_or(u8::MAX);
            if self.link.borrowed(LONGEST_SLOT) < Some(units) {
                self.link.borrow(LONGEST_SLOT, units)?;
            }
        }
        Ok(transmission)
    }

    /// Sends a frame and returns an answer of `length` bytes; with 0, any is ignored. Both CRCs
    /// are the host's business, so they cover the serial line too, which has no check of its own.
    pub(super) fn ask(
        &mut self,
        air: Air,
        frame: &[u8],
        length: usize,
        resend: Resend,
    ) -> Result<Answer> {
        let limit = MAX_FRAME - 2;
        if frame.len() > limit {
            return Err(Error::CommandTooLong { length: frame.len(), limit });
        }
        let crc = air.command_crc(frame).to_le_bytes();
        let frame: ArrayVec<u8, MAX_FRAME> = frame.iter().copied().chain(crc).collect();
        let time = if resend == Resend::Never { WRITE_TIME } else { READ_TIME };
        let with_crc = if length == 0 { 0 } else { length + 2 };
        let transmission = self.prepare(air, &frame, with_crc, time)?;
        let mut answer =
            self.transmit_as(&transmission, resend, (length > 0).then(|| air.intact()))?;
        answer.truncate(length);
        Ok(answer)
    }

    /// Sends a frame that a card obeys without a proper answer.
    pub(super) fn tell(&mut self, air: Air, frame: &[u8], resend: Resend) -> Result<()> {
        match self.ask(air, frame, 0, resend) {
            Err(error) if !is_mute(&error) && !is_other_length(&error) => Err(error),
            _ => Ok(()),
        }
    }

    /// Passes a program's own frame on, for an answer of `length` bytes, CRC included.
    pub(super) fn pass_frame(
        &mut self,
        air: Air,
        exchange: &FrameExchange,
        length: usize,
    ) -> Result<Data> {
        // Only the frames of ISO 15693 have no place for the CRC that they ask for.
        let add_crc = exchange.append_crc != 0;
        let placeholder = if add_crc && air != Air::Vicinity { 2 } else { 0 };
        let end = exchange.frame.len().saturating_sub(placeholder);
        let time = READ_TIME.max(ETU * exchange.timeout_etu.into());
        let transmission = self.prepare(air, &exchange.frame[..end], length, time)?;
        self.transmit(&Transmission { add_crc, ..transmission })
    }
}

pub(super) fn is_mute(error: &Error) -> bool {
    error.refusal() == Some(Status::NO_CARD)
}

/// Whether the card answered, but not with the length that was asked for.
pub(super) fn is_other_length(error: &Error) -> bool {
    error.refusal() == Some(Status::CRC)
}

/// Adds to a card's silence after a write that the write may have run.
pub(super) fn unanswered_write(error: Error, block: u16) -> Error {
    if !is_mute(&error) {
        return error.after_change();
    }
    let why =
        format!("the card did not confirm the write of block {block}: it refused, or it left");
    Error::declined(Status::NO_CARD, why).unconfirmed()
}

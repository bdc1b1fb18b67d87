//! The transparent session of part 3, in which a client sends a card frames of its own.

use std::time::Duration;

use bitflags::bitflags;

use super::apdu::{self, Failure, Outcome};
use super::card::{self, FRAME_ROOM, Kind, Presented};
use super::objects::{self, Object, encode};
use crate::Coupler;
use crate::card::{Protocols, crc};
use crate::driver::FrameExchange;

pub const MANAGE: u8 = 0x00;
pub const EXCHANGE: u8 = 0x01;
pub const SWITCH: u8 = 0x02;

const START: u16 = 0x81;
const END: u16 = 0x82;
const FIELD_OFF: u16 = 0x83;
const FIELD_ON: u16 = 0x84;
const TIMER: u16 = 0x5F46;
const FLAGS: u16 = 0x90;
const BITS_SENT: u16 = 0x91;
const BITS_RECEIVED: u16 = 0x92;
const SEND: u16 = 0x93;
const RECEIVE: u16 = 0x94;
const TRANSCEIVE: u16 = 0x95;
const ANSWER_STATUS: u16 = 0x96;
const ANSWER: u16 = 0x97;
const PROTOCOL: u16 = 0x8F;
const ATR: u16 = 0x5F51;

/// The bit of an answer's status that says that its CRC is wrong.
const BAD_CRC: u8 = 0x01;
/// The most that the timers of one command may pause.
const LONGEST_PAUSE: Duration = Duration::from_secs(1);
const USUAL_TIMEOUT: Duration = Duration::from_millis(20);
const ETU_NANOS: u128 = 9440;

bitflags! {
    /// The flags for parity are missing, since no coupler can turn it off.
    #[derive(Clone, Copy, Default)]
    struct Flags: u16 {
        const ADD_NO_CRC = 0x01;
        const KEEP_CRC = 0x02;
        const NO_PROLOGUE = 0x10;
    }
}

/// What a client has set up, from the start of a session to its end.
#[derive(Default)]
pub struct Session {
    pub is_open: bool,
    /// Whether the card has been left unpowered, or short of ISO 14443-4.
    pub needs_reset: bool,
    flags: Flags,
    timeout: Option<Duration>,
    /// The answer to a frame that was only sent.
    pending: Option<Vec<u8>>,
}

impl Session {
    pub fn execute(
        &mut self,
        coupler: &mut Coupler,
        card: &mut Presented,
        function: u8,
        data: &[u8],
    ) -> Outcome<Vec<u8>> {
        let all = objects::parse(data).filter(|all| !all.is_empty()).ok_or(apdu::WRONG_LENGTH)?;
        let mut pause_left = LONGEST_PAUSE;
        let (reply, _) = objects::each(&all, |object| match (function, object.tag) {
            (MANAGE, TIMER) => {
                let pause = timer(object)?;
                pause_left = pause_left.checked_sub(pause).ok_or(apdu::WRONG_DATA)?;
                std::thread::sleep(pause);
                Ok(Vec::new())
            }
            (MANAGE, _) => self.manage(coupler, card, object).map(|()| Vec::new()),
            (EXCHANGE, _) => self.exchange(coupler, card, object),
            _ => self.switch(coupler, card, object),
        })?;
        Ok(apdu::response(&reply, apdu::SUCCESS))
    }

    fn manage(
        &mut self,
        coupler: &mut Coupler,
        card: &mut Presented,
        order: &Object,
    ) -> Outcome<()> {
        match (order.tag, order.value) {
            (START | END, []) => {
                let (is_open, needs_reset) = (order.tag == START, self.needs_reset);
                *self = Self { is_open, needs_reset, ..Self::default() };
            }
            (FIELD_OFF, []) => {
                card::power(coupler, false)?;
                (self.needs_reset, card.open_sector) = (true, None);
            }
            (FIELD_ON, []) => card::power(coupler, true)?,
            (START | END | FIELD_OFF | FIELD_ON, _) => return Err(apdu::WRONG_LENGTH.into()),
            _ => return Err(apdu::NOT_SUPPORTED.into()),
        }
        Ok(())
    }

    fn exchange(
        &mut self,
        coupler: &mut Coupler,
        card: &Presented,
        order: &Object,
    ) -> Outcome<Vec<u8>> {
        match (order.tag, order.value) {
            (FLAGS, &[low, high]) => {
                let flags = Flags::from_bits(u16::from_le_bytes([low, high]));
                self.flags = flags.ok_or(apdu::NOT_SUPPORTED)?;
            }
            (TIMER, _) => self.timeout = Some(timer(order)?),
            (BITS_SENT | BITS_RECEIVED, [0]) => {}
            (TRANSCEIVE, frame @ [_, ..]) => return self.transceive(coupler, card, frame),
            (SEND, frame @ [_, ..]) => {
                self.pending = match self.transceive(coupler, card, frame) {
                    Err(Failure::Status(apdu::CARD_MUTE)) => None,
                    answer => Some(answer?),
                };
            }
            (RECEIVE, _) => return Ok(self.pending.take().ok_or(apdu::CARD_MUTE)?),
            (FLAGS | TRANSCEIVE | SEND, _) => return Err(apdu::WRONG_LENGTH.into()),
            _ => return Err(apdu::NOT_SUPPORTED.into()),
        }
        Ok(Vec::new())
    }

    fn transceive(&self, coupler: &mut Coupler, card: &Presented, sent: &[u8]) -> Outcome<Vec<u8>> {
        let in_tcl = card.kind == Kind::Apdus && !self.needs_reset;
        if in_tcl && !self.flags.contains(Flags::NO_PROLOGUE) {
            return Ok(answer(0, 0, &heard(card.send_apdu(coupler, sent))?));
        }
        let is_type_a = card.found.protocol == Protocols::ISO_14443_A;
        let check = |bytes: &[u8]| {
            (if is_type_a { crc::iso14443a(bytes) } else { crc::iso14443b(bytes) }).to_le_bytes()
        };
        let adds_crc = !self.flags.contains(Flags::ADD_NO_CRC);
        let timeout = self.timeout.unwrap_or(USUAL_TIMEOUT).as_nanos().div_ceil(ETU_NANOS);
        let (room, timeout_etu) = (FRAME_ROOM, timeout.try_into().unwrap_or(u16::MAX));
        let received = heard(match card.found.protocol {
            Protocols::ISO_15693 if adds_crc => {
                coupler.vicinity()?.exchange(sent, room, timeout_etu)
            }
            Protocols::ISO_14443_A | Protocols::ISO_14443_B => {
                // A coupler that adds the CRC also wants one back, and a 4-bit ACK has none.
                let frame = &[sent, &check(sent)[..if adds_crc { 2 } else { 0 }]].concat();
                card.exchange(coupler, &FrameExchange { frame, append_crc: 0, room, timeout_etu })
            }
            _ => return Err(apdu::NOT_SUPPORTED.into()),
        })?;
        Ok(match received.split_last_chunk() {
            _ if is_type_a && received.len() == 1 => answer(4, 0, &received),
            _ if self.flags.contains(Flags::KEEP_CRC) => answer(0, 0, &received),
            Some((data, crc)) if *crc == check(data) => answer(0, 0, data),
            _ => answer(0, BAD_CRC, &received),
        })
    }

    /// Starts the card afresh, and takes it up to layer 3 or 4 of its own standard.
    fn switch(
        &mut self,
        coupler: &mut Coupler,
        card: &mut Presented,
        order: &Object,
    ) -> Outcome<Vec<u8>> {
        let (PROTOCOL, &[standard @ 0..=2, layer @ (3 | 4)]) = (order.tag, order.value) else {
            return Err(apdu::NOT_SUPPORTED.into());
        };
        let protocols = [Protocols::ISO_14443_A, Protocols::ISO_14443_B, Protocols::ISO_15693];
        card::power(coupler, false)?;
        (self.needs_reset, card.open_sector) = (true, None);
        card::power(coupler, true)?;
        let again = Presented::find(coupler, protocols[usize::from(standard)])?;
        let again = again.ok_or(apdu::CARD_MUTE)?;
        if layer == 3 {
            self.needs_reset = card.kind == Kind::Apdus || again.found != card.found;
            return Ok(encode(PROTOCOL, again.sak().as_slice()));
        }
        let again = again.activate(coupler)?.filter(|again| again.kind == Kind::Apdus);
        let again = again.ok_or(apdu::CARD_MUTE)?;
        if !card.is_same_as(&again) {
            return Err(Failure::Gone);
        }
        (*card, self.needs_reset) = (again, false);
        Ok(encode(ATR, &card.atr))
    }
}

fn timer(object: &Object) -> Outcome<Duration> {
    let micros = object.value.try_into().map_err(|_| apdu::WRONG_LENGTH)?;
    Ok(Duration::from_micros(u32::from_le_bytes(micros).into()))
}

/// A card's silence is the client's to deal with.
fn heard<T>(result: crate::Result<T>) -> Outcome<T> {
    result.map_err(|error| match Failure::from(error) {
        Failure::Reader(error) if !error.is_link_failure() => apdu::CARD_MUTE.into(),
        failure => failure,
    })
}

fn answer(last_bits: u8, status: u8, data: &[u8]) -> Vec<u8> {
    [encode(BITS_RECEIVED, &[last_bits]), encode(ANSWER_STATUS, &[status, 0]), encode(ANSWER, data)]
        .concat()
}

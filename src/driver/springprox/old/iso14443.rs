//! Type B selection and T=CL activation, made of raw frames.

use super::super::SpringProx;
use super::super::frames::CRC_PLACEHOLDER;
use crate::card::{Atqb, Data, Wake};
use crate::driver::{CardType, FrameExchange, TypeA, TypeB};
use crate::{Error, Result, Status};

const REQB: u8 = 0x05;
const WAKE_HALTED: u8 = 0x08;
/// Begins both the ATQB and HLTB.
const ATQB: u8 = 0x50;
const ATTRIB: u8 = 0x1D;
const RATS: u8 = 0xE0;
const DESELECT: u8 = 0xC2;
/// The frame size code for 64 bytes, which the host announces.
const FSDI: u8 = 5;
pub(super) const HAS_CID: u8 = 0x08;
pub(super) const ROOM: u16 = 254;

/// The CID to put in a frame, if `cid` is one.
pub(super) fn real_cid(cid: u8) -> Option<u8> {
    (cid <= 14).then_some(cid)
}

impl SpringProx {
    pub(in super::super) fn select_b_by_frame(&mut self, wake: Wake, afi: u8) -> Result<Atqb> {
        let parameter = if wake == Wake::Any { WAKE_HALTED } else { 0 };
        let answer = self.frame(CardType::B, &[REQB, afi, parameter], 14, 4096)?;
        match <[u8; 14]>::try_from(answer.as_slice()) {
            Ok([ATQB, atqb @ .., _, _]) => Ok(atqb),
            Ok(_) => Err(Status::CARD_NAK.into()),
            Err(_) => Err(Status::BYTE_COUNT.into()),
        }
    }

    pub(in super::super) fn halt_b_by_frame(&mut self, pupi: Option<[u8; 4]>) -> Result<()> {
        self.require_known(
            pupi.is_some(),
            "halting a type B card without its PUPI before firmware 1.35",
        )?;
        let [a, b, c, d] = pupi.unwrap_or_default();
        match self.frame(CardType::B, &[ATQB, a, b, c, d], 64, 4096)?[..] {
            [0 | ATQB] | [0 | ATQB, _, _] => Ok(()),
            [_] | [_, _, _] => Err(Status::CARD_NAK.into()),
            _ => Err(Status::BYTE_COUNT.into()),
        }
    }

    pub(in super::super) fn attrib_by_frame(
        &mut self,
        pupi: Option<[u8; 4]>,
        cid: u8,
    ) -> Result<()> {
        let [a, b, c, d] =
            pupi.ok_or(Error::argument("before firmware 1.37, ATTRIB needs the PUPI"))?;
        self.old.block_number = 0;
        let frame = [ATTRIB, a, b, c, d, 0, FSDI, 1, real_cid(cid).unwrap_or(0)];
        self.frame(CardType::B, &frame, ROOM, u16::MAX).map(drop)
    }

    pub(in super::super) fn rats_by_frame(&mut self, cid: u8) -> Result<Data> {
        self.old.block_number = 0;
        match &self.frame(
            CardType::A,
            &[RATS, FSDI << 4 | real_cid(cid).unwrap_or(0)],
            ROOM,
            5355,
        )?[..]
        {
            [_, ats @ .., _, _] => Ok(ats.iter().copied().collect()),
            short => Err(Error::ReplyInvalid(short.len())),
        }
    }

    pub(in super::super) fn deselect_by_frame(&mut self, card: CardType, cid: u8) -> Result<()> {
        let frame: &[u8] =
            if real_cid(cid).is_some() { &[DESELECT | HAS_CID, cid] } else { &[DESELECT] };
        self.frame(card, frame, ROOM, 1000).map(drop)
    }

    /// Exchanges `bytes` and a CRC. The answer ends in its own.
    pub(super) fn frame(
        &mut self,
        card: CardType,
        bytes: &[u8],
        room: u16,
        timeout_etu: u16,
    ) -> Result<Data> {
        let frame: Data = bytes.iter().copied().chain(CRC_PLACEHOLDER).collect();
        let exchange = FrameExchange { frame: &frame, append_crc: 1, room, timeout_etu };
        match card {
            CardType::A => TypeA::exchange(self, &exchange),
            CardType::B => TypeB::exchange(self, &exchange),
        }
    }
}

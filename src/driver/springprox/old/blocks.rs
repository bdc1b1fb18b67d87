//! The block protocol of ISO 14443-4, run by the host.

use std::time::Instant;

use super::super::SpringProx;
use super::iso14443::{HAS_CID, ROOM, real_cid};
use crate::card::{Data, MAX_DATA};
use crate::driver::{NO_CID, TclRoute};
use crate::{Error, LinkFault, Result, Status};

const I_BLOCK: u8 = 0x02;
const R_ACK: u8 = 0xA2;
const R_NAK: u8 = 0xB2;
const S_WTX: u8 = 0xF2;
const CHAINING: u8 = 0x10;
const HAS_NAD: u8 = 0x04;
const NUMBER: u8 = 0x01;

const FRAME_SIZES: [usize; 9] = [16, 24, 32, 40, 48, 64, 96, 128, 256];
const TIMEOUT_ETU: u16 = 53550;
const MAX_RETRIES: u8 = 3;

/// A block from the card, other than a request for time.
#[expect(clippy::large_enum_variant, reason = "it lives for one step")]
enum Answer {
    Information { number: u8, chained: bool, data: Data },
    Ack { number: u8 },
}

/// One APDU on its way.
struct Transfer<'a> {
    coupler: &'a mut SpringProx,
    route: TclRoute,
    limit: Instant,
}

impl SpringProx {
    pub(in super::super) fn exchange_by_blocks(
        &mut self,
        route: TclRoute,
        apdu: &[u8],
    ) -> Result<Data> {
        let limit = self.link.now() + self.settings.exchange_limit;
        let mut transfer = Transfer { coupler: self, route, limit };
        let first = transfer.send_command(apdu);
        first.and_then(|first| transfer.receive_response(first)).map_err(Error::after_change)
    }
}

impl Transfer<'_> {
    /// Sends the APDU, in a chain if need be, and returns the card's answer to its last block.
    fn send_command(&mut self, mut rest: &[u8]) -> Result<Answer> {
        let frame_size = FRAME_SIZES[usize::from(self.route.fsci).min(FRAME_SIZES.len() - 1)];
        let mut nad = Some(self.route.nad).filter(|&nad| nad != NO_CID);
        let mut resends = 0;
        loop {
            let overhead =
                3 + usize::from(real_cid(self.route.cid).is_some()) + usize::from(nad.is_some());
            let (part, after) = rest.split_at(rest.len().min(frame_size - overhead));
            let chained = !after.is_empty();
            let pcb = I_BLOCK | self.number() | if chained { CHAINING } else { 0 };
            match self.step(self.block(pcb, nad, part), R_NAK)? {
                // The standard's proof that the card never got the block.
                Answer::Ack { number } if number != self.number() && resends < MAX_RETRIES => {
                    resends += 1
                }
                Answer::Ack { number } if number == self.number() && chained => {
                    self.coupler.old.block_number ^= NUMBER;
                    (rest, nad, resends) = (after, None, 0);
                }
                answer if !chained => return Ok(answer),
                _ => return Err(Status::TCL_PROTOCOL.into()),
            }
        }
    }

    fn receive_response(&mut self, mut answer: Answer) -> Result<Data> {
        let mut response = Data::new();
        loop {
            let Answer::Information { number, chained, data } = answer else {
                return Err(Status::TCL_PROTOCOL.into());
            };
            if number != self.number() {
                return Err(Status::TCL_PROTOCOL.into());
            }
            self.coupler.old.block_number ^= NUMBER;
            let length = response.len() + data.len();
            response
                .try_extend_from_slice(&data)
                .map_err(|_| Error::ReplyTooLong { length, limit: MAX_DATA })?;
            if !chained {
                return Ok(response);
            }
            answer = self.step(self.block(R_ACK | self.number(), None, &[]), R_ACK)?;
        }
    }

    /// Sends one block, grants the time that the card asks for, and after a failure asks for its
    /// answer again with `recovery`. The block itself is never sent twice.
    fn step(&mut self, mut block: Data, recovery: u8) -> Result<Answer> {
        let (mut timeout, mut failures) = (TIMEOUT_ETU, 0);
        loop {
            if self.coupler.link.now() > self.limit {
                return Err(Error::from(LinkFault::Overdue).outcome_unknown());
            }
            let sent = self.coupler.frame(self.route.card, &block, ROOM, timeout);
            timeout = TIMEOUT_ETU;
            match sent {
                Ok(frame) => match parse(&frame)? {
                    Ok(answer) => return Ok(answer),
                    Err(multiplier) => {
                        block = self.block(S_WTX, None, &[multiplier]);
                        (timeout, failures) =
                            (TIMEOUT_ETU.saturating_mul(multiplier.max(1).into()), 0);
                    }
                },
                Err(error) if error.refusal() == Some(Status::CHIP_TIMEOUT) => {
                    return Err(Status::NO_CARD.into());
                }
                Err(error) if error.is_link_failure() || failures == MAX_RETRIES => {
                    return Err(error);
                }
                Err(_) => {
                    (block, failures) =
                        (self.block(recovery | self.number(), None, &[]), failures + 1)
                }
            }
        }
    }

    fn number(&self) -> u8 {
        self.coupler.old.block_number
    }

    fn block(&self, pcb: u8, nad: Option<u8>, information: &[u8]) -> Data {
        let cid = real_cid(self.route.cid);
        let pcb = pcb | cid.map_or(0, |_| HAS_CID) | nad.map_or(0, |_| HAS_NAD);
        [pcb].into_iter().chain(cid).chain(nad).chain(information.iter().copied()).collect()
    }
}

/// The card's block, or the multiplier of its request for time.
fn parse(frame: &[u8]) -> Result<Result<Answer, u8>> {
    let misplaced = || Error::from(Status::TCL_PROTOCOL);
    let [pcb, body @ .., _, _] = frame else { return Err(misplaced()) };
    let header = usize::from(pcb & HAS_CID != 0) + usize::from(pcb & HAS_NAD != 0);
    let (number, body) = (pcb & NUMBER, body.get(header..).ok_or_else(misplaced)?);
    match (pcb & !(HAS_CID | NUMBER), body) {
        (R_ACK, _) => Ok(Ok(Answer::Ack { number })),
        (S_WTX, [multiplier, ..]) => Ok(Err(multiplier & 0x3F)),
        (kind, _) if kind & !(CHAINING | HAS_NAD) == I_BLOCK => {
            let data = body.iter().copied().collect();
            Ok(Ok(Answer::Information { number, chained: pcb & CHAINING != 0, data }))
        }
        _ => Err(misplaced()),
    }
}

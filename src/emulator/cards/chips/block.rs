//! The block protocol of ISO 14443-4.

use std::collections::VecDeque;

use super::apdu::WRONG_LENGTH;
use crate::card::MAX_DATA;
use crate::emulator::cards::{ApduApplication, Meter};

pub const I_BLOCK: u8 = 0x02;
pub const R_ACK: u8 = 0xA2;
const R_NAK: u8 = 0xB2;
pub const DESELECT: u8 = 0xC2;
pub const CHAINING: u8 = 0x10;
pub const HAS_CID: u8 = 0x08;
/// The bytes around a block's data: PCB, CID and CRC.
pub const BLOCK_OVERHEAD: usize = 4;

/// The frame size that an FSCI or FSDI stands for.
pub fn frame_size(code: u8) -> usize {
    [16, 24, 32, 40, 48, 64, 96, 128].get(usize::from(code)).copied().unwrap_or(256)
}

/// The code of the frame size that a card has unless it says otherwise, 32 bytes.
pub const DEFAULT_FSCI: u8 = 2;

/// A card's answer to a block, without a CRC.
pub enum Reply {
    Block(Vec<u8>),
    /// The answer to DESELECT, after which the card halts.
    Last(Vec<u8>),
}

/// A card's half of the protocol, from its activation on. It takes a CID, and no NAD.
pub struct BlockProtocol {
    pub cid: u8,
    /// The data that fits one of the reader's frames.
    room: usize,
    /// The longest block that the card takes, without its CRC.
    longest: usize,
    block_number: u8,
    /// The part of a chained command that has come.
    command: Vec<u8>,
    /// The part of a chained response that has not gone.
    response: VecDeque<u8>,
    /// The first byte and the data of the last block, in case the reader missed it.
    last: Option<(u8, Vec<u8>)>,
}

impl BlockProtocol {
    pub fn new(cid: u8, fsdi: u8, fsci: u8) -> Self {
        let (room, longest) = (frame_size(fsdi) - BLOCK_OVERHEAD, frame_size(fsci) - 2);
        Self {
            cid,
            room,
            longest,
            block_number: 1,
            command: Vec::new(),
            response: VecDeque::new(),
            last: None,
        }
    }

    /// Answers a block. One that is malformed, too long or for another card gets silence.
    pub fn receive(
        &mut self,
        block: &[u8],
        application: &mut dyn ApduApplication,
        meter: &mut Meter,
    ) -> Option<Reply> {
        let (&pcb, rest) = block.split_first().filter(|_| block.len() <= self.longest)?;
        let (cid, data) = rest.split_at_checked(usize::from(pcb & HAS_CID != 0))?;
        if cid.first().map_or(0, |cid| cid & 0x0F) != self.cid {
            return None;
        }
        let framed = |(kind, data): &(u8, Vec<u8>)| [&[kind | pcb & HAS_CID], cid, data].concat();
        let repeated = pcb & 1 == self.block_number;
        match (pcb & !(HAS_CID | 1), data) {
            (kind, _) if kind & !CHAINING == I_BLOCK => self.take(kind, data, |command| {
                meter.activity.apdus += 1;
                if command.len() > MAX_DATA {
                    Some(WRONG_LENGTH.to_vec())
                } else {
                    application.execute(command, meter)
                }
            }),
            (R_ACK | R_NAK, []) if repeated => {}
            (R_NAK, []) => return Some(Reply::Block(framed(&self.acknowledgement()))),
            (R_ACK, []) if !self.response.is_empty() => {
                self.block_number ^= 1;
                self.last = Some(self.next_part());
            }
            (DESELECT, []) => return Some(Reply::Last(framed(&(DESELECT, Vec::new())))),
            _ => return None,
        }
        self.last.as_ref().map(framed).map(Reply::Block)
    }

    fn take(&mut self, kind: u8, data: &[u8], execute: impl FnOnce(&[u8]) -> Option<Vec<u8>>) {
        self.block_number ^= 1;
        self.command.extend(data);
        // One byte too many is enough to have the command refused.
        self.command.truncate(MAX_DATA + 1);
        self.response.clear();
        self.last = if kind & CHAINING == 0 {
            execute(&std::mem::take(&mut self.command)).map(|response| {
                self.response = response.into();
                self.next_part()
            })
        } else {
            Some(self.acknowledgement())
        };
    }

    fn acknowledgement(&self) -> (u8, Vec<u8>) {
        (R_ACK | self.block_number, Vec::new())
    }

    fn next_part(&mut self) -> (u8, Vec<u8>) {
        let part = self.response.drain(..self.room.min(self.response.len())).collect();
        let chaining = if self.response.is_empty() { 0 } else { CHAINING };
        (I_BLOCK | chaining | self.block_number, part)
    }
}

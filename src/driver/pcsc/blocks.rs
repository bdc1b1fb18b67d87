//! READ BINARY and UPDATE BINARY, on Mifare blocks and Ultralight pages.

use super::Pcsc;
use super::apdu::{Command, Reply};
use super::atr::Memory;
use crate::card::mifare::{BLOCK_SIZE, Block, is_trailer};
use crate::driver::{Driver, Target, Ultralight};
use crate::{Error, Result, Status};

const PAGE_SIZE: usize = 4;
const END_OF_DATA: u16 = 0x6282;

impl Ultralight for Pcsc {
    fn read_pages(&mut self, card: Target, page: u8) -> Result<Block> {
        self.step(card, |pcsc| pcsc.read_sixteen(page))
    }

    fn write_page(&mut self, card: Target, page: u8, data: [u8; 4]) -> Result<()> {
        self.step(card, |pcsc| pcsc.update(page.into(), &data))
    }
}

impl Pcsc {
    /// Reads a block, or four pages. Some readers give those one at a time.
    pub(super) fn read_sixteen(&mut self, first: u8) -> Result<Block> {
        let mut data = Vec::new();
        while data.len() < BLOCK_SIZE {
            let address = u16::from(first) + (data.len() / PAGE_SIZE) as u16;
            let reply = self.read_binary(address, BLOCK_SIZE as u8)?;
            if !reply.is_ok() && reply.status != END_OF_DATA {
                return Err(self.refusal(&reply));
            }
            let unit = if self.current()?.opening.is_some() { BLOCK_SIZE } else { PAGE_SIZE };
            if reply.data.is_empty() || !reply.data.len().is_multiple_of(unit) {
                return Err(Error::ReplyInvalid(reply.data.len()));
            }
            data.extend(reply.data);
        }
        Ok(std::array::from_fn(|i| data[i]))
    }

    /// Asks again if the reader names another length.
    pub(super) fn read_binary(&mut self, address: u16, length: u8) -> Result<Reply> {
        let [high, low] = address.to_be_bytes();
        let has_keys = self.current()?.opening.is_some() && is_trailer(low);
        let read = |length| Command::asking([0xB0, high, low], length).secret_if(has_keys);
        let reply = self.ask(&read(length))?;
        match reply.status.to_be_bytes() {
            [0x6C, length] => self.ask(&read(length)),
            _ => Ok(reply),
        }
    }

    /// Writes one block or page, at most once.
    pub(super) fn update(&mut self, address: u16, data: &[u8]) -> Result<()> {
        let [high, low] = address.to_be_bytes();
        // A page may be a password.
        let is_data = self.current()?.identity.memory == Memory::Classic && !is_trailer(low);
        let reply = self
            .ask(&Command::giving([0xD6, high, low], data).secret_if(!is_data).changing_card())?;
        if reply.is_ok() {
            return Ok(());
        }
        Err(match self.refusal(&reply) {
            // Another key is tried only after what can be a refusal.
            Error::Refused { status: Status::CARD_NAK, .. } if !reply.may_be_refusal() => {
                Error::from(Status::WRITE_FAILED).unconfirmed()
            }
            error if error.is_link_failure() => error.outcome_unknown(),
            error => error.after_change(),
        })
    }

    /// The error for a command on the card's memory that failed.
    pub(super) fn refusal(&mut self, reply: &Reply) -> Error {
        if reply.is_unknown() {
            return self.lacks("that operation on this card");
        }
        if let Ok(present) = self.current() {
            present.opening = None;
        }
        self.recover().err().unwrap_or(Status::CARD_NAK.into())
    }
}

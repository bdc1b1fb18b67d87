//! Mifare Classic and Ultralight commands, for the selected card. After a refusal the card must
//! be selected again.

use super::{sized, unanswered};
use crate::Status;
use crate::card::mifare::{Block, Key, KeyType, ValueOperation};
use crate::emulator::cards::air::Signal;
use crate::emulator::cards::field::{sealed, unsealed};
use crate::emulator::cards::{Answer, Carrier, Field};

impl Field {
    /// Authenticates for the sector of `block`. A wrong key, a block that the card lacks and a
    /// card of another kind all give [`Status::AUTH_FAILED`].
    pub fn mifare_authenticate(
        &mut self,
        key_type: KeyType,
        block: u8,
        key: &Key,
    ) -> Result<(), Status> {
        if self.signal(Signal::MifareAuthentication(key_type, block, key))? != Answer::ACK {
            return Err(Status::AUTH_FAILED);
        }
        self.sessions.needs_authentication = false;
        Ok(())
    }

    /// Reads a block, or 4 pages. A refusal is [`Status::CARD_NAK`], or
    /// [`Status::NOT_AUTHENTICATED`] from a Classic that has accepted no key; so for the others.
    pub fn mifare_read(&mut self, address: u8) -> Result<Block, Status> {
        match self.send(Carrier::TypeA, &[0x30, address])? {
            Answer::Nibble(_) => Err(self.refusal()),
            frame => sized(&unsealed(Carrier::TypeA, frame)?),
        }
    }

    /// Writes a block. An Ultralight keeps the first 4 bytes.
    pub fn mifare_write(&mut self, address: u8, data: &Block) -> Result<(), Status> {
        self.acknowledged(&[&[0xA0, address]])?;
        self.acknowledged(&[data])
    }

    /// Writes an Ultralight page.
    pub fn mifare_write_page(&mut self, page: u8, data: &[u8; 4]) -> Result<(), Status> {
        self.acknowledged(&[&[0xA2, page], data])
    }

    /// Runs a value operation and transfers its result.
    pub fn mifare_value(&mut self, operation: ValueOperation) -> Result<(), Status> {
        self.mifare_compute(operation)?;
        self.acknowledged(&[&[0xB0, operation.target]])
    }

    /// Runs a value operation with no transfer. A malformed block gives [`Status::NOT_A_VALUE`].
    pub fn mifare_compute(&mut self, operation: ValueOperation) -> Result<(), Status> {
        if !(ValueOperation::DECREMENT..=ValueOperation::RESTORE).contains(&operation.opcode) {
            return Err(Status::WRONG_PARAMETER);
        }
        self.acknowledged(&[&[operation.opcode, operation.source]])?;
        unanswered(self.send(Carrier::TypeA, &operation.amount.to_le_bytes()))
            .map_err(|_| Status::NOT_A_VALUE)
    }

    fn acknowledged(&mut self, command: &[&[u8]]) -> Result<(), Status> {
        let answer = self.transceive(Carrier::TypeA, &sealed(Carrier::TypeA, command)?)?;
        if answer == Answer::ACK { Ok(()) } else { Err(self.refusal()) }
    }

    fn refusal(&self) -> Status {
        if self.sessions.needs_authentication {
            Status::NOT_AUTHENTICATED
        } else {
            Status::CARD_NAK
        }
    }
}

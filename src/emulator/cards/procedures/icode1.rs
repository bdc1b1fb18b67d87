//! NXP ICODE1.

use super::{sized, unanswered};
use crate::Status;
use crate::card::Data;
use crate::emulator::cards::chips::icode1::{HALT, READ, SELECT, WRITE};
use crate::emulator::cards::{Answer, Carrier, Field};

impl Field {
    /// Selects one card that is not halted. Gives its serial number, as in its blocks 0 and 1.
    pub fn icode1_select(&mut self) -> Result<[u8; 8], Status> {
        let uid = sized(&self.exchange_with_first(Carrier::Icode1, &[SELECT])?)?;
        self.exchange_parts(Carrier::Icode1, &[&[SELECT], &uid]).map(|_| uid)
    }

    /// Reads `count` blocks of 4 bytes from the one card in the field, selected or not.
    pub fn icode1_read(&mut self, first: u8, count: u8) -> Result<Data, Status> {
        self.exchange(Carrier::Icode1, &[READ, first, count])
    }

    /// Writes a block of the selected card. One that is protected or missing gives
    /// [`Status::WRITE_FAILED`].
    pub fn icode1_write(&mut self, block: u8, &[a, b, c, d]: &[u8; 4]) -> Result<(), Status> {
        let answer = self.send(Carrier::Icode1, &[WRITE, block, a, b, c, d])?;
        if answer == Answer::ACK { Ok(()) } else { Err(Status::WRITE_FAILED) }
    }

    /// Halts the selected card. Silence is success, so it succeeds with no card too.
    pub fn icode1_halt(&mut self) -> Result<(), Status> {
        unanswered(self.send(Carrier::Icode1, &[HALT]))
    }
}

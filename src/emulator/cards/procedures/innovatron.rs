//! The Innovatron protocol of early Calypso cards.

use crate::Status;
use crate::card::Data;
use crate::emulator::cards::air::joined;
use crate::emulator::cards::chips::innovatron::{ADDRESS, APGEN, ATTRIB, COM_R, DISC};
use crate::emulator::cards::{Carrier, Field};

impl Field {
    /// APGEN. Gives the REPGEN from its UID on: 4 bytes of UID, 2 of version, then the ATR.
    pub fn innovatron_apgen(&mut self) -> Result<Data, Status> {
        let request = [ADDRESS, APGEN, 0x3F, 0x80];
        after_header(&self.exchange_with_first(Carrier::Innovatron, &request)?, 2)
    }

    /// ATTRIB, after which the card with this UID takes APDUs.
    pub fn innovatron_attrib(&mut self, uid: [u8; 4]) -> Result<(), Status> {
        self.exchange_parts(Carrier::Innovatron, &[&[ADDRESS, ATTRIB], &uid]).map(drop)
    }

    /// COM_R: one APDU of at most 254 bytes, and its response.
    pub fn innovatron_apdu(&mut self, apdu: &[u8]) -> Result<Data, Status> {
        let length = u8::try_from(apdu.len() + 1).map_err(|_| Status::WRONG_LENGTH)?;
        let request: [&[u8]; 2] = [&[ADDRESS, COM_R, length], apdu];
        after_header(&self.exchange_parts(Carrier::Innovatron, &request)?, 3)
    }

    /// DISC.
    pub fn innovatron_disconnect(&mut self) -> Result<(), Status> {
        self.exchange(Carrier::Innovatron, &[ADDRESS, DISC]).map(drop)
    }
}

fn after_header(answer: &[u8], header: usize) -> Result<Data, Status> {
    Ok(joined(&[answer.get(header..).ok_or(Status::BYTE_COUNT)?]))
}

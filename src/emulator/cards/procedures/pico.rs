//! PicoPass. `carrier` is [`Carrier::Pico14443`] or [`Carrier::Pico15693`].

use super::sized;
use crate::Status;
use crate::emulator::cards::air::{Signal, joined};
use crate::emulator::cards::field::unsealed;
use crate::emulator::cards::{Answer, Carrier, Field, PicoKey};

impl Field {
    /// Selects one card that is not halted. Gives its serial number, as in its block 0.
    pub fn pico_select(&mut self, carrier: Carrier) -> Result<[u8; 8], Status> {
        self.transceive(carrier, &[0x0A])?;
        let alias = sized(&unsealed(carrier, self.first_answer(carrier, &[0x0C])?)?)?;
        self.pico_reselect(carrier, alias)
    }

    /// Selects the card with this serial number, even a halted one.
    pub fn pico_reselect(&mut self, carrier: Carrier, serial: [u8; 8]) -> Result<[u8; 8], Status> {
        sized(&unsealed(carrier, self.transceive(carrier, &joined(&[&[0x81], &serial]))?)?)
    }

    /// Halts the selected card.
    pub fn pico_halt(&mut self, carrier: Carrier) -> Result<(), Status> {
        self.transceive(carrier, &[0x00]).map(drop)
    }

    /// Reads a block of the present page.
    pub fn pico_read(&mut self, carrier: Carrier, block: u8) -> Result<[u8; 8], Status> {
        sized(&self.exchange(carrier, &[0x0C, block])?)
    }

    /// PAGESEL, which ends the authentication. Gives the page's configuration block.
    pub fn pico_select_page(&mut self, carrier: Carrier, page: u8) -> Result<[u8; 8], Status> {
        sized(&self.exchange(carrier, &[0x84, page])?)
    }

    /// Authenticates for the present page. `key` is compared with the card's as it is, with no
    /// diversification. A wrong one gives [`Status::AUTH_FAILED`].
    pub fn pico_authenticate(&mut self, which: PicoKey, key: &[u8; 8]) -> Result<(), Status> {
        let answer = self.signal(Signal::PicoAuthentication(which, key))?;
        if answer == Answer::ACK { Ok(()) } else { Err(Status::AUTH_FAILED) }
    }

    /// An UPDATE, signed with the key of the authentication. Gives the answer as it came: the
    /// block as stored, and its CRC. A card that refuses stays mute.
    pub fn pico_signed_update(&mut self, block: u8, data: &[u8; 8]) -> Result<Answer, Status> {
        self.signal(Signal::PicoSignedUpdate(block, data))
    }
}

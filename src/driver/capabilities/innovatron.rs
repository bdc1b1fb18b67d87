use crate::Result;
use crate::card::Data;
use crate::driver::Driver;

/// APDUs over Innovatron, the radio protocol of early Calypso cards.
pub trait Innovatron: Driver {
    /// Opens a session with the card that has this UID.
    fn begin_session(&mut self, uid: [u8; 4]) -> Result<()>;

    /// Sends one APDU, at most once, and returns the card's whole response.
    fn transmit(&mut self, apdu: &[u8]) -> Result<Data>;

    /// Ends the session.
    fn end_session(&mut self) -> Result<()>;
}

//! Innovatron, the radio protocol of early Calypso cards.

use super::SpringProx;
use super::commands::{code, control};
use super::exchange::{at_most, optional};
use super::tcl::ATTRIB;
use crate::card::Data;
use crate::driver::{Innovatron, Tcl};
use crate::{Error, Result};

/// The CID by which the coupler knows the Innovatron card.
const CID: u8 = 0xFC;
const MAX_REPGEN: usize = 64;
const SAM_FAST: u8 = 0x04;

/// An Innovatron card's answer to APGEN.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct InnovatronCard {
    /// Its UID.
    pub uid: [u8; 4],
    /// Its ATR, which may be empty.
    pub atr: Data,
}

impl Innovatron for SpringProx {
    fn begin_session(&mut self, uid: [u8; 4]) -> Result<()> {
        self.innovatron_attrib(Some(uid))
    }

    fn transmit(&mut self, apdu: &[u8]) -> Result<Data> {
        self.innovatron_exchange(apdu)
    }

    fn end_session(&mut self) -> Result<()> {
        self.innovatron_disconnect()
    }
}

impl SpringProx {
    /// Looks for a card with APGEN.
    pub fn innovatron_find(&mut self) -> Result<InnovatronCard> {
        self.try_innovatron_mode()?;
        let reply = at_most(self.ask(code::ACTIVATE_ANY, &[])?, MAX_REPGEN)?;
        let (&[uid @ .., _, _], atr) =
            reply.split_first_chunk::<6>().ok_or(Error::ReplyInvalid(reply.len()))?;
        Ok(InnovatronCard { uid, atr: atr.iter().copied().collect() })
    }

    /// Opens a session with the card that has this UID, or with the last one.
    pub fn innovatron_attrib(&mut self, uid: Option<[u8; 4]>) -> Result<()> {
        self.try_innovatron_mode()?;
        self.run(code::TCL, &[&[ATTRIB, CID], optional(&uid)])
    }

    /// Sends one APDU, at most once.
    pub fn innovatron_exchange(&mut self, apdu: &[u8]) -> Result<Data> {
        self.try_innovatron_mode()?;
        Tcl::exchange(self, CID, apdu)
    }

    /// Ends the session.
    pub fn innovatron_disconnect(&mut self) -> Result<()> {
        self.try_innovatron_mode()?;
        self.deselect(CID, None)
    }

    /// Switches the Calypso SAM in a contact slot to its fast bit rate.
    pub fn speed_up_sam(&mut self, slot: u8) -> Result<()> {
        self.run(code::CONTROL, &[&[control::SAM_SPEED, slot, SAM_FAST]])
    }

    /// The vendor's library goes on whatever the coupler says to this mode.
    fn try_innovatron_mode(&mut self) -> Result<()> {
        self.select_innovatron_mode()
            .or_else(|error| if error.is_link_failure() { Err(error) } else { Ok(()) })
    }
}

//! ISO 14443-4, which the coupler runs by itself.

use super::SpringProx;
use super::commands::code;
use super::exchange::{Parts, at_most, optional};
use crate::card::{Atqb, Data};
use crate::driver::{CardType, NO_CID, Tcl, TclRoute};
use crate::{Error, Result, Status};

const RATS: u8 = 0x10;
const PPS: u8 = 0x11;
const DESELECT: u8 = 0x12;
pub(super) const ATTRIB: u8 = 0x20;
const DESFIRE: u8 = 0xDF;

/// Frames of 32 bytes, which the standard assumes of a card until it says otherwise.
const DEFAULT_FSCI: u8 = 2;
const MAX_ATS: usize = 32;
const MAX_APDU: usize = 261;
const MAX_ROUTED_APDU: usize = 256;

impl Tcl for SpringProx {
    fn request_ats(&mut self, cid: u8) -> Result<Data> {
        if !self.traits.tcl_a {
            return self.rats_by_frame(cid);
        }
        at_most(self.activate_under(cid, None, &[&[RATS, cid]])?, MAX_ATS)
    }

    fn attrib(&mut self, pupi: Option<[u8; 4]>, cid: u8, dsi: u8, dri: u8) -> Result<()> {
        self.attrib_with(pupi, cid, &[&[ATTRIB, cid, dsi, dri], optional(&pupi)])
    }

    fn attrib_by_atqb(&mut self, atqb: Option<Atqb>, cid: u8, rate: u8) -> Result<()> {
        Self::attrib_by_atqb(self, atqb, cid, rate)
    }

    fn pps(&mut self, cid: u8, dsi: u8, dri: u8) -> Result<()> {
        Self::pps(self, cid, dsi, dri)
    }

    fn exchange_desfire(&mut self, cid: u8, command: &[u8]) -> Result<Data> {
        Self::exchange_desfire(self, cid, command)
    }

    fn exchange(&mut self, cid: u8, apdu: &[u8]) -> Result<Data> {
        check_apdu(apdu, MAX_APDU)?;
        self.ask_direct(code::APDU, &[&[cid], apdu])
    }

    fn transmit(&mut self, card: CardType, apdu: &[u8]) -> Result<Data> {
        if self.runs_tcl(card) {
            return Tcl::exchange(self, NO_CID, apdu);
        }
        check_apdu(apdu, MAX_APDU)?;
        self.exchange_by_blocks(
            TclRoute { card, fsci: DEFAULT_FSCI, cid: NO_CID, nad: NO_CID },
            apdu,
        )
    }

    fn exchange_routed(&mut self, route: TclRoute, apdu: &[u8]) -> Result<Data> {
        check_apdu(apdu, MAX_ROUTED_APDU)?;
        if !self.runs_tcl(route.card) {
            return self.exchange_by_blocks(route, apdu);
        }
        // The first byte counts the parameters, of which trailing defaults are left out.
        let parameters = [route.fsci, route.cid, route.nad];
        let count = parameters.iter().rposition(|&byte| byte != NO_CID).map_or(0, |last| last + 1);
        self.ask_direct(code::TCL, &[&[count as u8], &parameters[..count], apdu])
    }

    fn deselect(&mut self, cid: u8, card: Option<CardType>) -> Result<()> {
        match card {
            Some(card) if !self.runs_tcl(card) => self.deselect_by_frame(card, cid),
            _ => self.run(code::TCL, &[&[DESELECT, cid]]),
        }
    }
}

impl SpringProx {
    /// Changes a type A card's bit rates: 0 to 3 for 106 to 847 kbit/s.
    pub fn pps(&mut self, cid: u8, dsi: u8, dri: u8) -> Result<()> {
        self.require_known(self.traits.tcl_a, "PPS before firmware 1.12.1")?;
        self.run(code::TCL, &[&[PPS, cid, dsi, dri]])
    }

    /// An exchange that the coupler tunes for DESFire cards.
    pub fn exchange_desfire(&mut self, cid: u8, command: &[u8]) -> Result<Data> {
        check_apdu(command, MAX_ROUTED_APDU)?;
        if !self.traits.tcl_a {
            let route = TclRoute { card: CardType::A, fsci: 8, cid: NO_CID, nad: NO_CID };
            return self.exchange_by_blocks(route, command);
        }
        self.ask_direct(code::TCL, &[&[DESFIRE, cid], command])
    }

    /// Exchanges data with an ISO 18092 target that is already active.
    pub fn exchange_nfc(&mut self, did: u8, data: &[u8]) -> Result<Data> {
        check_apdu(data, MAX_ROUTED_APDU)?;
        self.ask_direct(code::NFC_EXCHANGE, &[&[did], data])
    }

    /// ATTRIB, with `full` as the command on firmware that takes more than the CID.
    pub(super) fn attrib_with(
        &mut self,
        pupi: Option<[u8; 4]>,
        cid: u8,
        full: Parts,
    ) -> Result<()> {
        if !self.traits.tcl_b {
            return self.attrib_by_frame(pupi, cid);
        }
        let short: Parts = &[&[ATTRIB, cid]];
        let parts = if self.traits.full_attrib { full } else { short };
        self.activate_under(cid, Some(CardType::B), parts).map(drop)
    }

    fn runs_tcl(&self, card: CardType) -> bool {
        if card == CardType::A { self.traits.tcl_a } else { self.traits.tcl_b }
    }

    /// Activates a card, after freeing `cid` if a card that has left still holds it.
    fn activate_under(&mut self, cid: u8, card: Option<CardType>, parts: Parts) -> Result<Data> {
        match self.ask(code::TCL, parts) {
            Err(error) if error.refusal() == Some(Status::CID_IN_USE) => {
                self.deselect(cid, card)?;
                self.ask(code::TCL, parts)
            }
            result => result,
        }
    }
}

fn check_apdu(apdu: &[u8], limit: usize) -> Result<()> {
    if apdu.len() > limit {
        return Err(Error::argument(format!("this call takes APDUs of {limit} bytes at most")));
    }
    Ok(())
}

//! ISO 14443-4. A CID is 0 to 14, or FF for a card whose blocks carry none.
//!
//! RATS and ATTRIB give that card CID 0, so CID 0 reaches it too while no other card has that.

use arrayvec::ArrayVec;

use crate::Status;
use crate::card::Data;
use crate::emulator::cards::air::joined;
use crate::emulator::cards::chips::block::{
    BLOCK_OVERHEAD, CHAINING, DEFAULT_FSCI, DESELECT, HAS_CID, I_BLOCK, R_ACK, frame_size,
};
use crate::emulator::cards::{Carrier, Field, VirtualCard};

const NO_CID: u8 = 0xFF;
/// The code of the reader's frame size, 256 bytes.
const FSDI: u8 = 8;

#[derive(Clone, Debug)]
pub(super) struct Session {
    carrier: Carrier,
    uid: ArrayVec<u8, 10>,
    cid: Option<u8>,
    block_number: u8,
    fsci: u8,
}

impl Field {
    /// RATS to the selected type A card. Gives its ATS from T0 on.
    pub fn rats(&mut self, cid: u8) -> Result<Data, Status> {
        let slot = self.free_slot(cid)?;
        let cid = (cid != NO_CID).then_some(cid);
        let ats = self.exchange(Carrier::TypeA, &[0xE0, FSDI << 4 | cid.unwrap_or(0)]);
        // A memory card's NAK is too short to be a frame.
        let ats =
            ats.map_err(|status| if status == Status::CRC { Status::NO_CARD } else { status })?;
        let ats = ats.get(1..).ok_or(Status::ATS_LENGTH)?;
        let fsci = ats.first().map_or(DEFAULT_FSCI, |t0| t0 & 0x0F);
        let uid = self.sessions.selected_a.clone();
        self.begin(slot, Session { carrier: Carrier::TypeA, uid, cid, block_number: 0, fsci });
        Ok(joined(&[ats]))
    }

    /// PPS, which a card takes only straight after RATS. `dsi` and `dri` are 0 to 3.
    pub fn pps(&mut self, cid: u8, dsi: u8, dri: u8) -> Result<(), Status> {
        let rates = rates(dsi, dri)?;
        let start = 0xD0 | self.session(cid)?.cid.unwrap_or(0);
        self.exchange(Carrier::TypeA, &[start, 0x11, rates]).map(drop)
    }

    /// ATTRIB to the type B card with this PUPI. Gives its answer.
    pub fn attrib(&mut self, pupi: [u8; 4], cid: u8, dsi: u8, dri: u8) -> Result<Data, Status> {
        let slot = self.free_slot(cid)?;
        let cid = (cid != NO_CID).then_some(cid);
        let parameters = [0x00, rates(dsi, dri)? << 4 | FSDI, 0x01, cid.unwrap_or(0)];
        let answer = self.exchange_parts(Carrier::TypeB, &[&[0x1D], &pupi, &parameters])?;
        let uid = pupi.into_iter().collect();
        let (carrier, fsci) = (Carrier::TypeB, DEFAULT_FSCI);
        self.begin(slot, Session { carrier, uid, cid, block_number: 0, fsci });
        Ok(answer)
    }

    /// Sends one APDU and gathers its response, with chaining both ways. A failure frees the CID.
    pub fn apdu(&mut self, cid: u8, apdu: &[u8]) -> Result<Data, Status> {
        let (slot, mut session) = (self.slot_reached(cid)?, self.session(cid)?.clone());
        let response = self.chain(&mut session, apdu);
        self.sessions.tcl[slot] = response.is_ok().then_some(session);
        response
    }

    /// DESELECT, which halts the card. The CID is free afterwards, even if nothing answers.
    pub fn deselect(&mut self, cid: u8) -> Result<(), Status> {
        let slot = self.slot_reached(cid)?;
        let session = self.sessions.tcl[slot].take().ok_or(Status::CID_NOT_ACTIVE)?;
        self.block(&session, DESELECT, &[]).map(drop)
    }

    /// Whether a card was taken into T=CL under `cid`, and has not failed or been deselected.
    pub fn cid_is_active(&self, cid: u8) -> bool {
        slot(cid).is_ok_and(|slot| self.sessions.tcl[slot].is_some())
    }

    /// Deselects the type A card with this UID, if it is in T=CL.
    pub(super) fn release_type_a(&mut self, uid: &[u8]) {
        let is_it =
            |session: &mut Session| session.carrier == Carrier::TypeA && *session.uid == *uid;
        if let Some(session) = self.sessions.tcl.iter_mut().find_map(|slot| slot.take_if(is_it)) {
            let _ = self.block(&session, DESELECT, &[]);
        }
    }

    fn session(&self, cid: u8) -> Result<&Session, Status> {
        self.sessions.tcl[self.slot_reached(cid)?].as_ref().ok_or(Status::CID_NOT_ACTIVE)
    }

    fn slot_reached(&self, cid: u8) -> Result<usize, Status> {
        let stands_in = cid == 0 && self.cid_is_active(NO_CID) && !self.is_held(0);
        slot(if stands_in { NO_CID } else { cid })
    }

    /// Whether a card still answers to `cid`.
    fn is_held(&self, cid: u8) -> bool {
        self.cid_is_active(cid) && self.cards().iter().any(|card| card.cid == Some(cid))
    }

    fn begin(&mut self, slot: usize, session: Session) {
        let is_it =
            |card: &&mut VirtualCard| card.is_present() && *card.shown_uid() == *session.uid;
        self.cards_mut().iter_mut().filter(is_it).for_each(|card| card.cid = session.cid);
        self.sessions.tcl[slot] = Some(session);
    }

    /// A card replaces one that has left since it had the CID, and one that had none.
    fn free_slot(&self, cid: u8) -> Result<usize, Status> {
        if self.is_held(cid) { Err(Status::CID_IN_USE) } else { slot(cid) }
    }

    fn chain(&mut self, session: &mut Session, mut apdu: &[u8]) -> Result<Data, Status> {
        let room = frame_size(session.fsci) - BLOCK_OVERHEAD;
        while apdu.len() > room {
            self.numbered_block(session, I_BLOCK | CHAINING, &apdu[..room])?;
            apdu = &apdu[room..];
        }
        let (mut pcb, mut response) = self.numbered_block(session, I_BLOCK, apdu)?;
        while pcb & CHAINING != 0 {
            let more;
            (pcb, more) = self.numbered_block(session, R_ACK, &[])?;
            response.try_extend_from_slice(&more).map_err(|_| Status::READER_OVERFLOW)?;
        }
        Ok(response)
    }

    fn numbered_block(
        &mut self,
        session: &mut Session,
        kind: u8,
        data: &[u8],
    ) -> Result<(u8, Data), Status> {
        let (pcb, data) = self.block(session, kind | session.block_number, data)?;
        session.block_number = !pcb & 1;
        Ok((pcb, data))
    }

    /// Sends a block, and gives the answer's first byte and its data.
    fn block(&mut self, session: &Session, pcb: u8, data: &[u8]) -> Result<(u8, Data), Status> {
        let pcb = if session.cid.is_some() { pcb | HAS_CID } else { pcb };
        let cid = session.cid.as_slice();
        let answer = self.exchange_parts(session.carrier, &[&[pcb], cid, data])?;
        let data = answer.get(1 + cid.len()..).ok_or(Status::TCL_PROTOCOL)?;
        Ok((answer[0], joined(&[data])))
    }
}

fn slot(cid: u8) -> Result<usize, Status> {
    match cid {
        0..=14 => Ok(cid.into()),
        NO_CID => Ok(15),
        _ => Err(Status::WRONG_PARAMETER),
    }
}

fn rates(dsi: u8, dri: u8) -> Result<u8, Status> {
    if dsi < 4 && dri < 4 { Ok(dsi << 2 | dri) } else { Err(Status::WRONG_PARAMETER) }
}

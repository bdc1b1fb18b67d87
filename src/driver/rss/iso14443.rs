//! Selection and APDUs. The reader activates each card by itself, so selecting and halting happen
//! on the host.

use super::messages::out_of_range;
use super::{Rss, TagId};
use crate::card::{Atqb, Data, Protocols, TypeACard, Wake};
use crate::driver::{CardType, Driver, NO_CID, Tcl, TclRoute, TypeA, TypeB};
use crate::{Error, LinkFault, Result, Status};

/// The reader keeps the card's ATS to itself, so this one is made up: frames of 256 bytes, only
/// 106 kbit/s, 77 ms to answer, a CID and no NAD, and no historical bytes.
const ATS: [u8; 4] = [0x78, 0x80, 0x80, 0x02];
const LAST_CID: u8 = 14;

impl Rss {
    /// Takes note that the program calls a card `cid`. The reader has activated it already.
    fn activate_on_host(&mut self, id: TagId, cid: u8) -> Result<()> {
        if !self.tags.get(id)?.tag.tag_type.is_tcl() {
            return Err(Status::NOT_TCL.into());
        }
        self.tags.select(id);
        self.tags.give_alias(id, cid)
    }

    fn id_or_selected(&mut self, id: Option<TagId>) -> Result<TagId> {
        self.refresh()?;
        id.map_or_else(|| self.tags.selected_id(), Ok)
    }

    fn halt_on_host(&mut self, id: Option<TagId>) -> Result<()> {
        let id = self.id_or_selected(id)?;
        self.tags.get(id)?.halted = true;
        Ok(())
    }

    /// The reader's CID for the card that the program calls `cid`.
    fn reader_cid(&mut self, cid: u8) -> Result<u8> {
        self.refresh()?;
        let tag = if cid == NO_CID {
            Some(self.tags.selected()?)
        } else {
            let by_alias = self.tags.newest(|known| known.alias == Some(cid));
            by_alias
                .or_else(|| self.tags.newest(|it| it.tag.tag_type.is_tcl() && it.tag.cid == cid))
        };
        let tag = tag.ok_or(Status::CID_NOT_ACTIVE)?;
        if tag.tag_type.is_tcl() { Ok(tag.cid) } else { Err(Status::NOT_TCL.into()) }
    }
}

impl TypeA for Rss {
    fn select(&mut self, wake: Wake) -> Result<TypeACard> {
        Ok(self.search(wake, Protocols::ISO_14443_A)?.type_a())
    }

    /// Of a longer UID, the last four bytes are taken for the Tag ID.
    fn select_again(&mut self, uid: Option<&[u8]>) -> Result<()> {
        let too_short = || Error::declined(Status::WRONG_LENGTH, "a UID has at least 4 bytes");
        let id = uid.map(|uid| uid.last_chunk().copied().ok_or_else(too_short)).transpose()?;
        let id = self.id_or_selected(id)?;
        let is_it =
            |tag: &super::Tag| tag.id == id && tag.tag_type.protocol() == Protocols::ISO_14443_A;
        self.select_newest(|known| is_it(&known.tag)).map(drop)
    }

    fn halt(&mut self) -> Result<()> {
        match self.halt_on_host(None) {
            // A card never answers HLTA, so on any reader it succeeds without one.
            Err(error) if error.status() == Status::NO_CARD => Ok(()),
            result => result,
        }
    }
}

impl TypeB for Rss {
    fn select(&mut self, wake: Wake, afi: u8) -> Result<Atqb> {
        if afi != 0 {
            return Err(self.lacks("choosing type B cards by application family"));
        }
        Ok(self.search(wake, Protocols::ISO_14443_B)?.atqb())
    }

    fn halt(&mut self, pupi: Option<[u8; 4]>) -> Result<()> {
        self.halt_on_host(pupi)
    }
}

impl Tcl for Rss {
    fn request_ats(&mut self, cid: u8) -> Result<Data> {
        if cid > LAST_CID && cid != NO_CID {
            return Err(out_of_range(format!("the CID is {cid}, not 0 to {LAST_CID} or 255")));
        }
        let id = self.id_or_selected(None)?;
        if self.tags.get(id)?.tag.tag_type.protocol() != Protocols::ISO_14443_A {
            return Err(Error::declined(Status::NO_CARD, "a type B card has no ATS"));
        }
        self.activate_on_host(id, cid)?;
        Ok(ATS.into_iter().collect())
    }

    fn attrib(&mut self, pupi: Option<[u8; 4]>, cid: u8, dsi: u8, dri: u8) -> Result<()> {
        if (dsi, dri) != (0, 0) {
            return Err(self.lacks("choosing a card's bit rates"));
        }
        let id = self.id_or_selected(pupi)?;
        self.activate_on_host(id, cid)
    }

    fn exchange(&mut self, cid: u8, apdu: &[u8]) -> Result<Data> {
        let cid = self.reader_cid(cid)?;
        if std::mem::take(&mut self.tags.session_lost) {
            let why =
                "the RSS reader has restarted, and the card has lost its session; begin again";
            return Err(Error::declined(Status::CID_NOT_ACTIVE, why));
        }
        let error = match self.send_apdu(cid, apdu) {
            Ok(_) if self.tags.session_lost => Error::from(LinkFault::Protocol).outcome_unknown(),
            Ok(response) => return Ok(response.into_iter().collect()),
            Err(error) => error,
        };
        // If a restart is behind this failure, one is enough.
        self.absorb_news()?;
        self.tags.session_lost = false;
        Err(error)
    }

    fn exchange_routed(&mut self, route: TclRoute, apdu: &[u8]) -> Result<Data> {
        if !matches!(route.nad, 0 | NO_CID) {
            return Err(self.lacks("node addresses"));
        }
        Tcl::exchange(self, route.cid, apdu)
    }

    fn deselect(&mut self, cid: u8, _card: Option<CardType>) -> Result<()> {
        let cid = self.reader_cid(cid)?;
        self.send_deselect(cid)
    }
}

//! Selection and APDUs. The reader has activated its card already, and chosen its bit rates.

use super::Pcsc;
use super::apdu::{Command, READER_CLASS};
use super::atr::Memory;
use super::dialect::Frames;
use super::selection::Session;
use crate::card::{Atqb, Data, MAX_DATA, Protocols, TypeACard, Wake};
use crate::driver::{CardType, Driver, FrameExchange, NO_CID, Tcl, TclRoute, TypeA, TypeB};
use crate::{Error, Result, Status};

const MAX_APDU: usize = 261;
const LAST_CID: u8 = 14;
/// The classes under which a DESFire takes APDUs. Any other first byte is a native command.
const DESFIRE_CLASSES: [u8; 2] = [0x00, 0x90];

impl TypeA for Pcsc {
    fn select(&mut self, wake: Wake) -> Result<TypeACard> {
        self.let_service_settle()?;
        let identity = self.search(Protocols::ISO_14443_A, wake)?;
        match (identity.card.uid[..].try_into(), &identity.protocol_bytes[..]) {
            (Ok(uid), &[low, high, sak]) => Ok(TypeACard { uid, atqa: [low, high], sak }),
            _ => Err(Error::ReplyInvalid(identity.card.uid.len())),
        }
    }

    fn select_again(&mut self, uid: Option<&[u8]>) -> Result<()> {
        self.reselect(Protocols::ISO_14443_A, uid.filter(|uid| !uid.is_empty()))
    }

    fn halt(&mut self) -> Result<()> {
        self.halt_on_host()
    }

    fn exchange(&mut self, exchange: &FrameExchange) -> Result<Data> {
        self.exchange_frame(Protocols::ISO_14443_A, exchange)
    }
}

impl TypeB for Pcsc {
    fn select(&mut self, wake: Wake, afi: u8) -> Result<Atqb> {
        if afi != 0 {
            return Err(self.lacks("choosing cards by application family"));
        }
        self.let_service_settle()?;
        let atqb = self.search(Protocols::ISO_14443_B, wake)?.protocol_bytes.try_into();
        atqb.map_err(|_| self.lacks("the ATQB of a card that does not speak ISO 14443-4"))
    }

    fn halt(&mut self, pupi: Option<[u8; 4]>) -> Result<()> {
        self.require_pupi(pupi)?;
        self.halt_on_host()
    }

    fn exchange(&mut self, exchange: &FrameExchange) -> Result<Data> {
        self.exchange_frame(Protocols::ISO_14443_B, exchange)
    }
}

impl Tcl for Pcsc {
    fn request_ats(&mut self, cid: u8) -> Result<Data> {
        self.activate(Protocols::ISO_14443_A, cid)?;
        Ok(self.current()?.identity.ats.iter().copied().take(MAX_DATA).collect())
    }

    fn attrib(&mut self, pupi: Option<[u8; 4]>, cid: u8, dsi: u8, dri: u8) -> Result<()> {
        check_rates(dsi, dri)?;
        self.require_pupi(pupi)?;
        self.activate(Protocols::ISO_14443_B, cid)
    }

    fn pps(&mut self, _cid: u8, dsi: u8, dri: u8) -> Result<()> {
        check_rates(dsi, dri)?;
        self.with_card(Self::require_session)
    }

    fn exchange(&mut self, _cid: u8, apdu: &[u8]) -> Result<Data> {
        let is_desfire = self.current().is_ok_and(|present| present.identity.is_desfire());
        self.send_apdu(apdu, is_desfire)
    }

    fn exchange_routed(&mut self, route: TclRoute, apdu: &[u8]) -> Result<Data> {
        match route.nad {
            0 | NO_CID => Tcl::exchange(self, route.cid, apdu),
            _ => Err(self.lacks("node addresses")),
        }
    }

    fn exchange_desfire(&mut self, _cid: u8, command: &[u8]) -> Result<Data> {
        self.send_apdu(command, true)
    }

    fn deselect(&mut self, _cid: u8, _card: Option<CardType>) -> Result<()> {
        self.current()?.is_halted = true;
        self.end_session()
    }
}

impl Pcsc {
    /// A card never answers a halt, so on any reader it succeeds without one.
    pub(super) fn halt_on_host(&mut self) -> Result<()> {
        if let Ok(present) = self.current() {
            (present.is_halted, present.opening) = (true, None);
        }
        match self.end_session() {
            Err(error) if error.status() == Status::NO_CARD => Ok(()),
            result => result,
        }
    }

    fn require_pupi(&mut self, pupi: Option<[u8; 4]>) -> Result<()> {
        let uid = &self.current()?.identity.card.uid;
        if pupi.is_none_or(|pupi| pupi == uid[..]) { Ok(()) } else { Err(Status::NO_CARD.into()) }
    }

    /// Gives the program a card that starts from nothing, as RATS or ATTRIB would.
    fn activate(&mut self, protocol: Protocols, cid: u8) -> Result<()> {
        if cid > LAST_CID && cid != NO_CID {
            return Err(Error::declined(Status::WRONG_PARAMETER, "a CID is 0 to 14, or 255"));
        }
        self.with_card(|pcsc| match pcsc.current()? {
            present if present.identity.card.protocol != protocol => Err(Status::NO_CARD.into()),
            present if present.identity.memory != Memory::Apdus => Err(Status::NOT_TCL.into()),
            present if present.session == Session::Blank => Ok(()),
            _ => pcsc.reset_card(),
        })
    }

    fn require_session(&mut self) -> Result<()> {
        let present = self.current()?;
        match present.session {
            _ if present.identity.memory != Memory::Apdus => Err(Status::NOT_TCL.into()),
            Session::Blank | Session::Ours => Ok(()),
            Session::Unknown => self.reset_card(),
            Session::Lost => {
                let why = "the card has lost its session, since it left the PC/SC reader or \
                           another program reset it; nothing was sent, so select it and begin again";
                Err(Error::declined(Status::CID_NOT_ACTIVE, why))
            }
        }
    }

    fn send_apdu(&mut self, apdu: &[u8], is_desfire: bool) -> Result<Data> {
        let (Some(&class), ..=MAX_APDU) = (apdu.first(), apdu.len()) else {
            return Err(Error::argument(format!("this call takes APDUs of 1 to {MAX_APDU} bytes")));
        };
        let is_native = is_desfire && !DESFIRE_CLASSES.contains(&class);
        let can_wrap =
            self.dialect.frames == Frames::SpringCard && apdu.len() <= usize::from(u8::MAX);
        let wraps = can_wrap && (is_native || class == READER_CLASS);
        if class == READER_CLASS && !wraps {
            return Err(self.lacks("APDUs of the class FF, which it would take for its own"));
        }
        // Whatever follows the instruction may be a key.
        let command = match wraps {
            true => Command {
                shown: 7,
                ..Command::new(&[&[0xFF, 0xFE, 0, 0, apdu.len() as u8], apdu, &[0]])
            },
            false => Command { shown: 2, ..Command::new(&[apdu]) },
        };
        let response = self.with_card(|pcsc| {
            pcsc.require_session()?;
            pcsc.current()?.session = Session::Ours;
            let command = command.changing_card();
            match wraps {
                true => Ok(pcsc
                    .ask(&command)?
                    .accepted()
                    .ok_or(Error::from(Status::NO_CARD).unconfirmed())?),
                false => pcsc.link.transmit(&command),
            }
        })?;
        let response = match &response[..] {
            [status, 0x90, 0x00] if is_native && self.dialect.pads_short_answers => &[*status],
            whole => whole,
        };
        let too_long = Error::ReplyTooLong { length: response.len(), limit: MAX_DATA };
        response.try_into().map_err(|_| too_long.unconfirmed())
    }
}

fn check_rates(dsi: u8, dri: u8) -> Result<()> {
    match dsi.max(dri) {
        0..=3 => Ok(()),
        _ => Err(Error::declined(Status::WRONG_PARAMETER, "a bit rate's code is 0 to 3")),
    }
}

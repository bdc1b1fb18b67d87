//! The card on the reader: activating it, and checking that it is there without disturbing it.

use std::time::Duration;

use super::apdu::{Failure, Outcome, StatusWord};
use super::atr::{self, name};
use crate::card::mifare::{self, BLOCK_SIZE, Key, KeyType};
use crate::card::{Atqb, Card, Data, Protocols, atqb_speaks_tcl};
use crate::driver::{CardType, FrameExchange, NO_CID};
use crate::{Coupler, Error, Result, Status};

/// How long a card takes to lose its state, and to start.
const POWER_PAUSE: Duration = Duration::from_millis(6);
/// R(NAK), to which a card answers without changing its block number.
const ARE_YOU_THERE: u8 = 0xB2;
pub const READ: u8 = 0x30;
const ULTRALIGHT_C_CHALLENGE: [u8; 2] = [0x1A, 0x00];
const LONGEST_APDU: usize = 261;
const CRC_ROOM: [u8; 2] = [0; 2];
/// The longest frame of ISO 14443, with its CRC.
pub const FRAME_ROOM: u16 = 258;
/// 5 ms, in which a card answers what needs no work.
const PROMPTLY_ETU: u16 = 530;

/// How a card's data is reached.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Classic {
        sectors: u8,
    },
    Pages,
    Vicinity,
    Apdus,
    /// It gives its identifier, and nothing else.
    Other,
}

/// A Mifare Classic's authentication.
#[derive(Clone)]
pub struct OpenSector {
    pub trailer: u8,
    pub key_type: KeyType,
    pub key: Key,
}

pub struct Presented {
    pub found: Card,
    /// The ATQA and the SAK, or the ATQB, where the reader tells them.
    pub protocol_bytes: Vec<u8>,
    pub ats: Option<Vec<u8>>,
    pub kind: Kind,
    pub atr: Vec<u8>,
    pub open_sector: Option<OpenSector>,
}

impl Presented {
    /// Finds a card and selects it. Call [`Presented::activate`] next.
    pub fn find(coupler: &mut Coupler, protocols: Protocols) -> Result<Option<Self>> {
        let Some(found) = answered(coupler.find(protocols))? else { return Ok(None) };
        let protocol_bytes = match found.protocol {
            Protocols::ISO_14443_A | Protocols::ISO_14443_B => answered(coupler.card_info())?,
            _ => None,
        };
        Ok(Some(Self {
            found,
            protocol_bytes: protocol_bytes.unwrap_or_default().to_vec(),
            ats: None,
            kind: Kind::Other,
            atr: Vec::new(),
            open_sector: None,
        }))
    }

    /// Works out the card's kind and ATR, and takes it into ISO 14443-4 if it speaks that.
    pub fn activate(mut self, coupler: &mut Coupler) -> Result<Option<Self>> {
        let activated = match (self.found.protocol, self.sak(), self.atqb()) {
            (_, Some(sak), _) if sak & 0x20 != 0 => self.request_ats(coupler),
            (_, _, Some(atqb)) if atqb_speaks_tcl(&atqb) => self.attrib(coupler, &atqb),
            _ => self.classify(coupler),
        };
        Ok(answered(activated)?.map(|()| self))
    }

    pub fn sak(&self) -> Option<u8> {
        self.protocol_bytes.get(2).copied().filter(|_| self.is(Protocols::ISO_14443_A))
    }

    pub fn atqb(&self) -> Option<Atqb> {
        self.protocol_bytes.last_chunk().copied().filter(|_| self.is(Protocols::ISO_14443_B))
    }

    /// Whether `other`, found after a cut of the field, is this card. Some draw a new identifier.
    pub fn is_same_as(&self, other: &Self) -> bool {
        let is_random = |card: &Self| {
            card.is(Protocols::ISO_14443_B) || matches!(card.found.uid[..], [0x08, _, _, _])
        };
        self.found == other.found || is_random(self) && is_random(other) && self.atr == other.atr
    }

    /// Whether the card is still there. Its authentication and its session stay as they are.
    pub fn is_there(&mut self, coupler: &mut Coupler) -> Result<bool> {
        let trailer = self.open_sector.as_ref().map(|sector| sector.trailer);
        let probe = match (self.kind, trailer) {
            (Kind::Apdus, _) => match self.frame(coupler, &[ARE_YOU_THERE], FRAME_ROOM) {
                // Such a reader keeps the session by itself, and a search leaves it alone.
                Err(error) if error.is_lacking() => return self.is_found_again(coupler),
                Err(error) if !error.is_link_failure() => {
                    let again = self.frame(coupler, &[ARE_YOU_THERE], FRAME_ROOM);
                    return Ok(answered(again)?.is_some());
                }
                answer => answer.map(drop),
            },
            (Kind::Classic { .. }, Some(trailer)) => coupler
                .mifare_steps()
                .and_then(|steps| steps.card_read(READ, trailer, BLOCK_SIZE as u8))
                .map(drop),
            (Kind::Pages, _) => coupler.ultralight()?.read_pages(None, 0).map(drop),
            _ => return self.select_again(coupler),
        };
        if answered(probe)?.is_some() {
            return Ok(true);
        }
        // The card may have refused the probe, as it does for a key that opens nothing.
        let was_open = self.open_sector.clone();
        let is_there = self.select_again(coupler)?;
        if let Some(sector) = was_open.filter(|_| is_there) {
            match self.authenticate(coupler, &sector) {
                Err(error) if error.is_link_failure() => return Err(error),
                Err(error) if !error.is_lacking() => return self.select_again(coupler),
                _ => self.open_sector = Some(sector),
            }
        }
        Ok(is_there)
    }

    /// Authenticates, on a reader that has a command for that alone.
    pub fn authenticate(&self, coupler: &mut Coupler, sector: &OpenSector) -> Result<()> {
        let OpenSector { trailer, key_type, key } = sector;
        coupler.mifare_steps()?.authenticate_key(*key_type as u8, None, key, *trailer)
    }

    /// Turns a storage card's refusal into `status`. Such a card halts, and clients do not wake it.
    pub fn or_refusal<T>(
        &mut self,
        coupler: &mut Coupler,
        result: Result<T>,
        status: StatusWord,
    ) -> Outcome<T> {
        match result.map_err(Failure::from) {
            Err(Failure::Reader(error)) if !error.is_link_failure() => {
                Err(if self.select_again(coupler)? { status.into() } else { Failure::Gone })
            }
            outcome => outcome,
        }
    }

    /// Selects the card from scratch, which ends its authentication.
    pub fn select_again(&mut self, coupler: &mut Coupler) -> Result<bool> {
        self.open_sector = None;
        // One missed answer does not make a removal.
        Ok(self.select_once(coupler)? || self.select_once(coupler)?)
    }

    fn select_once(&self, coupler: &mut Coupler) -> Result<bool> {
        let uid = &self.found.uid[..];
        let selected = match self.found.protocol {
            Protocols::ISO_14443_A => coupler.type_a()?.select_again(Some(uid)),
            Protocols::ISO_15693 => coupler.vicinity()?.select_again(uid.try_into().ok()),
            _ => return self.is_found_again(coupler),
        };
        Ok(answered(selected)?.is_some())
    }

    fn is_found_again(&self, coupler: &mut Coupler) -> Result<bool> {
        Ok(answered(coupler.find(self.found.protocol))?.is_some_and(|card| card == self.found))
    }

    fn is(&self, protocol: Protocols) -> bool {
        self.found.protocol == protocol
    }

    fn request_ats(&mut self, coupler: &mut Coupler) -> Result<()> {
        let ats = coupler.tcl()?.request_ats(NO_CID)?.to_vec();
        (self.kind, self.atr) = (Kind::Apdus, atr::of_ats(&ats));
        self.ats = Some(ats);
        Ok(())
    }

    fn attrib(&mut self, coupler: &mut Coupler, atqb: &Atqb) -> Result<()> {
        coupler.tcl()?.attrib(atqb.first_chunk().copied(), NO_CID, 0, 0)?;
        (self.kind, self.atr) = (Kind::Apdus, atr::of_atqb(atqb));
        Ok(())
    }

    fn classify(&mut self, coupler: &mut Coupler) -> Result<()> {
        let classic = |sectors, name| (Kind::Classic { sectors }, name);
        let name;
        (self.kind, name) = match (self.found.protocol, self.sak().map(|sak| sak & 0x1F)) {
            (_, Some(0x09)) => classic(5, name::CLASSIC_MINI),
            (_, Some(0x01 | 0x08)) => classic(16, name::CLASSIC_1K),
            (_, Some(0x19)) => classic(32, name::PLUS_2K),
            (_, Some(0x18)) => classic(mifare::MAX_SECTORS, name::CLASSIC_4K),
            (Protocols::ISO_14443_A, Some(0x00) | None) => self.classify_pages(coupler)?,
            (Protocols::ISO_15693, _) if self.found.uid.starts_with(&[0xE0, 0x04, 0x01]) => {
                (Kind::Vicinity, name::ICODE_SLI)
            }
            (Protocols::ISO_15693, _) => (Kind::Vicinity, name::UNKNOWN),
            _ => (Kind::Other, name::UNKNOWN),
        };
        self.atr = atr::of_storage(self.found.protocol, name);
        Ok(())
    }

    fn classify_pages(&mut self, coupler: &mut Coupler) -> Result<(Kind, u16)> {
        // Without a SAK, only a read shows that the card has pages.
        let read = |coupler: &mut Coupler| coupler.ultralight()?.read_pages(None, 0);
        let has_pages = self.sak().is_some() || answered(read(coupler))?.is_some();
        let challenge = answered(self.frame(coupler, &ULTRALIGHT_C_CHALLENGE, 11))?;
        if !self.select_again(coupler)? {
            return Err(Status::NO_CARD.into());
        }
        Ok(match challenge.as_deref() {
            _ if !has_pages => (Kind::Other, name::UNKNOWN),
            Some([0xAF, ..]) => (Kind::Pages, name::ULTRALIGHT_C),
            _ => (Kind::Pages, name::ULTRALIGHT),
        })
    }

    fn frame(&self, coupler: &mut Coupler, bytes: &[u8], room: u16) -> Result<Data> {
        let frame = &[bytes, &CRC_ROOM].concat();
        self.exchange(
            coupler,
            &FrameExchange { frame, append_crc: 1, room, timeout_etu: PROMPTLY_ETU },
        )
    }

    /// Sends one APDU, at most once.
    pub fn send_apdu(&self, coupler: &mut Coupler, apdu: &[u8]) -> Result<Data> {
        if apdu.len() > LONGEST_APDU {
            return Err(Error::CommandTooLong { length: apdu.len(), limit: LONGEST_APDU });
        }
        let card = if self.is(Protocols::ISO_14443_A) { CardType::A } else { CardType::B };
        coupler.tcl()?.transmit(card, apdu)
    }

    /// Exchanges a frame of ISO 14443, in the card's type.
    pub fn exchange(&self, coupler: &mut Coupler, exchange: &FrameExchange) -> Result<Data> {
        match self.is(Protocols::ISO_14443_A) {
            true => coupler.type_a()?.exchange(exchange),
            false => coupler.type_b()?.exchange(exchange),
        }
    }
}

/// Turns the field on or off, and lets the cards follow.
pub fn power(coupler: &mut Coupler, on: bool) -> Result<()> {
    coupler.controls()?.set_field(on.into())?;
    std::thread::sleep(POWER_PAUSE);
    Ok(())
}

/// `None` for all that the card or the reader's firmware may cause. A broken link stays an error.
pub fn answered<T>(result: Result<T>) -> Result<Option<T>> {
    match result {
        Err(error) if error.is_link_failure() => Err(error),
        result => Ok(result.ok()),
    }
}

//! ISO 14443-3 cards, and the pages of an Ultralight or an NTAG.

use arrayvec::ArrayVec;

use super::Inside;
use super::radio::{Air, is_mute, is_other_length};
use super::status::fixed;
use crate::card::mifare::Block;
use crate::card::{Atqb, Data, Protocols, TypeACard, Wake};
use crate::driver::{Driver, FrameExchange, Target, TypeA, TypeB, Ultralight};
use crate::{Error, Resend, Result, Status};

const HALT: u8 = 0x50;
const ATQB: u8 = 0x50;
const REQB: u8 = 0x05;
const READ: u8 = 0x30;
const WRITE: u8 = 0xA2;

impl Inside {
    /// Selects a type A card whose UID `fits`. SELECT CARD cannot name a card or wake a halted one,
    /// so a second attempt follows a cut of the field.
    fn select_fitting(&mut self, fits: impl Fn(&[u8]) -> bool) -> Result<ArrayVec<u8, 10>> {
        for cut_field in [false, true] {
            if cut_field {
                self.reset_field()?;
            }
            match self.select_among(Protocols::ISO_14443_A) {
                Ok(card) if fits(&card.uid) => return Ok(card.uid.into_iter().collect()),
                Err(error) if !is_mute(&error) => return Err(error),
                _ => {}
            }
        }
        Err(Status::NO_CARD.into())
    }

    fn select_target(&mut self, card: Target) -> Result<()> {
        let Some(start) = card else { return Ok(()) };
        self.select_fitting(|uid| uid.starts_with(&start)).map(drop)
    }
}

impl TypeA for Inside {
    fn select(&mut self, _: Wake) -> Result<TypeACard> {
        Err(self.lacks("reading a card's ATQA and SAK"))
    }

    fn select_uid(&mut self, wake: Wake) -> Result<ArrayVec<u8, 10>> {
        match wake {
            Wake::Any => self.select_fitting(|_| true),
            Wake::Idle => Ok(self.select_among(Protocols::ISO_14443_A)?.uid.into_iter().collect()),
        }
    }

    fn select_again(&mut self, uid: Option<&[u8]>) -> Result<()> {
        let last = self.type_a_uid.clone();
        let wanted = uid.or(last.as_deref()).ok_or(Status::NO_CARD)?;
        // The Mifare calls name a card by the first four bytes of its UID.
        let found = self.select_fitting(|uid| uid == wanted || uid.get(..4) == Some(wanted));
        if found.is_err() {
            self.type_a_uid = last;
        }
        found.map(drop)
    }

    fn halt(&mut self) -> Result<()> {
        self.tell(Air::TypeA, &[HALT, 0], Resend::Harmless)
    }

    fn exchange(&mut self, exchange: &FrameExchange) -> Result<Data> {
        self.pass_frame(Air::TypeA, exchange, exchange.room.into())
    }
}

impl TypeB for Inside {
    fn select(&mut self, wake: Wake, afi: u8) -> Result<Atqb> {
        let parameter = if wake == Wake::Any { 0x08 } else { 0x00 };
        let answer = self.ask(Air::TypeB, &[REQB, afi, parameter], 12, Resend::Harmless)?;
        let [ATQB, atqb @ ..] = fixed::<12>(&answer)? else { return Err(Status::CODING.into()) };
        self.pupi = atqb.first_chunk().copied();
        Ok(atqb)
    }

    fn halt(&mut self, pupi: Option<[u8; 4]>) -> Result<()> {
        let [a, b, c, d] = pupi.or(self.pupi).ok_or(Status::NO_CARD)?;
        self.ask(Air::TypeB, &[HALT, a, b, c, d], 1, Resend::Harmless).map(drop)
    }

    fn exchange(&mut self, exchange: &FrameExchange) -> Result<Data> {
        self.pass_frame(Air::TypeB, exchange, exchange.room.into())
    }
}

impl Ultralight for Inside {
    fn read_pages(&mut self, card: Target, page: u8) -> Result<Block> {
        self.select_target(card)?;
        match self.ask(Air::TypeA, &[READ, page], 16, Resend::Harmless) {
            Err(error) if is_other_length(&error) => Err(Status::CARD_NAK.into()),
            answer => fixed(&answer?),
        }
    }

    fn write_page(&mut self, card: Target, page: u8, data: [u8; 4]) -> Result<()> {
        self.select_target(card)?;
        // How the coupler reports the card's 4-bit answer is unknown, so the page is read back.
        let [a, b, c, d] = data;
        self.tell(Air::TypeA, &[WRITE, page, a, b, c, d], Resend::Never)?;
        let failed = |why| Error::declined(Status::WRITE_FAILED, format!("page {page} {why}"));
        Err(match self.read_pages(None, page) {
            Ok(pages) if holds(page, &pages[..4], data) => return Ok(()),
            Ok(_) => failed("does not read back as written; lock and password pages never do"),
            Err(error) if error.refusal().is_some() => {
                failed("cannot be read back: the card refused the write, or left").unconfirmed()
            }
            Err(error) => error.outcome_unknown(),
        })
    }
}

/// Whether a page shows the write of `data`. Pages 2 and 3 only gain bits, and two bytes of
/// page 2 never change.
fn holds(page: u8, stored: &[u8], data: [u8; 4]) -> bool {
    let gained = |from| stored.iter().zip(data).skip(from).all(|(&has, bits)| has & bits == bits);
    match page {
        2 => gained(2),
        3 => gained(0),
        _ => stored == data,
    }
}

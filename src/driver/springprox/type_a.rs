//! ISO 14443-3 type A.

use super::SpringProx;
use super::commands::code;
use super::exchange::{at_most, leading};
use super::mode::mode;
use crate::card::{Data, TypeACard, Wake};
use crate::driver::{FrameExchange, Target, TypeA};
use crate::{Error, Result, Status};

const WUPA: u8 = 0x52;
const REQA: u8 = 0x26;
const MAX_ACTIVATION_REPLY: usize = 24;

impl TypeA for SpringProx {
    fn select(&mut self, wake: Wake) -> Result<TypeACard> {
        if wake == Wake::Any && self.traits.csb3 {
            return self.csb3_select_any();
        }
        self.prefer_mode(mode::TYPE_A)?;
        match wake {
            Wake::Any => self.activate(code::ACTIVATE_ANY),
            Wake::Idle => self.activate_idle(0).and_then(whole),
        }
    }

    fn select_again(&mut self, uid: Option<&[u8]>) -> Result<()> {
        if self.traits.csb3 {
            return self.csb3_select_again(uid);
        }
        self.prefer_mode(mode::TYPE_A)?;
        let uid = uid.unwrap_or_default();
        self.run(code::ACTIVATE_AGAIN, &[uid])?;
        self.remember(uid);
        Ok(())
    }

    fn halt(&mut self) -> Result<()> {
        self.prefer_mode(mode::TYPE_A)?;
        self.run(code::HALT, &[])
    }

    fn exchange(&mut self, exchange: &FrameExchange) -> Result<Data> {
        self.exchange_counted(code::FRAME_A, mode::TYPE_A, exchange)
    }
}

impl SpringProx {
    /// Selects type A, for the single steps of activation, which select no mode themselves.
    pub fn in_type_a(&mut self) -> Result<&mut Self> {
        self.prefer_mode(mode::TYPE_A)?;
        Ok(self)
    }

    /// Sends REQA (26) or WUPA (52), and returns the ATQA.
    pub fn request(&mut self, command: u8) -> Result<[u8; 2]> {
        if self.traits.csb3 {
            return self.ask_array(code::CSB3_REQUEST, &[&[command]]);
        }
        self.request_on_chip(command)
    }

    /// [`SpringProx::request`], with no regard for a CSB3.
    pub fn request_on_chip(&mut self, command: u8) -> Result<[u8; 2]> {
        self.ask_array(code::REQUEST, &[&[command]])
    }

    /// Selects type A and requests, twice if need be: a card that was active misses the first.
    pub fn wake(&mut self, wake: Wake) -> Result<[u8; 2]> {
        let command = if wake == Wake::Any { WUPA } else { REQA };
        self.twice(|coupler| coupler.in_type_a()?.request(command))
    }

    /// Anticollision at the first cascade level, with this many bits of the UID known.
    pub fn anticollision(&mut self, known_bits: u8) -> Result<[u8; 4]> {
        if self.traits.csb3 {
            return self.ask_array(code::CSB3_ANTICOLLISION, &[&[known_bits, 0, 0, 0, 0]]);
        }
        self.anticollision_at(Self::FIRST_LEVEL, known_bits)
    }

    /// The card's command for the first cascade level. The next are 95 and 97.
    pub const FIRST_LEVEL: u8 = 0x93;

    /// Anticollision at a cascade level.
    pub fn anticollision_at(&mut self, level: u8, known_bits: u8) -> Result<[u8; 4]> {
        self.ask_array(code::ANTICOLLISION, &[&[level, known_bits]])
    }

    /// Selects at the first cascade level, and returns the SAK.
    pub fn select_uid_part(&mut self, uid: [u8; 4]) -> Result<u8> {
        if self.traits.csb3 {
            return self.select_with(code::CSB3_SELECT, &[], uid);
        }
        self.select_at(Self::FIRST_LEVEL, uid)
    }

    /// Selects at a cascade level, and returns the SAK.
    pub fn select_at(&mut self, level: u8, uid: [u8; 4]) -> Result<u8> {
        self.select_with(code::SELECT, &[level], uid)
    }

    fn select_with(&mut self, code: u8, level: &[u8], uid: [u8; 4]) -> Result<u8> {
        let result = self.ask_array(code, &[level, &uid]);
        // The card is selected even if the reply's layout is wrong.
        if matches!(result, Ok(_) | Err(Error::ReplyInvalid(_) | Error::ReplyTooLong { .. })) {
            self.remember(&uid);
        }
        result.map(|[sak]| sak)
    }

    /// REQA and every cascade level, at the bit rate `rate`; 0 is 106 kbit/s.
    pub fn activate_idle(&mut self, rate: u8) -> Result<TypeACard> {
        let reply = at_most(self.ask(code::ACTIVATE_IDLE_A, &[&[rate]])?, MAX_ACTIVATION_REPLY)?;
        let card = reply.split_first_chunk().and_then(|(&[low, high, sak, length], rest)| {
            Some(TypeACard {
                uid: rest.get(..length.into())?.try_into().ok()?,
                atqa: [low, high],
                sak,
            })
        });
        let card = card.ok_or(Error::ReplyInvalid(reply.len()))?;
        self.remember(&card.uid);
        Ok(card)
    }

    /// Activates an idle card with the manual's own command, which the vendor's library lacks.
    pub fn activate_idle_plainly(&mut self) -> Result<TypeACard> {
        self.in_type_a()?.activate(code::ACTIVATE_IDLE)
    }

    fn activate(&mut self, code: u8) -> Result<TypeACard> {
        let reply = self.ask(code, &[])?;
        let card = reply.split_last_chunk().and_then(|(uid, &[low, high, sak])| {
            Some(TypeACard { uid: uid.try_into().ok()?, atqa: [low, high], sak })
        });
        let card = whole(card.ok_or(Error::ReplyInvalid(reply.len()))?)?;
        self.remember(&card.uid);
        Ok(card)
    }

    /// WUPA and the selection of `uid`. Returns the ATQA and the SAK.
    pub fn activate_by_uid(&mut self, rate: u8, uid: &[u8]) -> Result<([u8; 2], u8)> {
        if uid.len() > MAX_ACTIVATION_REPLY - 2 {
            return Err(Error::argument("the UID is longer than 22 bytes"));
        }
        let reply = self.ask(code::ACTIVATE_WAKEUP, &[&[rate, uid.len() as u8], uid])?;
        let [low, high, sak] = leading(&at_most(reply, MAX_ACTIVATION_REPLY)?)?;
        self.remember(uid);
        Ok(([low, high], sak))
    }

    /// Selects `card` again, if one is named.
    pub(super) fn reselect_named(&mut self, card: Target) -> Result<()> {
        if card.is_some() { self.reselect(card) } else { Ok(()) }
    }

    /// Selects `card` again, or the last one.
    pub(super) fn reselect(&mut self, card: Target) -> Result<()> {
        TypeA::select_again(self, card.as_ref().map(|uid| &uid[..]))
    }

    /// Tries `step` again after a refusal. A CSB3 has its own status for a missing card.
    pub(super) fn twice<T>(&mut self, step: impl Fn(&mut Self) -> Result<T>) -> Result<T> {
        let result = step(self)
            .or_else(|error| if error.is_link_failure() { Err(error) } else { step(self) });
        result.map_err(|error| match error.refusal() {
            Some(Status(-255)) if self.traits.csb3 => Status::NO_CARD.into(),
            _ => error,
        })
    }

    fn remember(&mut self, uid: &[u8]) {
        self.uid = uid.first_chunk().copied().unwrap_or(self.uid);
    }
}

fn whole(card: TypeACard) -> Result<TypeACard> {
    if card.uid.len() < 4 { Err(Error::ReplyInvalid(card.uid.len())) } else { Ok(card) }
}

//! Looking once for a card of any protocol.

use super::SpringProx;
use super::commands::code;
use super::exchange::at_most;
use crate::card::{Card, Data, Protocols};
use crate::{Error, Result, Status};

const MAX_REPLY: usize = 64;
const LAST_CARD: u8 = 0x01;
const PROTOCOL_BYTES: u8 = 0x02;

impl SpringProx {
    /// The card last found, asked of the coupler again. It also ends a wait.
    pub fn last_card(&mut self) -> Result<Card> {
        self.waiting.end_stream();
        parse_card(self.ask_in_place(code::FIND_INFO, &[&[LAST_CARD]])?)
    }

    pub(super) fn find_once(&mut self, wanted: Protocols) -> Result<Card> {
        self.mode.abandon();
        if !self.traits.finds {
            return self.find_on_host(wanted);
        }
        parse_card(self.ask_in_place(code::FIND, &[&wanted.0.to_be_bytes()])?)
    }

    pub(super) fn protocol_bytes(&mut self) -> Result<Data> {
        if !self.traits.finds {
            return Ok(self.old.protocol_bytes.iter().copied().collect());
        }
        self.waiting.end_stream();
        self.ask(code::FIND_INFO, &[&[PROTOCOL_BYTES]])
    }
}

pub(super) fn parse_card(reply: &Data) -> Result<Card> {
    let reply = at_most(reply, MAX_REPLY)?;
    let Some((protocol, uid)) = reply.split_first_chunk() else {
        return Err(Error::declined(
            Status::LINK_LENGTH,
            "the reply to a search names no protocol",
        ));
    };
    Ok(Card {
        protocol: Protocols(u16::from_be_bytes(*protocol)),
        uid: uid.iter().copied().collect(),
    })
}

//! Looking for a card from the host, before firmware 1.46.

use super::super::SpringProx;
use crate::card::{Card, Protocols, Wake};
use crate::driver::{TypeA, TypeB};
use crate::{Error, Result, Status};

impl SpringProx {
    /// Whether the firmware leaves searching to the host.
    pub(crate) fn finds_on_host(&self) -> bool {
        !self.traits.finds
    }

    pub(in super::super) fn find_on_host(&mut self, wanted: Protocols) -> Result<Card> {
        if !self.link.is_open() {
            return Err(Error::NotOpen);
        }
        if wanted.intersects(Protocols::ISO_14443_B)
            && let Some(atqb) = found(TypeB::select(self, Wake::Idle, 0))?
        {
            self.old.protocol_bytes = atqb.into();
            return Ok(Card {
                protocol: Protocols::ISO_14443_B,
                uid: atqb[..4].iter().copied().collect(),
            });
        }
        if wanted.intersects(Protocols::ISO_14443_A)
            && let Some(card) = found(TypeA::select(self, Wake::Idle))?
        {
            self.old.protocol_bytes = card.atqa.into_iter().chain([card.sak]).collect();
            return Ok(Card {
                protocol: Protocols::ISO_14443_A,
                uid: card.uid.into_iter().collect(),
            });
        }
        Err(Status::NO_CARD.into())
    }
}

/// Only a failure of the link keeps the search from trying the next protocol.
fn found<T>(result: Result<T>) -> Result<Option<T>> {
    match result {
        Err(error) if error.is_link_failure() => Err(error),
        result => Ok(result.ok()),
    }
}

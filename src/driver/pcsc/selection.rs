//! The card on the reader: knowing it, selecting it, and having it to ourselves for an operation.

use std::time::Duration;

use super::Pcsc;
use super::apdu::{Command, Reply};
use super::atr::{self, Identity, Memory};
use super::dialect::Queries;
use super::link::Since;
use crate::card::mifare::{Key, KeyType};
use crate::card::{Card, Protocols, Wake};
use crate::driver::Driver;
use crate::{Result, Status};

const UID: u8 = 0x00;
const ACS_ATS: u8 = 0x01;
const SELECTION: u8 = 0xF0;
const ACTIVATION: u8 = 0xF1;

/// A Mifare Classic's authentication.
#[derive(Clone)]
pub(super) struct Opening {
    pub block: u8,
    pub key_type: KeyType,
    pub key: Key,
}

/// What the card holds beyond its memory: a selected file, a password that it has accepted.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Session {
    /// Whatever other programs have left in it.
    Unknown,
    /// Nothing, since it has just been reset.
    Blank,
    /// What this program's commands have built up.
    Ours,
    /// That was lost, and the program does not know yet.
    Lost,
}

pub(super) struct Present {
    pub identity: Identity,
    pub session: Session,
    pub is_halted: bool,
    /// The program's last authentication, which each of its later steps repeats.
    pub opening: Option<Opening>,
    /// The last LOAD KEYS of this transaction.
    pub loaded: Option<Command>,
    /// Whether the card is known to listen: it has been reset in this transaction.
    pub is_fresh: bool,
}

impl Pcsc {
    /// Selects the card, if it is one of those wanted.
    pub(super) fn search(&mut self, wanted: Protocols, wake: Wake) -> Result<Identity> {
        self.select_if(|present| {
            wanted.intersects(present.identity.card.protocol)
                && (wake == Wake::Any || !present.is_halted)
        })
    }

    /// Selects the card with this UID again, or the last one.
    pub(super) fn reselect(&mut self, protocol: Protocols, uid: Option<&[u8]>) -> Result<()> {
        let last = self.selected.as_ref().map(|card| card.uid.clone()).unwrap_or_default();
        let suits =
            |card: &Card| card.protocol == protocol && card.uid[..] == *uid.unwrap_or(&last);
        self.select_if(|present| suits(&present.identity.card)).map(drop)
    }

    fn select_if(&mut self, suits: impl FnOnce(&Present) -> bool) -> Result<Identity> {
        // Only a new transaction shows that the card has left.
        self.link.end();
        self.in_transaction(|pcsc| {
            let present = pcsc.present.as_mut().filter(|present| suits(present));
            let present = present.ok_or(Status::NO_CARD)?;
            (present.is_halted, present.opening) = (false, None);
            let (identity, session) = (present.identity.clone(), present.session);
            pcsc.selected = Some(identity.card.clone());
            match session {
                Session::Ours => pcsc.reset_card()?,
                Session::Lost => pcsc.current()?.session = Session::Unknown,
                Session::Unknown | Session::Blank => {}
            }
            Ok(identity)
        })
    }

    /// The selected card, as of the last transaction.
    pub(super) fn current(&mut self) -> Result<&mut Present> {
        let is_selected =
            |present: &&mut Present| Some(&present.identity.card) == self.selected.as_ref();
        Ok(self.present.as_mut().filter(is_selected).ok_or(Status::NO_CARD)?)
    }

    /// Runs `work` on the selected card, with no other program's command in between.
    pub(super) fn with_card<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.with_frames(|pcsc| {
            pcsc.link.end_frames();
            work(pcsc)
        })
    }

    /// The same, leaving any session of raw frames open.
    pub(super) fn with_frames<T>(
        &mut self,
        work: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        self.in_transaction(|pcsc| match pcsc.current()?.is_halted {
            true => Err(Status::NO_CARD.into()),
            false => work(pcsc),
        })
    }

    pub(super) fn in_transaction<T>(
        &mut self,
        work: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        let result = self.take_card().and_then(|()| work(self));
        match self.present.as_ref().map(|present| present.session) {
            Some(Session::Ours) => self.link.keep(),
            _ => self.link.end(),
        }
        result
    }

    fn take_card(&mut self) -> Result<()> {
        let since = self.link.begin().inspect_err(|error| {
            self.present.take_if(|_| error.status() == Status::NO_CARD);
        })?;
        let mut present = match self.present.take() {
            Some(present) if since != Since::Arrival => present,
            _ => {
                let identity = self.identify()?;
                // A card that has come back has lost whatever the program takes it to hold.
                let is_back = Some(&identity.card) == self.selected.as_ref();
                let session = if is_back { Session::Lost } else { Session::Unknown };
                Present {
                    identity,
                    session,
                    is_halted: false,
                    opening: None,
                    loaded: None,
                    is_fresh: false,
                }
            }
        };
        if since == Since::Reset && present.session == Session::Ours {
            present.session = Session::Lost;
        }
        self.present = Some(Present { loaded: None, is_fresh: false, ..present });
        Ok(())
    }

    /// Takes the card back to its state on arrival.
    pub(super) fn reset_card(&mut self) -> Result<()> {
        let is_unbroken = self.link.reset()?;
        if let Some(present) = &mut self.present {
            (present.session, present.is_fresh) = (Session::Blank, true);
            present.loaded.take_if(|_| !is_unbroken);
        }
        Ok(())
    }

    /// Ends this program's session with the card, if there is one, so that nobody inherits it.
    pub(super) fn end_session(&mut self) -> Result<()> {
        let is_ours =
            |pcsc: &Self| pcsc.present.as_ref().is_some_and(|it| it.session == Session::Ours);
        if !is_ours(self) {
            return Ok(());
        }
        self.in_transaction(|pcsc| if is_ours(pcsc) { pcsc.reset_card() } else { Ok(()) })
    }

    /// Follows a storage card's refusal, after which it no longer listens. Fails if it has left.
    pub(super) fn recover(&mut self) -> Result<()> {
        if self.dialect.reselects { Ok(()) } else { self.reset_card() }
    }

    /// Sends a command that the reader answers with a status word.
    pub(super) fn ask(&mut self, command: &Command) -> Result<Reply> {
        let reply = Reply::parse(self.link.transmit(command)?);
        reply.map_err(|error| if command.changes_card { error.unconfirmed() } else { error })
    }

    fn identify(&mut self) -> Result<Identity> {
        let atr = self.link.state(0, Duration::ZERO)?.atr;
        let uid = self.ask(&Command::asking([0xCA, UID, 0x00], 0))?;
        let not_contactless =
            |pcsc: &Self| pcsc.lacks("this card, which it does not present as a contactless one");
        if uid.is_unknown() {
            return Err(not_contactless(self));
        }
        let uid = uid.accepted().filter(|uid| !uid.is_empty()).ok_or(Status::NO_CARD)?;
        let identity = Identity::of(&atr, &uid).ok_or_else(|| not_contactless(self))?;
        self.refine(identity)
    }

    /// Replaces what was made up by what the reader tells.
    fn refine(&mut self, mut identity: Identity) -> Result<Identity> {
        let (queries, uid) = (self.dialect.queries, identity.card.uid.clone());
        let is_14443 =
            identity.card.protocol.intersects(Protocols::ISO_14443_A | Protocols::ISO_14443_B);
        let has_apdus = identity.memory == Memory::Apdus;
        let mut query = |what| -> Result<Vec<u8>> {
            Ok(self.ask(&Command::asking([0xCA, what, 0x00], 0))?.accepted().unwrap_or_default())
        };
        if is_14443
            && matches!(queries, Queries::SpringCard | Queries::Handler)
            && let Some(&[low, high, sak]) = query(SELECTION)?.strip_suffix(&uid[..])
        {
            identity.confirm_type_a([low, high, sak]);
        }
        match queries {
            Queries::Handler if has_apdus => match query(ACTIVATION)? {
                atqb if atqb.len() == 11 && atqb.starts_with(&uid) => {
                    return Ok(identity.type_b(std::array::from_fn(|i| atqb[i])));
                }
                ats if !ats.is_empty() => identity.ats = ats,
                _ => {}
            },
            Queries::Acs if has_apdus && identity.card.protocol == Protocols::ISO_14443_A => {
                identity.ats = atr::whole_ats(&query(ACS_ATS)?).map_or(identity.ats, Vec::from);
            }
            _ => {}
        }
        Ok(identity)
    }
}

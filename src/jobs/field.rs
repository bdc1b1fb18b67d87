//! Which cards are in the reader's field.

use std::time::{Duration, Instant};

use super::{Cure, ErrorKind, Job, JobError, Outcome, Seen, if_present};
use crate::card::{Card, Protocols, TypeACard, Wake};
use crate::{Coupler, Result, Status};

pub(super) const LOOK_INTERVAL: Duration = Duration::from_millis(100);
const MOST_CARDS: usize = 16;

/// Which card a job works on. The default is any card that is there.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Choice {
    /// The card with this UID, and no other.
    pub uid: Option<Vec<u8>>,
    /// How long to wait for it.
    pub wait: Duration,
    /// Refuse to pick one of several cards, as a job that writes should, unless `uid` names it.
    pub alone: bool,
}

impl Job<'_> {
    /// Finds a card, and leaves it selected.
    pub fn select(&mut self, choice: &Choice) -> Outcome<Seen> {
        let start = Instant::now();
        loop {
            let found = match &choice.uid {
                Some(uid) => self.search_for(|seen| **uid == *seen.card.uid)?,
                None if choice.alone => self.only_card()?,
                None => self.any_card()?,
            };
            match found {
                Some(seen) => return Ok(seen),
                None if start.elapsed() >= choice.wait => return Err(self.no_card(choice)),
                None => self.pause(LOOK_INTERVAL)?,
            }
        }
    }

    /// Every card in the field, on a reader that tells several apart; else the one that it finds.
    /// None of them need be left selected.
    pub fn cards(&mut self) -> Outcome<Vec<Seen>> {
        self.list(self.coupler.habits().tells_cards_apart)
    }

    /// Selects a card again: after it has refused something, or after [`Job::cards`].
    pub fn reselect(&mut self, seen: &Seen) -> Outcome {
        let Card { protocol, uid } = &seen.card;
        let again = match *protocol {
            Protocols::ISO_14443_A => self.coupler.type_a().and_then(|a| a.select_again(Some(uid))),
            Protocols::ISO_15693 => (self.coupler.vicinity())
                .and_then(|vicinity| vicinity.select_again(uid.first_chunk().copied())),
            _ => Err(Status::NOT_AVAILABLE.into()),
        };
        let is_there = match again {
            Err(error) if error.is_lacking() => self.find_again(seen)?,
            // A cut of the field gives it another UID.
            Err(error) if seen.has_random_uid() && !error.is_link_failure() => {
                self.find_again(seen)?
            }
            again => if_present(again)?.is_some(),
        };
        if is_there { Ok(()) } else { Err(JobError::card_left()) }
    }

    /// Selects a card by a whole search, which wakes it from any state.
    fn find_again(&mut self, seen: &Seen) -> Outcome<bool> {
        Ok(self.search_for(|other| other.is_same(seen))?.is_some())
    }

    /// Selects a certain card, even one that was left selected or halted under a field that the
    /// reader cannot cut. A list does not wake cards so, because it would show only one of several.
    fn search_for(&mut self, is_wanted: impl Fn(&Seen) -> bool) -> Outcome<Option<Seen>> {
        let found = self.search(true, &is_wanted)?;
        if found.is_some() || !self.leaves_cards_halted() {
            return Ok(found);
        }
        let woken = if_present(self.coupler.type_a().and_then(|reader| reader.select(Wake::Any)))?;
        Ok(woken.map(seen_type_a).filter(is_wanted))
    }

    /// Whether a card that a list lacks is still there, halted by an earlier list.
    pub(super) fn is_halted(&mut self, seen: &Seen) -> Outcome<bool> {
        if seen.type_a.is_none() || !self.leaves_cards_halted() {
            return Ok(false);
        }
        let again = self.coupler.type_a().and_then(|a| a.select_again(Some(&seen.card.uid)));
        Ok(if_present(again)?.is_some())
    }

    /// Whether the reader can halt cards, and cannot cut its field to wake them.
    fn leaves_cards_halted(&mut self) -> bool {
        self.coupler.habits().tells_cards_apart
            && (self.coupler.controls().and_then(|controls| controls.set_field(1)))
                .is_err_and(|error| error.is_lacking())
    }

    fn any_card(&mut self) -> Outcome<Option<Seen>> {
        let first = self.search(false, |_| true)?;
        // Type A comes first in any search, so a cut of the field would change nothing.
        let is_type_a = first.as_ref().is_some_and(|it| it.card.protocol == Protocols::ISO_14443_A);
        let is_final = is_type_a || !self.coupler.habits().tells_cards_apart;
        if is_final { Ok(first) } else { self.search_for(|_| true) }
    }

    fn only_card(&mut self) -> Outcome<Option<Seen>> {
        match &self.list(true)?[..] {
            [] => Ok(None),
            // Such a reader halts nothing on the air, and may not find a card twice.
            [only] if self.coupler.habits().activates_tcl => Ok(Some(only.clone())),
            [only] => self.search_for(|seen| seen.is_same(only)),
            several => {
                let uids: Vec<String> = several.iter().map(Seen::uid).collect();
                let (count, uids) = (uids.len(), uids.join(", "));
                let why = format!("there are {count} cards on the reader ({uids})");
                let error = JobError { status: Status::COLLISION, ..JobError::bad_request(why) };
                Err(error.cured_by(Cure::Uid))
            }
        }
    }

    fn no_card(&self, choice: &Choice) -> JobError {
        let which =
            choice.uid.as_ref().map(|uid| format!(" with the UID {}", hex::encode_upper(uid)));
        let why = format!("there is no card{} on the reader", which.unwrap_or_default());
        let must_arrive = self.coupler.habits().finds_only_arrivals;
        let cure = if must_arrive { Cure::WaitThenPresent } else { Cure::Present };
        JobError::new(ErrorKind::NoCard, why).cured_by(cure)
    }

    fn list(&mut self, thorough: bool) -> Outcome<Vec<Seen>> {
        let mut cards: Vec<Seen> = Vec::new();
        self.search(thorough, |seen| {
            if cards.iter().all(|other| other.card.uid != seen.card.uid) {
                cards.push(seen.clone());
            }
            false
        })?;
        Ok(cards)
    }

    /// Selects a card that is wanted: the first to answer or, if `thorough`, each in turn as far as
    /// the reader can halt them.
    fn search(
        &mut self,
        thorough: bool,
        mut is_wanted: impl FnMut(&Seen) -> bool,
    ) -> Outcome<Option<Seen>> {
        self.check()?;
        let coupler = &mut *self.coupler;
        if !thorough {
            return Ok(if_present(find(coupler, Protocols::ANY))?
                .map(|(_, seen)| seen)
                .filter(|seen| is_wanted(seen)));
        }
        if !coupler.habits().activates_tcl {
            // A card that was left halted, or in T=CL, answers no search until it has lost power.
            for power in [0, 1] {
                if_present(coupler.controls().and_then(|controls| controls.set_field(power)))?;
            }
        }
        let mut protocols = Protocols::ANY;
        while let Some((bit, mut seen)) = if_present(find(coupler, protocols))? {
            let left = Protocols(protocols.0 & !bit.0);
            for _ in 0..MOST_CARDS {
                if is_wanted(&seen) {
                    return Ok(Some(seen));
                }
                match if_present(next_of_its_kind(coupler, &seen.card))? {
                    Some(next) if next != seen => seen = next,
                    _ => break,
                }
            }
            if std::mem::replace(&mut protocols, left) == left {
                break;
            }
        }
        Ok(None)
    }
}

/// Also gives the bit under which the reader found the card.
fn find(coupler: &mut Coupler, protocols: Protocols) -> Result<(Protocols, Seen)> {
    let mut card = coupler.find(protocols)?;
    let bit = card.protocol;
    // Firmware before 1.70 has other meanings for three bits, which the UID's length gives away.
    card.protocol = match (bit, card.uid.len()) {
        (Protocols::FELICA, ..8) => Protocols::JEWEL,
        (Protocols::JEWEL, 8) if card.uid[0] == 0xE0 => Protocols::ISO_15693,
        (Protocols::KOVIO, 8) => Protocols::ICODE1,
        _ => bit,
    };
    let info = match card.protocol {
        Protocols::ISO_14443_A => if_present(coupler.card_info())?.unwrap_or_default(),
        _ => Default::default(),
    };
    let type_a = info.first_chunk().map(|&[low, high, sak]| ([low, high], sak));
    Ok((bit, Seen { card, type_a }))
}

fn seen_type_a(TypeACard { uid, atqa, sak }: TypeACard) -> Seen {
    let card = Card { protocol: Protocols::ISO_14443_A, uid: uid.into_iter().collect() };
    Seen { card, type_a: Some((atqa, sak)) }
}

/// Halts the selected card, and selects another that speaks its protocol.
fn next_of_its_kind(coupler: &mut Coupler, card: &Card) -> Result<Seen> {
    let seen = |uid: &[u8], type_a| Seen {
        card: Card { uid: uid.iter().copied().collect(), ..*card },
        type_a,
    };
    match card.protocol {
        Protocols::ISO_14443_A => {
            let reader = coupler.type_a()?;
            reader.halt()?;
            match reader.select(Wake::Idle) {
                Err(error) if error.is_lacking() => Ok(seen(&reader.select_uid(Wake::Idle)?, None)),
                next => next.map(seen_type_a),
            }
        }
        Protocols::ISO_14443_B => {
            coupler.type_b()?.halt(card.uid.first_chunk().copied())?;
            Ok(seen(&coupler.type_b()?.select(Wake::Idle, 0)?[..4], None))
        }
        Protocols::ISO_15693 => {
            coupler.vicinity()?.halt()?;
            Ok(seen(&coupler.vicinity()?.select_any(0)?, None))
        }
        _ => Err(Status::NO_CARD.into()),
    }
}

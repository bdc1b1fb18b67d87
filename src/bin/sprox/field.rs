//! Which cards are in the reader's field.

use std::time::{Duration, Instant};

use serde_json::{Value, json};
use springprox::card::{Card, Protocols, TypeACard, Wake};
use springprox::dump::ClassicSize;
use springprox::{Coupler, Error, Family, Status};

use crate::failure::{Exit, Failure, Outcome};
use crate::input::{self, Bytes};
use crate::interrupt;

pub const LOOK_INTERVAL: Duration = Duration::from_millis(100);
const MOST_CARDS: usize = 16;
const PICO: Protocols = Protocols(Protocols::PICO_14443.0 | Protocols::PICO_15693.0);

/// A card that answered.
#[derive(Clone)]
pub struct Seen {
    pub card: Card,
    /// The ATQA and the SAK, where the reader tells them.
    pub type_a: Option<([u8; 2], u8)>,
}

/// Which card a command works on.
#[derive(clap::Args)]
#[command(next_help_heading = "Card")]
pub struct CardArgs {
    /// Wait this long for a card: seconds, or a time such as 500ms
    #[arg(long, value_name = "TIME", value_parser = input::duration)]
    wait: Option<Duration>,
    /// Work on the card with this UID, and on no other
    #[arg(long, value_name = "HEX", value_parser = input::hex)]
    uid: Option<Bytes>,
}

impl CardArgs {
    /// Finds the card, and leaves it selected.
    pub fn select(&self, coupler: &mut Coupler) -> Outcome<Seen> {
        let start = Instant::now();
        let is_wanted = |seen: &Seen| self.uid.as_ref().is_none_or(|uid| uid.0 == *seen.card.uid);
        loop {
            if let Some(seen) = search(coupler, is_wanted)? {
                return Ok(seen);
            }
            if start.elapsed() >= self.wait.unwrap_or_default() {
                return Err(no_card(coupler, self.uid.as_ref()));
            }
            std::thread::sleep(LOOK_INTERVAL);
        }
    }
}

fn no_card(coupler: &Coupler, uid: Option<&Bytes>) -> Failure {
    let which =
        uid.map_or(String::new(), |uid| format!(" with the UID {}", hex::encode_upper(&uid.0)));
    let cure = match coupler.family() {
        Family::Rss => {
            "this reader tells only of cards that arrive, so pass --wait, then present it"
        }
        _ => "present it, or pass --wait",
    };
    Failure::new(Exit::NoCard, format!("there is no card{which} on the reader; {cure}"))
}

/// Every card in the field. Only a SpringProx coupler can tell several apart.
pub fn all(coupler: &mut Coupler) -> Outcome<Vec<Seen>> {
    let mut cards: Vec<Seen> = Vec::new();
    search(coupler, |seen| {
        if cards.iter().all(|other| other.card.uid != seen.card.uid) {
            cards.push(seen.clone());
        }
        false
    })?;
    Ok(cards)
}

/// Selects one card after another, until one is wanted.
fn search(
    coupler: &mut Coupler,
    mut is_wanted: impl FnMut(&Seen) -> bool,
) -> Outcome<Option<Seen>> {
    interrupt::check()?;
    if coupler.family() != Family::SpringProx {
        return Ok(if_present(find(coupler, Protocols::ANY))?.filter(|seen| is_wanted(seen)));
    }
    // A card that was left halted, or in T=CL, answers no search until it has lost power.
    for power in [0, 1] {
        if_present(coupler.controls()?.set_field(power))?;
    }
    let mut protocols = Protocols::ANY;
    while let Some(mut seen) = if_present(find(coupler, protocols))? {
        let left = Protocols(protocols.0 & !seen.card.protocol.0);
        for _ in 0..MOST_CARDS {
            if is_wanted(&seen) {
                return Ok(Some(seen));
            }
            let Some(next) = if_present(next_of_its_kind(coupler, &seen.card))? else { break };
            seen = next;
        }
        if std::mem::replace(&mut protocols, left) == left {
            break;
        }
    }
    Ok(None)
}

fn find(coupler: &mut Coupler, protocols: Protocols) -> springprox::Result<Seen> {
    let card = coupler.find(protocols)?;
    let info = match card.protocol {
        Protocols::ISO_14443_A => if_present(coupler.card_info())?.unwrap_or_default(),
        _ => Default::default(),
    };
    let type_a = info.first_chunk().map(|&[low, high, sak]| ([low, high], sak));
    Ok(Seen { card, type_a })
}

/// Halts the selected card, and selects another that speaks its protocol.
fn next_of_its_kind(coupler: &mut Coupler, card: &Card) -> springprox::Result<Seen> {
    let seen = |uid: &[u8], type_a| Seen {
        card: Card { uid: uid.iter().copied().collect(), ..*card },
        type_a,
    };
    match card.protocol {
        Protocols::ISO_14443_A => {
            coupler.type_a()?.halt()?;
            let TypeACard { uid, atqa, sak } = coupler.type_a()?.select(Wake::Idle)?;
            Ok(seen(&uid, Some((atqa, sak))))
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

/// `None` for a card's silence or noise, and for a feature that the card or the reader lacks.
/// Only the reader's own trouble stays an error.
pub fn if_present<T>(result: springprox::Result<T>) -> Result<Option<T>, Error> {
    match result {
        Ok(value) => Ok(Some(value)),
        Err(error) if error.is_link_failure() => Err(error),
        Err(error) if matches!(error.status(), Status::HARDWARE | Status::READER_INTERNAL) => {
            Err(error)
        }
        Err(_) => Ok(None),
    }
}

impl Seen {
    pub fn uid(&self) -> String {
        hex::encode_upper(&self.card.uid)
    }

    pub fn classic_size(&self) -> Option<ClassicSize> {
        ClassicSize::from_sak(self.type_a?.1)
    }

    /// An INSIDE coupler tells no SAK, and reads the memory of no other type A card.
    pub fn may_be_ultralight(&self) -> bool {
        self.card.protocol == Protocols::ISO_14443_A && self.type_a.is_none_or(|(_, sak)| sak == 0)
    }

    pub fn speaks_tcl(&self) -> bool {
        self.type_a.is_some_and(|(_, sak)| sak & 0x20 != 0)
    }

    /// Whether APDUs are the only way to its data.
    pub fn has_files(&self) -> bool {
        self.card.protocol == Protocols::ISO_14443_B
            || self.speaks_tcl() && self.classic_size().is_none()
    }

    pub fn is_pico(&self) -> bool {
        self.card.protocol.intersects(PICO)
    }

    /// The card's type, as far as its answer to a search tells.
    pub fn name(&self) -> &'static str {
        match (self.classic_size(), self.type_a) {
            (Some(size), _) => size.name(),
            (_, Some((_, 0))) => "Mifare Ultralight or NTAG",
            _ if self.speaks_tcl() => "ISO 14443-4 type A",
            _ => self.card.protocol.name().unwrap_or("card of an unknown protocol"),
        }
    }

    pub fn json(&self) -> Value {
        let mut card =
            json!({"uid": self.uid(), "type": self.name(), "protocol": self.card.protocol.name()});
        if let Some((atqa, sak)) = self.type_a {
            card["atqa"] = hex::encode_upper(atqa).into();
            card["sak"] = hex::encode_upper([sak]).into();
        }
        card
    }
}

//! The cards at one reader: putting them there, and noticing that they have come or gone.

use std::fmt;
use std::path::{Path, PathBuf};

use super::cards::{Field, VirtualCard};
use super::event::{CardInfo, EventKind};
use super::parsing::{Parsed, parse_seed};
use crate::dump::OpenedFile;
use crate::{Family, text};

/// Beyond this many, a new card takes the place of one that was removed.
const MOST_CARDS: usize = 64;

/// The options that belong to one card.
const CARD_KEYS: [&str; 5] = ["uid", "seed", "random", "mrz", "picture"];

/// A card as a user describes it.
#[derive(Clone, Debug)]
pub(super) struct CardSpec {
    source: Source,
    uid: Option<Vec<u8>>,
    seed: Option<u64>,
    /// The bytes that it draws as its randoms.
    random: Option<Vec<u8>>,
    /// Those of a passport.
    mrz: Option<String>,
    picture: Option<PathBuf>,
}

#[derive(Clone, Debug)]
enum Source {
    Name(&'static str),
    File(PathBuf),
}

impl CardSpec {
    /// The card of a reader whose options name none.
    pub fn usual(family: Family) -> Self {
        let name = if family == Family::Inside { "picopass" } else { "classic-1k" };
        Self::of(Source::Name(name))
    }

    fn of(source: Source) -> Self {
        Self { source, uid: None, seed: None, random: None, mrz: None, picture: None }
    }

    /// Reads a name or a path, which the card's options may follow, each after a comma.
    pub fn parse(card: &str) -> Parsed<Self> {
        let (mut card, mut options) = (card, Vec::new());
        while let Some((before, last)) = card.rsplit_once(',')
            && let Some(option) = last.split_once('=').filter(|(key, _)| CARD_KEYS.contains(key))
        {
            options.push(option);
            card = before;
        }
        let source = match VirtualCard::names().find(|name| name.eq_ignore_ascii_case(card)) {
            Some(name) => Source::Name(name),
            None if card.contains(['/', '\\', '.']) || Path::new(card).exists() => {
                Source::File(card.into())
            }
            None => {
                let names = VirtualCard::names().collect::<Vec<_>>().join(", ");
                let card = text::brief(card);
                return Err(format!(
                    "{card:?} is neither a file nor a card; the cards are {names}"
                ));
            }
        };
        let mut spec = Self::of(source);
        options.into_iter().rev().try_for_each(|(key, value)| spec.set(key, value))?;
        Ok(spec)
    }

    /// Sets one of [`CARD_KEYS`].
    pub fn set(&mut self, key: &str, value: &str) -> Parsed<()> {
        let bytes = || {
            let bytes = text::hex_bytes(value);
            bytes.map_err(|_| format!("{key}={} is not bytes in hexadecimal", text::brief(value)))
        };
        match key {
            "uid" => self.uid = Some(bytes()?),
            "seed" => self.seed = Some(parse_seed(value)?),
            "mrz" | "picture" if !matches!(self.source, Source::Name("passport")) => {
                return Err(format!("{key}= must follow a passport, and not {self}"));
            }
            "mrz" => self.mrz = Some(value.into()),
            "picture" => self.picture = Some(value.into()),
            _ if value.is_empty() => return Err(format!("{key}= needs bytes in hexadecimal")),
            _ => self.random = Some(bytes()?),
        }
        Ok(())
    }

    fn set_randoms(&self, card: &mut VirtualCard) {
        match (&self.random, self.seed) {
            (Some(bytes), _) => card.supply_randoms(bytes),
            (None, Some(seed)) => card.seed_randoms(seed),
            (None, None) => return,
        }
        // A random UID is drawn again.
        card.lose_power();
    }
}

impl fmt::Display for CardSpec {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.source {
            Source::Name(name) => f.write_str(name),
            Source::File(path) => f.write_str(&text::brief(&path.to_string_lossy())),
        }
    }
}

#[derive(Debug)]
pub(super) struct Desk {
    pub field: Field,
    /// The reader's position on the line, which keeps its cards' UIDs apart from its neighbours'.
    position: u8,
    /// The seed of the randoms of each card that has none of its own.
    seed: Option<u64>,
    /// The cards that are known to be in range.
    announced: Vec<CardInfo>,
    /// The numbers of those that left together most recently.
    last_removed: Vec<usize>,
}

impl Desk {
    pub fn new(position: u8, seed: Option<u64>) -> Self {
        Self {
            field: Field::default(),
            position,
            seed,
            announced: Vec::new(),
            last_removed: Vec::new(),
        }
    }

    /// Puts a card on the reader, and gives its number. A name brings back a removed card that
    /// matches it; a file is read afresh.
    pub fn present(&mut self, spec: &CardSpec) -> Parsed<usize> {
        let number = self.find_or_make(spec)?;
        spec.set_randoms(&mut self.field.cards_mut()[number]);
        Ok(number)
    }

    fn find_or_make(&mut self, spec: &CardSpec) -> Parsed<usize> {
        let uid = spec.uid.as_deref();
        let card = match &spec.source {
            Source::Name(name) if spec.mrz.is_some() || spec.picture.is_some() => {
                self.make(name, uid)?.reissued(spec.mrz.as_deref(), spec.picture.as_deref())?
            }
            Source::Name(name) => {
                let matches = |card: &VirtualCard| {
                    card.name() == *name && uid.is_none_or(|uid| card.uid() == uid)
                };
                if let Some(number) = self.absent(matches) {
                    self.field.cards_mut()[number].present();
                    return Ok(number);
                }
                self.make(name, uid)?
            }
            Source::File(path) => match VirtualCard::described_in(path, uid) {
                Some(card) => card.map_err(|why| format!("{spec}: {why}"))?,
                None => {
                    let file = OpenedFile::open(path)
                        .and_then(|file| file.card_with_uid(uid.unwrap_or_default()));
                    let dump = file.map_err(|error| error.to_string())?;
                    VirtualCard::from_file(&dump, uid)
                        .map_err(|error| format!("{spec}: {error}"))?
                }
            },
        };
        self.add(card)
    }

    /// Brings back the cards that left last. Gives whether there were any.
    pub fn present_again(&mut self) -> bool {
        let cards = self.field.cards_mut().iter_mut().enumerate();
        let returning = cards.filter(|(number, _)| self.last_removed.contains(number));
        returning.map(|(_, card)| card.present()).count() > 0
    }

    /// The cards that have come or gone since the last call.
    pub fn changes(&mut self) -> Vec<EventKind> {
        let in_range = self.field.cards().iter().enumerate().filter(|(_, card)| card.is_present());
        let known = self.announced.iter().map(|card| (card.number, &card.uid[..]));
        if in_range.clone().map(|(number, card)| (number, card.uid())).eq(known) {
            return Vec::new();
        }
        let after: Vec<_> = in_range.map(|(number, card)| CardInfo::of(number, card)).collect();
        let before = std::mem::replace(&mut self.announced, after.clone());
        let gone: Vec<_> = before.iter().filter(|card| !after.contains(card)).cloned().collect();
        if !gone.is_empty() {
            self.last_removed = gone.iter().map(|card| card.number).collect();
        }
        let come = after.into_iter().filter(|card| !before.contains(card));
        gone.into_iter().map(EventKind::Removed).chain(come.map(EventKind::Presented)).collect()
    }

    fn absent(&self, matches: impl Fn(&VirtualCard) -> bool) -> Option<usize> {
        self.field.cards().iter().position(|card| !card.is_present() && matches(card))
    }

    fn make(&self, name: &str, uid: Option<&[u8]>) -> Parsed<VirtualCard> {
        let card = match uid {
            Some(_) => VirtualCard::named(name, uid),
            None => self.field.card_with_free_uid(name, self.position),
        };
        card.map_err(|error| error.to_string())
    }

    /// Adds a card, in the place of a removed one of its type and UID if there is one.
    pub fn add(&mut self, mut card: VirtualCard) -> Parsed<usize> {
        if let Some(seed) = self.seed.filter(|_| card.has_fresh_randoms()) {
            card.seed_randoms(seed);
        }
        card.lose_power();
        card.present();
        let full = self.field.cards().len() >= MOST_CARDS;
        let same = self.absent(|other| other.name() == card.name() && other.uid() == card.uid());
        match same.or_else(|| self.absent(|_| full)) {
            Some(number) => {
                self.field.cards_mut()[number] = card;
                Ok(number)
            }
            None if full => Err(format!("a reader holds at most {MOST_CARDS} cards")),
            None => Ok(self.field.add(card)),
        }
    }
}

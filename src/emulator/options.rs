//! The options of a `sim:` name, which describe the readers and their cards.

use std::path::Path;

use super::Injection;
use super::desk::CardSpec;
pub(crate) use super::parsing::Parsed;
use super::parsing::{expected, parse_seed};
use crate::Family;
use crate::port::Channel;
use crate::text::brief;
pub(crate) use crate::text::number as parse_number;

const SHARED_KEYS: [&str; 8] =
    ["card", "uid", "random", "mrz", "picture", "address", "seed", "fault"];

/// What every family understands.
#[derive(Debug)]
pub(super) struct Options {
    pub paced: bool,
    pub channel: Channel,
    /// Of the faults' chances and the cards' randoms.
    pub seed: Option<u64>,
    pub faults: Vec<Injection>,
    /// The place with no address. Its cards also lie, as copies, on places that name none.
    common: Place,
    addressed: Vec<Place>,
    pub reader: ReaderOptions,
}

/// One reader's position on the line.
#[derive(Clone, Debug, Default)]
pub(super) struct Place {
    pub address: Option<u8>,
    /// `None` if the options say nothing of cards.
    pub cards: Option<Vec<CardSpec>>,
}

impl Options {
    pub fn parse<'a>(family: Family, items: impl Iterator<Item = &'a str>) -> Parsed<Self> {
        let mut options = Self {
            paced: false,
            channel: Channel::Serial,
            seed: None,
            faults: Vec::new(),
            common: Place::default(),
            addressed: Vec::new(),
            reader: ReaderOptions::default(),
        };
        for item in items.map(str::trim).filter(|item| !item.is_empty()) {
            options.apply(family, item)?;
        }
        let springprox_only = !options.addressed.is_empty() || options.channel == Channel::Tcp;
        if springprox_only && family != Family::SpringProx {
            return Err(format!("an {family} has neither a bus address nor a TCP framing"));
        }
        options.common.cards.get_or_insert_with(|| vec![CardSpec::usual(family)]);
        Ok(options)
    }

    /// The readers on the line.
    pub fn places(&self) -> Vec<Place> {
        if self.addressed.is_empty() {
            return vec![self.common.clone()];
        }
        let mut places = self.addressed.clone();
        for place in &mut places {
            place.cards = place.cards.take().or_else(|| self.common.cards.clone());
        }
        places
    }

    fn apply(&mut self, family: Family, item: &str) -> Parsed<()> {
        // What is not shaped like `key=value` may be a path.
        let pair = item.split_once('=').filter(|(key, _)| is_key(key));
        match (item, pair) {
            ("paced", _) => self.paced = true,
            ("tcp", _) => self.channel = Channel::Tcp,
            ("empty", _) => {
                if let Some(card) = self.cards().get_or_insert_default().first() {
                    return Err(contradiction(card));
                }
            }
            (card, None) | (_, Some(("card", card))) => self.add_card(CardSpec::parse(card)?)?,
            (_, Some((key @ ("uid" | "random" | "mrz" | "picture"), value))) => {
                let cards = self.cards().get_or_insert_with(|| vec![CardSpec::usual(family)]);
                let what = match key {
                    "uid" => "a UID",
                    "random" => "random bytes",
                    "mrz" => "an MRZ",
                    _ => "a picture",
                };
                let no_card = || format!("an empty field has no card to give {what}");
                cards.last_mut().ok_or_else(no_card)?.set(key, value)?;
            }
            (_, Some(("address", address))) => self.add_address(address)?,
            (_, Some(("seed", seed))) => self.seed = Some(parse_seed(seed)?),
            (_, Some(("fault", fault))) => self.faults.push(fault.parse().map_err(super::reason)?),
            _ if Path::new(item).is_file() => self.add_card(CardSpec::parse(item)?)?,
            (_, Some((key, value))) => self.reader.given.push((key.into(), value.into())),
        }
        Ok(())
    }

    /// The cards of the place that was named last.
    fn cards(&mut self) -> &mut Option<Vec<CardSpec>> {
        &mut self.addressed.last_mut().unwrap_or(&mut self.common).cards
    }

    fn add_card(&mut self, card: CardSpec) -> Parsed<()> {
        if self.cards().as_ref().is_some_and(Vec::is_empty) {
            return Err(contradiction(&card));
        }
        self.cards().get_or_insert_default().push(card);
        Ok(())
    }

    fn add_address(&mut self, text: &str) -> Parsed<()> {
        let address = parse_number(text)
            .and_then(|number| u8::try_from(number).ok())
            .filter(|address| (1..=254).contains(address))
            .ok_or_else(|| expected("address", text, "1 to 254"))?;
        if self.addressed.iter().any(|place| place.address == Some(address)) {
            return Err(format!("two couplers have the address {address}"));
        }
        self.addressed.push(Place { address: Some(address), cards: None });
        Ok(())
    }
}

/// The `key=value` options that are left to a family's reader model.
#[derive(Clone, Debug, Default)]
pub(crate) struct ReaderOptions {
    given: Vec<(String, String)>,
    known: Vec<&'static str>,
}

impl ReaderOptions {
    /// The value of `key`, as `parse` reads it; the last one wins. `what` says what it may be.
    /// A key that the model does not ask for is refused.
    pub fn take<T>(
        &mut self,
        key: &'static str,
        what: &str,
        parse: impl Fn(&str) -> Option<T>,
    ) -> Parsed<Option<T>> {
        self.known.push(key);
        let mut last = None;
        for (_, value) in self.given.extract_if(.., |(given, _)| given == key) {
            last = Some(parse(&value).ok_or_else(|| expected(key, &value, what))?);
        }
        Ok(last)
    }

    pub(super) fn refuse_the_rest(self) -> Parsed<()> {
        let Some((key, _)) = self.given.first() else {
            return Ok(());
        };
        let known = [&self.known[..], &SHARED_KEYS].concat().join(", ");
        let key = brief(key);
        Err(format!("there is no option {key:?}; the options with a value are {known}"))
    }
}

fn is_key(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_alphabetic() || byte == b'-')
}

fn contradiction(card: &CardSpec) -> String {
    format!("the option empty contradicts the card {card}")
}

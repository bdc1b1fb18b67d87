//! The cards that can be made by name.

use super::chips::Chip;
use super::chips::classic::Classic;
use super::{Field, VirtualCard};

/// Why a card cannot be made.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum CardError {
    /// No type of card has that name.
    #[error("no card is called {0:?}; the names are {names}", names = VirtualCard::names().collect::<Vec<_>>().join(", "))]
    UnknownName(String),
    /// The UID does not suit the type of card.
    #[error("the UID of {name} has {expected} bytes, not {length}")]
    UidLength {
        /// The type of card.
        name: &'static str,
        /// The lengths that it takes, in words.
        expected: String,
        /// The length that was given.
        length: usize,
    },
}

struct Model {
    name: &'static str,
    default_uid: &'static [u8],
    uid_lengths: &'static [usize],
    make: fn(&[u8]) -> Box<dyn Chip>,
}

macro_rules! models {
    ($($name:literal, $default_uid:expr, $uid_lengths:expr, |$uid:ident| $chip:expr;)*) => {
        &[$(Model {
            name: $name,
            default_uid: $default_uid,
            uid_lengths: &$uid_lengths,
            make: |$uid| Box::new($chip),
        },)*]
    };
}

const MODELS: &[Model] = models! {
    "classic-mini", b"\x5A\x03\x20\x01", [4, 7], |uid| Classic::blank(uid, 20);
    "classic-1k", b"\x5C\x10\x24\x01", [4, 7], |uid| Classic::blank(uid, 64);
    "classic-4k", b"\x5E\x40\x96\x01", [4, 7], |uid| Classic::blank(uid, 256);
};

impl VirtualCard {
    /// The names that [`VirtualCard::named`] takes.
    pub fn names() -> impl Iterator<Item = &'static str> {
        MODELS.iter().map(|model| model.name)
    }

    /// A card as it leaves the factory, with this UID or its type's default. Case is ignored.
    pub fn named(name: &str, uid: Option<&[u8]>) -> Result<Self, CardError> {
        let model = MODELS.iter().find(|model| model.name.eq_ignore_ascii_case(name));
        let model = model.ok_or_else(|| CardError::UnknownName(name.to_owned()))?;
        let uid = uid.unwrap_or(model.default_uid);
        check_uid(model.name, uid, model.uid_lengths)?;
        Ok(Self::new(model.name, (model.make)(uid)))
    }
}

impl Field {
    /// Adds a new card of this type, and gives its index. Without `uid` it gets the type's
    /// default, counted up until no other card here has it.
    pub fn add_named(&mut self, name: &str, uid: Option<&[u8]>) -> Result<usize, CardError> {
        let mut card = VirtualCard::named(name, uid)?;
        while uid.is_none() && self.cards().iter().any(|other| other.uid() == card.uid()) {
            card = VirtualCard::named(name, Some(&next_uid(card.uid())))?;
        }
        Ok(self.add(card))
    }
}

/// Counts in bytes 3 and 2, which on no card say who made it.
fn next_uid(uid: &[u8]) -> Vec<u8> {
    let mut next = uid.to_vec();
    let counted = u16::from_be_bytes([uid[2], uid[3]]).wrapping_add(1);
    next[2..4].copy_from_slice(&counted.to_be_bytes());
    next
}

pub(super) fn check_uid(
    name: &'static str,
    uid: &[u8],
    lengths: &[usize],
) -> Result<(), CardError> {
    if lengths.contains(&uid.len()) {
        return Ok(());
    }
    let expected = lengths.iter().map(usize::to_string).collect::<Vec<_>>().join(" or ");
    Err(CardError::UidLength { name, expected, length: uid.len() })
}

//! Why a card cannot be made.

use super::VirtualCard;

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
    /// The ATS does not start with its own length, or is too long for a frame.
    #[error(
        "the ATS of {name} must start with its own length, from 1 to 254; it has {length} bytes"
    )]
    AtsLength {
        /// The type of card.
        name: &'static str,
        /// The bytes in the ATS.
        length: usize,
    },
    /// The dump's memory is not one that its kind of card has.
    #[error("{name} cannot have {blocks} blocks of {block_size} bytes")]
    MemorySize {
        /// The type of card.
        name: &'static str,
        /// The blocks in the dump.
        blocks: usize,
        /// The bytes in each.
        block_size: usize,
    },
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

//! Which writes need the user's word.

use std::ops::Range;

use crate::jobs::{Cure, JobError};

/// What a write to one block risks.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rule {
    /// What may be lost.
    pub risk: Risk,
    /// The bytes that a write changes.
    pub bytes: Range<usize>,
    /// The bytes that hold a key or a password.
    pub secrets: Vec<Range<usize>>,
    /// A restore writes lower turns first, so that no write shuts out a later one.
    pub(in crate::jobs) turn: u8,
}

/// What may be lost by a write.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Risk {
    /// Only the block's data.
    None,
    /// The way into a Mifare Classic's sector.
    Trailer,
    /// The write may not be undone. The text says what the block holds.
    OneWay(&'static str),
    /// The block is a counter that the first write sets, and each later one adds to.
    Counter,
    /// The block holds a key that is derived from the card's serial number, and is never written.
    DerivedKey,
    /// The block cannot be written. The text says what it holds.
    ReadOnly(&'static str),
}

impl Rule {
    pub(super) fn new(risk: Risk, bytes: Range<usize>) -> Self {
        Self { risk, bytes, secrets: Vec::new(), turn: (risk != Risk::None).into() }
    }
}

/// The risks that the user accepts. The default is none.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Permissions {
    /// Writes to Mifare Classic sector trailers, which hold keys and access bits.
    pub trailers: bool,
    /// Writes to locks, one-time bits, passwords and configuration.
    pub one_way: bool,
}

impl Permissions {
    /// Why a block with this rule is not to be written. The message goes on from the block's name.
    pub fn objection(self, rule: &Rule) -> Option<JobError> {
        let (why, cure) = match rule.risk {
            Risk::Trailer if !self.trailers => {
                ("is a sector trailer".into(), Some(Cure::AllowTrailers))
            }
            Risk::OneWay(what) if !self.one_way => {
                (format!("holds {what}"), Some(Cure::AllowOneWay))
            }
            Risk::Counter if !self.one_way => ("holds a counter".into(), Some(Cure::AllowOneWay)),
            Risk::DerivedKey => {
                ("holds a key, which must be derived for this very card".into(), None)
            }
            Risk::ReadOnly(what) => (format!("holds {what}, which cannot be changed"), None),
            _ => return None,
        };
        Some(JobError::bad_request(why).cured_by(cure))
    }
}

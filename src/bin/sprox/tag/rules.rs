//! Which writes need the user's word.

use std::ops::Range;

/// What a write to one block risks.
pub struct Rule {
    pub risk: Risk,
    /// The bytes that a write changes.
    pub bytes: Range<usize>,
    /// A restore writes lower turns first, so that no write shuts out a later one.
    pub turn: u8,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Risk {
    None,
    Trailer,
    /// What the block holds.
    OneWay(&'static str),
    /// What the block holds.
    ReadOnly(&'static str),
}

impl Rule {
    pub fn new(risk: Risk, bytes: Range<usize>) -> Self {
        Self { risk, bytes, turn: (risk != Risk::None).into() }
    }
}

#[derive(clap::Args)]
#[command(next_help_heading = "Writes that may not be undone")]
pub struct Permissions {
    /// Allow writes to Mifare Classic sector trailers, which hold keys and access bits
    #[arg(long)]
    trailers: bool,
    /// Allow writes to locks, one-time bits, passwords and configuration
    #[arg(long)]
    pub one_way: bool,
}

impl Permissions {
    /// Why a block with this rule is not to be written.
    pub fn objection(&self, rule: &Rule) -> Option<String> {
        match rule.risk {
            Risk::Trailer if !self.trailers => {
                Some("is a sector trailer, which needs --trailers".into())
            }
            Risk::OneWay(what) if !self.one_way => {
                Some(format!("holds {what}, and needs --one-way"))
            }
            Risk::ReadOnly(what) => Some(format!("holds {what}, which cannot be changed")),
            _ => None,
        }
    }
}

//! The kinds of reader that the library drives.

use std::fmt;

/// A family of readers that share a protocol.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Family {
    /// SpringCard's SpringProx couplers.
    #[default]
    SpringProx,
    /// INSIDE Contactless couplers.
    Inside,
    /// The RSS ISO14443 reader.
    Rss,
}

impl Family {
    /// Every family.
    pub const ALL: [Self; 3] = [Self::SpringProx, Self::Inside, Self::Rss];

    /// The lower-case word for the family in device names, settings and traces.
    pub const fn keyword(self) -> &'static str {
        match self {
            Self::SpringProx => "springprox",
            Self::Inside => "inside",
            Self::Rss => "rss",
        }
    }

    /// The family with this [keyword](Self::keyword), in any letter case.
    pub fn from_keyword(word: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|family| family.keyword().eq_ignore_ascii_case(word))
    }
}

impl fmt::Display for Family {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::SpringProx => "SpringProx coupler",
            Self::Inside => "INSIDE coupler",
            Self::Rss => "RSS reader",
        })
    }
}

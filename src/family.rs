//! The kinds of reader that the library drives.

use std::fmt;

/// A family of readers that share a driver.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ReaderKind {
    keyword: &'static str,
    name: &'static str,
}

impl ReaderKind {
    /// SpringCard's SpringProx couplers.
    pub const SPRINGPROX: Self = Self::new("springprox", "SpringProx coupler");
    /// INSIDE Contactless couplers.
    pub const INSIDE: Self = Self::new("inside", "INSIDE coupler");
    /// The RSS ISO14443 reader.
    pub const RSS: Self = Self::new("rss", "RSS reader");
    /// Any reader of the system's PC/SC service.
    pub const PCSC: Self = Self::new("pcsc", "PC/SC reader");

    /// A family with this [keyword](Self::keyword), which messages call `name`.
    pub const fn new(keyword: &'static str, name: &'static str) -> Self {
        Self { keyword, name }
    }

    /// The lower-case word for the family in device names, settings and traces.
    pub const fn keyword(self) -> &'static str {
        self.keyword
    }

    pub(crate) fn family(self) -> Option<Family> {
        Family::ALL.into_iter().find(|family| family.kind() == self)
    }
}

impl fmt::Display for ReaderKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name)
    }
}

/// The three families that speak over a byte port, and that the emulator can play. This type
/// cannot grow: [`ReaderKind`] covers every reader.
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
        self.kind().keyword()
    }

    /// The same family, as a [`ReaderKind`].
    pub const fn kind(self) -> ReaderKind {
        match self {
            Self::SpringProx => ReaderKind::SPRINGPROX,
            Self::Inside => ReaderKind::INSIDE,
            Self::Rss => ReaderKind::RSS,
        }
    }

    /// The family with this [keyword](Self::keyword), in any letter case.
    pub fn from_keyword(word: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|family| family.keyword().eq_ignore_ascii_case(word))
    }
}

impl fmt::Display for Family {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.kind().fmt(f)
    }
}

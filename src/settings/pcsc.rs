//! The values of the settings for PC/SC readers.

use std::fmt;

use super::coding::{Coding, Word};

/// The commands with which a PC/SC reader is driven.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PcscProfile {
    /// Only those of PC/SC part 3.
    Generic,
    /// This library's own handler for pcsc-lite.
    SpringProx,
    /// SpringCard's PC/SC readers.
    SpringCard,
    /// The ACS ACR122U.
    Acr122,
    /// The ACS ACR1252 and ACR1552.
    Acr1252,
    /// The ACS ACR128 and ACR1281.
    Acr128,
    /// HID's Omnikey readers.
    Omnikey,
    /// The Omnikey 5023, which works counters as part 3 has it.
    Omnikey5023,
    /// The readers of Identiv and SCM.
    Identiv,
    /// The SCM3712: Identiv's, without the counter command, on which the sources disagree.
    Scm3712,
}

/// The order of an amount's bytes in a counter command.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ValueOrder {
    /// The least significant byte goes first.
    LowFirst,
    /// The most significant byte goes first.
    HighFirst,
}

pub(super) const PROFILES: Word<PcscProfile> = Word(&[
    ("generic", PcscProfile::Generic),
    ("springprox", PcscProfile::SpringProx),
    ("springcard", PcscProfile::SpringCard),
    ("acr122", PcscProfile::Acr122),
    ("acr1252", PcscProfile::Acr1252),
    ("acr128", PcscProfile::Acr128),
    ("omnikey", PcscProfile::Omnikey),
    ("omnikey-5023", PcscProfile::Omnikey5023),
    ("identiv", PcscProfile::Identiv),
    ("scm3712", PcscProfile::Scm3712),
    ("acr122u", PcscProfile::Acr122),
    ("acr1552", PcscProfile::Acr1252),
    ("acr1281", PcscProfile::Acr128),
]);

pub(super) const VALUE_ORDERS: Word<ValueOrder> =
    Word(&[("low-first", ValueOrder::LowFirst), ("high-first", ValueOrder::HighFirst)]);

impl fmt::Display for PcscProfile {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&PROFILES.show(self))
    }
}

//! The families of readers that a device name can ask for.

use crate::ReaderKind;
use crate::driver::{Driver, Factory, inside, pcsc, rss, springprox};

/// The first is for names that give no family.
static FACTORIES: &[&dyn Factory] =
    &[&springprox::SpringProxFactory, &inside::InsideFactory, &rss::RssFactory, &pcsc::PcscFactory];

/// The factory of the family with this keyword, in any letter case.
pub(crate) fn by_keyword(word: &str) -> Option<&'static dyn Factory> {
    FACTORIES.iter().copied().find(|factory| factory.kind().keyword().eq_ignore_ascii_case(word))
}

/// The factory of `kind`, or of names that give none.
pub(crate) fn factory(kind: Option<ReaderKind>) -> &'static dyn Factory {
    kind.and_then(|kind| by_keyword(kind.keyword())).unwrap_or(FACTORIES[0])
}

/// What answers while no reader is open, with the statuses that the vendor's library gives then.
pub(crate) fn closed_driver() -> Box<dyn Driver> {
    Box::new(springprox::SpringProx::default())
}

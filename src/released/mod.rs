//! What the first release's Rust API has, and nothing in the crate needs. It is kept, and hidden.

#[cfg(feature = "dumps")]
pub mod dump;

use crate::{Coupler, Family};

impl Coupler {
    /// [`Coupler::kind`] as a [`Family`]. A reader of any later family counts as the default one.
    #[doc(hidden)]
    pub fn family(&self) -> Family {
        self.kind().family().unwrap_or_default()
    }
}

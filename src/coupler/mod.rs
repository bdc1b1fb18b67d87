//! The safe Rust API.

use crate::Canceller;
use crate::settings::Settings;

/// One reader, open or closed.
#[derive(Default)]
pub struct Coupler {
    canceller: Canceller,
    settings: Settings,
}

/// Mifare Classic operations.
pub struct Mifare;

impl Coupler {
    /// A closed coupler.
    pub fn new() -> Self {
        Self::default()
    }

    /// Ends this coupler's waits from another thread.
    pub fn canceller(&self) -> Canceller {
        self.canceller.clone()
    }

    /// The settings of the last open.
    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    /// Closes the reader.
    pub fn close(&mut self) {}
}

//! What the settings are read into.

use super::Settings;
use super::log::Log;

/// Everything that the table sets.
#[derive(Default)]
pub(super) struct Values {
    pub settings: Settings,
    pub log: Log,
    /// The bits of [`Settings::wiring`].
    pub wiring: u8,
    /// The vendor's `SetOptions` and `Options`, which add up.
    pub vendor_options: [u8; 2],
}

//! Flipper Zero's .nfc and .picopass: `Key: value` lines. Of .nfc, versions 2 to 4 are read, and 4
//! is written.

mod others;
mod read;
mod write;

pub use super::fields::is_one;
pub use read::parse;
pub use write::encode;

use crate::dump::UltralightModel;

const FILE_TYPE: &str = "Flipper NFC device";
const PICOPASS_FILE_TYPE: &str = "Flipper Picopass device";
/// The optional bytes of an ATS, and the bit of T0 that announces each.
const INTERFACE_BYTES: [(&str, u8); 3] = [("TA(1)", 0x10), ("TB(1)", 0x20), ("TC(1)", 0x40)];

/// Flipper's name for a model, or for the one with the same layout.
fn model_name(model: &UltralightModel) -> &'static str {
    match model.pages {
        20 => "Mifare Ultralight 11",
        41 => "Mifare Ultralight 21",
        _ => model.name,
    }
}

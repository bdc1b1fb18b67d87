//! A DESFire as named fields: Flipper's, and then our own for all that Flipper does not keep.
//! A .nfc file has them as lines, and a .json file as members.

mod read;
mod read_files;
mod scope;
mod write;

pub use read::{parse, require_own_fields};
pub use write::fields;

use crate::dump::desfire::Application;

/// The field that begins our own, and the version of them that is written.
const OWN_FIELDS: (&str, &str) = ("Springprox Version", "1");
const CARD_LEVEL: &str = "PICC";

/// The bits of the key settings, in the order of a Flipper file.
const SETTINGS: [(&str, u8); 4] = [
    ("Config Changeable", Application::SETTINGS_CHANGEABLE),
    ("Free Create Delete", Application::FREE_CREATION),
    ("Free Directory List", Application::FREE_LISTING),
    ("Key Changeable", Application::MASTER_KEY_CHANGEABLE),
];

/// How the names of an application's fields begin.
fn prefix_of(id: [u8; 3]) -> String {
    if id == [0; 3] { CARD_LEVEL.into() } else { format!("Application {}", hex::encode(id)) }
}

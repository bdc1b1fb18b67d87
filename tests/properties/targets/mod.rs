//! What must hold for any bytes. The property tests and the fuzz targets both run these.

pub mod api;
pub mod card_files;
pub mod desfire;
pub mod files;
pub mod frames;
pub mod ndef;
pub mod secure_cards;
mod wire;

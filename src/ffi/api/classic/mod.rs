//! The calls of the vendor's API that work on a reader.

pub mod contact;
pub mod controls;
pub mod find;
pub mod fingerprint;
pub mod icode1;
pub mod innovatron;
pub mod mifare_counters;
pub mod mifare_keys;
pub mod mifare_memory;
pub mod mifare_select;
pub mod nfc;
pub mod open;
pub(super) mod outputs;
pub mod pegoda_cards;
pub mod pegoda_chip;
pub mod pico;
pub mod raw;
pub mod reader;
pub mod tcl;
pub mod type_a;
pub mod type_b;
pub mod vicinity;

//! One module for each command.

pub mod apdu;
pub mod buzz;
pub mod completions;
pub mod config;
pub mod decode;
pub mod doctor;
pub mod dump;
pub mod encode;
pub mod identify;
pub mod info;
pub mod led;
pub mod list;
pub mod load_key;
pub mod man;
pub mod ndef;
pub mod raw;
pub mod read;
#[cfg(unix)]
pub mod reader_conf;
pub mod restore;
pub mod swap;
pub mod value;
pub mod watch;
pub mod write;

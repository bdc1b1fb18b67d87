//! The `sprox` tool from end to end, against the emulator.
#![cfg(feature = "cli")]

mod blocks;
mod decode;
mod desfire;
mod diagnosis;
mod dump;
mod encode;
mod field_files;
mod harness;
mod identify;
mod losses;
mod ndef;
mod other_cards;
mod pico;
mod reader;
mod reader_conf;
mod restore;
mod shell;
mod swap;
mod type4;
mod ultralight;
mod watch;

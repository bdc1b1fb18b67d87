//! The `sprox` tool from end to end, against the emulator.
#![cfg(feature = "cli")]

mod blocks;
mod decode;
mod diagnosis;
mod dump;
mod encode;
mod field_files;
mod harness;
mod ndef;
mod pico;
mod reader;
mod reader_conf;
mod restore;
mod shell;
mod swap;
mod type4;
mod watch;

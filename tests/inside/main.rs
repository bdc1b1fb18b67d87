//! The INSIDE link and driver against the emulated coupler, mostly on virtual time.
#![cfg(feature = "emulator")]

mod bench;
mod models;
mod noise;
mod opening;
mod parity;
#[cfg(unix)]
mod pty;
mod recovery;
mod repair;
mod threads;
mod wire;

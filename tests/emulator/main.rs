//! The emulator, seen from the line. Bytes are spelt out, so that it cannot share a mistake with
//! the driver.
#![cfg(feature = "emulator")]

mod basics;
mod desfire;
mod faults;
mod framings;
mod iso14443;
mod mifare;
mod options;
mod polling;
mod rig;
mod rounds;
mod secure;
mod servers;
#[cfg(all(unix, feature = "cli"))]
mod tool;
mod vicinity;

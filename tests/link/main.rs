//! The SpringProx link's guarantees, against the emulator on virtual time.
#![cfg(feature = "emulator")]

mod connecting;
mod healing;
mod once;
mod rig;
mod waits;

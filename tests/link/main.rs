//! The SpringProx link's guarantees, against the emulator on virtual time.
#![cfg(feature = "emulator")]

mod connecting;
mod forms;
mod healing;
mod lines;
mod once;
mod rig;
mod waits;

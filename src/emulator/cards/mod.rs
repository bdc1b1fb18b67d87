//! Cards with real state, and the field that holds them. They know nothing of readers.
//!
//! A [`VirtualCard`] hears frames and answers them. A [`Field`] carries each frame to all of its
//! cards, and has the procedures that any reader runs on top of that: activation, T=CL, Mifare
//! commands, inventories and searches. An [`ApduApplication`] makes a card of your own.

mod air;
mod application;
mod card;
mod catalog;
mod chips;
mod error;
mod field;
mod from_file;
mod from_text;
mod meter;
mod procedures;
mod randoms;
mod running;
#[cfg(test)]
mod tests;

pub use air::{Answer, Carrier, PicoKey};
pub use application::{ApduApplication, TypeAIdentity, TypeBIdentity};
pub use card::VirtualCard;
pub use error::CardError;
pub use field::Field;
pub use meter::{Activity, Departure, Meter};
pub use procedures::Found;

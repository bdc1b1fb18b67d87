//! The Mifare Plus, the Calypso, the passport and the card that a user describes, through the library.

mod calypso;
mod described;
mod gate;
mod passport;
mod plus;
mod plus_host;

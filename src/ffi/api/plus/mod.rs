//! What this library adds to the vendor's API.
//!
//! @header springprox_plus.h

#[cfg(feature = "dumps")]
pub mod cards;
pub mod detail;
#[cfg(feature = "emulator")]
pub mod emulator;
pub mod inside;
#[cfg(feature = "dumps")]
pub mod ndef;
pub mod ndef_records;
pub mod rss;
pub mod springprox;

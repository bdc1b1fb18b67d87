//! The calls of the vendor's API that concern the host.

#[cfg(windows)]
pub mod attach;
pub mod ciphers;
pub mod enumeration;
pub mod helpers;
pub mod instances;
pub mod library;
pub mod trace;

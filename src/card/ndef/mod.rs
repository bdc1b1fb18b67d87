//! NDEF, the NFC Forum's format for the links and texts on a tag.
//!
//! This module works on bytes. [`jobs::ndef`](crate::jobs::ndef) reads and writes tags.
//!
//! ```
//! use springprox::card::ndef::{self, Content, Record};
//!
//! let user_pages = b"\x03\x0A\xD1\x01\x06U\x04a.org\xFE";
//! let records = ndef::records(ndef::find_message(user_pages)?.unwrap())?;
//! assert_eq!(records[0].content(), Content::Uri("https://a.org".into()));
//! assert_eq!(ndef::encode(&[Record::uri("https://a.org")])?, user_pages[2..12]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#[cfg_attr(not(feature = "dumps"), allow(dead_code, reason = "only the jobs write"))]
pub(crate) mod container;
mod content;
mod message;
#[cfg(test)]
mod tests;
#[cfg_attr(not(feature = "dumps"), allow(dead_code, reason = "only the jobs write"))]
pub(crate) mod tlv;

pub use container::{TagType, message_in_memory};
pub use content::Content;
pub use message::{Record, TypeFormat, check, encode, records};
pub use tlv::find_message;

/// The longest message that the length on a tag can announce.
pub const MAX_MESSAGE: usize = 0xFFFE;

/// Why bytes are not NDEF.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum NdefError {
    /// A length goes past the end of the data.
    #[error("the NDEF data is cut short")]
    CutShort,
    /// The chunks of a record do not follow each other.
    #[error("an NDEF record's chunks are out of order")]
    BadChunk,
}

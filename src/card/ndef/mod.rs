//! NDEF, the NFC Forum's format for the links and texts on a tag.
//!
//! ```
//! use springprox::card::ndef::{self, Content};
//!
//! let user_pages = b"\x03\x0A\xD1\x01\x06U\x04a.org\xFE";
//! let records = ndef::records(ndef::find_message(user_pages)?.unwrap())?;
//! assert_eq!(records[0].content(), Content::Uri("https://a.org".into()));
//! # Ok::<(), ndef::NdefError>(())
//! ```

mod content;
mod message;
#[cfg(test)]
mod tests;

pub use content::Content;
pub use message::{Record, TypeFormat, find_message, records};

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

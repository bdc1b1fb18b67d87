//! Reading a card file.

use std::path::Path;

use super::{CardFile, DumpError, MAX_MIB, ParseError, file, formats};

impl CardFile {
    /// Reads the card in the bytes of a file.
    pub fn parse(file: &[u8]) -> Result<Self, ParseError> {
        file::check_size(file.len() as u64, MAX_MIB)?;
        formats::parse(file)
    }

    /// Reads the card in a file.
    pub fn load(path: impl AsRef<Path>) -> Result<Self, DumpError> {
        file::load(path.as_ref(), MAX_MIB, Self::parse)
    }
}

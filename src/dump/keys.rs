use std::collections::HashSet;
use std::path::Path;

use super::{DumpError, ParseError, file, text};
use crate::card::mifare::Key;

const MAX_MIB: usize = 64;

/// The Mifare Classic keys of a `.dic` or `.keys` file: one a line, with `#` comments.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct KeyList {
    /// The keys in the file's order, each once.
    pub keys: Vec<Key>,
    /// The numbers of the lines that hold something other than a key.
    pub skipped_lines: Vec<usize>,
}

impl KeyList {
    /// Reads a list from the bytes of a file. A file with no key at all is refused.
    pub fn parse(file: &[u8]) -> Result<Self, ParseError> {
        const RULE: &str = "a key list has 12 hexadecimal digits on each line";
        file::check_size(file, MAX_MIB)?;
        let text = text::decode(file)
            .ok_or_else(|| ParseError::new(format!("the file is not text; {RULE}")))?;
        let (mut list, mut seen) = (Self::default(), HashSet::new());
        for line in text::lines(&text) {
            match line.array() {
                Ok(bytes) if seen.insert(bytes) => list.keys.push(Key::new(bytes)),
                Ok(_) => {}
                Err(_) => list.skipped_lines.push(line.number),
            }
        }
        if list.keys.is_empty() {
            let line = list.skipped_lines.first().copied();
            return Err(ParseError { line, cause: format!("the file holds no key; {RULE}") });
        }
        Ok(list)
    }

    /// Reads the list in a file.
    pub fn load(path: impl AsRef<Path>) -> Result<Self, DumpError> {
        file::load(path.as_ref(), MAX_MIB, Self::parse)
    }
}

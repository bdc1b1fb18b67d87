use std::path::PathBuf;
use std::{fmt, io};

use crate::text::brief;

/// Why a file could not be loaded or saved.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum DumpError {
    /// The file cannot be read.
    #[error("cannot read {}: {cause}", brief(&path.to_string_lossy()))]
    Read {
        /// The file.
        path: PathBuf,
        /// What the system said.
        cause: io::Error,
    },
    /// The file's content is refused.
    #[error("{}: {cause}", brief(&path.to_string_lossy()))]
    Invalid {
        /// The file.
        path: PathBuf,
        /// What is wrong with it.
        cause: ParseError,
    },
    /// The path's extension names no format, or one that is not for this card.
    #[error("cannot save as {}: {why}", brief(&path.to_string_lossy()))]
    Unsuitable {
        /// The file.
        path: PathBuf,
        /// The reason, and the extensions that would do.
        why: String,
    },
    /// The file cannot be written. Any earlier one is untouched.
    #[error("cannot write {}: {cause}", brief(&path.to_string_lossy()))]
    Write {
        /// The file.
        path: PathBuf,
        /// What the system said.
        cause: io::Error,
    },
}

/// What is wrong with a file's content. It never quotes the card's memory, which may hold keys.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub struct ParseError {
    /// The line, from 1, if one is to blame.
    pub line: Option<usize>,
    /// The cause.
    pub cause: String,
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            Some(line) => write!(f, "line {line}: {}", self.cause),
            None => f.write_str(&self.cause),
        }
    }
}

impl ParseError {
    pub(super) fn new(cause: impl Into<String>) -> Self {
        Self { line: None, cause: cause.into() }
    }

    pub(super) fn at(line: usize, cause: impl Into<String>) -> Self {
        Self { line: Some(line), cause: cause.into() }
    }
}

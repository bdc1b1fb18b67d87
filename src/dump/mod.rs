//! Card dumps, in the files that other tools write.

mod error;
mod memory;
mod model;

use std::path::Path;

pub use error::{DumpError, ParseError};
pub use memory::Memory;
pub use model::{Chip, Classic, ClassicSize, Dump, Ultralight, UltralightModel, Vicinity};

/// Reads a dump from the bytes of a file, whose content tells its format.
pub fn parse(_file: &[u8]) -> Result<Dump, ParseError> {
    Err(ParseError { line: None, cause: "this is not a dump in any known format".into() })
}

/// Reads the dump in a file.
pub fn load(path: impl AsRef<Path>) -> Result<Dump, DumpError> {
    let path = path.as_ref().to_owned();
    let file =
        std::fs::read(&path).map_err(|cause| DumpError::Read { path: path.clone(), cause })?;
    parse(&file).map_err(|cause| DumpError::Invalid { path, cause })
}

impl Dump {
    /// Saves the dump atomically, in the format of the path's extension, over any file there.
    /// Returns a warning for whatever that format cannot hold.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<Vec<String>, DumpError> {
        Err(DumpError::Unsuitable { path: path.as_ref().into(), why: "no known format".into() })
    }
}

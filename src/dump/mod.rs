//! Card dumps and key lists, in the files that other tools write.
//!
//! A file's content tells its format when it is loaded, and its extension when it is saved.
//!
//! ```
//! let file = "+Sector: 1\n".to_owned() + &"--------------------------------\n".repeat(4);
//! let dump = springprox::dump::parse(file.as_bytes())?;
//! assert_eq!(dump.name(), "Mifare Classic 1K");
//! assert_eq!(dump.memory.block(4), [None; 16]);
//! # Ok::<(), springprox::dump::ParseError>(())
//! ```

mod assemble;
mod error;
mod file;
mod formats;
mod keys;
mod memory;
mod model;
mod save;
mod text;

use std::path::Path;

pub use error::{DumpError, ParseError};
pub use formats::Format;
pub use keys::KeyList;
pub use memory::Memory;
pub use model::{Chip, Classic, ClassicSize, Dump, Ultralight, UltralightModel, Vicinity};

const MAX_MIB: usize = 1;

/// Reads a dump from the bytes of a file.
pub fn parse(file: &[u8]) -> Result<Dump, ParseError> {
    file::check_size(file, MAX_MIB)?;
    formats::parse(file)
}

/// Reads the dump in a file.
pub fn load(path: impl AsRef<Path>) -> Result<Dump, DumpError> {
    file::load(path.as_ref(), MAX_MIB, parse)
}

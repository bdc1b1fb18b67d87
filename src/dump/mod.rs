//! Card dumps and key lists, in the files that other tools write.
//!
//! A file's content tells its format when it is loaded, and its extension when it is saved.
//!
//! ```
//! let file = "+Sector: 1\n".to_owned() + &"--------------------------------\n".repeat(4);
//! let dump = springprox::dump::CardFile::parse(file.as_bytes())?;
//! assert_eq!(dump.name(), "Mifare Classic 1K");
//! assert_eq!(dump.memory.block(4), [None; 16]);
//! # Ok::<(), springprox::dump::ParseError>(())
//! ```

mod assemble;
mod card_file;
pub(crate) mod desfire;
mod error;
mod file;
mod formats;
mod keys;
mod load;
mod memory;
mod model;
mod opened;
mod save;
mod text;
mod ultralight_model;

pub use card_file::{CardFile, Greeting, Kind, Srx, Type4};
pub use desfire::Desfire;
pub use error::{DumpError, ParseError};
pub use formats::Format;
pub use keys::KeyList;
pub use memory::Memory;
pub use model::{Classic, ClassicSize, Ultralight, Vicinity};
pub use opened::OpenedFile;
pub use ultralight_model::UltralightModel;

#[doc(hidden)]
pub use crate::released::dump::{Chip, Dump, load, parse};

const MAX_MIB: usize = 1;

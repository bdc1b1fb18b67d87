//! Proxmark3's JSON: `FileType`, `Card`, and `blocks` by number.

mod object;
mod own;
mod read;
mod write;

pub use read::parse;
pub use write::encode;

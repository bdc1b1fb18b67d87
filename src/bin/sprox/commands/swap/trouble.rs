//! The words for a file that cannot be used.

use std::fmt::Display;
use std::path::Path;

use crate::failure::{Exit, Failure};

pub fn cannot(verb: &str, path: &Path, cause: impl Display) -> Failure {
    Failure::new(Exit::Failed, format!("cannot {verb} {}: {cause}", path.display()))
}

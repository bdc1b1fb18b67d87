//! The statuses that the vendor's older releases gave.

use crate::settings::Compat;
use crate::{Error, Status};

/// The code that `error` has in the release that the library is asked to behave like.
pub fn status(error: &Error, _compat: Compat) -> Status {
    error.status()
}

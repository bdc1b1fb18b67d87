//! The statuses that the vendor's older releases gave.

use crate::settings::Compat;
use crate::{Error, Status};

/// The older releases moved the coupler's T=CL errors down by this much.
const TCL_SHIFT: i16 = 70;

/// The code that `error` has in the release that the library is asked to behave like.
pub fn status(error: &Error, compat: Compat) -> Status {
    match (error.answer(), error.status()) {
        (_, status) if compat == Compat::Current => status,
        (Error::Refused { .. }, Status(code @ -95..=-61)) => Status(code - TCL_SHIFT),
        (Error::BufferTooSmall { .. }, _) => Status::READER_OVERFLOW,
        // These two codes meant other things then.
        (Error::Port(_), _) => Status::PORT_ACCESS,
        (_, status) => status,
    }
}

/// The raw commands had their own code for a buffer that is too small.
pub fn for_raw_command(error: Error, compat: Compat) -> Error {
    match error {
        Error::BufferTooSmall { .. } if compat != Compat::Current => {
            Error::declined(Status::LINK_LENGTH, error.to_string())
        }
        _ => error,
    }
}

/// The room in a UID buffer whose size the caller does not state.
pub fn uid_room(compat: Compat) -> u32 {
    if compat == Compat::Current { 10 } else { 12 }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_older_releases_renumber() {
        let too_small = || Error::BufferTooSmall { needed: 2, room: 1 };
        for (error, current, old) in [
            (Status::CID_IN_USE.into(), -93, -163),
            (Status::WRONG_PARAMETER.into(), -60, -60),
            (too_small(), -132, -112),
        ] {
            assert_eq!(status(&error, Compat::Current), Status(current));
            assert_eq!(status(&error, Compat::V1_41), Status(old));
        }
        assert_eq!(for_raw_command(too_small(), Compat::V1_52).status(), Status(-241));
    }
}

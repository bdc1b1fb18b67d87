//! What programs that were built against the vendor's older DLLs pass, and expect back.

pub mod arguments;
mod older_statuses;
pub mod uid_room;

use std::ops::RangeInclusive;

use crate::settings::{Compat, Settings};
use crate::{Error, Status};

/// The coupler's T=CL errors, which the older releases moved down by [`TCL_SHIFT`].
const TCL_ERRORS: RangeInclusive<i16> = -95..=-61;
const TCL_SHIFT: i16 = 70;
const MI_VALERR: Status = Status(-124);
const TCL_ATSLEN: Status = Status(Status::ATS_LENGTH.0 - TCL_SHIFT);

/// The calls that gave the caller's buffer to the link, whose own code then said that it was too
/// small. They are named without their prefix.
const UNBUFFERED: [&str; 12] = [
    "Function",
    "FunctionWaitResp",
    "ControlEx",
    "ReaderGetConstsEx",
    "Tcl_Exchange",
    "TclA_Exchange",
    "TclA_ExchangeDF",
    "TclB_Exchange",
    "Bi_Exchange",
    "A_Exchange",
    "Mf500PiccExchangeBlock",
    "Mf500PiccExchangeBlock_A",
];

/// The code that `error` has, from the function `export`, in the release that the library is asked
/// to behave like.
pub fn status(export: &str, error: &Error, compat: Compat) -> Status {
    if compat == Compat::Current {
        return error.status();
    }
    let call = export.trim_start_matches("SPROX_").trim_start_matches("SPROXx_");
    match (error.answer(), error.status()) {
        (_, Status(code)) if TCL_ERRORS.contains(&code) => Status(code - TCL_SHIFT),
        (Error::BufferTooSmall { .. } | Error::ReplyTooLong { .. }, _) if call == "TclA_GetAts" => {
            TCL_ATSLEN
        }
        (Error::BufferTooSmall { .. }, _) if UNBUFFERED.contains(&call) => Status::LINK_LENGTH,
        (Error::BufferTooSmall { .. }, _) => Status::READER_OVERFLOW,
        (Error::Declined { .. }, Status::NOT_A_VALUE) => MI_VALERR,
        // These two codes meant other things then.
        (Error::Port(_), _) => Status::PORT_ACCESS,
        (_, status) => status,
    }
}

/// The meaning of a code that only the older releases have, if the process is set to be like one.
pub fn older_message(status: Status) -> Option<&'static str> {
    let named = older_statuses::STATUSES.iter().find(|(code, ..)| *code == status.0);
    let is_shifted = TCL_ERRORS.contains(&status.0.saturating_add(TCL_SHIFT));
    let message = named.map(|row| row.2).or(is_shifted.then_some("The T=CL exchange failed"))?;
    // No reader need be open, so there may be no settings in force to ask.
    let is_older = || Settings::load().is_ok_and(|settings| settings.compat != Compat::Current);
    (status.info().is_none() && is_older()).then_some(message)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_older_releases_renumber() {
        let too_small = || Error::BufferTooSmall { needed: 2, room: 1 };
        for (export, error, current, old) in [
            ("SPROX_TclA_GetAts", Status::CID_IN_USE.into(), -93, -163),
            ("SPROX_TclA_GetAts", Status::ATS_LENGTH.into(), -75, -145),
            ("SPROX_TclA_GetAts", Status::WRONG_PARAMETER.into(), -60, -60),
            ("SPROX_Tcl_Exchange", Error::declined(Status::CID_NOT_ACTIVE, "gone"), -71, -141),
            ("SPROX_A_SelectAny", too_small(), -132, -112),
            ("SPROXx_Function", too_small(), -132, -241),
        ] {
            assert_eq!(status(export, &error, Compat::Current), Status(current));
            assert_eq!(status(export, &error, Compat::V1_41), Status(old));
        }
    }
}

//! Why a call failed.

use crate::ffi::api::prelude::*;
use crate::ffi::last_error;
use crate::text::squeezed;

/// No call has failed on this thread.
pub const SPROX_ERROR_KIND_NONE: WORD = 0;
/// The card may have executed the command: the line failed after it had left, or the card did not
/// confirm a write, a debit or an APDU. Read the card back before trying again. This comes before
/// any other kind that would fit.
pub const SPROX_ERROR_KIND_MAY_HAVE_EXECUTED: WORD = 1;
/// No card answered.
pub const SPROX_ERROR_KIND_NO_CARD: WORD = 2;
/// A card's answer was garbled, or several cards answered at once.
pub const SPROX_ERROR_KIND_RADIO: WORD = 3;
/// The card refused the key or the access, or needs an authentication first.
pub const SPROX_ERROR_KIND_AUTHENTICATION: WORD = 4;
/// The card refused the command for another reason.
pub const SPROX_ERROR_KIND_CARD_REFUSED: WORD = 5;
/// The reader refused the command, has a fault, or gave a reply that makes no sense.
pub const SPROX_ERROR_KIND_READER: WORD = 6;
/// The reader does not answer, or the line spoils its frames.
pub const SPROX_ERROR_KIND_LINK: WORD = 7;
/// The port is closed, missing, in use, forbidden or unplugged.
pub const SPROX_ERROR_KIND_PORT: WORD = 8;
/// An argument, a handle or a setting is wrong, or a buffer is too small.
pub const SPROX_ERROR_KIND_ARGUMENT: WORD = 9;
/// This reader, or its firmware, cannot do that.
pub const SPROX_ERROR_KIND_NOT_AVAILABLE: WORD = 10;
/// The reader is busy waiting for a card.
pub const SPROX_ERROR_KIND_BUSY: WORD = 11;
/// A wait ran out without a card.
pub const SPROX_ERROR_KIND_TIMED_OUT: WORD = 12;
/// Another thread ended the wait.
pub const SPROX_ERROR_KIND_CANCELLED: WORD = 13;
/// The library failed, or ran out of memory.
pub const SPROX_ERROR_KIND_INTERNAL: WORD = 14;

/// The kind of the calling thread's last failure, as one of the SPROX_ERROR_KIND_* constants. The
/// kinds are the same for every reader and every COMPAT setting. A call that succeeds does not
/// clear it. Later versions may add kinds.
pub fn SPROX_GetLastErrorKind() -> WORD {
    last_error::kind().map_or(SPROX_ERROR_KIND_NONE, |kind| kind as WORD)
}

/// Stores the cause of the calling thread's last failure, and its cure where there is one, as a
/// line of English. The text is cut to fit `len`, its NUL included, and long names are shortened
/// first; 512 is ample. It is empty if no call has failed on this thread, and a call that succeeds
/// does not clear it.
///
/// A NULL `text`, or a `len` of 0, gives MI_LIB_CALL_ERROR, and the failure is still remembered.
///
/// @sizes text: len
pub fn SPROX_GetLastErrorDetail<C: Char>(text: OutStr<C>, len: WORD) -> SWORD {
    let stored = text
        .with_room(len)
        .map(|text| text.set(&squeezed(&last_error::detail(), usize::from(len) - 1), len.into()));
    stored.map_or_else(|error| error.status(), |()| Status::OK).0
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ErrorKind;

    #[test]
    fn the_constants_are_the_kinds() {
        for (kind, constant) in [
            (ErrorKind::MayHaveExecuted, SPROX_ERROR_KIND_MAY_HAVE_EXECUTED),
            (ErrorKind::NoCard, SPROX_ERROR_KIND_NO_CARD),
            (ErrorKind::Radio, SPROX_ERROR_KIND_RADIO),
            (ErrorKind::Authentication, SPROX_ERROR_KIND_AUTHENTICATION),
            (ErrorKind::CardRefused, SPROX_ERROR_KIND_CARD_REFUSED),
            (ErrorKind::Reader, SPROX_ERROR_KIND_READER),
            (ErrorKind::Link, SPROX_ERROR_KIND_LINK),
            (ErrorKind::Port, SPROX_ERROR_KIND_PORT),
            (ErrorKind::Argument, SPROX_ERROR_KIND_ARGUMENT),
            (ErrorKind::NotAvailable, SPROX_ERROR_KIND_NOT_AVAILABLE),
            (ErrorKind::Busy, SPROX_ERROR_KIND_BUSY),
            (ErrorKind::TimedOut, SPROX_ERROR_KIND_TIMED_OUT),
            (ErrorKind::Cancelled, SPROX_ERROR_KIND_CANCELLED),
            (ErrorKind::Internal, SPROX_ERROR_KIND_INTERNAL),
        ] {
            assert_eq!(kind as WORD, constant, "{kind:?}");
        }
    }
}

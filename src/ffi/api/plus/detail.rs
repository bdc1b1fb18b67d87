//! Why a call failed.

use crate::ffi::api::prelude::*;
use crate::ffi::last_error;

/// Stores the cause of the calling thread's last failure, and its cure where there is one, as a
/// line of English. The text is cut to fit `len`, its NUL included; 512 is ample. It is empty if no
/// call has failed on this thread, and a call that succeeds does not clear it.
///
/// A NULL `text`, or a `len` of 0, gives MI_LIB_CALL_ERROR, and the failure is still remembered.
pub fn SPROX_GetLastErrorDetail<C: Char>(text: OutStr<C>, len: WORD) -> SWORD {
    let stored = text.with_room(len).map(|text| text.set(&last_error::detail(), len.into()));
    stored.map_or_else(|error| error.status(), |()| Status::OK).0
}

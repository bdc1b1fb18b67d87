//! The library's name and messages.

use crate::ffi::api::prelude::*;
use crate::ffi::compat;

/// Stores the library's name and the version of the API that it offers, as `NAME M.mm`. The text
/// has under 64 characters, and is cut to fit `len`, its NUL included.
///
/// A NULL `library`, or a `len` of 0, gives MI_LIB_CALL_ERROR.
///
/// @sizes library: len
pub fn SPROX_GetLibrary<C: Char>(library: OutStr<C>, len: WORD) -> Result<()> {
    library.with_room(len)?.set("OPEN SPRINGPROX API 1.99", len.into());
    Ok(())
}

/// Returns the meaning of a status, in one line of English. An unknown status gives a text with
/// its number. The result is never NULL, stays valid for ever and must not be freed. Under
/// SPRINGPROX_COMPAT, the codes of the older DLLs have their words too.
pub fn SPROX_GetErrorMessage<C: Char>(status: SWORD) -> Text<C> {
    match compat::older_message(Status(status)) {
        // Such a code has two texts, so this one has a key that no status has.
        Some(message) => Text::interned(i32::from(status) - 0x1_0000, || message.into()),
        None => Text::interned(status.into(), || Status(status).to_string()),
    }
}

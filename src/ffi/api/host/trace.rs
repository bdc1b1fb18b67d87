//! The trace.

use crate::ffi::api::prelude::*;

/// Starts or ends the program's own trace, for the whole process. Keys and sector trailers are
/// masked. A trace that SPRINGPROX_LOG asks for goes on regardless.
///
/// `level` is a sum of 0x02 or 0x01 (frames and retries), 0x04 (opening and closing) and 0x10
/// (calls). `filename` is "stdout" or "CON", "stderr" or "ERR", or a file to append to. NULL, an
/// empty name, "DLG" and a file that cannot be opened give no trace.
///
/// @no_twin
pub fn SPROX_SetVerbose(level: BYTE, filename: InStr<TCHAR>) {
    crate::trace::set_verbose(level, &filename.get().unwrap_or_default());
}

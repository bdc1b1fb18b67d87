//! Instances.
//!
//! @header springprox_ex.h

use crate::ffi::api::prelude::*;
use crate::ffi::handles;

/// Makes an instance, whose reader is closed. Returns its handle, or NULL if none can be made.
pub fn SPROXx_CreateInstance() -> SPROX_INSTANCE {
    handles::create()
}

/// Ends the instance's waits, closes its reader and frees it. From then on its handle gives
/// MI_INVALID_READER_CONTEXT. NULL, or a handle that is not valid, is ignored.
pub fn SPROXx_DestroyInstance(rInst: SPROX_INSTANCE) {
    handles::destroy(rInst);
}

/// Chooses, for the whole process, the instance on which functions without a handle work. NULL
/// chooses the built-in one, which is selected at first. Nothing is opened or closed.
///
/// While the selected handle is not valid, those functions give MI_INVALID_READER_CONTEXT.
///
/// @no_twin
pub fn SPROX_SelectInstance(rInst: SPROX_INSTANCE) {
    handles::select(rInst);
}

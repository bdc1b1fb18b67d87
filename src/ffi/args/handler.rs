//! A function of the caller's that answers APDUs, and the pointer that it wants back.
#![allow(non_camel_case_types)]

use std::ffi::c_void;

use super::{BYTE, DWORD, WORD, c_int};
use crate::card::MAX_DATA;
use crate::emulator::cards::{ApduApplication, Meter};
use crate::host::call;
use crate::{Error, Result};

#[cfg(not(feature = "stdcall"))]
type Function = unsafe extern "C" fn(Context, DWORD, *const BYTE, WORD, *mut BYTE, WORD) -> c_int;
#[cfg(feature = "stdcall")]
type Function =
    unsafe extern "system" fn(Context, DWORD, *const BYTE, WORD, *mut BYTE, WORD) -> c_int;

/// What a card answers when its handler claims more than its room.
const NO_DIAGNOSIS: [u8; 2] = [0x6F, 0x00];

/// `void *`, which is never looked into.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Context(*mut c_void);

// SAFETY: it is only handed back, and the header says that any thread may do that.
unsafe impl Send for Context {}

/// Only a C caller can make one, and vouches for it for as long as the header says.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct SPROX_APDU_HANDLER(Option<Function>);

impl SPROX_APDU_HANDLER {
    pub fn application(self, context: Context) -> Result<impl ApduApplication> {
        let function = self.0.ok_or_else(|| Error::argument("`handler` is NULL"))?;
        Ok(Handled { function, context, index: 0 })
    }
}

struct Handled {
    function: Function,
    context: Context,
    /// The commands since the card was activated.
    index: DWORD,
}

impl ApduApplication for Handled {
    fn execute(&mut self, command: &[u8], _: &mut Meter) -> Option<Vec<u8>> {
        let mut response = vec![0; MAX_DATA];
        let Self { function, context, index } = *self;
        self.index = index.saturating_add(1);
        let (length, room) = (command.len() as WORD, response.len() as WORD);
        // The emulator is locked. A call from within this one counts as intruding, and takes no lock.
        let answered = call::run(|| {
            // SAFETY: the C caller vouches for the function, and both buffers have these lengths.
            unsafe {
                function(context, index, command.as_ptr(), length, response.as_mut_ptr(), room)
            }
        });
        let answered = usize::try_from(answered).ok().filter(|&length| length > 0)?;
        Some(response.get(..answered).unwrap_or(&NO_DIAGNOSIS).to_vec())
    }

    fn reset(&mut self) {
        self.index = 0;
    }
}

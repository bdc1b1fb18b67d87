//! Memory from the C heap, which is handed to the caller and never looked into.

use std::ffi::c_void;

use super::{Var, WORD};
use crate::{Error, Result, Status};

/// `BYTE *`, which the caller gives back. It cannot be copied, so it is freed at most once.
#[repr(transparent)]
pub struct Allocation(*mut c_void);

impl Allocation {
    /// # Safety
    ///
    /// `address` is NULL, or came from `allocate` and is not yet freed.
    pub(in crate::ffi) unsafe fn reclaim(address: *mut c_void) -> Self {
        Self(address)
    }

    /// Returns whether there was anything to free.
    pub fn free(self) -> bool {
        // SAFETY: the caller of `reclaim` vouches for the address, and `self` is used up.
        unsafe { libc::free(self.0) };
        !self.0.is_null()
    }
}

impl Var<Allocation> {
    /// Stores the address of `size` new bytes, which belong to the caller from then on.
    pub fn allocate(self, size: WORD) -> Result<()> {
        let variable = self.required()?;
        // SAFETY: any size may be asked for. For 0, NULL would be a correct answer, so ask for 1.
        let address = unsafe { libc::malloc(size.max(1).into()) };
        if address.is_null() {
            return Err(Error::declined(Status::OUT_OF_MEMORY, "there is no memory left"));
        }
        variable.write(0, &[Allocation(address)]);
        Ok(())
    }
}

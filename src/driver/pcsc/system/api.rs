//! The system's PC/SC library, which is loaded when it is first needed and never unloaded.

use std::ffi::c_void;

use libloading::Library;

use super::os::{self, Char, Dword, Handle, Long, ReaderState};

/// `SCARD_IO_REQUEST`: the protocol, and this structure's size.
#[repr(C)]
pub struct IoRequest(pub Dword, pub Dword);

macro_rules! api {
    ($($field:ident = $symbol:expr, ($($argument:ty),*);)*) => {
        pub struct Api {
            $(pub $field: unsafe extern "system" fn($($argument),*) -> Long,)*
        }

        impl Api {
            pub fn load() -> Option<Self> {
                // SAFETY: this is the system's own library, and the types are those of its header.
                // It stays loaded, so the pointers stay valid.
                unsafe {
                    let library = std::mem::ManuallyDrop::new(Library::new(os::library()?).ok()?);
                    Some(Self { $($field: *library.get($symbol).ok()?,)* })
                }
            }
        }
    };
}

api! {
    establish = "SCardEstablishContext", (Dword, *const c_void, *const c_void, *mut Handle);
    release = "SCardReleaseContext", (Handle);
    list = os::LIST_READERS, (Handle, *const Char, *mut Char, *mut Dword);
    status_change = os::GET_STATUS_CHANGE, (Handle, Dword, *mut ReaderState, Dword);
    connect = os::CONNECT, (Handle, *const Char, Dword, Dword, *mut Handle, *mut Dword);
    reconnect = "SCardReconnect", (Handle, Dword, Dword, Dword, *mut Dword);
    disconnect = "SCardDisconnect", (Handle, Dword);
    begin = "SCardBeginTransaction", (Handle);
    end = "SCardEndTransaction", (Handle, Dword);
    transmit = "SCardTransmit",
        (Handle, *const IoRequest, *const u8, Dword, *mut IoRequest, *mut u8, *mut Dword);
    control = os::CONTROL, (Handle, Dword, *const u8, Dword, *mut u8, Dword, *mut Dword);
}

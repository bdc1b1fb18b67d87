//! The functions of `ftd2xx.dll`, loaded when they are first needed.

use std::ffi::c_void;
use std::io;
use std::sync::OnceLock;

use windows_sys::Win32::Foundation::{HANDLE, HMODULE};
use windows_sys::Win32::System::LibraryLoader::GetProcAddress;

use super::super::library;

pub type Handle = *mut c_void;

/// An `FT_STATUS`.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(transparent)]
pub struct Outcome(u32);

impl Outcome {
    pub const DEVICE_NOT_FOUND: Self = Self(2);
    pub const DEVICE_NOT_OPENED: Self = Self(3);

    pub fn checked(self) -> io::Result<()> {
        match self.0 {
            0 => Ok(()),
            code => Err(io::Error::other(format!("the D2XX driver reports error {code}"))),
        }
    }
}

macro_rules! api {
    ($($field:ident = $export:literal($($parameter:ty),*);)*) => {
        pub struct Api {
            $(pub $field: unsafe extern "system" fn($($parameter),*) -> Outcome,)*
        }

        impl Api {
            fn find_in(module: HMODULE) -> Option<Self> {
                // SAFETY: the module stays loaded, and each export has the type that is given it.
                unsafe {
                    Some(Self {
                        $($field: std::mem::transmute::<
                            unsafe extern "system" fn() -> isize,
                            unsafe extern "system" fn($($parameter),*) -> Outcome,
                        >(GetProcAddress(module, $export.as_ptr().cast())?),)*
                    })
                }
            }
        }
    };
}

api! {
    count_devices = c"FT_CreateDeviceInfoList"(*mut u32);
    describe = c"FT_GetDeviceInfoDetail"(
        u32, *mut u32, *mut u32, *mut u32, *mut u32, *mut u8, *mut u8, *mut Handle
    );
    open = c"FT_OpenEx"(*const u8, u32, *mut Handle);
    close = c"FT_Close"(Handle);
    read = c"FT_Read"(Handle, *mut u8, u32, *mut u32);
    write = c"FT_Write"(Handle, *const u8, u32, *mut u32);
    status = c"FT_GetStatus"(Handle, *mut u32, *mut u32, *mut u32);
    modem_status = c"FT_GetModemStatus"(Handle, *mut u32);
    purge = c"FT_Purge"(Handle, u32);
    notify = c"FT_SetEventNotification"(Handle, u32, HANDLE);
    set_speed = c"FT_SetBaudRate"(Handle, u32);
    set_format = c"FT_SetDataCharacteristics"(Handle, u8, u8, u8);
    set_flow_control = c"FT_SetFlowControl"(Handle, u16, u8, u8);
    set_timeouts = c"FT_SetTimeouts"(Handle, u32, u32);
    set_latency = c"FT_SetLatencyTimer"(Handle, u8);
    assert_rts = c"FT_SetRts"(Handle);
    drop_rts = c"FT_ClrRts"(Handle);
    assert_dtr = c"FT_SetDtr"(Handle);
    drop_dtr = c"FT_ClrDtr"(Handle);
}

impl Api {
    /// A failure is not remembered: the driver is installed when its first device is plugged in.
    pub fn get() -> Option<&'static Self> {
        static LOADED: OnceLock<Api> = OnceLock::new();
        LOADED.get().or_else(|| {
            let api = Self::find_in(library::load("ftd2xx.dll")?)?;
            Some(LOADED.get_or_init(|| api))
        })
    }
}

//! FTDI chips, through the D2XX driver. Its DLL is loaded on demand.

mod api;
mod chip;

use std::ffi::{CString, c_void};
use std::io;
use std::ptr::null_mut;

use api::{Api, Outcome};
use chip::Chip;

use super::event::Event;
use super::until_nul;
use crate::PortError;
use crate::host::Mutex;
use crate::port::device::{DevicePort, LineSettings, failure};
use crate::port::{Channel, Port, PortInfo, PortResult, UsbId};

const OPEN_BY_SERIAL_NUMBER: u32 = 1;

/// Lists the driver's devices, with `USB:serial` as their paths. Without the driver there are none.
pub fn list() -> io::Result<Vec<PortInfo>> {
    // The driver has one list for the whole process.
    static LIST: Mutex<()> = Mutex::new(());
    let Some(api) = Api::get() else { return Ok(Vec::new()) };
    let _sole_user = LIST.lock();
    let mut count = 0;
    // SAFETY: `count` outlives the call.
    unsafe { (api.count_devices)(&mut count) }.checked()?;
    (0..count).map(|index| describe(api, index)).collect()
}

fn describe(api: &Api, index: u32) -> io::Result<PortInfo> {
    let [mut flags, mut kind, mut id, mut location] = [0; 4];
    let (mut serial, mut product, mut handle) = ([0; 64], [0; 64], null_mut());
    // SAFETY: the results outlive the call, and the texts have at most 16 and 64 bytes.
    unsafe {
        (api.describe)(
            index,
            &mut flags,
            &mut kind,
            &mut id,
            &mut location,
            serial.as_mut_ptr(),
            product.as_mut_ptr(),
            &mut handle,
        )
    }
    .checked()?;
    let text = |bytes: &[u8]| String::from_utf8_lossy(until_nul(bytes)).into_owned();
    Ok(PortInfo {
        path: name_of(&text(&serial)),
        usb: Some(UsbId { vendor: (id >> 16) as u16, product: id as u16 }),
        serial_number: text(&serial),
        product: text(&product),
        driver: "d2xx".into(),
        bus: "usb".into(),
        ..PortInfo::default()
    })
}

fn name_of(serial_number: &str) -> String {
    format!("USB:{serial_number}")
}

/// Opens the device with that serial number, as [`serial::open`](crate::port::serial::open) does a
/// COM port. Without the driver it is missing.
pub fn open(serial_number: &str, speed: u32) -> PortResult<Box<dyn Port>> {
    let name = name_of(serial_number);
    let (Some(api), Ok(wanted)) = (Api::get(), CString::new(serial_number)) else {
        return Err(PortError::Missing(name));
    };
    DevicePort::open(&name.clone(), Channel::Usb, LineSettings::at(speed), move |settings| {
        let failed = |cause| failure(&name, cause);
        let (input, mut handle) = (Event::automatic().map_err(failed)?, null_mut());
        // SAFETY: the serial number ends with a NUL, and `handle` outlives the call.
        match unsafe { (api.open)(wanted.as_ptr().cast(), OPEN_BY_SERIAL_NUMBER, &mut handle) } {
            Outcome::DEVICE_NOT_FOUND => return Err(PortError::Missing(name.clone())),
            Outcome::DEVICE_NOT_OPENED => return Err(PortError::Busy(name.clone())),
            outcome => outcome.checked().map_err(failed)?,
        }
        // SAFETY: the handle has just been opened.
        let chip = unsafe { Chip::new(api, handle, true, input) };
        chip.and_then(|chip| chip.prepare(settings)).map_err(failed)
    })
}

/// Makes a port of a device that the caller has opened, taken to be at `speed`. The port sets the
/// device's timeouts and its event notification, and never closes it.
///
/// # Safety
///
/// `handle` is an `FT_HANDLE` that stays open until the port is dropped.
pub unsafe fn attach(handle: *mut c_void, speed: u32) -> PortResult<Box<dyn Port>> {
    const NAME: &str = "the attached USB device";
    let failed = |cause| failure(NAME, cause);
    let api = Api::get().ok_or_else(|| failed(io::Error::other("ftd2xx.dll is not installed")))?;
    let address = handle.expose_provenance();
    let settings = LineSettings { speed, ..LineSettings::default() };
    DevicePort::open(NAME, Channel::Usb, settings, move |_| {
        let handle = std::ptr::with_exposed_provenance_mut(address);
        // SAFETY: the caller keeps the handle open.
        unsafe { Chip::new(api, handle, false, Event::automatic().map_err(failed)?) }
            .map_err(failed)
    })
}

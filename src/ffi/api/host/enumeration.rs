//! The machine's USB devices and serial ports. Listing them opens none.

use std::io;

use crate::PortError;
use crate::ffi::api::prelude::*;
use crate::port::{self, PortInfo};

/// The room in each of `SPROX_EnumUSBDevices`' buffers.
const USB_TEXT: usize = 64;

/// Stores the name by which SPROX_ReaderOpen opens the USB device number `idx`, counted from 0, as
/// `USB:serial`, and its product text. Each buffer takes 64 characters, and `description` may be
/// NULL. The devices are those of FTDI's D2XX driver or, if it has none, the serial ports of FTDI's
/// and SpringCard's USB devices.
///
/// A NULL `device`, or an `idx` past the last device, gives MI_LIB_CALL_ERROR. If the system cannot
/// list its devices, the result is MI_SER_ACCESS_ERR.
///
/// @sizes device: 64, description: 64
pub fn SPROX_EnumUSBDevices<C: Char>(
    idx: DWORD,
    device: OutStr<C>,
    description: OutStr<C>,
) -> Result<()> {
    let device = device.required()?;
    let devices = port::usb_devices().map_err(unlisted)?;
    let found = devices.get(idx as usize).ok_or_else(|| {
        Error::argument(format!("idx is {idx}, and there are {} USB devices", devices.len()))
    })?;
    device.set(&usb_name(idx, found), USB_TEXT);
    description.set(&found.product, USB_TEXT);
    Ok(())
}

/// Stores a line for each serial port: `name=description;manufacturer;driver;bus;vid;pid;` and a
/// line feed. The last four fields are in lower case, and a field that is not known is empty. The
/// text is cut to fit `length` characters, its NUL included.
///
/// A NULL `buffer`, a `length` of 0, or a system that cannot list its ports, gives
/// MI_LIB_INTERNAL_ERROR.
///
/// @forms SPROX_GetCommList
/// @sizes buffer: length
pub fn SPROX_GetCommNames<C: Char>(buffer: OutStr<C>, length: WORD) -> Result<()> {
    let failed = |error: Error| Error::declined(Status::INTERNAL, error.to_string());
    let buffer = buffer.with_room(length).map_err(failed)?;
    let ports = port::list().map_err(unlisted).map_err(failed)?;
    buffer.set(&ports.iter().map(line).collect::<String>(), length.into());
    Ok(())
}

fn unlisted(cause: io::Error) -> Error {
    PortError::Io { device: "the system's list of devices".into(), cause }.into()
}

/// A device that has no serial number can only be named by its rank.
fn usb_name(index: u32, device: &PortInfo) -> String {
    match device.serial_number.as_str() {
        "" => format!("USB{}", index + 1),
        serial => format!("USB:{serial}"),
    }
}

fn line(port: &PortInfo) -> String {
    let ids = port.usb.map(|id| [id.vendor, id.product].map(|number| format!("{number:04x}")));
    let [vendor, product] = ids.unwrap_or_default();
    let fields = [&port.product, &port.manufacturer, &port.driver, &port.bus, &vendor, &product];
    let fields = fields.map(|field| field.replace([';', '\n'], " ") + ";");
    format!("{}={}\n", port.path, fields.concat())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::port::UsbId;

    #[test]
    fn a_line_always_has_six_fields() {
        let mut port = PortInfo { path: "COM5".into(), ..PortInfo::default() };
        assert_eq!(line(&port), "COM5=;;;;;;\n");
        port.usb = Some(UsbId { vendor: 0x0403, product: 0xD969 });
        (port.product, port.manufacturer) = ("CSB;4".into(), "FTDI".into());
        (port.driver, port.bus) = ("ftser2k".into(), r"ftdibus\comport".into());
        assert_eq!(line(&port), "COM5=CSB 4;FTDI;ftser2k;ftdibus\\comport;0403;d969;\n");
    }

    #[test]
    fn a_device_without_a_serial_number_is_named_by_its_rank() {
        let mut device = PortInfo::default();
        assert_eq!(usb_name(1, &device), "USB2");
        device.serial_number = "A1B2".into();
        assert_eq!(usb_name(1, &device), "USB:A1B2");
    }
}

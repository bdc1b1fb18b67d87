//! The machine's serial ports, as the system describes them.

/// A USB vendor and product.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct UsbId {
    /// The vendor id.
    pub vendor: u16,
    /// The product id.
    pub product: u16,
}

/// A serial port. A text that the system does not give is empty.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct PortInfo {
    /// What to open, such as `/dev/ttyUSB0` or `COM5`.
    pub path: String,
    /// The ids, if it is a USB device.
    pub usb: Option<UsbId>,
    /// The USB serial number.
    pub serial_number: String,
    /// What the device calls itself.
    pub product: String,
    /// Who made it.
    pub manufacturer: String,
    /// Its driver, such as `ftdi_sio` or `ftser2k`.
    pub driver: String,
    /// Its bus, such as `usb-serial` or `ftdibus\comport`.
    pub bus: String,
    /// Whether it is the system's console, which must not be probed.
    pub is_console: bool,
}

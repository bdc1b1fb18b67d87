//! Serial ports, held for exclusive use.

use super::device::{DevicePort, LineSettings};
use super::system::Serial;
use super::{Channel, Port, PortResult};

/// Opens a port at `speed` bit/s, with 8N1 characters and no flow control, and discards whatever
/// it had received.
///
/// `path` is a tty on Unix. On Windows it is `COM12`, `COM12:` or `\\.\COM12`, and DTR and RTS
/// start asserted.
pub fn open(path: &str, speed: u32) -> PortResult<Box<dyn Port>> {
    let owned = path.to_owned();
    open_located(path, speed, move || Ok(owned.clone()))
}

/// As [`open`], for a device that may come back under another path when it is replugged. The port
/// goes by `name`, and asks `locate` for the path whenever it opens the device.
pub fn open_located(
    name: &str,
    speed: u32,
    mut locate: impl FnMut() -> PortResult<String> + Send + 'static,
) -> PortResult<Box<dyn Port>> {
    let connect = move |settings: &LineSettings| Serial::open(&locate()?, settings);
    DevicePort::open(name, Channel::Serial, LineSettings::at(speed), connect)
}

/// Makes a port of a COM port that the caller has opened and set up, and gives its speed. The
/// caller's timeouts are put back when the port is dropped.
#[cfg(windows)]
pub fn attach(handle: std::os::windows::io::OwnedHandle) -> PortResult<(Box<dyn Port>, u32)> {
    const NAME: &str = "the attached port";
    let failed = |cause| super::device::failure(NAME, cause);
    let speed = Serial::speed_of(&handle).map_err(failed)?;
    let connect = move |settings: &LineSettings| Serial::attach(&handle, settings).map_err(failed);
    let settings = LineSettings { speed, ..LineSettings::default() };
    Ok((DevicePort::open(NAME, Channel::Serial, settings, connect)?, speed))
}

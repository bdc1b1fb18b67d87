//! Finds the port of a USB device by enumeration.

use std::io;

use super::name::UsbName;
use crate::PortError;
use crate::port::{self, Port, PortInfo, PortResult};

/// Every port, led by the devices of FTDI's D2XX driver where there is one.
pub(super) fn all_ports() -> io::Result<Vec<PortInfo>> {
    let ports = port::list()?;
    #[cfg(windows)]
    let ports = [port::d2xx::list().unwrap_or_default(), ports].concat();
    Ok(ports)
}

/// The device's path as it is now. `name` is for the error.
pub(super) fn locate(name: &str, wanted: &UsbName) -> PortResult<String> {
    let ports = match wanted {
        UsbName::Index(_) => port::usb_devices(),
        _ => all_ports(),
    };
    let ports = ports.map_err(|cause| PortError::Io { device: name.into(), cause })?;
    let port = find(wanted, &ports).ok_or_else(|| PortError::Missing(name.into()))?;
    Ok(port.path.clone())
}

/// A name for the device at `index` that still holds when others come and go.
pub(super) fn lasting_name(index: usize, devices: &[PortInfo]) -> Option<String> {
    let device = devices.get(index)?;
    // The ports of a multi-port chip share a serial number, and cheap adapters have none.
    let by_serial = find(&UsbName::Serial(device.serial_number.clone()), devices);
    Some(match by_serial == Some(device) && !device.serial_number.is_empty() {
        true => format!("USB:{}", device.serial_number),
        false => device.path.clone(),
    })
}

pub(super) fn open(name: &str, wanted: UsbName, speed: u32) -> PortResult<Box<dyn Port>> {
    #[cfg(windows)]
    match locate(name, &wanted) {
        Ok(path) => {
            if let Some(serial) = path.strip_prefix("USB:") {
                return port::d2xx::open(serial, speed);
            }
        }
        // As the vendor does: some drivers give their ports such names.
        Err(_) if matches!(wanted, UsbName::Index(_)) => return port::serial::open(name, speed),
        Err(error) => return Err(error),
    }
    let owned = name.to_owned();
    port::serial::open_located(name, speed, move || locate(&owned, &wanted))
}

fn find<'a>(wanted: &UsbName, ports: &'a [PortInfo]) -> Option<&'a PortInfo> {
    match wanted {
        UsbName::Index(index) => ports.get(*index),
        UsbName::Serial(serial) => {
            ports.iter().find(|port| port.serial_number.eq_ignore_ascii_case(serial))
        }
        UsbName::Id(id) => ports.iter().find(|port| port.usb == Some(*id)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::port::UsbId;

    fn devices() -> Vec<PortInfo> {
        let device = |(path, product, serial): (&str, u16, &str)| PortInfo {
            path: path.into(),
            usb: Some(UsbId { vendor: 0x0403, product }),
            serial_number: serial.into(),
            ..PortInfo::default()
        };
        [("a", 0x6010, "DUAL"), ("b", 0x6010, "DUAL"), ("c", 0x6001, ""), ("d", 0xD969, "A9")]
            .map(device)
            .into()
    }

    #[test]
    fn a_device_is_found_by_place_serial_number_or_id() {
        let path = |wanted| find(&wanted, &devices()).map(|port| port.path.clone());
        let id = |product| UsbName::Id(UsbId { vendor: 0x0403, product });
        assert_eq!(path(UsbName::Index(1)).unwrap(), "b");
        assert_eq!(path(UsbName::Serial("a9".into())).unwrap(), "d");
        assert_eq!(path(id(0x6001)).unwrap(), "c");
        for absent in [UsbName::Index(4), UsbName::Serial("A".into()), id(0xD968)] {
            assert_eq!(path(absent), None);
        }
    }

    #[test]
    fn a_serial_number_is_remembered_only_where_it_finds_the_same_port() {
        let names: Vec<_> = (0..9).map_while(|index| lasting_name(index, &devices())).collect();
        assert_eq!(names, ["USB:DUAL", "b", "c", "USB:A9"]);
    }
}

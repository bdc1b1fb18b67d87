//! Listing the machine's serial ports.

use std::io;

use super::PortInfo;

const FTDI: u16 = 0x0403;
const SPRINGCARD: u16 = 0x1C34;

impl PortInfo {
    fn is_usb_device(&self) -> bool {
        self.usb.is_some_and(|id| {
            [FTDI, SPRINGCARD].contains(&id.vendor)
                || self.manufacturer.to_ascii_lowercase().starts_with("springcard")
        })
    }
}

/// The devices that the names `USB1`, `USB2` and so on stand for: those of the D2XX driver if it
/// has any, and otherwise the serial ports of FTDI's and SpringCard's USB devices.
pub fn usb_devices() -> io::Result<Vec<PortInfo>> {
    #[cfg(windows)]
    if let devices @ [_, ..] = super::d2xx::list()?.as_slice() {
        return Ok(devices.to_vec());
    }
    Ok(list()?.into_iter().filter(PortInfo::is_usb_device).collect())
}

/// Lists the serial ports without opening any, in natural order: `COM9` comes before `COM10`.
pub fn list() -> io::Result<Vec<PortInfo>> {
    let mut ports = super::system::list()?;
    ports.sort_by(|a, b| natural_key(&a.path).cmp(&natural_key(&b.path)));
    Ok(ports)
}

fn natural_key(path: &str) -> (&str, usize, &str) {
    (path.trim_end_matches(|c: char| c.is_ascii_digit()), path.len(), path)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ports_sort_by_kind_then_by_number() {
        let mut names = ["ttyUSB10", "ttyS1", "ttyUSB9", "ttyACM12"];
        names.sort_by_key(|name| natural_key(name));
        assert_eq!(names, ["ttyACM12", "ttyS1", "ttyUSB9", "ttyUSB10"]);
    }
}

//! Lists serial ports from sysfs. A system without it has none to list.

use std::path::Path;
use std::{fs, io};

use crate::port::{PortInfo, UsbId};

pub fn list() -> io::Result<Vec<PortInfo>> {
    list_class(Path::new("/sys/class/tty"))
}

fn list_class(class: &Path) -> io::Result<Vec<PortInfo>> {
    let entries = match fs::read_dir(class) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(Vec::new()),
        entries => entries?,
    };
    let consoles = attribute(class, "console/active");
    Ok(entries.flatten().filter_map(|entry| describe(&entry.path(), &consoles)).collect())
}

fn describe(tty: &Path, consoles: &str) -> Option<PortInfo> {
    let name = tty.file_name()?.to_str()?;
    // Virtual terminals have no device, and type 0 is a UART that is reserved but not fitted.
    let device = tty.join("device").canonicalize().ok()?;
    if attribute(tty, "type") == "0" {
        return None;
    }
    // Since Linux 6.5, two devices of the serial core stand between a UART's tty and the UART.
    let device = device.ancestors().find(|path| link_name(path, "subsystem") != "serial-base")?;
    let mut port = PortInfo {
        path: format!("/dev/{name}"),
        driver: link_name(device, "driver"),
        bus: link_name(device, "subsystem"),
        is_console: consoles.split_whitespace().any(|console| console == name),
        ..PortInfo::default()
    };
    if let Some((usb, id)) = device.ancestors().find_map(|path| Some((path, usb_id(path)?))) {
        port.usb = Some(id);
        port.serial_number = attribute(usb, "serial");
        port.product = attribute(usb, "product");
        port.manufacturer = attribute(usb, "manufacturer");
    }
    Some(port)
}

fn usb_id(device: &Path) -> Option<UsbId> {
    let number = |name| u16::from_str_radix(&attribute(device, name), 16).ok();
    Some(UsbId { vendor: number("idVendor")?, product: number("idProduct")? })
}

fn attribute(folder: &Path, name: &str) -> String {
    String::from_utf8_lossy(&fs::read(folder.join(name)).unwrap_or_default()).trim().to_owned()
}

fn link_name(folder: &Path, name: &str) -> String {
    let target = fs::read_link(folder.join(name)).unwrap_or_default();
    target.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Lists a tree of `path=text` files and `path>target` links.
    fn listed(tree: &[&str]) -> Vec<PortInfo> {
        let root = tempfile::tempdir().unwrap();
        for entry in tree {
            let (path, value) = entry.split_once(['=', '>']).unwrap();
            let path = root.path().join(path);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            if entry.contains('>') {
                std::os::unix::fs::symlink(root.path().join(value), path).unwrap();
            } else {
                fs::write(path, format!("{value}\n")).unwrap();
            }
        }
        list_class(&root.path().join("tty")).unwrap()
    }

    #[test]
    fn an_adapter_is_described_by_its_usb_device_and_not_by_the_hub() {
        let ports = listed(&[
            "tty/ttyUSB3/device>hub/1-1/1-1:1.0/ttyUSB3",
            "hub/idVendor=1d6b",
            "hub/idProduct=0002",
            "hub/1-1/idVendor=0403",
            "hub/1-1/idProduct=d969",
            "hub/1-1/serial=A1B2",
            "hub/1-1/product=CSB",
            "hub/1-1/manufacturer=SpringCard",
            "hub/1-1/1-1:1.0/ttyUSB3/driver>drivers/ftdi_sio",
            "hub/1-1/1-1:1.0/ttyUSB3/subsystem>bus/usb-serial",
        ]);
        let expected = PortInfo {
            path: "/dev/ttyUSB3".into(),
            usb: Some(UsbId { vendor: 0x0403, product: 0xD969 }),
            serial_number: "A1B2".into(),
            product: "CSB".into(),
            manufacturer: "SpringCard".into(),
            driver: "ftdi_sio".into(),
            bus: "usb-serial".into(),
            is_console: false,
        };
        assert_eq!(ports, [expected]);
    }

    #[test]
    fn the_console_is_marked_and_terminals_without_hardware_are_left_out() {
        let ports = listed(&[
            "tty/console/active=tty0 ttyS0",
            "tty/tty0/dev=4:0",
            "tty/ttyS0/type=4",
            "tty/ttyS0/device>uart/core",
            "tty/ttyS1/type=0",
            "tty/ttyS1/device>uart/core",
            "uart/core/subsystem>bus/serial-base",
            "uart/subsystem>bus/pnp",
        ]);
        let (path, bus) = ("/dev/ttyS0".into(), "pnp".into());
        assert_eq!(ports, [PortInfo { path, bus, is_console: true, ..PortInfo::default() }]);
    }

    #[test]
    fn a_system_without_sysfs_has_no_ports() {
        assert_eq!(listed(&[]), []);
    }
}

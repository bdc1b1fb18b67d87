//! What the ids that Windows gives a device say about it.

use super::UsbId;

/// The ids in `USB\VID_1C34&PID_7241\...` or `FTDIBUS\VID_0403+PID_6001+...`.
pub fn usb_id(instance: &str) -> Option<UsbId> {
    let instance = instance.to_ascii_uppercase();
    let number = |tag| u16::from_str_radix(instance.split_once(tag)?.1.get(..4)?, 16).ok();
    Some(UsbId { vendor: number("VID_")?, product: number("PID_")? })
}

/// The serial number, if `instance` is a whole USB device and not a part of one. For a device that
/// has none, Windows makes one up, with ampersands; that gives an empty text.
pub fn serial_number(instance: &str) -> Option<&str> {
    let (model, serial) = instance.strip_prefix(r"USB\")?.split_once('\\')?;
    (!model.contains("&MI_")).then_some(if serial.contains('&') { "" } else { serial })
}

/// The part of a hardware id before the vendor.
pub fn bus(hardware_id: &str) -> String {
    let id = hardware_id.to_ascii_lowercase();
    let end = [id.find('&'), id.find(r"\vid_")].into_iter().flatten().min();
    id[..end.unwrap_or(id.len())].to_owned()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn usb_ids_are_read_in_either_notation() {
        let id = |vendor, product| Some(UsbId { vendor, product });
        assert_eq!(usb_id(r"FTDIBUS\VID_0403+PID_D969+A1B2A\0000"), id(0x0403, 0xD969));
        assert_eq!(usb_id(r"USB\Vid_1c34&Pid_7241\77"), id(0x1C34, 0x7241));
        assert_eq!(usb_id(r"ACPI\PNP0501\1"), None);
        assert_eq!(usb_id(r"USB\VID_1C34&PID_7"), None);
    }

    #[test]
    fn only_a_whole_usb_device_has_a_serial_number() {
        assert_eq!(serial_number(r"USB\VID_0403&PID_D969\A1B2"), Some("A1B2"));
        assert_eq!(serial_number(r"USB\VID_0403&PID_D969\5&2A&0&1"), Some(""));
        assert_eq!(serial_number(r"USB\VID_1C34&PID_7241&MI_00\6&1F&0&0000"), None);
        assert_eq!(serial_number(r"FTDIBUS\VID_0403+PID_D969+A1B2A\0000"), None);
    }

    #[test]
    fn the_bus_ends_before_the_vendor() {
        assert_eq!(bus(r"FTDIBUS\COMPORT&VID_0403&PID_6001"), r"ftdibus\comport");
        assert_eq!(bus(r"USB\VID_1C34&PID_7241&REV_0100"), "usb");
        assert_eq!(bus(r"ACPI\PNP0501"), r"acpi\pnp0501");
    }
}

//! Lists COM ports from the device manager's database.

use std::io;
use std::ptr::{null, null_mut};

use windows_sys::Win32::Devices::DeviceAndDriverInstallation::{
    CM_Get_Device_IDW, CM_Get_Parent, CR_SUCCESS, DICS_FLAG_GLOBAL, DIGCF_PRESENT, DIREG_DEV,
    GUID_DEVCLASS_PORTS, HDEVINFO, SP_DEVINFO_DATA, SPDRP_DEVICEDESC, SPDRP_HARDWAREID, SPDRP_MFG,
    SPDRP_SERVICE, SetupDiDestroyDeviceInfoList, SetupDiEnumDeviceInfo, SetupDiGetClassDevsW,
    SetupDiGetDeviceRegistryPropertyW, SetupDiOpenDevRegKey,
};
use windows_sys::Win32::Foundation::INVALID_HANDLE_VALUE;
use windows_sys::Win32::System::Registry::KEY_QUERY_VALUE;
use winreg::RegKey;
use winreg::enums::HKEY_LOCAL_MACHINE;
use winreg::types::FromRegValue;

use super::{checked, until_nul};
use crate::port::{PortInfo, instance_id};

const LONGEST_TEXT: usize = 1024;
/// A port may be the child of an interface of its USB device.
const DEPTH_BELOW_USB_DEVICE: usize = 2;

pub fn list() -> io::Result<Vec<PortInfo>> {
    let class = PortClass::open()?;
    let devices = (0..).map_while(|index| class.device(index));
    let mut ports: Vec<_> = devices.filter_map(|device| class.describe(&device)).collect();
    for path in active_port_names() {
        if !ports.iter().any(|port| port.path.eq_ignore_ascii_case(&path)) {
            ports.push(PortInfo { path, ..PortInfo::default() });
        }
    }
    Ok(ports)
}

/// Virtual ports, which often belong to no device of the class, are named here too.
fn active_port_names() -> Vec<String> {
    let key = RegKey::predef(HKEY_LOCAL_MACHINE).open_subkey(r"HARDWARE\DEVICEMAP\SERIALCOMM");
    let values = key.iter().flat_map(|key| key.enum_values().map_while(Result::ok));
    values.filter_map(|(_, value)| String::from_reg_value(&value).ok()).collect()
}

/// The present devices of the class that holds serial and parallel ports.
struct PortClass(HDEVINFO);

impl PortClass {
    fn open() -> io::Result<Self> {
        // SAFETY: the enumerator and the window may be null.
        let set = unsafe {
            SetupDiGetClassDevsW(&GUID_DEVCLASS_PORTS, null(), null_mut(), DIGCF_PRESENT)
        };
        checked((set != INVALID_HANDLE_VALUE as HDEVINFO).into())?;
        Ok(Self(set))
    }

    fn device(&self, index: u32) -> Option<SP_DEVINFO_DATA> {
        let size = size_of::<SP_DEVINFO_DATA>() as u32;
        let mut device = SP_DEVINFO_DATA { cbSize: size, ..SP_DEVINFO_DATA::default() };
        // SAFETY: the set is open, and `device` outlives the call.
        (unsafe { SetupDiEnumDeviceInfo(self.0, index, &mut device) } != 0).then_some(device)
    }

    fn describe(&self, device: &SP_DEVINFO_DATA) -> Option<PortInfo> {
        let path = self.port_name(device).filter(|name| !name.starts_with("LPT"))?;
        let lineage = std::iter::successors(Some(device.DevInst), |&node| parent(node));
        let ids: Vec<_> = lineage.take(1 + DEPTH_BELOW_USB_DEVICE).map(node_id).collect();
        let usb = instance_id::usb_id(&ids[0]);
        let serial_number = usb.and(ids.iter().find_map(|id| instance_id::serial_number(id)));
        Some(PortInfo {
            path,
            usb,
            serial_number: serial_number.unwrap_or_default().into(),
            product: self.property(device, SPDRP_DEVICEDESC),
            manufacturer: self.property(device, SPDRP_MFG),
            driver: self.property(device, SPDRP_SERVICE).to_lowercase(),
            bus: instance_id::bus(&self.property(device, SPDRP_HARDWAREID)),
            is_console: false,
        })
    }

    fn port_name(&self, device: &SP_DEVINFO_DATA) -> Option<String> {
        // SAFETY: the set is open, and `device` is one of its own.
        let key = unsafe {
            SetupDiOpenDevRegKey(self.0, device, DICS_FLAG_GLOBAL, 0, DIREG_DEV, KEY_QUERY_VALUE)
        };
        // `RegKey` takes over any key, and closes it.
        (key != INVALID_HANDLE_VALUE).then(|| RegKey::predef(key))?.get_value("PortName").ok()
    }

    /// A text, or the first of a list of texts.
    fn property(&self, device: &SP_DEVINFO_DATA, property: u32) -> String {
        let mut text = [0u16; LONGEST_TEXT];
        let (buffer, size) = (text.as_mut_ptr().cast(), size_of_val(&text) as u32);
        // SAFETY: as above, and the buffer has `size` bytes. A failure leaves it empty.
        unsafe {
            SetupDiGetDeviceRegistryPropertyW(
                self.0,
                device,
                property,
                null_mut(),
                buffer,
                size,
                null_mut(),
            )
        };
        String::from_utf16_lossy(until_nul(&text))
    }
}

impl Drop for PortClass {
    fn drop(&mut self) {
        // SAFETY: the set is open, and is not used again.
        unsafe { SetupDiDestroyDeviceInfoList(self.0) };
    }
}

fn parent(node: u32) -> Option<u32> {
    let mut parent = 0;
    // SAFETY: `parent` outlives the call.
    (unsafe { CM_Get_Parent(&mut parent, node, 0) } == CR_SUCCESS).then_some(parent)
}

fn node_id(node: u32) -> String {
    let mut text = [0; LONGEST_TEXT];
    // SAFETY: the buffer has that many characters. A failure leaves it empty.
    unsafe { CM_Get_Device_IDW(node, text.as_mut_ptr(), LONGEST_TEXT as u32, 0) };
    String::from_utf16_lossy(until_nul(&text))
}

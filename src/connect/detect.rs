//! What auto-detection tries, and in which order. Nothing here touches a port.

use super::Device;
use super::name::{self, Place};
use crate::PortError;
use crate::port::{PortInfo, PortResult, UsbId};
use crate::settings::Settings;

const FTDI: u16 = 0x0403;
const SPRINGCARD: u16 = 0x1C34;

/// Why a port is worth a probe, best reason first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    Csb,
    SpringCardFtdi,
    SpringCardNative,
    /// FTDI's default id, which couplers share with most USB adapters.
    PlainFtdi,
    UsbSerial,
    Acm,
    Onboard,
}

/// Whether the port's USB ids or its maker say that it is a SpringCard coupler.
pub fn looks_like_coupler(port: &PortInfo) -> bool {
    rank(port).is_some_and(|rank| rank < Rank::PlainFtdi)
}

fn rank(port: &PortInfo) -> Option<Rank> {
    let file_name = port.path.strip_prefix("/dev/").unwrap_or(&port.path);
    let kind = file_name.trim_end_matches(|c: char| c.is_ascii_digit());
    Some(match port.usb {
        Some(UsbId { vendor: FTDI, product: 0xD969 }) => Rank::Csb,
        Some(UsbId { vendor: FTDI, product: 0xD968 }) => Rank::SpringCardFtdi,
        Some(UsbId { vendor: SPRINGCARD, .. }) => Rank::SpringCardNative,
        _ if port.manufacturer.to_lowercase().starts_with("springcard") => Rank::SpringCardNative,
        Some(UsbId { vendor: FTDI, product: 0x6001 }) => Rank::PlainFtdi,
        _ if kind == "ttyUSB" || kind.starts_with("USB:") => Rank::UsbSerial,
        _ if kind == "ttyACM" => Rank::Acm,
        _ if kind == "COM" || matches!(file_name, "ttyS0" | "ttyS1") => Rank::Onboard,
        _ => return None,
    })
}

/// The devices to try. `list` gives the machine's ports in natural order, and is called only if
/// the settings leave the choice to it.
pub(super) fn devices(
    settings: &Settings,
    list: impl FnOnce() -> std::io::Result<Vec<PortInfo>>,
) -> PortResult<Vec<Device>> {
    let nothing = |why: &str| PortError::NothingDetected(why.into());
    if !settings.scan {
        return Err(nothing("SPRINGPROX_SCAN is off, so no port was tried"));
    }
    let (ports, why_none) = match &settings.ports {
        Some(ports) => (ports.clone(), "SPRINGPROX_PORTS is empty"),
        None => (
            ranked(list().map_err(|cause| nothing(&format!("cannot list the ports: {cause}")))?),
            "the machine has no port that auto-detection tries",
        ),
    };
    let devices = for_each_family(&ports, settings)?;
    if devices.is_empty() { Err(nothing(why_none)) } else { Ok(devices) }
}

fn ranked(mut ports: Vec<PortInfo>) -> Vec<String> {
    ports.retain(|port| !port.is_console && rank(port).is_some());
    ports.sort_by_key(rank);
    ports.into_iter().map(|port| port.path).collect()
}

/// Every port for the first family, then for the next. A port that names its family is tried once.
fn for_each_family(ports: &[String], settings: &Settings) -> PortResult<Vec<Device>> {
    let mut devices: Vec<Device> = Vec::new();
    for &scanned in &settings.scan_for {
        for port in ports {
            let parsed = name::parse(port)?;
            if matches!(parsed.place, Place::Emulator(_)) {
                let why = "auto-detection never opens the emulator; set SPRINGPROX_DEVICE to it";
                return Err(name::bad_name(port, why));
            }
            let family = parsed.family.unwrap_or(scanned.kind());
            let name = name::with_family(family, parsed.port);
            if devices.iter().all(|device| device.name != name) {
                devices.push(Device { name, family });
            }
        }
    }
    Ok(devices)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Family;

    fn port(path: &str, vendor: u16, product: u16) -> PortInfo {
        let usb = (vendor != 0).then_some(UsbId { vendor, product });
        PortInfo { path: path.into(), usb, ..PortInfo::default() }
    }

    fn order(settings: &Settings, ports: Vec<PortInfo>) -> Vec<String> {
        devices(settings, || Ok(ports)).unwrap().into_iter().map(|device| device.name).collect()
    }

    fn listed(ports: &[&str]) -> Settings {
        Settings {
            ports: Some(ports.iter().map(|&port| port.into()).collect()),
            ..Settings::default()
        }
    }

    #[test]
    fn linux_ports_go_by_usb_id_then_by_kind() {
        let ports = vec![
            port("/dev/ttyACM0", 0x2341, 1),
            port("/dev/ttyACM1", 0x1C34, 0x7141),
            port("/dev/ttyAMA0", 0, 0),
            PortInfo { is_console: true, ..port("/dev/ttyS0", 0, 0) },
            port("/dev/ttyS1", 0, 0),
            port("/dev/ttyS10", 0, 0),
            port("/dev/ttyUSB0", 0x067B, 0x2303),
            port("/dev/ttyUSB1", 0x0403, 0x6001),
            port("/dev/ttyUSB2", 0x0403, 0xD968),
            port("/dev/ttyUSB3", 0x0403, 0xD969),
            port("/dev/ttyUSB10", 0x10C4, 0xEA60),
        ];
        let couplers = ports.iter().filter(|port| looks_like_coupler(port));
        let couplers: Vec<_> = couplers.map(|port| port.path.as_str()).collect();
        assert_eq!(couplers, ["/dev/ttyACM1", "/dev/ttyUSB2", "/dev/ttyUSB3"]);
        let expected = ["USB3", "USB2", "ACM1", "USB1", "USB0", "USB10", "ACM0", "S1"];
        assert_eq!(
            order(&Settings::default(), ports),
            expected.map(|end| format!("/dev/tty{end}"))
        );
    }

    #[test]
    fn windows_tries_d2xx_before_com_ports_of_any_number() {
        let native = PortInfo { manufacturer: "SpringCard SAS".into(), ..port("COM30", 0, 0) };
        let ports = vec![port("USB:A1", 0, 0), port("COM1", 0, 0), port("COM10", 0, 0), native];
        assert_eq!(order(&Settings::default(), ports), ["COM30", "USB:A1", "COM1", "COM10"]);
    }

    #[test]
    fn other_families_are_probed_on_request_and_afterwards() {
        let mut settings = listed(&["a", "inside:b", "c", "a"]);
        assert_eq!(order(&settings, vec![port("COM1", 0, 0)]), ["a", "inside:b", "c"]);
        settings.scan_for = vec![Family::SpringProx, Family::Rss];
        assert_eq!(order(&settings, vec![]), ["a", "inside:b", "c", "rss:a", "rss:c"]);
    }

    #[test]
    fn the_settings_can_keep_detection_from_the_machines_ports() {
        for (settings, why) in [
            (Settings { scan: false, ..listed(&["a"]) }, "SPRINGPROX_SCAN is off"),
            (listed(&[]), "SPRINGPROX_PORTS is empty"),
            (listed(&["a", "rss:sim:"]), "never opens the emulator"),
        ] {
            let error = devices(&settings, || panic!("the ports were listed")).unwrap_err();
            assert!(error.to_string().contains(why), "{error}");
        }
    }

    #[test]
    fn a_machine_with_only_a_console_has_nothing_to_try() {
        let console = PortInfo { is_console: true, ..port("/dev/ttyUSB0", 0x0403, 0xD969) };
        let error = devices(&Settings::default(), || Ok(vec![console])).unwrap_err();
        assert!(matches!(error, PortError::NothingDetected(why) if why.contains("no port")));
    }
}

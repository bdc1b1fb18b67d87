//! From a device name to a driver. It lists the families, and gives their factories ports.

mod connector;
mod detect;
pub(crate) mod families;
mod name;
mod usb;

pub(crate) use connector::Connector;
pub use detect::looks_like_coupler;
use name::{Place, UsbName};

use crate::settings::Settings;
use crate::{ReaderKind, Result, port};

/// A reader to try.
#[derive(Clone, Debug)]
pub(crate) struct Device {
    /// The name to remember once the port has opened.
    pub name: String,
    pub family: ReaderKind,
}

/// What to try for a name, in order.
#[derive(Debug)]
pub(crate) enum Candidates {
    /// The one device that was named or configured. Its failure is the open's.
    Named(Device),
    /// The machine's ports. The first on which a reader answers wins.
    Detected(Vec<Device>),
}

/// Whether `name` asks for auto-detection.
pub(crate) fn is_auto(name: &str) -> bool {
    let name = name.trim();
    name.is_empty() || name.eq_ignore_ascii_case("auto")
}

/// What to try for the name that a program gave.
pub(crate) fn candidates(name: &str, settings: &Settings) -> Result<Candidates> {
    Ok(match chosen_name(name, settings) {
        Some(name) => Candidates::Named(Device::named(name)?),
        None => Candidates::Detected(detect::devices(settings, usb::all_ports)?),
    })
}

/// The device names that auto-detection would try, in order. No port is opened.
pub fn detection_order(settings: &Settings) -> Result<Vec<String>> {
    Ok(match candidates("auto", settings)? {
        Candidates::Named(device) => vec![device.name],
        Candidates::Detected(devices) => devices.into_iter().map(|device| device.name).collect(),
    })
}

/// The system's name for the port that opening `name` would use. There is none for the emulator,
/// a network device, or a choice that is left to auto-detection. No port is opened.
pub fn os_path(name: &str, settings: &Settings) -> Result<Option<String>> {
    chosen_name(name, settings).map_or(Ok(None), path_of)
}

/// The one device to open, unless the choice is left to auto-detection.
fn chosen_name<'a>(name: &'a str, settings: &'a Settings) -> Option<&'a str> {
    let name = settings.redirect.as_deref().unwrap_or(name);
    [name].into_iter().chain(settings.device.as_deref()).find(|name| !is_auto(name))
}

fn path_of(name: &str) -> Result<Option<String>> {
    let name = name::parse(name)?;
    Ok(match &name.place {
        Place::Path(path) => Some(canonical(path)),
        Place::Usb(wanted) => Some(canonical(&usb::locate(name.port, wanted)?)),
        Place::Tcp(..) | Place::Socket(..) | Place::Emulator(_) | Place::Portless => None,
    })
}

/// One spelling for all the names of a port.
fn canonical(path: &str) -> String {
    if cfg!(windows) {
        return path.trim_start_matches(r"\\.\").trim_end_matches(':').to_uppercase();
    }
    std::fs::canonicalize(path).map_or_else(|_| path.into(), |real| real.display().to_string())
}

impl Device {
    fn named(text: &str) -> Result<Self> {
        let name = name::parse(text)?;
        let family = families::factory(name.family).kind();
        let lasting = match name.place {
            Place::Usb(UsbName::Index(index)) => {
                usb::lasting_name(index, &port::usb_devices().unwrap_or_default())
            }
            _ => None,
        };
        let name = lasting.map_or_else(|| text.into(), |port| name::with_family(family, &port));
        Ok(Self { name, family })
    }

    /// The same for every name of one line, if several instances can share it.
    fn line_id(&self) -> Option<String> {
        match name::parse(&self.name).ok()?.place {
            Place::Socket(host, port) => Some(format!("{}:{port}", host.to_ascii_lowercase())),
            _ => path_of(&self.name).ok()?,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn line_id(name: &str) -> Option<String> {
        Device::named(name).unwrap().line_id()
    }

    #[test]
    fn a_redirect_beats_the_program_which_beats_the_configured_device() {
        for (name, redirect, device, expected) in [
            ("named", None, Some("device"), Some("named")),
            ("", None, Some("device"), Some("device")),
            ("AUTO", None, Some("device"), Some("device")),
            ("named", Some("redirect"), Some("device"), Some("redirect")),
            ("", Some("redirect"), Some("device"), Some("redirect")),
            ("named", Some("auto"), Some("device"), Some("device")),
            ("named", Some("auto"), None, None),
            ("", None, Some("auto"), None),
        ] {
            let (redirect, device) = (redirect.map(String::from), device.map(String::from));
            let settings = Settings { redirect, device, ..Settings::default() };
            assert_eq!(chosen_name(name, &settings), expected, "{name:?} with {settings:?}");
        }
    }

    #[test]
    fn only_serial_lines_can_be_shared() {
        assert_eq!(line_id("socket:Kiosk:2000").unwrap(), "kiosk:2000");
        assert_eq!(line_id("TCP:kiosk"), None);
        assert_eq!(line_id("sim:"), None);
    }

    #[cfg(unix)]
    #[test]
    fn a_link_and_its_port_are_one_line() {
        let folder = tempfile::tempdir().unwrap();
        let link = folder.path().join("reader");
        std::os::unix::fs::symlink("/dev/null", &link).unwrap();
        assert_eq!(line_id(link.to_str().unwrap()).unwrap(), "/dev/null");
        let path = os_path(&format!("rss:{}", link.display()), &Settings::default());
        assert_eq!(path.unwrap().unwrap(), "/dev/null");
    }

    #[cfg(windows)]
    #[test]
    fn the_forms_of_a_com_name_are_one_line() {
        for name in ["com12", "COM12:", r"\\.\COM12"] {
            assert_eq!(line_id(name).unwrap(), "COM12");
        }
    }
}

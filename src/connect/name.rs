//! The syntax of device names.

use super::families;
use crate::port::{PortResult, UsbId};
use crate::{PortError, ReaderKind};

/// Where a coupler's own network interface listens.
const COUPLER_TCP_PORT: u16 = 3999;

/// A device name, taken apart.
#[derive(Debug, PartialEq, Eq)]
pub(super) struct Name<'a> {
    /// The family, if the name gives one.
    pub family: Option<ReaderKind>,
    /// The name without its family.
    pub port: &'a str,
    pub place: Place<'a>,
}

#[derive(Debug, PartialEq, Eq)]
pub(super) enum Place<'a> {
    Path(&'a str),
    Usb(UsbName),
    /// A coupler's own network interface.
    Tcp(&'a str, u16),
    /// A serial device server.
    Socket(&'a str, u16),
    /// The emulator, with its options.
    Emulator(&'a str),
    /// No port: the family's factory reads the name.
    Portless,
}

/// A USB device, wherever it is plugged in.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum UsbName {
    /// Its place, from 0, among those that `SPROX_EnumUSBDevices` lists.
    Index(usize),
    Serial(String),
    Id(UsbId),
}

pub(super) fn parse(name: &str) -> PortResult<Name<'_>> {
    let (family, port) = split_family(name.trim());
    let place = match families::factory(family).takes_port() {
        true => place(port).map_err(|why| bad_name(name, why))?,
        false => Place::Portless,
    };
    Ok(Name { family, port, place })
}

pub(super) fn bad_name(name: &str, why: &str) -> PortError {
    PortError::BadName { name: name.into(), why: why.into() }
}

/// The name of `port` with a reader of `family` on it.
pub(super) fn with_family(family: ReaderKind, port: &str) -> String {
    match family {
        _ if family == families::factory(None).kind() => port.to_owned(),
        _ => format!("{}:{port}", family.keyword()),
    }
}

pub(super) fn split_family(name: &str) -> (Option<ReaderKind>, &str) {
    let split = |(word, port)| Some((Some(families::by_keyword(word)?.kind()), str::trim(port)));
    name.split_once(':').and_then(split).unwrap_or((None, name))
}

fn place(port: &str) -> Result<Place<'_>, &'static str> {
    if super::is_auto(port) {
        return Err("it needs a port; to detect a kind of reader, set SPRINGPROX_SCAN_FOR");
    }
    let Some((prefix, rest)) = port.split_once(':') else {
        return Ok(usb_index(port)?.map_or(Place::Path(port), Place::Usb));
    };
    Ok(match prefix.to_ascii_lowercase().as_str() {
        "sim" => Place::Emulator(rest),
        "tcp" => {
            let (host, port) = host_and_port(rest)?;
            Place::Tcp(host, port.unwrap_or(COUPLER_TCP_PORT))
        }
        "socket" => {
            let (host, port) = host_and_port(rest)?;
            Place::Socket(host, port.ok_or("expected socket:HOST:PORT or socket:[IPV6]:PORT")?)
        }
        "usb" if rest.is_empty() => Place::Usb(UsbName::Index(0)),
        "usb" => Place::Usb(UsbName::Serial(rest.into())),
        "ftdi" => Place::Usb(UsbName::Id(
            usb_id(rest).ok_or("expected two ids in hexadecimal, as in FTDI:0403:D969")?,
        )),
        "baracoda" | "baracoda_direct" => return Err("Baracoda sleeves are not supported"),
        word if families::by_keyword(word).is_some() => return Err("it names two kinds of reader"),
        _ => Place::Path(port),
    })
}

fn usb_index(port: &str) -> Result<Option<UsbName>, &'static str> {
    let number = match port.split_at_checked(3) {
        Some((usb, "")) if usb.eq_ignore_ascii_case("usb") => Some(1),
        Some((usb, digits)) if usb.eq_ignore_ascii_case("usb") => digits.parse::<usize>().ok(),
        _ => None,
    };
    let index = |number: usize| number.checked_sub(1).ok_or("USB devices are counted from USB1");
    number.map(|number| index(number).map(UsbName::Index)).transpose()
}

fn usb_id(text: &str) -> Option<UsbId> {
    let id = |digits: &str| u16::from_str_radix(digits.trim_start_matches("0x"), 16).ok();
    let (vendor, product) = text.split_once(':')?;
    Some(UsbId { vendor: id(vendor)?, product: id(product)? })
}

fn host_and_port(text: &str) -> Result<(&str, Option<u16>), &'static str> {
    let text = text.strip_prefix("//").unwrap_or(text).trim();
    let (host, port) = match text.strip_prefix('[') {
        Some(rest) => match rest.split_once(']').ok_or("its [ is not closed")? {
            (host, "") => (host, None),
            (host, after) => (host, Some(after.strip_prefix(':').ok_or("expected : after ]")?)),
        },
        None => match text.split_once(':') {
            Some((host, port)) if !port.contains(':') => (host, Some(port)),
            _ => (text, None),
        },
    };
    if host.is_empty() {
        return Err("it needs a host");
    }
    let number = |port: &str| port.parse().ok().filter(|number| *number != 0);
    let port = port.map(|port| number(port).ok_or("a TCP port is a number from 1 to 65535"));
    Ok((host, port.transpose()?))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Error, Status};

    #[test]
    fn every_form_of_name_is_understood() {
        let by_path = "/dev/serial/by-path/pci-0000:00:14.0-usb-0:2:1.0-port0";
        let csb = UsbId { vendor: 0x0403, product: 0xD969 };
        for (name, place) in [
            (by_path, Place::Path(by_path)),
            (" COM12: ", Place::Path("COM12:")),
            (r"\\.\COM12", Place::Path(r"\\.\COM12")),
            ("USBSER000", Place::Path("USBSER000")),
            ("é€", Place::Path("é€")),
            ("USB", Place::Usb(UsbName::Index(0))),
            ("USB1", Place::Usb(UsbName::Index(0))),
            ("usb12", Place::Usb(UsbName::Index(11))),
            ("USB:A9x", Place::Usb(UsbName::Serial("A9x".into()))),
            ("FTDI:0403:d969", Place::Usb(UsbName::Id(csb))),
            ("TCP:kiosk", Place::Tcp("kiosk", 3999)),
            ("tcp:127.0.0.1:4000", Place::Tcp("127.0.0.1", 4000)),
            ("Tcp:::1", Place::Tcp("::1", 3999)),
            ("TCP:[::1]", Place::Tcp("::1", 3999)),
            ("TCP:[fe80::1%eth0]:1", Place::Tcp("fe80::1%eth0", 1)),
            ("socket:kiosk:65535", Place::Socket("kiosk", 65535)),
            ("SOCKET://[::1]:2000", Place::Socket("::1", 2000)),
            ("sim:", Place::Emulator("")),
            (r"SIM:C:\a.nfc", Place::Emulator(r"C:\a.nfc")),
        ] {
            assert_eq!(parse(name).unwrap(), Name { family: None, port: name.trim(), place });
        }
    }

    #[test]
    fn a_family_goes_before_any_port() {
        let expected = |family, port, place| Name { family: Some(family), port, place };
        let inside = expected(ReaderKind::INSIDE, "sim:", Place::Emulator(""));
        assert_eq!(parse("inside:sim:").unwrap(), inside);
        let rss = expected(ReaderKind::RSS, "socket:a:1", Place::Socket("a", 1));
        assert_eq!(parse("RSS:socket:a:1").unwrap(), rss);
    }

    #[test]
    fn a_malformed_name_says_what_is_wrong() {
        for (name, why) in [
            ("TCP:", "needs a host"),
            ("TCP::3999", "needs a host"),
            ("TCP:a:", "1 to 65535"),
            ("TCP:a:0", "1 to 65535"),
            ("TCP:a:65536", "1 to 65535"),
            ("TCP:[::1", "not closed"),
            ("TCP:[::1]4000", "expected :"),
            ("socket:a", "HOST:PORT"),
            ("socket:::1:2000", "[IPV6]"),
            ("USB0", "from USB1"),
            ("FTDI:0403", "hexadecimal"),
            ("FTDI:0403:10000", "hexadecimal"),
            ("rss:", "needs a port"),
            ("inside:auto", "SCAN_FOR"),
            ("inside:rss:COM1", "two kinds"),
            ("BARACODA:COM4", "not supported"),
        ] {
            let error = Error::from(parse(name).unwrap_err());
            assert_eq!(error.status(), Status::BAD_DEVICE_NAME);
            let text = error.to_string();
            assert!(text.contains(name) && text.contains(why), "{text}");
        }
    }
}

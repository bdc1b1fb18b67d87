//! From a `DEVICENAME` of `reader.conf` to a device.

use crate::settings::{Compat, Settings};
use crate::{PortError, Result, connect};

/// It means nothing, but the daemon wants a name without a colon to exist when it starts.
const PREFIX: &str = "springprox:";

/// The device to open, and the settings that suit a daemon.
pub fn resolve(written: &str, mut settings: Settings) -> Result<(String, Settings)> {
    // The daemon leaves the quotes on.
    let name = written.trim().trim_matches(['"', '\'']).trim();
    let name = after(PREFIX, name).unwrap_or(name);
    let configured = settings.device.take().unwrap_or_default();
    let device = if connect::is_auto(name) { configured.trim() } else { name };
    let refuse = |why: &str| Err(PortError::BadName { name: written.into(), why: why.into() });
    if connect::is_auto(device) {
        refuse("a daemon never scans the ports; give DEVICENAME, or set SPRINGPROX_DEVICE")?;
    }
    if after("pcsc:", device).is_some() {
        refuse("pcscd would wait for itself")?;
    }
    // These two are meant for the machine's programs.
    (settings.redirect, settings.compat) = (None, Compat::Current);
    Ok((device.to_owned(), settings))
}

/// Whether a failure to open `device` may be a host's name that does not resolve just now.
pub fn has_host(device: &str, settings: &Settings) -> bool {
    let is_network = |word: &str| ["tcp", "socket"].contains(&&*word.to_ascii_lowercase());
    device.split(':').take(2).any(is_network) && connect::os_path(device, settings).is_ok()
}

fn after<'a>(prefix: &str, name: &'a str) -> Option<&'a str> {
    let (start, rest) = name.split_at_checked(prefix.len())?;
    start.eq_ignore_ascii_case(prefix).then_some(rest)
}

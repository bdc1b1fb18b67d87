//! Settings, for programs that cannot be rebuilt. `docs/settings.md` lists them.

mod coding;
mod file;
mod key_table;
pub(crate) mod log;
mod pcsc;
mod preference;
mod resolve;
mod sources;
mod stored;
mod table;
#[cfg(test)]
mod tests;
#[cfg(unix)]
#[allow(unsafe_code)]
mod unix;
mod values;
mod vendor;
#[cfg(windows)]
#[allow(unsafe_code)]
mod windows;

use std::path::PathBuf;
use std::time::Duration;

pub(crate) use key_table::read_key_table;
pub use pcsc::{PcscProfile, ValueOrder};
pub(crate) use preference::prefer;
use resolve::Resolved;
use sources::Sources;
pub use stored::StoredFile;

use crate::framing::Framing;
use crate::port::CharacterFormat;
use crate::{Family, Result};

/// Which of the vendor's releases to behave like.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Compat {
    /// 1.99, the current one.
    #[default]
    Current,
    /// The DLL of 2009.
    V1_52,
    /// The DLL of 2006.
    V1_41,
}

/// What the modem lines are wired to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Wiring {
    /// The coupler has power only while its port is open.
    pub power_follows_port: bool,
    /// Asserting DTR cuts the coupler's power.
    pub power_on_dtr: bool,
    /// Dropping RTS resets the coupler.
    pub reset_on_rts: bool,
    /// RTS sets the direction of an RS-485 line.
    pub rs485: bool,
}

/// Everything that can be set from outside a program.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Settings {
    /// What auto-detection opens.
    pub device: Option<String>,
    /// What is opened, whatever the program names.
    pub redirect: Option<String>,
    /// Whether auto-detection may try the machine's ports.
    pub scan: bool,
    /// What auto-detection tries, in place of the machine's ports.
    pub ports: Option<Vec<String>>,
    /// The families that auto-detection probes for.
    pub scan_for: Vec<Family>,
    /// The vendor's release to behave like.
    pub compat: Compat,
    /// The allowed serial framings, of which there is at least one.
    pub framings: Vec<Framing>,
    /// The allowed speeds of a SpringProx coupler: 38400, 115200 or both.
    pub speeds: Vec<u32>,
    /// The bus address, until the program selects one.
    pub address: Option<u8>,
    /// What the modem lines are wired to.
    pub wiring: Wiring,
    /// How long a reader may take to begin its reply.
    pub reply_timeout: Duration,
    /// How long time extensions may hold one exchange.
    pub exchange_limit: Duration,
    /// Whether access bits that would lock a Mifare sector for good may be written.
    pub allow_bad_access_bits: bool,
    /// The only speed at which to look for an INSIDE coupler.
    pub inside_speed: Option<u32>,
    /// The only character format in which to look for an INSIDE coupler.
    pub inside_format: Option<CharacterFormat>,
    /// The RSS reader's slot for keys that are passed by value.
    pub rss_key_slot: u8,
    /// Whether to wait for CTS before each message to an RSS reader.
    pub rss_handshake: bool,
    /// How long an RSS reader may take to answer a request that it has acknowledged.
    pub rss_reply_timeout: Duration,
    /// The same, for an APDU.
    pub rss_apdu_timeout: Duration,
    /// The commands for a PC/SC reader, if they are not to be chosen by its name.
    pub pcsc_profile: Option<PcscProfile>,
    /// The file of keys that stand in for a coupler's stored ones, on a PC/SC reader.
    pub pcsc_keys: Option<PathBuf>,
    /// The order of an amount's bytes on a SpringCard PC/SC reader, which works no counter without it.
    pub pcsc_value_order: Option<ValueOrder>,
    /// How long one call to the PC/SC service may take.
    pub pcsc_timeout: Duration,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            device: None,
            redirect: None,
            scan: true,
            ports: None,
            scan_for: vec![Family::SpringProx],
            compat: Compat::Current,
            framings: vec![Framing::Fast, Framing::Osi, Framing::Ascii],
            speeds: vec![38400, 115_200],
            address: None,
            wiring: Wiring::default(),
            reply_timeout: Duration::from_millis(1200),
            exchange_limit: Duration::from_secs(60),
            allow_bad_access_bits: false,
            inside_speed: None,
            inside_format: None,
            rss_key_slot: 0x1F,
            rss_handshake: false,
            rss_reply_timeout: Duration::from_secs(2),
            rss_apdu_timeout: Duration::from_secs(5),
            pcsc_profile: None,
            pcsc_keys: None,
            pcsc_value_order: None,
            pcsc_timeout: Duration::from_secs(5),
        }
    }
}

/// One setting as it stands.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct InForce {
    /// Its name, without the `SPRINGPROX_` prefix.
    pub name: &'static str,
    /// What it does.
    pub meaning: &'static str,
    /// Its value, as it would be written.
    pub value: String,
    /// Where the value came from, unless it is the default.
    pub origin: Option<String>,
}

impl Settings {
    /// The settings in force for this process now.
    pub fn load() -> Result<Self> {
        Ok(Resolved::from(&Sources::of_process()).checked()?.values.settings)
    }

    /// Every setting in force for this process now, with where it came from.
    pub fn explain() -> Result<Vec<InForce>> {
        Ok(Resolved::from(&Sources::of_process()).checked()?.listing())
    }
}

/// The trace's settings. They hold even when another is bad, so that the trace can show it.
pub(crate) fn load_log() -> log::Log {
    let log = Resolved::from(&Sources::of_process()).values.log;
    // An open reports a failure. A success now spares it the check.
    drop(log.check_file());
    log
}

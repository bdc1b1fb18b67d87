//! Opening and closing. This is the only place that chooses a driver.

use super::Coupler;
use crate::connect::{self, Candidates, Device};
use crate::driver::springprox::first_framing;
use crate::driver::{inside, rss};
use crate::framing::Framing;
use crate::link::springprox::LineHandle;
use crate::port::Port;
use crate::settings::Settings;
use crate::trace::{self, Topic};
use crate::{Error, Family, PortError, Result};

impl Coupler {
    /// Opens a reader by its device name, such as `/dev/ttyUSB0`, `COM3`, `TCP:host`, `rss:COM4`
    /// or `sim:`. An empty name or `auto` looks for one. The process's settings apply.
    ///
    /// A reader that is already open under that name stays as it is. Any other is closed first,
    /// even if the new one then fails.
    pub fn open(&mut self, name: &str) -> Result<()> {
        let is_same = |known: &str| {
            if cfg!(windows) { known.eq_ignore_ascii_case(name) } else { known == name }
        };
        let wanted = connect::is_auto(name) || is_same(&self.requested) || is_same(&self.device);
        if wanted && (self.other.is_some() || self.springprox.stays_open()) {
            return Ok(());
        }
        self.close();
        self.open_with(name, Settings::load()?)
    }

    /// Closes any open reader, and opens `name` with these settings instead of the process's.
    pub fn open_with(&mut self, name: &str, settings: Settings) -> Result<()> {
        self.prepare(settings);
        name.clone_into(&mut self.requested);
        let devices = match connect::candidates(name, &self.settings)? {
            Candidates::Named(device) => return self.open_device(&device),
            Candidates::Detected(devices) => devices,
        };
        let mut findings = Vec::new();
        for device in &devices {
            match self.open_device(device) {
                Ok(()) => return Ok(()),
                Err(Error::NoReader { .. }) => findings.push(format!("{} is silent", device.name)),
                Err(error) => findings.push(error.to_string()),
            }
        }
        let tried = if findings.is_empty() {
            "there is no port to try".into()
        } else {
            findings.join("; ")
        };
        Err(PortError::NothingDetected(tried).into())
    }

    /// Closes any open reader, and connects to one of `family` through a port of the caller's own.
    pub fn open_port(
        &mut self,
        family: Family,
        port: Box<dyn Port>,
        settings: Settings,
    ) -> Result<()> {
        self.prepare(settings);
        self.connect(family, port.name().to_owned(), port)
    }

    /// Takes over a port that is already at `speed`, and probes it once for a SpringProx coupler
    /// in the Fast framing. Everything remembered of an earlier reader is cleared.
    pub fn attach(&mut self, port: Box<dyn Port>, speed: u32) -> Result<()> {
        self.close();
        self.prepare(Settings::load()?);
        self.device.clear();
        self.springprox.attach(LineHandle::private(port), speed, &self.settings)
    }

    /// Whether a reader is open.
    pub fn is_open(&self) -> bool {
        self.other.is_some() || self.springprox.is_open()
    }

    /// Closes the reader, if one is open.
    pub fn close(&mut self) {
        if self.is_open() {
            trace::event(Topic::Connection, format_args!("closing {}", self.device));
        }
        if let Some(other) = self.other.take() {
            self.past_counters = self.past_counters + other.counters();
        }
        self.springprox.close();
    }

    fn prepare(&mut self, settings: Settings) {
        self.close();
        self.requested.clear();
        self.settings = settings;
    }

    fn open_device(&mut self, device: &Device) -> Result<()> {
        trace::event(Topic::Connection, format_args!("opening {}", device.name));
        let on_a_bus =
            device.family == Family::SpringProx && first_framing(&self.settings) == Framing::Bus;
        let mut open = || self.connector.open(device);
        let result = match on_a_bus.then(|| device.line_id()).flatten() {
            Some(id) => LineHandle::join(id, open).and_then(|line| {
                self.device.clone_from(&device.name);
                self.springprox.open(line, &self.settings)
            }),
            None => open().and_then(|port| self.connect(device.family, device.name.clone(), port)),
        };
        #[cfg(feature = "emulator")]
        self.publish_emulator();
        result
    }

    fn connect(&mut self, family: Family, name: String, port: Box<dyn Port>) -> Result<()> {
        self.device = name;
        self.other = Some(match family {
            Family::SpringProx => {
                return self.springprox.open(LineHandle::private(port), &self.settings);
            }
            Family::Inside => inside::connect(port, &self.settings)?,
            Family::Rss => rss::connect(port, &self.settings)?,
        });
        Ok(())
    }
}

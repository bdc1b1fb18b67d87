//! Opening and closing.

use std::mem;

use super::Coupler;
use crate::connect::{self, Candidates, Device, families};
use crate::driver::{Driver, Request};
use crate::port::Port;
use crate::settings::Settings;
use crate::trace::{self, Topic};
use crate::{Error, Family, PortError, Result};

impl Coupler {
    /// Opens a reader by its device name, such as `/dev/ttyUSB0`, `COM3`, `TCP:host`, `rss:COM4`
    /// or `sim:`. An empty name or `auto` looks for one. The process's settings apply.
    ///
    /// A reader that is already open under that name stays as it is, unless it is found to have gone. Any other is closed first,
    /// even if the new one then fails.
    pub fn open(&mut self, name: &str) -> Result<()> {
        let is_same = |known: &str| {
            if cfg!(windows) { known.eq_ignore_ascii_case(name) } else { known == name }
        };
        let wanted = connect::is_auto(name) || is_same(&self.requested) || is_same(&self.device);
        if wanted && self.driver.stays_open() {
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
        self.device = port.name().to_owned();
        let (name, settings, closed) = (self.device.as_str(), &self.settings, &mut *self.driver);
        let request = Request { name, settings, port: &mut Some(port), closed };
        let driver = families::factory(Some(family.kind())).open(request)?;
        self.install(driver);
        Ok(())
    }

    /// Closes any open reader, and puts a driver of the caller's own in charge. The device's name
    /// becomes the keyword of the driver's [kind](Driver::kind), with a colon.
    pub fn open_driver(&mut self, driver: Box<dyn Driver>, settings: Settings) {
        self.prepare(settings);
        self.device = format!("{}:", driver.kind().keyword());
        self.install(driver);
    }

    /// Whether a reader is open.
    pub fn is_open(&self) -> bool {
        self.driver.is_open()
    }

    /// Closes the reader, if one is open.
    pub fn close(&mut self) {
        if self.is_open() {
            trace::event(Topic::Connection, format_args!("closing {}", self.device));
        }
        self.driver.close();
        self.kept = None;
        if self.is_open() {
            self.install(families::closed_driver());
            if let Some(address) = self.address {
                drop(self.select_address(address));
            }
        }
    }

    pub(super) fn prepare(&mut self, settings: Settings) {
        self.close();
        self.requested.clear();
        self.settings = settings;
    }

    fn open_device(&mut self, device: &Device) -> Result<()> {
        trace::event(Topic::Connection, format_args!("opening {}", device.name));
        let attempt = self.connector.open(device, &self.settings, &mut *self.driver);
        if attempt.exists {
            self.device.clone_from(&device.name);
        }
        #[cfg(feature = "emulator")]
        self.publish_emulator();
        self.install(attempt.driver?);
        Ok(())
    }

    fn install(&mut self, driver: Box<dyn Driver>) {
        self.past_connection = self.driver.connection();
        self.past_counters = self.past_counters + mem::replace(&mut self.driver, driver).counters();
    }
}

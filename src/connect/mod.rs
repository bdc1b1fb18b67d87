//! From a device name to a port. This is the only module of the library that knows the emulator.

use crate::port::Port;
use crate::settings::Settings;
use crate::{Family, PortError, Result};

/// A reader to try.
#[derive(Clone, Debug)]
pub(crate) struct Device {
    /// The name to remember once the port has opened.
    pub name: String,
    pub family: Family,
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
    name.is_empty() || name.eq_ignore_ascii_case("auto")
}

/// What to try for the name that a program gave.
pub(crate) fn candidates(name: &str, _settings: &Settings) -> Result<Candidates> {
    Ok(Candidates::Named(Device { name: name.to_owned(), family: Family::SpringProx }))
}

impl Device {
    /// The same for every name of one line, if several instances can share it.
    pub fn line_id(&self) -> Option<String> {
        None
    }
}

/// Opens one instance's ports. It keeps an emulator between opens, as a desk keeps a reader.
#[derive(Default)]
pub(crate) struct Connector {}

impl Connector {
    pub fn open(&mut self, device: &Device, _settings: &Settings) -> Result<Box<dyn Port>> {
        Err(PortError::Missing(device.name.clone()).into())
    }
}

//! How a family of readers is opened by name.

use super::Driver;
use crate::port::{Channel, Port};
use crate::settings::Settings;
use crate::{ReaderKind, Result};

/// Opens the devices whose names start with one family's keyword.
pub(crate) trait Factory: Sync {
    fn kind(&self) -> ReaderKind;

    /// Whether the keyword is followed by the name of a port. If not, the rest of the name is the
    /// factory's own to parse.
    fn takes_port(&self) -> bool {
        true
    }

    /// Connects to the reader.
    fn open(&self, request: Request) -> Result<Box<dyn Driver>>;
}

/// What a [`Factory`] is given.
pub(crate) struct Request<'a> {
    /// The device name, without the family's keyword.
    pub name: &'a str,
    pub settings: &'a Settings,
    /// The port of that name, for a family that has one.
    pub port: &'a mut dyn PortSource,
    /// The driver that was closed last, from which a family may take what it remembers.
    pub closed: &'a mut dyn Driver,
}

/// A port that has been named, and is not open yet.
pub(crate) trait PortSource {
    /// Opens it at `speed`. A `TCP:` name becomes a port of the kind `tcp`.
    fn open(&mut self, speed: u32, tcp: Channel) -> Result<Box<dyn Port>>;

    /// The same for every name of one line, if several instances can share it.
    fn line_id(&self) -> Option<String> {
        None
    }
}

/// A port that the program opened itself.
impl PortSource for Option<Box<dyn Port>> {
    fn open(&mut self, _speed: u32, _tcp: Channel) -> Result<Box<dyn Port>> {
        self.take().ok_or(crate::Error::NotOpen)
    }
}

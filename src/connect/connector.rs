//! Has a device's factory open it, and opens the port that the factory asks for.

use super::name::{self, Place};
use super::{Device, families, usb};
use crate::driver::{Driver, PortSource, Request};
#[cfg(feature = "emulator")]
use crate::emulator::Emulator;
use crate::port::{self, Channel, Port};
use crate::settings::Settings;
use crate::{Error, Result};

/// Opens one instance's ports. It keeps an emulator between opens, as a desk keeps a reader.
#[derive(Default)]
pub(crate) struct Connector {
    #[cfg(feature = "emulator")]
    kept: Option<KeptEmulator>,
}

#[cfg(feature = "emulator")]
struct KeptEmulator {
    emulator: Emulator,
    options: String,
    is_last_opened: bool,
}

/// What came of opening a device.
pub(crate) struct Attempt {
    pub driver: Result<Box<dyn Driver>>,
    /// Whether the device is there, even if no reader answered on it.
    pub exists: bool,
}

/// The port of one device.
struct NamedPort<'a> {
    connector: &'a mut Connector,
    device: &'a Device,
    has_opened: bool,
}

impl PortSource for NamedPort<'_> {
    fn open(&mut self, speed: u32, tcp: Channel) -> Result<Box<dyn Port>> {
        let name = name::parse(&self.device.name)?;
        let port = match name.place {
            Place::Path(path) => port::serial::open(path, speed)?,
            Place::Usb(wanted) => usb::open(name.port, wanted, speed)?,
            Place::Tcp(host, number) => port::net::open(name.port, host, number, tcp)?,
            Place::Socket(host, number) => {
                port::net::open(name.port, host, number, Channel::Socket)?
            }
            Place::Emulator(options) => self.connector.open_emulator(self.device, options)?,
            Place::Portless => Err(name::bad_name(&self.device.name, "it names no port"))?,
        };
        self.has_opened = true;
        Ok(port)
    }

    fn line_id(&self) -> Option<String> {
        self.device.line_id()
    }
}

impl Connector {
    /// Opens `device`. `closed` is the driver that the instance has now.
    pub fn open(
        &mut self,
        device: &Device,
        settings: &Settings,
        closed: &mut dyn Driver,
    ) -> Attempt {
        #[cfg(feature = "emulator")]
        if let Some(kept) = &mut self.kept {
            kept.is_last_opened = false;
        }
        let mut port = NamedPort { connector: self, device, has_opened: false };
        let (_, name) = name::split_family(device.name.trim());
        let request = Request { name, settings, port: &mut port, closed };
        let driver = families::factory(Some(device.family)).open(request);
        let exists = port.has_opened || matches!(driver, Ok(_) | Err(Error::NoReader { .. }));
        Attempt { driver, exists }
    }

    /// The emulator, if it is the device that was last opened.
    #[cfg(feature = "emulator")]
    pub fn emulator(&self) -> Option<&Emulator> {
        self.kept.as_ref().filter(|kept| kept.is_last_opened).map(|kept| &kept.emulator)
    }

    #[cfg(feature = "emulator")]
    fn open_emulator(&mut self, device: &Device, options: &str) -> Result<Box<dyn Port>> {
        let unknown = || name::bad_name(&device.name, "the emulator cannot play this reader");
        let family = device.family.family().ok_or_else(unknown)?;
        let emulator = match &self.kept {
            Some(kept) if kept.emulator.family() == family && kept.options == options => {
                kept.emulator.clone()
            }
            _ => Emulator::from_name(family, options)?,
        };
        let port = emulator.port();
        let options = options.to_owned();
        self.kept = Some(KeptEmulator { emulator, options, is_last_opened: true });
        Ok(port)
    }

    #[cfg(not(feature = "emulator"))]
    fn open_emulator(&mut self, device: &Device, _options: &str) -> Result<Box<dyn Port>> {
        let why = "this build has no emulator; build the library with the feature \"emulator\"";
        Err(name::bad_name(&device.name, why).into())
    }
}

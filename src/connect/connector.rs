//! Opens the port of a device.

use super::name::{self, Place};
use super::{Device, usb};
#[cfg(feature = "emulator")]
use crate::emulator::Emulator;
use crate::port::{self, Channel, Port};
use crate::{Family, Result};

/// Opens one instance's ports. It keeps an emulator between opens, as a desk keeps a reader.
#[derive(Default)]
pub(crate) struct Connector {
    #[cfg(feature = "emulator")]
    kept: Option<KeptEmulator>,
}

#[cfg(feature = "emulator")]
struct KeptEmulator {
    emulator: Emulator,
    family: Family,
    options: String,
    is_last_opened: bool,
}

impl Connector {
    pub fn open(&mut self, device: &Device) -> Result<Box<dyn Port>> {
        #[cfg(feature = "emulator")]
        if let Some(kept) = &mut self.kept {
            kept.is_last_opened = false;
        }
        let name = name::parse(&device.name)?;
        let speed = match device.family {
            Family::SpringProx => 115_200,
            Family::Inside => 9600,
            Family::Rss => 57600,
        };
        Ok(match name.place {
            Place::Path(path) => port::serial::open(path, speed)?,
            Place::Usb(wanted) => usb::open(name.port, wanted, speed)?,
            Place::Tcp(host, number) if device.family == Family::SpringProx => {
                port::net::open(name.port, host, number, Channel::Tcp)?
            }
            // Only a SpringProx has a network framing: the others are behind a device server.
            Place::Tcp(host, number) | Place::Socket(host, number) => {
                port::net::open(name.port, host, number, Channel::Socket)?
            }
            Place::Emulator(options) => self.open_emulator(device, options)?,
        })
    }

    /// The emulator, if it is the device that was last opened.
    #[cfg(feature = "emulator")]
    pub fn emulator(&self) -> Option<&Emulator> {
        self.kept.as_ref().filter(|kept| kept.is_last_opened).map(|kept| &kept.emulator)
    }

    #[cfg(feature = "emulator")]
    fn open_emulator(&mut self, device: &Device, options: &str) -> Result<Box<dyn Port>> {
        let family = device.family;
        let emulator = match &self.kept {
            Some(kept) if kept.family == family && kept.options == options => kept.emulator.clone(),
            _ => Emulator::from_name(family, options)?,
        };
        let port = emulator.port();
        let options = options.to_owned();
        self.kept = Some(KeptEmulator { emulator, family, options, is_last_opened: true });
        Ok(port)
    }

    #[cfg(not(feature = "emulator"))]
    fn open_emulator(&mut self, device: &Device, _options: &str) -> Result<Box<dyn Port>> {
        let why = "this build has no emulator; build the library with the feature \"emulator\"";
        Err(name::bad_name(&device.name, why).into())
    }
}

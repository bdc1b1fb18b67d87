//! Readers and cards in software, for tests that have no hardware.
//!
//! An [`Emulator`] speaks bytes, as a reader does. Reach it through a `sim:` device name, through
//! [`Emulator::port`], or from another program through a [`Server`].
//!
//! ```
//! use springprox::Family;
//! use springprox::emulator::Emulator;
//!
//! let emulator = Emulator::from_name(Family::SpringProx, "classic-1k,uid=01020304")?;
//! let mut port = emulator.virtual_port();
//! port.write(b"$6002FFFF\n")?;
//! let mut reply = [0; 64];
//! let length = port.read(&mut reply, None)?;
//! assert!(reply[..length].ends_with(b"+0006000101020304\r\n"));
//! # Ok::<(), springprox::Error>(())
//! ```

pub mod cards;
mod desk;
mod event;
mod fault;
mod line;
mod options;
mod parsing;
mod port;
mod readers;
mod server;
mod world;

use std::fmt;
use std::path::Path;
use std::sync::Arc;
use std::sync::mpsc::Receiver;

use cards::{Field, VirtualCard};
use desk::{CardSpec, Desk};
pub use event::{CardInfo, Event, EventKind, Led, Leds};
pub use fault::{Fault, Injection, Trigger};
use options::Options;
use port::EmulatedPort;
pub use server::Server;
use world::World;

use crate::host::{Bell, Mutex, MutexGuard};
use crate::port::{Channel, Port};
use crate::{Error, Family, PortError, Result, Status};

/// A handle on an emulated reader and its cards. Clones share it, across threads too.
///
/// Cards are numbered from 0 in the order in which they were first presented, and keep their
/// number and their memory while they are removed.
#[derive(Clone)]
pub struct Emulator {
    shared: Arc<Shared>,
    /// Which of the readers on the line this handle controls.
    station: usize,
}

struct Shared {
    name: String,
    family: Family,
    /// That of the ports in this process.
    channel: Channel,
    world: Mutex<World>,
    changed: Bell,
}

impl Emulator {
    /// The emulator that the text after `sim:` describes: options, separated by commas.
    pub fn from_name(family: Family, options: &str) -> Result<Self> {
        if options.contains(',') && Path::new(options).is_file() {
            return Self::from_options(family, &[format!("card={options}")]);
        }
        Self::from_options(family, &options.split(',').collect::<Vec<_>>())
    }

    /// As [`Emulator::from_name`], with the options already separated.
    pub fn from_options(family: Family, options: &[impl AsRef<str>]) -> Result<Self> {
        let items: Vec<&str> = options.iter().map(AsRef::as_ref).collect();
        let name = format!("sim:{}", items.join(","));
        let bad_name = |why| PortError::BadName { name: name.clone(), why };
        let options = Options::parse(family, items.into_iter()).map_err(bad_name)?;
        let world = Mutex::new(World::new(family, &options).map_err(bad_name)?);
        let shared = Shared { name, family, channel: options.channel, world, changed: Bell::new() };
        Ok(Self { shared: Arc::new(shared), station: 0 })
    }

    /// The kind of reader.
    pub fn family(&self) -> Family {
        self.shared.family
    }

    /// A handle on the coupler that has this bus address. A new handle controls the first.
    pub fn at(&self, address: u8) -> Result<Self> {
        let station = self.world().station_at(address);
        let missing = || Error::argument(format!("no emulated coupler has the address {address}"));
        Ok(Self { shared: Arc::clone(&self.shared), station: station.ok_or_else(missing)? })
    }

    /// The host's end of the line, in real time. It follows the reader's speed and character
    /// format until it is given its own. A line has one host at a time.
    pub fn port(&self) -> Box<dyn Port> {
        Box::new(EmulatedPort::open(self))
    }

    /// As [`Emulator::port`], but from now on the emulator's time passes only when a port waits,
    /// and then at once. A run is the same every time, and a long timeout costs nothing.
    pub fn virtual_port(&self) -> Box<dyn Port> {
        self.world().skips_time = true;
        self.port()
    }

    /// Puts a card on the reader, beside any others, and gives its number. `card` is a type's
    /// name, or the path of a dump or of a description, optionally followed by `,uid=HEX`, `,seed=N`
    /// or `,random=HEX`, and for a passport by `,mrz=TEXT` or `,picture=FILE`.
    ///
    /// A name brings back a removed card that matches it, if there is one. A file is read afresh.
    pub fn present(&self, card: &str) -> Result<usize> {
        let spec = CardSpec::parse(card).map_err(Error::argument)?;
        self.with_desk(|desk| desk.present(&spec)).map_err(Error::argument)
    }

    /// As [`Emulator::present`], for a card that you made, such as one that runs your own
    /// [`ApduApplication`](cards::ApduApplication).
    pub fn present_card(&self, card: VirtualCard) -> Result<usize> {
        self.with_desk(|desk| desk.add(card)).map_err(Error::argument)
    }

    /// Puts back the cards that were last removed or torn away.
    pub fn present_again(&self) -> Result<()> {
        let any = self.with_desk(Desk::present_again);
        if any { Ok(()) } else { Err(Error::argument("no card has been removed; name one")) }
    }

    /// Takes every card off the reader.
    pub fn remove(&self) {
        self.with_field(|field| field.cards_mut().iter_mut().for_each(VirtualCard::remove));
    }

    /// Lends one card, to read its memory or its activity, or to present or remove it alone.
    /// `action` must not call the emulator.
    pub fn with_card<T>(
        &self,
        number: usize,
        action: impl FnOnce(&mut VirtualCard) -> T,
    ) -> Result<T> {
        let result = self.with_field(|field| field.cards_mut().get_mut(number).map(action));
        result.ok_or_else(|| Error::argument(format!("there is no card number {number}")))
    }

    /// Lends all the cards. `action` must not call the emulator.
    pub fn with_field<T>(&self, action: impl FnOnce(&mut Field) -> T) -> T {
        self.with_desk(|desk| action(&mut desk.field))
    }

    /// Saves a card as a dump, in the format of the path's extension, over any file there. Gives a
    /// warning for whatever that format cannot hold.
    pub fn save_card(&self, number: usize, path: impl AsRef<Path>) -> Result<Vec<String>> {
        let (name, dump) = self.with_card(number, |card| (card.name(), card.to_file()))?;
        let dump = dump.ok_or_else(|| Error::argument(format!("no dump format holds a {name}")))?;
        dump.save(path)
            .map_err(|error| Error::declined(Status::BAD_CALL, format!("{name}: {error}")))
    }

    /// Has a fault strike later commands or replies.
    pub fn inject(&self, fault: impl Into<Injection>) -> Result<()> {
        self.world().surroundings(self.station).faults.add(fault.into())
    }

    /// Injects the fault that `text` describes, as [`Injection`] parses it. `none` clears them all.
    pub fn inject_described(&self, text: &str) -> Result<()> {
        if text.trim() == "none" {
            self.clear_faults();
            return Ok(());
        }
        self.inject(text.parse::<Injection>()?)
    }

    /// Withdraws the faults that have not struck, those that strike by chance included.
    pub fn clear_faults(&self) {
        self.world().surroundings(self.station).faults.clear();
        self.with_field(|field| field.cards_mut().iter_mut().for_each(|card| card.leave_at(None)));
    }

    /// Restarts the reader, as a power cut does.
    pub fn reboot(&self) {
        self.change(|world| world.reboot(self.station));
    }

    /// What the reader's LEDs show.
    pub fn leds(&self) -> Leds {
        self.world().surroundings(self.station).leds
    }

    /// What happens from now on, at every reader on the line.
    pub fn events(&self) -> Receiver<Event> {
        self.world().subscribers.add()
    }

    fn with_desk<T>(&self, action: impl FnOnce(&mut Desk) -> T) -> T {
        self.change(|world| {
            let result = action(&mut world.surroundings(self.station).desk);
            world.announce_cards(self.station);
            result
        })
    }

    /// The world, brought up to the present.
    fn world(&self) -> MutexGuard<'_, World> {
        let mut world = self.shared.world.lock();
        world.catch_up();
        world
    }

    /// Acts on the world, and wakes whoever waits for something to happen in it.
    fn change<T>(&self, action: impl FnOnce(&mut World) -> T) -> T {
        let mut world = self.world();
        let result = action(&mut world);
        if let Some(server) = &world.server {
            server.wake();
        }
        self.shared.changed.ring();
        result
    }
}

impl fmt::Debug for Emulator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Emulator").field(&self.shared.name).finish()
    }
}

/// An error's cause, for a message that already says what is invalid.
fn reason(error: Error) -> String {
    match error {
        Error::InvalidArgument(why) => why.into_owned(),
        other => other.to_string(),
    }
}

//! The safe Rust API: one reader of any family, and what it can do.

#[cfg(feature = "emulator")]
mod emulator;
mod mifare;
mod open;

use std::any::Any;

#[cfg(feature = "emulator")]
pub use emulator::EmulatorSlot;
pub use mifare::Mifare;

use crate::card::{Card, Data, Protocols};
use crate::connect::Connector;
use crate::driver::springprox::SpringProx;
use crate::driver::{
    Connection, Controls, Driver, Habits, Icode1, Innovatron, Pico, PicoMemory, Tcl, TypeA, TypeB,
    Ultralight, Vicinity, Wait,
};
use crate::settings::Settings;
use crate::{Canceller, Counters, Error, Family, Result, Ticket};

/// One reader, open or closed. Dropping it closes the reader.
///
/// What every reader does is a method here. The rest is reached through an accessor such as
/// [`Coupler::mifare`], which gives [`Error::NotAvailable`] on a reader that lacks it.
#[derive(Default)]
pub struct Coupler {
    /// In charge unless a reader of another family is open. Part of its state outlives a close.
    springprox: SpringProx,
    other: Option<Box<dyn Driver>>,
    /// What the readers of other families that are now closed went through.
    past_counters: Counters,
    /// The name that the program gave, and that of the port which it led to.
    requested: String,
    device: String,
    settings: Settings,
    connector: Connector,
    canceller: Canceller,
    #[cfg(feature = "emulator")]
    emulator_slot: EmulatorSlot,
}

macro_rules! capabilities {
    ($($(#[$doc:meta])* $name:ident: $capability:ident, $words:literal;)*) => {$(
        $(#[$doc])*
        pub fn $name(&mut self) -> Result<&mut dyn $capability> {
            let missing = self.current().lacks($words);
            self.current_mut().$name().ok_or(missing)
        }
    )*};
}

impl Coupler {
    /// A closed coupler.
    pub fn new() -> Self {
        Self::default()
    }

    /// The name of the device last opened; empty at first.
    pub fn device(&self) -> &str {
        &self.device
    }

    /// The family of the open reader.
    pub fn family(&self) -> Family {
        self.current().family()
    }

    /// How the reader is, or was last, connected.
    pub fn connection(&self) -> Option<Connection> {
        self.current().connection()
    }

    /// The settings of the last open.
    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    /// What this coupler's links have been through since it was made.
    pub fn counters(&self) -> Counters {
        let other = self.other.as_ref().map(|driver| driver.counters());
        self.past_counters + self.springprox.counters() + other.unwrap_or_default()
    }

    /// The reader's name and version, such as `SPRINGCARD K632 1.56 [25]`.
    pub fn firmware(&mut self) -> Result<String> {
        self.current_mut().firmware()
    }

    /// The reader's capabilities, as the bits of `sprox_capas.h`.
    pub fn features(&mut self) -> Result<u32> {
        self.current_mut().features()
    }

    /// One exchange that disturbs no card, to show that the reader is there.
    pub fn ping(&mut self) -> Result<()> {
        self.current_mut().ping()
    }

    /// Looks once for a card, and leaves it selected.
    ///
    /// ```
    /// # use springprox::{Coupler, Status, card::Protocols};
    /// let mut coupler = Coupler::new();
    /// coupler.open("sim:empty")?;
    /// assert_eq!(coupler.find(Protocols::ANY).unwrap_err().status(), Status::NO_CARD);
    /// # Ok::<(), springprox::Error>(())
    /// ```
    pub fn find(&mut self, wanted: Protocols) -> Result<Card> {
        self.current_mut().find(wanted)
    }

    /// The protocol bytes of the card last found: ATQA and SAK, the ATQB, or nothing.
    pub fn card_info(&mut self) -> Result<Data> {
        self.current_mut().card_info()
    }

    /// Waits for a card. A timeout gives [`Status::QUIT`](crate::Status::QUIT).
    ///
    /// ```
    /// # use springprox::{Coupler, Error, card::Protocols, driver::Wait};
    /// let mut coupler = Coupler::new();
    /// coupler.open("sim:empty")?;
    /// let canceller = coupler.canceller();
    /// std::thread::spawn(move || while !canceller.cancel() { std::thread::yield_now() });
    /// let outcome = coupler.wait(&Wait::new(Protocols::ANY, Wait::FOREVER));
    /// assert!(matches!(outcome, Err(Error::Cancelled)));
    /// # Ok::<(), springprox::Error>(())
    /// ```
    pub fn wait(&mut self, wait: &Wait) -> Result<Card> {
        self.wait_with(wait, &self.canceller.ticket())
    }

    /// [`Coupler::wait`], for a wait that began when `ticket` was taken.
    pub fn wait_with(&mut self, wait: &Wait, ticket: &Ticket) -> Result<Card> {
        self.current_mut().wait(wait, ticket)
    }

    /// Ends any wait that the reader runs by itself, such as a stream of cards.
    pub fn stop_waiting(&mut self) -> Result<()> {
        self.current_mut().stop_waiting()
    }

    /// Ends this coupler's waits from another thread.
    pub fn canceller(&self) -> Canceller {
        self.canceller.clone()
    }

    /// How the reader goes about its capabilities.
    pub fn habits(&self) -> Habits {
        self.current().habits()
    }

    capabilities! {
        /// The reader's field, LEDs, pins and memory.
        controls: Controls, "controls";
        /// ISO 14443-3 type A.
        type_a: TypeA, "ISO 14443-A commands";
        /// ISO 14443-3 type B.
        type_b: TypeB, "ISO 14443-B commands";
        /// ISO 14443-4.
        tcl: Tcl, "ISO 14443-4 (T=CL)";
        /// Mifare Ultralight and NTAG pages.
        ultralight: Ultralight, "Ultralight and NTAG memory";
        /// ISO 15693.
        vicinity: Vicinity, "ISO 15693";
        /// PicoPass frames.
        pico: Pico, "PicoPass frames";
        /// PicoPass blocks, with authentication.
        pico_memory: PicoMemory, "PicoPass authentication";
        /// ICODE1.
        icode1: Icode1, "ICODE1";
        /// Innovatron.
        innovatron: Innovatron, "Innovatron";
    }

    /// Mifare Classic, on the card that is selected.
    pub fn mifare(&mut self) -> Result<Mifare<'_>> {
        let (missing, guarded) =
            (self.current().lacks("Mifare Classic"), !self.settings.allow_bad_access_bits);
        Ok(Mifare::new(self.current_mut().mifare().ok_or(missing)?, guarded))
    }

    /// The commands that only a SpringProx coupler has.
    pub fn springprox(&mut self) -> Result<&mut SpringProx> {
        match &self.other {
            Some(other) => Err(other.lacks("this call, which needs a SpringProx coupler")),
            None => Ok(&mut self.springprox),
        }
    }

    /// The commands of one family of readers, by the type of its driver.
    pub fn driver<T: Driver>(&mut self) -> Result<&mut T> {
        let missing = match self.is_open() {
            true => self.current().lacks("this call, which belongs to another family of readers"),
            false => Error::NotOpen,
        };
        (self.current_mut() as &mut dyn Any).downcast_mut().ok_or(missing)
    }

    fn current(&self) -> &dyn Driver {
        self.other.as_deref().unwrap_or(&self.springprox)
    }

    fn current_mut(&mut self) -> &mut dyn Driver {
        self.other.as_deref_mut().unwrap_or(&mut self.springprox)
    }
}

//! The safe Rust API: one reader of any family, and what it can do.

#[cfg(feature = "emulator")]
mod emulator;
mod mifare;
mod open;
mod springprox;

use std::any::Any;

#[cfg(feature = "emulator")]
pub use emulator::EmulatorSlot;
pub use mifare::Mifare;

use crate::card::{Card, Data, Protocols};
use crate::connect::{Connector, families};
use crate::driver::{
    Connection, ContactSlots, Controls, Driver, Habits, Icode1, Innovatron, MifareSteps, Pico,
    PicoMemory, Tcl, TypeA, TypeB, Ultralight, Vicinity, Wait,
};
use crate::settings::Settings;
use crate::{Canceller, Counters, Error, ReaderKind, Result, Ticket};

/// One reader, open or closed. Dropping it closes the reader.
///
/// What every reader does is a method here. The rest is reached through an accessor such as
/// [`Coupler::mifare`], which gives `MI_FUNCTION_NOT_AVAILABLE` on a reader that lacks it.
pub struct Coupler {
    driver: Box<dyn Driver>,
    /// What the drivers before this one went through.
    past_counters: Counters,
    /// How the driver before this one was connected.
    past_connection: Option<Connection>,
    /// The bus address that the program chose, which outlives any driver.
    address: Option<u8>,
    /// The name that the program gave, and that of the port which it led to.
    requested: String,
    device: String,
    settings: Settings,
    connector: Connector,
    canceller: Canceller,
    /// What a caller keeps from one call to the next, for as long as this reader is open.
    kept: Option<Box<dyn Any + Send>>,
    #[cfg(feature = "emulator")]
    emulator_slot: EmulatorSlot,
}

impl Default for Coupler {
    fn default() -> Self {
        Self {
            driver: families::closed_driver(),
            past_counters: Counters::default(),
            past_connection: None,
            address: None,
            requested: String::new(),
            device: String::new(),
            settings: Settings::default(),
            connector: Connector::default(),
            canceller: Canceller::default(),
            kept: None,
            #[cfg(feature = "emulator")]
            emulator_slot: EmulatorSlot::default(),
        }
    }
}

macro_rules! capabilities {
    ($($(#[$doc:meta])* $name:ident: $capability:ident, $words:literal;)*) => {$(
        $(#[$doc])*
        pub fn $name(&mut self) -> Result<&mut dyn $capability> {
            self.capability($words, |driver| driver.$name())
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
    pub fn kind(&self) -> ReaderKind {
        self.driver.kind()
    }

    /// How the reader is, or was last, connected, if that is through a byte port.
    pub fn connection(&self) -> Option<Connection> {
        self.driver.connection().or(self.past_connection.filter(|_| !self.is_open()))
    }

    /// The settings of the last open.
    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    /// What this coupler's links have been through since it was made.
    pub fn counters(&self) -> Counters {
        self.past_counters + self.driver.counters()
    }

    /// The reader's name and version, such as `SPRINGCARD K632 1.56 [25]`.
    pub fn firmware(&mut self) -> Result<String> {
        self.driver.firmware()
    }

    /// The reader's capabilities, as the bits of `sprox_capas.h`.
    pub fn features(&mut self) -> Result<u32> {
        self.driver.features()
    }

    /// One exchange that disturbs no card, to show that the reader is there.
    pub fn ping(&mut self) -> Result<()> {
        self.driver.ping()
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
        self.driver.find(wanted)
    }

    /// The protocol bytes of the card last found: ATQA and SAK, the ATQB, or nothing.
    pub fn card_info(&mut self) -> Result<Data> {
        self.driver.card_info()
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
        self.driver.wait(wait, ticket)
    }

    /// Ends any wait that the reader runs by itself, such as a stream of cards.
    pub fn stop_waiting(&mut self) -> Result<()> {
        self.driver.stop_waiting()
    }

    /// Ends this coupler's waits from another thread.
    pub fn canceller(&self) -> Canceller {
        self.canceller.clone()
    }

    /// Runs `work` with a value that lasts until the reader is closed.
    #[cfg(feature = "dumps")]
    pub(crate) fn with_kept<K: Any + Default + Send, T>(
        &mut self,
        work: impl FnOnce(&mut Self, &mut K) -> T,
    ) -> T {
        let mut kept: Box<K> =
            self.kept.take().and_then(|kept| kept.downcast().ok()).unwrap_or_default();
        let result = work(self, &mut kept);
        self.kept = Some(kept);
        result
    }

    /// How the reader goes about its capabilities.
    pub fn habits(&self) -> Habits {
        self.driver.habits()
    }

    /// Chooses the reader on a bus, before or after the open; 0 addresses whichever is there.
    pub fn select_address(&mut self, address: u8) -> Result<()> {
        self.controls()?.select_address(address)?;
        self.address = Some(address);
        Ok(())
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
        /// Mifare Classic, one step at a time.
        mifare_steps: MifareSteps, "the single steps of Mifare Classic";
        /// Slots for contact cards.
        contact_slots: ContactSlots, "contact slots";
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
        let guarded = !self.settings.allow_bad_access_bits;
        Ok(Mifare::new(self.capability("Mifare Classic", |driver| driver.mifare())?, guarded))
    }

    /// The commands of one family of readers, by the type of its driver.
    pub fn driver<T: Driver>(&mut self) -> Result<&mut T> {
        self.driver_or(|coupler| match coupler.is_open() {
            true => coupler.driver.lacks("this call, which belongs to another family of readers"),
            false => Error::NotOpen,
        })
    }

    fn driver_or<T: Driver>(&mut self, missing: fn(&Self) -> Error) -> Result<&mut T> {
        if !(&*self.driver as &dyn Any).is::<T>() {
            return Err(missing(self));
        }
        (&mut *self.driver as &mut dyn Any).downcast_mut().ok_or(Error::NotOpen)
    }

    /// What `get` gives. It is asked twice, since the error needs the driver that it borrows.
    fn capability<'a, C: ?Sized>(
        &'a mut self,
        words: &'static str,
        get: impl Fn(&mut dyn Driver) -> Option<&mut C>,
    ) -> Result<&'a mut C> {
        if get(&mut *self.driver).is_none() {
            return Err(self.driver.lacks(words));
        }
        get(&mut *self.driver).ok_or(Error::NotOpen)
    }
}

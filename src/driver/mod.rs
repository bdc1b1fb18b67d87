//! What each family of readers can do, in its own commands.
//!
//! [`Driver`] is the core that all have. The rest comes in capabilities, cut at the level of
//! intent, and whatever a reader lacks gives `MI_FUNCTION_NOT_AVAILABLE`. No driver reports success for
//! something that it did not do.

mod capabilities;
mod factory;
pub mod inside;
mod outage;
pub mod pcsc;
mod polling;
pub mod rss;
pub mod springprox;
mod wait;

use std::any::Any;

pub use capabilities::*;
pub(crate) use factory::{Factory, PortSource, Request};
pub(crate) use wait::Polled;
pub use wait::Wait;

use crate::card::{Card, Data, Protocols};
pub use crate::link::Connection;
use crate::{Counters, Error, Family, ReaderKind, Result, Ticket};

/// The core of a reader's driver. Dropping it closes the reader.
///
/// A driver of your own needs [`firmware`](Driver::firmware), [`find`](Driver::find) and the
/// capabilities that it has. Hand it to [`Coupler::open_driver`](crate::Coupler::open_driver).
pub trait Driver: Any + Send {
    /// The reader's family.
    fn kind(&self) -> ReaderKind {
        ReaderKind::new("custom", "reader")
    }

    #[doc(hidden)]
    fn family(&self) -> Family {
        self.kind().family().unwrap_or_default()
    }

    /// How the reader is, or was last, connected, if that is through a byte port.
    fn connection(&self) -> Option<Connection> {
        None
    }

    /// What the link has been through.
    fn counters(&self) -> Counters {
        Counters::default()
    }

    /// Whether the reader is open. Most drivers are, for as long as they live.
    fn is_open(&self) -> bool {
        true
    }

    /// Whether a second open of the same device can leave the connection as it is.
    fn stays_open(&mut self) -> bool {
        self.is_open()
    }

    /// Lets go of the reader, for a driver whose memory outlives a close. A driver that is still
    /// [open](Driver::is_open) after this is dropped.
    fn close(&mut self) {}

    /// The reader's name and version, as one line.
    fn firmware(&mut self) -> Result<String>;

    /// The reader's `SPROX_WITH_*` bits.
    fn features(&mut self) -> Result<u32> {
        Ok(0)
    }

    /// One exchange that disturbs no card, to show that the reader is there.
    fn ping(&mut self) -> Result<()> {
        self.firmware().map(drop)
    }

    /// Looks once for a card, and leaves it selected. No card is `MI_NOTAGERR`.
    fn find(&mut self, wanted: Protocols) -> Result<Card>;

    /// The protocol bytes of the card last found: ATQA and SAK, the ATQB, or nothing.
    fn card_info(&mut self) -> Result<Data> {
        Ok(Data::new())
    }

    /// Waits for a card. A timeout is `MI_QUIT`, and a cancelled `ticket` [`Error::Cancelled`].
    /// By default the host calls [`Driver::find`] at the wait's interval.
    fn wait(&mut self, wait: &Wait, ticket: &Ticket) -> Result<Card> {
        polling::wait_by_looking(wait, ticket, |wanted| self.find(wanted))
    }

    /// Ends any wait that the reader runs by itself.
    fn stop_waiting(&mut self) -> Result<()> {
        Ok(())
    }

    /// How the reader goes about its capabilities.
    fn habits(&self) -> Habits {
        Habits::default()
    }

    /// The reader's field, LEDs, pins and memory.
    fn controls(&mut self) -> Option<&mut dyn Controls> {
        None
    }

    /// ISO 14443-3 type A.
    fn type_a(&mut self) -> Option<&mut dyn TypeA> {
        None
    }

    /// ISO 14443-3 type B.
    fn type_b(&mut self) -> Option<&mut dyn TypeB> {
        None
    }

    /// ISO 14443-4.
    fn tcl(&mut self) -> Option<&mut dyn Tcl> {
        None
    }

    /// Mifare Classic.
    fn mifare(&mut self) -> Option<&mut dyn MifareDriver> {
        None
    }

    /// Mifare Classic, one step at a time.
    fn mifare_steps(&mut self) -> Option<&mut dyn MifareSteps> {
        None
    }

    /// Mifare Ultralight and NTAG.
    fn ultralight(&mut self) -> Option<&mut dyn Ultralight> {
        None
    }

    /// ISO 15693.
    fn vicinity(&mut self) -> Option<&mut dyn Vicinity> {
        None
    }

    /// PicoPass frames.
    fn pico(&mut self) -> Option<&mut dyn Pico> {
        None
    }

    /// PicoPass blocks, with authentication.
    fn pico_memory(&mut self) -> Option<&mut dyn PicoMemory> {
        None
    }

    /// ICODE1.
    fn icode1(&mut self) -> Option<&mut dyn Icode1> {
        None
    }

    /// Innovatron.
    fn innovatron(&mut self) -> Option<&mut dyn Innovatron> {
        None
    }

    /// Slots for contact cards.
    fn contact_slots(&mut self) -> Option<&mut dyn ContactSlots> {
        None
    }

    /// The error for an operation that this reader lacks.
    fn lacks(&self, operation: &'static str) -> Error {
        match self.kind().family() {
            Some(reader) => Error::NotAvailable { reader, operation },
            None => Error::Lacking { reader: format!("this {}", self.kind()), operation },
        }
    }
}

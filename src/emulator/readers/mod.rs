//! Readers in software. Each decodes its own commands, and is handed the time.

mod context;
mod inside;
mod rss;
mod springprox;

use std::time::Instant;

pub(super) use context::{Context, Surroundings};

use super::line::LineSettings;
use super::options::{Parsed, ReaderOptions};
use crate::Family;

/// A reader's firmware. It does no I/O and reads no clock: all of that is in the [`Context`].
///
/// A new one has been running for a while, so it owes the host no start-up message.
pub(super) trait Reader: Send {
    /// The settings at which it listens, and at which its next call starts sending.
    fn line(&self) -> LineSettings;

    /// Takes bytes from the host, cut anywhere. They are garbage if the settings differ.
    fn receive(&mut self, bytes: &[u8], context: &mut Context);

    /// When [`Reader::wake`] is next due. An idle reader gives `None`, so that nothing spins.
    fn next_wake(&self) -> Option<Instant>;

    /// Runs the timers that are due. Afterwards [`Reader::next_wake`] is later, or `None`.
    fn wake(&mut self, context: &mut Context);

    /// Starts again, as after a power cut. [`Context::restart`] has been called.
    fn reboot(&mut self, context: &mut Context);

    /// A card has come or gone.
    fn cards_changed(&mut self, _context: &mut Context) {}

    /// A host has opened a port or connected, or a server has started. On a pseudo-terminal,
    /// later clients come and go unseen, as on a real line.
    fn host_connected(&mut self, _context: &mut Context) {}
}

/// A reader of `family`, which takes the options that it knows.
pub(super) fn new(
    family: Family,
    address: Option<u8>,
    options: &mut ReaderOptions,
) -> Parsed<Box<dyn Reader>> {
    match family {
        Family::SpringProx => springprox::new(address, options),
        Family::Inside => inside::new(options),
        Family::Rss => rss::new(options),
    }
}

//! A reader of ours as a PC/SC reader, for pcsc-lite's daemon. `ffi::ifd` exports it.
//!
//! The daemon has a thread that loops over [`Reader::has_card`] and [`Reader::poll`], and calls the
//! rest from its clients' threads meanwhile.

mod apdu;
mod atr;
mod card;
mod escape;
mod keys;
mod name;
mod objects;
mod slot;
mod storage;
#[cfg(all(test, feature = "emulator"))]
mod tests;
mod transparent;
mod value;

use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::time::{Duration, Instant};

use slot::Slot;
pub use slot::Trouble;

use crate::Result;
use crate::host::{Bell, FairMutex};
use crate::settings::Settings;

/// One entry of `reader.conf`.
pub struct Reader {
    // Fair, so that the looks for a card cannot shut a client out.
    slot: FairMutex<Slot>,
    /// The slot's state, for a caller who must not queue behind a reconnection.
    has_card: AtomicBool,
    /// Whether the daemon uses [`Reader::poll`], which then makes all the looks.
    is_polled: AtomicBool,
    must_stop: AtomicBool,
    stopped: Bell,
}

impl Reader {
    /// Fails only for a name that can never work, since the daemon does not try again.
    pub fn open(device_name: &str, settings: Settings) -> Result<Self> {
        let (device, settings) = name::resolve(device_name, settings)?;
        let slot = Slot::open(device, settings)?;
        Ok(Self {
            has_card: slot.has_card().into(),
            slot: FairMutex::new(slot),
            is_polled: false.into(),
            must_stop: false.into(),
            stopped: Bell::new(),
        })
    }

    /// Whether a card was there at the last look.
    pub fn has_card(&self) -> bool {
        if !self.is_polled.load(SeqCst) {
            self.with_slot(Slot::watch);
        }
        self.has_card.load(SeqCst)
    }

    /// Watches the field until a card comes or goes, [`Reader::stop`] is called, or time is up.
    pub fn poll(&self, timeout: Duration) {
        self.is_polled.store(true, SeqCst);
        let end = Instant::now() + timeout;
        while !self.with_slot(Slot::watch) && Instant::now() < end {
            let next_look = self.with_slot(|slot| slot.next_look());
            let must_stop = || self.must_stop.swap(false, SeqCst);
            if self.stopped.wait_until(Some(next_look.min(end)), must_stop) {
                return;
            }
        }
    }

    /// Ends the poll that is running, or else the next.
    pub fn stop(&self) {
        self.must_stop.store(true, SeqCst);
        self.stopped.ring();
    }

    /// The ATR of the card, or nothing.
    pub fn atr(&self) -> Vec<u8> {
        self.with_slot(|slot| slot.atr())
    }

    /// Takes the card back to its state on arrival, and gives its ATR.
    pub fn reset(&self) -> Result<Vec<u8>, Trouble> {
        self.with_slot(Slot::reset)
    }

    /// Answers an APDU of class FF, and sends any other to the card, at most once.
    pub fn transmit(&self, apdu: &[u8]) -> Result<Vec<u8>, Trouble> {
        self.with_slot(|slot| slot.transmit(apdu))
    }

    /// Carries out an escape command, which needs no card.
    pub fn escape(&self, command: &[u8]) -> Result<Vec<u8>, Trouble> {
        self.with_slot(|slot| slot.escape(command))
    }

    fn with_slot<T>(&self, work: impl FnOnce(&mut Slot) -> T) -> T {
        let mut slot = self.slot.lock();
        let outcome = work(&mut slot);
        self.has_card.store(slot.has_card(), SeqCst);
        outcome
    }
}

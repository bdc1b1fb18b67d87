//! Reaching the emulator behind a `sim:` device.

use std::sync::Arc;

use super::Coupler;
use crate::emulator::Emulator;
use crate::host::Mutex;

/// Gives a coupler's emulator to any thread, even while the coupler is busy in a wait.
#[derive(Clone, Default)]
pub struct EmulatorSlot(Arc<Mutex<Option<Emulator>>>);

impl EmulatorSlot {
    /// The emulator, if the device last opened is one.
    pub fn get(&self) -> Option<Emulator> {
        self.0.lock().clone()
    }
}

impl Coupler {
    /// The emulator, if the device last opened is one. It keeps its cards across a close.
    pub fn emulator(&self) -> Option<&Emulator> {
        self.connector.emulator()
    }

    /// [`Coupler::emulator`], without the need to borrow the coupler.
    pub fn emulator_slot(&self) -> EmulatorSlot {
        self.emulator_slot.clone()
    }

    pub(super) fn publish_emulator(&self) {
        *self.emulator_slot.0.lock() = self.emulator().cloned();
    }
}

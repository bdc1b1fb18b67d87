//! The RF mode, which is selected only when it is not known to be in force.

use super::SpringProx;
use super::commands::{code, control};
use super::exchange::tolerate;
use crate::{Result, Status};

/// The values of [`Controls::set_mode`](crate::driver::Controls::set_mode).
#[expect(clippy::module_inception, reason = "it is exported under another name")]
pub mod mode {
    /// ISO 14443-A.
    pub const TYPE_A: u8 = 0x01;
    /// ISO 14443-B.
    pub const TYPE_B: u8 = 0x02;
    /// Innovatron.
    pub const INNOVATRON: u8 = 0x03;
    /// ISO 15693.
    pub const VICINITY: u8 = 0x04;
    /// ICODE1.
    pub const ICODE1: u8 = 0x05;
    /// PicoPass over ISO 14443-B.
    pub const PICO_14443: u8 = 0x10;
    /// PicoPass over ISO 15693.
    pub const PICO_15693: u8 = 0x13;
    /// ISO 15693 at its low rate, on the firmware of manual revision CA.
    pub const VICINITY_SLOW: u8 = 0x14;
    /// ICODE1 at its low rate, on the same firmware.
    pub const ICODE1_SLOW: u8 = 0x15;
}

const UNKNOWN: u8 = 0;

#[derive(Default)]
pub(super) struct Mode {
    /// The mode that needs no selecting.
    known: u8,
    /// The mode to put back after the coupler has restarted.
    pub chosen: Option<u8>,
    /// Whether ISO 15693 and ICODE1 use revision CA's low rates.
    pub slow: bool,
}

impl Mode {
    /// The coupler should still be in its mode, but the next call makes sure.
    pub fn forget(&mut self) {
        self.known = UNKNOWN;
    }

    /// The coupler has chosen a mode by itself.
    pub fn abandon(&mut self) {
        (self.known, self.chosen) = (UNKNOWN, None);
    }
}

impl SpringProx {
    /// Takes `mode` to be in force, without telling the coupler.
    pub fn assume_mode(&mut self, mode: u8) {
        self.mode.known = mode;
        self.mode.chosen = Some(mode).filter(|&mode| mode != UNKNOWN);
    }

    /// Makes the ISO 15693 and ICODE1 operations select revision CA's slow modes.
    pub fn use_slow_modes(&mut self, slow: bool) {
        self.mode.slow = slow;
    }

    pub(super) fn select_mode(&mut self, mode: u8) -> Result<()> {
        if mode != self.mode.known {
            self.run(code::CONTROL, &[&[control::MODE, mode]])?;
            self.assume_mode(mode);
        }
        Ok(())
    }

    /// [`Self::select_mode`], for modes that firmware without the command is always in.
    pub(super) fn prefer_mode(&mut self, mode: u8) -> Result<()> {
        tolerate(Status::UNKNOWN_FUNCTION, self.select_mode(mode))
    }
}

use std::ops::RangeInclusive;

use crate::Result;
use crate::card::Data;
use crate::driver::Driver;

/// A reader's answer to one of its own commands.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct RawReply {
    /// The status byte or word, where the reply has one beside its data.
    pub status: Vec<u8>,
    /// The data.
    pub data: Vec<u8>,
    /// What the status means, if it is a refusal.
    pub refusal: Option<String>,
}

/// The reader itself: its field, LEDs, pins and memory.
pub trait Controls: Driver {
    /// Sets the LEDs to `LED_*` values, in the order red, green, yellow, blue; for `duration_ms`,
    /// if that is given with all four.
    fn set_leds(&mut self, _leds: &[u8], _duration_ms: Option<u16>) -> Result<()> {
        Err(self.lacks("LEDs"))
    }

    /// Sounds the buzzer; 0 stops it.
    fn buzz(&mut self, _duration_ms: u16) -> Result<()> {
        Err(self.lacks("a buzzer"))
    }

    /// Turns the RF field off (0) or on (1). A SpringProx coupler takes a larger value as the
    /// length of a cut in milliseconds (inferred).
    fn set_field(&mut self, _parameter: u8) -> Result<()> {
        Err(self.lacks("switching its field"))
    }

    /// Selects a `CFG_MODE_*` RF mode. Card operations do that by themselves.
    fn set_mode(&mut self, _mode: u8) -> Result<()> {
        Err(self.lacks("RF modes"))
    }

    /// Puts the reader to rest, or wakes it.
    fn set_active(&mut self, active: bool) -> Result<()> {
        self.set_field(active.into())
    }

    /// Restarts the reader, as if it had been powered off.
    fn reset(&mut self) -> Result<()> {
        Err(self.lacks("a reset"))
    }

    /// Chooses the reader on a bus; 0 addresses whichever is there.
    fn select_address(&mut self, _address: u8) -> Result<()> {
        Err(self.lacks("bus addresses"))
    }

    /// Sends one of the reader's own commands, whole and unchecked, at most once.
    fn raw_command(&mut self, _command: &[u8]) -> Result<RawReply> {
        Err(self.lacks("raw commands"))
    }

    /// The addresses of the non-volatile configuration registers.
    fn registers(&self) -> Result<RangeInclusive<u8>> {
        Err(self.lacks("configuration registers"))
    }

    /// A configuration register. One that is unset is empty.
    fn read_register(&mut self, _register: u8) -> Result<Data> {
        Err(self.lacks("configuration registers"))
    }

    /// Writes a configuration register. Writing no bytes erases it, where the reader can.
    fn write_register(&mut self, _register: u8, _value: &[u8]) -> Result<()> {
        Err(self.lacks("configuration registers"))
    }

    /// The level of the USER pin.
    fn read_user_pin(&mut self) -> Result<u8> {
        Err(self.lacks("a USER pin"))
    }

    /// Drives the USER pin.
    fn write_user_pin(&mut self, _level: u8) -> Result<()> {
        Err(self.lacks("a USER pin"))
    }

    /// The size of the reader's user memory, in bytes.
    fn storage_size(&mut self) -> Result<u32> {
        Err(self.lacks("user memory"))
    }

    /// Reads 1 to 256 bytes of user memory.
    fn read_storage(&mut self, _address: u32, _length: usize) -> Result<Data> {
        Err(self.lacks("user memory"))
    }

    /// Writes 1 to 256 bytes of user memory.
    fn write_storage(&mut self, _address: u32, _data: &[u8]) -> Result<()> {
        Err(self.lacks("user memory"))
    }
}

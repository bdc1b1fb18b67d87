use crate::Result;
use crate::card::Data;
use crate::driver::Driver;

/// The reader itself: its field, LEDs, pins and memory.
pub trait Controls: Driver {
    /// Sets the LEDs to `LED_*` values, in the order red, green, yellow, blue; for `duration_ms`,
    /// if that is given with all four.
    fn set_leds(&mut self, leds: &[u8], duration_ms: Option<u16>) -> Result<()>;

    /// Turns the RF field off (0) or on (1). A SpringProx coupler takes a larger value as the
    /// length of a cut in milliseconds (inferred).
    fn set_field(&mut self, parameter: u8) -> Result<()>;

    /// Selects a `CFG_MODE_*` RF mode. Card operations do that by themselves.
    fn set_mode(&mut self, mode: u8) -> Result<()>;

    /// Puts the reader to rest, or wakes it.
    fn set_active(&mut self, active: bool) -> Result<()> {
        self.set_field(active.into())
    }

    /// Restarts the reader, as if it had been powered off.
    fn reset(&mut self) -> Result<()> {
        Err(self.lacks("a reset"))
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

//! One open FTDI chip.

use std::io;
use std::ptr::null_mut;
use std::time::Duration;

use super::super::event::{Alarm, Event, LONGEST_WAIT, millis, slice};
use super::api::{Api, Handle};
use crate::port::device::{Device, LineSettings, WRITE_LIMIT, await_empty_queue, stalled};
use crate::port::{CharacterFormat, ModemLine};

const EVENT_RXCHAR: u32 = 1;
const PURGE_RX: u32 = 1;
const CTS: u32 = 0x10;
/// The shortest time for which every chip can hold back input; the default is 16 ms.
const LATENCY_MS: u8 = 2;

pub struct Chip {
    api: &'static Api,
    handle: Handle,
    owned: bool,
    input: Event,
}

// SAFETY: a D2XX handle is not tied to a thread.
unsafe impl Send for Chip {}

impl Chip {
    /// # Safety
    ///
    /// `handle` is open, and stays so while the chip lives. If it is `owned`, the chip closes it.
    pub unsafe fn new(
        api: &'static Api,
        handle: Handle,
        owned: bool,
        input: Event,
    ) -> io::Result<Self> {
        let chip = Self { api, handle, owned, input };
        // SAFETY: the handle is open, and the driver forgets the event before it is closed.
        unsafe {
            (api.set_timeouts)(handle, millis(LONGEST_WAIT), millis(WRITE_LIMIT)).checked()?;
            (api.notify)(handle, EVENT_RXCHAR, chip.input.handle()).checked()?;
        }
        Ok(chip)
    }

    /// Sets up a chip that has just been opened.
    pub fn prepare(mut self, settings: &LineSettings) -> io::Result<Self> {
        self.configure(settings)?;
        settings.set_lines(&mut self);
        // SAFETY: the handle is open. The oldest chips have no latency timer.
        unsafe {
            (self.api.set_latency)(self.handle, LATENCY_MS);
            (self.api.set_flow_control)(self.handle, 0, 0, 0).checked()?;
            (self.api.purge)(self.handle, PURGE_RX).checked()?;
        }
        Ok(self)
    }

    /// The numbers of bytes received, and yet to be sent.
    fn queues(&self) -> io::Result<(u32, u32)> {
        let (mut received, mut unsent, mut events) = (0, 0, 0);
        // SAFETY: the handle is open, and the results outlive the call.
        unsafe { (self.api.status)(self.handle, &mut received, &mut unsent, &mut events) }
            .checked()?;
        Ok((received, unsent))
    }
}

impl Device for Chip {
    fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        let (length, mut count) = (bytes.len().try_into().map_err(io::Error::other)?, 0);
        // SAFETY: the handle is open, and `bytes` has `length` bytes.
        unsafe { (self.api.write)(self.handle, bytes.as_ptr(), length, &mut count) }.checked()?;
        if count == length { Ok(()) } else { Err(stalled()) }
    }

    fn read(
        &mut self,
        buffer: &mut [u8],
        wait: Option<Duration>,
        alarm: &Alarm,
    ) -> io::Result<usize> {
        let mut queued = self.queues()?.0;
        if queued == 0 && self.input.wait(slice(wait, LONGEST_WAIT), Some(alarm)) {
            queued = self.queues()?.0;
        }
        let (length, mut count) = (buffer.len().min(queued as usize) as u32, 0);
        if length > 0 {
            // SAFETY: the handle is open, and `buffer` has `length` bytes.
            unsafe { (self.api.read)(self.handle, buffer.as_mut_ptr(), length, &mut count) }
                .checked()?;
        }
        Ok(count.min(length) as usize)
    }

    fn configure(&mut self, settings: &LineSettings) -> io::Result<()> {
        let (stop_bits, parity) = match settings.format {
            CharacterFormat::NoParity1Stop => (0, 0),
            CharacterFormat::EvenParity2Stop => (2, 2),
        };
        // SAFETY: the handle is open.
        unsafe {
            (self.api.set_speed)(self.handle, settings.speed).checked()?;
            (self.api.set_format)(self.handle, 8, stop_bits, parity).checked()
        }
    }

    fn set_line(&mut self, line: ModemLine, asserted: bool) {
        let drive = match (line, asserted) {
            (ModemLine::Rts, true) => self.api.assert_rts,
            (ModemLine::Rts, false) => self.api.drop_rts,
            (ModemLine::Dtr, true) => self.api.assert_dtr,
            (ModemLine::Dtr, false) => self.api.drop_dtr,
        };
        // SAFETY: the handle is open.
        unsafe { drive(self.handle) };
    }

    fn clear_to_send(&mut self) -> Option<bool> {
        let mut lines = 0;
        // SAFETY: the handle is open, and `lines` outlives the call.
        unsafe { (self.api.modem_status)(self.handle, &mut lines) }.checked().ok()?;
        Some(lines & CTS != 0)
    }

    fn drain(&mut self) -> io::Result<()> {
        await_empty_queue(|| Ok(self.queues()?.1))
    }
}

impl Drop for Chip {
    fn drop(&mut self) {
        // SAFETY: the handle is open, and is not used again.
        unsafe {
            (self.api.notify)(self.handle, 0, null_mut());
            if self.owned {
                (self.api.close)(self.handle);
            }
        }
    }
}

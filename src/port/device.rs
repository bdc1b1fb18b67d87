//! What all real ports share: letting go of a device that fails, and opening it again.

use std::io;
use std::sync::Arc;
use std::task::Waker;
use std::time::{Duration, Instant};

use super::handover::{Found, HANDOVER_LIMIT, awaits_handover, note_leaving};
use super::system::{Alarm, Tenure};
use super::{Channel, CharacterFormat, ModemLine, Port, PortResult};
use crate::PortError;

/// How long a device may refuse bytes. The longest frame takes 1.3 s at the lowest speed.
pub(super) const WRITE_LIMIT: Duration = Duration::from_secs(3);

/// A read that ends this much too late was suspended.
const SUSPENSION: Duration = Duration::from_millis(50);

/// How a serial line is set. A modem line that is `None` has not been asked for.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct LineSettings {
    pub speed: u32,
    pub format: CharacterFormat,
    pub rts: Option<bool>,
    pub dtr: Option<bool>,
}

impl LineSettings {
    /// The settings of a port that has just been opened. Unix asserts both lines by itself.
    pub fn at(speed: u32) -> Self {
        let level = cfg!(windows).then_some(true);
        Self { speed, rts: level, dtr: level, ..Self::default() }
    }

    /// Drives the modem lines that have been asked for.
    pub fn set_lines(&self, device: &mut impl Device) {
        for (line, level) in [(ModemLine::Rts, self.rts), (ModemLine::Dtr, self.dtr)] {
            if let Some(asserted) = level {
                device.set_line(line, asserted);
            }
        }
    }
}

/// An open device, and this process's right to it.
struct Held<D: Device> {
    device: D,
    tenure: Tenure,
}

impl<D: Device> Drop for Held<D> {
    fn drop(&mut self) {
        if !self.tenure.end() {
            self.device.leave_to_another();
            note_leaving();
        }
    }
}

/// An open connection of the operating system. Any error but a parity error, or that of
/// `configure`, is the end of it.
pub(super) trait Device: Send {
    /// Sends all of `bytes`, within [`WRITE_LIMIT`].
    fn write(&mut self, bytes: &[u8]) -> io::Result<()>;

    /// As [`Port::read`], for a buffer that is not empty.
    fn read(
        &mut self,
        buffer: &mut [u8],
        wait: Option<Duration>,
        alarm: &Alarm,
    ) -> io::Result<usize>;

    /// Applies the speed and the format, and leaves the modem lines as they were last set.
    fn configure(&mut self, _settings: &LineSettings) -> io::Result<()> {
        Ok(())
    }

    fn set_line(&mut self, _line: ModemLine, _asserted: bool) {}

    fn clear_to_send(&mut self) -> Option<bool> {
        None
    }

    fn drain(&mut self) -> io::Result<()> {
        Ok(())
    }

    /// Its Unix descriptors.
    fn descriptors(&self) -> Vec<i32> {
        Vec::new()
    }

    /// Has the drop leave the device's lock and settings as they are, for a forked relative.
    fn leave_to_another(&mut self) {}
}

/// A [`Port`] over whatever device `connect` gives.
pub(super) struct DevicePort<D: Device, F> {
    name: String,
    channel: Channel,
    settings: LineSettings,
    alarm: Arc<Alarm>,
    held: Option<Held<D>>,
    /// A forked relative has used the device, and the link has yet to be told.
    disturbed: bool,
    /// The link has just been told. The connection itself is sound, and is not to be made again.
    keeps_device: bool,
    connect: F,
}

impl<D, F> DevicePort<D, F>
where
    D: Device + 'static,
    F: FnMut(&LineSettings) -> PortResult<D> + Send + 'static,
{
    pub fn open(
        name: &str,
        channel: Channel,
        settings: LineSettings,
        connect: F,
    ) -> PortResult<Box<dyn Port>> {
        let alarm = Arc::new(Alarm::new().map_err(|cause| failure(name, cause))?);
        let (name, held, disturbed, keeps_device) = (name.into(), None, false, false);
        let mut port =
            Self { name, channel, settings, alarm, held, disturbed, keeps_device, connect };
        port.reopen()?;
        Ok(Box::new(port))
    }

    /// The device, once it is this process's turn.
    fn claim(&mut self) -> PortResult<Option<&mut D>> {
        if let Some(held) = &mut self.held {
            let found = held.tenure.take_turn().map_err(|cause| failure(&self.name, cause))?;
            self.disturbed |= found != Found::AsLeft;
            self.held.take_if(|_| found == Found::Closed);
        }
        Ok(self.held.as_mut().map(|held| &mut held.device))
    }

    fn attempt<T>(&mut self, act: impl FnOnce(&mut D, &Alarm) -> io::Result<T>) -> PortResult<T> {
        if self.take_turn()? {
            return Err(failure(&self.name, io::Error::other("a forked process has used it")));
        }
        self.keeps_device = false;
        let result = self.held.as_mut().map(|held| (act(&mut held.device, &self.alarm), held));
        let result = match result {
            // What was read after a relative's close may be a reply to whoever opened it next.
            Some((result, held)) if !held.tenure.is_closed() => result,
            _ => Err(io::Error::new(io::ErrorKind::NotConnected, "it is no longer open")),
        };
        let result = result.map_err(|cause| failure(&self.name, cause));
        result.inspect_err(|error| drop(self.held.take_if(|_| !is_parity_error(error))))
    }

    /// A device that still takes its earlier settings has only refused the new ones.
    fn configure(&mut self, settings: LineSettings) -> PortResult<()> {
        let earlier = self.settings;
        let refusal = self.attempt(|device, _| match device.configure(&settings) {
            Ok(()) => Ok(None),
            Err(cause) => device.configure(&earlier).map(|()| Some(cause)),
        })?;
        if let Some(cause) = refusal {
            let settings = format!("{} bit/s, {}", settings.speed, settings.format);
            return Err(PortError::Unsupported { device: self.name.clone(), settings, cause });
        }
        self.settings = settings;
        Ok(())
    }
}

impl<D, F> Port for DevicePort<D, F>
where
    D: Device + 'static,
    F: FnMut(&LineSettings) -> PortResult<D> + Send + 'static,
{
    fn name(&self) -> &str {
        &self.name
    }

    fn channel(&self) -> Channel {
        self.channel
    }

    fn write(&mut self, bytes: &[u8]) -> PortResult<()> {
        self.attempt(|device, _| device.write(bytes))
    }

    fn read(&mut self, buffer: &mut [u8], deadline: Option<Instant>) -> PortResult<usize> {
        if buffer.is_empty() {
            return Ok(0);
        }
        let wait = deadline.map(time_until);
        self.attempt(|device, alarm| match device.read(buffer, wait, alarm)? {
            // Bytes may have come between the timeout and the moment when this process ran again.
            0 if wait != Some(Duration::ZERO)
                && deadline.is_some_and(|it| it.elapsed() > SUSPENSION) =>
            {
                device.read(buffer, Some(Duration::ZERO), alarm)
            }
            count => Ok(count),
        })
    }

    fn waker(&self) -> Waker {
        Arc::clone(&self.alarm).into()
    }

    fn set_speed(&mut self, speed: u32) -> PortResult<()> {
        self.configure(LineSettings { speed, ..self.settings })
    }

    fn set_format(&mut self, format: CharacterFormat) -> PortResult<()> {
        self.configure(LineSettings { format, ..self.settings })
    }

    fn set_line(&mut self, line: ModemLine, asserted: bool) {
        match line {
            ModemLine::Rts => self.settings.rts = Some(asserted),
            ModemLine::Dtr => self.settings.dtr = Some(asserted),
        }
        if let Ok(Some(device)) = self.claim() {
            device.set_line(line, asserted);
        }
    }

    fn clear_to_send(&mut self) -> Option<bool> {
        self.claim().ok()??.clear_to_send()
    }

    fn drain(&mut self) -> PortResult<()> {
        self.attempt(|device, _| device.drain())
    }

    fn take_turn(&mut self) -> PortResult<bool> {
        self.claim()?;
        self.keeps_device |= self.disturbed;
        Ok(std::mem::take(&mut self.disturbed))
    }

    fn is_anothers(&self) -> bool {
        self.held.as_ref().is_some_and(|held| held.tenure.is_anothers())
    }

    fn release(&mut self) {
        if !std::mem::take(&mut self.keeps_device) {
            self.held = None;
        }
    }

    fn reopen(&mut self) -> PortResult<()> {
        while self.held.is_none() {
            match (self.connect)(&self.settings) {
                Ok(device) => {
                    let tenure = Tenure::new(&self.alarm, device.descriptors());
                    let tenure = tenure.map_err(|cause| failure(&self.name, cause))?;
                    self.held = Some(Held { device, tenure });
                }
                Err(PortError::Busy(_)) if awaits_handover() => self.pause(HANDOVER_LIMIT / 100),
                Err(error) => return Err(error),
            }
        }
        Ok(())
    }
}

pub(super) fn parity_error() -> io::Error {
    io::Error::new(io::ErrorKind::InvalidData, "a character arrived damaged")
}

/// Whether a read failed only because a character had the wrong parity. The port stays open.
pub(crate) fn is_parity_error(error: &PortError) -> bool {
    matches!(error, PortError::Io { cause, .. } if cause.kind() == io::ErrorKind::InvalidData)
}

#[cold]
pub(super) fn failure(device: &str, cause: io::Error) -> PortError {
    PortError::Io { device: device.into(), cause }
}

pub(super) fn time_until(deadline: Instant) -> Duration {
    deadline.saturating_duration_since(Instant::now())
}

pub(super) fn stalled() -> io::Error {
    io::Error::new(io::ErrorKind::TimedOut, "it does not take the bytes that are sent to it")
}

/// Waits until `queued` reports that no byte is left to send.
pub(super) fn await_empty_queue(mut queued: impl FnMut() -> io::Result<u32>) -> io::Result<()> {
    let deadline = Instant::now() + WRITE_LIMIT;
    while queued()? > 0 {
        if Instant::now() >= deadline {
            return Err(stalled());
        }
        std::thread::sleep(Duration::from_micros(100));
    }
    Ok(())
}

/// Sends all of `bytes` to a non-blocking `sink`. `await_room` waits at most as long as it is told.
pub(super) fn write_bounded(
    mut sink: impl io::Write,
    mut bytes: &[u8],
    mut await_room: impl FnMut(Duration) -> io::Result<()>,
) -> io::Result<()> {
    let mut deadline = None;
    while !bytes.is_empty() {
        match sink.write(bytes) {
            Ok(count @ 1..) => bytes = &bytes[count..],
            Err(error) if !is_transient(&error) => return Err(error),
            _ => match time_until(*deadline.get_or_insert_with(|| Instant::now() + WRITE_LIMIT)) {
                Duration::ZERO => return Err(stalled()),
                left => await_room(left)?,
            },
        }
    }
    Ok(())
}

/// Takes what a non-blocking `source` holds. Its end is an error.
pub(super) fn read_available(mut source: impl io::Read, buffer: &mut [u8]) -> io::Result<usize> {
    match source.read(buffer) {
        Ok(0) => Err(disconnected()),
        Err(error) if is_transient(&error) => Ok(0),
        result => result,
    }
}

pub(super) fn disconnected() -> io::Error {
    io::Error::new(io::ErrorKind::UnexpectedEof, "it was disconnected")
}

fn is_transient(error: &io::Error) -> bool {
    matches!(error.kind(), io::ErrorKind::WouldBlock | io::ErrorKind::Interrupted)
}

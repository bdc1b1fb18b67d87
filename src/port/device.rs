//! What all real ports share: letting go of a device that fails, and opening it again.

use std::io;
use std::sync::Arc;
use std::task::Waker;
use std::time::{Duration, Instant};

use super::system::Alarm;
use super::{Channel, CharacterFormat, ModemLine, Port, PortResult};
use crate::PortError;

/// How long a device may refuse bytes. The longest frame takes 1.3 s at the lowest speed.
pub(super) const WRITE_LIMIT: Duration = Duration::from_secs(3);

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

/// An open connection of the operating system. Any error but that of `configure` is the end of it.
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
}

/// A [`Port`] over whatever device `connect` gives.
pub(super) struct DevicePort<D, F> {
    name: String,
    channel: Channel,
    settings: LineSettings,
    alarm: Arc<Alarm>,
    device: Option<D>,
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
        let mut port = Self { name: name.into(), channel, settings, alarm, device: None, connect };
        port.reopen()?;
        Ok(Box::new(port))
    }

    fn attempt<T>(&mut self, act: impl FnOnce(&mut D, &Alarm) -> io::Result<T>) -> PortResult<T> {
        let result = match &mut self.device {
            Some(device) => act(device, &self.alarm),
            None => Err(io::Error::new(io::ErrorKind::NotConnected, "it is no longer open")),
        };
        result.map_err(|cause| {
            self.device = None;
            failure(&self.name, cause)
        })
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
        self.attempt(|device, alarm| device.read(buffer, deadline.map(time_until), alarm))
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
        if let Some(device) = &mut self.device {
            device.set_line(line, asserted);
        }
    }

    fn clear_to_send(&mut self) -> Option<bool> {
        self.device.as_mut()?.clear_to_send()
    }

    fn drain(&mut self) -> PortResult<()> {
        self.attempt(|device, _| device.drain())
    }

    fn release(&mut self) {
        self.device = None;
    }

    fn reopen(&mut self) -> PortResult<()> {
        if self.device.is_none() {
            self.device = Some((self.connect)(&self.settings)?);
        }
        Ok(())
    }
}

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

//! A coupler on a line that the test can watch and disturb.

use std::collections::VecDeque;
use std::io::ErrorKind::{InvalidData, InvalidInput};
use std::sync::{Arc, Mutex, MutexGuard};
use std::task::Waker;
use std::time::{Duration, Instant};

use springprox::driver::inside::{Inside, KeyKind, KeySlot, PicoAccess, PicoBlock};
use springprox::emulator::{Emulator, Injection};
use springprox::port::{CharacterFormat, Port, PortResult};
use springprox::settings::Settings;
use springprox::{Coupler, Family, PortError, Result};

/// What the line carried, and what is wrong with it.
#[derive(Default)]
pub struct Tap {
    pub sent: Vec<u8>,
    /// Nothing that the host sends arrives.
    pub cut: bool,
    /// The adapter is out of its socket.
    pub unplugged: bool,
    /// The port has failed, and needs reopening.
    pub broken: bool,
    /// The adapter cannot do parity.
    pub refuses_parity: bool,
    /// This many of the coupler's bytes get through, and the next one is lost.
    pub lose_byte: Option<usize>,
    /// The port reports that byte as a parity error.
    pub reports_parity: bool,
    /// The coupler's bytes pass through this.
    pub garble: Option<Box<dyn FnMut(u8) -> u8 + Send>>,
    /// Bytes that come instead of the coupler's, each after its pause.
    pub garbage: VecDeque<(Duration, u8)>,
    /// Called before each write.
    pub on_write: Option<Box<dyn FnMut() + Send>>,
}

struct TappedPort {
    inner: Box<dyn Port>,
    tap: Arc<Mutex<Tap>>,
}

impl TappedPort {
    fn usable(&self) -> PortResult<MutexGuard<'_, Tap>> {
        let mut tap = self.tap.lock().unwrap();
        tap.broken |= tap.unplugged;
        if tap.broken { Err(PortError::Missing("the adapter".into())) } else { Ok(tap) }
    }
}

impl Port for TappedPort {
    fn name(&self) -> &str {
        "the adapter"
    }

    fn now(&self) -> Instant {
        self.inner.now()
    }

    fn pause(&mut self, duration: Duration) {
        self.inner.pause(duration);
    }

    fn write(&mut self, bytes: &[u8]) -> PortResult<()> {
        let mut tap = self.usable()?;
        tap.sent.extend(bytes);
        tap.on_write.iter_mut().for_each(|call| call());
        let cut = tap.cut;
        drop(tap);
        if cut { Ok(()) } else { self.inner.write(bytes) }
    }

    fn read(&mut self, buffer: &mut [u8], deadline: Option<Instant>) -> PortResult<usize> {
        let garbage = self.usable()?.garbage.pop_front();
        if let Some((pause, byte)) = garbage {
            let waited = pause.min(deadline.unwrap().saturating_duration_since(self.now()));
            self.pause(waited);
            if waited < pause {
                self.usable()?.garbage.push_front((pause - waited, byte));
            }
            buffer[0] = byte;
            return Ok(usize::from(waited == pause));
        }
        let count = self.inner.read(&mut buffer[..1], deadline)?;
        let mut tap = self.usable()?;
        if let (1, Some(garble)) = (count, &mut tap.garble) {
            buffer[0] = garble(buffer[0]);
        }
        let lost = count > 0 && tap.lose_byte == Some(0);
        tap.lose_byte = tap.lose_byte.and_then(|left| left.checked_sub(count));
        if lost && tap.reports_parity {
            return Err(PortError::Io { device: self.name().into(), cause: InvalidData.into() });
        }
        Ok(if lost { 0 } else { count })
    }

    fn waker(&self) -> Waker {
        self.inner.waker()
    }

    fn set_speed(&mut self, speed: u32) -> PortResult<()> {
        self.inner.set_speed(speed)
    }

    fn set_format(&mut self, format: CharacterFormat) -> PortResult<()> {
        if self.usable()?.refuses_parity && format == CharacterFormat::EvenParity2Stop {
            let (device, settings) = (self.name().into(), format.to_string());
            return Err(PortError::Unsupported { device, settings, cause: InvalidInput.into() });
        }
        self.inner.set_format(format)
    }

    fn reopen(&mut self) -> PortResult<()> {
        self.tap.lock().unwrap().broken = false;
        self.usable().map(drop)
    }
}

pub struct Bench {
    pub emulator: Emulator,
    pub coupler: Coupler,
    tap: Arc<Mutex<Tap>>,
    clock: Box<dyn Port>,
}

impl Bench {
    /// An emulator on virtual time, and a coupler that is still closed.
    pub fn closed(options: &str) -> Self {
        let bench = Self::in_real_time(options);
        bench.emulator.virtual_port();
        bench
    }

    pub fn in_real_time(options: &str) -> Self {
        let emulator = Emulator::from_name(Family::Inside, options).unwrap();
        Self { clock: emulator.port(), emulator, coupler: Coupler::new(), tap: Arc::default() }
    }

    pub fn new(options: &str) -> Self {
        let mut bench = Self::closed(options);
        bench.open(Settings::default()).unwrap();
        bench.sent();
        bench
    }

    pub fn open(&mut self, settings: Settings) -> Result<()> {
        let port = TappedPort { inner: self.emulator.port(), tap: Arc::clone(&self.tap) };
        self.coupler.open_port(Family::Inside, Box::new(port), settings)
    }

    pub fn inside(&mut self) -> &mut Inside {
        self.coupler.driver().unwrap()
    }

    pub fn tap(&self) -> MutexGuard<'_, Tap> {
        self.tap.lock().unwrap()
    }

    /// What the host has sent since the last call, in hexadecimal.
    pub fn sent(&self) -> String {
        hex::encode_upper(std::mem::take(&mut self.tap().sent))
    }

    /// A function that returns once the host has sent something more.
    pub fn watcher(&self) -> impl Fn() + Send + Sync + use<> {
        let (tap, before) = (Arc::clone(&self.tap), self.tap().sent.len());
        move || {
            while tap.lock().unwrap().sent.len() == before {
                std::thread::sleep(Duration::from_millis(1));
            }
        }
    }

    pub fn inject(&self, fault: &str) {
        self.emulator.inject(fault.parse::<Injection>().unwrap()).unwrap();
    }

    /// The result of `action`, and the emulator's time that it took.
    pub fn timed<T>(&mut self, action: impl FnOnce(&mut Self) -> T) -> (T, Duration) {
        let start = self.clock.now();
        (action(self), self.clock.now() - start)
    }

    pub fn writes(&self) -> u64 {
        self.emulator.with_card(0, |card| card.activity().writes).unwrap()
    }

    pub fn read(&mut self, block: u8) -> Result<PicoBlock> {
        let mut blocks = [[0; 8]];
        self.inside().read_pico(&debit(), block, &mut blocks).map(|()| blocks[0])
    }

    pub fn write(&mut self, block: u8, data: PicoBlock) -> Result<()> {
        self.inside().write_pico(&debit(), block, &[data])
    }
}

/// Any chip's page 0, with the coupler's factory key.
pub fn debit() -> PicoAccess {
    PicoAccess { key: Some((KeySlot::new(1).unwrap(), KeyKind::Debit)), ..PicoAccess::default() }
}

/// Sends bytes at `speed` with no driver, and returns all that comes back, in hexadecimal.
pub fn by_hand(emulator: &Emulator, speed: u32, bytes: &str) -> String {
    let mut port = emulator.virtual_port();
    port.set_speed(speed).unwrap();
    port.write(&hex::decode(bytes.replace(' ', "")).unwrap()).unwrap();
    let (deadline, mut heard) = (port.now() + Duration::from_millis(100), Vec::new());
    let mut buffer = [0; 64];
    while let count @ 1.. = port.read(&mut buffer, Some(deadline)).unwrap() {
        heard.extend(&buffer[..count]);
    }
    hex::encode_upper(heard)
}

//! A coupler on a port that the test can watch, and plug into another emulator.

use std::io;
use std::sync::Arc;
use std::task::Waker;
use std::time::{Duration, Instant};

use parking_lot::Mutex;
use springprox::card::Protocols;
use springprox::card::mifare::{Key, KeySource, ValueOperation};
use springprox::emulator::{Emulator, Injection};
use springprox::port::{ModemLine, Port, PortResult};
use springprox::settings::Settings;
use springprox::{Canceller, Coupler, Family, PortError, Result};

pub const KEY: KeySource = KeySource::Given(Key::TRANSPORT);
pub const COUNTER: u8 = 5;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Seen {
    Write(Vec<u8>),
    Line(ModemLine, bool),
    Drain,
    Release,
}

pub struct Socket {
    port: Box<dyn Port>,
    unplugged: bool,
    pub seen: Vec<Seen>,
    /// Bytes that come before the emulator's next ones.
    pub noise: Vec<u8>,
    /// What another thread does once a read has blocked until this time.
    pub later: Option<(Instant, Box<dyn FnOnce() + Send>)>,
}

struct Plug(Arc<Mutex<Socket>>);

pub struct Rig {
    pub coupler: Coupler,
    pub emulator: Emulator,
    pub socket: Arc<Mutex<Socket>>,
}

pub fn inject(emulator: &Emulator, fault: &str) {
    emulator.inject(fault.parse::<Injection>().unwrap()).unwrap();
}

impl Rig {
    pub fn closed(options: &str) -> Self {
        let emulator = Emulator::from_name(Family::SpringProx, options).unwrap();
        let socket = Socket {
            port: emulator.virtual_port(),
            unplugged: false,
            seen: vec![],
            noise: vec![],
            later: None,
        };
        Self { coupler: Coupler::new(), emulator, socket: Arc::new(Mutex::new(socket)) }
    }

    pub fn open_with(&mut self, settings: Settings) -> Result<()> {
        self.coupler.open_port(Family::SpringProx, Box::new(Plug(self.socket.clone())), settings)
    }

    pub fn open(options: &str) -> Self {
        let mut rig = Self::closed(options);
        rig.open_with(Settings::default()).unwrap();
        rig
    }

    /// With a selected card whose counter holds 100.
    pub fn with_counter(options: &str) -> Self {
        let mut rig = Self::open(options);
        rig.coupler.find(Protocols::ANY).unwrap();
        rig.coupler.mifare().unwrap().write_counter(COUNTER, 100, &KEY).unwrap();
        rig
    }

    pub fn debit(&mut self) -> Result<()> {
        self.coupler.mifare()?.change_value(ValueOperation::decrement(COUNTER, 10), &KEY)
    }

    pub fn balance(&self) -> u8 {
        self.emulator.with_card(0, |card| card.bytes()[16 * usize::from(COUNTER)]).unwrap()
    }

    pub fn fault(&self, words: &str) {
        inject(&self.emulator, words);
    }

    /// Pulls the adapter, and plugs it into a coupler that has just started.
    pub fn replug(&mut self, options: &str) {
        self.emulator = Emulator::from_name(Family::SpringProx, options).unwrap();
        let mut socket = self.socket.lock();
        (socket.port, socket.unplugged) = (self.emulator.virtual_port(), true);
    }

    pub fn now(&self) -> Instant {
        self.socket.lock().port.now()
    }

    pub fn pause(&self, duration: Duration) {
        self.socket.lock().port.pause(duration);
    }

    pub fn send_raw(&self, bytes: &[u8]) {
        self.socket.lock().port.write(bytes).unwrap();
    }

    pub fn after(
        &self,
        delay: Duration,
        action: impl FnOnce(&Emulator, &Canceller) + Send + 'static,
    ) {
        let (emulator, canceller, at) =
            (self.emulator.clone(), self.coupler.canceller(), self.now() + delay);
        self.socket.lock().later = Some((at, Box::new(move || action(&emulator, &canceller))));
    }

    pub fn seen(&self) -> Vec<Seen> {
        std::mem::take(&mut self.socket.lock().seen)
    }

    /// The codes of the Fast commands sent since this was last asked.
    pub fn commands(&self) -> Vec<u8> {
        let code = |seen| if let Seen::Write(bytes) = seen { bytes.get(2).copied() } else { None };
        self.seen().into_iter().filter_map(code).collect()
    }
}

impl Socket {
    fn port(&mut self) -> PortResult<&mut dyn Port> {
        if self.unplugged {
            return Err(PortError::Io {
                device: "the rig".into(),
                cause: io::ErrorKind::BrokenPipe.into(),
            });
        }
        Ok(self.port.as_mut())
    }
}

impl Port for Plug {
    fn name(&self) -> &str {
        "the rig"
    }

    fn now(&self) -> Instant {
        self.0.lock().port.now()
    }

    fn pause(&mut self, duration: Duration) {
        self.0.lock().port.pause(duration);
    }

    fn write(&mut self, bytes: &[u8]) -> PortResult<()> {
        let mut socket = self.0.lock();
        socket.port()?.write(bytes)?;
        socket.seen.push(Seen::Write(bytes.to_vec()));
        Ok(())
    }

    fn read(&mut self, buffer: &mut [u8], deadline: Option<Instant>) -> PortResult<usize> {
        let mut socket = self.0.lock();
        if !socket.noise.is_empty() && deadline.is_none_or(|deadline| deadline > socket.port.now())
        {
            let noise = std::mem::take(&mut socket.noise);
            buffer[..noise.len()].copy_from_slice(&noise);
            return Ok(noise.len());
        }
        let interruption = socket.later.as_ref().map(|&(at, _)| at);
        let count = socket.port()?.read(buffer, deadline.into_iter().chain(interruption).min())?;
        let now = socket.port.now();
        if let Some((_, action)) = socket.later.take_if(|(at, _)| *at <= now) {
            drop(socket);
            action();
        }
        Ok(count)
    }

    fn waker(&self) -> Waker {
        Waker::noop().clone()
    }

    fn set_speed(&mut self, speed: u32) -> PortResult<()> {
        self.0.lock().port()?.set_speed(speed)
    }

    fn set_line(&mut self, line: ModemLine, asserted: bool) {
        self.0.lock().seen.push(Seen::Line(line, asserted));
    }

    fn drain(&mut self) -> PortResult<()> {
        self.0.lock().seen.push(Seen::Drain);
        Ok(())
    }

    fn release(&mut self) {
        self.0.lock().seen.push(Seen::Release);
    }

    fn reopen(&mut self) -> PortResult<()> {
        let mut socket = self.0.lock();
        socket.unplugged = false;
        socket.port.set_speed(115_200)
    }
}

//! A coupler on a port that the test can watch, and plug into another emulator.

use std::io;
use std::sync::Arc;
use std::task::Waker;
use std::time::{Duration, Instant};

use parking_lot::Mutex;
use springprox::card::Protocols;
use springprox::card::mifare::{Key, KeySource, ValueOperation};
use springprox::emulator::{Emulator, Injection};
use springprox::framing::Framing;
use springprox::port::{Channel, ModemLine, Port, PortResult};
use springprox::settings::Settings;
use springprox::{Canceller, Coupler, Family, PortError, Result};

pub const KEY: KeySource = KeySource::Given(Key::TRANSPORT);
pub const COUNTER: u8 = 5;
/// Every framing, with the options of a coupler that speaks it. The last stays at one speed.
pub const FRAMINGS: [(Framing, &str); 6] = [
    (Framing::Fast, "paced"),
    (Framing::Bus, "paced,address=5"),
    (Framing::Osi, "paced"),
    (Framing::Ascii, "paced"),
    (Framing::Tcp, "tcp"),
    (Framing::Fast, "paced,without=repeat+115200"),
];

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Seen {
    Write(Vec<u8>),
    Line(ModemLine, bool),
    Drain,
    Release,
}

pub struct Socket {
    port: Box<dyn Port>,
    pub unplugged: bool,
    /// Until this time the port cannot be opened again.
    pub missing_until: Option<Instant>,
    pub seen: Vec<Seen>,
    /// Bytes that come before the emulator's next ones.
    pub noise: Vec<u8>,
    /// What becomes the noise once `seen` holds this many entries.
    pub noise_after_writes: Option<(usize, Vec<u8>)>,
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
            missing_until: None,
            seen: vec![],
            noise: vec![],
            noise_after_writes: None,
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

    pub fn speaking(framing: Framing, options: &str) -> Self {
        let mut rig = Self::closed(options);
        let mut settings = Settings::default();
        (settings.framings, settings.address) = (vec![framing], Some(5));
        rig.open_with(settings).unwrap();
        rig
    }

    /// Couplers at 5 and 6, which have both answered.
    pub fn on_a_bus_of_two() -> Self {
        let mut rig = Self::speaking(Framing::Bus, "paced,address=5,address=6");
        rig.coupler.springprox().unwrap().select_address(6);
        rig.coupler.ping().unwrap();
        rig
    }

    /// The result of `call`, and the emulator's time that it took.
    pub fn timed<T>(&mut self, call: impl FnOnce(&mut Coupler) -> T) -> (T, Duration) {
        let start = self.now();
        (call(&mut self.coupler), self.now() - start)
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

    /// Loses what the coupler has sent.
    pub fn drop_input(&self) {
        let now = self.now();
        self.socket.lock().port.read(&mut [0; 64], Some(now)).unwrap();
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

    fn channel(&self) -> Channel {
        self.0.lock().port.channel()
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
        let seen = socket.seen.len();
        if let Some((_, noise)) = socket.noise_after_writes.take_if(|(count, _)| *count == seen) {
            socket.noise = noise;
        }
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
        if socket.missing_until.is_some_and(|end| socket.port.now() < end) {
            return Err(PortError::Missing("the rig".into()));
        }
        if std::mem::take(&mut socket.unplugged) { socket.port.set_speed(115_200) } else { Ok(()) }
    }
}

//! An emulated reader behind a port that a test can watch and unplug.

use std::io;
use std::sync::{Arc, Mutex, MutexGuard};
use std::task::Waker;
use std::time::{Duration, Instant};

use springprox::emulator::Emulator;
use springprox::framing::rss::{Heard, Message, Receiver};
use springprox::port::{Port, PortResult};
use springprox::{Coupler, Family, PortError};

pub const ID: [u8; 4] = [0x11, 0x22, 0x33, 0x44];

#[derive(Default)]
pub struct Cable {
    pub unplugged: bool,
    pub clear_to_send: Option<bool>,
    pub reads: usize,
    pub port_is_dropped: bool,
    sent: Vec<u8>,
}

pub struct Desk {
    pub emulator: Emulator,
    cable: Arc<Mutex<Cable>>,
}

impl Desk {
    /// With a new Mifare 1K, whose Tag ID is [`ID`].
    pub fn new(options: &str) -> Self {
        Self::with(&format!("classic-1k,uid=11223344,{options}"))
    }

    pub fn with(options: &str) -> Self {
        Self { emulator: Emulator::from_name(Family::Rss, options).unwrap(), cable: Arc::default() }
    }

    pub fn tap(&self, port: Box<dyn Port>) -> Tap {
        Tap { port, cable: Arc::clone(&self.cable), released: false }
    }

    pub fn open(&self) -> Coupler {
        crate::open(self.tap(self.emulator.virtual_port()))
    }

    pub fn open_in_real_time(&self) -> Coupler {
        crate::open(self.tap(self.emulator.port()))
    }

    pub fn cable(&self) -> MutexGuard<'_, Cable> {
        self.cable.lock().unwrap()
    }

    /// The messages of this type that the host has sent, without their repetitions.
    pub fn sent(&self, kind: u8) -> Vec<Message> {
        let (mut receiver, now) = (Receiver::host(), Instant::now());
        let sent = |byte: &u8| match receiver.push(*byte, now) {
            Some(Heard::Frame(frame)) if frame.message.kind == kind => Some(frame.message),
            _ => None,
        };
        self.cable().sent.iter().filter_map(sent).collect()
    }
}

pub struct Tap {
    port: Box<dyn Port>,
    cable: Arc<Mutex<Cable>>,
    released: bool,
}

impl Tap {
    fn cable(&self) -> PortResult<MutexGuard<'_, Cable>> {
        let cable = self.cable.lock().unwrap();
        if cable.unplugged || self.released {
            return Err(PortError::Io { device: "tap".into(), cause: io::ErrorKind::Other.into() });
        }
        Ok(cable)
    }
}

impl Port for Tap {
    fn name(&self) -> &str {
        "tap"
    }

    fn now(&self) -> Instant {
        self.port.now()
    }

    fn skips_time(&self) -> bool {
        self.port.skips_time()
    }

    fn pause(&mut self, duration: Duration) {
        self.port.pause(duration);
    }

    fn write(&mut self, bytes: &[u8]) -> PortResult<()> {
        self.cable()?.sent.extend(bytes);
        self.port.write(bytes)
    }

    fn read(&mut self, buffer: &mut [u8], deadline: Option<Instant>) -> PortResult<usize> {
        self.cable()?.reads += 1;
        self.port.read(buffer, deadline)
    }

    fn waker(&self) -> Waker {
        self.port.waker()
    }

    fn set_speed(&mut self, speed: u32) -> PortResult<()> {
        self.port.set_speed(speed)
    }

    fn clear_to_send(&mut self) -> Option<bool> {
        self.cable().ok()?.clear_to_send
    }

    fn release(&mut self) {
        self.released = true;
    }

    fn reopen(&mut self) -> PortResult<()> {
        self.released = self.cable.lock().unwrap().unplugged;
        self.cable().map(drop)
    }
}

impl Drop for Tap {
    fn drop(&mut self) {
        self.cable.lock().unwrap().port_is_dropped = true;
    }
}

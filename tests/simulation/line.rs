//! A port that drops, damages, repeats and delays the bytes of the emulator's, but keeps their order.

use std::collections::VecDeque;
use std::io;
use std::sync::Arc;
use std::task::Waker;
use std::time::{Duration, Instant};

use fastrand::Rng;
use parking_lot::Mutex;
use springprox::PortError;
use springprox::emulator::Emulator;
use springprox::emulator::cards::Departure;
use springprox::port::{Channel, CharacterFormat, Port, PortResult};

/// Who sends a byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Host,
    Reader,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    DropOne,
    /// The rest of what was sent in one go.
    DropRest,
    Flip,
    RepeatOne,
    /// All that was sent in one go.
    RepeatAll,
    Noise,
    Delay,
    Reboot,
    CardLeaves,
    Unplug,
}

impl Kind {
    pub const ALL: [Self; 10] = [
        Self::DropOne,
        Self::DropRest,
        Self::Flip,
        Self::RepeatOne,
        Self::RepeatAll,
        Self::Noise,
        Self::Delay,
        Self::Reboot,
        Self::CardLeaves,
        Self::Unplug,
    ];
}

/// A fault that strikes once its side has sent `after` more bytes.
#[derive(Clone, Copy, Debug)]
pub struct Fault {
    pub side: Side,
    pub kind: Kind,
    pub after: usize,
}

/// The bytes that go one way.
#[derive(Default)]
pub struct Stream {
    in_flight: VecDeque<(Instant, u8)>,
    pub sent: Vec<u8>,
    pub delivered: Vec<u8>,
}

pub struct Line {
    emulator: Emulator,
    port: Box<dyn Port>,
    random: Rng,
    unplugged: bool,
    /// What a careless host would send again after a silence.
    last_write: Option<Vec<u8>>,
    pub resends_blindly: bool,
    pub planned: Vec<Fault>,
    pub struck: Vec<Fault>,
    /// By [`Side`].
    pub streams: [Stream; 2],
}

/// The host's end of a [`Line`].
pub struct HostPort(pub Arc<Mutex<Line>>);

impl Line {
    pub fn new(emulator: &Emulator, random: Rng) -> Self {
        Self {
            emulator: emulator.clone(),
            port: emulator.virtual_port(),
            random,
            unplugged: false,
            last_write: None,
            resends_blindly: false,
            planned: Vec::new(),
            struck: Vec::new(),
            streams: Default::default(),
        }
    }

    pub fn now(&self) -> Instant {
        self.port.now()
    }

    /// Lets delayed commands reach the reader and run. Their replies stay on the line.
    pub fn let_commands_land(&mut self) {
        while let Some(&(due, _)) = self.streams[Side::Host as usize].in_flight.back() {
            self.run_until(due + Duration::from_millis(100), false);
        }
    }

    pub fn run_until(&mut self, end: Instant, stop_at_input: bool) {
        loop {
            let now = self.now();
            let command: Vec<u8> = self.streams[Side::Host as usize].arrived(now).collect();
            if !command.is_empty() {
                self.port.write(&command).unwrap();
            }
            let [to_reader, to_host] = self.streams.each_ref().map(Stream::next_arrival);
            let until = [to_reader, to_host.filter(|_| stop_at_input), Some(end)]
                .into_iter()
                .flatten()
                .min();
            let mut buffer = [0; 2048];
            let count = self.port.read(&mut buffer, until).unwrap();
            self.carry(Side::Reader, &buffer[..count]);
            let has_input = self.streams[Side::Reader as usize]
                .next_arrival()
                .is_some_and(|at| at <= self.now());
            if count == 0 && self.now() >= end || stop_at_input && has_input {
                return;
            }
        }
    }

    /// Puts bytes on the line, where the planned faults meet them.
    fn carry(&mut self, side: Side, bytes: &[u8]) {
        let mut due = self.now();
        let mut copies = 1;
        let mut mangled = Vec::new();
        let mut dropping = false;
        for &byte in bytes {
            let mut here = vec![byte];
            for kind in self.due_faults(side) {
                match kind {
                    Kind::DropOne => here.clear(),
                    Kind::DropRest => dropping = true,
                    Kind::Flip => {
                        here.iter_mut().for_each(|byte| *byte ^= 1 << self.random.u8(0..8))
                    }
                    Kind::RepeatOne => here.push(byte),
                    Kind::RepeatAll => copies = 2,
                    Kind::Noise => {
                        (0..self.random.u8(1..5)).for_each(|_| here.insert(0, self.random.u8(..)))
                    }
                    Kind::Delay => due += Duration::from_millis(1 << self.random.u8(0..13)),
                    Kind::Reboot => self.emulator.reboot(),
                    Kind::CardLeaves => self.take_card_away(),
                    Kind::Unplug => (self.unplugged, dropping) = (true, true),
                }
            }
            if !dropping && !self.unplugged {
                mangled.extend(here.into_iter().map(|byte| (due, byte)));
            }
        }
        let stream = &mut self.streams[side as usize];
        stream.sent.extend(bytes);
        for &(due, byte) in std::iter::repeat_n(&mangled, copies).flatten() {
            let after_the_last = stream.in_flight.back().map_or(due, |&(last, _)| due.max(last));
            stream.in_flight.push_back((after_the_last, byte));
            stream.delivered.push(byte);
        }
    }

    fn due_faults(&mut self, side: Side) -> Vec<Kind> {
        let due: Vec<Fault> =
            self.planned.extract_if(.., |fault| fault.side == side && fault.after == 0).collect();
        self.planned
            .iter_mut()
            .filter(|fault| fault.side == side)
            .for_each(|fault| fault.after -= 1);
        self.struck.extend(&due);
        due.iter().map(|fault| fault.kind).collect()
    }

    fn take_card_away(&mut self) {
        let frame = self.random.u32(1..6);
        let steps = [
            Departure::BeforeCommit,
            Departure::AfterCommit,
            Departure::BeforeFrame(frame),
            Departure::AfterFrame(frame),
        ];
        let step = self.random.choice(steps);
        self.emulator.with_card(0, |card| card.leave_at(step)).unwrap();
    }

    fn check_plugged(&self) -> PortResult<()> {
        let gone =
            || PortError::Io { device: "the line".into(), cause: io::ErrorKind::BrokenPipe.into() };
        if self.unplugged { Err(gone()) } else { Ok(()) }
    }
}

impl Stream {
    fn next_arrival(&self) -> Option<Instant> {
        self.in_flight.front().map(|&(due, _)| due)
    }

    fn arrived(&mut self, now: Instant) -> impl Iterator<Item = u8> {
        std::iter::from_fn(move || {
            self.next_arrival().filter(|&due| due <= now)?;
            self.in_flight.pop_front().map(|(_, byte)| byte)
        })
    }
}

impl Port for HostPort {
    fn name(&self) -> &str {
        "the line"
    }

    fn channel(&self) -> Channel {
        self.0.lock().port.channel()
    }

    fn now(&self) -> Instant {
        self.0.lock().now()
    }

    fn skips_time(&self) -> bool {
        true
    }

    fn pause(&mut self, duration: Duration) {
        let mut line = self.0.lock();
        let end = line.now() + duration;
        line.run_until(end, false);
    }

    fn write(&mut self, bytes: &[u8]) -> PortResult<()> {
        let mut line = self.0.lock();
        line.check_plugged()?;
        line.last_write = line.resends_blindly.then(|| bytes.to_vec());
        line.carry(Side::Host, bytes);
        let now = line.now();
        line.run_until(now, false);
        Ok(())
    }

    fn read(&mut self, buffer: &mut [u8], deadline: Option<Instant>) -> PortResult<usize> {
        let mut line = self.0.lock();
        line.check_plugged()?;
        line.run_until(deadline.expect("no call here waits for ever"), true);
        let now = line.now();
        let arrived = line.streams[Side::Reader as usize].arrived(now);
        let count = buffer.iter_mut().zip(arrived).map(|(slot, byte)| *slot = byte).count();
        if let Some(command) = line.last_write.take().filter(|_| count == 0) {
            line.carry(Side::Host, &command);
        }
        Ok(count)
    }

    fn waker(&self) -> Waker {
        Waker::noop().clone()
    }

    fn set_speed(&mut self, speed: u32) -> PortResult<()> {
        self.0.lock().port.set_speed(speed)
    }

    fn set_format(&mut self, format: CharacterFormat) -> PortResult<()> {
        self.0.lock().port.set_format(format)
    }

    fn release(&mut self) {
        self.0.lock().unplugged = true;
    }

    fn reopen(&mut self) -> PortResult<()> {
        let mut line = self.0.lock();
        if std::mem::take(&mut line.unplugged) {
            line.streams.iter_mut().for_each(|stream| stream.in_flight.clear());
            if line.port.channel() == Channel::Tcp {
                line.port = line.emulator.virtual_port();
            }
        }
        Ok(())
    }
}

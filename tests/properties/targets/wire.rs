//! A reader that connects as the emulator does, and then answers whatever the input says.

use std::collections::VecDeque;
use std::sync::Arc;
use std::task::Waker;
use std::time::{Duration, Instant};

use parking_lot::Mutex;
use springprox::framing::{Framing, ascii, bus, fast, osi, rss, t0, tcp};
use springprox::port::{Channel, CharacterFormat, Port, PortResult};

/// The input, which is used up from the front.
#[derive(Default)]
pub struct Script {
    pub bytes: VecDeque<u8>,
    /// Whether the input has taken the emulator's place.
    pub running: bool,
    pub elapsed: Duration,
}

impl Script {
    pub fn byte(&mut self) -> u8 {
        self.bytes.pop_front().unwrap_or(0)
    }

    pub fn take(&mut self, count: usize) -> Vec<u8> {
        self.bytes.drain(..count.min(self.bytes.len())).collect()
    }

    /// Mostly short, as replies are.
    fn data(&mut self) -> Vec<u8> {
        match self.byte() {
            length @ ..240 => self.take(usize::from(length % 80)),
            length => vec![self.byte(); usize::from(length - 239) * 65],
        }
    }
}

#[derive(Clone, Copy)]
pub enum Dialect {
    SpringProx(Framing),
    Inside,
    Rss,
}

pub struct Wire {
    pub emulated: Box<dyn Port>,
    pub script: Arc<Mutex<Script>>,
    pub dialect: Dialect,
    pub pending: VecDeque<u8>,
    pub token: u8,
}

impl Wire {
    /// Well-framed replies reach the parsers of their data, which raw noise seldom does.
    fn answer(&mut self, command: &[u8]) -> Vec<u8> {
        let mut script = self.script.lock();
        if script.bytes.is_empty() {
            return Vec::new();
        }
        let (kind, data) = (script.byte(), script.data());
        let status = if kind & 0x30 == 0 { script.byte() } else { 0 };
        let at = |index: usize| command.get(index).copied().unwrap_or(0);
        match self.dialect {
            _ if kind & 0x07 == 0 => data,
            Dialect::SpringProx(Framing::Fast) => fast::encode(at(1), status, &data).collect(),
            Dialect::SpringProx(Framing::Bus) => {
                bus::encode(bus::HOST, at(3), status, &data).collect()
            }
            Dialect::SpringProx(Framing::Tcp) => {
                tcp::encode(tcp::REPLY, at(1), status, &data).collect()
            }
            Dialect::SpringProx(Framing::Osi) if command == [osi::STX] => vec![osi::DLE],
            Dialect::SpringProx(Framing::Osi) => [osi::DLE, osi::STX]
                .into_iter()
                .chain(osi::encode_body(at(0), status, &data))
                .collect(),
            Dialect::SpringProx(Framing::Ascii) => {
                [ascii::ACCEPTED].into_iter().chain(ascii::encode_reply(status, &data)).collect()
            }
            Dialect::Inside => {
                let Some(&header) = command.first_chunk().filter(|_| command.len() == 5) else {
                    return data;
                };
                let mut answer = data;
                answer.resize(t0::Command::of(header, &[]).answer.into(), 0);
                let echoes = if kind & 0x08 == 0 { 1 } else { 2 };
                [vec![at(1); echoes], answer, vec![if status == 0 { 0x90 } else { status }, 0]]
                    .concat()
            }
            Dialect::Rss => {
                let mut receiver = rss::Receiver::reader();
                let asked =
                    command.iter().find_map(|&byte| match receiver.push(byte, Instant::now()) {
                        Some(rss::Heard::Frame(frame) | rss::Heard::Duplicate(frame)) => {
                            Some(frame.message.kind)
                        }
                        _ => None,
                    });
                let kind = if status == 0 { asked.unwrap_or(0) | rss::kind::REPLY } else { status };
                self.token = self.token.wrapping_add(1);
                let message = rss::Message::new(kind, &[&data[..data.len().min(400)]]);
                let mut bytes = vec![0x06];
                rss::Frame { token: self.token, message }.encode(&mut bytes);
                bytes
            }
        }
    }
}

impl Port for Wire {
    fn name(&self) -> &str {
        "the input"
    }

    fn channel(&self) -> Channel {
        self.emulated.channel()
    }

    fn now(&self) -> Instant {
        self.emulated.now() + self.script.lock().elapsed
    }

    fn skips_time(&self) -> bool {
        true
    }

    fn pause(&mut self, duration: Duration) {
        if self.script.lock().running {
            self.script.lock().elapsed += duration
        } else {
            self.emulated.pause(duration)
        }
    }

    fn write(&mut self, bytes: &[u8]) -> PortResult<()> {
        if !self.script.lock().running {
            return self.emulated.write(bytes);
        }
        let ends_a_command = match self.dialect {
            Dialect::SpringProx(Framing::Ascii) => bytes == b"\n",
            Dialect::SpringProx(Framing::Osi) => bytes != [osi::DLE],
            Dialect::Rss => bytes.len() > 1,
            _ => true,
        };
        if ends_a_command {
            let answer = self.answer(bytes);
            self.pending.extend(answer);
        }
        Ok(())
    }

    fn read(&mut self, buffer: &mut [u8], deadline: Option<Instant>) -> PortResult<usize> {
        if !self.script.lock().running {
            return self.emulated.read(buffer, deadline);
        }
        if self.pending.is_empty() {
            let wait = deadline
                .expect("no call here waits for ever")
                .saturating_duration_since(self.now());
            self.script.lock().elapsed += wait;
        }
        let count = buffer.len().min(self.pending.len());
        Ok(buffer
            .iter_mut()
            .zip(self.pending.drain(..count))
            .map(|(slot, byte)| *slot = byte)
            .count())
    }

    fn waker(&self) -> Waker {
        Waker::noop().clone()
    }

    fn set_speed(&mut self, speed: u32) -> PortResult<()> {
        self.emulated.set_speed(speed)
    }

    fn set_format(&mut self, format: CharacterFormat) -> PortResult<()> {
        self.emulated.set_format(format)
    }
}

//! A reader that plays a fixed script on virtual time. It shares no code with the library.

use std::collections::VecDeque;
use std::task::Waker;
use std::time::{Duration, Instant};

use springprox::port::{Port, PortResult};

pub const ACK: &str = "06";
pub const NAK: &str = "15";
pub const TAG: [u8; 4] = [0x01, 0xA0, 0x62, 0xBD];

fn bytes(text: &str) -> Vec<u8> {
    hex::decode(text.replace(' ', "")).unwrap()
}

/// The frame for a message, which is its type and then its data.
pub fn frame(token: u8, message: &str) -> String {
    let message = bytes(message);
    let length = (message.len() as u16 - 1).to_be_bytes();
    let body = [&[token, message[0]], &length, &message[1..]].concat();
    let escape = |byte| if [0x02, 0x03, 0x06, 0x10, 0x15].contains(byte) { "10" } else { "" };
    let stuffed: String = body.iter().map(|byte| format!("{}{byte:02X}", escape(byte))).collect();
    format!("02 {stuffed} 03 {:02X}", body.iter().fold(0, |sum, byte| sum ^ byte))
}

enum Step {
    Expect(u8),
    Send(u8),
    Pause(Duration),
}

/// Fails the test if the host sends anything else, or less.
pub struct Script {
    steps: VecDeque<Step>,
    now: Instant,
}

impl Script {
    pub fn new() -> Self {
        Self { steps: VecDeque::new(), now: Instant::now() }
    }

    /// The exchange that opens a reader. Each end's next token is 01.
    pub fn opened() -> Self {
        Self::new().expect("02 00 20 00 01 00 03 21").send("06 02 00 A0 00 01 00 03 A1").expect(ACK)
    }

    pub fn expect(mut self, line: &str) -> Self {
        self.steps.extend(bytes(line).into_iter().map(Step::Expect));
        self
    }

    pub fn send(mut self, line: &str) -> Self {
        self.steps.extend(bytes(line).into_iter().map(Step::Send));
        self
    }

    pub fn pause(mut self, ms: u64) -> Self {
        self.steps.push_back(Step::Pause(Duration::from_millis(ms)));
        self
    }

    /// Takes a request and acknowledges it.
    pub fn hears(self, token: u8, message: &str) -> Self {
        self.expect(&frame(token, message)).send(ACK)
    }

    /// Sends a message, which the host must acknowledge.
    pub fn says(self, token: u8, message: &str) -> Self {
        self.send(&frame(token, message)).expect(ACK)
    }
}

impl Port for Script {
    fn name(&self) -> &str {
        "script"
    }

    fn now(&self) -> Instant {
        self.now
    }

    fn skips_time(&self) -> bool {
        true
    }

    fn write(&mut self, line: &[u8]) -> PortResult<()> {
        for &byte in line {
            let expected = matches!(self.steps.pop_front(), Some(Step::Expect(it)) if it == byte);
            assert!(expected, "the host sent {line:02X?}");
        }
        Ok(())
    }

    fn read(&mut self, buffer: &mut [u8], deadline: Option<Instant>) -> PortResult<usize> {
        let patience =
            deadline.expect("the host waits for ever").saturating_duration_since(self.now);
        match self.steps.front_mut() {
            Some(&mut Step::Send(byte)) => {
                buffer[0] = byte;
                self.steps.pop_front();
                return Ok(1);
            }
            Some(&mut Step::Pause(rest)) if rest <= patience => {
                self.now += rest;
                self.steps.pop_front();
                return Ok(0);
            }
            Some(Step::Pause(rest)) => *rest -= patience,
            _ => {}
        }
        self.now += patience;
        Ok(0)
    }

    fn waker(&self) -> Waker {
        Waker::noop().clone()
    }
}

impl Drop for Script {
    fn drop(&mut self) {
        assert!(std::thread::panicking() || self.steps.is_empty(), "the script did not end");
    }
}

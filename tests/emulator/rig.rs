//! A host that speaks bytes, on virtual time.

use std::time::{Duration, Instant};

use springprox::Family;
use springprox::emulator::Emulator;
use springprox::port::Port;

pub struct Rig {
    pub emulator: Emulator,
    pub port: Box<dyn Port>,
    start: Instant,
}

impl Rig {
    pub fn new(options: &str) -> Self {
        let emulator = emulator(options);
        let port = emulator.virtual_port();
        Self { start: port.now(), emulator, port }
    }

    pub fn elapsed_ms(&self) -> u128 {
        (self.port.now() - self.start).as_millis()
    }

    pub fn pause(&mut self, ms: u64) {
        self.port.pause(Duration::from_millis(ms));
    }

    /// The next bytes to arrive within `ms`.
    pub fn receive(&mut self, ms: u64) -> Vec<u8> {
        let mut buffer = [0; 4096];
        let deadline = self.port.now() + Duration::from_millis(ms);
        let length = self.port.read(&mut buffer, Some(deadline)).unwrap();
        buffer[..length].to_vec()
    }

    /// Sends bytes, and gives the first that come back within 10 ms.
    pub fn exchange(&mut self, sent: &[u8]) -> Vec<u8> {
        self.port.write(sent).unwrap();
        self.receive(10)
    }

    #[track_caller]
    pub fn on_the_line(&mut self, sent: &str, expected: &str) {
        assert_eq!(spelt(&self.exchange(&bytes(sent))), spelt(&bytes(expected)), "after {sent}");
    }

    /// The next bytes are these Fast replies, and they come at this time since the start.
    #[track_caller]
    pub fn expect_at(&mut self, ms: u128, replies: &[&str]) {
        let expected: Vec<u8> = replies.iter().flat_map(|reply| fast(reply)).collect();
        assert_eq!((spelt(&self.receive(100_000)), self.elapsed_ms()), (spelt(&expected), ms));
    }

    /// Plays lines of `COMMAND DATA = STATUS DATA` in the Fast framing. A status is in decimal, as
    /// the API gives it, and `*` at the end stands for any further data.
    #[track_caller]
    pub fn play(&mut self, script: &str) {
        for line in script.split(['\n', ';']).map(str::trim).filter(|line| !line.is_empty()) {
            let (command, expected) = line.split_once(" = ").unwrap();
            let (status, data) = expected.split_once(' ').unwrap_or((expected, ""));
            self.port.write(&fast(command)).unwrap();
            let (got_status, got) = parse_fast(&self.receive(500));
            let wanted = bytes(data.trim_end_matches('*'));
            let got =
                if data.ends_with('*') { got.get(..wanted.len()) } else { None }.unwrap_or(&got);
            assert_eq!(
                (got_status, spelt(got)),
                (status.parse().unwrap(), spelt(&wanted)),
                "{line}"
            );
        }
    }
}

pub fn emulator(options: &str) -> Emulator {
    Emulator::from_name(Family::SpringProx, options).unwrap()
}

/// Plays a script on a new emulator, and hands the rig on.
#[track_caller]
pub fn play(options: &str, script: &str) -> Rig {
    let mut rig = Rig::new(options);
    rig.play(script);
    rig
}

/// Words of hexadecimal. `AB*16` is 16 times that word, and `'K632'` is text.
pub fn bytes(text: &str) -> Vec<u8> {
    let word = |word: &str| match (word.strip_prefix('\''), word.split_once('*')) {
        (Some(text), _) => text.trim_end_matches('\'').into(),
        (_, Some((digits, count))) => bytes(digits).repeat(count.parse().unwrap()),
        _ => hex::decode(word).unwrap(),
    };
    text.split_whitespace().flat_map(word).collect()
}

pub fn spelt(bytes: &[u8]) -> String {
    hex::encode_upper(bytes)
}

/// The Fast frame, with sequence number 7, of a code and its data.
pub fn fast(text: &str) -> Vec<u8> {
    let content = bytes(text);
    let length = content.len() - 1;
    let length_field = [vec![0x80; length / 128], vec![(length % 128) as u8]].concat();
    let payload = [&[7, content[0]], &length_field[..], &content[1..]].concat();
    [&[0x16], &payload[..], &[xor(&payload)]].concat()
}

#[track_caller]
fn parse_fast(frame: &[u8]) -> (i16, Vec<u8>) {
    let [0x16, 7, status, rest @ .., _] = frame else { panic!("not a reply: {frame:02X?}") };
    let data = &rest[rest.iter().position(|&byte| byte < 0x80).unwrap() + 1..];
    assert_eq!(frame, fast(&format!("{status:02X} {}", spelt(data))));
    (-i16::from(*status), data.to_vec())
}

fn xor(bytes: &[u8]) -> u8 {
    bytes.iter().fold(0, |lrc, byte| lrc ^ byte)
}

//! A host that plays scripts to a DESFire.

use springprox::Coupler;
use springprox::card::Protocols;
use springprox::driver::NO_CID;
use springprox::emulator::Emulator;
use springprox::emulator::cards::VirtualCard;

use super::secure::{Secure, xor};
use crate::rig::{bytes, spelt};

pub struct Host {
    pub coupler: Coupler,
    pub emulator: Emulator,
    pub wraps: bool,
    pub exchange: fn(&mut Coupler, &[u8]) -> Vec<u8>,
    pub session: Option<Secure>,
    /// The number of the authenticated key.
    pub key: u8,
}

/// Plays a script to a new `desfire`.
#[track_caller]
pub fn play(script: &str) -> Host {
    let mut host = Host::new("desfire");
    host.play(script);
    host
}

/// Plays a script in a new application, 000001, that has these two settings bytes.
#[track_caller]
pub fn play_inside(settings: &str, script: &str) -> Host {
    play(&format!("CA 010000 {settings}; 5A 010000; {script}"))
}

impl Host {
    pub fn new(options: &str) -> Self {
        let mut coupler = Coupler::new();
        coupler.open(&format!("sim:{options}")).unwrap();
        Self::on(coupler.emulator().unwrap().clone(), coupler)
    }

    pub fn on(emulator: Emulator, coupler: Coupler) -> Self {
        let exchange = |coupler: &mut Coupler, frame: &[u8]| {
            coupler.tcl().unwrap().exchange(NO_CID, frame).unwrap().to_vec()
        };
        let mut host = Self { coupler, emulator, wraps: false, exchange, session: None, key: 0 };
        host.tap();
        host
    }

    /// Presents the card afresh, and activates it. Gives its UID and its ATS.
    pub fn tap(&mut self) -> (String, String) {
        self.session = None;
        self.emulator.remove();
        self.emulator.with_card(0, VirtualCard::present).unwrap();
        let card = self.coupler.find(Protocols::ISO_14443_A).unwrap();
        (spelt(&card.uid), spelt(&self.coupler.tcl().unwrap().request_ats(NO_CID).unwrap()))
    }

    pub fn raw(&mut self, frame: &[u8]) -> Vec<u8> {
        (self.exchange)(&mut self.coupler, frame)
    }

    /// One native frame, wrapped if need be. The answer's status comes first.
    pub fn frame(&mut self, frame: &[u8]) -> Vec<u8> {
        if !self.wraps {
            return self.raw(frame);
        }
        let (code, data) = (frame[0], &frame[1..]);
        let length = if data.is_empty() { vec![] } else { vec![data.len() as u8] };
        match self.raw(&[&[0x90, code, 0, 0], &length[..], data, &[0]].concat())[..] {
            [ref data @ .., 0x91, status] => [&[status], data].concat(),
            ref other => panic!("not a wrapped answer: {other:02X?}"),
        }
    }

    /// A command in as many frames as it takes, and its whole answer.
    pub fn chained(&mut self, command: &[u8]) -> (u8, Vec<u8>) {
        let mut parts = command[1..].chunks(52);
        let (mut code, mut data) = (command[0], Vec::new());
        loop {
            let answer = self.frame(&[&[code], parts.next().unwrap_or_default()].concat());
            assert!(answer.len() <= 60, "a frame of {} bytes", answer.len());
            code = answer[0];
            data.extend(&answer[1..]);
            if code != 0xAF {
                return (code, data);
            }
        }
    }

    /// Plays lines, which `;` also parts. Bytes are as [`bytes`] reads them.
    ///
    /// | Line | Meaning |
    /// |---|---|
    /// | `COMMAND > STATUS DATA` | a command, with the session's MACs checked; alone, it expects 00 |
    /// | `HEADER mac BODY`, `HEADER enc BODY` | a protected command; `bad` after the word damages it |
    /// | `> 00 mac DATA`, `> 00 enc DATA` | a protected answer |
    /// | `auth CODE NUMBER KEY` | an authentication |
    /// | `C4 NUMBER key NEW / OLD` | ChangeKey; the old key is left out for the authenticated one |
    /// | `! FRAME > FRAME` | one frame as it is |
    /// | `tap` | the card leaves and comes back |
    #[track_caller]
    pub fn play(&mut self, script: &str) {
        for line in script.split(['\n', ';']).map(str::trim).filter(|line| !line.is_empty()) {
            let (command, expected) = line.split_once('>').unwrap_or((line, "00"));
            let mode = ["mac", "enc"].into_iter().find(|mode| expected.contains(mode));
            let expected = bytes(&expected.replace(mode.unwrap_or(">"), ""));
            let answer = if command == "tap" {
                self.tap();
                continue;
            } else if let Some(frame) = command.strip_prefix('!') {
                self.raw(&bytes(frame))
            } else if let Some(arguments) = command.strip_prefix("auth") {
                vec![self.authenticate(&bytes(arguments))]
            } else {
                self.command(command, mode.map(|mode| (mode, expected.len() - 1)))
            };
            assert_eq!(spelt(&answer), spelt(&expected), "{line}");
        }
    }

    fn authenticate(&mut self, arguments: &[u8]) -> u8 {
        self.session = None;
        let mut secure = Secure::new(arguments[0], &arguments[2..]);
        let first = self.frame(&arguments[..2]);
        if first[0] != 0xAF {
            return first[0];
        }
        let card = secure.receive(&first[1..]);
        let host: Vec<u8> = (0xA0..).take(card.len()).collect();
        let proof = secure.send(&[&host, &card[1..], &card[..1]].concat());
        let second = self.frame(&[&[0xAF], &proof[..]].concat());
        if second[0] == 0 {
            assert_eq!(secure.receive(&second[1..]), [&host[1..], &host[..1]].concat());
            (self.session, self.key) = (Some(secure.session(&host, &card)), arguments[1]);
        }
        second[0]
    }

    fn command(&mut self, text: &str, answer_mode: Option<(&str, usize)>) -> Vec<u8> {
        let mut command = self.protect(&text.replace("bad", ""));
        *command.last_mut().unwrap() ^= u8::from(text.contains("bad"));
        let (status, data) = self.chained(&command);
        let ends_session = match status {
            0x00 => command[0] == 0xC4 && command[1] & 0x0F == self.key,
            _ => !self.session.as_ref().is_some_and(Secure::is_legacy),
        };
        self.session.take_if(|_| ends_session || command[0] == 0x5A);
        match &mut self.session {
            Some(session) if status == 0 => {
                [vec![0], unprotect(session, &command, data, answer_mode)].concat()
            }
            _ => [vec![status], data].concat(),
        }
    }

    fn protect(&mut self, text: &str) -> Vec<u8> {
        let mode = ["mac", "enc", "key"].into_iter().find(|mode| text.contains(mode));
        let (header, body) = mode.and_then(|mode| text.split_once(mode)).unwrap_or((text, ""));
        let (body, old) = body.split_once('/').unwrap_or((body, ""));
        let (header, body, old) = (bytes(header), bytes(body), bytes(old));
        let Some(session) = &mut self.session else { return [header, body].concat() };
        let sent = match mode {
            Some("mac") => [body.clone(), session.mac(&header, &body, &[])].concat(),
            Some(_) => {
                let masked = [&xor(&body, &old)[..], &body[old.len()..]].concat();
                let mut plain = [masked.clone(), session.crc(&header, &masked, &[])].concat();
                if !old.is_empty() {
                    plain.extend(session.crc(&[], &body[..old.len()], &[]));
                }
                plain.extend((header == [0x5C, 0x02]).then_some(0x80));
                session.send(&plain)
            }
            None => {
                session.mac(&header, &[], &[]);
                Vec::new()
            }
        };
        [header, sent].concat()
    }
}

/// `mode` is the word for a protected answer, and the length of its data.
fn unprotect(
    session: &mut Secure,
    command: &[u8],
    mut data: Vec<u8>,
    mode: Option<(&str, usize)>,
) -> Vec<u8> {
    if let Some(("enc", length)) = mode {
        let plain = session.receive(&data);
        let marker: &[u8] =
            if matches!(command, [0xBD | 0xBB, .., 0, 0, 0]) { &[0x80] } else { &[] };
        let (data, crc) = (&plain[..length], session.crc(&[], &plain[..length], &[0]));
        assert_eq!(plain, session.padded(&[data, &crc, marker].concat()), "after {command:02X?}");
        return data.to_vec();
    }
    if mode.is_some() || !session.is_legacy() {
        let mac = data.split_off(data.len() - if session.is_legacy() { 4 } else { 8 });
        assert_eq!(mac, session.mac(&[], &data, &[0]), "the MAC of the answer to {command:02X?}");
    }
    data
}

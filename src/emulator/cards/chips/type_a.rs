//! ISO 14443-3 type A: the states and the anticollision that all such cards share.

use super::Chip;
use crate::card::TypeACard;
use crate::card::mifare::{Key, KeyType};
use crate::dump::{self, Memory};
use crate::emulator::cards::air::{Answer, Carrier, Signal};
use crate::emulator::cards::{ApduApplication, Meter};

pub const REQA: u8 = 0x26;
pub const WUPA: u8 = 0x52;
pub const HLTA: [u8; 2] = [0x50, 0x00];
pub const LEVELS: [u8; 3] = [0x93, 0x95, 0x97];
const CASCADE_TAG: u8 = 0x88;
/// The SAK of a level that is not the last.
pub const MORE_LEVELS: u8 = 0x04;

pub fn check_byte(part: &[u8]) -> u8 {
    part.iter().fold(0, |sum, byte| sum ^ byte)
}

pub fn level_count(uid: &[u8]) -> usize {
    uid.len() / 3
}

/// The 4 bytes that stand for `uid` at a cascade level, counted from 0.
pub fn cascade_part(uid: &[u8], level: usize) -> [u8; 4] {
    let rest = &uid[level * 3..];
    rest.try_into().unwrap_or_else(|_| [CASCADE_TAG, rest[0], rest[1], rest[2]])
}

/// What a selected card does about a command.
pub enum Reaction {
    /// It stays selected, and answers or not.
    Stay(Option<Answer>),
    /// It falls back to rest, with a NAK of this code or in silence.
    Fail(Option<u8>),
    /// It halts after this answer.
    Halt(Answer),
}

impl Reaction {
    pub const ACK: Self = Self::Stay(Some(Answer::ACK));

    pub fn data(bytes: &[u8]) -> Self {
        Self::Stay(Some(Carrier::TypeA.answer(&[bytes])))
    }
}

/// What a type A card does once it is selected.
pub trait Application: Send {
    /// Acts on a command whose CRC was right.
    fn command(&mut self, command: &[u8], meter: &mut Meter) -> Reaction;

    /// Forgets what belongs to one selection.
    fn deselect(&mut self);

    /// Forgets what lasts until the power goes.
    fn power_off(&mut self) {}

    /// Changes what the card will show when it next has power.
    fn power_on(&mut self, _shown: &mut TypeACard, _meter: &mut Meter) {}

    fn memory(&self) -> &Memory;

    fn description(&self) -> Option<dump::Kind> {
        None
    }

    fn authenticate(&mut self, _key_type: KeyType, _block: u8, _key: &Key) -> bool {
        false
    }

    /// Whether it is in T=CL, where it ignores all but its own blocks.
    fn in_protocol(&self) -> bool {
        false
    }

    fn application(&self) -> Option<&dyn ApduApplication> {
        None
    }
}

#[derive(Clone, Copy, PartialEq)]
enum State {
    /// Idle or halted.
    Resting,
    /// Being selected, at this cascade level.
    Ready(usize),
    Active,
}

pub struct TypeA<A> {
    /// Its own, whatever `identity` shows.
    uid: Vec<u8>,
    identity: TypeACard,
    state: State,
    /// A card that was woken from a halt falls back to it.
    halted: bool,
    application: A,
}

impl<A: Application> TypeA<A> {
    /// `uid` has 4, 7 or 10 bytes.
    pub fn new(uid: &[u8], atqa: [u8; 2], sak: u8, application: A) -> Self {
        let identity = TypeACard { uid: uid.iter().copied().collect(), atqa, sak };
        Self { uid: uid.to_vec(), identity, state: State::Resting, halted: false, application }
    }

    fn rest(&mut self) {
        self.state = State::Resting;
        self.application.deselect();
    }

    fn halt(&mut self) {
        self.halted = true;
        self.rest();
    }

    fn while_resting(&mut self, frame: &[u8]) -> Option<Answer> {
        (frame == [WUPA] || frame == [REQA] && !self.halted).then(|| {
            self.state = State::Ready(0);
            Answer::bare(&self.identity.atqa)
        })
    }

    fn while_ready(&mut self, level: usize, frame: &[u8]) -> Option<Answer> {
        let [a, b, c, d] = cascade_part(&self.identity.uid, level);
        let own = [a, b, c, d, check_byte(&[a, b, c, d])];
        match *frame {
            [code, count @ 0x20..=0x67, ref known @ ..] if code == LEVELS[level] => {
                anticollision(&own, count, known)
            }
            [code, 0x70, ..]
                if code == LEVELS[level]
                    && Carrier::TypeA.checked_command(frame).and_then(|c| c.get(2..))
                        == Some(&own) =>
            {
                let last = level + 1 == level_count(&self.identity.uid);
                self.state = if last { State::Active } else { State::Ready(level + 1) };
                Some(Carrier::TypeA.answer(&[&[if last {
                    self.identity.sak
                } else {
                    MORE_LEVELS
                }]]))
            }
            _ => {
                self.rest();
                None
            }
        }
    }

    fn while_active(&mut self, frame: &[u8], meter: &mut Meter) -> Option<Answer> {
        let in_protocol = self.application.in_protocol();
        let reaction = match Carrier::TypeA.checked_command(frame) {
            Some(command) if command == HLTA && !in_protocol => {
                self.halt();
                return None;
            }
            Some(command) => self.application.command(command, meter),
            None if in_protocol => Reaction::Stay(None),
            None => Reaction::Fail(None),
        };
        match reaction {
            Reaction::Stay(answer) => answer,
            Reaction::Fail(code) => {
                self.rest();
                code.map(Answer::Nibble)
            }
            Reaction::Halt(answer) => {
                self.halt();
                Some(answer)
            }
        }
    }

    fn authenticate(&mut self, key_type: KeyType, block: u8, key: &Key) -> Option<Answer> {
        if self.state != State::Active || self.application.in_protocol() {
            return None;
        }
        if self.application.authenticate(key_type, block, key) {
            return Some(Answer::ACK);
        }
        self.rest();
        Some(Answer::Nibble(0x04))
    }
}

/// The rest of `own`, from the byte that is not wholly known, if it starts with the known bits.
fn anticollision(own: &[u8; 5], count: u8, known: &[u8]) -> Option<Answer> {
    let (bytes, bits) = (usize::from(count >> 4) - 2, count & 0x0F);
    let matches = bits < 8
        && known.len() == bytes + usize::from(bits > 0)
        && known[..bytes] == own[..bytes]
        && known.get(bytes).is_none_or(|last| (last ^ own[bytes]) & ((1 << bits) - 1) == 0);
    matches.then(|| Answer::bare(&own[bytes..]))
}

impl<A: Application> Chip for TypeA<A> {
    fn hear(&mut self, signal: Signal, meter: &mut Meter) -> Option<Answer> {
        match (signal, self.state) {
            (Signal::Frame(Carrier::TypeA, frame), State::Resting) => self.while_resting(frame),
            (Signal::Frame(Carrier::TypeA, frame), State::Ready(level)) => {
                self.while_ready(level, frame)
            }
            (Signal::Frame(Carrier::TypeA, frame), State::Active) => {
                self.while_active(frame, meter)
            }
            (Signal::MifareAuthentication(key_type, block, key), _) => {
                self.authenticate(key_type, block, key)
            }
            _ => None,
        }
    }

    fn reset(&mut self) {
        self.halted = false;
        self.rest();
        self.application.power_off();
    }

    fn power_on(&mut self, meter: &mut Meter) {
        self.application.power_on(&mut self.identity, meter);
    }

    fn uid(&self) -> &[u8] {
        &self.uid
    }

    fn memory(&self) -> &Memory {
        self.application.memory()
    }

    fn description(&self) -> Option<dump::Kind> {
        self.application.description()
    }

    fn type_a(&self) -> Option<&TypeACard> {
        Some(&self.identity)
    }

    fn application(&self) -> Option<&dyn ApduApplication> {
        self.application.application()
    }
}

//! Mifare Ultralight C: an Ultralight of 48 pages, with a counter and a 3DES key.

use super::{REFUSED, locks};
use crate::dump::{self, Memory};
use crate::emulator::cards::chips::cipher::{Chaining, Cipher};
use crate::emulator::cards::chips::filled;
use crate::emulator::cards::chips::type_a::{Application, Reaction, TypeA};
use crate::emulator::cards::meter::Meter;

const LOCKS: usize = 0x28;
const COUNTER: usize = 0x29;
/// The first page that needs the key.
const AUTH0: usize = 0x2A;
/// With bit 0 set, those pages need it for writes only.
const AUTH1: usize = 0x2B;
const KEY: usize = 0x2C;
pub const PAGES: usize = 0x30;
/// The pages before it can never be made to need the key.
const FIRST_GUARDED: usize = 3;

/// The lock bits that each bit of page 28 freezes.
const FROZEN_BY: [(u16, u16); 6] = [
    (0x0001, 0x000E),
    (0x0010, 0x00E0),
    (0x0100, 0x1000),
    (0x0200, 0x2000),
    (0x0400, 0x4000),
    (0x0800, 0x8000),
];

const AUTHENTICATE: u8 = 0x1A;
const MORE: u8 = 0xAF;

/// A command that waits for its second frame.
enum Pending {
    Write(u8),
    Proof { random: [u8; 8], iv: Chaining },
}

pub struct UltralightC {
    chip: dump::Ultralight,
    memory: Memory,
    /// The memory as it was before this selection. Its locks, protection and key are in force.
    rules: Memory,
    authenticated: bool,
    pending: Option<Pending>,
}

/// Gives a blank memory the pages that it has from the factory.
pub fn initialise(memory: &mut Memory) {
    memory.write(AUTH0, &[PAGES as u8]);
    memory.write(KEY, b"BREAKMEIFYOUCAN!");
}

impl UltralightC {
    pub fn card(uid: &[u8], chip: dump::Ultralight, memory: Memory) -> TypeA<Self> {
        let (atqa, sak, rules) = (chip.atqa, chip.sak, memory.clone());
        TypeA::new(
            uid,
            atqa,
            sak,
            Self { chip, memory, rules, authenticated: false, pending: None },
        )
    }

    /// The end of the pages that need no key. A file that lacks AUTH0 ends where its card refused.
    fn open_pages(&self) -> usize {
        let first_unknown = || self.rules.blocks().position(|page| page.contains(&None));
        match self.rules.read(AUTH0, 0) {
            _ if self.authenticated => PAGES,
            Some([page]) => usize::from(page).clamp(FIRST_GUARDED, PAGES),
            None => first_unknown().unwrap_or(PAGES),
        }
    }

    fn read(&self, first: usize) -> Option<Reaction> {
        let guards_reads = filled::<1>(&self.rules, AUTH1)[0] & 1 == 0;
        let end = if guards_reads { self.open_pages().min(KEY) } else { KEY };
        self.memory.read::<4>(first, 0).filter(|_| first < end)?;
        let pages: [[u8; 4]; 4] = std::array::from_fn(|i| filled(&self.memory, (first + i) % end));
        Some(Reaction::data(pages.as_flattened()))
    }

    fn may_write(&self, page: usize) -> bool {
        let lock = match page {
            0x10..=0x1B => 0x0002 << ((page - 0x10) / 4),
            0x1C..=0x27 => 0x0020 << ((page - 0x1C) / 4),
            COUNTER.. => 0x1000 << (page.min(KEY) - COUNTER),
            _ => 0,
        };
        (2..self.open_pages()).contains(&page)
            && !locks::is_locked(&self.rules, None, page)
            && half_word(&self.rules, LOCKS) & lock == 0
    }

    fn write(&mut self, page: usize, data: &[u8], meter: &mut Meter) -> Option<Reaction> {
        let data: [u8; 4] = *data.first_chunk().filter(|_| self.may_write(page))?;
        let (old, given) = (half_word(&self.memory, page), u16::from_le_bytes([data[0], data[1]]));
        let half = match page {
            LOCKS => Some(old | given & !self.frozen_locks()),
            COUNTER if old == 0 => Some(given),
            COUNTER => Some(old.checked_add(given & 0x0F)?),
            _ => None,
        };
        meter.write()?;
        match half {
            Some(half) => self.memory.write(page, &half.to_le_bytes()),
            None => locks::store(&mut self.memory, None, page, data),
        }
        Some(Reaction::ACK)
    }

    fn frozen_locks(&self) -> u16 {
        let locks = half_word(&self.rules, LOCKS);
        FROZEN_BY.iter().filter(|(bit, _)| locks & bit != 0).map(|(_, frozen)| frozen).sum()
    }

    /// `None` if the card's file does not know the key. Each half is stored backwards.
    fn cipher(&self) -> Option<Cipher> {
        let mut key: [u8; 16] = self.rules.read(KEY, 0)?;
        key.chunks_mut(8).for_each(<[u8]>::reverse);
        Some(Cipher::des(&key))
    }

    fn challenge(&mut self, meter: &mut Meter) -> Reaction {
        let (random, mut iv) = (meter.random(), Chaining::default());
        let mut challenge = random;
        if let Some(cipher) = self.cipher() {
            cipher.encrypt(&mut iv, &mut challenge);
        }
        (self.authenticated, self.pending) = (false, Some(Pending::Proof { random, iv }));
        Reaction::data(&[&[MORE], &challenge[..]].concat())
    }

    /// The reader sends its random and the card's, rotated. The card answers with the reader's,
    /// rotated. One chain of CBC runs through the three frames.
    fn check_proof(
        &mut self,
        mut random: [u8; 8],
        mut iv: Chaining,
        frame: &[u8],
    ) -> Option<Reaction> {
        let mut proof: [u8; 16] = frame.strip_prefix(&[MORE])?.try_into().ok()?;
        let cipher = self.cipher()?;
        cipher.decrypt(&mut iv, &mut proof);
        let (readers, own) = proof.split_at_mut(8);
        random.rotate_left(1);
        self.authenticated = *own == random;
        readers.rotate_left(1);
        cipher.encrypt(&mut iv, readers);
        self.authenticated.then(|| Reaction::data(&[&[0x00], &*readers].concat()))
    }
}

fn half_word(memory: &Memory, page: usize) -> u16 {
    u16::from_le_bytes(filled(memory, page))
}

impl Application for UltralightC {
    fn command(&mut self, command: &[u8], meter: &mut Meter) -> Reaction {
        let reaction = match (self.pending.take(), command) {
            (Some(Pending::Write(page)), data) if data.len() == 16 => {
                self.write(page.into(), data, meter)
            }
            (Some(Pending::Proof { random, iv }), frame) => self.check_proof(random, iv, frame),
            (Some(_), _) => None,
            (None, &[0x30, page]) => self.read(page.into()),
            (None, &[0xA2, page, a, b, c, d]) => self.write(page.into(), &[a, b, c, d], meter),
            (None, &[0xA0, page]) => {
                self.pending = Some(Pending::Write(page));
                self.may_write(page.into()).then_some(Reaction::ACK)
            }
            (None, [AUTHENTICATE, 0x00]) => Some(self.challenge(meter)),
            (None, [AUTHENTICATE | MORE, ..]) => None,
            _ => Some(Reaction::Fail(None)),
        };
        reaction.unwrap_or(REFUSED)
    }

    fn deselect(&mut self) {
        (self.authenticated, self.pending) = (false, None);
        if self.rules != self.memory {
            self.rules = self.memory.clone();
        }
    }

    fn memory(&self) -> &Memory {
        &self.memory
    }

    fn description(&self) -> Option<dump::Kind> {
        Some(dump::Kind::Ultralight(self.chip.clone()))
    }
}

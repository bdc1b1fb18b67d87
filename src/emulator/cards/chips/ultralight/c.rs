//! Mifare Ultralight C: an Ultralight of 48 pages, with a counter and a 3DES key.

use des::TdesEde2;
use des::cipher::{BlockCipherDecrypt, BlockCipherEncrypt, KeyInit};

use super::{REFUSED, locks};
use crate::dump::{self, Memory};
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

type Block = [u8; 8];

/// A command that waits for its second frame.
enum Pending {
    Write(u8),
    Proof { random: Block, challenge: Block },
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
    fn cipher(&self) -> Option<TdesEde2> {
        let mut key: [u8; 16] = self.rules.read(KEY, 0)?;
        key.chunks_mut(8).for_each(<[u8]>::reverse);
        Some(TdesEde2::new(&key.into()))
    }

    fn challenge(&mut self, meter: &mut Meter) -> Reaction {
        let random = meter.random();
        let challenge = self.cipher().map_or(random, |cipher| encrypt(&cipher, [0; 8], random));
        (self.authenticated, self.pending) = (false, Some(Pending::Proof { random, challenge }));
        Reaction::data(&[&[MORE], &challenge[..]].concat())
    }

    /// The reader's random and the card's, rotated, come in CBC mode after the challenge.
    fn check_proof(&mut self, random: Block, challenge: Block, frame: &[u8]) -> Option<Reaction> {
        let (&[first, second], []) = frame.strip_prefix(&[MORE])?.as_chunks() else { return None };
        let cipher = self.cipher()?;
        self.authenticated = decrypt(&cipher, first, second) == rotated(random);
        let answer = encrypt(&cipher, second, rotated(decrypt(&cipher, challenge, first)));
        self.authenticated.then(|| Reaction::data(&[&[0x00], &answer[..]].concat()))
    }
}

fn half_word(memory: &Memory, page: usize) -> u16 {
    u16::from_le_bytes(filled(memory, page))
}

fn rotated(mut block: Block) -> Block {
    block.rotate_left(1);
    block
}

fn xor(one: Block, other: Block) -> Block {
    std::array::from_fn(|i| one[i] ^ other[i])
}

fn encrypt(cipher: &TdesEde2, previous: Block, plain: Block) -> Block {
    let mut block = xor(previous, plain).into();
    cipher.encrypt_block(&mut block);
    block.into()
}

fn decrypt(cipher: &TdesEde2, previous: Block, enciphered: Block) -> Block {
    let mut block = enciphered.into();
    cipher.decrypt_block(&mut block);
    xor(previous, block.into())
}

impl Application for UltralightC {
    fn command(&mut self, command: &[u8], meter: &mut Meter) -> Reaction {
        let reaction = match (self.pending.take(), command) {
            (Some(Pending::Write(page)), data) if data.len() == 16 => {
                self.write(page.into(), data, meter)
            }
            (Some(Pending::Proof { random, challenge }), frame) => {
                self.check_proof(random, challenge, frame)
            }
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

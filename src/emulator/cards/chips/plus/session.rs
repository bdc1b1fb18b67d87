//! The ciphering of a Mifare Plus: authentication, session keys, IVs and MACs.

use super::store::{Checked, Refusal};
use crate::card::mifare::Block;
use crate::emulator::cards::chips::cipher::{Chaining, Cipher};

pub const MAC_SIZE: usize = 8;

/// What lasts from a first authentication through those that follow it.
#[derive(Clone, Copy, Default)]
pub struct Transaction {
    pub identifier: [u8; 4],
    pub reads: u16,
    pub writes: u16,
}

impl Transaction {
    pub fn command_iv(&self) -> Chaining {
        let mut iv = self.answer_iv();
        iv.rotate_right(self.identifier.len());
        iv
    }

    pub fn answer_iv(&self) -> Chaining {
        let counters = [self.reads.to_le_bytes(), self.writes.to_le_bytes()].concat();
        std::array::from_fn(|i| if i < 12 { counters[i % 4] } else { self.identifier[i % 4] })
    }
}

pub enum Opening {
    /// With the host's capabilities.
    First([u8; 6]),
    /// Below level 3 the transaction is all zeros.
    Following(Transaction),
}

/// An authentication that waits for the host's proof.
pub struct Challenge {
    key: u16,
    cipher: Cipher,
    random: Block,
    opening: Opening,
}

impl Challenge {
    /// With the card's first answer. `secret` is the key at the address `key`.
    pub fn new(key: u16, secret: &Block, random: Block, opening: Opening) -> (Self, Vec<u8>) {
        let (cipher, mut answer) = (Cipher::aes(secret), random.to_vec());
        let mut iv = match &opening {
            Opening::First(_) => Chaining::default(),
            Opening::Following(transaction) => transaction.answer_iv(),
        };
        cipher.encrypt(&mut iv, &mut answer);
        (Self { key, cipher, random, opening }, answer)
    }

    /// Checks the host's proof, and gives the card's. `identifier` draws that of a new transaction.
    pub fn conclude(
        self,
        proof: &[u8],
        identifier: impl FnOnce() -> [u8; 4],
    ) -> Checked<(Session, Vec<u8>)> {
        let mut proof: [u8; 32] = proof.try_into().map_err(|_| Refusal::Length)?;
        let before = match self.opening {
            Opening::First(_) => Transaction::default(),
            Opening::Following(transaction) => transaction,
        };
        self.cipher.decrypt(&mut before.command_iv(), &mut proof);
        let (hosts, cards) = proof.split_at(16);
        if cards != rotated(&self.random) {
            return Err(Refusal::Denied);
        }
        let (transaction, mut answer) = match self.opening {
            Opening::First(capabilities) => {
                let identifier = identifier();
                let answer = [&identifier[..], &rotated(hosts), &[0; 6], &capabilities].concat();
                (Transaction { identifier, ..before }, answer)
            }
            Opening::Following(_) => (before, rotated(hosts)),
        };
        self.cipher.encrypt(&mut before.answer_iv(), &mut answer);
        let (cipher, mac) = (self.derive(hosts, 11, 4, 0x11), self.derive(hosts, 7, 0, 0x22));
        Ok((Session { key: self.key, transaction, cipher, mac }, answer))
    }

    /// A session key, from five bytes of each random at `joined` and the XOR of five at `mixed`.
    fn derive(&self, hosts: &[u8], joined: usize, mixed: usize, purpose: u8) -> Cipher {
        let mix: [u8; 5] = std::array::from_fn(|i| hosts[mixed + i] ^ self.random[mixed + i]);
        let mut key =
            [&hosts[joined..][..5], &self.random[joined..][..5], &mix, &[purpose]].concat();
        self.cipher.encrypt_blocks(&mut key);
        Cipher::aes(&key)
    }
}

pub struct Session {
    /// The address of the key that opened it.
    pub key: u16,
    pub transaction: Transaction,
    pub cipher: Cipher,
    mac: Cipher,
}

impl Session {
    /// The MAC of a message that starts with `code`, under the read or the write counter.
    pub fn sign(&self, code: u8, counter: u16, rest: &[u8]) -> [u8; MAC_SIZE] {
        mac(&self.mac, &[&[code], &counter.to_le_bytes(), &self.transaction.identifier, rest])
    }

    /// The bytes of a command between its code and its MAC, if that is right.
    pub fn verify<'a>(&self, code: u8, counter: u16, signed: &'a [u8]) -> Checked<&'a [u8]> {
        let (rest, mac) = signed.split_last_chunk().ok_or(Refusal::Length)?;
        if self.sign(code, counter, rest) == *mac { Ok(rest) } else { Err(Refusal::WrongMac) }
    }
}

/// Every second byte of the CMAC.
pub fn mac(cipher: &Cipher, parts: &[&[u8]]) -> [u8; MAC_SIZE] {
    let mut whole = Chaining::default();
    cipher.cmac(&mut whole, parts);
    std::array::from_fn(|i| whole[2 * i + 1])
}

fn rotated(random: &[u8]) -> Vec<u8> {
    [&random[1..], &random[..1]].concat()
}

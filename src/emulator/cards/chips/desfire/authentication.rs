//! The three native authentications, and the session key that all of them make.

use super::reply::Frame;
use super::session::{Session, undo_legacy};
use super::status::{Outcome, Status};
use super::{Chain, Ev1, exactly};
use crate::dump::desfire::KeyType;
use crate::emulator::cards::Meter;
use crate::emulator::cards::chips::cipher::{Chaining, Cipher};

#[derive(Clone, Copy, PartialEq)]
pub enum Scheme {
    Legacy,
    Iso,
    Aes,
}

/// An authentication that has begun.
pub struct Handshake {
    pub key_number: u8,
    pub key_type: KeyType,
    pub cipher: Cipher,
    pub iv: Chaining,
    pub card_random: Vec<u8>,
    /// False if the card's file lacked the key, which nothing then matches.
    pub key_is_known: bool,
    is_legacy: bool,
    /// Where the session key's pieces start in both randoms.
    pieces: &'static [usize],
}

impl Handshake {
    pub fn random_length(&self) -> usize {
        if self.key_type == KeyType::Des { 8 } else { 16 }
    }

    pub fn into_session(self, host_random: &[u8]) -> Session {
        let piece = |&at: &usize| [&host_random[at..][..4], &self.card_random[at..][..4]].concat();
        let key: Vec<u8> = self.pieces.iter().flat_map(piece).collect();
        Session::new(self.key_number, self.is_legacy, cipher(self.key_type, &key))
    }
}

fn cipher(key_type: KeyType, key: &[u8]) -> Cipher {
    if key_type == KeyType::Aes { Cipher::aes(key) } else { Cipher::des(key) }
}

impl Ev1 {
    /// A handshake with a key of the selected level, which has no random yet.
    pub(super) fn handshake(&self, key_number: u8) -> Outcome<Handshake> {
        let key_type = self.level().key_type;
        let known = self.key(key_number)?.bytes.as_deref();
        let key = known.unwrap_or(&[0; 24]);
        let pieces: &[usize] = match key_type {
            KeyType::Des if key[..8] == key[8..16] => &[0],
            KeyType::Des => &[0, 4],
            KeyType::ThreeKeyDes => &[0, 6, 12],
            KeyType::Aes => &[0, 12],
        };
        Ok(Handshake {
            key_number,
            key_type,
            cipher: cipher(key_type, key),
            iv: [0; 16],
            card_random: Vec::new(),
            key_is_known: known.is_some(),
            is_legacy: false,
            pieces,
        })
    }

    pub(super) fn challenge(
        &mut self,
        scheme: Scheme,
        parameters: &[u8],
        meter: &mut Meter,
    ) -> Outcome<Frame> {
        self.state.session = None;
        let [key_number] = exactly(parameters)?;
        let mut handshake = self.handshake(key_number)?;
        Status::NotAuthenticated.unless(match handshake.key_type {
            KeyType::Des => scheme != Scheme::Aes,
            KeyType::ThreeKeyDes => scheme == Scheme::Iso,
            KeyType::Aes => scheme == Scheme::Aes,
        })?;
        handshake.is_legacy = scheme == Scheme::Legacy;
        handshake.card_random = meter.random_bytes(handshake.random_length());
        let mut challenge = handshake.card_random.clone();
        handshake.cipher.encrypt(&mut handshake.iv, &mut challenge);
        self.state.chain = Some(Chain::Authenticating(handshake));
        Ok((Status::MoreFrames, challenge))
    }

    /// Takes the host's proof, and gives the card's.
    pub(super) fn authenticate(&mut self, mut handshake: Handshake, sent: &[u8]) -> Outcome<Frame> {
        Status::WrongLength.unless(sent.len() == 2 * handshake.random_length())?;
        let mut plain = sent.to_vec();
        if handshake.is_legacy {
            (plain, handshake.iv) = (undo_legacy(&handshake.cipher, sent), [0; 16]);
        } else {
            handshake.cipher.decrypt(&mut handshake.iv, &mut plain);
        }
        let (host_random, echo) = plain.split_at(handshake.random_length());
        Status::NotAuthenticated
            .unless(handshake.key_is_known && echo == rotated(&handshake.card_random))?;
        let mut proof = rotated(host_random);
        handshake.cipher.encrypt(&mut handshake.iv, &mut proof);
        self.state.session = Some(handshake.into_session(host_random));
        Ok((Status::Done, proof))
    }
}

fn rotated(random: &[u8]) -> Vec<u8> {
    [&random[1..], &random[..1]].concat()
}

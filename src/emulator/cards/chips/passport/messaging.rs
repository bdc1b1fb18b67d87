//! Basic access control and secure messaging, of ICAO 9303.

use sha1::{Digest, Sha1};

use crate::emulator::cards::Meter;
use crate::emulator::cards::chips::apdu::{Command, StatusWord, WRONG_SIGNATURE, tlv};
use crate::emulator::cards::chips::cipher::{Chaining, Cipher};

pub const PROTECTED_CLASS: u8 = 0x0C;
const MISSING_OBJECT: StatusWord = [0x69, 0x87];
const BLOCK: usize = 8;
const CRYPTOGRAM: u8 = 0x87;
const EXPECTED_LENGTH: u8 = 0x97;
const STATUS: u8 = 0x99;
const MAC: u8 = 0x8E;
/// What a cryptogram starts with, to say that its content is padded.
const PADDED: u8 = 0x01;

/// The keys that come from one seed.
pub struct Keys {
    cipher: Cipher,
    /// Single DES, for all blocks of a MAC but the last.
    mac_start: Cipher,
    mac_end: Cipher,
}

impl Keys {
    /// The document's own, from its number and its two dates, each with its check digit.
    pub fn of_document(fields: &[u8]) -> Self {
        Self::new(&Sha1::digest(fields)[..16])
    }

    fn new(seed: &[u8]) -> Self {
        let derive = |purpose: u32| Sha1::digest([seed, &purpose.to_be_bytes()].concat());
        let (cipher, mac) = (Cipher::des(&derive(1)[..16]), derive(2));
        Self { cipher, mac_start: Cipher::des(&mac[..BLOCK]), mac_end: Cipher::des(&mac[..16]) }
    }

    /// Checks a reader's answer to `challenge`. Gives the session, and the card's own proof.
    pub fn admit(
        &self,
        challenge: [u8; 8],
        proof: &[u8; 40],
        meter: &mut Meter,
    ) -> Option<(Session, Vec<u8>)> {
        let (cryptogram, mac) = proof.split_at(32);
        let plain = self.decrypted(cryptogram);
        let (hosts, rest) = plain.split_at(8);
        let (cards, hosts_seed) = rest.split_at(8);
        if self.mac(&[cryptogram]) != mac || cards != challenge {
            return None;
        }
        let own_seed: [u8; 16] = meter.random();
        let mut answer = self.encrypted([cards, hosts, &own_seed].concat());
        answer.extend(self.mac(&[&answer]));
        let seed: [u8; 16] = std::array::from_fn(|i| hosts_seed[i] ^ own_seed[i]);
        let counter = std::array::from_fn(|i| if i < 4 { cards[4 + i] } else { hosts[i] });
        Some((Session { keys: Self::new(&seed), counter: u64::from_be_bytes(counter) }, answer))
    }

    fn encrypted(&self, mut data: Vec<u8>) -> Vec<u8> {
        self.cipher.encrypt(&mut Chaining::default(), &mut data);
        data
    }

    fn decrypted(&self, data: &[u8]) -> Vec<u8> {
        let mut data = data.to_vec();
        self.cipher.decrypt(&mut Chaining::default(), &mut data);
        data
    }

    /// Algorithm 3 of ISO 9797-1.
    fn mac(&self, parts: &[&[u8]]) -> Vec<u8> {
        let (mut data, mut iv) = (padded(&parts.concat()), Chaining::default());
        let mut last = data.split_off(data.len() - BLOCK);
        self.mac_start.encrypt(&mut iv, &mut data);
        self.mac_end.encrypt(&mut iv, &mut last);
        last
    }
}

pub struct Session {
    keys: Keys,
    counter: u64,
}

impl Session {
    /// The data and the Le inside a protected command.
    pub fn open(&mut self, command: &Command) -> Result<(Vec<u8>, Option<u8>), StatusWord> {
        let mut rest = command.data;
        let cryptogram = take_object(&mut rest, CRYPTOGRAM)?;
        let le = take_object(&mut rest, EXPECTED_LENGTH)?;
        let covered = &command.data[..command.data.len() - rest.len()];
        let missing = if rest.is_empty() { MISSING_OBJECT } else { WRONG_SIGNATURE };
        let mac = take_object(&mut rest, MAC)?.ok_or(missing)?;
        let [p1, p2] = command.parameters;
        let header = padded(&[PROTECTED_CLASS, command.instruction, p1, p2]);
        if self.next_mac(&[&header, covered].concat()) != mac || !rest.is_empty() {
            return Err(WRONG_SIGNATURE);
        }
        let data = match cryptogram {
            None => Vec::new(),
            Some([PADDED, blocks @ ..]) if blocks.len().is_multiple_of(BLOCK) => {
                unpadded(&self.keys.decrypted(blocks)).ok_or(WRONG_SIGNATURE)?.to_vec()
            }
            Some(_) => return Err(WRONG_SIGNATURE),
        };
        match le {
            None | Some([_]) => Ok((data, le.map(|le| le[0]))),
            Some(_) => Err(WRONG_SIGNATURE),
        }
    }

    /// The objects of a protected response.
    pub fn seal(&mut self, data: &[u8], status: StatusWord) -> Vec<u8> {
        let mut objects = match data {
            [] => Vec::new(),
            _ => tlv(&[CRYPTOGRAM], &[&[PADDED], &self.keys.encrypted(padded(data))]),
        };
        objects.extend(tlv(&[STATUS], &[&status]));
        let mac = self.next_mac(&objects);
        [objects, tlv(&[MAC], &[&mac])].concat()
    }

    fn next_mac(&mut self, covered: &[u8]) -> Vec<u8> {
        self.counter = self.counter.wrapping_add(1);
        self.keys.mac(&[&self.counter.to_be_bytes(), covered])
    }
}

/// Takes the first object off `objects` and gives its value, if it has this tag.
fn take_object<'a>(objects: &mut &'a [u8], tag: u8) -> Result<Option<&'a [u8]>, StatusWord> {
    let Some(rest) = objects.strip_prefix(&[tag]) else { return Ok(None) };
    let ([0x81, length, rest @ ..] | [length @ ..=0x7F, rest @ ..]) = rest else {
        return Err(WRONG_SIGNATURE);
    };
    let (value, rest) = rest.split_at_checked(usize::from(*length)).ok_or(WRONG_SIGNATURE)?;
    *objects = rest;
    Ok(Some(value))
}

fn padded(data: &[u8]) -> Vec<u8> {
    let mut padded = [data, &[0x80]].concat();
    padded.resize(padded.len().next_multiple_of(BLOCK), 0);
    padded
}

fn unpadded(data: &[u8]) -> Option<&[u8]> {
    let mark = data.iter().rposition(|&byte| byte != 0)?;
    (data[mark] == 0x80 && data.len() - mark <= BLOCK).then(|| &data[..mark])
}

//! A host for a Mifare Plus in level 3, with its own ciphering.

use aes::Aes128;
use aes::cipher::{Block, BlockCipherDecrypt, BlockCipherEncrypt, KeyInit};
use cmac::{Cmac, Mac};

use super::gate::Gate;
use crate::rig::{bytes, spelt};

const RANDOM: &str = "A0A1A2A3A4A5A6A7A8A9AAABACADAEAF";
const CAPABILITIES: &str = "B0B1B2B3B4B5";

/// The data of an answer, or its error byte.
pub type Answer = Result<Vec<u8>, u8>;

pub struct Host {
    pub gate: Gate,
    identifier: Vec<u8>,
    /// Of the reads and of the writes.
    counters: [u16; 2],
    /// For enciphering, and for MACs.
    keys: [Vec<u8>; 2],
}

fn xor(a: &[u8], b: &[u8]) -> Vec<u8> {
    a.iter().zip(b).map(|(a, b)| a ^ b).collect()
}

fn encrypt(key: &[u8], iv: &[u8], data: &[u8]) -> Vec<u8> {
    let mut all = iv.to_vec();
    for plain in data.chunks(16) {
        let mut block = Block::<Aes128>::try_from(&xor(plain, &all[all.len() - 16..])[..]).unwrap();
        Aes128::new_from_slice(key).unwrap().encrypt_block(&mut block);
        all.extend(block);
    }
    all.split_off(16)
}

fn decrypt(key: &[u8], iv: &[u8], data: &[u8]) -> Vec<u8> {
    let opened = data.chunks(16).flat_map(|block| {
        let mut block = Block::<Aes128>::try_from(block).unwrap();
        Aes128::new_from_slice(key).unwrap().decrypt_block(&mut block);
        block
    });
    xor(&opened.collect::<Vec<_>>(), &[iv, data].concat())
}

impl Host {
    pub fn new(gate: Gate) -> Self {
        let keys = [vec![0; 16], vec![0; 16]];
        Self { gate, identifier: vec![0; 4], counters: [0; 2], keys }
    }

    fn send(&mut self, parts: &[&[u8]]) -> Answer {
        match &self.gate.send(&parts.concat())[..] {
            [0x90, data @ ..] => Ok(data.to_vec()),
            &[error] => Err(error),
            other => panic!("{}", spelt(other)),
        }
    }

    /// That of a command, and that of an answer.
    fn ivs(&self) -> (Vec<u8>, Vec<u8>) {
        let counters = self.counters.map(u16::to_le_bytes).concat().repeat(3);
        ([&self.identifier[..], &counters].concat(), [&counters[..], &self.identifier].concat())
    }

    fn mac(&self, code: u8, counter: usize, rest: &[u8]) -> Vec<u8> {
        let head = [&[code][..], &self.counters[counter].to_le_bytes(), &self.identifier].concat();
        let mac = Cmac::<Aes128>::new_from_slice(&self.keys[1]).unwrap();
        let whole = mac.chain_update(head).chain_update(rest).finalize().into_bytes();
        whole.into_iter().skip(1).step_by(2).collect()
    }

    /// `code` is 70 for a first authentication, and 76 for a following one.
    pub fn authenticate(&mut self, code: u8, address: u16, key: &str) -> Result<(), u8> {
        let (key, a, mut more) = (bytes(key), bytes(RANDOM), Vec::new());
        if code == 0x70 {
            (self.identifier, self.counters) = (vec![0; 4], [0; 2]);
            more = bytes(&format!("06 {CAPABILITIES}"));
        }
        let (command_iv, answer_iv) = self.ivs();
        let b = decrypt(&key, &answer_iv, &self.send(&[&[code], &address.to_le_bytes(), &more])?);
        let proof = encrypt(&key, &command_iv, &[&a[..], &b[1..], &b[..1]].concat());
        let mut answer = decrypt(&key, &answer_iv, &self.send(&[&[0x72], &proof])?);
        if code == 0x70 {
            self.identifier = answer.drain(..4).collect();
            assert_eq!(answer.split_off(16), bytes(&format!("00*6 {CAPABILITIES}")));
        }
        assert_eq!(answer, [&a[1..], &a[..1]].concat());
        self.keys = [(11..16, 4..9, 0x11), (7..12, 0..5, 0x22)].map(|(joined, mixed, last)| {
            let mixed = xor(&a[mixed.clone()], &b[mixed]);
            encrypt(&key, &[0; 16], &[&a[joined.clone()], &b[joined], &mixed, &[last]].concat())
        });
        Ok(())
    }

    pub fn read(&mut self, code: u8, address: u16, count: u8) -> Answer {
        let request = [&address.to_le_bytes()[..], &[count]].concat();
        let mac = if code & 4 == 0 { self.mac(code, 0, &request) } else { Vec::new() };
        let mut data = self.send(&[&[code], &request, &mac])?;
        self.counters[0] += 1;
        let mac = data.split_off(usize::from(count) * 16);
        let due = self.mac(0x90, 0, &[&request[..], &data].concat());
        assert_eq!(mac, if code & 1 == 1 { due } else { Vec::new() });
        Ok(if code & 2 == 0 { decrypt(&self.keys[0], &self.ivs().1, &data) } else { data })
    }

    pub fn write(&mut self, code: u8, address: u16, data: &str) -> Result<(), u8> {
        let data = bytes(data);
        let data = if code & 2 == 0 { encrypt(&self.keys[0], &self.ivs().0, &data) } else { data };
        let request = [&address.to_le_bytes()[..], &data].concat();
        let mac = self.send(&[&[code], &request, &self.mac(code, 1, &request)])?;
        self.counters[1] += 1;
        assert_eq!(mac, if code & 1 == 1 { self.mac(0x90, 1, &[]) } else { Vec::new() });
        Ok(())
    }
}

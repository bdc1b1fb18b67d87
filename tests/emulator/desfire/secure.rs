//! The host's half of the ciphering. It has its own CBC and CMAC, to share no mistake with the card.

use aes::Aes128;
use aes::cipher::{BlockCipherDecrypt, BlockCipherEncrypt, KeyInit};
use des::TdesEde3;

pub struct Secure {
    /// The code of the authentication.
    pub scheme: u8,
    key: Vec<u8>,
    iv: Vec<u8>,
}

pub fn xor(a: &[u8], b: &[u8]) -> Vec<u8> {
    a.iter().zip(b).map(|(a, b)| a ^ b).collect()
}

impl Secure {
    pub fn new(scheme: u8, key: &[u8]) -> Self {
        Self { scheme, key: key.to_vec(), iv: vec![0; if scheme == 0xAA { 16 } else { 8 }] }
    }

    pub fn is_legacy(&self) -> bool {
        self.scheme == 0x0A
    }

    /// The session that follows an authentication with this key.
    pub fn session(&self, host: &[u8], card: &[u8]) -> Self {
        let pieces: &[usize] = match self.key.len() {
            _ if self.scheme == 0xAA => &[0, 12],
            24 => &[0, 6, 12],
            _ if self.key[..8] == self.key[8..] => &[0, 0],
            _ => &[0, 4],
        };
        let key = pieces.iter().flat_map(|&at| [&host[at..at + 4], &card[at..at + 4]].concat());
        Self::new(self.scheme, &key.collect::<Vec<_>>())
    }

    fn block(&self, encrypts: bool, block: &[u8]) -> Vec<u8> {
        fn run<C: KeyInit + BlockCipherEncrypt + BlockCipherDecrypt>(
            key: &[u8],
            encrypts: bool,
            block: &[u8],
        ) -> Vec<u8> {
            let (cipher, mut block) = (C::new_from_slice(key).unwrap(), block.try_into().unwrap());
            if encrypts {
                cipher.encrypt_block(&mut block)
            } else {
                cipher.decrypt_block(&mut block)
            };
            block.to_vec()
        }
        match self.scheme {
            0xAA => run::<Aes128>(&self.key, encrypts, block),
            _ => run::<TdesEde3>(&self.key.repeat(2)[..24], encrypts, block),
        }
    }

    pub fn padded(&self, data: &[u8]) -> Vec<u8> {
        [data, &[0; 16]].concat()[..data.len().next_multiple_of(self.iv.len())].to_vec()
    }

    fn restart(&mut self) {
        if self.is_legacy() {
            self.iv.fill(0);
        }
    }

    fn chain(&mut self, encrypts: bool, data: &[u8]) -> Vec<u8> {
        self.restart();
        let mut sent = Vec::new();
        for block in self.padded(data).chunks(self.iv.len()) {
            self.iv = self.block(encrypts, &xor(block, &self.iv));
            sent.extend(&self.iv);
        }
        sent
    }

    pub fn send(&mut self, data: &[u8]) -> Vec<u8> {
        self.chain(!self.is_legacy(), data)
    }

    pub fn receive(&mut self, data: &[u8]) -> Vec<u8> {
        self.restart();
        let mut plain = Vec::new();
        for block in data.chunks(self.iv.len()) {
            plain.extend(xor(&self.block(false, block), &self.iv));
            self.iv = block.to_vec();
        }
        plain
    }

    /// The MAC of `body`. Only the newer schemes cover what comes before and after it.
    pub fn mac(&mut self, before: &[u8], body: &[u8], after: &[u8]) -> Vec<u8> {
        if self.is_legacy() {
            self.chain(true, body);
            return self.iv[..4].to_vec();
        }
        let size = self.iv.len();
        let double = |block: Vec<u8>| {
            let next = block[1..].iter().chain(&[0]);
            let mut twice: Vec<u8> = block.iter().zip(next).map(|(a, b)| a << 1 | b >> 7).collect();
            twice[size - 1] ^= (block[0] >> 7) * if size == 8 { 0x1B } else { 0x87 };
            twice
        };
        let mut subkey = double(self.block(true, &vec![0; size]));
        let mut message = [before, body, after].concat();
        if !message.len().is_multiple_of(size) {
            message.push(0x80);
            (message, subkey) = (self.padded(&message), double(subkey));
        }
        let last = message.split_off(message.len() - size);
        self.chain(true, &[message, xor(&last, &subkey)].concat());
        self.iv[..8].to_vec()
    }

    /// As [`Secure::mac`], for the CRC.
    pub fn crc(&self, before: &[u8], body: &[u8], after: &[u8]) -> Vec<u8> {
        let (start, polynomial, length, covered) = match self.is_legacy() {
            true => (0x6363, 0x8408, 2, body.to_vec()),
            false => (u32::MAX, 0xEDB8_8320, 4, [before, body, after].concat()),
        };
        let step = |crc: u32, _| (crc >> 1) ^ ((crc & 1) * polynomial);
        let crc = covered.iter().fold(start, |crc, &byte| (0..8).fold(crc ^ u32::from(byte), step));
        crc.to_le_bytes()[..length].to_vec()
    }
}

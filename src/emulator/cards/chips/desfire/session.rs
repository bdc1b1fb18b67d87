//! The protection of commands and answers after an authentication.

use crc::{CRC_32_JAMCRC, Crc};

use super::status::{Outcome, Status};
use crate::card::crc::iso14443a;
use crate::emulator::cards::chips::cipher::{Chaining, Cipher};

/// The usual CRC32 without its final inversion.
static CRC32: Crc<u32> = Crc::<u32>::new(&CRC_32_JAMCRC);
/// Starts the padding of data whose length the other side does not know.
pub const END_MARKER: u8 = 0x80;

#[derive(Clone, Copy, PartialEq)]
pub enum Mode {
    Plain,
    Mac,
    Enciphered,
}

pub struct Session {
    pub key_number: u8,
    /// Whether command 0A made it. Each operation then starts from a zero IV, and errors spare it.
    pub is_legacy: bool,
    cipher: Cipher,
    iv: Chaining,
}

impl Session {
    pub fn new(key_number: u8, is_legacy: bool, cipher: Cipher) -> Self {
        Self { key_number, is_legacy, cipher, iv: [0; 16] }
    }

    /// The bytes that a command's body of this length takes on the air.
    pub fn sent_length(&self, mode: Mode, length: usize) -> usize {
        match mode {
            Mode::Plain => length,
            Mode::Mac => length + if self.is_legacy { 4 } else { 8 },
            Mode::Enciphered => self.padded(length + self.crc_length()),
        }
    }

    /// The body of a command, `length` bytes, from what was sent for it, whose length is right.
    pub fn open(
        &mut self,
        mode: Mode,
        header: &[u8],
        sent: &[u8],
        length: usize,
    ) -> Outcome<Vec<u8>> {
        if mode == Mode::Enciphered {
            let mut plain = self.decipher(sent)?;
            self.check_deciphered(header, &plain, length, &[])?;
            plain.truncate(length);
            return Ok(plain);
        }
        let (body, mac) = sent.split_at(length);
        if mode == Mode::Mac {
            let covered = if self.is_legacy { [&[], body] } else { [header, body] };
            Status::Corrupt.unless(self.mac(covered) == mac)?;
        } else if !self.is_legacy {
            // Nothing is sent, but the IV moves on.
            self.cipher.cmac(&mut self.iv, &[header, body]);
        }
        Ok(body.to_vec())
    }

    pub fn decipher(&mut self, sent: &[u8]) -> Outcome<Vec<u8>> {
        Status::WrongLength.unless(!sent.is_empty() && self.padded(sent.len()) == sent.len())?;
        if self.is_legacy {
            return Ok(undo_legacy(&self.cipher, sent));
        }
        let mut plain = sent.to_vec();
        self.cipher.decrypt(&mut self.iv, &mut plain);
        Ok(plain)
    }

    /// Checks that `plain` is a body of `length` bytes, its CRC, `trailer`, and zeros to a block.
    pub fn check_deciphered(
        &self,
        header: &[u8],
        plain: &[u8],
        length: usize,
        trailer: &[u8],
    ) -> Outcome<()> {
        let body = plain.get(..length).ok_or(Status::WrongLength)?;
        let covered = if self.is_legacy { body } else { &[header, body].concat() };
        let mut expected = [body, &self.crc(covered), trailer].concat();
        expected.resize(self.padded(expected.len()), 0);
        Status::WrongLength.unless(expected.len() == plain.len())?;
        Status::Corrupt.unless(expected == plain)
    }

    /// Protects the data of a successful answer.
    pub fn seal(&mut self, mode: Mode, data: &mut Vec<u8>, marks_end: bool) {
        let status: &[u8] = if self.is_legacy { &[] } else { &[Status::Done as u8] };
        match mode {
            Mode::Plain if self.is_legacy => {}
            Mode::Plain | Mode::Mac => data.extend(self.mac([data, status])),
            Mode::Enciphered => {
                data.extend(self.crc(&[data, status].concat()));
                data.extend(marks_end.then_some(END_MARKER));
                data.resize(self.padded(data.len()), 0);
                if self.is_legacy {
                    self.iv = [0; 16];
                }
                self.cipher.encrypt(&mut self.iv, data);
            }
        }
    }

    pub fn crc(&self, bytes: &[u8]) -> Vec<u8> {
        if self.is_legacy {
            iso14443a(bytes).to_le_bytes().to_vec()
        } else {
            CRC32.checksum(bytes).to_le_bytes().to_vec()
        }
    }

    fn crc_length(&self) -> usize {
        if self.is_legacy { 2 } else { 4 }
    }

    fn mac(&mut self, parts: [&[u8]; 2]) -> Vec<u8> {
        if self.is_legacy {
            let (mut blocks, mut last) = (parts.concat(), [0; 16]);
            blocks.resize(self.padded(blocks.len()), 0);
            self.cipher.encrypt(&mut last, &mut blocks);
            return last[..4].to_vec();
        }
        self.cipher.cmac(&mut self.iv, &parts);
        self.iv[..8].to_vec()
    }

    fn padded(&self, length: usize) -> usize {
        length.next_multiple_of(self.cipher.block_size())
    }
}

/// Recovers what a legacy host sends, which it chains through the cipher's decrypt direction.
pub fn undo_legacy(cipher: &Cipher, sent: &[u8]) -> Vec<u8> {
    let mut plain = sent.to_vec();
    cipher.encrypt_blocks(&mut plain);
    plain.iter_mut().skip(cipher.block_size()).zip(sent).for_each(|(byte, before)| *byte ^= before);
    plain
}

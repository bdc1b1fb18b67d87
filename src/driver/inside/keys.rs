//! The security module: loading, selecting and diversifying keys.

use zeroize::Zeroizing;

use super::status::{fixed, request};
use super::{Inside, KeySlot};
use crate::framing::t0::{Command, ins};
use crate::{Resend, Result};

/// The P1 of LOAD KEY FILE.
const LOAD: u8 = 0x00;
const DEACTIVATE: u8 = 0x01;
const DELETE: u8 = 0x02;

impl Inside {
    /// ASK RANDOM. The number serves the next LOAD KEY FILE.
    pub fn ask_random(&mut self) -> Result<[u8; 8]> {
        fixed(&self.run(Command::fetch(ins::ASK_RANDOM, 0, 0, 8), Resend::Harmless)?)
    }

    /// Loads a master key, under the coupler's present exchange key. A wrong `exchange_key` is
    /// `MI_AUTHERR`. Losing a new exchange key ends all key loading on that coupler.
    pub fn load_key(&mut self, slot: KeySlot, key: &[u8; 8], exchange_key: &[u8; 8]) -> Result<()> {
        let random = Zeroizing::new(self.ask_random()?);
        self.load_key_file(slot, &cryptogram(slot, key, exchange_key, &random))
    }

    /// LOAD KEY FILE with a cryptogram and checksum made elsewhere from [`Inside::ask_random`].
    pub fn load_key_file(&mut self, slot: KeySlot, file: &[u8; 12]) -> Result<()> {
        self.key_file(LOAD, slot.number(), file)
    }

    /// Makes a key unusable until it is loaded again.
    pub fn deactivate_key(&mut self, slot: KeySlot) -> Result<()> {
        self.key_file(DEACTIVATE, slot.for_cards()?, &[0; 12])
    }

    /// Erases a key.
    pub fn delete_key(&mut self, slot: KeySlot) -> Result<()> {
        self.key_file(DELETE, slot.for_cards()?, &[0; 12])
    }

    /// SELECT CURRENT KEY: the key with which SELECT CARD authenticates.
    pub fn select_key(&mut self, slot: KeySlot) -> Result<()> {
        self.diversify_key(slot, &[0; 8])
    }

    /// DIVERSIFY KEY: derives one chip's key, as SELECT PAGE needs before it authenticates.
    pub fn diversify_key(&mut self, slot: KeySlot, serial: &[u8; 8]) -> Result<()> {
        let command = Command::send(ins::SELECT_KEY, 0, slot.for_cards()?, serial);
        self.run(command, Resend::Harmless).map(drop)
    }

    fn key_file(&mut self, action: u8, number: u8, file: &[u8; 12]) -> Result<()> {
        let command = Command::send(ins::LOAD_KEY_FILE, action, number, file);
        self.perform(&request(command, Resend::Never), true).map(drop)
    }
}

/// The data of the LOAD KEY FILE that loads `key`.
fn cryptogram(
    slot: KeySlot,
    key: &[u8; 8],
    exchange_key: &[u8; 8],
    random: &[u8; 8],
) -> Zeroizing<[u8; 12]> {
    let key = permuted(key);
    let mut mask = permuted(exchange_key);
    mask[7] = !mask[..7].iter().fold(0, |sum, byte| sum ^ byte);
    let header = Command::bare(ins::LOAD_KEY_FILE, LOAD, slot.number(), 12).header;
    let mut file = Zeroizing::new([0; 12]);
    for i in 0..8 {
        file[i] = mask[i] ^ random[i] ^ key[i];
        file[8 + i % 4] ^= key[i] ^ header.get(i).unwrap_or(&0);
    }
    file
}

/// The key with its bits transposed, and its last byte inverted.
fn permuted(key: &[u8; 8]) -> Zeroizing<[u8; 8]> {
    let column = |i: usize| (0..8).fold(0, |byte, j| byte | (key[j] >> (7 - i) & 1) << j);
    let mut permuted = Zeroizing::new(std::array::from_fn(column));
    permuted[7] = !permuted[7];
    permuted
}

#[cfg(test)]
mod tests {
    use super::*;

    fn file(number: u8, key: u64, random: u64) -> String {
        let exchange_key = 0x5CBC_F1DA_45D5_FB5F_u64.to_be_bytes();
        let (key, random) = (key.to_be_bytes(), random.to_be_bytes());
        hex::encode_upper(*cryptogram(KeySlot::new(number).unwrap(), &key, &exchange_key, &random))
    }

    #[test]
    fn known_cryptograms() {
        assert_eq!(file(1, 0xF0E1_D2C3_B4A5_9687, 0), "91F275BACB4304207327FF01");
        assert_eq!(
            file(2, 0x0123_4567_89AB_CDEF, 0x1122_3344_5566_7788),
            "8F13DFAB6E1915FD8CD80002"
        );
    }
}

//! The security module. No cipher is modelled: a card is shown the master key itself.

use super::Outcome;
use crate::framing::t0::StatusWord;

/// The maker's published exchange key and first debit key.
const FACTORY_KEYS: [u64; 2] = [0x5CBC_F1DA_45D5_FB5F, 0xF0E1_D2C3_B4A5_9687];

const LOAD: u8 = 0x00;

pub(super) struct Security {
    /// A key that is deactivated is as good as deleted, since only loading brings it back.
    keys: [Option<[u8; 8]>; 17],
    /// The current key's number, and the serial number for which it is diversified.
    current: Option<(u8, [u8; 8])>,
    challenge: Option<u64>,
    random: fastrand::Rng,
}

impl Security {
    pub fn new() -> Self {
        let keys = std::array::from_fn(|number| FACTORY_KEYS.get(number).map(|k| k.to_be_bytes()));
        Self { keys, current: None, challenge: None, random: fastrand::Rng::with_seed(0) }
    }

    pub fn power_on(&mut self) {
        (self.current, self.challenge) = (None, None);
    }

    /// Whether LOAD KEY FILE takes these P1 and P2.
    pub fn allows(action: u8, number: u8) -> bool {
        matches!((action, number), (LOAD, 0..=16) | (1 | 2, 1..=16))
    }

    pub fn ask_random(&mut self) -> [u8; 8] {
        self.challenge.insert(self.random.u64(..)).to_be_bytes()
    }

    /// Runs a whole LOAD KEY FILE that [`Security::allows`].
    pub fn load(&mut self, command: &[u8]) -> Outcome<()> {
        let (action, number) = (command[2], usize::from(command[3]));
        self.keys[number] = if action == LOAD {
            let challenge = self.challenge.take().ok_or(StatusWord::WRONG_ORDER)?;
            let exchange_key = self.keys[0].unwrap_or_default();
            Some(decrypt(command, exchange_key, challenge).ok_or(StatusWord::NOT_IDENTIFIED)?)
        } else {
            None
        };
        Ok(())
    }

    pub fn card_key(&self, number: u8) -> Outcome<[u8; 8]> {
        let key = self.keys.get(usize::from(number)).filter(|_| number > 0);
        key.copied().flatten().ok_or(StatusWord::WRONG_PARAMETER)
    }

    /// SELECT CURRENT KEY and DIVERSIFY KEY, which are one command.
    pub fn select(&mut self, number: u8, serial: &[u8]) -> Outcome<()> {
        self.current = Some((number, serial.try_into().or(Err(StatusWord::WRONG_LENGTH))?));
        Ok(())
    }

    pub fn current_key(&self) -> Outcome<[u8; 8]> {
        self.card_key(self.current.ok_or(StatusWord::WRONG_ORDER)?.0)
    }

    /// The key with this number, if it has been diversified for this chip.
    pub fn diversified_key(&self, number: u8, serial: [u8; 8]) -> Outcome<[u8; 8]> {
        let key = self.card_key(number)?;
        (self.current == Some((number, serial))).then_some(key).ok_or(StatusWord::NOT_IDENTIFIED)
    }
}

/// The key in a LOAD KEY FILE, if its checksum holds.
fn decrypt(command: &[u8], exchange_key: [u8; 8], challenge: u64) -> Option<[u8; 8]> {
    let number = |bytes: &[u8]| bytes.iter().fold(0, |sum, &byte| sum << 8 | u64::from(byte));
    let (header, cryptogram, checksum) = (&command[..5], &command[5..13], &command[13..]);
    let mut mask = rotate(exchange_key);
    mask[7] = mask[..7].iter().fold(0xFF, |sum, byte| sum ^ byte);
    let permuted = number(cryptogram) ^ challenge ^ number(&mask);
    let covered = permuted ^ number(header) << 24;
    let is_intact = (covered ^ covered >> 32) & 0xFFFF_FFFF == number(checksum);
    is_intact.then(|| rotate(rotate(rotate((permuted ^ 0xFF).to_be_bytes()))))
}

/// The key's permutation, which turns its 8 x 8 bits by a quarter.
fn rotate(key: [u8; 8]) -> [u8; 8] {
    std::array::from_fn(|i| key.iter().fold(0, |byte, row| byte >> 1 | (row << i) & 0x80))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn known_cryptograms_decrypt() {
        let key = |command: &str, challenge| {
            let command = hex::decode(command).unwrap();
            decrypt(&command, FACTORY_KEYS[0].to_be_bytes(), challenge).map(u64::from_be_bytes)
        };
        assert_eq!(key("80D800010C91F275BACB4304207327FF01", 0), Some(0xF0E1_D2C3_B4A5_9687));
        let second = "80D800020C8F13DFAB6E1915FD8CD80002";
        assert_eq!(key(second, 0x1122_3344_5566_7788), Some(0x0123_4567_89AB_CDEF));
        assert_eq!(key(second, 0), None);
    }
}

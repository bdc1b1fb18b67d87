//! The block ciphers of the secure cards, with their key schedules kept.

use aes::Aes128;
use cbc::cipher::inout::InOutBuf;
use cbc::cipher::{
    BlockCipherDecrypt, BlockCipherEncrypt, BlockModeDecrypt, BlockModeEncrypt, InnerIvInit,
    KeyInit,
};
use cmac::digest::common::InnerInit;
use cmac::{Cmac, Mac};
use des::TdesEde3;

/// An IV or a MAC. With DES only the first 8 bytes count.
pub type Chaining = [u8; 16];

pub enum Cipher {
    Des(Box<TdesEde3>),
    Aes(Box<Aes128>),
}

/// Runs `$body` with `$inner` as whichever cipher `$cipher` holds.
macro_rules! with_inner {
    ($cipher:expr, |$inner:ident| $body:expr) => {
        match $cipher {
            Cipher::Des(boxed) => {
                let $inner = &**boxed;
                $body
            }
            Cipher::Aes(boxed) => {
                let $inner = &**boxed;
                $body
            }
        }
    };
}

impl Cipher {
    /// 3DES with a key of 8, 16 or 24 bytes, which is repeated to fill 24.
    pub fn des(key: &[u8]) -> Self {
        let key: [u8; 24] = std::array::from_fn(|i| key[i % key.len()]);
        Self::Des(Box::new(TdesEde3::new(&key.into())))
    }

    /// AES with a key of 16 bytes.
    pub fn aes(key: &[u8]) -> Self {
        let key: [u8; 16] = std::array::from_fn(|i| key[i]);
        Self::Aes(Box::new(Aes128::new(&key.into())))
    }

    pub fn block_size(&self) -> usize {
        if matches!(self, Self::Des(_)) { 8 } else { 16 }
    }

    /// CBC over whole blocks, in place. `iv` becomes the last enciphered block.
    pub fn encrypt(&self, iv: &mut Chaining, data: &mut [u8]) {
        let start = &iv[..self.block_size()];
        with_inner!(self, |inner| cbc::Encryptor::inner_iv_slice_init(inner, start)
            .expect("the IV is one block")
            .encrypt_blocks_inout(InOutBuf::from(&mut *data).into_chunks().0));
        self.carry(iv, data);
    }

    /// Undoes [`Cipher::encrypt`], and leaves `iv` as that does.
    pub fn decrypt(&self, iv: &mut Chaining, data: &mut [u8]) {
        let before = *iv;
        let start = &before[..self.block_size()];
        self.carry(iv, data);
        with_inner!(self, |inner| cbc::Decryptor::inner_iv_slice_init(inner, start)
            .expect("the IV is one block")
            .decrypt_blocks_inout(InOutBuf::from(data).into_chunks().0));
    }

    /// The CMAC of some bytes, at least one, with its chaining started from `iv`. It becomes `iv`.
    pub fn cmac(&self, iv: &mut Chaining, parts: &[&[u8]]) {
        let iv = &mut iv[..self.block_size()];
        with_inner!(self, |inner| {
            // A standard CMAC is left in that state by a first block that enciphers to the IV.
            inner.decrypt_blocks_inout(InOutBuf::from(&mut *iv).into_chunks().0);
            let mut mac = Cmac::inner_init(inner).chain_update(&*iv);
            parts.iter().for_each(|part| mac.update(part));
            iv.copy_from_slice(&mac.finalize().into_bytes());
        });
    }

    /// Enciphers each whole block by itself.
    pub fn encrypt_blocks(&self, data: &mut [u8]) {
        with_inner!(self, |inner| inner.encrypt_blocks_inout(InOutBuf::from(data).into_chunks().0));
    }

    fn carry(&self, iv: &mut Chaining, enciphered: &[u8]) {
        if let Some(last) = enciphered.chunks_exact(self.block_size()).last() {
            iv[..last.len()].copy_from_slice(last);
        }
    }
}

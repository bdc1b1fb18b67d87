//! Mifare Classic: its memory layout, keys, access conditions and value blocks.

mod access;
mod key;
mod value;

use std::ops::Range;

pub use access::{Access, AccessBits, DataRights, TrailerRights};
pub use key::{Key, KeyIndex, KeySource, KeyType};
pub use value::{ValueBlock, ValueOperation};

use crate::{Error, Result, Status};

/// The bytes in a block.
pub const BLOCK_SIZE: usize = 16;

/// The sectors of the largest card, the 4K.
pub const MAX_SECTORS: u8 = 40;

/// One block of memory.
pub type Block = [u8; BLOCK_SIZE];

const SMALL_SECTORS: u8 = 32;
const FIRST_LARGE_BLOCK: u8 = 128;

/// The sector that holds `block`.
pub const fn sector_of(block: u8) -> u8 {
    if block < FIRST_LARGE_BLOCK {
        block / 4
    } else {
        SMALL_SECTORS + (block - FIRST_LARGE_BLOCK) / 16
    }
}

/// The blocks of `sector` that hold data. Its trailer is the range's end. `None` past sector 39.
pub const fn data_blocks(sector: u8) -> Option<Range<u8>> {
    let first = match sector {
        0..SMALL_SECTORS => sector * 4,
        SMALL_SECTORS..MAX_SECTORS => FIRST_LARGE_BLOCK + (sector - SMALL_SECTORS) * 16,
        _ => return None,
    };
    Some(first..first + (sector_size(sector) / BLOCK_SIZE) as u8)
}

/// The trailer of the sector that holds `block`.
pub const fn trailer_of(block: u8) -> u8 {
    if block < FIRST_LARGE_BLOCK { block | 3 } else { block | 15 }
}

/// Whether `block` is a sector trailer.
pub const fn is_trailer(block: u8) -> bool {
    block == trailer_of(block)
}

/// The data bytes of `sector`, without its trailer: 48, or 240 from sector 32 on.
pub const fn sector_size(sector: u8) -> usize {
    if sector < SMALL_SECTORS { 48 } else { 240 }
}

/// A sector trailer from its parts. `user_byte` is byte 9, which the card does not interpret.
pub fn trailer(key_a: &Key, access: AccessBits, user_byte: u8, key_b: &Key) -> Block {
    let mut block = [user_byte; BLOCK_SIZE];
    block[..6].copy_from_slice(key_a.bytes());
    block[6..9].copy_from_slice(&access.encode());
    block[10..].copy_from_slice(key_b.bytes());
    block
}

/// Refuses a trailer whose access bits would lock its sector for good.
pub(crate) fn check_trailer(trailer: &Block) -> Result<()> {
    let why = "the access bits in bytes 6 to 8 of the sector trailer contradict themselves, which \
               would lock the sector for good; correct them, or set SPRINGPROX_ALLOW_BAD_ACCESS_BITS";
    AccessBits::from_trailer(trailer).map(drop).ok_or(Error::declined(Status::WRONG_PARAMETER, why))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sectors_tile_the_card() {
        assert_eq!(data_blocks(31), Some(124..127));
        assert_eq!(data_blocks(39), Some(240..255));
        assert_eq!(data_blocks(40), None);
        for block in 0..=255 {
            let blocks = data_blocks(sector_of(block)).unwrap();
            assert_eq!(trailer_of(block), blocks.end);
            assert_eq!(blocks.contains(&block), !is_trailer(block));
        }
    }
}

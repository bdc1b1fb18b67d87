//! The block protocol of ISO 14443-4.

pub const I_BLOCK: u8 = 0x02;
pub const R_ACK: u8 = 0xA2;
pub const DESELECT: u8 = 0xC2;
pub const CHAINING: u8 = 0x10;
pub const HAS_CID: u8 = 0x08;
/// The bytes around a block's data: PCB, CID and CRC.
pub const BLOCK_OVERHEAD: usize = 4;

/// The frame size that an FSCI or FSDI stands for.
pub fn frame_size(code: u8) -> usize {
    [16, 24, 32, 40, 48, 64, 96, 128].get(usize::from(code)).copied().unwrap_or(256)
}

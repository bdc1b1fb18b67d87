//! NXP ICODE1.

pub const SELECT: u8 = 0x20;
pub const READ: u8 = 0xE1;
pub const HALT: u8 = 0x08;

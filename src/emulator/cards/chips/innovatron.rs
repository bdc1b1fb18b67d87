//! An early Calypso card.

pub const ADDRESS: u8 = 0x01;
pub const APGEN: u8 = 0x0B;
pub const ATTRIB: u8 = 0x0F;
pub const COM_R: u8 = 0x02;
pub const DISC: u8 = 0x03;

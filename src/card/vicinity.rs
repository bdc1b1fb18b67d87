//! ISO 15693.

use crate::Status;

/// The status for the error code in a card's answer.
pub const fn error_status(code: u8) -> Status {
    match code {
        0x01 => Status::CARD_UNSUPPORTED,
        0x02 => Status::CARD_FORMAT,
        0x03 => Status::CARD_OPTION,
        0x10 => Status::ACCESS_DENIED,
        0x11 | 0x12 => Status::LOCKED,
        0x13 | 0x14 => Status::WRITE_FAILED,
        0xA0.. => Status::CARD_CUSTOM,
        _ => Status::CARD_OTHER,
    }
}

/// The flag of a request that has a card answer a write only once the reader has sent a lone end of
/// frame, and that puts a lock byte before each block that is read.
pub(crate) const OPTION: u8 = 0x40;

/// Whether a UID, E0 first, is from Texas Instruments. Its Tag-it cards are written and locked only
/// with [`OPTION`].
pub(crate) fn is_tag_it(uid: &[u8]) -> bool {
    uid.starts_with(&[0xE0, 0x07])
}

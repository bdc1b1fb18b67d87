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

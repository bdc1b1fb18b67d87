//! The types of message. A reply has its request's type, plus [`REPLY`].

use std::ops::Range;

/// Status Request.
pub const STATUS: u8 = 0x20;
/// LED Control.
pub const LED: u8 = 0x21;
/// Tag Present, from the reader.
pub const TAG_PRESENT: u8 = 0x30;
/// Read MAD.
pub const READ_MAD: u8 = 0x50;
/// Update MAD.
pub const UPDATE_MAD: u8 = 0x51;
/// Read Sector.
pub const READ_SECTOR: u8 = 0x52;
/// Rewrite Sector.
pub const REWRITE_SECTOR: u8 = 0x53;
/// Write Sector.
pub const WRITE_SECTOR: u8 = 0x54;
/// Value Transaction.
pub const VALUE: u8 = 0x55;
/// Load Key.
pub const LOAD_KEY: u8 = 0x56;
/// Send APDU.
pub const APDU: u8 = 0x60;
/// Send Deselect.
pub const DESELECT: u8 = 0x61;
/// Information, from the reader. It has no reply.
pub const INFORMATION: u8 = 0x70;
/// Error, from the reader. It has no reply.
pub const ERROR: u8 = 0x71;

/// The bit that marks a reply.
pub const REPLY: u8 = 0x80;

/// The name of a message, or of the request that it answers, and the part of its data that may
/// hold keys.
pub fn describe(kind: u8, data: &[u8]) -> (Option<&'static str>, Range<usize>) {
    let name = match kind & !REPLY {
        STATUS => Some("Status"),
        LED => Some("LED Control"),
        TAG_PRESENT => Some("Tag Present"),
        READ_MAD => Some("Read MAD"),
        UPDATE_MAD => Some("Update MAD"),
        READ_SECTOR => Some("Read Sector"),
        REWRITE_SECTOR => Some("Rewrite Sector"),
        WRITE_SECTOR => Some("Write Sector"),
        VALUE => Some("Value Transaction"),
        LOAD_KEY => Some("Load Key"),
        APDU => Some("APDU"),
        DESELECT => Some("Deselect"),
        INFORMATION => Some("Information"),
        ERROR => Some("Error"),
        _ => None,
    };
    const SECTOR_READ: u8 = READ_SECTOR | REPLY;
    let length = data.len();
    let first_secret = match (kind, length) {
        (LOAD_KEY, 7) => 1,
        (WRITE_SECTOR, 70) | (REWRITE_SECTOR, 54) => 54,
        (SECTOR_READ, 1 | 64) => 48,
        // Whatever follows the CID, the NAD, the class and the instruction may be a key.
        (APDU, _) => 4,
        // With a wrong length, a key could be anywhere.
        (LOAD_KEY | WRITE_SECTOR | REWRITE_SECTOR | SECTOR_READ, _) => 0,
        _ => length,
    };
    (name, first_secret.min(length)..length)
}

//! The ASCII framing: one line of hexadecimal for `CODE LEN DATA`.

use arrayvec::ArrayVec;

use super::{Scan, Sighting, payload};

/// The first character of a command.
pub const START: u8 = b'$';
/// Acknowledges a command; after that, asks for time.
pub const ACCEPTED: u8 = b'+';
/// Rejects a command. A code follows.
pub const REJECTED: u8 = b'-';
/// The characters of the longest line, with room for some that are not digits.
pub const MAX_LINE: usize = 2 * payload::MAX_PAYLOAD + 256;

/// The characters of a command. It ends in LF alone, as in the vendor's library.
pub fn encode_command(code: u8, data: &[u8]) -> impl Iterator<Item = u8> {
    [START].into_iter().chain(digits(code, data)).chain(*b"\n")
}

/// The characters of a reply.
pub fn encode_reply(status: u8, data: &[u8]) -> impl Iterator<Item = u8> {
    digits(status, data).chain(*b"\r\n")
}

fn digits(code: u8, data: &[u8]) -> impl Iterator<Item = u8> {
    payload::body(code, data)
        .flat_map(|byte| [byte >> 4, byte & 0x0F])
        .map(|nibble| b"0123456789ABCDEF"[usize::from(nibble)])
}

/// Scans a line up to its first CR or LF. Characters that are not digits are skipped.
pub fn scan_line(bytes: &[u8]) -> Scan {
    let mut decoded = ArrayVec::<u8, { payload::MAX_PAYLOAD }>::new();
    let mut high = None;
    for (used, &byte) in (1..).zip(bytes) {
        if matches!(byte, b'\r' | b'\n') {
            let inner = match high {
                None => payload::scan_body(0, &decoded),
                Some(_) => Sighting::Incomplete,
            };
            return payload::delimited(inner, decoded.len(), used);
        }
        if used >= MAX_LINE || decoded.is_full() {
            return payload::endless(payload::scan_body(0, &decoded), used);
        }
        if let Some(nibble) = char::from(byte).to_digit(16) {
            match high.take() {
                None => high = Some(nibble),
                Some(high) => decoded.push((high << 4 | nibble) as u8),
            }
        }
    }
    Scan::Incomplete
}

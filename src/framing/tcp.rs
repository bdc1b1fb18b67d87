//! The framing of a coupler's network interface: a start byte, `SEQ`, `CODE`, a 16-bit length.

use super::{Scan, Sighting, payload, scan_after};

/// The first byte of a command.
pub const COMMAND: u8 = 0x29;
/// The first byte of a reply.
pub const REPLY: u8 = 0x28;

/// The bytes of a frame that begins with `start`.
pub fn encode(start: u8, seq: u8, code: u8, data: &[u8]) -> impl Iterator<Item = u8> {
    let [high, low] = (data.len() as u16).to_be_bytes();
    [start, seq, code, high, low].into_iter().chain(data.iter().copied())
}

/// Scans a frame that begins with `start`.
pub fn scan(start: u8, bytes: &[u8]) -> Scan {
    sight(start, bytes).to_scan()
}

pub(crate) fn sight(start: u8, bytes: &[u8]) -> Sighting<'_> {
    scan_after(&[start], bytes, |bytes| match bytes.split_first_chunk() {
        Some((&[seq, code, high, low], data)) => {
            payload::scan_data(seq, code, u16::from_be_bytes([high, low]).into(), data).after(4)
        }
        None => Sighting::Incomplete,
    })
}

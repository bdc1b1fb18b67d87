//! The Fast framing: `SYN`, then the payload.

use super::{Scan, Sighting, payload, scan_after};

/// The first byte of a frame.
pub const SYN: u8 = 0x16;

/// The bytes of a command or a reply.
pub fn encode(seq: u8, code: u8, data: &[u8]) -> impl Iterator<Item = u8> {
    [SYN].into_iter().chain(payload::encode(seq, code, data))
}

/// Scans a command or a reply.
pub fn scan(bytes: &[u8]) -> Scan {
    sight(bytes).to_scan()
}

pub(crate) fn sight(bytes: &[u8]) -> Sighting<'_> {
    scan_after(&[SYN], bytes, payload::scan)
}

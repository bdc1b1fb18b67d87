//! The Bus framing: `SOH`, the receiver's address, `ACK`, then the payload.

use super::{ACK, Scan, Sighting, payload, scan_after};

/// The first byte of a frame.
pub const SOH: u8 = 0x01;
/// The host's address.
pub const HOST: u8 = 0x00;
/// The address that every coupler answers to.
pub const BROADCAST: u8 = 0xFF;
/// The most data that a command holds.
pub const MAX_COMMAND: usize = 1032;

/// The bytes of a frame for `address`.
pub fn encode(address: u8, seq: u8, code: u8, data: &[u8]) -> impl Iterator<Item = u8> {
    [SOH, address, ACK].into_iter().chain(payload::encode(seq, code, data))
}

/// Scans a frame for `address`.
pub fn scan(address: u8, bytes: &[u8]) -> Scan {
    sight(address, bytes).to_scan()
}

pub(crate) fn sight(address: u8, bytes: &[u8]) -> Sighting<'_> {
    scan_after(&[SOH, address, ACK], bytes, payload::scan)
}

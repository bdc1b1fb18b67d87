//! OSI3964R. The sender says `STX` and gets `DLE`; it then sends the body, and gets `DLE` again.

use std::iter;

use arrayvec::ArrayVec;

use super::{Scan, payload};
use crate::LinkFault;

/// Asks to send.
pub const STX: u8 = 0x02;
/// Ends a body, after a `DLE`.
pub const ETX: u8 = 0x03;
/// Grants, acknowledges, asks for time and escapes.
pub const DLE: u8 = 0x10;

/// The body of a command or a reply. Only `DLE` is doubled, as in the vendor's library.
pub fn encode_body(seq: u8, code: u8, data: &[u8]) -> impl Iterator<Item = u8> {
    payload::encode(seq, code, data)
        .flat_map(|byte| iter::repeat_n(byte, if byte == DLE { 2 } else { 1 }))
        .chain([DLE, ETX])
}

/// Scans a body. An `STX` may be escaped, as the manual has it.
pub fn scan_body(bytes: &[u8]) -> Scan {
    let mut decoded = ArrayVec::<u8, { payload::MAX_PAYLOAD }>::new();
    let mut escaped = false;
    for (used, &byte) in (1..).zip(bytes) {
        match (escaped, byte) {
            (false, DLE) => escaped = true,
            (true, ETX) => return payload::delimited(payload::scan(&decoded), decoded.len(), used),
            (false, _) | (true, DLE | STX) => {
                escaped = false;
                if decoded.try_push(byte).is_err() {
                    return payload::endless(payload::scan(&decoded), used);
                }
            }
            (true, _) => return Scan::Damaged(LinkFault::Protocol, used),
        }
    }
    Scan::Incomplete
}

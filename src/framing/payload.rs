//! `SEQ CODE LEN DATA LRC`, which every serial framing wraps.

use std::iter;

use super::{Scan, Sighting};
use crate::LinkFault;
use crate::card::MAX_DATA;

const LENGTH_STEP: usize = 0x80;

/// The bytes of the longest payload.
pub(super) const MAX_PAYLOAD: usize = 4 + MAX_DATA / LENGTH_STEP + MAX_DATA;

/// `CODE LEN DATA`.
pub(super) fn body(code: u8, data: &[u8]) -> impl Iterator<Item = u8> + Clone {
    iter::once(code)
        .chain(iter::repeat_n(LENGTH_STEP as u8, data.len() / LENGTH_STEP))
        .chain([(data.len() % LENGTH_STEP) as u8])
        .chain(data.iter().copied())
}

pub(super) fn encode(seq: u8, code: u8, data: &[u8]) -> impl Iterator<Item = u8> {
    let bytes = iter::once(seq).chain(body(code, data));
    let lrc = bytes.clone().fold(0, |lrc, byte| lrc ^ byte);
    bytes.chain([lrc])
}

/// Scans `CODE LEN DATA`.
pub(super) fn scan_body(seq: u8, bytes: &[u8]) -> Sighting<'_> {
    let mut length = 0;
    for (at, &byte) in bytes.iter().enumerate().skip(1) {
        length += usize::from(byte);
        if length > MAX_DATA {
            // Damage runs the length into the data, which is seldom all 80s.
            let meant = usize::from(byte) <= LENGTH_STEP
                && length - usize::from(byte) == (at - 1) * LENGTH_STEP;
            return Sighting::Damaged(
                if meant { LinkFault::TooLong } else { LinkFault::Length },
                at + 1,
            );
        }
        if usize::from(byte) < LENGTH_STEP {
            return scan_data(seq, bytes[0], length, &bytes[at + 1..]).after(at + 1);
        }
    }
    Sighting::Incomplete
}

/// Scans `length` bytes of data.
pub(super) fn scan_data(seq: u8, code: u8, length: usize, bytes: &[u8]) -> Sighting<'_> {
    match bytes.get(..length) {
        _ if length > MAX_DATA => Sighting::Damaged(LinkFault::TooLong, 0),
        Some(data) => Sighting::Frame { seq, code, data, used: length },
        None => Sighting::Incomplete,
    }
}

pub(super) fn scan(bytes: &[u8]) -> Sighting<'_> {
    let Some((&seq, body)) = bytes.split_first() else {
        return Sighting::Incomplete;
    };
    match scan_body(seq, body).after(1) {
        frame @ Sighting::Frame { used, .. } => match bytes.get(..=used) {
            None => Sighting::Incomplete,
            Some(all) if all.iter().fold(0, |lrc, byte| lrc ^ byte) == 0 => frame.after(1),
            Some(all) => Sighting::Damaged(LinkFault::Checksum, all.len()),
        },
        other => other,
    }
}

/// The finding for a frame that has not ended after `used` bytes, though every frame would have.
pub(super) fn endless(inner: Sighting, used: usize) -> Scan {
    let meant = matches!(inner, Sighting::Damaged(LinkFault::TooLong, _));
    Scan::Damaged(if meant { LinkFault::TooLong } else { LinkFault::Length }, used)
}

/// The finding for a frame whose own end marker came after `used` bytes. `inner` is the scan of
/// its `decoded` bytes, which it must have taken exactly.
pub(super) fn delimited(inner: Sighting, decoded: usize, used: usize) -> Scan {
    match inner {
        Sighting::Frame { seq, code, data, used: taken } if taken == decoded => {
            Sighting::Frame { seq, code, data, used }.to_scan()
        }
        Sighting::Damaged(fault, taken) if taken == decoded || fault == LinkFault::TooLong => {
            Scan::Damaged(fault, used)
        }
        _ => Scan::Damaged(LinkFault::Length, used),
    }
}

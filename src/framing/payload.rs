//! `SEQ CODE LEN DATA LRC`, which every serial framing wraps.

use std::iter;

use super::{Frame, Scan};
use crate::LinkFault;
use crate::card::{Data, MAX_DATA};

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
pub(super) fn scan_body(seq: u8, bytes: &[u8]) -> Scan {
    let mut length = 0;
    for (at, &byte) in bytes.iter().enumerate().skip(1) {
        length += usize::from(byte);
        if length > MAX_DATA {
            // Damage runs the length into the data, which is seldom all 80s.
            let meant = usize::from(byte) <= LENGTH_STEP
                && length - usize::from(byte) == (at - 1) * LENGTH_STEP;
            return Scan::Damaged(
                if meant { LinkFault::TooLong } else { LinkFault::Length },
                at + 1,
            );
        }
        if usize::from(byte) < LENGTH_STEP {
            return scan_data(seq, bytes[0], length, &bytes[at + 1..]).after(at + 1);
        }
    }
    Scan::Incomplete
}

/// Scans `length` bytes of data.
pub(super) fn scan_data(seq: u8, code: u8, length: usize, bytes: &[u8]) -> Scan {
    match bytes.get(..length).map(Data::try_from) {
        Some(Ok(data)) => Scan::Frame(Frame { seq, code, data }, length),
        None if length <= MAX_DATA => Scan::Incomplete,
        _ => Scan::Damaged(LinkFault::TooLong, 0),
    }
}

pub(super) fn scan(bytes: &[u8]) -> Scan {
    let Some((&seq, body)) = bytes.split_first() else {
        return Scan::Incomplete;
    };
    match scan_body(seq, body).after(1) {
        Scan::Frame(frame, used) => match bytes.get(..=used) {
            None => Scan::Incomplete,
            Some(all) if all.iter().fold(0, |lrc, byte| lrc ^ byte) == 0 => {
                Scan::Frame(frame, all.len())
            }
            Some(all) => Scan::Damaged(LinkFault::Checksum, all.len()),
        },
        other => other,
    }
}

/// The finding for a frame that has not ended after `used` bytes, though every frame would have.
pub(super) fn endless(inner: Scan, used: usize) -> Scan {
    let meant = matches!(inner, Scan::Damaged(LinkFault::TooLong, _));
    Scan::Damaged(if meant { LinkFault::TooLong } else { LinkFault::Length }, used)
}

/// The finding for a frame whose own end marker came after `used` bytes. `inner` is the scan of
/// its `decoded` bytes, which it must have taken exactly.
pub(super) fn delimited(inner: Scan, decoded: usize, used: usize) -> Scan {
    match inner {
        Scan::Frame(frame, taken) if taken == decoded => Scan::Frame(frame, used),
        Scan::Damaged(fault, taken) if taken == decoded || fault == LinkFault::TooLong => {
            Scan::Damaged(fault, used)
        }
        _ => Scan::Damaged(LinkFault::Length, used),
    }
}

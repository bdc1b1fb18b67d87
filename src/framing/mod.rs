//! Frames as bytes, in both directions. Nothing here does I/O or knows the time.
//!
//! A scanner is given the bytes from a frame's start on, and says what they hold. The control
//! bytes between frames belong to whoever runs the conversation.

pub mod ascii;
pub mod bus;
pub mod fast;
pub mod osi;
mod payload;
pub mod rss;
pub mod t0;
pub mod tcp;
#[cfg(test)]
mod tests;

use std::fmt;
use std::ops::RangeInclusive;

use crate::LinkFault;
use crate::card::Data;

/// Acknowledges a command on a bus.
pub const ACK: u8 = 0x06;
/// Rejects a damaged command. One of [`NAK_CODES`] follows.
pub const NAK: u8 = 0x15;
/// The reasons that a coupler gives for a rejection.
pub const NAK_CODES: RangeInclusive<u8> = 0x09..=0x0F;

/// The ways in which a SpringProx coupler's frames go on the line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Framing {
    /// Binary, with a sequence number and an XOR.
    Fast,
    /// Fast with an address, for RS-485.
    Bus,
    /// OSI3964R: a handshake around each frame.
    Osi,
    /// Lines of hexadecimal, with no sequence number and no checksum.
    Ascii,
    /// The frames of a coupler's own network interface.
    Tcp,
}

impl fmt::Display for Framing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Fast => "fast",
            Self::Bus => "bus",
            Self::Osi => "osi",
            Self::Ascii => "ascii",
            Self::Tcp => "tcp",
        })
    }
}

/// A SpringProx command or reply.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Frame {
    /// The sequence number; 0 in ASCII, which has none.
    pub seq: u8,
    /// The command code, or the status byte.
    pub code: u8,
    /// The data.
    pub data: Data,
}

impl Frame {
    pub(crate) fn empty() -> Self {
        Self { seq: 0, code: 0, data: Data::new() }
    }

    /// Takes the parts of a frame that a scanner has found, and so has checked for size.
    pub(crate) fn set(&mut self, seq: u8, code: u8, data: &[u8]) {
        (self.seq, self.code) = (seq, code);
        self.data.clear();
        self.data.try_extend_from_slice(data).expect("a scanner refuses a frame that is too long");
    }
}

/// What a scanner found.
#[derive(Clone, Debug, PartialEq, Eq)]
#[expect(clippy::large_enum_variant, reason = "boxing the frame would allocate on every exchange")]
pub enum Scan {
    /// The frame has not ended yet.
    Incomplete,
    /// A good frame, and how many bytes it took.
    Frame(Frame, usize),
    /// A bad frame, and how many bytes it took to tell.
    Damaged(LinkFault, usize),
}

/// A [`Scan`] whose frame is left where it lies. A [`Frame`] has room for a kilobyte, and moving it
/// from call to call would cost more than all the rest of an exchange.
#[derive(Clone, Copy)]
pub(crate) enum Sighting<'a> {
    Incomplete,
    Frame { seq: u8, code: u8, data: &'a [u8], used: usize },
    Damaged(LinkFault, usize),
}

impl Sighting<'_> {
    /// The same finding, for a frame that has a header of this length.
    fn after(mut self, header: usize) -> Self {
        if let Self::Frame { used, .. } | Self::Damaged(_, used) = &mut self {
            *used += header;
        }
        self
    }

    fn to_scan(self) -> Scan {
        match self {
            Self::Incomplete => Scan::Incomplete,
            Self::Frame { seq, code, data, used } => {
                let mut frame = Frame::empty();
                frame.set(seq, code, data);
                Scan::Frame(frame, used)
            }
            Self::Damaged(fault, used) => Scan::Damaged(fault, used),
        }
    }
}

impl Scan {
    pub(crate) fn as_sighting(&self) -> Sighting<'_> {
        match *self {
            Self::Incomplete => Sighting::Incomplete,
            Self::Frame(Frame { seq, code, ref data }, used) => {
                Sighting::Frame { seq, code, data, used }
            }
            Self::Damaged(fault, used) => Sighting::Damaged(fault, used),
        }
    }
}

/// Scans what follows `header`, with which `bytes` must begin.
fn scan_after<'a, const N: usize>(
    header: &[u8; N],
    bytes: &'a [u8],
    rest: impl FnOnce(&'a [u8]) -> Sighting<'a>,
) -> Sighting<'a> {
    match bytes.strip_prefix(header) {
        Some(bytes) => rest(bytes).after(header.len()),
        None if header.starts_with(bytes) => Sighting::Incomplete,
        None => Sighting::Damaged(LinkFault::Protocol, 1),
    }
}

//! The RSS reader's frames: `02 token type length(2) data 03 checksum`, with DLE stuffing.
//!
//! Either end may speak at any time, so each has a [`Sender`] and a [`Receiver`]. They are handed
//! the time, and report when they next need it.

pub mod kind;
mod receiver;
mod sender;
#[cfg(test)]
mod tests;

use std::fmt;
use std::time::Duration;

pub use receiver::{Heard, Receiver};
pub use sender::{Abandoned, Repeat, Sender};
use zeroize::Zeroizing;

use super::{ACK, NAK};

/// The speed of the line in bit/s, with no parity and one stop bit.
pub const SPEED: u32 = 57_600;
/// The longest frame that the reader's buffer takes.
pub const MAX_FRAME: usize = 1023;
/// The most data in one message.
pub const MAX_DATA: usize = MAX_FRAME - HEAD - 3;
/// How long a frame waits for its ACK.
pub const ACK_TIMEOUT: Duration = Duration::from_millis(300);

const STX: u8 = 0x02;
const ETX: u8 = 0x03;
const DLE: u8 = 0x10;
/// Token, type and length.
const HEAD: usize = 4;

const fn needs_escape(byte: u8) -> bool {
    matches!(byte, STX | ETX | ACK | DLE | NAK)
}

/// What a frame carries. It may hold a key, so it is wiped when dropped and `Debug` omits its data.
#[derive(Clone, PartialEq, Eq)]
pub struct Message {
    /// Its type: see [`kind`].
    pub kind: u8,
    data: Zeroizing<Vec<u8>>,
}

impl Message {
    /// A message whose data is `fields`, one after another.
    pub fn new(kind: u8, fields: &[&[u8]]) -> Self {
        Self { kind, data: fields.concat().into() }
    }

    /// Its data.
    pub fn data(&self) -> &[u8] {
        &self.data
    }

    /// The length of its frame on the line, under a token that needs an escape.
    pub fn line_length(&self) -> usize {
        self.body(DLE).map(|byte| 1 + usize::from(needs_escape(byte))).sum::<usize>() + 3
    }

    fn body(&self, token: u8) -> impl Iterator<Item = u8> {
        let [high, low] = (self.data.len() as u16).to_be_bytes();
        [token, self.kind, high, low].into_iter().chain(self.data.iter().copied())
    }
}

impl fmt::Debug for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Message({:02X}, {} bytes)", self.kind, self.data.len())
    }
}

/// A message under its sender's token.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Frame {
    /// Rises with each new message, so that a copy can be told from its successor.
    pub token: u8,
    /// The message, of [`MAX_DATA`] bytes at most.
    pub message: Message,
}

impl Frame {
    /// Appends the frame's bytes to `line`.
    pub fn encode(&self, line: &mut Vec<u8>) {
        line.reserve(self.message.line_length());
        line.push(STX);
        let mut checksum = 0;
        for byte in self.message.body(self.token) {
            if needs_escape(byte) {
                line.push(DLE);
            }
            line.push(byte);
            checksum ^= byte;
        }
        line.extend([ETX, checksum]);
    }
}

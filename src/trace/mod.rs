//! A timestamped trace of calls, frames and retries. It is off unless asked for.

use std::fmt;
use std::ops::Range;
use std::sync::atomic::{AtomicU8, Ordering::Relaxed};

use crate::Family;

/// What a line of the trace is about. The values are the bits of `SPROX_SetVerbose`'s level.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Topic {
    /// Frames and retries.
    Link = 0x02,
    /// Opening, closing and reconnecting.
    Connection = 0x04,
    /// Calls of the C API, and their results.
    Call = 0x10,
}

/// Which way a frame went.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Direction {
    Sent,
    Received,
}

static TOPICS: AtomicU8 = AtomicU8::new(0);

pub(crate) fn enabled(topic: Topic) -> bool {
    TOPICS.load(Relaxed) & topic as u8 != 0
}

/// Writes one line, if its topic is on.
pub(crate) fn event(_topic: Topic, _text: fmt::Arguments) {}

/// Writes one frame, without its framing: `head` holds its sequence number and code, or the like.
/// The bytes of `data` in `secret` are masked.
pub(crate) fn frame(
    _family: Family,
    _direction: Direction,
    _head: &[u8],
    _data: &[u8],
    _secret: Range<usize>,
) {
}

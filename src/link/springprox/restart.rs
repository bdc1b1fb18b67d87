//! The signs of a restart. A coupler that starts sends its name at 38400 bit/s, which is a few
//! bytes of garbage to a host at another speed, and then it does not understand that host.

use std::time::{Duration, Instant};

use super::Peer;
use super::limits::LEAST_REMAINS;
use super::line::Line;
use super::tokens::{self, Token};
use crate::framing::Frame;
use crate::port::PortResult;

/// After a shorter time without a byte, looking at the input is not worth a system call.
const IDLE: Duration = Duration::from_millis(10);
/// The silence after garbage that makes a restart likelier than noise before a slow reply.
const SILENCE: Duration = Duration::from_millis(200);

/// Whether what has come since the last exchange suggests a restart. It stays unread.
pub(super) fn shows_between_exchanges(line: &mut Line, peer: Peer) -> PortResult<bool> {
    let now = line.now();
    if now < line.heard_at + IDLE {
        return Ok(false);
    }
    line.fill(Some(now))?;
    Ok(!line.unread().is_empty() && shows_in_input(line, peer))
}

#[cold]
fn shows_in_input(line: &Line, peer: Peer) -> bool {
    let (mut rest, mut frame) = (line.unread(), Frame::empty());
    let has_banner = peer.banner.is_some_and(|banner| rest.windows(4).any(|text| text == banner));
    let mut garbage = 0;
    while let Some((token, used)) =
        tokens::first(peer.framing, line.expect, None, rest, false, &mut frame)
    {
        garbage += usize::from(is_garbage(&token, rest[0]));
        rest = &rest[used.max(1)..];
    }
    has_banner || garbage >= LEAST_REMAINS
}

/// ASCII passes over any text before its `+`.
fn is_garbage(token: &Token, first_byte: u8) -> bool {
    let is_text = first_byte.is_ascii_graphic() || first_byte.is_ascii_whitespace();
    *token == Token::Junk || *token == Token::Padding && !is_text
}

/// Watches one exchange for garbage that silence follows.
#[derive(Default)]
pub(super) struct Watch {
    garbage: usize,
}

impl Watch {
    pub fn take(&mut self, token: &Token, first_byte: u8) {
        if is_garbage(token, first_byte) {
            self.garbage += 1;
        } else if *token != Token::Padding {
            self.garbage = 0;
        }
    }

    /// When to take the coupler to have restarted, on a line that is silent from `since` on.
    pub fn alarm(&self, since: Instant) -> Option<Instant> {
        (self.garbage >= LEAST_REMAINS).then(|| since + SILENCE)
    }
}

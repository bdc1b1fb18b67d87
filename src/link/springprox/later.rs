//! Replies that come without a new command, as in a wait for a card.

use std::time::Instant;

use super::limits::{FRAME_TIME, LEAST_REMAINS, OVERRUN};
use super::talk::{Talk, trace_reply};
use super::tokens::Token;
use crate::card::mifare::BLOCK_SIZE;
use crate::framing::Frame;
use crate::{LinkFault, Result, Status, Ticket};

/// How listening ended.
#[expect(clippy::large_enum_variant, reason = "boxing the frame would allocate")]
pub(crate) enum Later {
    Reply(Frame),
    /// Something came that may have been the reply.
    Spoilt(LinkFault),
    Nothing,
    Cancelled,
    /// Another instance has joined the line, and needs it.
    Joined,
}

/// `seq` tells the likely reply from noise that looks like the start of one.
pub(super) fn listen(
    talk: &mut Talk,
    seq: u8,
    until: Option<Instant>,
    ticket: Option<&Ticket>,
    joined: impl Fn() -> bool,
) -> Result<Later> {
    if let Some(ticket) = ticket {
        ticket.wake_on_cancel(talk.line.port().waker());
    }
    let (mut junk, mut late_since) = (0, None);
    loop {
        if ticket.is_some_and(Ticket::is_cancelled) {
            return Ok(Later::Cancelled);
        }
        if joined() {
            return Ok(Later::Joined);
        }
        let idle = !talk.mid_frame() && !talk.line.fill(until)?;
        let now = talk.line.now();
        // The overrun counts from when it is noticed, since the process may have been suspended.
        if until.is_some_and(|until| now >= until)
            && (idle || now >= *late_since.get_or_insert(now) + OVERRUN)
        {
            return Ok(Later::Nothing);
        }
        if idle {
            continue;
        }
        match talk.hear(Some(seq), now, FRAME_TIME)? {
            Some(Token::Frame) if talk.status() != Status::TIME_EXTENSION => {
                let frame = talk.frame.clone();
                // With no command to go by, anything as long as a block may be a trailer.
                let may_be_secret = frame.data.len() >= BLOCK_SIZE;
                trace_reply(&frame, 0..if may_be_secret { frame.data.len() } else { 0 });
                return Ok(Later::Reply(frame));
            }
            Some(Token::Damaged(fault)) => {
                talk.counters.checksum_errors += 1;
                return Ok(Later::Spoilt(fault));
            }
            Some(Token::Junk | Token::Nak) => junk += 1,
            _ => {}
        }
        if junk >= LEAST_REMAINS && !talk.mid_frame() {
            return Ok(Later::Spoilt(LinkFault::Protocol));
        }
    }
}

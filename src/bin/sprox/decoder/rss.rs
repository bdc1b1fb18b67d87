//! The messages of an RSS reader. Both ends may speak at once.

use std::time::Instant;

use springprox::framing::rss::{Heard, Receiver, kind};

use super::Direction::{self, Received, Sent};
use super::{Dialect, Item, Named, Progress};

pub struct Rss {
    /// For the bytes that are marked as sent, as received, and for the unmarked ones.
    receivers: [Receiver; 3],
    /// Sniffed bytes have no times, so all arrive at this one.
    now: Instant,
}

impl Default for Rss {
    fn default() -> Self {
        Self { receivers: std::array::from_fn(|_| Receiver::host()), now: Instant::now() }
    }
}

impl Dialect for Rss {
    fn name(&mut self, direction: Direction, head: &[u8], data: &[u8]) -> Named {
        let code = head.last().copied().unwrap_or(0);
        let (name, secret) = kind::describe(code, data);
        let named = Named::new(direction, name, head, data).masking(secret);
        match (code & !kind::REPLY, code & kind::REPLY != 0, data) {
            (kind::ERROR, false, _) => named.with_status(false, "The reader reports an error"),
            (request, true, &[result]) => match failure(request, result) {
                Some(words) => named.with_status(false, words),
                None => named.with_status(true, "Success"),
            },
            (_, true, _) => named.with_status(true, "Success"),
            _ => named,
        }
    }

    fn scan(&mut self, bytes: &[u8], marked: Option<Direction>) -> Progress {
        let receiver = &mut self.receivers[marked.map_or(2, |direction| direction as usize)];
        let item = match receiver.push(bytes[0], self.now) {
            Some(Heard::Frame(frame) | Heard::Duplicate(frame)) => {
                let code = frame.message.kind;
                let reader_asks = matches!(
                    code & !kind::REPLY,
                    kind::TAG_PRESENT | kind::INFORMATION | kind::ERROR
                );
                let usual = if reader_asks == (code & kind::REPLY == 0) { Received } else { Sent };
                Some(Item::Frame(self.name(
                    marked.unwrap_or(usual),
                    &[frame.token, code],
                    frame.message.data(),
                )))
            }
            Some(Heard::Nak) => Some(Item::Note("the frame is rejected".into())),
            Some(Heard::Damaged) => Some(Item::Note("a frame is damaged".into())),
            Some(Heard::Ack) | None => None,
        };
        Progress::Took(1, item.into_iter().collect())
    }

    fn is_in_frame(&self) -> bool {
        self.receivers.iter().any(|receiver| receiver.deadline().is_some())
    }
}

/// What a reply of one byte means, unless it is a success.
fn failure(request: u8, result: u8) -> Option<&'static str> {
    Some(match (request, result) {
        (kind::READ_MAD, 0x00) => "The card has no MAD",
        (_, 0x00) => return None,
        (kind::STATUS, _) => "The reader has a fault",
        (_, 0x84) => "The transaction failed",
        (_, 0xF1) => "The card could not be written",
        (_, 0xF6) => "The card refused the key",
        (_, 0xFF) => "The card is not there",
        _ => "The reader refuses",
    })
}

use std::collections::VecDeque;
use std::mem;

use crate::framing::rss::{Frame, Message, kind};

/// The unsolicited messages that wait for the program. Beyond that, the oldest are dropped.
const EVENT_CAPACITY: usize = 64;

/// One for each CID.
pub(crate) const TAG_CAPACITY: usize = 16;

/// A reader that starts sends its version, its serial number and its protocol's version.
const INFORMATION_LINES: usize = 3;

/// What has happened since the driver last looked. It does not depend on the program reading its
/// events.
#[derive(Default)]
pub(crate) struct News {
    /// The reader has restarted, and so forgotten every tag but those in `tags`.
    pub restarted: bool,
    /// The reader may have restarted unnoticed.
    pub interrupted: bool,
    /// Tag Present messages, oldest first.
    pub tags: VecDeque<Message>,
}

/// What the reader has sent unasked.
#[derive(Default)]
pub(crate) struct Inbox {
    pub news: News,
    pub events: VecDeque<Message>,
    pub events_lost: u32,
    /// The Information messages of the reader's last start. Their tokens say which is which, even
    /// if one was lost.
    pub information: [Option<Message>; INFORMATION_LINES],
}

impl Inbox {
    pub(super) fn deliver(&mut self, Frame { token, message }: Frame) {
        match message.kind {
            kind::TAG_PRESENT => _ = push(&mut self.news.tags, message.clone(), TAG_CAPACITY),
            kind::INFORMATION => {
                self.news = News { restarted: true, ..News::default() };
                if let Some([line, later @ ..]) = self.information.get_mut(usize::from(token)..) {
                    *line = Some(message.clone());
                    later.fill(None);
                }
            }
            _ => {}
        }
        if push(&mut self.events, message, EVENT_CAPACITY) {
            self.events_lost = self.events_lost.saturating_add(1);
        }
    }

    pub fn take_news(&mut self) -> News {
        mem::take(&mut self.news)
    }
}

/// Returns whether the oldest message had to go.
fn push(queue: &mut VecDeque<Message>, message: Message, capacity: usize) -> bool {
    let dropped = queue.len() == capacity && queue.pop_front().is_some();
    queue.push_back(message);
    dropped
}

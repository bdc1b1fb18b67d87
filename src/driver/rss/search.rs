//! Finding a card on a reader that has no command for it.

use std::time::{Duration, Instant};

use super::tags::Known;
use super::{Rss, Tag};
use crate::card::{Card, Protocols, Wake};
use crate::driver::{Driver, Polled, Wait};
use crate::link::rss::TAG_CAPACITY;
use crate::link::sleep;
use crate::{Result, Status, Ticket};

impl Rss {
    /// Selects the newest tag of a wanted protocol.
    pub(super) fn search(&mut self, wake: Wake, wanted: Protocols) -> Result<Tag> {
        self.select_newest(|&Known { ref tag, halted, reported, .. }| {
            // No message reaches the other types, so nothing would ever show that one has left.
            let reachable = tag.tag_type.is_mifare() || tag.tag_type.is_tcl();
            wanted.intersects(tag.tag_type.protocol())
                && (wake == Wake::Any || !halted)
                && (reachable || !reported)
        })
    }

    /// Selects the newest tag that suits, and that is still there as far as can be told.
    pub(super) fn select_newest(&mut self, suits: impl Fn(&Known) -> bool) -> Result<Tag> {
        self.refresh()?;
        // Any exchange shows that the reader is alive, and comes after what it has to announce.
        let mut has_answered = false;
        for _ in 0..TAG_CAPACITY + 2 {
            let candidate = self.tags.newest(&suits).cloned();
            let confirmed = match &candidate {
                Some(tag) if tag.tag_type.is_mifare() => self.is_present(tag)?,
                Some(_) if has_answered => true,
                None if has_answered => break,
                _ => self.status().map(|()| false)?,
            };
            if let Some(tag) = candidate.filter(|_| confirmed) {
                self.tags.select(tag.id);
                return Ok(tag);
            }
            has_answered = true;
            self.absorb_news()?;
        }
        Err(Status::NO_CARD.into())
    }

    /// Read MAD needs no key, and tells a card that has gone from one that has no directory.
    fn is_present(&mut self, tag: &Tag) -> Result<bool> {
        match self.read_mad(tag.id) {
            Err(error) if error.status() == Status::NO_CARD => Ok(false),
            Err(error) if error.status() != Status::READ_FAILED => Err(error),
            _ => Ok(true),
        }
    }
}

/// A wait that sleeps until the reader announces a card.
pub(super) struct Watch<'a> {
    reader: &'a mut Rss,
    has_looked: bool,
}

impl Watch<'_> {
    pub fn wait(reader: &mut Rss, wait: &Wait, ticket: &Ticket) -> Result<Card> {
        // The looks in between only show that the reader is still there.
        let wait = Wait { interval_ms: Some(u16::MAX), ..*wait };
        let start = reader.link.now();
        reader.link.ticket = Some(ticket.clone());
        let outcome = wait.poll(&mut Watch { reader, has_looked: false }, start, ticket);
        reader.link.ticket = None;
        outcome
    }
}

impl Polled for Watch<'_> {
    fn now(&self) -> Instant {
        self.reader.link.now()
    }

    fn look(&mut self, wanted: Protocols) -> Result<Card> {
        self.has_looked = true;
        self.reader.find(wanted)
    }

    fn rest(&mut self, until: Instant, ticket: &Ticket) -> Result<()> {
        let Self { reader, has_looked } = self;
        let announced = |inbox: &mut super::Inbox| *has_looked && !inbox.news.tags.is_empty();
        reader.link.wait(Some(until), ticket, |inbox| announced(inbox).then_some(())).map(drop)
    }

    /// The link cannot wait on a port that has gone.
    fn pause(&mut self, duration: Duration, ticket: &Ticket) {
        sleep(Instant::now() + duration, Some(ticket));
    }
}

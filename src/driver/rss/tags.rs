//! The cards that are believed to be in the field. The reader never says that one has left.

use super::{Tag, TagId};
use crate::link::rss::TAG_CAPACITY;
use crate::{Error, Result, Status};

/// A tag, and what the program has done to it on the host.
pub(super) struct Known {
    pub tag: Tag,
    pub halted: bool,
    /// A search has returned it.
    pub reported: bool,
    /// The CID that the program gave it. The reader goes by its own.
    pub alias: Option<u8>,
}

#[derive(Default)]
pub(super) struct Tags {
    /// Oldest first.
    known: Vec<Known>,
    /// It outlives its tag, so that a call meant for one card never goes to the next.
    selected: Option<TagId>,
    /// The reader has restarted since the selection, and no APDU has failed for that yet.
    pub session_lost: bool,
}

impl Tags {
    pub fn add(&mut self, tag: Tag) {
        self.forget(tag.id);
        if tag.tag_type.is_tcl() {
            self.forget_cid(tag.cid);
        }
        if self.known.len() == TAG_CAPACITY {
            self.known.remove(0);
        }
        self.known.push(Known { tag, halted: false, reported: false, alias: None });
    }

    pub fn reader_restarted(&mut self) {
        self.known.clear();
        self.session_lost = self.selected.is_some();
    }

    pub fn forget(&mut self, id: TagId) {
        self.known.retain(|known| known.tag.id != id);
    }

    pub fn forget_cid(&mut self, cid: u8) {
        self.known.retain(|Known { tag, .. }| !(tag.tag_type.is_tcl() && tag.cid == cid));
    }

    pub fn newest(&self, suits: impl Fn(&Known) -> bool) -> Option<&Tag> {
        self.known.iter().rfind(|known| suits(known)).map(|known| &known.tag)
    }

    /// The card need not have been announced: the reader knows whether it is there.
    pub fn select(&mut self, id: TagId) {
        if let Ok(known) = self.get(id) {
            (known.halted, known.reported) = (false, true);
        }
        (self.selected, self.session_lost) = (Some(id), false);
    }

    /// The card last selected. Until there is one, it is the card last announced.
    pub fn selected_id(&mut self) -> Result<TagId> {
        self.selected = self.selected.or(self.known.last().map(|known| known.tag.id));
        self.selected.ok_or_else(no_card)
    }

    pub fn selected(&mut self) -> Result<&Tag> {
        let id = self.selected_id()?;
        Ok(&self.get(id)?.tag)
    }

    pub fn get(&mut self, id: TagId) -> Result<&mut Known> {
        self.known.iter_mut().find(|known| known.tag.id == id).ok_or_else(no_card)
    }

    pub fn give_alias(&mut self, id: TagId, alias: u8) -> Result<()> {
        for known in &mut self.known {
            known.alias.take_if(|taken| *taken == alias);
        }
        self.get(id)?.alias = Some(alias);
        Ok(())
    }
}

fn no_card() -> Error {
    Status::NO_CARD.into()
}

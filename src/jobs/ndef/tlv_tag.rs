//! What Type 2 tags, Type 5 tags and the Mifare Classic share: a message in a TLV, over blocks.

use super::blocks::{Blocks, Image};
use super::{BeforeCommit, Info, Store, refusals};
use crate::card::ndef::TagType;
use crate::card::ndef::container::Container;
use crate::card::ndef::tlv::{Area, Replacement, Slot, Source};
use crate::jobs::{ErrorKind, JobError, Outcome, Tag};

/// What differs between them.
pub trait Layout {
    const TYPE: TagType;

    /// What the card says of its data area; `None` if it is not formatted.
    fn container(&self, blocks: &mut Blocks) -> Outcome<Option<Container>>;

    /// The end of the addresses that a message may use, whatever the card says.
    fn limit(&self, blocks: &Blocks) -> usize {
        blocks.size()
    }

    /// As [`Store::format`].
    fn format(&self, blocks: &mut Blocks, needed: usize, overwrite: bool) -> Outcome;

    /// As [`Store::make_read_only`]. `area` is what the message may use.
    fn make_read_only(&self, blocks: &mut Blocks, area: &Area) -> Outcome;
}

pub struct TlvTag<'a, L> {
    blocks: Blocks<'a>,
    layout: L,
}

struct Found {
    slot: Slot,
    is_writable: bool,
    /// Whether the card announces more memory than can be reached.
    is_overstated: bool,
}

impl<'a, L: Layout> TlvTag<'a, L> {
    pub fn new(tag: Box<dyn Tag + 'a>, layout: L) -> Self {
        Self { blocks: Blocks::new(tag), layout }
    }

    fn find(&mut self) -> Outcome<Found> {
        let container = self.layout.container(&mut self.blocks)?;
        let Container { mut area, major_version, is_writable } =
            container.ok_or_else(refusals::not_formatted)?;
        if major_version > 1 {
            let why = format!("this tag has version {major_version} of its NDEF mapping, not 1");
            return Err(JobError::unsupported(why));
        }
        // Past the user memory lie lock bits and passwords, which a message must never reach.
        let limit = self.layout.limit(&self.blocks);
        let is_overstated = area.bytes.end > limit;
        area.bytes.end = area.bytes.end.min(limit);
        Ok(Found { slot: area.locate(&mut self.blocks)?, is_writable, is_overstated })
    }

    /// Everything but the block that has the length. `body` is what differs outside that block.
    fn prepare(&mut self, plan: &Replacement, body: &Image) -> Outcome {
        let emptied = self.blocks.changed(&plan.emptying)?;
        self.blocks.store_downwards(&emptied)?;
        self.blocks.verify(&emptied)?;
        body.iter().try_for_each(|(&block, data)| self.blocks.store(block, data))?;
        self.blocks.verify(body)
    }

    /// After a lock or a password has stopped a write midway. The length goes back last.
    fn put_back(&mut self, mut old: Image, switch: usize) -> Outcome {
        let length = old.remove(&switch).unwrap_or_default();
        self.blocks.store_downwards(&old)?;
        self.blocks.verify(&old)?;
        self.blocks.store(switch, &length)
    }
}

impl<L: Layout> Store for TlvTag<'_, L> {
    fn info(&mut self) -> Outcome<Info> {
        let Found { slot, is_writable, .. } = self.find()?;
        Ok(Info { tag_type: L::TYPE, capacity: slot.capacity(), is_writable })
    }

    fn read(&mut self) -> Outcome<Vec<u8>> {
        self.blocks.forget();
        let Found { slot, is_overstated, .. } = self.find()?;
        let addresses = slot.message(&mut self.blocks).map_err(|error| {
            let beyond = if is_overstated { " that can be reached" } else { "" };
            let what = format!("its message is longer than the {} bytes{beyond}", slot.capacity());
            if refusals::is_malformed(&error) {
                refusals::malformed(what + " there")
            } else {
                error
            }
        })?;
        self.blocks.image_at(addresses.iter().copied())?;
        addresses.into_iter().map(|address| self.blocks.byte(address)).collect()
    }

    fn write(&mut self, message: &[u8], before_commit: BeforeCommit) -> Outcome {
        let no_room = || refusals::malformed("its data area has no room for a message");
        let plan = self.find()?.slot.replacement(message).ok_or_else(no_room)?;
        let old = self.blocks.image_at(plan.filling.iter().map(|&(address, _)| address))?;
        let switch = self.blocks.block_at(plan.switch)?;
        let new = self.blocks.changed(&plan.filling)?.into_iter();
        let changed = new.filter(|(block, data)| old[block] != *data || *block == switch);
        let (last, body): (Image, Image) = changed.partition(|(block, _)| *block == switch);
        if !body.is_empty() {
            self.prepare(&plan, &body).map_err(|error| match error.kind {
                ErrorKind::Refused => match self.put_back(old, switch) {
                    Ok(()) => error.during("the tag keeps its old message"),
                    Err(_) => error.during("the tag is left with an empty message"),
                },
                _ => error,
            })?;
        }
        before_commit()?;
        self.blocks.store_downwards(&last)?;
        self.blocks.verify(&last)
    }

    fn format(&mut self, needed: usize, overwrite: bool) -> Outcome {
        let container = self.layout.container(&mut self.blocks)?;
        if container.is_some_and(|container| !container.is_writable) {
            return Err(refusals::read_only());
        }
        self.layout.format(&mut self.blocks, needed, overwrite)
    }

    fn make_read_only(&mut self) -> Outcome {
        let area = self.find()?.slot.area;
        self.layout.make_read_only(&mut self.blocks, &area)
    }
}

//! Type 5 tags: ISO 15693 cards.

use super::blocks::Blocks;
use super::{refusals, tlv_tag};
use crate::card::ndef::TagType;
use crate::card::ndef::container::{self, Container};
use crate::card::ndef::tlv::{self, Area, Source};
use crate::jobs::{ErrorKind, Outcome};

const ACCESS: usize = 1;
const NEVER_WRITE: u8 = 0x03;

pub struct Layout;

impl tlv_tag::Layout for Layout {
    const TYPE: TagType = TagType::Type5;

    fn container(&self, blocks: &mut Blocks) -> Outcome<Option<Container>> {
        Container::of_type_5(blocks)
    }

    fn format(&self, blocks: &mut Blocks, needed: usize, overwrite: bool) -> Outcome {
        let container = container::type_5(blocks.tag.block_count(), blocks.tag.block_size());
        let described = Container::of_type_5(&mut &container[..])?;
        let room = described.map_or(0, |container| container.area.bytes.len());
        refusals::check_fit(needed, tlv::capacity(room))?;
        let start = [&container[..], &tlv::EMPTY].concat();
        if !overwrite {
            blocks.check_blank(0..blocks.size(), &[&start])?;
        }
        blocks.put(0, &start)
    }

    fn make_read_only(&self, blocks: &mut Blocks, area: &Area) -> Outcome {
        let access = blocks.byte(ACCESS)?;
        blocks.put(ACCESS, &[access | NEVER_WRITE])?;
        for block in 0..area.bytes.end.div_ceil(blocks.tag.block_size()) {
            blocks.tag.job().check()?;
            match blocks.tag.lock(block) {
                // Some cards give one error for everything, so a write shows if it is locked already.
                Err(error) if error.kind == ErrorKind::Refused && is_locked(blocks, block)? => {}
                locked => {
                    locked.map_err(|error| error.during(format!("cannot lock block {block}")))?
                }
            }
        }
        Ok(())
    }
}

fn is_locked(blocks: &mut Blocks, block: usize) -> Outcome<bool> {
    let same = blocks.block(block)?;
    match blocks.tag.write(block, &same) {
        Err(error) if error.kind == ErrorKind::Refused => Ok(true),
        written => written.map(|()| false),
    }
}

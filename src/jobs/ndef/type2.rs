//! Type 2 tags: Mifare Ultralight and NTAG.

use super::blocks::Blocks;
use super::{refusals, tlv_tag};
use crate::card::ndef::TagType;
use crate::card::ndef::container::{self, Container, TYPE_2_CONTAINER, TYPE_2_DATA};
use crate::card::ndef::tlv::{self, Area, LockBits, Source};
use crate::dump::UltralightModel;
use crate::jobs::{JobError, Outcome};

const PAGE_SIZE: usize = 4;
/// The lock bits in page 2 cover the memory up to here.
const STATIC_END: usize = 64;
const STATIC_LOCKS: usize = 10;
const ACCESS: usize = TYPE_2_CONTAINER + 3;
const NEVER_WRITE: u8 = 0x0F;
/// What the first user pages of a new Ultralight C hold.
const FACTORY_DATA: &[u8] = b"\x02\x00\x00\x10\x00\x06\x01\x10\x11\xFF";

pub struct Layout {
    /// `None` if it is not a known one.
    pub model: Option<UltralightModel>,
}

impl tlv_tag::Layout for Layout {
    const TYPE: TagType = TagType::Type2;

    fn container(&self, blocks: &mut Blocks) -> Outcome<Option<Container>> {
        Container::of_type_2(blocks)
    }

    fn limit(&self, blocks: &Blocks) -> usize {
        self.model.as_ref().map_or(blocks.size(), |model| model.user_pages.end * PAGE_SIZE)
    }

    fn format(&self, blocks: &mut Blocks, needed: usize, overwrite: bool) -> Outcome {
        let model = self.model.as_ref();
        // Of an unknown model, only the pages that the smallest card has are safe to give away.
        let end = model.map_or(STATIC_END, |model| model.user_pages.end * PAGE_SIZE);
        let old = blocks.block(TYPE_2_CONTAINER / PAGE_SIZE)?;
        let (container, end) = match Container::of_type_2(blocks)? {
            Some(kept) => (old.clone(), kept.area.bytes.end.min(end)),
            None => (container::type_2(end - TYPE_2_DATA).to_vec(), end),
        };
        if old.iter().zip(&container).any(|(old, new)| old & !new != 0) {
            return Err(JobError::refused(format!(
                "page 3 holds {}, and its bits cannot be cleared; nothing was written",
                hex::encode_upper(old)
            )));
        }
        let controls = model.map_or(&[][..], lock_control);
        refusals::check_fit(
            needed,
            tlv::capacity(end.saturating_sub(TYPE_2_DATA + controls.len())),
        )?;
        let data = [controls, &tlv::EMPTY].concat();
        if !overwrite {
            blocks.check_blank(TYPE_2_DATA..end, &[&data, FACTORY_DATA])?;
        }
        // The container can never be taken back, so it comes when all else has worked.
        blocks.put(TYPE_2_DATA, &data)?;
        blocks.put(TYPE_2_CONTAINER, &container)
    }

    /// The container comes first, because the bits in page 2 lock it too.
    fn make_read_only(&self, blocks: &mut Blocks, area: &Area) -> Outcome {
        set_bits(blocks, ACCESS, &[NEVER_WRITE])?;
        let limit = self.limit(blocks);
        let mut announced = area.locks.clone();
        if announced.is_empty() && area.bytes.end > STATIC_END {
            let count = (area.bytes.end - STATIC_END).div_ceil(8);
            announced.push(LockBits { address: area.bytes.end, count });
        }
        // A chip's own lock bits are trusted over what a TLV or the standard's default says of them.
        let model = self.model.as_ref();
        for LockBits { address, count } in announced {
            let is_in_user_memory = address >= TYPE_2_DATA && address + count.div_ceil(8) <= limit;
            if is_in_user_memory && (model.is_none() || address < area.bytes.end) {
                set_bits(blocks, address, &ones(count))?;
            }
        }
        if let Some(model) = model.filter(|_| limit > STATIC_END) {
            set_bits(blocks, limit, &dynamic_locks(model))?;
        }
        set_bits(blocks, STATIC_LOCKS, &ones(16))
    }
}

/// The TLV that tells other readers where the model's lock bits are. Larger models come from the
/// factory without one.
fn lock_control(model: &UltralightModel) -> &'static [u8] {
    match (model.user_pages.end, model.version) {
        (36, _) => &[tlv::LOCK_CONTROL, 3, 0x90, 0x0A, 0x34],
        (40, Some(_)) => &[tlv::LOCK_CONTROL, 3, 0xA0, 0x0C, 0x34],
        (40, None) => &[tlv::LOCK_CONTROL, 3, 0xA0, 0x10, 0x44],
        _ => &[],
    }
}

/// The bits after the user memory that lock all of it from page 16 on.
fn dynamic_locks(model: &UltralightModel) -> Vec<u8> {
    let pages = model.user_pages.end - STATIC_END / PAGE_SIZE;
    let pages_per_bit = match pages {
        // The second byte of an Ultralight C or an NTAG203 locks its counter and its key.
        _ if model.version.is_none() => return ones(8),
        ..=24 => 2,
        25..=256 => 16,
        _ => 32,
    };
    ones(pages.div_ceil(pages_per_bit))
}

fn ones(count: usize) -> Vec<u8> {
    (0..count).step_by(8).map(|done| u8::MAX >> 8usize.saturating_sub(count - done)).collect()
}

fn set_bits(blocks: &mut Blocks, first: usize, bits: &[u8]) -> Outcome {
    let bytes = (first..).zip(bits).map(|(address, bits)| Ok(blocks.byte(address)? | bits));
    let bytes = bytes.collect::<Outcome<Vec<u8>>>()?;
    blocks.put(first, &bytes)
}

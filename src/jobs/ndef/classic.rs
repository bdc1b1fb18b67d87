//! Mifare Classic: the message runs through the sectors that the card's directory gives to NDEF.

use super::blocks::{Blocks, Image, is_blank};
use super::{refusals, tlv_tag};
use crate::card::mad::{self, Aid, Mad};
use crate::card::mifare::{self, Access, AccessBits, BLOCK_SIZE, Key, data_blocks, sector_of};
use crate::card::ndef::TagType;
use crate::card::ndef::container::Container;
use crate::card::ndef::tlv::{self, Area};
use crate::dump::{ClassicSize, Memory};
use crate::jobs::{JobError, Outcome};

/// Byte 9 of a trailer. In sector 0 it announces the directory, with its version in the low bits.
const USER_BYTE: usize = 9;
const HAS_DIRECTORY: u8 = 0xC0;
const VERSION: u8 = 0x03;
/// In an NDEF sector it is the mapping's version, 1.0, then the rights to read and to write.
const MAPPING: u8 = 0x40;
const NEVER_WRITE: u8 = 0x03;

/// Either key reads, and key B writes.
const DIRECTORY_ACCESS: AccessBits = AccessBits([4, 4, 4, 3]);
/// Either key reads and writes, and key B changes that.
const NDEF_ACCESS: AccessBits = AccessBits([0, 0, 0, 3]);
/// Either key reads, and nothing can change.
const READ_ONLY: AccessBits = AccessBits([2, 2, 2, 6]);

pub struct Layout {
    pub tells_key_type: bool,
}

impl tlv_tag::Layout for Layout {
    const TYPE: TagType = TagType::Classic;

    fn container(&self, blocks: &mut Blocks) -> Outcome<Option<Container>> {
        let sectors = directory(blocks)?.into_iter().filter(|&(_, owner)| owner == Aid::NDEF);
        let all: Vec<usize> = sectors.flat_map(|(sector, _)| data_of(sector)).collect();
        blocks.order = all.iter().copied().filter(|&it| it < blocks.tag.block_count()).collect();
        let Some(&first) = blocks.order.first() else { return Ok(None) };
        let trailer = blocks.block(mifare::trailer_of(first as u8).into())?;
        let bits = trailer.first_chunk().and_then(AccessBits::from_trailer);
        let is_frozen = bits.is_some_and(|it| it.data_rights(first as u8).write == Access::Never);
        let is_writable = !is_frozen && trailer[USER_BYTE] & NEVER_WRITE != NEVER_WRITE;
        let area = Area::plain(0..all.len() * BLOCK_SIZE);
        Ok(Some(Container { area, major_version: 1, is_writable }))
    }

    fn format(&self, blocks: &mut Blocks, needed: usize, overwrite: bool) -> Outcome {
        let (memory, refusal) = survey(blocks)?;
        let is_open = |&sector: &u8| data_of(sector).all(|it| !memory.block(it).contains(&None));
        let all = sector_of((blocks.tag.block_count() - 1) as u8) + 1;
        let open = (0..all).take_while(is_open).count() as u8;
        // A reader that cannot tell a Classic's size takes a smaller card for a 1K.
        let is_whole = ClassicSize::ALL.iter().any(|size| size.sectors() == open)
            && !(open..all).any(|sector| is_open(&sector));
        if open < 2 || !(is_whole || overwrite) {
            return Err(refusal);
        }
        let sectors = (1..open).filter(|&sector| sector != mad::SECOND_SECTOR);
        refusals::check_fit(needed, tlv::capacity(sectors.clone().map(mifare::sector_size).sum()))?;
        let data = new_data(open, if is_whole { open } else { all });
        let holds_data = |block: &usize| {
            let old = memory.read::<BLOCK_SIZE>(*block, 0).unwrap_or_default();
            !is_blank(&old) && data.get(block).is_none_or(|new| *new != old)
        };
        if let Some(block) =
            (0..open).flat_map(data_of).skip(1).find(holds_data).filter(|_| !overwrite)
        {
            return Err(refusals::not_blank(format!("block {block} holds data")));
        }

        let version = if open > mad::SECOND_SECTOR { 2 } else { 1 };
        for sector in 0..open {
            let (access, user_byte) = match sector {
                0 | mad::SECOND_SECTOR => (DIRECTORY_ACCESS, HAS_DIRECTORY | version),
                _ => (NDEF_ACCESS, MAPPING),
            };
            set_trailer(blocks, &memory, sector, &public_key(sector), access, user_byte)?;
        }
        // Block 1 comes last, and has the CRC without which there is no directory.
        blocks.forget();
        blocks.store_downwards(&data)?;
        blocks.verify(&data)
    }

    fn make_read_only(&self, blocks: &mut Blocks, _: &Area) -> Outcome {
        let owners = directory(blocks)?;
        let (memory, _) = survey(blocks)?;
        let owned = owners.iter().filter(|(_, owner)| *owner == Aid::NDEF);
        let mut sectors: Vec<(u8, u8)> =
            owned.map(|&(it, _)| (it, MAPPING | NEVER_WRITE)).collect();
        let user_byte = blocks.block(trailer_of(0))?[USER_BYTE];
        let is_all_read = user_byte & VERSION != 2 || owners.len() > 15;
        // A directory that other applications use, or may come to use, stays as it is.
        if is_all_read && owners.iter().all(|(_, it)| [Aid::NDEF, Aid::NOT_APPLICABLE].contains(it))
        {
            sectors.extend((owners.len() > 15).then_some((mad::SECOND_SECTOR, user_byte)));
            sectors.push((0, user_byte));
        }
        let count = blocks.tag.block_count();
        for (sector, user_byte) in sectors.into_iter().filter(|&(it, _)| trailer_of(it) < count) {
            let known = memory.read(trailer_of(sector), 0).filter(|_| self.tells_key_type);
            let key_a = known.map_or(public_key(sector), Key::new);
            set_trailer(blocks, &memory, sector, &key_a, READ_ONLY, user_byte)?;
        }
        blocks.forget();
        Ok(())
    }
}

/// Each sector with its owner; none if the card has no directory.
fn directory(blocks: &mut Blocks) -> Outcome<Vec<(u8, Aid)>> {
    let mut read = |numbers: &[usize]| {
        Ok::<Vec<u8>, JobError>(blocks.image(numbers)?.into_values().flatten().collect())
    };
    let first = read(&[1, 2, 3])?;
    let Some(Ok(mad)) = first.first_chunk().map(Mad::parse) else { return Ok(Vec::new()) };
    let mut owners: Vec<_> = (1..).zip(mad.aids).collect();
    let second: Vec<usize> = data_of(mad::SECOND_SECTOR).collect();
    if first[Mad::SIZE + USER_BYTE] & VERSION == 2 && blocks.tag.block_count() > second[0] {
        let bytes: Vec<u8> = blocks.image(&second)?.into_values().flatten().collect();
        let aids = bytes.first_chunk().and_then(mad::parse_second);
        owners.extend((mad::SECOND_SECTOR + 1..).zip(aids.into_iter().flatten()));
    }
    Ok(owners)
}

/// All that the keys show of the card, and why that is not more.
fn survey(blocks: &mut Blocks) -> Outcome<(Memory, JobError)> {
    let mut card = blocks.tag.blank_dump();
    blocks.tag.fill(&mut card)?;
    let refusal = blocks.tag.why_unread(&card);
    Ok((card.memory, refusal))
}

/// The directory that gives the first `open` of `all` sectors to NDEF, and the empty message.
fn new_data(open: u8, all: u8) -> Image {
    let owner = |sector: usize| match sector as u8 {
        sector if sector < open => Aid::NDEF,
        sector if sector < all => Aid::RESERVED,
        _ => Aid::NOT_APPLICABLE,
    };
    let first = Mad { info: 1, aids: std::array::from_fn(|index| owner(1 + index)) }.encode();
    let mut data: Image = (1..).zip(first.chunks(BLOCK_SIZE).map(<[u8]>::to_vec)).collect();
    if open > mad::SECOND_SECTOR {
        let after = usize::from(mad::SECOND_SECTOR) + 1;
        let second = mad::encode_second(1, std::array::from_fn(|index| owner(after + index)));
        data.extend(data_of(mad::SECOND_SECTOR).zip(second.chunks(BLOCK_SIZE).map(<[u8]>::to_vec)));
    }
    data.insert(data_of(1).start, [&tlv::EMPTY[..], &[0; BLOCK_SIZE - tlv::EMPTY.len()]].concat());
    data
}

/// Key B stays, if it is known. A trailer that has these rights already is left alone.
fn set_trailer(
    blocks: &mut Blocks,
    memory: &Memory,
    sector: u8,
    key_a: &Key,
    access: AccessBits,
    user_byte: u8,
) -> Outcome {
    let block = trailer_of(sector);
    let key_b = memory.read(block, 10).map_or(Key::TRANSPORT, Key::new);
    let trailer = zeroize::Zeroizing::new(mifare::trailer(key_a, access, user_byte, &key_b));
    if memory.read::<4>(block, 6).is_some_and(|rights| rights == trailer[6..10]) {
        return Ok(());
    }
    blocks.tag.job().check()?;
    blocks.tag.write_and_verify(block, &*trailer)
}

fn public_key(sector: u8) -> Key {
    if [0, mad::SECOND_SECTOR].contains(&sector) { Key::PUBLIC_A } else { Key::NDEF }
}

fn data_of(sector: u8) -> std::ops::Range<usize> {
    data_blocks(sector).map_or(0..0, |blocks| blocks.start.into()..blocks.end.into())
}

fn trailer_of(sector: u8) -> usize {
    data_of(sector).end
}

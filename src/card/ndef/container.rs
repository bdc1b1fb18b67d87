//! The capability container, by which a Type 2 or a Type 5 tag says that it holds NDEF.

use std::fmt;

use super::NdefError;
use super::tlv::{self, Area, Source};

const MAGIC: u8 = 0xE1;
/// That of a Type 5 tag whose blocks need addresses of two bytes.
const MAGIC_EXTENDED: u8 = 0xE2;
/// A container counts its data area in units of this many bytes.
const UNIT: usize = 8;

pub const TYPE_2_CONTAINER: usize = 12;
pub const TYPE_2_DATA: usize = 16;

/// The ways in which cards store an NDEF message.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TagType {
    /// Mifare Ultralight and NTAG.
    Type2,
    /// ISO 14443-4 cards with the NDEF application, such as a DESFire.
    Type4,
    /// ISO 15693 cards.
    Type5,
    /// Mifare Classic, in the sectors that its application directory gives to NDEF.
    Classic,
}

impl fmt::Display for TagType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Type2 => "Type 2",
            Self::Type4 => "Type 4",
            Self::Type5 => "Type 5",
            Self::Classic => "Mifare Classic",
        })
    }
}

/// What a tag says of itself.
#[derive(Clone, Debug)]
pub struct Container {
    pub area: Area,
    pub major_version: u8,
    pub is_writable: bool,
}

impl Container {
    /// `None` if the tag is not formatted.
    pub fn of_type_2<S: Source>(memory: &mut S) -> Result<Option<Self>, S::Error> {
        let [MAGIC, version, size, access] = four_bytes(memory, TYPE_2_CONTAINER)? else {
            return Ok(None);
        };
        let area = Area::with_controls(TYPE_2_DATA..TYPE_2_DATA + usize::from(size) * UNIT);
        // Any other condition than "never" is the maker's, such as a password, and may be met.
        Ok(Some(Self { area, major_version: version >> 4, is_writable: access & 0x0F != 0x0F }))
    }

    /// `None` if the tag is not formatted.
    pub fn of_type_5<S: Source>(memory: &mut S) -> Result<Option<Self>, S::Error> {
        let [MAGIC | MAGIC_EXTENDED, access, size, _] = four_bytes(memory, 0)? else {
            return Ok(None);
        };
        // A size of zero announces the longer container.
        let (start, size) = match size {
            0 => (8, u16::from_be_bytes([memory.byte(6)?, memory.byte(7)?])),
            _ => (4, size.into()),
        };
        let area = Area::plain(start..start + usize::from(size) * UNIT);
        Ok(Some(Self { area, major_version: access >> 6, is_writable: access & 0x03 != 0x03 }))
    }
}

fn four_bytes<S: Source>(memory: &mut S, at: usize) -> Result<[u8; 4], S::Error> {
    Ok([memory.byte(at)?, memory.byte(at + 1)?, memory.byte(at + 2)?, memory.byte(at + 3)?])
}

/// The container of a writable Type 2 tag with this many bytes of user memory.
pub fn type_2(user_bytes: usize) -> [u8; 4] {
    [MAGIC, 0x10, u8::try_from(user_bytes / UNIT).unwrap_or(u8::MAX), 0x00]
}

/// The container of a writable Type 5 tag with a memory of this size. It promises none of the
/// optional commands.
pub fn type_5(blocks: usize, block_size: usize) -> Vec<u8> {
    let magic = if blocks > 256 { MAGIC_EXTENDED } else { MAGIC };
    let units = |container| (blocks * block_size).saturating_sub(container) / UNIT;
    match u8::try_from(units(4)) {
        Ok(size) => vec![magic, 0x40, size, 0],
        Err(_) => {
            let [high, low] = u16::try_from(units(8)).unwrap_or(u16::MAX).to_be_bytes();
            vec![magic, 0x40, 0, 0, 0, 0, high, low]
        }
    }
}

/// The message in an image of a tag's memory, or `None` if it has none.
///
/// `memory` starts at the first block of a Type 2 or a Type 5 tag, and may end after the message.
/// For a Mifare Classic it is the data blocks of the NDEF sectors, and for Type 4 the NDEF file.
pub fn message_in_memory(tag: TagType, mut memory: &[u8]) -> Result<Option<Vec<u8>>, NdefError> {
    let area = match tag {
        TagType::Type2 => Container::of_type_2(&mut memory)?.map(|container| container.area),
        TagType::Type5 => Container::of_type_5(&mut memory)?.map(|container| container.area),
        TagType::Classic => Some(Area::plain(0..memory.len())),
        TagType::Type4 => {
            let length = usize::from(u16::from_be_bytes([memory.byte(0)?, memory.byte(1)?]));
            return Ok(Some(memory[2..].get(..length).ok_or(NdefError::CutShort)?.to_vec()));
        }
    };
    area.map_or(Ok(None), |area| tlv::message_in(area, memory))
}

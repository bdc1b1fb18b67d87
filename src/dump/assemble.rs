//! From what a file says to a dump: fills in what it leaves out, and notes what is odd.

use std::collections::BTreeMap;

use super::text::{Cells, Line};
use super::{
    CardFile, Classic, ClassicSize, Kind, Memory, ParseError, Ultralight, UltralightModel,
};
use crate::card::mifare::{BLOCK_SIZE, Block, data_blocks};

pub const PAGE_SIZE: usize = 4;
/// The most pages of an Ultralight or NTAG: the NTAG I2C 2K has several sectors of 256.
pub const MAX_PAGES: usize = 1024;
/// The access bytes of sector 17 of a Classic 1K EV1.
const EV1_ACCESS: [u8; 3] = [0x70, 0xF0, 0xF8];
/// How many pages of an NTAG I2C's first sector Proxmark3 saves, gaps included.
const PROXMARK_I2C_PAGES: usize = 234;
const MAX_ATS: usize = 253;

/// What a file says of a type A card, outside its memory.
#[derive(Default)]
pub struct Identity {
    pub uid: Option<Vec<u8>>,
    pub atqa: Option<[u8; 2]>,
    pub sak: Option<u8>,
}

/// Blocks that a file gives by number, in any order.
#[derive(Default)]
pub struct Numbered(BTreeMap<usize, Cells>);

impl Numbered {
    pub fn insert(&mut self, number: usize, line: Line, size: usize) -> Result<(), ParseError> {
        match self.0.insert(number, line.block(size)?) {
            Some(_) => Err(line.error(format!("block {number} is given twice"))),
            None => Ok(()),
        }
    }

    /// One more than the highest number.
    pub fn end(&self) -> usize {
        self.0.last_key_value().map_or(0, |(number, _)| number + 1)
    }

    /// A warning, if any of the first `count` blocks was not given.
    pub fn missing(&self, count: usize, unit: &str) -> Option<String> {
        let given = self.0.range(..count).count();
        (given < count).then(|| format!("the file has {given} of the card's {count} {unit}"))
    }

    /// A memory of `count` blocks, in which those that were not given are unknown.
    pub fn memory(&self, count: usize, block_size: usize) -> Memory {
        let mut memory = Memory::unknown(count, block_size);
        for (&number, cells) in self.0.range(..count) {
            memory.block_mut(number).copy_from_slice(cells);
        }
        memory
    }

    fn stated_size(&self, sak: Option<u8>) -> Option<ClassicSize> {
        sak.and_then(ClassicSize::from_sak).or_else(|| size_in_block_0(&self.memory(1, BLOCK_SIZE)))
    }

    /// The size and the memory of a Classic whose file may leave sectors out.
    pub fn classic(&self, sak: Option<u8>) -> (ClassicSize, Memory) {
        if self.is_ev1(sak) {
            return (ClassicSize::K1, self.memory(Classic::EV1_BLOCKS, BLOCK_SIZE));
        }
        let size = self.classic_size(sak);
        (size, self.memory(size.blocks(), BLOCK_SIZE))
    }

    /// A larger card's file may end after sector 17 too, but hardly with no sector missing before,
    /// or with the EV1's own access bytes.
    fn is_ev1(&self, sak: Option<u8>) -> bool {
        self.end() == Classic::EV1_BLOCKS
            && self.stated_size(sak).is_none_or(|size| size == ClassicSize::K1)
            && (self.0.len() == self.end()
                || self.memory(self.end(), BLOCK_SIZE).read(self.end() - 1, 6) == Some(EV1_ACCESS))
    }

    fn classic_size(&self, sak: Option<u8>) -> ClassicSize {
        let stated = self.stated_size(sak);
        let fits = |size: &ClassicSize| match stated {
            Some(stated) => size.blocks() >= self.end().max(stated.blocks()),
            // The two rare sizes need better evidence than that they are large enough.
            None if matches!(size, ClassicSize::Mini | ClassicSize::K2) => {
                size.blocks() == self.end()
            }
            None => size.blocks() >= self.end(),
        };
        ClassicSize::ALL.into_iter().find(fits).unwrap_or(ClassicSize::K4)
    }
}

/// What block 0 of a Classic says.
struct Maker {
    uid: Vec<u8>,
    check_holds: bool,
    sak: Option<u8>,
}

impl Maker {
    fn of(memory: &Memory) -> Option<Self> {
        let block: Block = memory.read(0, 0)?;
        let check_holds = xor(&block[..5]) == 0;
        let is_atqa = |at: usize, uid_bits: u8| {
            matches!(block[at] ^ uid_bits, 0x02 | 0x04) && block[at + 1] == 0
        };
        Some(if is_atqa(8, 0x40) && !(check_holds && is_atqa(6, 0)) {
            Self { uid: block[..7].to_vec(), check_holds: true, sak: Some(block[7]) }
        } else {
            Self { uid: block[..4].to_vec(), check_holds, sak: is_atqa(6, 0).then_some(block[5]) }
        })
    }
}

/// The size that block 0 suggests. Makers fill it as they like, so it is only a hint.
pub fn size_in_block_0(memory: &Memory) -> Option<ClassicSize> {
    ClassicSize::from_sak(Maker::of(memory)?.sak?)
}

fn xor(bytes: &[u8]) -> u8 {
    bytes.iter().fold(0, |sum, byte| sum ^ byte)
}

/// The UID in the first pages of an Ultralight, and whether both of its check bytes hold.
pub fn ultralight_uid(pages: &[Option<u8>]) -> Option<(Vec<u8>, bool)> {
    let bytes: Vec<u8> = pages.get(..9)?.iter().copied().collect::<Option<_>>()?;
    let checks_hold = xor(&bytes[..4]) == 0x88 && xor(&bytes[4..]) == 0;
    Some(([&bytes[..3], &bytes[4..8]].concat(), checks_hold))
}

/// The UID that the file states, or else the one in the memory.
fn choose_uid(
    stated: Option<Vec<u8>>,
    in_memory: Option<(Vec<u8>, bool)>,
    warnings: &mut Vec<String>,
) -> Vec<u8> {
    let Some((uid, checks_hold)) = in_memory else { return stated.unwrap_or_default() };
    if !checks_hold {
        warnings.push("the UID in the card's memory has a wrong check byte".into());
    }
    if stated.as_ref().is_some_and(|stated| *stated != uid) {
        warnings
            .push("the stated UID is not the one in the card's memory; the former is used".into());
    }
    stated.unwrap_or(uid)
}

pub fn classic(size: ClassicSize, memory: Memory, identity: Identity) -> CardFile {
    let mut warnings = Vec::new();
    if memory.read(0, 0) == Some([0; BLOCK_SIZE]) {
        warnings.push("block 0 is all zeros".into());
    }
    if let Some(claimed) =
        size_in_block_0(&memory).filter(|claimed| claimed.blocks() > size.blocks())
    {
        warnings
            .push(format!("block 0 is that of a {}; the file may be cut short", claimed.name()));
    }
    let in_memory = Maker::of(&memory).map(|maker| (maker.uid, maker.check_holds));
    let uid = choose_uid(identity.uid, in_memory, &mut warnings);
    let invalid: Vec<String> = (0..size.sectors())
        .filter(|&sector| has_invalid_access(&memory, sector))
        .map(|sector| sector.to_string())
        .collect();
    if !invalid.is_empty() {
        warnings.push(format!("the access bytes are invalid in sector {}", invalid.join(", ")));
    }
    let usual = Classic::usual(size, uid.len());
    let (atqa, sak) = (identity.atqa.unwrap_or(usual.atqa), identity.sak.unwrap_or(usual.sak));
    CardFile { uid, kind: Kind::Classic(Classic { size, atqa, sak }), memory, warnings }
}

fn has_invalid_access(memory: &Memory, sector: u8) -> bool {
    let trailer = data_blocks(sector).map_or(0, |blocks| blocks.end.into());
    memory.read::<3>(trailer, 6).is_some() && memory.access_bits(sector).is_none()
}

/// A memory shorter than the model that its version names ends in unknown pages.
pub fn ultralight(mut chip: Ultralight, pages: &[Option<u8>], identity: Identity) -> CardFile {
    let mut warnings = Vec::new();
    // Formats with a fixed header have zeros for what the card did not give.
    chip.version = chip.version.filter(|version| *version != [0; 8]);
    chip.signature = chip.signature.filter(|signature| *signature != [0; 32]);
    chip.atqa = identity.atqa.unwrap_or(chip.atqa);
    chip.sak = identity.sak.unwrap_or(chip.sak);
    let given = pages.len() / PAGE_SIZE;
    chip.version = chip.version.or_else(|| UltralightModel::with_pages(given)?.version);
    let model = chip.version.as_ref().and_then(UltralightModel::with_version);
    let mut cells = pages.to_vec();
    if let Some(model) = model.filter(|model| model.is_i2c() && given == PROXMARK_I2C_PAGES) {
        let pages = (0..=u8::MAX).zip(pages.chunks(PAGE_SIZE));
        let real = pages.filter(|&(address, _)| model.page_at(0, address).is_some());
        cells = real.flat_map(|(_, page)| page).copied().collect();
    }
    let given = cells.len() / PAGE_SIZE;
    let count = model.map_or(given, |model| model.pages.max(given));
    if count > given {
        warnings.push(format!("the file has {given} of the card's {count} pages"));
    }
    cells.resize(count * PAGE_SIZE, None);
    let uid = choose_uid(identity.uid, ultralight_uid(pages), &mut warnings);
    CardFile {
        uid,
        kind: Kind::Ultralight(chip),
        memory: Memory::from_cells(cells, PAGE_SIZE),
        warnings,
    }
}

/// The UID of a type A card.
pub fn type_a_uid(line: Line) -> Result<Vec<u8>, ParseError> {
    let uid = line.bytes()?;
    match uid.len() {
        4 | 7 | 10 => Ok(uid),
        length => Err(line.error(format!("the UID has {length} bytes, not 4, 7 or 10"))),
    }
}

/// An ATQA that should be low byte first. A card's low byte is never zero, which shows a swap.
pub fn atqa(bytes: [u8; 2]) -> [u8; 2] {
    if bytes[0] == 0 { [bytes[1], 0] } else { bytes }
}

/// An ATS, with or without its length byte, in the form that has it.
pub fn ats(line: Line) -> Result<Vec<u8>, ParseError> {
    let mut ats = line.bytes()?;
    check_ats(line, ats.len())?;
    if ats.first().is_some_and(|&length| usize::from(length) != ats.len()) {
        ats.insert(0, ats.len() as u8 + 1);
    }
    Ok(ats)
}

pub fn check_ats(line: Line, length: usize) -> Result<(), ParseError> {
    if length > MAX_ATS {
        return Err(line.error(format!("an ATS has at most {MAX_ATS} bytes")));
    }
    Ok(())
}

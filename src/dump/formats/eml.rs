//! Proxmark3's .eml: one block, or page, a line.

use super::{pages, pico};
use crate::card::mifare::BLOCK_SIZE;
use crate::dump::assemble::{self, Identity, PAGE_SIZE};
use crate::dump::text::{self, Cells, Line};
use crate::dump::{CardFile, ClassicSize, Kind, Memory, ParseError};

pub fn parse(text: &str, first: Line) -> Result<CardFile, ParseError> {
    let width = match first.cells()?.len() {
        width @ (BLOCK_SIZE | PAGE_SIZE | pico::BLOCK_SIZE) => width,
        6 => return Err(first.error("this is a list of keys, not a dump")),
        width => {
            return Err(first.error(format!("{width} bytes are no block (16) and no page (4)")));
        }
    };
    let (mut cells, mut last) = (Cells::new(), first);
    for line in text::lines(text) {
        cells.extend(line.block(width)?);
        last = line;
    }
    if width == pico::BLOCK_SIZE {
        let other = || first.error("these blocks of 8 bytes are not those of a PicoPass");
        return pico::is_one(&cells).then(|| pico::card(&cells)).ok_or_else(other);
    }
    if width == PAGE_SIZE {
        let unknown = || first.error("these pages begin with no Ultralight's UID or header");
        return pages::parse(&cells).ok_or_else(unknown)?.map_err(|error| last.error(error.cause));
    }
    let count = cells.len() / BLOCK_SIZE;
    let size = ClassicSize::of_file(count).ok_or_else(|| {
        last.error(format!(
            "the file ends after {count} blocks, and a Mifare Classic has 20, 64, 72, 128 or 256; is it \
             cut short?"
        ))
    })?;
    Ok(assemble::classic(size, Memory::from_cells(cells, BLOCK_SIZE), Identity::default()))
}

pub fn encode(dump: &CardFile) -> Result<String, &'static str> {
    let header = match &dump.kind {
        Kind::Classic(_) | Kind::Pico => Vec::new(),
        Kind::Ultralight(chip) => text::known(&pages::header(chip, dump.memory.block_count())),
        Kind::Vicinity(_) => return Err(".eml cannot hold an ISO 15693 card; use .json or .nfc"),
        _ => return Err(super::ONLY_JSON),
    };
    let blocks = header.chunks(PAGE_SIZE).chain(dump.memory.blocks());
    Ok(blocks.map(|block| text::hex(block, "--", "") + "\n").collect())
}

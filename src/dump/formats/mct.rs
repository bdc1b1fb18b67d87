//! Mifare Classic Tool: `+Sector: n`, then that sector's blocks.

use std::collections::BTreeSet;

use crate::card::mifare::{BLOCK_SIZE, MAX_SECTORS, data_blocks, is_trailer, sector_of};
use crate::dump::assemble::{self, Identity, Numbered};
use crate::dump::text::{self, Line};
use crate::dump::{CardFile, Kind, ParseError};

/// The number in a sector's header line.
pub fn header(line: Line<'_>) -> Option<Line<'_>> {
    let (name, number) = line.text.split_once(':')?;
    name.trim_end().eq_ignore_ascii_case("+Sector").then_some(Line { text: number, ..line })
}

pub fn parse(text: &str) -> Result<CardFile, ParseError> {
    let mut lines = text::lines(text).peekable();
    let (mut blocks, mut seen) = (Numbered::default(), BTreeSet::new());
    while let Some(line) = lines.next() {
        let number =
            header(line).ok_or_else(|| line.error("a \"+Sector: n\" line belongs here"))?;
        let sector = number.decimal("the sector", usize::from(MAX_SECTORS) - 1)? as u8;
        if !seen.insert(sector) {
            return Err(line.error(format!("sector {sector} comes twice; are these two dumps?")));
        }
        let range = data_blocks(sector).unwrap_or_default();
        let unread = lines.next_if(|line| line.text.starts_with('*'));
        let mut last = line;
        for block in range.start..=range.end {
            last = match unread {
                Some(line) => Line { text: "--------------------------------", ..line },
                None => lines.next_if(|line| header(*line).is_none()).ok_or_else(|| {
                    last.error(format!("sector {sector} is cut short before block {block}"))
                })?,
            };
            blocks.insert(block.into(), last, BLOCK_SIZE)?;
        }
    }
    let (size, memory) = blocks.classic(None);
    let mut dump = assemble::classic(size, memory, Identity::default());
    let given = seen.range(..size.sectors()).count();
    if given < size.sectors().into() {
        dump.warnings.push(format!("the file has {given} of {} sectors", size.sectors()));
    }
    Ok(dump)
}

pub fn encode(dump: &CardFile) -> Result<String, &'static str> {
    match dump.kind {
        Kind::Classic(_) => {}
        _ => return Err(".mct is for Mifare Classic only; use .json"),
    }
    let mut file = String::new();
    for (number, block) in (0..=u8::MAX).zip(dump.memory.blocks()) {
        if number == 0 || is_trailer(number - 1) {
            file += &format!("+Sector: {}\n", sector_of(number));
        }
        file += &(text::hex(block, "--", "") + "\n");
    }
    Ok(file)
}

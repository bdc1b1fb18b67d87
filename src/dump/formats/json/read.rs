use serde_json::Value;

use super::object::{Object, Result};
use super::own;
use crate::card::mifare::BLOCK_SIZE;
use crate::dump::assemble::{self, Identity, MAX_PAGES, PAGE_SIZE};
use crate::dump::formats::pico;
use crate::dump::formats::vicinity::locked;
use crate::dump::text::{Line, quoted};
use crate::dump::{CardFile, Kind, ParseError, Ultralight, Vicinity};

pub fn parse(text: &str) -> Result<CardFile> {
    let is_comment =
        |line: &str| ["#", "//"].iter().any(|mark| line.trim_start().starts_with(mark));
    let lines: Vec<&str> =
        text.lines().map(|line| if is_comment(line) { "" } else { line }).collect();
    let text = &lines.join("\n");
    let value: Value = serde_json::from_str(text).map_err(|error| {
        let cause =
            if error.is_eof() { "is cut short".into() } else { format!("is broken: {error}") };
        ParseError::at(error.line(), format!("the JSON {cause}"))
    })?;
    let root = Object::root(&value, text);
    let missing = || ParseError::at(1, "there is no \"FileType\", so this is no Proxmark3 dump");
    let file_type = root.field("FileType")?.ok_or_else(missing)?;
    let (card, blocks) = (root.child("Card")?, root.child("blocks")?);
    match file_type.text.to_ascii_lowercase().as_str() {
        "mfcard" | "mfc v2" | "mfc v3" => classic(&card, &blocks),
        "mfu" => ultralight(&card, &blocks),
        "15693" | "15693 v2" | "15693 v3" | "15693 v4" | "15693 v5" => vicinity(&card, &blocks),
        "iclass" => picopass(file_type, &blocks),
        own::FILE_TYPE => own::parse(&card, &blocks),
        _ => {
            Err(file_type
                .error(format!("the file type {} is not supported", quoted(file_type.text))))
        }
    }
}

fn identity(card: &Object) -> Result<Identity> {
    Ok(Identity {
        uid: card.field("UID")?.map(assemble::type_a_uid).transpose()?,
        atqa: card.array("ATQA")?.map(assemble::atqa),
        sak: card.byte("SAK")?,
    })
}

fn classic(card: &Object, blocks: &Object) -> Result<CardFile> {
    let (identity, blocks) = (identity(card)?, blocks.numbered(256, BLOCK_SIZE)?);
    let (size, memory) = blocks.classic(identity.sak);
    Ok(assemble::classic(size, memory, identity))
}

fn ultralight(card: &Object, blocks: &Object) -> Result<CardFile> {
    let (version, signature) = (card.array("Version")?, card.array("Signature")?);
    let mut chip = Ultralight { version, signature, ..Ultralight::default() };
    for i in 0..3 {
        let [low, middle, high] = card.array(&format!("Counter{i}"))?.unwrap_or_default();
        chip.counters[i] = u32::from_le_bytes([low, middle, high, 0]);
        chip.tearing[i] = card.byte(&format!("Tearing{i}"))?.unwrap_or(0);
    }
    let pages = blocks.numbered(MAX_PAGES, PAGE_SIZE)?;
    Ok(assemble::ultralight(chip, pages.memory(pages.end(), PAGE_SIZE).bytes(), identity(card)?))
}

fn picopass(file_type: Line, blocks: &Object) -> Result<CardFile> {
    if blocks.require("0")?.cells()?.len() != pico::BLOCK_SIZE {
        return Err(file_type.error("the file type \"iclass\" has blocks of 8 bytes, unlike these"));
    }
    let blocks = blocks.numbered(pico::MAX_BLOCKS, pico::BLOCK_SIZE)?;
    Ok(pico::card(blocks.memory(blocks.end(), pico::BLOCK_SIZE).bytes()))
}

fn vicinity(card: &Object, blocks: &Object) -> Result<CardFile> {
    let first = blocks.field("0")?.map(Line::cells).transpose()?.map(|cells| cells.len());
    let size = card.byte("bytesperpage")?.map(usize::from).or(first).unwrap_or(4);
    if !(1..=32).contains(&size) {
        return Err(ParseError::at(card.line_of("bytesperpage"), "a block has 1 to 32 bytes"));
    }
    let blocks = blocks.numbered(Vicinity::MAX_BLOCKS, size)?;
    let stated = match *card.bytes("pagescount")? {
        [] => 0,
        [low] => low.into(),
        [low, high, ..] => usize::from(u16::from_le_bytes([low, high])),
    };
    if stated > Vicinity::MAX_BLOCKS {
        let cause = format!("a card has at most {} blocks", Vicinity::MAX_BLOCKS);
        return Err(ParseError::at(card.line_of("pagescount"), cause));
    }
    let count = blocks.end().max(stated);
    let locks = card.bytes("locks")?;
    let byte = |name| Ok(card.byte(name)?.unwrap_or(0));
    let chip = Vicinity {
        dsfid: byte("dsfid")?,
        afi: byte("afi")?,
        ic_reference: byte("ic")?,
        dsfid_locked: byte("dsfidlock")? != 0,
        afi_locked: byte("afilock")? != 0,
        locked: locked(&locks, count),
    };
    let mut uid = card.array::<8>("uid")?.map(Vec::from).unwrap_or_default();
    // Proxmark3 keeps the order of the air, and people type E0 first.
    if uid.last() == Some(&0xE0) || uid.first() != Some(&0xE0) {
        uid.reverse();
    }
    Ok(CardFile::new(&uid, Kind::Vicinity(chip), blocks.memory(count, size)))
}

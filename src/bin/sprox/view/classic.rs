//! The map of a Mifare Classic, with its access bits in words.

use std::ops::RangeInclusive;

use serde_json::{Value, json};
use springprox::card::mifare::{
    Access, AccessBits, BLOCK_SIZE, ValueBlock, data_blocks, is_trailer,
};
use springprox::dump::{CardFile, ClassicSize};

use super::{Row, cells, rows};
use crate::output::{BLUE, BOLD, CYAN, DIM, GREEN, MAGENTA, PLAIN, RED, YELLOW, paint};

pub fn map(dump: &CardFile, size: ClassicSize, every_block: bool) -> String {
    let content = |sector| blocks(sector).map(|block| dump.memory.block(block.into()));
    let makers_sectors = (dump.memory.block_count().saturating_sub(size.blocks()) / 4) as u8;
    let sectors: Vec<u8> = (0..size.sectors() + makers_sectors).collect();
    let mut text = String::new();
    for run in sectors.chunk_by(|&a, &b| !every_block && content(a).eq(content(b))) {
        text += &sector(dump, run[0], every_block);
        text += &match run[1..] {
            [] => continue,
            [only] => paint(DIM, format_args!("Sector {only} is the same")),
            [first, .., last] => paint(DIM, format_args!("Sectors {first} to {last} are the same")),
        };
        text += "\n";
    }
    text
}

pub fn json(dump: &CardFile, size: ClassicSize) -> Value {
    let sector = |sector| {
        let trailer = dump.memory.block((*blocks(sector).end()).into());
        let key = |key: &[Option<u8>]| (!key.contains(&None)).then(|| cells(key));
        let access = dump.memory.access_bits(sector);
        let words =
            access.map(|bits| blocks(sector).map(|block| rights(bits, block)).collect::<Vec<_>>());
        json!({"key_a": key(&trailer[..6]), "key_b": key(&trailer[10..]), "access": words})
    };
    (0..size.sectors()).map(sector).collect()
}

fn blocks(sector: u8) -> RangeInclusive<u8> {
    let data = data_blocks(sector).unwrap_or_default();
    data.start..=data.end
}

fn sector(dump: &CardFile, sector: u8, every_block: bool) -> String {
    let mut text = format!("{}\n", paint(BOLD, format_args!("Sector {sector}")));
    text += &rows(blocks(sector).map(|block| row(dump, block)).collect(), every_block);
    let Some(bits) = dump.memory.access_bits(sector) else {
        let is_invalid = dump.memory.read::<3>((*blocks(sector).end()).into(), 6).is_some();
        let warning = paint(RED, "the access bits are invalid, which locks the sector");
        return if is_invalid { format!("{text}     {warning}\n") } else { text };
    };
    let words: Vec<(u8, String)> =
        blocks(sector).map(|block| (block, rights(bits, block))).collect();
    for run in words.chunk_by(|a, b| a.1 == b.1) {
        let (first, last) = (run[0].0, run[run.len() - 1].0);
        let which = if first == last { format!("{first}:") } else { format!("{first}-{last}:") };
        text += &format!("     {}\n", paint(YELLOW.dimmed(), format_args!("{which} {}", run[0].1)));
    }
    text
}

fn row(dump: &CardFile, block: u8) -> Row<'_> {
    let number = usize::from(block);
    let counter = dump.memory.read(number, 0).and_then(|data| ValueBlock::decode(&data));
    let (styles, note) = if block == 0 {
        (vec![CYAN; dump.uid.len()], paint(CYAN, "UID"))
    } else if is_trailer(block) {
        let styles = [&[GREEN; 6][..], &[YELLOW; 3], &[PLAIN], &[BLUE; 6]].concat();
        (
            styles,
            format!(
                "{} {} {}",
                paint(GREEN, "key A"),
                paint(YELLOW, "access"),
                paint(BLUE, "key B")
            ),
        )
    } else if let Some(counter) = counter {
        (vec![MAGENTA; BLOCK_SIZE], paint(MAGENTA, format_args!("value {}", counter.value)))
    } else {
        Default::default()
    };
    Row { number, cells: dump.memory.block(number), styles, note }
}

/// Who may do what to a block, such as `A or B: read; B: write`.
fn rights(bits: AccessBits, block: u8) -> String {
    let (data, trailer) = (bits.data_rights(block), bits.trailer_rights());
    let actions = match block {
        _ if is_trailer(block) => vec![
            ("read access bits", trailer.read_access),
            ("change access bits", trailer.write_access),
            ("change keys", trailer.write_keys),
            ("read key B", trailer.read_key_b),
        ],
        0 => vec![("read", data.read)],
        _ => vec![
            ("read", data.read),
            ("write", data.write),
            ("increment", data.increment),
            ("decrement", data.decrement),
        ],
    };
    // A key B that can be read grants nothing.
    let effective = |access| match (access, trailer.read_key_b) {
        (_, Access::Never) => access,
        (Access::Either | Access::A, _) => Access::A,
        _ => Access::Never,
    };
    let clause = |(who, keys): (Access, &str)| {
        let allowed = actions.iter().filter(|(_, access)| effective(*access) == who);
        let allowed: Vec<&str> = allowed.map(|(action, _)| *action).collect();
        (!allowed.is_empty()).then(|| format!("{keys} may {}", allowed.join(", ")))
    };
    let holders = [(Access::Either, "A or B"), (Access::A, "A"), (Access::B, "B")];
    let clauses: Vec<String> = holders.into_iter().filter_map(clause).collect();
    if clauses.is_empty() { "no key may do anything".into() } else { clauses.join("; ") }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rights_in_words() {
        let purse = AccessBits([6, 4, 7, 3]);
        assert_eq!(rights(purse, 4), "A or B may read, decrement; B may write, increment");
        assert_eq!(rights(purse, 6), "no key may do anything");
        assert_eq!(
            rights(purse, 7),
            "A or B may read access bits; B may change access bits, change keys"
        );
        assert_eq!(rights(AccessBits([4, 4, 4, 1]), 1), "A may read");
    }
}

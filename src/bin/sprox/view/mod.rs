//! A dump, for people and for programs.

mod classic;
mod desfire;
pub mod ndef;
mod pages;
mod type4;

use anstyle::Style;
use hex::encode_upper as hex;
use serde_json::{Value, json};
use springprox::dump::{CardFile, Greeting, Kind};
use springprox::jobs::Reading;

use crate::output::{self, BOLD, DIM, PLAIN, RED, paint};

/// One block of a memory map.
struct Row<'a> {
    number: usize,
    cells: &'a [Option<u8>],
    /// The colour of each byte that is not plain data.
    styles: Vec<Style>,
    note: String,
}

pub fn text(reading: &Reading, every_block: bool) -> String {
    let cards = [&reading.dump].into_iter().chain(&reading.tag);
    cards.map(|card| card_text(card, every_block)).collect::<Vec<_>>().join("\n")
}

/// A DESFire that is a Type 4 tag too has the keys of both.
pub fn json(reading: &Reading) -> Value {
    let cards = reading.tag.iter().chain([&reading.dump]);
    let objects = cards.map(|card| card_json(card, reading.is_complete()));
    objects.filter_map(|json| json.as_object().cloned()).flatten().collect()
}

fn card_text(dump: &CardFile, every_block: bool) -> String {
    let head = fact_text(dump.name(), facts(dump)) + "\n";
    let map = match &dump.kind {
        Kind::Type4(_) => return head + &type4::text(&dump.memory, every_block),
        Kind::Desfire(card) => desfire::text(card, every_block),
        Kind::Classic(chip) => classic::map(dump, chip.size, every_block),
        _ => rows(pages::rows(dump), every_block),
    };
    head + &map + &ndef::text(ndef::records(dump))
}

fn card_json(dump: &CardFile, is_complete: bool) -> Value {
    let mut json = fact_json(dump.name(), facts(dump));
    json["complete"] = is_complete.into();
    match &dump.kind {
        Kind::Type4(_) => type4::add_json(&dump.memory, &mut json),
        Kind::Desfire(card) => json["applications"] = desfire::json(card),
        _ => add_blocks(dump, &mut json),
    }
    json
}

fn add_blocks(dump: &CardFile, json: &mut Value) {
    json["blocks"] = dump.memory.blocks().map(cells).collect();
    match &dump.kind {
        Kind::Classic(chip) => json["sectors"] = classic::json(dump, chip.size),
        Kind::Vicinity(chip) => json["locked"] = json!(chip.locked),
        Kind::Ultralight(chip) => json["counters"] = json!(chip.counters),
        _ => {}
    }
    json["ndef"] = ndef::json(ndef::records(dump));
}

/// Hexadecimal with no blanks, and `??` for an unknown byte.
pub fn cells(cells: &[Option<u8>]) -> String {
    cells.iter().map(output::cell).collect()
}

fn fact_text(name: &str, facts: Vec<(&str, String)>) -> String {
    let fields: String = facts.iter().map(|(label, value)| output::field(label, value)).collect();
    format!("{}\n{fields}", paint(BOLD, name))
}

fn fact_json(name: &str, facts: Vec<(&str, String)>) -> Value {
    let mut json = json!({"type": name});
    for (label, value) in facts {
        json[label.to_lowercase().replace(' ', "_")] = value.into();
    }
    json
}

fn facts(dump: &CardFile) -> Vec<(&'static str, String)> {
    let mut facts =
        vec![("UID", if dump.uid.is_empty() { "????????".into() } else { hex(&dump.uid) })];
    match &dump.kind {
        Kind::Classic(chip) => facts.extend([("ATQA", hex(chip.atqa)), ("SAK", hex([chip.sak]))]),
        Kind::Ultralight(chip) => {
            facts.extend([("ATQA", hex(chip.atqa)), ("SAK", hex([chip.sak]))]);
            facts.extend(chip.version.map(|version| ("Version", hex(version))));
            facts.extend(chip.signature.map(|signature| ("Signature", hex(signature))));
            if chip.counters != [0; 3] {
                facts.push((
                    "Counters",
                    chip.counters.map(|counter| counter.to_string()).join(", "),
                ));
            }
        }
        Kind::Vicinity(chip) => facts.extend([
            ("DSFID", hex([chip.dsfid])),
            ("AFI", hex([chip.afi])),
            ("IC reference", hex([chip.ic_reference])),
        ]),
        Kind::Desfire(card) => facts.push(("Memory", card.size().to_string())),
        Kind::Type4(tag) => facts.extend(type4::facts(tag)),
        Kind::UidOnly(Greeting::TypeA { atqa, sak, .. }) => {
            facts.extend([("ATQA", hex(atqa)), ("SAK", hex([*sak]))])
        }
        _ => {}
    }
    facts
}

/// One line for a block of plain data.
pub fn block(number: usize, data: &[u8]) -> String {
    let cells: Vec<Option<u8>> = data.iter().copied().map(Some).collect();
    Row::plain(number, &cells).line()
}

fn rows(rows: Vec<Row>, every_block: bool) -> String {
    let is_repeat = |a: &Row, b: &Row| !every_block && (a.cells, &a.note) == (b.cells, &b.note);
    let show = |run: &[Row]| match run {
        [first, second, .., _, last] => {
            let (from, to) = (second.number, last.number);
            first.line() + &paint(DIM, format_args!("     {from} to {to} are the same")) + "\n"
        }
        short => short.iter().map(Row::line).collect(),
    };
    rows.chunk_by(is_repeat).map(show).collect()
}

impl<'a> Row<'a> {
    fn plain(number: usize, cells: &'a [Option<u8>]) -> Self {
        Self { number, cells, styles: Vec::new(), note: String::new() }
    }

    fn line(&self) -> String {
        let style = |i: usize| match (self.cells[i], self.styles.get(i)) {
            (None, _) => RED,
            (_, Some(&style)) => style,
            (Some(0), _) => DIM,
            _ => PLAIN,
        };
        let bytes =
            self.cells.iter().enumerate().map(|(i, cell)| paint(style(i), output::cell(cell)));
        let letters = self.cells.iter().map(|cell| match cell {
            Some(byte @ b' '..=b'~') => char::from(*byte).to_string(),
            _ => paint(DIM, '.'),
        });
        let mut line = paint(DIM, format_args!("{:3}", self.number));
        line +=
            &format!("  {}  {}", bytes.collect::<Vec<_>>().join(" "), letters.collect::<String>());
        if !self.note.is_empty() {
            line += &format!("  {}", self.note);
        }
        line + "\n"
    }
}

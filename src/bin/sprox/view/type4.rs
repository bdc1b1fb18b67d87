//! A Type 4 tag's NDEF file.

use serde_json::{Value, json};
use springprox::card::ndef::records;
use springprox::jobs::{Seen, Type4};

use super::{Row, cells, fact_json, fact_text, ndef, rows};

const NAME: &str = "NFC Forum Type 4 tag";
const ROW_SIZE: usize = 16;

pub fn text(seen: &Seen, tag: &Type4, every_row: bool) -> String {
    let mut text = fact_text(NAME, facts(seen, tag));
    let row = |(number, cells)| Row::plain(number, cells);
    if let Some(message) = tag.message.as_ref().filter(|message| !message.is_empty()) {
        text += "\n";
        text += &rows(message.chunks(ROW_SIZE).enumerate().map(row).collect(), every_row);
    }
    text + &ndef::text(tag.whole_message().map(|message| records(&message)))
}

pub fn json(seen: &Seen, tag: &Type4) -> Value {
    let mut json = fact_json(NAME, facts(seen, tag));
    json["complete"] = tag.whole_message().is_some().into();
    json["message"] = json!(tag.message.as_deref().map(cells));
    json["ndef"] = ndef::json(tag.whole_message().map(|message| records(&message)));
    json
}

fn facts(seen: &Seen, tag: &Type4) -> Vec<(&'static str, String)> {
    vec![
        ("UID", seen.uid()),
        ("Version", format!("{}.{}", tag.version >> 4, tag.version & 0x0F)),
        ("File", hex::encode_upper(tag.file)),
        ("File size", tag.file_size.to_string()),
        ("Read access", access(tag.read_access)),
        ("Write access", access(tag.write_access)),
    ]
}

fn access(condition: u8) -> String {
    match condition {
        0x00 => "free".into(),
        0xFF => "never".into(),
        own => format!("proprietary ({own:02X})"),
    }
}

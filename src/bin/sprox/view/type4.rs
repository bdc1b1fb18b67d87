//! A Type 4 tag's NDEF file.

use serde_json::Value;
use springprox::card::ndef::records;
use springprox::dump::{Memory, Type4};

use super::{Row, cells, ndef, rows};

const ROW_SIZE: usize = 16;

pub fn text(message: &Memory, every_row: bool) -> String {
    let row = |(number, cells)| Row::plain(number, cells);
    let map = known(message).unwrap_or_default().chunks(ROW_SIZE).enumerate().map(row).collect();
    rows(map, every_row) + &ndef::text(whole(message).map(|message| records(&message)))
}

pub fn add_json(message: &Memory, json: &mut Value) {
    json["message"] = known(message).map(cells).into();
    json["ndef"] = ndef::json(whole(message).map(|message| records(&message)));
}

pub fn facts(tag: &Type4) -> [(&'static str, String); 5] {
    [
        ("Version", format!("{}.{}", tag.version >> 4, tag.version & 0x0F)),
        ("File", hex::encode_upper(tag.file)),
        ("File size", tag.file_size.to_string()),
        ("Read access", access(tag.read_access)),
        ("Write access", access(tag.write_access)),
    ]
}

/// The message, unless nothing of it was read.
fn known(message: &Memory) -> Option<&[Option<u8>]> {
    Some(message.bytes()).filter(|bytes| bytes.first() != Some(&None))
}

fn whole(message: &Memory) -> Option<Vec<u8>> {
    message.bytes().iter().copied().collect()
}

fn access(condition: u8) -> String {
    match condition {
        0x00 => "free".into(),
        0xFF => "never".into(),
        own => format!("proprietary ({own:02X})"),
    }
}

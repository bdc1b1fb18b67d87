//! A DESFire's applications and files.

use hex::encode_upper as hex;
use serde_json::{Value, json};
use springprox::dump::Desfire;
use springprox::jobs::{DesfireApplication, DesfireFile};

use super::{Row, rows};
use crate::output::{BOLD, DIM, MAGENTA, RED, paint};

const ROW_SIZE: usize = 16;

pub fn text(card: &Desfire, every_row: bool) -> String {
    let application = |application: &DesfireApplication| {
        let mut text = paint(BOLD, format_args!("Application {:06X}", application.aid));
        text +=
            &paint(DIM, format_args!(" (sent as {})", hex(&application.aid.to_le_bytes()[..3])));
        if !application.name.is_empty() {
            text += &format!(", named {}", hex(&application.name));
        }
        if !application.is_listed {
            text += &paint(RED, ", which has not listed its files");
        }
        let files: String = application.files.iter().map(|it| file_text(it, every_row)).collect();
        format!("{text}\n{files}")
    };
    match &DesfireApplication::all_of(card)[..] {
        [] => "No application is listed.\n".into(),
        applications => applications.iter().map(application).collect(),
    }
}

pub fn json(card: &Desfire) -> Value {
    let file = |file: &DesfireFile| {
        json!({
            "number": file.number,
            "kind": file.kind,
            "access": file.rights.map(rights),
            "record_size": file.record_size,
            "data": file.data.as_ref().map(hex),
            "value": file.value,
        })
    };
    let application = |application: &DesfireApplication| {
        json!({
            "aid": format!("{:06X}", application.aid),
            "name": hex(&application.name),
            "listed": application.is_listed,
            "files": application.files.iter().map(file).collect::<Value>(),
        })
    };
    DesfireApplication::all_of(card).iter().map(application).collect()
}

fn file_text(file: &DesfireFile, every_row: bool) -> String {
    let access = file.rights.map(|keys| paint(DIM, format_args!("; {}", rights(keys))));
    let head = format!("  File {}: {}{}\n", file.number, file.kind, access.unwrap_or_default());
    head + &match (&file.data, file.value) {
        (Some(data), _) => {
            let cells: Vec<Option<u8>> = data.iter().copied().map(Some).collect();
            let lines = cells.chunks(file.record_size.unwrap_or(ROW_SIZE)).enumerate();
            rows(lines.map(|(number, cells)| Row::plain(number, cells)).collect(), every_row)
        }
        (_, Some(value)) => format!("     {}\n", paint(MAGENTA, format_args!("value {value}"))),
        _ => format!("     {}\n", paint(RED, "not read")),
    }
}

/// Such as `read: anyone, write: key 1, both: nobody, change: key 0`.
fn rights(keys: [u8; 4]) -> String {
    let right = |(what, key): (&str, u8)| match key {
        14 => format!("{what}: anyone"),
        15 => format!("{what}: nobody"),
        _ => format!("{what}: key {key}"),
    };
    ["read", "write", "both", "change"]
        .into_iter()
        .zip(keys)
        .map(right)
        .collect::<Vec<_>>()
        .join(", ")
}

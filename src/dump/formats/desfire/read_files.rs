//! The files of one application.

use super::scope::{MOST_BYTES, Scope};
use crate::dump::desfire::{Cells, Content, File, Records, Value};
use crate::dump::formats::fields::Result;

/// `room` is what the card's files may still take.
pub fn files(application: &Scope, room: &mut usize) -> Result<Vec<File>> {
    let Some(line) = application.get("File IDs") else { return Ok(Vec::new()) };
    let mut files = Vec::<File>::new();
    for number in line.bytes()? {
        if files.iter().any(|file| file.number == number) {
            return Err(line.error(format!("file {number:02X} is given twice")));
        }
        let file = file(number, &application.within(&format!("File {number}")))?;
        *room = room.checked_sub(file.content.cost()).ok_or_else(|| line.error(too_large()))?;
        files.push(file);
    }
    Ok(files)
}

fn too_large() -> String {
    format!("the card's files take over {} KiB, which is the limit", MOST_BYTES >> 10)
}

fn file(number: u8, scope: &Scope) -> Result<File> {
    let (iso_id, content) = (scope.iso_id()?, Content::Unknown);
    let Some(code) = scope.optional_byte("Type")? else {
        return Ok(File { number, iso_id, communication: 0, rights: 0xFFFF, content });
    };
    let communication = scope.byte("Communication Settings")?;
    let line = scope.require("Access Rights")?;
    // Later generations may add more pairs.
    let rights = line.bytes()?.first_chunk().copied().map(u16::from_le_bytes);
    let rights = rights.ok_or_else(|| line.error("access rights have 2 bytes"))?;
    let content = match code {
        0x00 | 0x01 => {
            Content::Data { has_backup: code == 0x01, bytes: cells(scope, size(scope, "Size")?)? }
        }
        0x02 => Content::Value(value(scope)?),
        0x03 | 0x04 => Content::Records(records(code == 0x04, scope)?),
        0x05 => Content::TransactionMac {
            key_option: scope.optional_byte("Key Option")?.unwrap_or(0),
            key_version: scope.optional_byte("Key Version")?.unwrap_or(0),
            counter_limit: scope
                .get("Counter Limit")
                .map(|_| word(scope, "Counter Limit"))
                .transpose()?,
        },
        _ => return Err(scope.require("Type")?.error("a file's type must be from 00 to 05")),
    };
    Ok(File { number, iso_id, communication, rights, content })
}

fn size(scope: &Scope, name: &str) -> Result<usize> {
    scope.require(name)?.decimal(name, MOST_BYTES)
}

fn word(scope: &Scope, name: &str) -> Result<u32> {
    scope.require(name)?.decimal(name, u32::MAX as usize).map(|word| word as u32)
}

/// The content, which is missing if it could not be read.
fn cells(scope: &Scope, length: usize) -> Result<Cells> {
    let line = scope.get("").or_else(|| scope.get("Known Part"));
    line.map_or_else(|| Ok(vec![None; length]), |line| line.block(length))
}

fn value(scope: &Scope) -> Result<Value> {
    let signed = |name| word(scope, name).map(u32::cast_signed);
    let is_enabled = scope.flag("Limited Credit Enabled")?;
    Ok(Value {
        lower: signed("Lo Limit")?,
        upper: signed("Hi Limit")?,
        value: scope.get("").map(|line| line.array().map(i32::from_le_bytes)).transpose()?,
        limited_credit: signed("Limited Credit Value")?,
        options: scope.optional_byte("Options")?.unwrap_or(is_enabled.into()),
    })
}

fn records(is_cyclic: bool, scope: &Scope) -> Result<Records> {
    let (line, most) = (scope.require("Size")?, size(scope, "Max")?);
    let (size, count) = (size(scope, "Size")?, scope.require("Cur")?.decimal("Cur", most)?);
    if size == 0 {
        return Err(line.error("a record has at least one byte"));
    }
    if size.saturating_mul(most) > MOST_BYTES {
        return Err(line.error(too_large()));
    }
    Ok(Records { is_cyclic, size, most, bytes: cells(scope, size * count)? })
}

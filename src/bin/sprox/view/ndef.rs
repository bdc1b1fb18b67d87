//! The NDEF records of a tag or of a dump.

use serde_json::{Value, json};
use springprox::card::mad::{Aid, SECOND_SECTOR};
use springprox::card::mifare::data_blocks;
use springprox::card::ndef::{self, Content, NdefError, Record, TagType};
use springprox::dump::{CardFile, Kind};

use crate::output::{self, BOLD, CYAN, RED, escape, paint};

/// The capability container of every type of tag lies within this many bytes.
const HEADER_SIZE: usize = 16;

/// `None` for a card with no message, or whose message was not read.
type Records = Option<Result<Vec<Record>, NdefError>>;

pub fn text(records: Records) -> String {
    let lines = match records {
        None => return String::new(),
        Some(Err(error)) => format!("  {}\n", paint(RED, error)),
        Some(Ok(records)) if records.is_empty() => "  empty\n".into(),
        Some(Ok(records)) => records.iter().map(|record| line(record, 1)).collect(),
    };
    format!("\n{}\n{lines}", paint(BOLD, "NDEF"))
}

pub fn json(records: Records) -> Value {
    records
        .and_then(Result::ok)
        .map(|records| records.iter().map(|record| value(record, 1)).collect::<Value>())
        .into()
}

/// A poster inside a poster is shown as plain bytes, which bounds the recursion.
fn content(record: &Record, depth: usize) -> Content {
    Some(record.content())
        .filter(|content| depth == 1 || !matches!(content, Content::Poster(_)))
        .unwrap_or(Content::Other)
}

fn line(record: &Record, depth: usize) -> String {
    let (kind, detail) = match content(record, depth) {
        Content::Uri(uri) => ("URI".into(), escape(&uri)),
        Content::Text { language, text } => (format!("Text ({language})"), escape(&text)),
        Content::Poster(parts) => {
            let parts: String = parts.iter().map(|part| line(part, depth + 1)).collect();
            ("Smart poster".into(), format!("\n{}", parts.trim_end()))
        }
        Content::Other => {
            let kind =
                format!("{:?} {}", record.format, String::from_utf8_lossy(&record.type_name));
            let text =
                std::str::from_utf8(&record.payload).ok().filter(|text| !text.contains('\0'));
            (kind, text.map_or_else(|| output::spaced(&record.payload), escape))
        }
    };
    format!("{}{}  {detail}\n", "  ".repeat(depth), paint(CYAN, escape(&kind)))
}

fn value(record: &Record, depth: usize) -> Value {
    let type_name = String::from_utf8_lossy(&record.type_name);
    let mut json = json!({"type": type_name, "payload": hex::encode_upper(&record.payload)});
    match content(record, depth) {
        Content::Uri(uri) => json["uri"] = uri.into(),
        Content::Text { language, text } => {
            (json["language"], json["text"]) = (language.into(), text.into())
        }
        Content::Poster(parts) => {
            json["records"] = parts.iter().map(|part| value(part, depth + 1)).collect()
        }
        Content::Other => {}
    }
    json
}

pub fn records(dump: &CardFile) -> Records {
    let (tag_type, cells) = image(dump)?;
    let known: Vec<u8> = cells.into_iter().map_while(|cell| cell).collect();
    let message = ndef::message_in_memory(tag_type, &known).transpose();
    // Too little was read even to tell whether the card is formatted.
    let is_telling = |message: &Result<_, _>| message.is_ok() || known.len() >= HEADER_SIZE;
    message.filter(is_telling).map(|message| ndef::records(&message?))
}

/// The memory as [`ndef::message_in_memory`] takes it.
fn image(dump: &CardFile) -> Option<(TagType, Vec<Option<u8>>)> {
    let memory = &dump.memory;
    Some(match &dump.kind {
        Kind::Ultralight(_) => {
            let end =
                dump.ultralight_model().map_or(memory.block_count(), |model| model.user_pages.end);
            // A file may lack the UID and the lock bits, which do not matter here.
            let pages = memory.blocks().take(end).skip(3).flatten().copied();
            (TagType::Type2, [Some(0); 12].into_iter().chain(pages).collect())
        }
        Kind::Vicinity(_) => (TagType::Type5, memory.bytes().to_vec()),
        Kind::Classic(chip) => {
            let entry = |sector: u8| match sector {
                0 | SECOND_SECTOR => None,
                1..SECOND_SECTOR => memory.read(1, 2 * usize::from(sector)),
                _ => memory.read(64, 2 * usize::from(sector - SECOND_SECTOR)),
            };
            let sectors = (0..chip.size.sectors())
                .filter(|&sector| entry(sector) == Some(Aid::NDEF.0.to_le_bytes()));
            let blocks = sectors.filter_map(data_blocks).flatten();
            (TagType::Classic, blocks.flat_map(|it| memory.block(it.into())).copied().collect())
        }
        _ => return None,
    })
}

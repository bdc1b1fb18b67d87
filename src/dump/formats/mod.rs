//! The file formats, and how to tell them apart.

mod desfire;
mod eml;
mod fields;
mod flipper;
mod json;
mod mct;
mod pages;
mod pico;
mod raw;
mod vicinity;

use std::path::Path;

use super::text::Line;
use super::{CardFile, DumpError, ParseError, text};

const ONLY_JSON: &str = "this format cannot hold that kind of card; use .json";

/// A dump file's format.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// The memory's bytes: `.bin`, `.mfd`, `.dump`, `.dmp`, `.raw` or `.ndef`.
    Raw,
    /// Proxmark3's text, a block a line: `.eml`.
    Eml,
    /// Proxmark3's JSON: `.json`.
    Json,
    /// Flipper Zero: `.nfc`, `.shd` or `.picopass`.
    Flipper,
    /// Mifare Classic Tool: `.mct`.
    Mct,
}

impl Format {
    /// The format in which a dump is saved under this name.
    pub fn of_path(path: &Path) -> Result<Self, DumpError> {
        let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
        Ok(match extension.to_str().unwrap_or_default() {
            "bin" | "mfd" | "dump" | "dmp" | "raw" | "ndef" => Self::Raw,
            "eml" => Self::Eml,
            "json" => Self::Json,
            "nfc" | "shd" | "picopass" => Self::Flipper,
            "mct" => Self::Mct,
            _ => {
                let why =
                    "the name must end in .bin, .mfd, .eml, .json, .nfc, .picopass or .mct".into();
                return Err(DumpError::Unsuitable { path: path.into(), why });
            }
        })
    }

    fn of_text(text: &str, first: Line) -> Option<Self> {
        if first.text.starts_with('{') {
            Some(Self::Json)
        } else if flipper::is_one(text) {
            Some(Self::Flipper)
        } else if text::lines(text).any(|line| mct::header(line).is_some()) {
            Some(Self::Mct)
        } else if first.text.chars().take(8).all(|c| text::is_digit(c) || " :xX".contains(c)) {
            Some(Self::Eml)
        } else {
            first.text.contains(char::REPLACEMENT_CHARACTER).then_some(Self::Raw)
        }
    }

    /// The file for `dump`, or why this format is not for its card.
    pub(super) fn encode(self, dump: &CardFile) -> Result<Vec<u8>, &'static str> {
        Ok(match self {
            Self::Raw => raw::encode(dump)?,
            Self::Eml => eml::encode(dump)?.into(),
            Self::Json => json::encode(dump).into(),
            Self::Flipper => flipper::encode(dump)?.into(),
            Self::Mct => mct::encode(dump)?.into(),
        })
    }
}

pub fn parse(file: &[u8]) -> Result<CardFile, ParseError> {
    let Some(text) = text::decode(file) else { return raw::parse(file) };
    let Some(first) = first_line(&text) else { return Err(ParseError::new("the file is empty")) };
    if let Some(line) = text::lines(&text).find(|line| line.text.contains(text::is_control)) {
        return Err(line.error("this line has a control character in it"));
    }
    match Format::of_text(&text, first) {
        Some(Format::Json) => json::parse(&text),
        Some(Format::Flipper) => flipper::parse(&text),
        Some(Format::Mct) => mct::parse(&text),
        Some(Format::Eml) => eml::parse(&text, first),
        Some(Format::Raw) => raw::parse(file),
        None => {
            Err(first.error("this begins no known dump (raw, .eml, .json, Flipper .nfc or .mct)"))
        }
    }
}

/// Whether the file is in none of the text formats. A card's memory may well be full of text.
pub fn may_be_bare(file: &[u8]) -> bool {
    text::decode(file).is_none_or(|text| {
        first_line(&text)
            .is_some_and(|first| matches!(Format::of_text(&text, first), None | Some(Format::Raw)))
    })
}

fn first_line(text: &str) -> Option<Line<'_>> {
    text::lines(text).find(|line| !line.text.starts_with("//"))
}

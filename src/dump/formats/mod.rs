//! The file formats, and how to tell them apart.

mod eml;
mod flipper;
mod json;
mod mct;
mod pages;
mod raw;

use std::path::Path;

use super::{Dump, DumpError, ParseError, text};

const PICO_IS_RAW: &str = "a PicoPass can be saved only as its bare blocks; use .bin";

/// A dump file's format.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// The memory's bytes: `.bin`, `.mfd`, `.dump`, `.dmp` or `.raw`.
    Raw,
    /// Proxmark3's text, a block a line: `.eml`.
    Eml,
    /// Proxmark3's JSON: `.json`.
    Json,
    /// Flipper Zero: `.nfc` or `.shd`.
    Flipper,
    /// Mifare Classic Tool: `.mct`.
    Mct,
}

impl Format {
    /// The format in which a dump is saved under this name.
    pub fn of_path(path: &Path) -> Result<Self, DumpError> {
        let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
        Ok(match extension.to_str().unwrap_or_default() {
            "bin" | "mfd" | "dump" | "dmp" | "raw" => Self::Raw,
            "eml" => Self::Eml,
            "json" => Self::Json,
            "nfc" | "shd" => Self::Flipper,
            "mct" => Self::Mct,
            _ => {
                let why = "the name must end in .bin, .mfd, .eml, .json, .nfc or .mct".into();
                return Err(DumpError::Unsuitable { path: path.into(), why });
            }
        })
    }

    /// The file for `dump`, or why this format is not for its card.
    pub(super) fn encode(self, dump: &Dump) -> Result<Vec<u8>, &'static str> {
        Ok(match self {
            Self::Raw => raw::encode(dump),
            Self::Eml => eml::encode(dump)?.into(),
            Self::Json => json::encode(dump)?.into(),
            Self::Flipper => flipper::encode(dump)?.into(),
            Self::Mct => mct::encode(dump)?.into(),
        })
    }
}

pub fn parse(file: &[u8]) -> Result<Dump, ParseError> {
    let Some(text) = text::decode(file) else { return raw::parse(file) };
    let Some(first) = text::lines(&text).find(|line| !line.text.starts_with("//")) else {
        return Err(ParseError::new("the file is empty"));
    };
    if let Some(line) = text::lines(&text).find(|line| line.text.contains(text::is_control)) {
        return Err(line.error("this line has a control character in it"));
    }
    if first.text.starts_with('{') {
        json::parse(&text)
    } else if flipper::is_one(&text) {
        flipper::parse(&text)
    } else if text::lines(&text).any(|line| mct::header(line).is_some()) {
        mct::parse(&text)
    } else if first.text.chars().take(8).all(|c| text::is_digit(c) || " :xX".contains(c)) {
        eml::parse(&text, first)
    } else if first.text.contains(char::REPLACEMENT_CHARACTER) {
        raw::parse(file)
    } else {
        Err(first.error("this begins no known dump (raw, .eml, .json, Flipper .nfc or .mct)"))
    }
}

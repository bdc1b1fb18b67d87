//! Values by name, as Flipper's files have them.

use std::collections::BTreeMap;

use crate::dump::ParseError;
use crate::dump::assemble::Numbered;
use crate::dump::text::{self, Line, quoted};

pub type Result<T> = std::result::Result<T, ParseError>;

/// The values of a file, by their keys in lower case.
pub struct Fields<'a> {
    values: BTreeMap<String, Line<'a>>,
    last_line: usize,
}

fn split(line: Line<'_>) -> Option<(String, Line<'_>)> {
    let (key, value) = line.text.split_once(':')?;
    let key = key.split_whitespace().collect::<Vec<_>>().join(" ").to_ascii_lowercase();
    Some((key, Line { text: value.trim(), ..line }))
}

/// Whether the text is one of Flipper's files, of any kind.
pub fn is_one(text: &str) -> bool {
    text::lines(text).filter_map(split).any(|(key, _)| key == "filetype")
}

impl<'a> Fields<'a> {
    pub fn new(text: &'a str) -> Result<Self> {
        let mut fields = Self { values: BTreeMap::new(), last_line: 1 };
        for line in text::lines(text) {
            let (key, value) = split(line)
                .ok_or_else(|| line.error("this is no \"Key: value\" line; is it cut short?"))?;
            if fields.values.get(&key).is_some_and(|earlier| earlier.text != value.text) {
                return Err(line.error(format!("{} is given twice, and differs", quoted(&key))));
            }
            fields.values.insert(key, value);
            fields.last_line = line.number;
        }
        Ok(fields)
    }

    /// The first value of each key, in a file that may repeat keys and have free text.
    pub fn first_of_each(text: &'a str) -> Self {
        Self::from_pairs(text::lines(text).filter_map(split))
    }

    /// Of two values with one key, the first counts.
    pub fn from_pairs(pairs: impl IntoIterator<Item = (impl AsRef<str>, Line<'a>)>) -> Self {
        let mut fields = Self { values: BTreeMap::new(), last_line: 1 };
        for (key, value) in pairs {
            fields.last_line = value.number;
            fields.values.entry(key.as_ref().to_ascii_lowercase()).or_insert(value);
        }
        fields
    }

    /// A value. An empty one counts as missing.
    pub fn get(&self, key: &str) -> Option<Line<'a>> {
        self.values.get(&key.to_ascii_lowercase()).copied().filter(|line| !line.text.is_empty())
    }

    pub fn require(&self, key: &str) -> Result<Line<'a>> {
        self.get(key).ok_or_else(|| self.cut_short(&format!("a \"{key}\" line")))
    }

    pub fn cut_short(&self, missing: &str) -> ParseError {
        ParseError::at(self.last_line, format!("the file ends without {missing}; is it cut short?"))
    }

    pub fn array<const N: usize>(&self, key: &str) -> Result<Option<[u8; N]>> {
        self.get(key).map(Line::array).transpose()
    }

    pub fn byte(&self, key: &str) -> Result<Option<u8>> {
        Ok(self.array(key)?.map(|[byte]| byte))
    }

    pub fn decimal(&self, key: &str, max: usize) -> Result<Option<usize>> {
        self.get(key).map(|line| line.decimal(key, max)).transpose()
    }

    /// The `Block n` or `Page n` lines, of which there are at most `limit`.
    pub fn numbered(&self, prefix: &str, limit: usize, size: usize) -> Result<Numbered> {
        let mut blocks = Numbered::default();
        for (key, &line) in &self.values {
            let Some(number) = key.strip_prefix(prefix).map(str::trim) else { continue };
            if number.starts_with(|c: char| c.is_ascii_digit()) {
                let what = format!("on this card, the {prefix}");
                blocks.insert(
                    Line { text: number, ..line }.decimal(&what, limit - 1)?,
                    line,
                    size,
                )?;
            }
        }
        Ok(blocks)
    }
}

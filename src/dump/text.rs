//! What the text formats share: lines, comments and hexadecimal.

use super::ParseError;
use crate::text::{HexError, decode as decode_text, hex_cells};

/// Bytes, some of which may be unknown.
pub type Cells = Vec<Option<u8>>;

/// The file as text with LF line ends, or `None` if it is binary.
pub fn decode(file: &[u8]) -> Option<String> {
    let text = decode_text(file);
    // A tool may have added one byte to a UTF-16 file, as DOS does.
    let text = text.strip_suffix(char::REPLACEMENT_CHARACTER).unwrap_or(&text);
    let text = text.trim_start_matches('\u{FEFF}').trim_end_matches('\u{1A}');
    // A stray control code must not turn a text of 1024 bytes into a raw dump.
    let odd = text.chars().filter(|&c| is_control(c) || !c.is_ascii()).count();
    let is_text = !text.contains(is_control) || odd * 20 < text.len();
    is_text.then(|| text.replace("\r\n", "\n").replace('\r', "\n").replace('\u{A0}', " "))
}

pub fn is_control(c: char) -> bool {
    c < ' ' && !c.is_ascii_whitespace()
}

/// A line, or a part of one, with its number.
#[derive(Clone, Copy)]
pub struct Line<'a> {
    pub number: usize,
    pub text: &'a str,
}

/// The lines that hold something, without their comments and outer blanks.
pub fn lines(text: &str) -> impl Iterator<Item = Line<'_>> {
    (1..)
        .zip(text.lines())
        .map(|(number, line)| Line { number, text: line.split('#').next().unwrap_or(line).trim() })
        .filter(|line| !line.text.is_empty())
}

impl Line<'_> {
    pub fn error(self, cause: impl Into<String>) -> ParseError {
        ParseError::at(self.number, cause)
    }

    /// Hexadecimal bytes, where `--` and `??` are unknown.
    pub fn cells(self) -> Result<Cells, ParseError> {
        hex_cells(self.text).map_err(|error| match error {
            HexError::HalfByte => self.error("a byte has only one digit; is the line cut short?"),
            _ => self.error(error.to_string()),
        })
    }

    /// Exactly `length` cells.
    pub fn block(self, length: usize) -> Result<Cells, ParseError> {
        let cells = self.cells()?;
        match cells.len() {
            found if found == length => Ok(cells),
            found => Err(self.error(format!("there are {found} bytes where {length} belong"))),
        }
    }

    /// Any number of bytes, all known.
    pub fn bytes(self) -> Result<Vec<u8>, ParseError> {
        self.all_known(self.cells()?)
    }

    /// Exactly `N` bytes, all known.
    pub fn array<const N: usize>(self) -> Result<[u8; N], ParseError> {
        let bytes = self.all_known(self.block(N)?)?;
        Ok(std::array::from_fn(|i| bytes[i]))
    }

    fn all_known(self, cells: Cells) -> Result<Vec<u8>, ParseError> {
        let known: Option<Vec<u8>> = cells.into_iter().collect();
        known.ok_or_else(|| self.error("this field cannot have unknown bytes"))
    }

    /// A decimal number up to `max`.
    pub fn decimal(self, what: &str, max: usize) -> Result<usize, ParseError> {
        let number = self.text.trim().parse().ok().filter(|&number| number <= max);
        number.ok_or_else(|| self.error(format!("{what} must be a number from 0 to {max}")))
    }
}

/// Whether `c` is a hexadecimal digit, or stands for an unknown one.
pub fn is_digit(c: char) -> bool {
    c.is_ascii_hexdigit() || matches!(c, '-' | '?')
}

/// Upper-case hexadecimal, with `unknown` for an unknown byte.
pub fn hex(cells: &[Option<u8>], unknown: &str, separator: &str) -> String {
    let show = |cell: &Option<u8>| cell.map_or(unknown.to_owned(), |byte| format!("{byte:02X}"));
    cells.iter().map(show).collect::<Vec<_>>().join(separator)
}

/// The cells of known bytes.
pub fn known(bytes: &[u8]) -> Cells {
    bytes.iter().copied().map(Some).collect()
}

/// A name from a file, made safe and short for a message.
pub fn quoted(name: &str) -> String {
    format!("{:?}", name.chars().take(40).collect::<String>())
}

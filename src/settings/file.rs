//! Reads a settings file, however its editor saved it.

use std::path::Path;
use std::{fs, io};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use crate::text;

const SIZE_LIMIT: u64 = 1 << 20;
const QUOTES: [(char, char); 4] = [('"', '"'), ('\'', '\''), ('“', '”'), ('‘', '’')];

/// A line that is not blank, a comment or a section header.
#[derive(Debug, PartialEq, Eq)]
pub(super) enum Line<'a> {
    Assignment { key: &'a str, value: &'a str },
    Other(&'a str),
}

/// The file's text. Bytes that its encoding does not allow become U+FFFD.
pub(super) fn read(path: &Path) -> io::Result<String> {
    read_bytes(path).map(|bytes| decode(&bytes))
}

pub(super) fn read_bytes(path: &Path) -> io::Result<Vec<u8>> {
    let metadata = fs::metadata(path)?;
    // Reading a pipe or a port could block for ever.
    if !metadata.is_file() && path != Path::new("/dev/null") {
        return Err(io::Error::other("it is not a regular file"));
    }
    if metadata.len() > SIZE_LIMIT {
        return Err(io::Error::other("it is over 1 MB long"));
    }
    fs::read(path)
}

pub(super) fn decode(bytes: &[u8]) -> String {
    let encoding = encoding(bytes);
    // A tool may have added one byte to a UTF-16 file, as DOS does.
    let whole = if encoding == UTF_8 { bytes } else { bytes.as_chunks::<2>().0.as_flattened() };
    text::decode_as(encoding, whole).into_owned()
}

/// UTF-16 that lacks its byte-order mark shows its order in the sign of a setting or a comment.
pub(super) fn encoding(bytes: &[u8]) -> &'static Encoding {
    let unmarked = bytes.as_chunks().0.iter().find_map(|unit| match unit {
        [b'=' | b':' | b';' | b'#', 0] => Some(UTF_16LE),
        [0, b'=' | b':' | b';' | b'#'] => Some(UTF_16BE),
        _ => None,
    });
    Encoding::for_bom(bytes).map(|(marked, _)| marked).or(unmarked).unwrap_or(UTF_8)
}

/// The lines of `text` that matter, with their numbers.
pub(super) fn lines(text: &str) -> impl Iterator<Item = (usize, Line<'_>)> {
    let lines = text.lines().flat_map(|line| line.trim_end_matches('\r').split('\r'));
    (1..).zip(lines).filter_map(|(number, line)| Some((number, parse(trim(line))?)))
}

/// Takes off blanks, byte-order marks and the Ctrl-Z with which DOS tools end a file.
fn trim(text: &str) -> &str {
    text.trim_matches(|c: char| c.is_whitespace() || "\u{FEFF}\u{200B}\x1A\0".contains(c))
}

fn parse(line: &str) -> Option<Line<'_>> {
    let is_header = line.starts_with('[') && without_comment(line).ends_with(']');
    if line.is_empty() || line.starts_with(['#', ';']) || line.starts_with("//") || is_header {
        return None;
    }
    let Some((key, value)) = line.split_once(['=', ':']) else {
        return Some(Line::Other(line));
    };
    let key = unquote(key);
    let key = key.strip_prefix("export ").unwrap_or(key);
    let rest = trim(value);
    let value = match quoted(rest) {
        Some((inside, after)) if after.is_empty() || after.starts_with(['#', ';']) => trim(inside),
        _ if rest.starts_with(QUOTES.map(|(open, _)| open)) => return Some(Line::Other(line)),
        _ => without_comment(value),
    };
    Some(Line::Assignment { key, value })
}

/// What the quotes at the start of `text` hold, and what follows them.
fn quoted(text: &str) -> Option<(&str, &str)> {
    let split = |(open, close): (char, char)| text.strip_prefix(open)?.split_once(close);
    QUOTES.into_iter().find_map(split).map(|(inside, after)| (inside, trim(after)))
}

/// `text` without the blanks and the quotes around it.
pub(super) fn unquote(text: &str) -> &str {
    match quoted(trim(text)) {
        Some((inside, "")) => trim(inside),
        _ => trim(text),
    }
}

/// A comment needs a blank before it, since `#` and `;` may be part of a name.
fn without_comment(text: &str) -> &str {
    let mut marks = text.match_indices(['#', ';']).map(|(at, _)| &text[..at]);
    trim(marks.find(|before| before.ends_with(char::is_whitespace)).unwrap_or(text))
}

//! The keys in one line of a list, as the tools write them and as people paste them.

use zeroize::Zeroizing;

use crate::card::mifare::Key;
use crate::text::hex_cells;

#[derive(Default)]
pub struct Reader {
    /// Whether the file is a Flipper's, which has other fields among its keys.
    has_fields: bool,
}

impl Reader {
    /// Adds the keys in `line`. Gives `false` if it has something that may be a spoilt key.
    pub fn read(&mut self, line: &str, keys: &mut Vec<Key>) -> bool {
        let mut bytes = [0; 6];
        // Nearly every line of a long list is this one.
        if hex::decode_to_slice(line, &mut bytes).is_ok() {
            keys.push(Key::new(bytes));
            return true;
        }
        let plain = without_colours(line);
        let line = content(&plain);
        if let Some(key) = key(line) {
            keys.push(key);
            return true;
        }
        match line.split_once(':') {
            Some((name, _)) if name.trim_end().eq_ignore_ascii_case("Filetype") => {
                self.has_fields = true;
                true
            }
            Some((name, value))
                if name.to_ascii_lowercase().contains("sector") && key(value).is_some() =>
            {
                keys.extend(key(value));
                true
            }
            Some((name, _)) if self.has_fields => !name.to_ascii_lowercase().contains("sector"),
            _ => line.is_empty() || read_cells(line, keys),
        }
    }
}

/// A tool's output keeps the codes of its colours when it is saved from a terminal.
fn without_colours(line: &str) -> Zeroizing<String> {
    let mut pieces = line.split("\x1B[");
    let start = pieces.next();
    let after_code = |piece| str::split_once(piece, 'm').map_or(piece, |(_, rest)| rest);
    Zeroizing::new(start.into_iter().chain(pieces.map(after_code)).collect())
}

/// The line without its comment, its byte-order mark and the Ctrl-Z with which DOS ends a file.
/// In UTF-16, that single byte is decoded as U+FFFD.
fn content(line: &str) -> &str {
    let before = |line, mark| str::split_once(line, mark).map_or(line, |(before, _)| before);
    before(before(line, "#"), "//")
        .trim_matches(|c: char| c.is_whitespace() || matches!(c, '\u{FEFF}' | '\x1A' | '\u{FFFD}'))
}

/// The key that is all of `text`, which may have blanks or colons between its bytes.
fn key(text: &str) -> Option<Key> {
    // Not even `0x1A, ` for each byte makes a key so long.
    let cells = hex_cells(Some(text).filter(|text| text.len() < 200)?).ok()?;
    Some(Key::new(cells.into_iter().collect::<Option<Vec<u8>>>()?.try_into().ok()?))
}

/// A row of a table or a spreadsheet, a pair of keys, or a key and a note.
fn read_cells(line: &str, keys: &mut Vec<Key>) -> bool {
    let (before, mut is_spoilt) = (keys.len(), false);
    for cell in line.split(['|', ';', '\t']).map(|cell| cell.trim().trim_matches(['"', '\''])) {
        if let Some(key) = key(cell) {
            keys.push(key);
            continue;
        }
        for word in cell.split(|c: char| c.is_whitespace() || ":,\"'".contains(c)) {
            match key(word) {
                Some(key) => keys.push(key),
                None => is_spoilt |= is_nearly_a_key(word),
            }
        }
    }
    !is_spoilt && (keys.len() > before || is_decoration(line))
}

/// More digits than any number in a table has, with at most one other character among them.
fn is_nearly_a_key(word: &str) -> bool {
    let digits = word.chars().filter(char::is_ascii_hexdigit).count();
    digits > 6 && word.chars().count() <= digits + 1
}

/// A table's title or rule, a row whose keys were not found, or an empty row of a spreadsheet.
fn is_decoration(line: &str) -> bool {
    let has_prefix = matches!(line.as_bytes(), [b'[', _, b']', ..]);
    let is_rule = line.contains("-+-");
    let has_no_key = line.chars().all(|c| ",;:\"-".contains(c)) && line.contains([',', ';', ':']);
    has_prefix || is_rule || has_no_key || line.contains('|')
}

//! Lists of Mifare Classic keys. A file is read as a stream, so only its keys take memory.

mod line;

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use zeroize::Zeroizing;

use super::{DumpError, ParseError, file, text};
use crate::card::mifare::Key;
use crate::text::Lines;

const MAX_MIB: usize = 64;
const LONGEST_LINE_MIB: usize = 1;
const MOST_SKIPPED_LINES: usize = 1_000_000;
/// Proxmark3's binary files have two keys for each of 5, 7, 16, 17, 18, 32 or 40 sectors.
const BINARY_SIZES: [usize; 7] = [60, 84, 192, 204, 216, 384, 480];
/// How much of a file shows whether it is text.
const HEAD: u64 = 4096;
const RULE: &str = "a key list has 12 hexadecimal digits on each line";

/// The Mifare Classic keys of a file: a `.dic` or `.keys` list, a table that a tool printed, or
/// Proxmark3's binary key file.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct KeyList {
    /// The keys in the file's order, each once.
    pub keys: Vec<Key>,
    /// The numbers of the lines that hold something other than keys, titles and comments.
    pub skipped_lines: Vec<usize>,
}

impl KeyList {
    /// Reads a list from the bytes of a file. A file with no key at all is refused.
    pub fn parse(file: &[u8]) -> Result<Self, ParseError> {
        file::check_size(file.len() as u64, MAX_MIB)?;
        Self::read(file).unwrap_or_else(|cause| Err(ParseError::new(cause.to_string())))
    }

    /// Reads the list in a file.
    pub fn load(path: impl AsRef<Path>) -> Result<Self, DumpError> {
        let path = path.as_ref();
        let read = |file: File| match file::check_size(file.metadata()?.len(), MAX_MIB) {
            Ok(()) => Self::read(file),
            Err(cause) => Ok(Err(cause)),
        };
        File::open(path)
            .and_then(read)
            .map_err(|cause| DumpError::Read { path: path.into(), cause })?
            .map_err(|cause| DumpError::Invalid { path: path.into(), cause })
    }

    fn read(source: impl Read) -> io::Result<Result<Self, ParseError>> {
        // A pipe or a device does not tell its size beforehand.
        let limit = ((MAX_MIB as u64) << 20) + 1;
        let (mut source, mut head) = (source.take(limit), Zeroizing::new(Vec::new()));
        source.by_ref().take(HEAD).read_to_end(&mut head)?;
        let list = Self::of_lines(Lines::new(head.chain(&mut source), LONGEST_LINE_MIB))?;
        Ok(file::check_size(limit - source.limit(), MAX_MIB).and_then(|()| list.checked(&head)))
    }

    /// Stops after the line that is one too many to skip.
    fn of_lines(mut lines: Lines<impl Read>) -> io::Result<Self> {
        let (mut list, mut reader) = (Self::default(), line::Reader::default());
        let (mut number, mut tidy_at) = (0, 1 << 16);
        while list.skipped_lines.len() <= MOST_SKIPPED_LINES
            && let Some(line) = lines.next_line()?
        {
            number += 1;
            if !reader.read(line, &mut list.keys) {
                list.skipped_lines.push(number);
            }
            if list.keys.len() >= tidy_at {
                drop_repeats(&mut list.keys);
                tidy_at = tidy_at.max(2 * list.keys.len());
            }
        }
        Ok(list)
    }

    /// `head` is the start of the file, and all of a binary key file.
    fn checked(mut self, head: &[u8]) -> Result<Self, ParseError> {
        let first_skipped = self.skipped_lines.first().copied();
        if self.keys.is_empty() && is_binary_key_file(head) {
            let keys = head.as_chunks().0.iter().copied().map(Key::new).collect();
            self = Self { keys, skipped_lines: Vec::new() };
        }
        let cause = match (self.keys.len(), self.skipped_lines.len()) {
            (0, _) if text::decode(head).is_none() => {
                return Err(ParseError::new(format!(
                    "the file is not text, nor of the size of a binary key file; {RULE}"
                )));
            }
            (0, _) => format!("the file holds no key; {RULE}"),
            (_, ..=MOST_SKIPPED_LINES) => {
                drop_repeats(&mut self.keys);
                self.keys.shrink_to_fit();
                return Ok(self);
            }
            _ => format!("over {MOST_SKIPPED_LINES} lines hold no key, which is the limit; {RULE}"),
        };
        Err(ParseError { line: first_skipped, cause })
    }
}

fn is_binary_key_file(file: &[u8]) -> bool {
    let text = crate::text::decode(file);
    let odd = text.chars().filter(|&c| text::is_control(c) || !c.is_ascii()).count();
    BINARY_SIZES.contains(&file.len()) && odd * 4 >= text.chars().count()
}

/// Keeps the first of each key. Sorting takes a third of the memory that a hash set would.
fn drop_repeats(keys: &mut Vec<Key>) {
    let number = |key: &Key| {
        let [a, b, c, d, e, f] = *key.bytes();
        u64::from_le_bytes([a, b, c, d, e, f, 0, 0])
    };
    let mut repeated = Zeroizing::new(keys.iter().map(number).collect::<Vec<_>>());
    repeated.sort_unstable();
    let mut previous = None;
    repeated.retain(|&key| previous.replace(key) == Some(key));
    repeated.dedup();
    let mut seen = vec![false; repeated.len()];
    keys.retain(|key| {
        let place = repeated.binary_search(&number(key));
        !place.is_ok_and(|place| std::mem::replace(&mut seen[place], true))
    });
}

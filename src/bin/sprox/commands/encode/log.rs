//! The log: one line for each card that is done. A spreadsheet may have saved it in its own way.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use csv::{QuoteStyle, WriterBuilder};

use super::rows::{Row, Rows};
use super::table::{self, Line, Table};
use crate::failure::{Exit, Failure, Outcome};
use crate::{file, input};

/// The columns before those that are copied from the rows.
const OWN_COLUMNS: [&str; 4] = ["row", "uid", "check", "time"];
const UID_LENGTHS: [usize; 4] = [4, 7, 8, 10];
const LARGEST_FILE: u64 = 64 << 20;
const UTF_8_MARK: &str = "\u{FEFF}";

/// What a line says. A part is `None` if it cannot be read.
pub struct Entry {
    pub line: usize,
    /// Whether it has a cell for each column.
    pub is_whole: bool,
    pub row: Option<usize>,
    pub uid: Option<Vec<u8>>,
    pub check: Option<u32>,
}

/// The card that got a row, and when.
pub struct Receipt<'a> {
    pub number: usize,
    pub row: &'a Row,
    pub uid: &'a [u8],
    pub time: &'a str,
}

pub struct Log {
    path: PathBuf,
    /// The name in the log of each of the rows' columns.
    copied: Vec<String>,
    /// The file as it was read, but never in UTF-16.
    content: Vec<u8>,
    table: Table,
    /// Whether the file must be saved again before a line can be added.
    needs_saving: bool,
    /// A last line that has no end.
    unfinished: Option<Line>,
    /// The file's size and time when it was last read or written.
    stamp: Option<(u64, SystemTime)>,
}

impl Log {
    /// Reads the log, and changes nothing. One that does not exist is empty.
    pub fn read(path: &Path, rows: &Rows) -> Outcome<Self> {
        let stamp = stamp(path);
        let stored = if path.exists() { file::read(path, LARGEST_FILE)? } else { Vec::new() };
        let copied = copied_names(&rows.columns);
        let names = OWN_COLUMNS.into_iter().chain(copied.iter().map(String::as_str));
        let header = csv_line(b',', names.filter(|name| !name.is_empty()).map(as_text));
        // A log in a code page stays as it is, since the cells that matter are ASCII.
        let content = if header.starts_with(&stored) || stored.trim_ascii().is_empty() {
            header
        } else if matches!(stored[..], [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..]) {
            [UTF_8_MARK, &springprox::text::decode(&stored)].concat().into_bytes()
        } else {
            stored.clone()
        };
        let is_header = |names: &[String]| {
            OWN_COLUMNS[..2].iter().all(|it| names.iter().any(|name| name == it))
        };
        let Some(mut table) = Table::parse(&content, is_header) else {
            let why = "this is no log of sprox encode, since it has no columns row and uid";
            return Err(Failure::new(Exit::Failed, why).during(path.display()));
        };
        let is_open = table.ends_in_quote || !matches!(content.last(), Some(b'\r' | b'\n'));
        let unfinished = table.lines.pop_if(|last| {
            is_open && (table.ends_in_quote || !ends_with_blank_line(&content[last.offset..]))
        });
        let needs_saving = is_open || content != stored;
        Ok(Self { path: path.into(), copied, content, table, needs_saving, unfinished, stamp })
    }

    /// What the whole lines say.
    pub fn entries(&self) -> impl Iterator<Item = Entry> {
        self.table.lines.iter().map(|line| self.entry(line))
    }

    /// What a last line with no end says, as far as it can be trusted. A line is begun only when
    /// its card is verified, so one that names its card counts.
    pub fn unfinished(&self) -> Option<Entry> {
        let line = self.unfinished.as_ref()?;
        let is_cut = line.cells.len() < self.table.columns.len();
        let cells = line.cells[..line.cells.len() - usize::from(is_cut)].to_vec();
        Some(self.entry(&Line { cells, ..*line }))
    }

    fn entry(&self, line: &Line) -> Entry {
        // A spreadsheet that expects another separator takes a line for one cell, and may quote it.
        let inner = table::lines(line.cell(Some(0)).as_bytes(), self.table.separator).next();
        let split = inner.filter(|_| line.cells.len() == 1);
        let cell = |name| {
            let cell = split.as_ref().unwrap_or(line).cell(self.table.column(name));
            cell.trim_matches(['\'', '=', '"'])
        };
        let uid = input::hex(cell("uid")).ok().map(|uid| uid.0);
        Entry {
            line: line.number,
            is_whole: line.cells.len() >= self.table.columns.len(),
            row: cell("row").parse().ok(),
            uid: uid.filter(|uid| UID_LENGTHS.contains(&uid.len())),
            check: parse_check(cell("check")),
        }
    }

    /// Makes the file ready for more lines. An unfinished line is completed from `receipt`, or
    /// else dropped.
    pub fn mend(&mut self, receipt: Option<Receipt>) -> Outcome {
        if let Some(Line { offset, mut cells, .. }) = self.unfinished.take() {
            self.content.truncate(offset);
            if let Some(receipt) = receipt {
                let whole = self.cells(&receipt);
                // The last cell may be cut. One that the user added cannot be made again.
                let last = cells.len() - 1;
                cells.pop_if(|_| whole.get(last).is_some_and(|cell| !cell.is_empty()));
                let kept = cells.len();
                cells.extend(whole.into_iter().skip(kept));
                self.content.extend(csv_line(self.table.separator, cells));
            }
        }
        if std::mem::take(&mut self.needs_saving) {
            if !matches!(self.content.last(), Some(b'\r' | b'\n')) {
                self.content.push(b'\n');
            }
            self.written(file::replace(&self.path, &self.content))?;
        }
        Ok(())
    }

    /// Adds a line, and returns when it is on the disk.
    pub fn append(&mut self, receipt: &Receipt) -> Outcome {
        let line = csv_line(self.table.separator, self.cells(receipt));
        let file = File::options().append(true).open(&self.path);
        self.written(
            file.and_then(|mut file| file.write_all(&line).and_then(|()| file.sync_data())),
        )
    }

    /// Whether another program has saved the file since.
    pub fn has_changed(&self) -> bool {
        stamp(&self.path) != self.stamp
    }

    fn written(&mut self, outcome: io::Result<()>) -> Outcome {
        self.stamp = stamp(&self.path);
        let what = || format!("cannot write the log {}", self.path.display());
        outcome.map_err(|cause| Failure::from(cause).during(what()))
    }

    fn cells(&self, &Receipt { number, row, uid, time }: &Receipt) -> Vec<String> {
        let cell = |name: &String| match &**name {
            "row" => number.to_string(),
            "uid" => format!("'{}", hex::encode_upper(uid)),
            "check" => show_check(row.check),
            "time" => time.into(),
            "" => String::new(),
            _ => as_text(row.line.cell(self.copied.iter().position(|copied| copied == name))),
        };
        self.table.columns.iter().map(cell).collect()
    }
}

/// The letter keeps a spreadsheet from taking the digits for a number.
pub fn show_check(check: u32) -> String {
    format!("k{check:08X}")
}

pub fn parse_check(text: &str) -> Option<u32> {
    let digits = text.strip_prefix(['k', 'K']).filter(|digits| digits.len() == 8)?;
    u32::from_str_radix(digits, 16).ok()
}

/// An apostrophe goes before what a spreadsheet would take for a formula, a number or a date.
fn as_text(cell: &str) -> String {
    let is_active = cell.starts_with(|c: char| c.is_ascii_digit() || "=+-@＝＋－＠".contains(c));
    format!("{}{cell}", if is_active { "'" } else { "" })
}

/// A name that is taken gets the column's number.
fn copied_names(columns: &[String]) -> Vec<String> {
    let name = |(index, name): (usize, &String)| {
        let is_taken = OWN_COLUMNS.contains(&&**name) || columns[..index].contains(name);
        if is_taken && !name.is_empty() { format!("{name} {}", index + 1) } else { name.clone() }
    };
    columns.iter().enumerate().map(name).collect()
}

/// Whether the row that begins these bytes is followed by a last, empty one.
fn ends_with_blank_line(bytes: &[u8]) -> bool {
    let last = bytes.rsplit(|byte| b"\r\n".contains(byte)).next().unwrap_or_default();
    last.iter().all(|byte| b",;| \t".contains(byte))
}

fn csv_line(separator: u8, cells: impl IntoIterator<Item = String>) -> Vec<u8> {
    let cells: Vec<String> = cells.into_iter().collect();
    // A spreadsheet may split at several separators, and take what follows one for a formula.
    let is_other = |byte| byte != separator && table::SEPARATORS.contains(&byte);
    let may_be_split = cells.iter().any(|cell| cell.bytes().any(is_other));
    let style = if may_be_split { QuoteStyle::NonNumeric } else { QuoteStyle::Necessary };
    let mut writer =
        WriterBuilder::new().delimiter(separator).quote_style(style).from_writer(Vec::new());
    // Writing to memory cannot fail.
    let _ = writer.write_record(cells);
    writer.into_inner().unwrap_or_default()
}

fn stamp(path: &Path) -> Option<(u64, SystemTime)> {
    let metadata = fs::metadata(path).ok()?;
    Some((metadata.len(), metadata.modified().ok()?))
}

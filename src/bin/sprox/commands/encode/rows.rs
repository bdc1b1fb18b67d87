//! The rows to write, all checked.

use std::collections::HashSet;
use std::path::Path;

use springprox::card::ndef::{self, MAX_MESSAGE, Record};

use super::table::{HEADER_ROWS, Line, Table};
use crate::commands::ndef::uri_flaw;
use crate::failure::{Exit, Failure, Outcome};
use crate::{file, output};

const LARGEST_FILE: u64 = 16 << 20;
const MOST_COLUMNS: usize = 256;
const MOST_ROWS: usize = 100_000;
const FAULTS_SHOWN: usize = 10;
const SPREADSHEET_ERRORS: [&str; 8] =
    ["#N/A", "#REF!", "#VALUE!", "#NAME?", "#DIV/0!", "#NUM!", "#NULL!", "#SPILL!"];

/// The columns that can fill a card.
#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum Kind {
    Uri,
    Text,
}

pub struct Rows {
    /// The names of the columns, as in [`Table::columns`].
    pub columns: Vec<String>,
    pub rows: Vec<Row>,
}

pub struct Row {
    pub line: Line,
    pub kind: Kind,
    pub value: String,
    pub message: Vec<u8>,
    /// A sum of its kind and value, by which the log knows it after either file has been sorted.
    pub check: u32,
}

impl Kind {
    pub fn name(self) -> &'static str {
        if self == Self::Uri { "uri" } else { "text" }
    }
}

impl Rows {
    /// With `only`, the other kind of column is an ordinary one.
    pub fn load(path: &Path, only: Option<Kind>, language: &str) -> Outcome<Self> {
        let file = file::read(path, LARGEST_FILE)?;
        let kinds = only.map_or(vec![Kind::Uri, Kind::Text], |kind| vec![kind]);
        let rows =
            Self::parse(&springprox::text::decode(&file), &kinds, language).map_err(|why| {
                Failure::new(
                    Exit::Failed,
                    format!("{}: {why}; nothing was written", path.display()),
                )
            })?;
        if rows.rows.iter().flat_map(|row| &row.line.cells).any(|cell| is_garbled(cell)) {
            output::warn(
                "the rows are not in UTF-8, so the log will lack some letters of their other columns",
            );
        }
        Ok(rows)
    }

    fn parse(text: &str, kinds: &[Kind], language: &str) -> Result<Self, String> {
        let table = find_table(text, kinds)?;
        if table.ends_in_quote {
            let line = table.lines.last().map_or(1, |line| line.number);
            return Err(format!("line {line} opens a quote that is never closed"));
        }
        let sources: Vec<_> = kinds.iter().map(|&kind| (kind, table.column(kind.name()))).collect();
        let Table { columns, lines, .. } = table;
        let (mut rows, mut faults) = (Vec::new(), Vec::new());
        // Files that were joined repeat their header, some pad their empty rows, and text that
        // was copied from a chat ends in a fence.
        let is_filler = |line: &Line| match columns.len() {
            _ if line.cells == ["```"] => true,
            1 => line.cell(Some(0)).chars().all(|c| ",;".contains(c)),
            _ => {
                line.cells.iter().map(|cell| cell.trim().to_lowercase()).eq(columns.iter().cloned())
            }
        };
        for line in lines.into_iter().filter(|line| !is_filler(line)) {
            let number = line.number;
            match Row::new(line, columns.len(), &sources, language) {
                Ok(row) => rows.push(row),
                Err(why) => faults.push(format!("line {number} {why}")),
            }
        }
        let more = faults.len().saturating_sub(FAULTS_SHOWN);
        faults.truncate(FAULTS_SHOWN);
        faults.extend((more > 0).then(|| format!("and {}", output::count(more, "more line"))));
        match rows.len() {
            _ if !faults.is_empty() => Err(faults.join("; ")),
            0 => Err("there is no row below the header".into()),
            _ => Ok(Self { columns, rows }),
        }
    }
}

fn find_table(text: &str, kinds: &[Kind]) -> Result<Table, String> {
    let is_source = |name: &&String| kinds.iter().any(|kind| kind.name() == *name);
    let parse = |text: &str| {
        Table::parse(text.as_bytes(), |names| names.iter().any(|name| is_source(&name)))
    };
    let Some(table) = parse(text) else {
        let names = kinds.iter().map(|kind| kind.name()).collect::<Vec<_>>().join(" or ");
        return Err(match text.contains('\0') {
            true => "this is not a text file; save the sheet as CSV UTF-8".into(),
            false => format!("none of the first {HEADER_ROWS} rows names a column {names}"),
        });
    };
    let mut seen = HashSet::new();
    if let Some(twice) = table.columns.iter().filter(is_source).find(|name| !seen.insert(*name)) {
        return Err(format!("two columns are named {twice}; rename one"));
    }
    if table.columns.len() > MOST_COLUMNS || table.lines.len() > MOST_ROWS {
        return Err(format!("a batch has at most {MOST_ROWS} rows and {MOST_COLUMNS} columns"));
    }
    // A title that is just the word "text" looks like the header of a single column.
    if let ([name], [first, ..]) = (&table.columns[..], &table.lines[..])
        && parse(text[first.offset..].lines().next().unwrap_or_default())
            .is_some_and(|below| below.columns.len() > 1)
    {
        let number = first.number;
        return Err(format!(
            "both line {number} and the word {name} above it could be the header; remove the title, \
             or put line {number} in quotes"
        ));
    }
    Ok(table)
}

fn is_garbled(cell: &str) -> bool {
    cell.contains(char::REPLACEMENT_CHARACTER)
}

impl Row {
    /// An error completes a sentence that begins with the line.
    fn new(
        line: Line,
        width: usize,
        sources: &[(Kind, Option<usize>)],
        language: &str,
    ) -> Result<Self, String> {
        if (width..line.cells.len()).any(|column| !line.cell(Some(column)).is_empty()) {
            return Err(
                "has more cells than the header: quote a cell that holds the separator".into()
            );
        }
        let mut filled = sources.iter().filter(|(_, column)| !line.cell(*column).is_empty());
        let (kind, column) = match (filled.next(), filled.next()) {
            (Some(&(kind, Some(column))), None) => (kind, column),
            (Some(_), _) => return Err("has both a uri and a text: choose with --column".into()),
            (None, _) => {
                let present = sources.iter().filter(|(_, column)| column.is_some());
                let names: Vec<_> = present.map(|(kind, _)| kind.name()).collect();
                return Err(format!("has no {}", names.join(" and no ")));
            }
        };
        let raw = &line.cells[column];
        let value = raw.trim().replace("\r\n", "\n").replace('\r', "\n");
        let flaw = if is_garbled(&value) {
            Some("is not in UTF-8: save the sheet as CSV UTF-8")
        } else if value.starts_with('"') && !raw.starts_with('"') {
            Some("has a space before its opening quote")
        } else if value.contains(|c: char| c.is_control() && !c.is_whitespace()) {
            Some("has a control code")
        } else if SPREADSHEET_ERRORS.contains(&&*value) {
            Some("is a spreadsheet's error value")
        } else {
            uri_flaw(&value).filter(|_| kind == Kind::Uri)
        };
        if let Some(flaw) = flaw {
            let start: String = value.chars().take(40).collect();
            return Err(format!("has a {} ({start}) that {flaw}", kind.name()));
        }
        let record = match kind {
            Kind::Uri => Ok(Record::uri(&value)),
            Kind::Text => Record::text(language, &value),
        };
        let message = record.and_then(|it| ndef::encode(&[it])).map_err(|why| why.to_string())?;
        if message.len() > MAX_MESSAGE {
            return Err(format!("is too long: no tag holds more than {MAX_MESSAGE} bytes"));
        }
        const SUM: crc::Crc<u32> = crc::Crc::<u32>::new(&crc::CRC_32_ISO_HDLC);
        let check = SUM.checksum(format!("{}:{value}", kind.name()).as_bytes());
        Ok(Self { line, kind, value, message, check })
    }
}

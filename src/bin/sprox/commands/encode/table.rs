//! A CSV file as a spreadsheet saves it: any usual separator, empty rows, and a title on top.

use csv::{ByteRecord, ReaderBuilder};

pub const SEPARATORS: [u8; 4] = *b",;\t|";
/// For a file of one column, where a comma or a semicolon belongs to its cell.
const NO_SEPARATOR: u8 = 0x1F;
/// Put on a line after the file, where it stays a row of its own unless a quote is left open.
const END_MARK: &[u8] = b"\x1E";
/// The header is among this many rows from the top.
pub const HEADER_ROWS: usize = 100;

pub struct Table {
    pub separator: u8,
    /// The header's cells, in lower case, up to the last that is not empty.
    pub columns: Vec<String>,
    /// The rows below it that are not empty.
    pub lines: Vec<Line>,
    /// Whether the file ends inside a quoted cell.
    pub ends_in_quote: bool,
}

pub struct Line {
    /// Where the row begins: the line as an editor counts it, and the byte.
    pub number: usize,
    pub offset: usize,
    /// Bytes that are not UTF-8 have become U+FFFD.
    pub cells: Vec<String>,
}

impl Table {
    /// The table under the first row whose column names satisfy `is_header`.
    pub fn parse(file: &[u8], is_header: impl Fn(&[String]) -> bool) -> Option<Self> {
        let marked = [file, b"\n", END_MARK].concat();
        let headers = SEPARATORS.into_iter().filter_map(|separator| {
            let mut top = lines(&marked, separator).take(HEADER_ROWS);
            Some((top.find(|line| is_header(&line.names()))?, separator))
        });
        let (header, separator) =
            headers.min_by_key(|(header, _)| (header.offset, usize::MAX - header.cells.len()))?;
        let separator = if header.cells.len() == 1 { NO_SEPARATOR } else { separator };
        let mut lines: Vec<Line> =
            lines(&marked, separator).filter(|line| line.offset > header.offset).collect();
        let ends_in_quote = lines.pop_if(|last| last.offset > file.len()).is_none();
        Some(Self { separator, columns: header.names(), lines, ends_in_quote })
    }

    pub fn column(&self, name: &str) -> Option<usize> {
        self.columns.iter().position(|column| column == name)
    }
}

impl Line {
    /// The cell without the spaces around it; empty if the row has no such cell.
    pub fn cell(&self, column: Option<usize>) -> &str {
        column.and_then(|column| self.cells.get(column)).map_or("", |cell| cell.trim())
    }

    fn names(&self) -> Vec<String> {
        let name = |cell: &String| cell.trim().trim_matches(['"', '\'']).to_lowercase();
        let mut names: Vec<String> = self.cells.iter().map(name).collect();
        while names.pop_if(|name| name.is_empty()).is_some() {}
        names
    }
}

/// The rows of `file` that are not empty.
pub fn lines(file: &[u8], separator: u8) -> impl Iterator<Item = Line> {
    let reader = ReaderBuilder::new()
        .delimiter(separator)
        .has_headers(false)
        .flexible(true)
        .from_reader(file);
    let (mut number, mut offset) = (1, 0);
    let place = move |record: ByteRecord| {
        // The crate's position is before the empty lines that it skipped, and counts no lone CR.
        let before = record.position().map_or(0, |position| position.byte() as usize);
        let start =
            before + file[before..].iter().take_while(|byte| b"\r\n".contains(byte)).count();
        let ends_a_line = |&at: &usize| match file[at] {
            b'\r' => file.get(at + 1) != Some(&b'\n'),
            byte => byte == b'\n',
        };
        number += (offset..start).filter(ends_a_line).count();
        offset = start;
        let cells = record.iter().map(|cell| String::from_utf8_lossy(cell).into_owned()).collect();
        Line { number, offset, cells }
    };
    // Reading bytes from memory, in rows of any length, cannot fail.
    let records = reader.into_byte_records().map_while(Result::ok);
    records.map(place).filter(|line| line.cells.iter().any(|cell| !cell.trim().is_empty()))
}

//! Reading and writing data and records. A read shows only what is committed.

use super::access::Right;
use super::reply::Reply;
use super::session::Mode;
use super::status::{Outcome, Status};
use super::transaction::Change;
use super::{Ev1, exactly, number, store};
use crate::dump::desfire::{Cells, Content, Records};
use crate::emulator::cards::Meter;

const WRITE_DATA: u8 = 0x3D;
/// A write's code, file, offset and length.
const WRITE_HEADER: usize = 8;

/// Part of a file. The offset and the length count records in a read of records.
#[derive(Clone, Copy)]
pub struct Span {
    pub file: u8,
    pub offset: usize,
    pub length: usize,
}

impl Span {
    fn parse(parameters: &[u8]) -> Outcome<Self> {
        let [file, a, b, c, length @ ..] = exactly::<7>(parameters)?;
        Ok(Self { file, offset: number([a, b, c]), length: number(length) })
    }

    /// The length, or all that follows the offset if that is 0, within `size`.
    fn length_within(self, size: usize) -> Outcome<usize> {
        let left = size.saturating_sub(self.offset);
        Status::OutOfBounds.unless(left > 0 && self.length <= left)?;
        Ok(if self.length == 0 { left } else { self.length })
    }
}

pub fn data_of(content: &Content) -> Option<&Cells> {
    if let Content::Data { bytes, .. } = content { Some(bytes) } else { None }
}

pub fn records_of(content: &Content) -> Option<&Records> {
    if let Content::Records(records) = content { Some(records) } else { None }
}

/// The bytes, unless the card's file lacked some.
pub fn known(cells: &[Option<u8>]) -> Outcome<Vec<u8>> {
    cells.iter().copied().collect::<Option<_>>().ok_or(Status::Denied)
}

impl Ev1 {
    pub(super) fn read_data(&self, parameters: &[u8]) -> Outcome<Reply> {
        let span = Span::parse(parameters)?;
        let (bytes, mode) = self.reach(span.file, Right::READING, data_of)?;
        let length = span.length_within(bytes.len())?;
        let data = known(&bytes[span.offset..][..length])?;
        Ok(Reply { marks_end: span.length == 0, ..Reply::protected(data, mode) })
    }

    pub(super) fn read_records(&self, parameters: &[u8]) -> Outcome<Reply> {
        self.records(Span::parse(parameters)?)
    }

    /// The records that end at the offset, which counts back from the newest. The oldest is first.
    pub(super) fn records(&self, span: Span) -> Outcome<Reply> {
        let (records, mode) = self.reach(span.file, Right::READING, records_of)?;
        let count = span.length_within(records.count())?;
        let end = records.count() - span.offset;
        let data = known(&records.bytes[(end - count) * records.size..end * records.size])?;
        Ok(Reply { marks_end: span.length == 0, ..Reply::protected(data, mode) })
    }

    /// Checks a write by its first frame, and gives the length of the whole command.
    pub(super) fn write_length(&self, command: &[u8]) -> Outcome<usize> {
        let (span, mode) = self.check_write(command)?;
        Ok(WRITE_HEADER + self.sent_length(mode, span.length))
    }

    pub(super) fn write(&mut self, command: &[u8], meter: &mut Meter) -> Outcome<Reply> {
        let (span, mode) = self.check_write(command)?;
        let data = self.open(mode, command, WRITE_HEADER, span.length)?;
        self.put(span, &data, meter)?;
        Reply::DONE
    }

    fn check_write(&self, command: &[u8]) -> Outcome<(Span, Mode)> {
        let span = Span::parse(command.get(1..WRITE_HEADER).ok_or(Status::WrongLength)?)?;
        Status::WrongLength.unless(span.length > 0)?;
        let check = if command[0] == WRITE_DATA {
            Self::check_data_write
        } else {
            Self::check_record_write
        };
        Ok((span, check(self, span)?))
    }

    pub(super) fn check_data_write(&self, span: Span) -> Outcome<Mode> {
        let (bytes, mode) = self.reach(span.file, Right::WRITING, data_of)?;
        span.length_within(bytes.len()).map(|_| mode)
    }

    pub(super) fn check_record_write(&self, span: Span) -> Outcome<Mode> {
        let (records, mode) = self.reach(span.file, Right::WRITING, records_of)?;
        Status::Denied
            .unless(!matches!(self.state.changes.get(&span.file), Some(Change::Clear)))?;
        Status::OutOfBounds.unless(records.is_cyclic || records.count() < records.room())?;
        span.length_within(records.size).map(|_| mode)
    }

    /// Does a write that has been checked: to a standard file at once, and else to the transaction.
    pub(super) fn put(&mut self, span: Span, data: &[u8], meter: &mut Meter) -> Outcome<()> {
        let copy = |cells: &mut Cells| {
            cells[span.offset..].iter_mut().zip(data).for_each(|(cell, byte)| *cell = Some(*byte));
        };
        let pending = self.state.changes.remove(&span.file);
        let mut cells = match (&mut self.file_mut(span.file)?.content, pending) {
            (Content::Data { has_backup: false, bytes }, _) => {
                return store(meter).map(|()| copy(bytes));
            }
            (_, Some(Change::Bytes(cells))) => cells,
            (Content::Data { bytes, .. }, _) => bytes.clone(),
            (Content::Records(records), _) => vec![Some(0); records.size],
            _ => return Err(Status::Denied),
        };
        copy(&mut cells);
        self.state.changes.insert(span.file, Change::Bytes(cells));
        Ok(())
    }

    pub(super) fn clear_records(&mut self, parameters: &[u8]) -> Outcome<Reply> {
        let [file] = exactly(parameters)?;
        self.reach(file, &[Right::ReadAndWrite], records_of)?;
        self.state.changes.insert(file, Change::Clear);
        Reply::DONE
    }
}

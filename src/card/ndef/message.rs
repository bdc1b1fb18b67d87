use super::NdefError;
use crate::Error;

const FIRST: u8 = 0x80;
const LAST: u8 = 0x40;
const CHUNK_FOLLOWS: u8 = 0x20;
const SHORT: u8 = 0x10;
const HAS_ID: u8 = 0x08;
const FORMAT: u8 = 0x07;
const FORMAT_UNCHANGED: u8 = 6;

/// One record of a message, with its chunks joined.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Record {
    /// How to understand `type_name`.
    pub format: TypeFormat,
    /// The type of the payload.
    pub type_name: Vec<u8>,
    /// The record's identifier, usually empty.
    pub id: Vec<u8>,
    /// The payload.
    pub payload: Vec<u8>,
}

/// The kinds of type name (TNF).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TypeFormat {
    /// The record is empty.
    Empty,
    /// One of the NFC Forum's, such as `U` or `T`.
    WellKnown,
    /// A media type.
    Media,
    /// A URI.
    AbsoluteUri,
    /// `domain:name`.
    External,
    /// No type, or a reserved kind.
    Unknown,
}

impl TypeFormat {
    /// The kind that the low three bits of a record's first byte stand for.
    pub const fn from_code(code: u8) -> Self {
        match code {
            0 => Self::Empty,
            1 => Self::WellKnown,
            2 => Self::Media,
            3 => Self::AbsoluteUri,
            4 => Self::External,
            _ => Self::Unknown,
        }
    }
}

/// The message that holds these records. A type name or an identifier has at most 255 bytes.
pub fn encode(records: &[Record]) -> crate::Result<Vec<u8>> {
    let mut message = Vec::new();
    for (index, record) in records.iter().enumerate() {
        let Record { format, type_name, id, payload } = record;
        let fits_its_format = match format {
            TypeFormat::Empty => type_name.is_empty() && id.is_empty() && payload.is_empty(),
            TypeFormat::Unknown => type_name.is_empty(),
            _ => !type_name.is_empty(),
        };
        if !fits_its_format {
            return Err(Error::argument(
                "an empty NDEF record has no content, an unknown one has no type name, and every \
                 other needs a type name",
            ));
        }
        let lengths = (type_name.len().try_into(), id.len().try_into(), payload.len().try_into());
        let (Ok(type_length), Ok(id_length), Ok(length)) = lengths else {
            return Err(Error::argument(
                "an NDEF record's type name and identifier have at most 255 bytes each, and its \
                 payload less than 4 GiB",
            ));
        };
        let is_short = length <= 0xFF;
        let flag = |flag, is_set| if is_set { flag } else { 0 };
        let place = flag(FIRST, index == 0) | flag(LAST, index + 1 == records.len());
        let layout = flag(SHORT, is_short) | flag(HAS_ID, id_length != 0);
        message.extend([place | layout | *format as u8, type_length]);
        message.extend(&u32::to_be_bytes(length)[if is_short { 3.. } else { 0.. }]);
        message.extend((id_length != 0).then_some::<u8>(id_length));
        message.extend([type_name, id, payload].into_iter().flatten());
    }
    Ok(message)
}

/// Refuses bytes that are not exactly one message. [`records`] is more forgiving, as befits what
/// is already on a tag. No bytes at all are the empty message.
pub fn check(message: &[u8]) -> crate::Result<()> {
    let refuse = |why: &str| Error::argument(format!("this is no NDEF message: {why}"));
    if message.first().is_some_and(|flags| flags & FIRST == 0) {
        return Err(refuse("its first byte does not begin one"));
    }
    let mut rest = message;
    match take_records(&mut rest).map_err(|error| refuse(&error.to_string()))? {
        (_, false) if !message.is_empty() => Err(refuse("no record is marked as the last")),
        _ if !rest.is_empty() => Err(refuse("more bytes follow its last record")),
        _ => Ok(()),
    }
}

/// The records of a message.
pub fn records(mut message: &[u8]) -> Result<Vec<Record>, NdefError> {
    take_records(&mut message).map(|(records, _)| records)
}

/// Also tells whether a record was marked as the last.
fn take_records(message: &mut &[u8]) -> Result<(Vec<Record>, bool), NdefError> {
    let mut records: Vec<Record> = Vec::new();
    let (mut continues, mut ended) = (false, false);
    while !ended && let Some(&flags) = message.split_off_first() {
        let record = take_record(message, flags)?;
        match (records.last_mut(), continues, flags & FORMAT == FORMAT_UNCHANGED) {
            (Some(first), true, true) => first.payload.extend(record.payload),
            (_, false, false) => records.push(record),
            _ => return Err(NdefError::BadChunk),
        }
        continues = flags & CHUNK_FOLLOWS != 0;
        ended = flags & LAST != 0;
    }
    if continues { Err(NdefError::CutShort) } else { Ok((records, ended)) }
}

fn take_record(bytes: &mut &[u8], flags: u8) -> Result<Record, NdefError> {
    let type_length = take_number(bytes, 1)?;
    let payload_length = take_number(bytes, if flags & SHORT != 0 { 1 } else { 4 })?;
    let id_length = take_number(bytes, usize::from(flags & HAS_ID != 0))?;
    Ok(Record {
        format: TypeFormat::from_code(flags & FORMAT),
        type_name: take(bytes, type_length)?.to_vec(),
        id: take(bytes, id_length)?.to_vec(),
        payload: take(bytes, payload_length)?.to_vec(),
    })
}

fn take<'a>(bytes: &mut &'a [u8], length: usize) -> Result<&'a [u8], NdefError> {
    bytes.split_off(..length).ok_or(NdefError::CutShort)
}

fn take_number(bytes: &mut &[u8], length: usize) -> Result<usize, NdefError> {
    Ok(take(bytes, length)?.iter().fold(0, |number, &byte| number << 8 | usize::from(byte)))
}

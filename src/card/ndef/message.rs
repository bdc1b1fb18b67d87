use super::NdefError;

const TLV_PADDING: u8 = 0x00;
const TLV_MESSAGE: u8 = 0x03;
const TLV_END: u8 = 0xFE;
const TLV_LONG: u8 = 0xFF;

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

/// The first message in a tag's data area, which is a series of TLVs. It is empty on a blank tag.
pub fn find_message(mut area: &[u8]) -> Result<Option<&[u8]>, NdefError> {
    while let Some(&tag) = area.split_off_first() {
        let length = match tag {
            TLV_PADDING => continue,
            TLV_END => break,
            _ => match take(&mut area, 1)? {
                [TLV_LONG] => take_number(&mut area, 2)?,
                short => short[0].into(),
            },
        };
        let value = take(&mut area, length)?;
        if tag == TLV_MESSAGE {
            return Ok(Some(value));
        }
    }
    Ok(None)
}

/// The records of a message.
pub fn records(mut message: &[u8]) -> Result<Vec<Record>, NdefError> {
    let mut records: Vec<Record> = Vec::new();
    let mut continues = false;
    while let Some(&flags) = message.split_off_first() {
        let record = take_record(&mut message, flags)?;
        match (records.last_mut(), continues, flags & FORMAT == FORMAT_UNCHANGED) {
            (Some(first), true, true) => first.payload.extend(record.payload),
            (_, false, false) => records.push(record),
            _ => return Err(NdefError::BadChunk),
        }
        continues = flags & CHUNK_FOLLOWS != 0;
        if flags & LAST != 0 {
            break;
        }
    }
    if continues { Err(NdefError::CutShort) } else { Ok(records) }
}

fn take_record(bytes: &mut &[u8], flags: u8) -> Result<Record, NdefError> {
    let type_length = take_number(bytes, 1)?;
    let payload_length = take_number(bytes, if flags & SHORT != 0 { 1 } else { 4 })?;
    let id_length = take_number(bytes, usize::from(flags & HAS_ID != 0))?;
    Ok(Record {
        format: match flags & FORMAT {
            0 => TypeFormat::Empty,
            1 => TypeFormat::WellKnown,
            2 => TypeFormat::Media,
            3 => TypeFormat::AbsoluteUri,
            4 => TypeFormat::External,
            _ => TypeFormat::Unknown,
        },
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

//! Building NDEF messages, and taking them apart.
//!
//! These calls work on bytes, and need no reader. A message has at most SPROX_NDEF_MAX_MESSAGE
//! bytes, and its records count from 0. A malformed message, or an index past its last record,
//! gives MI_LIB_CALL_ERROR. A result that does not fit its buffer gives MI_RESPONSE_OVERFLOW, and
//! is not stored in part.

use crate::card::ndef::{self, Content, MAX_MESSAGE, Record, TypeFormat};
use crate::ffi::api::prelude::*;

/// The longest NDEF message. A buffer of this size holds that of any tag.
pub const SPROX_NDEF_MAX_MESSAGE: DWORD = 65534;

/// A record with no type and no payload.
pub const SPROX_NDEF_TNF_EMPTY: BYTE = 0;
/// The type is one of the NFC Forum's, such as "U", "T" or "Sp".
pub const SPROX_NDEF_TNF_WELL_KNOWN: BYTE = 1;
/// The type is a media type, such as "text/vcard".
pub const SPROX_NDEF_TNF_MEDIA: BYTE = 2;
/// The type is a URI.
pub const SPROX_NDEF_TNF_ABSOLUTE_URI: BYTE = 3;
/// The type has the form "domain:name".
pub const SPROX_NDEF_TNF_EXTERNAL: BYTE = 4;
/// The record has a payload and no type.
pub const SPROX_NDEF_TNF_UNKNOWN: BYTE = 5;

/// SPROX_NdefGetUri and SPROX_NdefGetText both refuse the record.
pub const SPROX_NDEF_CONTENT_OTHER: BYTE = 0;
/// The record is a link, for SPROX_NdefGetUri.
pub const SPROX_NDEF_CONTENT_URI: BYTE = 1;
/// The record is a text, for SPROX_NdefGetText.
pub const SPROX_NDEF_CONTENT_TEXT: BYTE = 2;
/// The record is a smart poster, whose payload is itself a message.
pub const SPROX_NDEF_CONTENT_POSTER: BYTE = 3;

/// Adds a link to the message in a buffer of `room` bytes. `*length` is the message's length before
/// and after; start with 0. After a failure, both are as they were.
///
/// @no_twin
/// @sizes message: room
pub fn SPROX_NdefAddUri<C: Char>(
    message: OutBytes,
    room: DWORD,
    length: Var<DWORD>,
    uri: InStr<C>,
) -> Result<()> {
    add(message, room, length, Record::uri(&uri.required()?.get().unwrap_or_default()))
}

/// Adds a text, as SPROX_NdefAddUri adds a link. `language` is a code such as "fr-CA"; NULL stands
/// for "en".
///
/// @no_twin
/// @sizes message: room
pub fn SPROX_NdefAddText<C: Char>(
    message: OutBytes,
    room: DWORD,
    length: Var<DWORD>,
    language: InStr<C>,
    text: InStr<C>,
) -> Result<()> {
    let text = text.required()?.get().unwrap_or_default();
    add(message, room, length, Record::text(language.get().as_deref().unwrap_or("en"), &text)?)
}

/// Adds any record, as SPROX_NdefAddUri adds a link. `tnf` is a SPROX_NDEF_TNF_* value. A pointer
/// may be NULL if its length is 0.
///
/// @no_twin
/// @sizes message: room, type_name: type_length, payload: payload_length
pub fn SPROX_NdefAddRecord(
    message: OutBytes,
    room: DWORD,
    length: Var<DWORD>,
    tnf: BYTE,
    type_name: InBytes,
    type_length: BYTE,
    payload: InBytes,
    payload_length: DWORD,
) -> Result<()> {
    if tnf > SPROX_NDEF_TNF_UNKNOWN {
        return Err(Error::argument("tnf is from 0 to 5"));
    }
    let record = Record {
        format: TypeFormat::from_code(tnf),
        type_name: copied(type_name, type_length.into())?,
        id: Vec::new(),
        payload: copied(payload, payload_length)?,
    };
    add(message, room, length, record)
}

/// Counts the records of a message. One of 0 bytes has none. A record in chunks counts once.
///
/// @no_twin
/// @sizes message: length
pub fn SPROX_NdefCountRecords(message: InBytes, length: DWORD, count: Var<WORD>) -> Result<()> {
    count.required()?.set(records(message, length)?.len() as WORD);
    Ok(())
}

/// Tells what a record is. `content` gets a SPROX_NDEF_CONTENT_* value, `tnf` a SPROX_NDEF_TNF_*
/// value, and `type_name` the `*type_length` bytes of its type, with no NUL. Each may be NULL.
///
/// @no_twin
/// @sizes message: length
pub fn SPROX_NdefGetRecordType(
    message: InBytes,
    length: DWORD,
    index: WORD,
    content: Var<BYTE>,
    tnf: Var<BYTE>,
    type_name: Out<255>,
    type_length: Var<BYTE>,
) -> Result<()> {
    let record = record(message, length, index)?;
    content.set(match record.content() {
        Content::Uri(_) => SPROX_NDEF_CONTENT_URI,
        Content::Text { .. } => SPROX_NDEF_CONTENT_TEXT,
        Content::Poster(_) => SPROX_NDEF_CONTENT_POSTER,
        Content::Other => SPROX_NDEF_CONTENT_OTHER,
    });
    tnf.set(record.format as BYTE);
    type_name.set(&record.type_name);
    type_length.set(record.type_name.len() as BYTE);
    Ok(())
}

/// Stores a record's payload in a buffer of `room` bytes; `length` is always enough.
/// `*payload_length` gets its length, even if it does not fit or `payload` is NULL.
///
/// @no_twin
/// @sizes message: length, payload: room
pub fn SPROX_NdefGetPayload(
    message: InBytes,
    length: DWORD,
    index: WORD,
    payload: OutBytes,
    room: DWORD,
    payload_length: Var<DWORD>,
) -> Result<()> {
    let bytes = record(message, length, index)?.payload;
    payload_length.required()?.set(bytes.len() as DWORD);
    payload.with_room(room).set(&bytes)
}

/// Stores a record's link and a NUL in a buffer of `room` characters; 3 * `length` + 32 is always
/// enough. A record that is no link gives MI_WRONG_PARAMETER.
///
/// @no_twin
/// @sizes message: length, uri: room
pub fn SPROX_NdefGetUri<C: Char>(
    message: InBytes,
    length: DWORD,
    index: WORD,
    uri: OutStr<C>,
    room: DWORD,
) -> Result<()> {
    let Content::Uri(link) = record(message, length, index)?.content() else {
        return Err(Error::declined(Status::WRONG_PARAMETER, format!("record {index} is no link")));
    };
    check_room::<C>(&link, room)?;
    uri.required()?.set(&link, room as usize);
    Ok(())
}

/// Stores a record's text, as SPROX_NdefGetUri stores a link, and its language unless `language` is
/// NULL; 192 characters always hold that. A record that is no text gives MI_WRONG_PARAMETER.
///
/// @no_twin
/// @sizes message: length, language: language_room, text: room
pub fn SPROX_NdefGetText<C: Char>(
    message: InBytes,
    length: DWORD,
    index: WORD,
    language: OutStr<C>,
    language_room: DWORD,
    text: OutStr<C>,
    room: DWORD,
) -> Result<()> {
    let Content::Text { language: code, text: words } = record(message, length, index)?.content()
    else {
        return Err(Error::declined(Status::WRONG_PARAMETER, format!("record {index} is no text")));
    };
    check_room::<C>(&words, room)?;
    if !language.is_null() {
        check_room::<C>(&code, language_room)?;
    }
    text.required()?.set(&words, room as usize);
    language.set(&code, language_room as usize);
    Ok(())
}

/// A message or a part of one. A length that none can have is refused before anything is read.
pub fn copied(bytes: InBytes, length: DWORD) -> Result<Vec<u8>> {
    check_length(length as usize)?;
    Ok(bytes.chunks(length as usize)?.flatten().collect())
}

fn check_length(length: usize) -> Result<()> {
    let too_long = || format!("an NDEF message has at most {MAX_MESSAGE} bytes, not {length}");
    match length {
        ..=MAX_MESSAGE => Ok(()),
        _ => Err(Error::declined(Status::COMMAND_OVERFLOW, too_long())),
    }
}

fn check_room<C: Char>(text: &str, room: DWORD) -> Result<()> {
    let (needed, room) = (text.chars().flat_map(C::encode).count() + 1, room as usize);
    if needed > room { Err(Error::BufferTooSmall { needed, room }) } else { Ok(()) }
}

fn records(message: InBytes, length: DWORD) -> Result<Vec<Record>> {
    ndef::records(&copied(message, length)?).map_err(|why| Error::argument(why.to_string()))
}

fn record(message: InBytes, length: DWORD, index: WORD) -> Result<Record> {
    let record = records(message, length)?.into_iter().nth(index.into());
    record.ok_or_else(|| Error::argument(format!("the message has no record {index}")))
}

fn add(message: OutBytes, room: DWORD, length: Var<DWORD>, record: Record) -> Result<()> {
    let (message, used) = (message.required()?, length.required()?.get().unwrap_or(0));
    if used > room {
        return Err(Error::argument("*length is more than room; set it to 0 for a new message"));
    }
    let mut records = records(message.as_input(), used)?;
    records.push(record);
    let longer = ndef::encode(&records)?;
    check_length(longer.len())?;
    message.with_room(room).set(&longer)?;
    length.set(longer.len() as DWORD);
    Ok(())
}

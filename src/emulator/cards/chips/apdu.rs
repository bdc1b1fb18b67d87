//! Short APDUs of ISO 7816-4.

use crate::emulator::cards::Meter;

pub type StatusWord = [u8; 2];

pub const SUCCESS: StatusWord = [0x90, 0x00];
pub const END_OF_FILE: StatusWord = [0x62, 0x82];
pub const WRONG_LENGTH: StatusWord = [0x67, 0x00];
pub const DENIED: StatusWord = [0x69, 0x82];
pub const WRONG_STATE: StatusWord = [0x69, 0x85];
pub const NO_FILE_SELECTED: StatusWord = [0x69, 0x86];
pub const WRONG_SIGNATURE: StatusWord = [0x69, 0x88];
pub const WRONG_DATA: StatusWord = [0x6A, 0x80];
pub const FILE_NOT_FOUND: StatusWord = [0x6A, 0x82];
pub const RECORD_NOT_FOUND: StatusWord = [0x6A, 0x83];
pub const WRONG_PARAMETERS: StatusWord = [0x6A, 0x86];
pub const WRONG_OFFSET: StatusWord = [0x6B, 0x00];
pub const UNKNOWN_INSTRUCTION: StatusWord = [0x6D, 0x00];
pub const UNKNOWN_CLASS: StatusWord = [0x6E, 0x00];
/// A write that was torn. No reader gets to hear it.
pub const MEMORY_FAILURE: StatusWord = [0x65, 0x81];

/// The data of a response and its status word, or the status word of a refusal.
pub type Outcome = Result<(Vec<u8>, StatusWord), StatusWord>;

pub const DONE: Outcome = Ok((Vec::new(), SUCCESS));

pub struct Command<'a> {
    pub instruction: u8,
    pub parameters: [u8; 2],
    pub data: &'a [u8],
    pub le: Option<u8>,
}

/// The response to `apdu` from a card that knows these classes.
pub fn respond(apdu: &[u8], classes: &[u8], execute: impl FnOnce(Command) -> Outcome) -> Vec<u8> {
    match parse(apdu, classes).and_then(execute) {
        Ok((data, status)) => [&data[..], &status].concat(),
        Err(status) => status.to_vec(),
    }
}

/// The answer to a GET CHALLENGE, from a card that gives only 8 bytes.
pub fn challenge(command: &Command, meter: &mut Meter) -> Result<[u8; 8], StatusWord> {
    match (command.parameters, command.data, command.le) {
        ([0, 0], [], Some(8)) => Ok(meter.random()),
        ([0, 0], ..) => Err(WRONG_LENGTH),
        _ => Err(WRONG_OFFSET),
    }
}

/// A BER object whose value is these parts, of less than 64 KiB in all.
pub fn tlv(tag: &[u8], parts: &[&[u8]]) -> Vec<u8> {
    let value = parts.concat();
    let length: &[u8] = match (value.len() as u16).to_be_bytes() {
        [0, short @ ..=0x7F] => &[short],
        [0, low] => &[0x81, low],
        [high, low] => &[0x82, high, low],
    };
    [tag, length, &value].concat()
}

fn parse<'a>(apdu: &'a [u8], classes: &[u8]) -> Result<Command<'a>, StatusWord> {
    let (&[class, instruction, p1, p2], body) = apdu.split_first_chunk().ok_or(WRONG_LENGTH)?;
    if !classes.contains(&class) {
        return Err(UNKNOWN_CLASS);
    }
    let (data, rest) = match body {
        [lc @ 1..=255, rest @ ..] if !rest.is_empty() => {
            rest.split_at_checked(usize::from(*lc)).ok_or(WRONG_LENGTH)?
        }
        _ => (&[][..], body),
    };
    if rest.len() > 1 {
        return Err(WRONG_LENGTH);
    }
    Ok(Command { instruction, parameters: [p1, p2], data, le: rest.first().copied() })
}

//! The data objects of `FF C2`, in BER-TLV.

use super::apdu::{self, Failure, Outcome, StatusWord};

/// The status of a whole command: the number of the object that failed, and a status word.
const GENERIC_STATUS: u16 = 0xC0;

pub struct Object<'a> {
    pub tag: u16,
    pub value: &'a [u8],
}

/// All the objects in `bytes`, or `None` if one is cut short.
pub fn parse(mut bytes: &[u8]) -> Option<Vec<Object<'_>>> {
    let mut objects = Vec::new();
    while !bytes.is_empty() {
        let (tag, rest) = match *bytes {
            [first, second, ref rest @ ..] if first & 0x1F == 0x1F => ([first, second], rest),
            [only, ref rest @ ..] => ([0, only], rest),
            [] => return None,
        };
        let (length, rest) = match *rest {
            [length @ 0..=0x7F, ref rest @ ..]
            | [0x81, length, ref rest @ ..]
            | [0x82, 0x00, length, ref rest @ ..] => (length, rest),
            _ => return None,
        };
        let value;
        (value, bytes) = rest.split_at_checked(length.into())?;
        objects.push(Object { tag: u16::from_be_bytes(tag), value });
    }
    Some(objects)
}

pub fn encode(tag: u16, value: &[u8]) -> Vec<u8> {
    let length = match (value.len() as u16).to_be_bytes() {
        [0, low @ 0..=0x7F] => vec![low],
        [0, low] => vec![0x81, low],
        [high, low] => vec![0x82, high, low],
    };
    [&tag.to_be_bytes()[usize::from(tag <= 0xFF)..], &length, value].concat()
}

/// Gives each object to `work` in turn, until one fails. Returns the data of the response, and
/// the status word within it.
pub fn each(
    objects: &[Object],
    mut work: impl FnMut(&Object) -> Outcome<Vec<u8>>,
) -> Outcome<(Vec<u8>, StatusWord)> {
    let (mut answers, mut failed, mut status) = (Vec::new(), 0, apdu::SUCCESS);
    for (number, object) in (1..).zip(objects) {
        match work(object) {
            Ok(answer) => answers.extend(answer),
            Err(Failure::Status(refusal)) => {
                (failed, status) = (number, refusal);
                break;
            }
            Err(failure) => return Err(failure),
        }
    }
    Ok(([encode(GENERIC_STATUS, &[failed, status[0], status[1]]), answers].concat(), status))
}

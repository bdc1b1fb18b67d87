//! Commands for a reader or its card, and their replies.

use zeroize::Zeroizing;

use crate::{Error, Result};

pub(super) const SUCCESS: u16 = 0x9000;
pub(super) const WRONG_LENGTH: u16 = 0x6700;
/// The class of the commands that a reader carries out itself.
pub(super) const READER_CLASS: u8 = 0xFF;

const HEADER: usize = 5;

#[derive(Clone, PartialEq)]
pub(super) struct Command {
    pub bytes: Zeroizing<Vec<u8>>,
    /// How many of the bytes the trace may show.
    pub shown: usize,
    pub has_secret_reply: bool,
    /// Whether a failure leaves it open what the card has done.
    pub changes_card: bool,
}

impl Command {
    pub fn new(parts: &[&[u8]]) -> Self {
        let bytes = Zeroizing::new(parts.concat());
        Self { shown: bytes.len(), bytes, has_secret_reply: false, changes_card: false }
    }

    /// A command for the reader that brings data. `header` is INS, P1 and P2.
    pub fn giving(header: [u8; 3], data: &[u8]) -> Self {
        Self::new(&[&[READER_CLASS], &header, &[data.len() as u8], data])
    }

    /// A command for the reader that asks for `length` bytes; 0 is all.
    pub fn asking(header: [u8; 3], length: u8) -> Self {
        Self::new(&[&[READER_CLASS], &header, &[length]])
    }

    /// Keeps the data of the command and of its reply out of the trace.
    pub fn secret_if(self, is_secret: bool) -> Self {
        Self {
            shown: if is_secret { HEADER } else { self.shown },
            has_secret_reply: is_secret,
            ..self
        }
    }

    pub fn changing_card(self) -> Self {
        Self { changes_card: true, ..self }
    }
}

pub(super) struct Reply {
    pub data: Vec<u8>,
    pub status: u16,
}

impl Reply {
    pub fn parse(mut data: Vec<u8>) -> Result<Self> {
        let status = u16::from_be_bytes(*data.last_chunk().ok_or(Error::ReplyInvalid(data.len()))?);
        data.truncate(data.len() - 2);
        Ok(Self { data, status })
    }

    /// The reply to `FF C2`, with the status that its first object holds.
    pub fn of_objects(self) -> Self {
        match self.data[..] {
            [0xC0, 3, _, high, low, ref rest @ ..] if self.is_ok() => {
                Self { data: rest.to_vec(), status: u16::from_be_bytes([high, low]) }
            }
            _ => self,
        }
    }

    pub fn is_ok(&self) -> bool {
        self.status == SUCCESS
    }

    /// Whether the reader does not know the command.
    pub fn is_unknown(&self) -> bool {
        matches!(self.status, 0x6A81 | 0x6D00 | 0x6E00)
    }

    /// Whether the status is one with which readers pass on a card's no, rather than a failure.
    pub fn may_be_refusal(&self) -> bool {
        matches!(self.status >> 8, 0x63 | 0x67 | 0x69..=0x6B)
    }

    pub fn accepted(self) -> Option<Vec<u8>> {
        self.is_ok().then_some(self.data)
    }

    /// The value of the first BER-TLV object with this tag.
    pub fn object(&self, wanted: u8) -> Option<&[u8]> {
        let mut rest = &self.data[..];
        loop {
            let (&tag, after_tag) = rest.split_first()?;
            let (length, after_length) = match *after_tag.get(usize::from(tag & 0x1F == 0x1F)..)? {
                [0x82, high, low, ref after @ ..] => (u16::from_be_bytes([high, low]), after),
                [0x81, length, ref after @ ..] | [length, ref after @ ..] => (length.into(), after),
                [] => return None,
            };
            let value;
            (value, rest) = after_length.split_at_checked(length.into())?;
            if tag == wanted {
                return Some(value);
            }
        }
    }
}

/// A BER-TLV object of up to 255 bytes.
pub(super) fn object(tag: u8, value: &[u8]) -> Zeroizing<Vec<u8>> {
    let long_form: &[u8] = if value.len() > 0x7F { &[0x81] } else { &[] };
    Zeroizing::new([&[tag], long_form, &[value.len() as u8], value].concat())
}

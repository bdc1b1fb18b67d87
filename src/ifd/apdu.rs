//! The reader's own commands, of class FF, and the ways in which they fail.

use crate::Error;

pub type StatusWord = [u8; 2];

pub const SUCCESS: StatusWord = [0x90, 0x00];
pub const END_OF_DATA: StatusWord = [0x62, 0x82];
/// What most programs have met for a wrong key, although part 3 also has 6983.
pub const FAILED: StatusWord = [0x63, 0x00];
pub const CARD_MUTE: StatusWord = [0x64, 0x01];
pub const WRONG_LENGTH: StatusWord = [0x67, 0x00];
pub const WRONG_CARD: StatusWord = [0x69, 0x81];
pub const DENIED: StatusWord = [0x69, 0x82];
pub const SLOT_EMPTY: StatusWord = [0x69, 0x84];
pub const UNKNOWN_KEY_TYPE: StatusWord = [0x69, 0x86];
pub const BAD_SLOT: StatusWord = [0x69, 0x88];
pub const BAD_KEY_LENGTH: StatusWord = [0x69, 0x89];
pub const WRONG_DATA: StatusWord = [0x6A, 0x80];
pub const NOT_SUPPORTED: StatusWord = [0x6A, 0x81];
pub const NO_SUCH_BLOCK: StatusWord = [0x6A, 0x82];
pub const WRONG_PARAMETERS: StatusWord = [0x6B, 0x00];
pub const UNKNOWN_CLASS: StatusWord = [0x6E, 0x00];

/// Why a command was not carried out.
#[derive(Debug)]
pub enum Failure {
    /// The client gets this status word.
    Status(StatusWord),
    /// The card has left.
    Gone,
    /// The reader cannot be reached, or cannot do it.
    Reader(Error),
}

pub type Outcome<T> = Result<T, Failure>;

impl From<StatusWord> for Failure {
    fn from(status: StatusWord) -> Self {
        Self::Status(status)
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        match error {
            _ if error.is_lacking() => NOT_SUPPORTED.into(),
            Error::InvalidArgument(_) | Error::CommandTooLong { .. } => WRONG_LENGTH.into(),
            _ => Self::Reader(error),
        }
    }
}

/// A short APDU.
pub struct Command<'a> {
    pub instruction: u8,
    pub parameters: [u8; 2],
    pub data: &'a [u8],
    /// 0 stands for "all there is", and for a command without Le.
    pub expected: usize,
}

impl<'a> Command<'a> {
    pub fn parse(apdu: &'a [u8]) -> Outcome<Self> {
        let &[_class, instruction, p1, p2, ref body @ ..] = apdu else {
            return Err(WRONG_LENGTH.into());
        };
        let (data, expected) = match *body {
            [] => (body, 0),
            [le] => (&[][..], le),
            [lc, ref rest @ ..] => match rest.split_at_checked(lc.into()) {
                Some((data, [])) => (data, 0),
                Some((data, &[le])) if lc > 0 => (data, le),
                _ => return Err(WRONG_LENGTH.into()),
            },
        };
        Ok(Self { instruction, parameters: [p1, p2], data, expected: expected.into() })
    }

    /// The parameters as a block's number.
    pub fn address(&self) -> u16 {
        u16::from_be_bytes(self.parameters)
    }

    /// The response that gives all of `data`, by the rules of GET DATA for Le.
    pub fn whole(&self, data: &[u8]) -> Vec<u8> {
        match self.expected {
            0 => response(data, SUCCESS),
            room if room < data.len() => vec![0x6C, data.len() as u8],
            room => response(data, if room == data.len() { SUCCESS } else { END_OF_DATA }),
        }
    }
}

pub fn response(data: &[u8], status: StatusWord) -> Vec<u8> {
    [data, &status].concat()
}

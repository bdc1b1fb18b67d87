//! Why a job failed, and what would help.

use std::fmt;
use std::sync::Arc;

use crate::card::pico::KeyKind;
use crate::dump::DumpError;
use crate::{Error, PortError, Status};

/// The outcome of a job, or of a part of one.
pub type Outcome<T = ()> = Result<T, JobError>;

/// A failed job. Its text is [`JobError::message`], then the cure.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct JobError {
    /// What kind of failure it is.
    pub kind: ErrorKind,
    /// What was being done, then the cause.
    pub message: String,
    /// What would help, if anything can.
    pub cure: Option<Cure>,
    /// The code that the C API returns.
    pub status: Status,
    /// The reader's failure, if one is behind it.
    pub cause: Option<Arc<Error>>,
}

/// The kinds of failure that a program treats differently.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A file cannot be used, a card's data is malformed, or anything else.
    Failed,
    /// What was asked is wrong, or not allowed.
    BadRequest,
    /// The reader cannot be reached.
    NoReader,
    /// There is no card, or it left.
    NoCard,
    /// The card or the reader said no.
    Refused,
    /// The reader or the card cannot do that.
    Unsupported,
    /// The job was cancelled.
    Cancelled,
}

/// What the caller could do otherwise. A front end puts it in terms of its own options.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Cure {
    /// Present a card, or wait for one.
    Present,
    /// Wait for the card first, and then present it.
    WaitThenPresent,
    /// Say which of several cards is meant.
    Uid,
    /// Give the keys of a Mifare Classic.
    Keys,
    /// Give the password of an NTAG or an Ultralight EV1.
    Password,
    /// Give the key of an Ultralight C.
    DesKey,
    /// Name the reader's slot that holds this key of a PicoPass.
    Slot(KeyKind),
    /// Allow writes to sector trailers.
    AllowTrailers,
    /// Allow writes that cannot be undone.
    AllowOneWay,
    /// Allow the file to be replaced.
    Replace,
    /// Send the card APDUs.
    Apdus,
    /// Write the block as a counter first.
    MakeCounter(u8),
    /// Format the card for NDEF.
    Format,
    /// Allow formatting to destroy what the card holds.
    Overwrite,
}

impl JobError {
    /// A failure with no cure, and the usual status of its kind.
    pub fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        let status = match kind {
            ErrorKind::Failed => Status::COMMAND_FAILED,
            ErrorKind::BadRequest => Status::BAD_CALL,
            ErrorKind::NoReader => Status::NO_RESPONSE,
            ErrorKind::NoCard => Status::NO_CARD,
            ErrorKind::Refused => Status::ACCESS_DENIED,
            ErrorKind::Unsupported => Status::NOT_AVAILABLE,
            ErrorKind::Cancelled => Status::QUIT,
        };
        Self { kind, message: message.into(), cure: None, status, cause: None }
    }

    /// Puts what was being done before the cause.
    pub fn during(self, what: impl fmt::Display) -> Self {
        Self { message: format!("{what}: {}", self.message), ..self }
    }

    /// Says what would help.
    pub fn cured_by(self, cure: impl Into<Option<Cure>>) -> Self {
        Self { cure: cure.into(), ..self }
    }

    pub(super) fn bad_request(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::BadRequest, message)
    }

    pub(super) fn refused(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Refused, message)
    }

    pub(super) fn unsupported(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Unsupported, message)
    }

    pub(super) fn card_left() -> Self {
        Self::new(ErrorKind::NoCard, "the card left the reader")
    }
}

impl std::error::Error for JobError {}

impl fmt::Display for JobError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)?;
        self.cure.map_or(Ok(()), |cure| write!(f, "; {cure}"))
    }
}

impl fmt::Display for Cure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Present => "present it, or wait for it",
            Self::WaitThenPresent => {
                "this reader tells only of cards that arrive, so wait for it, then present it"
            }
            Self::Uid => "remove the others, or name one by its UID",
            Self::Keys => "give its keys",
            Self::Password => "give its password",
            Self::DesKey => "give its 3DES key",
            Self::Slot(kind) => return write!(f, "name the slot of the {} key", kind.name()),
            Self::AllowTrailers => "allow writes to trailers",
            Self::AllowOneWay => "allow writes that cannot be undone",
            Self::Replace => "allow it to be replaced",
            Self::Apdus => "send it APDUs",
            Self::MakeCounter(_) => "set its value first",
            Self::Format => "format it first",
            Self::Overwrite => "allow its data to be overwritten",
        })
    }
}

impl From<Error> for JobError {
    fn from(error: Error) -> Self {
        let kind = match (&error, error.status()) {
            (Error::Cancelled, _) => ErrorKind::Cancelled,
            (Error::Port(PortError::BadName { .. }), _) => ErrorKind::BadRequest,
            _ if error.is_link_failure() => ErrorKind::NoReader,
            (_, Status::BAD_CALL | Status::COMMAND_OVERFLOW) => ErrorKind::BadRequest,
            (_, Status::NO_CARD | Status::QUIT) => ErrorKind::NoCard,
            (_, Status::NOT_AVAILABLE | Status::UNKNOWN_FUNCTION | Status::NOT_TCL) => {
                ErrorKind::Unsupported
            }
            (Error::Refused { .. } | Error::Declined { .. } | Error::Unconfirmed(_), _) => {
                ErrorKind::Refused
            }
            _ => ErrorKind::Failed,
        };
        let plain = Self::new(kind, error.to_string());
        Self { status: error.status(), cause: Some(Arc::new(error)), ..plain }
    }
}

impl From<DumpError> for JobError {
    fn from(error: DumpError) -> Self {
        let unsuitable = matches!(error, DumpError::Unsuitable { .. });
        let kind = if unsuitable { ErrorKind::BadRequest } else { ErrorKind::Failed };
        Self { status: Status::BAD_CALL, ..Self::new(kind, error.to_string()) }
    }
}

impl From<JobError> for Error {
    fn from(error: JobError) -> Self {
        let text = error.to_string();
        match error.cause {
            Some(cause) => Self::InJob { text, cause },
            None => Self::declined(error.status, text),
        }
    }
}

/// `None` for a card's silence or noise, and for a feature that the card or the reader lacks.
/// Only the reader's own trouble stays an error.
pub fn if_present<T>(result: crate::Result<T>) -> crate::Result<Option<T>> {
    match result {
        Ok(value) => Ok(Some(value)),
        Err(error) if error.is_link_failure() => Err(error),
        Err(error) if matches!(error.status(), Status::HARDWARE | Status::READER_INTERNAL) => {
            Err(error)
        }
        Err(_) => Ok(None),
    }
}

//! What can go wrong, in words that name the cause and, where there is one, the cure.

use std::borrow::Cow;
use std::io;
use std::sync::Arc;

use crate::text::brief;
use crate::{Family, Status};

/// The result of any operation of this crate.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// A failed operation. [`Error::status`] gives the C API's code for it.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The reader answered, and it or the card said no.
    #[error("{status} ({status:?})")]
    Refused {
        /// What the reader said.
        status: Status,
        /// The bytes that came with the status, for operations that hand a reply over as it is.
        data: Option<Vec<u8>>,
    },
    /// The library itself declined the request or the reply, with this code.
    #[error("{why}")]
    Declined {
        /// The code that the C API gives.
        status: Status,
        /// The reason.
        why: Cow<'static, str>,
    },
    /// An argument is missing or out of range. Nothing was sent.
    #[error("invalid argument: {0}")]
    InvalidArgument(Cow<'static, str>),
    /// The reader, or its firmware, cannot do this. Nothing was sent.
    #[error("this {reader} does not support {operation}")]
    NotAvailable {
        /// The kind of reader that is open.
        reader: Family,
        /// What was asked of it.
        operation: &'static str,
    },
    /// The same, from a reader that is of no [`Family`]. Both have [`Status::NOT_AVAILABLE`].
    #[error("{reader} does not support {operation}")]
    #[non_exhaustive]
    Lacking {
        /// The reader, in words.
        reader: String,
        /// What was asked of it.
        operation: &'static str,
    },
    /// The command does not fit a frame. Nothing was sent.
    #[error("the command has {length} bytes, and at most {limit} can be sent")]
    CommandTooLong {
        /// Its length.
        length: usize,
        /// The most that is allowed.
        limit: usize,
    },
    /// The reply is shorter than its layout, or contradicts itself.
    #[error("the reader's reply of {0} bytes does not have the expected layout")]
    ReplyInvalid(usize),
    /// The reply is longer than its layout.
    #[error("the reader's reply has {length} bytes, and at most {limit} were expected")]
    ReplyTooLong {
        /// Its length.
        length: usize,
        /// The most that its layout holds.
        limit: usize,
    },
    /// The result does not fit the caller's buffer.
    #[error("the result has {needed} bytes and the buffer has room for {room}; pass a larger one")]
    BufferTooSmall {
        /// The result's length.
        needed: usize,
        /// The buffer's length.
        room: usize,
    },
    /// No reader is open.
    #[error("no reader is open; open one first")]
    NotOpen,
    /// The port cannot be opened or used.
    #[error(transparent)]
    Port(#[from] PortError),
    /// The port opened, and nothing on it answered.
    #[error(
        "no {reader} answered on {device} {tried}; check its power, its cable and the port's name",
        device = brief(device)
    )]
    NoReader {
        /// The kind of reader that was looked for.
        reader: Family,
        /// The port.
        device: String,
        /// How it was looked for, such as "at 115200 or 38400 bit/s".
        tried: String,
    },
    /// An exchange failed on the line, and running its command twice would do no harm, or the
    /// command is known not to have run.
    #[error(transparent)]
    Link(#[from] LinkFault),
    /// An exchange failed after its command had left, and the command must not run twice.
    #[error("{0}; the card may have executed the command, so read it back before trying again")]
    OutcomeUnknown(Box<Error>),
    /// The reader passed on a write, a debit or an APDU, and the card left or its answer was
    /// garbled. [`Error::status`] and [`Error::refusal`] are those of the cause.
    #[error("{0}; the card may have executed the command, so read it back before trying again")]
    Unconfirmed(Box<Error>),
    /// A step of a longer job failed. All but the text is the cause's.
    #[error("{text}")]
    #[non_exhaustive]
    InJob {
        /// How far the job had come, and the cause.
        text: String,
        /// The step's own failure.
        cause: Arc<Error>,
    },
    /// Another thread ended the wait.
    #[error("the wait was cancelled")]
    Cancelled,
    /// The coupler is still in a power-saving wait.
    #[error(
        "the coupler is in a power-saving wait, and does not listen until a card comes or that wait's timeout ends"
    )]
    NotListening,
    /// A setting has a value that cannot be used.
    #[error(
        "{origin}: {key}={value:?} is not valid; expected {expected}",
        origin = brief(origin),
        value = brief(value)
    )]
    Setting {
        /// Where the setting came from.
        origin: String,
        /// Its name there.
        key: String,
        /// Its value.
        value: String,
        /// What it may be.
        expected: String,
    },
}

/// How an exchange failed on the line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum LinkFault {
    /// A frame is not as long as it says.
    #[error("a frame from the reader has an impossible length")]
    Length,
    /// A reply is longer than the protocol allows.
    #[error("the reader's reply is longer than the protocol allows")]
    TooLong,
    /// A frame's checksum is wrong.
    #[error("a frame from the reader has a wrong checksum; check the cable")]
    Checksum,
    /// Bytes came, and they were not the expected frame.
    #[error("the reader sent bytes that are not the reply; it may have restarted")]
    Protocol,
    /// The reader rejected the frame.
    #[error("the reader rejected the frame as damaged; check the cable")]
    Nak,
    /// A frame or a handshake stopped halfway.
    #[error("the reader fell silent in mid-exchange; check the cable")]
    Interrupted,
    /// Nothing came.
    #[error("the reader does not answer; check its power and its cable")]
    Silence,
    /// The reader kept asking for more time.
    #[error("the reader was still asking for more time when the limit on one exchange ran out")]
    Overdue,
}

/// Why a port cannot be opened or used.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum PortError {
    /// No port has that name.
    #[error("there is no port {}; check the name, and that the adapter is plugged in", brief(.0))]
    Missing(String),
    /// The user may not open the port.
    #[error(
        "no permission to open {}; add the user to the port's group, usually dialout",
        brief(.0)
    )]
    Denied(String),
    /// Someone else holds the port.
    #[error("{} is in use; close the program that holds it", brief(.0))]
    Busy(String),
    /// Auto-detection found nothing. The text says what it tried.
    #[error("no reader was found ({0}); name its port, or set SPRINGPROX_DEVICE")]
    NothingDetected(String),
    /// The device name makes no sense, or its host is unknown.
    #[error("cannot use the device name {name:?}: {why}", name = brief(name))]
    BadName {
        /// The name.
        name: String,
        /// What is wrong with it.
        why: String,
    },
    /// A network connection could not be made.
    #[error("cannot connect to {device}: {cause}", device = brief(device))]
    Unreachable {
        /// The device name.
        device: String,
        /// What the system said.
        cause: io::Error,
    },
    /// The port refuses a speed or a character format. It stays open, and set as it was.
    #[error("{device} cannot be set to {settings}: {cause}", device = brief(device))]
    Unsupported {
        /// The device name.
        device: String,
        /// The speed and the format that were asked for.
        settings: String,
        /// What the system said.
        cause: io::Error,
    },
    /// The PC/SC service, or the reader behind it, cannot be used.
    #[error("{cause}; {cure}")]
    #[non_exhaustive]
    Pcsc {
        /// What is wrong.
        cause: String,
        /// What to do about it.
        cure: &'static str,
    },
    /// The port failed, as it does when an adapter is unplugged.
    #[error("cannot use {device}: {cause}", device = brief(device))]
    Io {
        /// The device name.
        device: String,
        /// What the system said.
        cause: io::Error,
    },
}

impl Error {
    /// The code that the C API returns for this error.
    pub fn status(&self) -> Status {
        match self {
            Self::Refused { status, .. } | Self::Declined { status, .. } => *status,
            Self::InvalidArgument(_) | Self::Setting { .. } => Status::BAD_CALL,
            Self::NotAvailable { .. } | Self::Lacking { .. } => Status::NOT_AVAILABLE,
            Self::CommandTooLong { .. } => Status::COMMAND_OVERFLOW,
            Self::ReplyInvalid(_) => Status::RESPONSE_INVALID,
            Self::ReplyTooLong { .. } | Self::BufferTooSmall { .. } => Status::RESPONSE_OVERFLOW,
            Self::Port(PortError::BadName { .. }) => Status::BAD_DEVICE_NAME,
            Self::Port(PortError::Unreachable { .. }) => Status::CONNECT_FAILED,
            Self::NotOpen | Self::Port(_) => Status::PORT_ACCESS,
            Self::NoReader { .. } => Status::NO_RESPONSE,
            Self::Link(fault) => fault.status(),
            Self::OutcomeUnknown(cause) | Self::Unconfirmed(cause) => cause.status(),
            Self::InJob { cause, .. } => cause.status(),
            Self::Cancelled => Status::QUIT,
            Self::NotListening => Status::POLLING,
        }
    }

    /// The reader's own status, if this error is its answer.
    pub fn refusal(&self) -> Option<Status> {
        match self {
            Self::Refused { status, .. } => Some(*status),
            Self::Unconfirmed(cause) => cause.refusal(),
            Self::InJob { cause, .. } => cause.refusal(),
            _ => None,
        }
    }

    /// Whether the reader could not be reached, as opposed to having answered.
    pub fn is_link_failure(&self) -> bool {
        if let Self::InJob { cause, .. } = self {
            return cause.is_link_failure();
        }
        matches!(
            self,
            Self::NotOpen
                | Self::Port(_)
                | Self::NoReader { .. }
                | Self::Link(_)
                | Self::OutcomeUnknown(_)
                | Self::NotListening
        )
    }

    /// Whether the reader lacks the operation, as opposed to having tried it.
    pub(crate) fn is_lacking(&self) -> bool {
        matches!(self.status(), Status::NOT_AVAILABLE | Status::UNKNOWN_FUNCTION)
    }

    /// Whether the same harmless command may well succeed once the reader has been found again.
    pub(crate) fn may_pass(&self) -> bool {
        match self {
            Self::Link(fault) => !matches!(fault, LinkFault::TooLong | LinkFault::Overdue),
            _ => matches!(self, Self::Port(_)),
        }
    }

    #[cold]
    pub(crate) fn declined(status: Status, why: impl Into<Cow<'static, str>>) -> Self {
        Self::Declined { status, why: why.into() }
    }

    pub(crate) fn argument(why: impl Into<Cow<'static, str>>) -> Self {
        Self::InvalidArgument(why.into())
    }

    pub(crate) fn outcome_unknown(self) -> Self {
        Self::OutcomeUnknown(Box::new(self))
    }

    pub(crate) fn unconfirmed(self) -> Self {
        Self::Unconfirmed(Box::new(self))
    }

    /// What the reader or the library said, without the doubt about the card.
    pub(crate) fn answer(&self) -> &Self {
        if let Self::Unconfirmed(cause) = self { cause } else { self }
    }
}

impl From<Status> for Error {
    fn from(status: Status) -> Self {
        Self::Refused { status, data: None }
    }
}

impl LinkFault {
    /// The code that the C API returns for this fault.
    pub const fn status(self) -> Status {
        match self {
            Self::Length | Self::TooLong => Status::LINK_LENGTH,
            Self::Checksum => Status::LINK_CHECKSUM,
            Self::Protocol => Status::LINK_PROTOCOL,
            Self::Nak => Status::LINK_NAK,
            Self::Interrupted | Self::Overdue => Status::LINK_TIMEOUT,
            Self::Silence => Status::NO_RESPONSE,
        }
    }
}

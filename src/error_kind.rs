//! Failures sorted by what a program can do about them.

use crate::{Error, Status};

/// The kind of an [`Error`]. The values are the C API's `SPROX_ERROR_KIND_*` constants.
///
/// ```
/// # use springprox::{Coupler, ErrorKind, card::Protocols};
/// let mut coupler = Coupler::new();
/// coupler.open("sim:empty")?;
/// assert_eq!(coupler.find(Protocols::ANY).unwrap_err().kind(), ErrorKind::NoCard);
/// # Ok::<(), springprox::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[repr(u16)]
pub enum ErrorKind {
    /// The card may have executed the command. Read it back before trying again. This comes
    /// before any other kind that would fit.
    MayHaveExecuted = 1,
    /// No card answered.
    NoCard = 2,
    /// A card's answer was garbled, or several cards answered at once.
    Radio = 3,
    /// The card refused the key or the access, or needs an authentication first.
    Authentication = 4,
    /// The card refused the command for another reason.
    CardRefused = 5,
    /// The reader refused the command, has a fault, or gave a reply that makes no sense.
    Reader = 6,
    /// The reader does not answer, or the line spoils its frames.
    Link = 7,
    /// The port is closed, missing, in use, forbidden or unplugged.
    Port = 8,
    /// An argument, a handle or a setting is wrong, or a buffer is too small.
    Argument = 9,
    /// This reader, or its firmware, cannot do that.
    NotAvailable = 10,
    /// The reader is busy waiting for a card.
    Busy = 11,
    /// A wait ran out without a card.
    TimedOut = 12,
    /// Another thread ended the wait.
    Cancelled = 13,
    /// The library failed, or ran out of memory.
    Internal = 14,
}

impl Error {
    /// What kind of failure this is, whatever the reader's family.
    pub fn kind(&self) -> ErrorKind {
        match self {
            Self::OutcomeUnknown(_) | Self::Unconfirmed(_) => ErrorKind::MayHaveExecuted,
            Self::InJob { cause, .. } => cause.kind(),
            Self::Cancelled => ErrorKind::Cancelled,
            Self::BufferTooSmall { .. } => ErrorKind::Argument,
            // The library's own codes are bytes too, and a reader may send any byte.
            Self::Refused { status: Status(..=-240), .. } => ErrorKind::Reader,
            _ => ErrorKind::of(self.status()),
        }
    }

    /// Takes the failure of a command that changes a card. A card can leave between storing a
    /// value and answering, so only a clear refusal shows that it did nothing.
    pub(crate) fn after_change(self) -> Self {
        if matches!(self.kind(), ErrorKind::NoCard | ErrorKind::Radio) {
            self.unconfirmed()
        } else {
            self
        }
    }

    /// Keeps the doubt that `other`, another attempt of the same call, has left.
    pub(crate) fn beside(self, other: &Self) -> Self {
        let in_doubt = |error: &Self| error.kind() == ErrorKind::MayHaveExecuted;
        match (in_doubt(other) && !in_doubt(&self), self.is_link_failure()) {
            (false, _) => self,
            (true, true) => self.outcome_unknown(),
            (true, false) => self.unconfirmed(),
        }
    }
}

impl ErrorKind {
    fn of(status: Status) -> Self {
        use Status as S;
        match status {
            S::NO_CARD | S::CID_NOT_ACTIVE | S::TARGET_NOT_ACTIVE | S::FIELD_DOWN => Self::NoCard,
            S::CRC
            | S::EMPTY
            | S::PARITY
            | S::CASCADE_LEVEL
            | S::UID_CHECK
            | S::BIT_COUNT
            | S::BYTE_COUNT
            | S::CARD_FRAMING
            | S::COLLISION
            | S::NO_ANTICOLLISION
            | S::EXTERNAL_FIELD
            | S::CODING
            | S::ATS_LENGTH
            | S::ATTRIB_FAILED
            | S::ATS_FORMAT
            | S::TCL_PROTOCOL
            | S::TCL_RETRIES
            | S::PPS_FORMAT => Self::Radio,
            S::AUTH_FAILED | S::NOT_AUTHENTICATED => Self::Authentication,
            S::CARD_NAK
            | S::LOCKED
            | S::NOT_A_VALUE
            | S::TRANSFER_FAILED
            | S::WRITE_FAILED
            | S::INCREMENT_FAILED
            | S::DECREMENT_FAILED
            | S::READ_FAILED
            | S::ACCESS_DENIED
            | S::CARD_CUSTOM
            | S::CARD_UNSUPPORTED
            | S::CARD_FORMAT
            | S::CARD_OPTION
            | S::CARD_OTHER
            | S::PPS_FAILED
            | S::CID_UNSUPPORTED
            | S::NOT_TCL => Self::CardRefused,
            S::LINK_LENGTH
            | S::LINK_CHECKSUM
            | S::LINK_PROTOCOL
            | S::LINK_NAK
            | S::LINK_TIMEOUT
            | S::NO_RESPONSE => Self::Link,
            S::PORT_ACCESS | S::BAD_DEVICE_NAME | S::CONNECT_FAILED => Self::Port,
            S::WRONG_PARAMETER
            | S::WRONG_LENGTH
            | S::COMMAND_OVERFLOW
            | S::BAD_CALL
            | S::INVALID_INSTANCE => Self::Argument,
            S::NOT_AVAILABLE | S::UNKNOWN_FUNCTION => Self::NotAvailable,
            S::POLLING => Self::Busy,
            S::QUIT => Self::TimedOut,
            S::OUT_OF_MEMORY | S::INTERNAL => Self::Internal,
            _ => Self::Reader,
        }
    }
}

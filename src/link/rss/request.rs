use std::time::{Duration, Instant};

use crate::framing::rss::{Message, Repeat, kind};
use crate::{Error, LinkFault, Resend, Status};

/// The codes of an Error message up to this one answer a request. The others may come unasked.
pub(super) const LAST_REFUSAL: u16 = 0x0003;

/// A request, and how far it has come.
pub(super) struct Request {
    pub message: Message,
    pub resend: Resend,
    pub is_probe: bool,
    pub transmissions: u8,
    /// When to stop waiting for the reply.
    pub deadline: Option<Instant>,
    /// Whether a damaged frame has arrived since the request went out.
    pub saw_damage: bool,
    /// Whether the reader has announced a restart that the request's maker did not know of.
    pub saw_restart: bool,
    /// The code of an Error message that may or may not be about this request.
    pub reader_error: Option<u16>,
    timeout: Duration,
    fault: LinkFault,
}

impl Request {
    pub fn new(message: Message, resend: Resend, timeout: Duration) -> Self {
        Self {
            message,
            resend,
            is_probe: false,
            transmissions: 0,
            deadline: None,
            saw_damage: false,
            saw_restart: false,
            reader_error: None,
            timeout,
            fault: LinkFault::Silence,
        }
    }

    pub fn repeat(&self) -> Repeat {
        match self.resend {
            Resend::Harmless => Repeat::Always,
            Resend::Never => Repeat::WhenRejected,
        }
    }

    pub fn acknowledged(&mut self, now: Instant) {
        self.fault = LinkFault::Interrupted;
        self.deadline = Some(now + self.timeout);
    }

    pub fn abandoned(&mut self, rejected: bool, now: Instant) {
        self.fault = if rejected { LinkFault::Nak } else { LinkFault::Silence };
        // If only the ACK was lost, the reply still tells the outcome.
        let worth_waiting = self.resend == Resend::Never && (!rejected || self.saw_damage);
        self.deadline = Some(if worth_waiting { now + self.timeout } else { now });
    }

    /// Why no reply came.
    pub fn failure(&self) -> Error {
        match self.reader_error {
            Some(code) => reader_error(code, self.message.kind),
            None if self.saw_damage && self.fault != LinkFault::Nak => LinkFault::Checksum.into(),
            None => self.fault.into(),
        }
    }
}

/// The error for an Error message that came instead of the reply to a request of type `request`.
pub(super) fn reader_error(code: u16, request: u8) -> Error {
    let (status, meaning) = match code {
        0x0000 => (Status::UNKNOWN_FUNCTION, "unknown message type"),
        0x0001 => (Status::WRONG_PARAMETER, "invalid message format"),
        0x0002 if matches!(request, kind::APDU | kind::DESELECT) => {
            (Status::CID_NOT_ACTIVE, "no card is active under that CID")
        }
        0x0002 => (Status::WRONG_MODE, "invalid state for the command"),
        0x0003 => (Status::UNKNOWN_FUNCTION, "command not supported"),
        0x1000..0x2000 => (Status::READER_INTERNAL, "internal processing error"),
        0x2000..0x4000 => (Status::COMMAND_FAILED, "minor system error"),
        0x4000..0x6000 => (Status::HARDWARE, "major system error"),
        _ => (Status::COMMAND_FAILED, "a reserved code"),
    };
    Error::declined(status, format!("the RSS reader reports error {code:04X}: {meaning}"))
}

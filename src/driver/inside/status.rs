//! From status words to errors.

use arrayvec::ArrayVec;

use super::{Inside, describe};
use crate::framing::t0::{Command, Reply, StatusWord};
use crate::link::inside::Request;
use crate::{Error, Resend, Result, Status};

/// The data of a reply.
pub(super) type Answer = ArrayVec<u8, 255>;

/// The data of a successful reply. `keyed` says that the command authenticated or signed.
pub(super) fn answer(reply: Reply, keyed: bool) -> Result<Answer> {
    let status = match reply.status {
        StatusWord::OK => return Ok(reply.data),
        StatusWord::NO_CARD => Status::NO_CARD,
        StatusWord::NOT_IDENTIFIED if keyed => Status::AUTH_FAILED,
        StatusWord::NOT_IDENTIFIED => Status::CRC,
        StatusWord::WRONG_LENGTH => Status::WRONG_LENGTH,
        StatusWord::WRONG_PARAMETER => Status::WRONG_PARAMETER,
        StatusWord::UNKNOWN_INSTRUCTION => Status::UNKNOWN_FUNCTION,
        StatusWord::EEPROM => Status::HARDWARE,
        StatusWord::WRONG_ORDER => Status::WRONG_MODE,
        other => {
            let why = format!("the coupler answered with the unknown status word {other:?}");
            return Err(Error::declined(Status::COMMAND_FAILED, why));
        }
    };
    Err(status.into())
}

/// An answer whose length the command fixed.
pub(super) fn fixed<const N: usize>(answer: &[u8]) -> Result<[u8; N]> {
    answer.try_into().map_err(|_| Error::ReplyInvalid(answer.len()))
}

/// A request whose secrets stay out of the trace.
pub(super) fn request(command: Command, resend: Resend) -> Request {
    Request {
        secret: describe(&command.header, command.data).secret,
        ..Request::new(command, resend)
    }
}

impl Inside {
    /// Runs a command that uses no key.
    pub(super) fn run(&mut self, command: Command, resend: Resend) -> Result<Answer> {
        self.perform(&request(command, resend), false)
    }

    /// Runs a request. `keyed` is as for [`answer`].
    pub(super) fn perform(&mut self, request: &Request, keyed: bool) -> Result<Answer> {
        let reply = self.link.exchange(request)?;
        // An unknown status word may be a damaged 90 00.
        let unsure = request.resend == Resend::Never && reply.status.meaning().is_none();
        answer(reply, keyed).map_err(|error| if unsure { error.outcome_unknown() } else { error })
    }
}

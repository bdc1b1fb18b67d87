//! Why a command failed, and the exit code that says so.

use std::io;

use springprox::dump::DumpError;
use springprox::{Error, PortError, Status};

/// The outcome of a command, or of a part of one.
pub type Outcome<T = ()> = Result<T, Failure>;

/// The tool's exit codes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Exit {
    /// A file cannot be used, a check failed, or anything else.
    Failed = 1,
    /// The command line or a setting is wrong. Clap uses the same code.
    Usage = 2,
    NoReader = 3,
    NoCard = 4,
    /// The card or the reader said no.
    Refused = 5,
    /// The reader or the card cannot do that.
    Unsupported = 6,
    Interrupted = 130,
    /// Nobody reads the output any more. The shell's code for SIGPIPE.
    PipeClosed = 141,
}

/// A failed command. `main` prints the message, if there is one, and exits with the code.
#[derive(Debug)]
pub struct Failure {
    pub exit: Exit,
    pub message: String,
}

impl Failure {
    pub fn new(exit: Exit, message: impl Into<String>) -> Self {
        Self { exit, message: message.into() }
    }

    pub fn usage(message: impl Into<String>) -> Self {
        Self::new(Exit::Usage, message)
    }

    /// Puts what was being done before the cause.
    pub fn during(self, what: impl std::fmt::Display) -> Self {
        Self { message: format!("{what}: {}", self.message), ..self }
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let exit = match (&error, error.status()) {
            (Error::Cancelled, _) => Exit::Interrupted,
            (Error::Port(PortError::BadName { .. }), _) => Exit::Usage,
            _ if error.is_link_failure() => Exit::NoReader,
            (_, Status::BAD_CALL | Status::COMMAND_OVERFLOW) => Exit::Usage,
            (_, Status::NO_CARD | Status::QUIT) => Exit::NoCard,
            (_, Status::NOT_AVAILABLE | Status::UNKNOWN_FUNCTION | Status::NOT_TCL) => {
                Exit::Unsupported
            }
            (Error::Refused { .. } | Error::Declined { .. } | Error::Unconfirmed(_), _) => {
                Exit::Refused
            }
            _ => Exit::Failed,
        };
        Self::new(exit, error.to_string())
    }
}

impl From<PortError> for Failure {
    fn from(error: PortError) -> Self {
        Error::from(error).into()
    }
}

impl From<DumpError> for Failure {
    fn from(error: DumpError) -> Self {
        let unsuitable = matches!(error, DumpError::Unsuitable { .. });
        Self::new(if unsuitable { Exit::Usage } else { Exit::Failed }, error.to_string())
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        let closed = error.kind() == io::ErrorKind::BrokenPipe;
        Self::new(if closed { Exit::PipeClosed } else { Exit::Failed }, error.to_string())
    }
}

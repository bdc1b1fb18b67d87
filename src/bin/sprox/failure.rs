//! Why a command failed, and the exit code that says so.

use std::io;

use springprox::dump::DumpError;
use springprox::jobs::{Cure, ErrorKind, JobError};
use springprox::{Error, PortError};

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

impl From<JobError> for Failure {
    fn from(error: JobError) -> Self {
        let exit = match error.kind {
            ErrorKind::Cancelled => Exit::Interrupted,
            ErrorKind::BadRequest => Exit::Usage,
            ErrorKind::NoReader => Exit::NoReader,
            ErrorKind::NoCard => Exit::NoCard,
            ErrorKind::Refused => Exit::Refused,
            ErrorKind::Unsupported => Exit::Unsupported,
            _ => Exit::Failed,
        };
        let message = error.message.replace(&Error::Cancelled.to_string(), "interrupted");
        Self::new(exit, message + &error.cure.map(in_options).unwrap_or_default())
    }
}

/// The end of a message, which names the option that would help.
fn in_options(cure: Cure) -> String {
    match cure {
        Cure::Present => "; present it, or pass --wait".into(),
        Cure::WaitThenPresent => {
            "; this reader tells only of cards that arrive, so pass --wait, then present it".into()
        }
        Cure::Uid => "; remove the others, or pass --uid".into(),
        Cure::Keys => "; pass its keys with --key or --keys".into(),
        Cure::Password => "; pass its --password".into(),
        Cure::DesKey => "; pass its --des-key".into(),
        Cure::Slot(kind) => format!("; name its slot with --{}-slot", kind.name()),
        Cure::AllowTrailers => ", which needs --trailers".into(),
        Cure::AllowOneWay => ", and needs --one-way".into(),
        Cure::Replace => "; pass --force to replace it".into(),
        Cure::Apdus => "; try `sprox apdu`".into(),
        Cure::MakeCounter(block) => format!("; `sprox value {block} set 0` makes it one"),
        Cure::Format => "; `sprox ndef write` and `sprox encode` do that with --format".into(),
        Cure::Overwrite => "; --overwrite formats it all the same".into(),
        other => format!("; {other}"),
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        JobError::from(error).into()
    }
}

impl From<PortError> for Failure {
    fn from(error: PortError) -> Self {
        Error::from(error).into()
    }
}

impl From<DumpError> for Failure {
    fn from(error: DumpError) -> Self {
        JobError::from(error).into()
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        let closed = error.kind() == io::ErrorKind::BrokenPipe;
        Self::new(if closed { Exit::PipeClosed } else { Exit::Failed }, error.to_string())
    }
}

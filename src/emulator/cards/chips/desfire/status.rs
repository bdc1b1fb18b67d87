//! The status byte of a native answer.

#[derive(Clone, Copy, PartialEq)]
pub enum Status {
    Done = 0x00,
    NoChanges = 0x0C,
    OutOfMemory = 0x0E,
    UnknownCommand = 0x1C,
    /// A wrong CRC, MAC or padding.
    Corrupt = 0x1E,
    NoSuchKey = 0x40,
    WrongLength = 0x7E,
    /// Never allowed, or not in this state.
    Denied = 0x9D,
    WrongParameter = 0x9E,
    NoSuchApplication = 0xA0,
    /// Another key would do.
    NotAuthenticated = 0xAE,
    MoreFrames = 0xAF,
    OutOfBounds = 0xBE,
    /// The command before was not finished.
    Aborted = 0xCA,
    TooManyApplications = 0xCE,
    Duplicate = 0xDE,
    /// A write that was torn. No reader gets to hear it.
    Torn = 0xEE,
    NoSuchFile = 0xF0,
}

pub type Outcome<T> = Result<T, Status>;

impl Status {
    /// Refuses with this status, unless all is well.
    pub fn unless(self, is_well: bool) -> Outcome<()> {
        if is_well { Ok(()) } else { Err(self) }
    }
}

//! The PC/SC service, as the driver sees it. The tests put fakes behind it.

use std::sync::Arc;
use std::time::Duration;

/// Makes a context.
pub(super) type Establish = Arc<dyn Fn() -> Outcome<Box<dyn Service>> + Send + Sync>;

pub(super) type Outcome<T = ()> = Result<T, Fault>;

/// One context, and at most one handle on a card. Any call may block without a limit.
pub(super) trait Service {
    fn readers(&mut self) -> Outcome<Vec<String>>;

    /// The reader's state, as soon as its flags differ from `known`, or else after `patience`.
    fn state(&mut self, reader: &str, known: u32, patience: Duration) -> Outcome<State>;

    /// Takes a shared handle on the card, in place of any other.
    fn connect(&mut self, reader: &str) -> Outcome;

    /// Renews the handle, after resetting the card if `reset`.
    fn reconnect(&mut self, reset: bool) -> Outcome;

    /// Gives up the handle, and leaves the card as it is.
    fn disconnect(&mut self);

    /// Shuts other programs out, after waiting for any that does so itself.
    fn begin(&mut self) -> Outcome;

    fn end(&mut self);

    fn transmit(&mut self, apdu: &[u8]) -> Outcome<Vec<u8>>;

    /// Sends the reader an escape command, which needs no card.
    fn escape(&mut self, reader: &str, code: u32, command: &[u8]) -> Outcome<Vec<u8>>;
}

#[derive(Clone, Debug, Default)]
pub(super) struct State {
    /// The `SCARD_STATE_*` bits, under a count of card events. 0 stands for knowing nothing.
    pub flags: u32,
    pub atr: Vec<u8>,
}

impl State {
    pub const CHANGED: u32 = 0x0002;
    /// `IGNORE`, `UNKNOWN` and `UNAVAILABLE`.
    pub const NO_READER: u32 = 0x000D;
    pub const PRESENT: u32 = 0x0020;
    const MUTE: u32 = 0x0200;

    pub fn has_card(&self) -> bool {
        self.flags & (Self::PRESENT | Self::MUTE) == Self::PRESENT
    }
}

/// Why a call to the service failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Fault {
    NoLibrary,
    /// The service is not running, or has lost the context.
    NoService,
    Forbidden,
    NoReader,
    NoCard,
    /// Another program has reset the card. Nothing was sent.
    Reset,
    /// Another program has the card to itself.
    Shared,
    Unsupported,
    /// The call did not return in time, and may still take effect.
    Overdue,
    Cancelled,
    Other(u32),
}

impl Fault {
    /// The fault for one of the `SCARD_*` results.
    pub fn of(code: u32) -> Self {
        match code ^ 0x8010_0000 {
            0x03 | 0x12 | 0x1D | 0x1E => Self::NoService,
            0x09 | 0x17 | 0x2E => Self::NoReader,
            0x0B => Self::Shared,
            0x0C | 0x66 | 0x67 | 0x69 => Self::NoCard,
            0x1F | 0x22 => Self::Unsupported,
            0x68 => Self::Reset,
            0x6A => Self::Forbidden,
            // Windows' own ERROR_INVALID_HANDLE, for a context that has outlived its service.
            _ if code == 6 => Self::NoService,
            _ => Self::Other(code),
        }
    }
}

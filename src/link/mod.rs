//! One exchange with a reader: deadlines, retries and cancellation. Retries live here alone.

pub(crate) mod inside;
pub(crate) mod rss;
mod sleep;
pub(crate) mod springprox;

pub(crate) use sleep::sleep;

use crate::framing::Framing;
use crate::port::Channel;

/// How the library talks to an open reader.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Connection {
    /// How the port reaches the reader.
    pub channel: Channel,
    /// The framing, on a SpringProx coupler.
    pub framing: Option<Framing>,
    /// The speed in bit/s, where the host sets it.
    pub speed: Option<u32>,
}

/// What an instance's link has been through.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Counters {
    /// Commands put to the reader, each counted once.
    pub exchanges: u64,
    /// Frames sent again, and requests to repeat a reply.
    pub retries: u64,
    /// Frames that arrived damaged.
    pub checksum_errors: u64,
    /// Connections that the library made again by itself.
    pub reconnections: u64,
}

impl std::ops::Add for Counters {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            exchanges: self.exchanges + other.exchanges,
            retries: self.retries + other.retries,
            checksum_errors: self.checksum_errors + other.checksum_errors,
            reconnections: self.reconnections + other.reconnections,
        }
    }
}

/// Whether a command may be sent again while its outcome is unknown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Resend {
    /// Running it twice does no harm.
    Harmless,
    /// It must run at most once.
    Never,
}

//! One exchange with a reader: deadlines, retries and cancellation. Retries live here alone.

pub(crate) mod inside;
pub(crate) mod rss;
pub(crate) mod springprox;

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

/// Whether a command may be sent again while its outcome is unknown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Resend {
    /// Running it twice does no harm.
    Harmless,
    /// It must run at most once.
    Never,
}

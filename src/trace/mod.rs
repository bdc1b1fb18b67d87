//! A timestamped trace of calls, frames and retries. It is off unless asked for.

mod line;
mod sink;

use std::fmt;
use std::ops::Range;
use std::sync::LazyLock;
use std::sync::atomic::{AtomicU8, Ordering::Relaxed};

use parking_lot::Mutex;

use crate::Family;
use crate::settings::log::{self, Target};
use sink::Sink;

/// What a line of the trace is about. The values are the bits of `SPROX_SetVerbose`'s level.
#[derive(Clone, Copy, Debug)]
#[repr(u8)]
pub(crate) enum Topic {
    /// Frames and retries.
    Link = log::LINK,
    /// Opening, closing and reconnecting.
    Connection = log::DEVICE,
    /// Calls of the C API, and their results.
    Call = log::CALL,
}

/// Which way a frame went.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Direction {
    Sent,
    Received,
}

/// The topics that any sink wants. All are on until the settings have been read, so that the first
/// line, whatever its topic, has them read.
static TOPICS: AtomicU8 = AtomicU8::new(u8::MAX);

static SINKS: LazyLock<Mutex<Sinks>> = LazyLock::new(|| {
    let log = crate::settings::load_log();
    let configured = log.target.and_then(|target| Sink::open(target, log.level, log.size));
    let sinks = Sinks { configured, requested: None, size: log.size };
    sinks.publish();
    Mutex::new(sinks)
});

/// The settings' trace and the program's. Neither can switch the other off.
struct Sinks {
    configured: Option<Sink>,
    requested: Option<Sink>,
    size: u64,
}

impl Sinks {
    fn publish(&self) {
        let sinks = self.configured.iter().chain(&self.requested);
        TOPICS.store(sinks.fold(0, |all, sink| all | sink.topics), Relaxed);
    }
}

#[inline]
pub(crate) fn enabled(topic: Topic) -> bool {
    let wanted = || TOPICS.load(Relaxed) & topic as u8 != 0;
    wanted() && {
        LazyLock::force(&SINKS);
        wanted()
    }
}

/// Sends the topics of `level` to the target called `name`, in place of the program's last choice.
pub(crate) fn set_verbose(level: u8, name: &str) {
    let mut sinks = SINKS.lock();
    let target = Target::from_name(name);
    sinks.requested = target.and_then(|target| Sink::open(target, log::topics(level), sinks.size));
    sinks.publish();
}

/// Writes one line, if its topic is on.
#[inline]
pub(crate) fn event(topic: Topic, text: fmt::Arguments) {
    if enabled(topic) {
        write(topic, &line::event(topic, text));
    }
}

/// Writes one frame, without its framing: `head` holds its sequence number and code, or the like.
/// The bytes of `data` in `secret` are masked.
#[inline]
pub(crate) fn frame(
    family: Family,
    direction: Direction,
    head: &[u8],
    data: &[u8],
    secret: Range<usize>,
) {
    if enabled(Topic::Link) {
        write(Topic::Link, &line::frame(family, direction, head, data, secret));
    }
}

#[cold]
fn write(topic: Topic, text: &str) {
    let mut sinks = SINKS.lock();
    // Stamped under the lock, so that times never go back in a file.
    let line = line::stamped(text);
    let Sinks { configured, requested, .. } = &mut *sinks;
    let mut written_to = None;
    for sink in configured.iter_mut().chain(requested) {
        if sink.topics & topic as u8 != 0 && written_to != Some(&sink.target) {
            sink.write(&line);
            written_to = Some(&sink.target);
        }
    }
}

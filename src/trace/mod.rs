//! A timestamped trace of calls, frames and retries. It is off unless asked for.

mod line;
mod sink;

use std::fmt;
use std::ops::Range;
use std::sync::atomic::{AtomicBool, AtomicU8, Ordering::Relaxed, Ordering::SeqCst};

use crate::Family;
use crate::host::call::{self, Entry};
use crate::host::{self, Global};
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

static SINKS: Global<Sinks> = Global::new(Sinks { configured: None, requested: None, size: 0 });
static CONFIGURED: AtomicBool = AtomicBool::new(false);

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
    wanted() && get_ready() && wanted()
}

/// Reads the settings, once. Returns whether this thread may use the sinks.
#[cold]
fn get_ready() -> bool {
    // The first must not allocate. In the second, a thread may have been killed in mid-line.
    if call::entry() == Entry::Intruding || host::is_exiting() && host::is_at_work() {
        return false;
    }
    if !CONFIGURED.load(SeqCst) {
        let log = crate::settings::load_log();
        SINKS.write(|sinks| {
            if !CONFIGURED.load(SeqCst) {
                sinks.configured = log.target.and_then(|it| Sink::open(it, log.level, log.size));
                sinks.size = log.size;
                sinks.publish();
                CONFIGURED.store(true, SeqCst);
            }
        });
    }
    true
}

/// Sends the topics of `level` to the target called `name`, in place of the program's last choice.
pub(crate) fn set_verbose(level: u8, name: &str) {
    if get_ready() {
        SINKS.write(|sinks| {
            let target = Target::from_name(name);
            sinks.requested = target.and_then(|it| Sink::open(it, log::topics(level), sinks.size));
            sinks.publish();
        });
    }
}

/// Writes one line, if its topic is on.
#[inline]
pub(crate) fn event(topic: Topic, text: fmt::Arguments) {
    if enabled(topic) {
        write_event(topic, text);
    }
}

#[cold]
#[inline(never)]
fn write_event(topic: Topic, text: fmt::Arguments) {
    write(topic, &line::event(topic, text));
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
        write_frame(family, direction, head, data, secret);
    }
}

#[cold]
#[inline(never)]
fn write_frame(
    family: Family,
    direction: Direction,
    head: &[u8],
    data: &[u8],
    secret: Range<usize>,
) {
    write(Topic::Link, &line::frame(family, direction, head, data, secret));
}

/// Writes bytes that are not a frame of a byte port, after `label`. Those in `secret` are masked.
#[inline]
pub(crate) fn bytes(label: &str, bytes: &[u8], secret: Range<usize>) {
    if enabled(Topic::Link) {
        event(Topic::Link, format_args!("{label}{}", line::masked(bytes, secret)));
    }
}

#[cold]
fn write(topic: Topic, text: &str) {
    SINKS.write(|Sinks { configured, requested, .. }| {
        // Stamped under the lock, so that times never go back in a file.
        let line = line::stamped(text);
        let mut written_to = None;
        for sink in configured.iter_mut().chain(requested) {
            if sink.topics & topic as u8 != 0 && written_to != Some(&sink.target) {
                sink.write(&line);
                written_to = Some(&sink.target);
            }
        }
    });
}

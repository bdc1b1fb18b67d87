//! A device that passes between a process and its forked relatives.

use std::time::{Duration, Instant};

use crate::host::{Global, fork};

/// How long a process waits for a forked relative to leave a device, as a daemon's parent soon does.
pub(super) const HANDOVER_LIMIT: Duration = Duration::from_secs(2);

/// When this process last let go of a device that a forked relative still held, and in which era.
static LAST_LEFT: Global<(Option<Instant>, u32)> = Global::new((None, 0));

/// How a process finds a device when its turn comes.
#[derive(Clone, Copy, PartialEq, Eq)]
#[cfg_attr(windows, allow(dead_code))]
pub(super) enum Found {
    AsLeft,
    UsedElsewhere,
    Closed,
}

/// Notes that this process has let go of a device that a relative still holds.
pub(super) fn note_leaving() {
    LAST_LEFT.write(|(left, _)| *left = Some(Instant::now()));
}

/// Whether a device that is busy may be so because this process's parent has yet to exit.
pub(super) fn awaits_handover() -> bool {
    LAST_LEFT.write(|(left, era)| {
        if std::mem::replace(era, fork::era()) != *era {
            *left = Some(Instant::now());
        }
        left.is_some_and(|left| left.elapsed() < HANDOVER_LIMIT)
    })
}

//! What the host keeps of a polling loop.

use std::time::{Duration, Instant};

use super::super::exchange::accepted;
use super::super::find::parse_card;
use super::GRACE;
use crate::Status;
use crate::card::Card;
use crate::driver::Wait;
use crate::framing::Frame;

/// A polling loop in progress.
#[derive(Clone, Copy)]
pub(super) struct Polling {
    pub wait: Wait,
    pub present_interval_ms: Option<u16>,
    pub deadline: Option<Instant>,
    /// When to start the loop afresh; `None` while the host polls instead, on a shared line.
    pub renewal: Option<Instant>,
    /// When the host looks next, if it polls.
    pub next_look: Instant,
    /// Whether the loop was started afresh, with what was left rounded up to whole seconds.
    pub renewed: bool,
}

impl Polling {
    pub fn saves_power(&self) -> bool {
        self.wait.options & Wait::POWER_SAVING != 0
    }

    /// Whether a reply under another number can be this loop's. That it keeps its command's number
    /// is only inferred.
    pub fn may_own(&self, reply: &Frame) -> bool {
        let is_wanted = |card: Card| {
            card.protocol.0.is_power_of_two()
                && card.protocol.intersects(self.wait.protocols)
                && card.uid.len() >= 4
        };
        Status::from_wire(reply.code) == Status::QUIT
            || accepted(reply).and_then(parse_card).is_ok_and(is_wanted)
    }

    /// When a coupler that has not ended the wait is taken to have failed.
    pub fn overdue(&self) -> Option<Instant> {
        let timeout = Duration::from_secs(self.wait.seconds.into());
        let usual = self.wait.interval_ms.unwrap_or(Wait::DEFAULT_INTERVAL_MS);
        let interval =
            Duration::from_millis(self.present_interval_ms.unwrap_or(0).max(usual).into());
        // It may notice the timeout only when it next wakes. The manual gives no tolerance for the
        // slow timers that it uses to save power, so they may take half as long again.
        let lateness = if self.saves_power() {
            timeout / 2
                + interval.max(self.wait.delay()) * 3 / 2
                + Duration::from_secs(self.renewed.into())
        } else {
            interval
        };
        self.deadline.map(|end| end + GRACE + lateness)
    }

    /// When the host must end the loop, because the coupler would go on for too long.
    pub fn cut_off(&self) -> Option<Instant> {
        self.deadline.filter(|_| self.renewed && !self.saves_power())
    }

    /// What is left of the wait at `now`.
    pub fn remainder(&self, now: Instant) -> Wait {
        let left =
            |end: Instant| end.saturating_duration_since(now).as_millis().div_ceil(1000) as u16;
        let seconds = self.deadline.map_or(Wait::FOREVER, left);
        Wait { seconds, options: self.wait.options & 0x0F, ..self.wait }
    }
}

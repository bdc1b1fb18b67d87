//! How long a line pauses inside a frame. No I/O and no clock.
//!
//! A frame that stops for [`QUIET`] is usually cut, and asking again at once is the quickest cure.
//! But a device server or a Bluetooth adapter may deliver every frame in pieces.

use std::time::{Duration, Instant};

use zeroize::Zeroizing;

use super::limits::{FRAME_TIME, QUIET};
use crate::framing::{Scan, bus, fast};

/// After this many frames that came in one piece, the line counts as a normal one again.
const WHOLE_FRAMES: u8 = 8;

pub(super) struct Pace {
    gap: Duration,
    whole_frames: u8,
    /// The longest pause in the frame that is arriving.
    longest: Duration,
    cut: Option<Cut>,
}

/// A frame that was given up, and the bytes that have come since.
struct Cut {
    bytes: Zeroizing<Vec<u8>>,
    /// When its last byte came.
    at: Instant,
    /// How long after that the next one came.
    pause: Option<Duration>,
}

impl Default for Pace {
    fn default() -> Self {
        Self { gap: QUIET, whole_frames: 0, longest: Duration::ZERO, cut: None }
    }
}

impl Pace {
    /// The silence that suggests that a frame has ended.
    pub fn gap(&self) -> Duration {
        self.gap
    }

    /// Notes that a frame went on after `pause`.
    pub fn resumed(&mut self, pause: Duration) {
        self.longest = self.longest.max(pause);
    }

    /// Notes that the bytes so far made a good frame, or that they did not.
    pub fn ended(&mut self, well: bool) {
        let pause = std::mem::take(&mut self.longest);
        if well {
            self.learn(pause);
        }
    }

    /// Notes a frame that stopped at `at`, in case its rest is only late.
    pub fn gave_up(&mut self, head: &[u8], at: Instant) {
        self.cut = Some(Cut { bytes: head.to_vec().into(), at, pause: None });
    }

    /// Takes the bytes that have just arrived.
    pub fn heard(&mut self, bytes: &[u8], now: Instant) {
        let Some(mut cut) = self.cut.take() else { return };
        let start = cut.bytes.first().copied();
        // The start of a new frame, such as the answer to Repeat, is not the rest of this one.
        if cut.pause.is_none() && bytes.first().copied() == start {
            return;
        }
        let pause = *cut.pause.get_or_insert(now.saturating_duration_since(cut.at));
        cut.bytes = [&cut.bytes[..], bytes].concat().into();
        let scan = match start {
            Some(fast::SYN) => fast::scan(&cut.bytes),
            Some(bus::SOH) => bus::scan(bus::HOST, &cut.bytes),
            _ => return,
        };
        match scan {
            Scan::Frame(..) if pause < FRAME_TIME => self.learn(pause),
            Scan::Incomplete => self.cut = Some(cut),
            _ => {}
        }
    }

    fn learn(&mut self, pause: Duration) {
        if pause * 2 > QUIET {
            (self.gap, self.whole_frames) = (self.gap.max(pause * 2).min(FRAME_TIME), 0);
        } else if self.whole_frames < WHOLE_FRAMES {
            self.whole_frames += 1;
        } else {
            self.gap = QUIET;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const LATE: Duration = Duration::from_millis(50);

    fn gap_after(later: &[&[u8]]) -> Duration {
        let (mut pace, now) = (Pace::default(), Instant::now());
        pace.gave_up(&[0x16, 0x07, 0x00], now);
        later.iter().for_each(|bytes| pace.heard(bytes, now + LATE));
        pace.gap()
    }

    #[test]
    fn only_the_rest_of_the_same_frame_lengthens_the_gap() {
        assert_eq!(gap_after(&[&[0x00, 0x07]]), 2 * LATE);
        assert_eq!(gap_after(&[&[0x00], &[0x07, 0x16]]), 2 * LATE);
        assert_eq!(gap_after(&[&[0x00, 0x08]]), QUIET);
        assert_eq!(gap_after(&[&[0x16, 0x07, 0x00, 0x00, 0x07]]), QUIET);
    }
}

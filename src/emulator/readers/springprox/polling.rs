//! The timing of a wait for cards.

use std::time::{Duration, Instant};

use crate::Status;

const ENDLESS: u16 = 0xFFFF;
const USUAL_INTERVAL: u16 = 250;
const DELAYS_MS: [u16; 15] =
    [0, 50, 100, 250, 500, 1000, 1500, 2000, 2500, 3000, 4000, 5000, 10_000, 30_000, 60_000];
const SAVE_POWER: u8 = 0x01;
const RESERVED_OPTIONS: u8 = 0x0C;
const ESCAPE: u8 = 0x1B;
const ZEROS_IN_A_BREAK: u8 = 15;

/// A wait in progress.
pub(super) struct Polling {
    /// That of the command, which every reply carries.
    pub seq: u8,
    pub mask: u16,
    pub saves_power: bool,
    end: Option<Instant>,
    interval: Duration,
    /// In a wait for several cards, the interval while one is there.
    repeat: Option<Duration>,
    next_look: Instant,
    /// Whether the last look found nothing. No look is then due until the cards change.
    dormant: bool,
    zeros: u8,
}

/// What a wait must do now.
pub(super) enum Step {
    Look,
    GiveUp,
}

impl Polling {
    /// Reads what follows the protocols in command `60`. To save power, the wait runs on timers
    /// that take `sleep_timers` percent of the time asked for.
    pub fn start(
        seq: u8,
        mask: u16,
        parameters: &[u8],
        now: Instant,
        sleep_timers: u32,
    ) -> Result<Self, Status> {
        if !matches!(parameters.len(), 2 | 3 | 5 | 7) {
            return Err(Status::WRONG_LENGTH);
        }
        let word = |at: usize| Some(u16::from_be_bytes(*parameters.get(at..)?.first_chunk()?));
        let options = parameters.get(2).copied().unwrap_or(0);
        let (interval, repeat) = (word(3).unwrap_or(USUAL_INTERVAL), word(5));
        let delay = DELAYS_MS.get(usize::from(options >> 4)).ok_or(Status::WRONG_PARAMETER)?;
        let forbidden = interval == ENDLESS || matches!(repeat, Some(0 | ENDLESS));
        if forbidden || options & RESERVED_OPTIONS != 0 {
            return Err(Status::WRONG_PARAMETER);
        }
        let saves_power = options & SAVE_POWER != 0;
        let percent = if saves_power { sleep_timers } else { 100 };
        let ms = |count: u16| Duration::from_millis(count.into()) * percent / 100;
        let seconds = word(0).filter(|&seconds| seconds != ENDLESS);
        Ok(Self {
            seq,
            mask,
            saves_power,
            end: seconds.map(|seconds| now + ms(seconds) * 1000),
            interval: ms(interval.max(1)),
            repeat: repeat.map(ms),
            next_look: now + ms(*delay),
            dormant: false,
            zeros: 0,
        })
    }

    pub fn next_wake(&self) -> Option<Instant> {
        (!self.dormant).then_some(self.next_look).into_iter().chain(self.end).min()
    }

    pub fn due(&self, now: Instant) -> Option<Step> {
        if !self.dormant && self.next_look <= now {
            Some(Step::Look)
        } else {
            self.end.is_some_and(|end| end <= now).then_some(Step::GiveUp)
        }
    }

    /// Notes the result of a look, and gives whether the wait goes on.
    pub fn looked(&mut self, found: bool, now: Instant) -> bool {
        let pause = if found { self.repeat } else { Some(self.interval) };
        self.dormant = !found;
        pause.map(|pause| self.next_look = now + pause).is_some()
    }

    /// Schedules the look that would have come next, had the wait kept looking.
    pub fn cards_changed(&mut self, now: Instant) {
        if std::mem::take(&mut self.dormant) && self.next_look < now {
            let past_one = (now - self.next_look).as_nanos() % self.interval.as_nanos();
            self.next_look = now + (self.interval - Duration::from_nanos(past_one as u64));
        }
    }

    /// Takes a byte that is in no frame, and gives whether it ends the wait.
    pub fn is_broken_by(&mut self, byte: u8) -> bool {
        self.zeros = if byte == 0 { self.zeros + 1 } else { 0 };
        byte == ESCAPE || self.zeros == ZEROS_IN_A_BREAK
    }
}

//! The reader as the operator sees it: cards come one at a time, and each gets a light and a sound.

use std::time::{Duration, Instant};

use springprox::jobs::{CardEvent, Choice, ErrorKind, Job, Seen, Watcher};

use crate::failure::{Exit, Failure, Outcome};
use crate::output;

/// How often a card that slips away is taken up again without having been seen to leave.
const MOST_RETRIES: u8 = 2;
const LAST_SIGNAL_MS: u16 = 2000;

#[derive(Clone, Copy)]
pub enum Signal {
    Ready,
    Done,
    Failed,
}

pub struct Station<'a> {
    pub job: Job<'a>,
    watcher: Watcher,
    /// The cards that have arrived, and have not had their turn.
    waiting: Vec<Seen>,
    /// The card that last slipped away, and how often it has in a row.
    slipped: Option<(Seen, u8)>,
}

impl<'a> Station<'a> {
    pub fn new(job: Job<'a>) -> Self {
        Self { job, watcher: Watcher::default(), waiting: Vec::new(), slipped: None }
    }

    /// Waits until a newly arrived card is alone on the reader, and selects it.
    pub fn next_card(&mut self, timeout: Option<Duration>) -> Outcome<Seen> {
        let (start, mut has_complained) = (Instant::now(), false);
        loop {
            match self.watcher.next(&mut self.job, Some(Duration::ZERO))? {
                Some(CardEvent::Arrived(seen)) => self.waiting.push(seen),
                Some(CardEvent::Left(seen)) => {
                    self.waiting.retain(|waiting| !waiting.is_same(&seen));
                    self.slipped = None;
                    self.signal(Signal::Ready);
                }
                _ => {}
            }
            let cards = if self.waiting.is_empty() { Vec::new() } else { self.job.cards()? };
            if let [only] = &cards[..]
                && let Some(seen) = self.take(only)?
            {
                return Ok(seen);
            }
            if cards.len() > 1 && !std::mem::replace(&mut has_complained, true) {
                output::warn("several cards are on the reader; take away all but the next");
            }
            if timeout.is_some_and(|timeout| start.elapsed() >= timeout) {
                return Err(Failure::new(Exit::NoCard, "no card came in time"));
            }
        }
    }

    /// Selects this card if its turn has not been yet, and it is still there.
    fn take(&mut self, card: &Seen) -> Outcome<Option<Seen>> {
        if !self.waiting.iter().any(|waiting| waiting.is_same(card)) {
            return Ok(None);
        }
        match self.job.select(&Choice::default()) {
            Ok(seen) if seen.is_same(card) => {
                self.waiting.retain(|waiting| !waiting.is_same(card));
                Ok(Some(seen))
            }
            Err(error) if error.kind != ErrorKind::NoCard => Err(error.into()),
            _ => Ok(None),
        }
    }

    /// A card that was lost in mid-work may be back too soon for anyone to see it leave.
    pub fn expect_back(&mut self, card: &Seen) {
        let before = self.slipped.take().filter(|(last, _)| last.is_same(card));
        let count = before.map_or(1, |(_, count)| count.saturating_add(1));
        if count <= MOST_RETRIES {
            (self.watcher, self.waiting) = Default::default();
        }
        self.slipped = Some((card.clone(), count));
    }

    /// Uses what the reader has. A reader that has failed shows at the next look for a card.
    pub fn signal(&mut self, signal: Signal) {
        // Red, then green: 0 is off, 1 on, 3 the reader's own, and 4 fast, which a reader with a
        // single light can tell from on.
        let (lights, beep_ms): (&[[u8; 2]], _) = match signal {
            Signal::Ready => (&[[3, 3], [0, 0]], None),
            Signal::Done => (&[[0, 1]], Some(80)),
            Signal::Failed => (&[[4, 0], [1, 0]], Some(600)),
        };
        let Ok(controls) = self.job.coupler().controls() else { return };
        let _ = lights.iter().any(|lights| controls.set_leds(lights, None).is_ok());
        let _ = beep_ms.map(|time| controls.buzz(time));
    }

    /// Leaves the last card's green light to go out by itself, where the reader can time it.
    pub fn sign_off(&mut self) {
        let controls = self.job.coupler().controls();
        let _ = controls.and_then(|it| it.set_leds(&[0, 1, 0, 0], Some(LAST_SIGNAL_MS)));
    }
}

//! Cards that arrive and leave.

use std::collections::VecDeque;
use std::time::{Duration, Instant};

use super::field::LOOK_INTERVAL;
use super::{Job, Outcome, Seen};

/// A card at the edge of the field misses a look now and then.
const MISSES_TO_LEAVE: u8 = 2;

/// A change in the reader's field.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CardEvent {
    /// This card has come, or was there at the first look.
    Arrived(Seen),
    /// This card has missed two looks in a row.
    Left(Seen),
}

/// Remembers the cards on one reader, and tells each arrival and each removal once.
#[derive(Debug, Default)]
pub struct Watcher {
    present: Vec<Present>,
    /// Those that a look has shown, and that nobody has taken yet.
    events: VecDeque<CardEvent>,
    last_look: Option<Instant>,
}

#[derive(Debug)]
struct Present {
    seen: Seen,
    misses: u8,
}

impl Watcher {
    /// Waits for the next event, for ever or until `timeout`, which gives `None`. It looks at least
    /// once, and at most ten times a second. A look ends any session with a card, and need not
    /// leave one selected: see [`Job::reselect`].
    pub fn next(&mut self, job: &mut Job, timeout: Option<Duration>) -> Outcome<Option<CardEvent>> {
        let start = Instant::now();
        while self.events.is_empty() {
            // Looks in quick succession would take one flicker for two misses.
            let since_last = self.last_look.map_or(LOOK_INTERVAL, |look| look.elapsed());
            job.pause(LOOK_INTERVAL.saturating_sub(since_last))?;
            let mut cards = job.cards()?;
            for Present { seen, .. } in &self.present {
                if !cards.iter().any(|card| card.is_same(seen)) && job.is_halted(seen)? {
                    cards.push(seen.clone());
                }
            }
            self.take_in(cards);
            self.last_look = Some(Instant::now());
            if timeout.is_some_and(|timeout| start.elapsed() >= timeout) {
                break;
            }
        }
        Ok(self.events.pop_front())
    }

    fn take_in(&mut self, cards: Vec<Seen>) {
        for known in &mut self.present {
            let is_there = cards.iter().any(|seen| seen.is_same(&known.seen));
            known.misses = if is_there { 0 } else { known.misses + 1 };
        }
        let gone = self.present.extract_if(.., |known| known.misses == MISSES_TO_LEAVE);
        self.events.extend(gone.map(|known| CardEvent::Left(known.seen)));
        for seen in cards {
            if self.present.iter().all(|known| !seen.is_same(&known.seen)) {
                self.events.push_back(CardEvent::Arrived(seen.clone()));
                self.present.push(Present { seen, misses: 0 });
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::card::{Card, Protocols};

    #[test]
    fn one_missed_look_is_no_removal() {
        let card = Card { protocol: Protocols::ISO_14443_A, uid: (1..=4).collect() };
        let (seen, mut watcher) = (Seen { card, type_a: None }, Watcher::default());
        for is_there in [true, false, true, false, true, false] {
            watcher.take_in(is_there.then(|| seen.clone()).into_iter().collect());
        }
        assert_eq!(watcher.events, [CardEvent::Arrived(seen.clone())]);
        watcher.take_in(Vec::new());
        assert_eq!(watcher.events[1], CardEvent::Left(seen));
    }
}

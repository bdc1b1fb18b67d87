use std::time::{Duration, Instant};

use super::outage::Outage;
use crate::card::{Card, Protocols};
use crate::{Error, Result, Status, Ticket};

/// No look for a card takes this long by itself.
const LONG_LOOK: Duration = Duration::from_millis(500);

/// How to wait for a card.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Wait {
    /// The protocols to look for.
    pub protocols: Protocols,
    /// When to give up, in seconds; [`Wait::FOREVER`] for never.
    pub seconds: u16,
    /// The time between two looks in milliseconds, or `None` for the reader's 250.
    pub interval_ms: Option<u16>,
    /// The options byte of a SpringProx coupler: see [`Wait::POWER_SAVING`] and [`Wait::DELAYS_MS`].
    pub options: u8,
}

impl Wait {
    /// The timeout of a wait that only a card or a cancel ends.
    pub const FOREVER: u16 = 0xFFFF;
    /// The option that saves power. The coupler then does not listen until the wait ends.
    pub const POWER_SAVING: u8 = 0x01;
    /// The option that adds real polls to low-power card detection (inferred).
    pub const FORCED_PULSES: u8 = 0x02;
    /// The delay before the first look, by the high nibble of the options.
    pub const DELAYS_MS: [u16; 15] =
        [0, 50, 100, 250, 500, 1000, 1500, 2000, 2500, 3000, 4000, 5000, 10000, 30000, 60000];

    pub(crate) const DEFAULT_INTERVAL_MS: u16 = 250;

    /// A wait of `seconds` with no options.
    pub const fn new(protocols: Protocols, seconds: u16) -> Self {
        Self { protocols, seconds, interval_ms: Some(Self::DEFAULT_INTERVAL_MS), options: 0 }
    }

    /// The same wait, with one of [`Wait::DELAYS_MS`] before its first look.
    pub fn after(self, delay_ms: u16) -> Result<Self> {
        let code = Self::DELAYS_MS.iter().position(|&delay| delay == delay_ms);
        let unknown =
            || Error::argument(format!("the delay must be one of {:?} ms", Self::DELAYS_MS));
        Ok(Self { options: self.options & 0x0F | (code.ok_or_else(unknown)? as u8) << 4, ..self })
    }

    /// When a wait that begins at `start` gives up.
    pub(crate) fn deadline(&self, start: Instant) -> Option<Instant> {
        (self.seconds != Self::FOREVER).then(|| start + Duration::from_secs(self.seconds.into()))
    }

    /// The delay before the first look.
    pub(crate) fn delay(&self) -> Duration {
        let delay = Self::DELAYS_MS.get(usize::from(self.options >> 4));
        Duration::from_millis(delay.copied().unwrap_or(0).into())
    }

    /// Carries the wait out on the host, from `start`, for a reader that cannot wait by itself.
    pub(crate) fn poll(
        &self,
        reader: &mut impl Polled,
        start: Instant,
        ticket: &Ticket,
    ) -> Result<Card> {
        let deadline = ticket.end().or(self.deadline(start));
        self.poll_between(reader, start + self.delay(), deadline, ticket)
    }

    /// [`Wait::poll`], with the first look and the end given.
    pub(crate) fn poll_between(
        &self,
        reader: &mut impl Polled,
        mut next_look: Instant,
        deadline: Option<Instant>,
        ticket: &Ticket,
    ) -> Result<Card> {
        let interval = self.interval_ms.unwrap_or(Self::DEFAULT_INTERVAL_MS).max(1);
        let (mut has_answered, mut outage) = (false, None);
        loop {
            let rested = reader.rest(deadline.map_or(next_look, |end| end.min(next_look)), ticket);
            if ticket.is_cancelled() {
                return Err(Error::Cancelled);
            }
            let began = reader.now();
            match rested.and_then(|()| reader.look(self.protocols)) {
                // A card at the edge of the field gives all kinds of errors.
                Err(error) if error.refusal().is_some_and(is_card_trouble) => {
                    (has_answered, outage) = (true, None);
                }
                Err(error) if has_answered => {
                    let outage = outage.get_or_insert_with(|| Outage::new(began, deadline));
                    reader.pause(outage.bear(error, reader.now())?, ticket);
                    next_look = began;
                    continue;
                }
                result => return result,
            }
            let now = reader.now();
            // A process that was suspended in mid-look has yet to see what came meanwhile.
            if deadline.is_some_and(|end| now >= end && (began >= end || now < end + LONG_LOOK)) {
                return Err(Status::QUIT.into());
            }
            next_look = now + Duration::from_millis(interval.into());
        }
    }
}

fn is_card_trouble(status: Status) -> bool {
    use Status as S;
    matches!(
        status,
        S::NO_CARD
            | S::CRC
            | S::PARITY
            | S::UID_CHECK
            | S::BIT_COUNT
            | S::BYTE_COUNT
            | S::CARD_FRAMING
            | S::COLLISION
    )
}

/// A reader that the host polls for cards.
pub(crate) trait Polled {
    fn now(&self) -> Instant;

    /// Looks once.
    fn look(&mut self, wanted: Protocols) -> Result<Card>;

    /// Lets time pass until `until`, or until `ticket` is cancelled.
    fn rest(&mut self, until: Instant, ticket: &Ticket) -> Result<()>;

    /// The same, while the reader cannot be reached.
    fn pause(&mut self, duration: Duration, ticket: &Ticket) {
        drop(self.rest(self.now() + duration, ticket));
    }
}

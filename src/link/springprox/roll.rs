//! Who answers on a bus, so that a dead coupler does not hold up the others. No I/O and no clock.

use std::collections::BTreeMap;
use std::time::{Duration, Instant};

use super::limits::HANDSHAKE;
use crate::framing::bus;

/// Enough for a coupler behind a USB adapter to acknowledge.
const LEAST_ACK_TIME: Duration = Duration::from_millis(60);
/// How long an address is left alone after its first failure, and after each later one.
const FIRST_REST: Duration = Duration::from_secs(1);
const LATER_REST: Duration = Duration::from_secs(2);

/// What is known of one address.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Presence {
    /// Nothing speaks against it.
    Assumed,
    /// It did not answer a moment ago, and is left alone.
    Absent,
    /// It did not answer, and it is time to ask again.
    Due,
}

#[derive(Default)]
pub(super) struct Roll {
    /// The first address that answered, and whether another has since.
    first: Option<u8>,
    several: bool,
    /// The longest of the recent delays before an acknowledgement.
    delay: Duration,
    /// When to ask each absent address again.
    absent: BTreeMap<u8, Instant>,
}

impl Roll {
    /// Whether a coupler at another address has answered on this line.
    pub fn has_others(&self, address: u8) -> bool {
        address != bus::BROADCAST
            && (self.several || self.first.is_some_and(|first| first != address))
    }

    /// How long the coupler at `address` may take to acknowledge a harmless command.
    pub fn ack_time(&self, address: u8) -> Duration {
        if self.has_others(address) {
            (self.delay * 3).clamp(LEAST_ACK_TIME, HANDSHAKE)
        } else {
            HANDSHAKE
        }
    }

    pub fn acknowledged(&mut self, delay: Duration) {
        self.delay = delay.max(self.delay * 7 / 8);
    }

    pub fn answered(&mut self, address: u8) {
        if address != bus::BROADCAST {
            self.several |= *self.first.get_or_insert(address) != address;
            self.absent.remove(&address);
        }
    }

    pub fn missed(&mut self, address: u8, now: Instant) {
        let rest = if self.absent.contains_key(&address) { LATER_REST } else { FIRST_REST };
        self.absent.insert(address, now + rest);
    }

    pub fn presence(&self, address: u8, now: Instant) -> Presence {
        match self.absent.get(&address) {
            None => Presence::Assumed,
            Some(&due) if now < due => Presence::Absent,
            Some(_) => Presence::Due,
        }
    }
}

//! Finding a coupler on a line that others use too.

use std::time::Duration;

use super::SpringProx;
use super::connect::{Attempt, FAST, SLOW, has_speed};
use crate::framing::Framing;
use crate::link::springprox::Presence;
use crate::port::Channel;
use crate::{Error, LinkFault, Result};

/// How long a coupler that has only just fallen silent gets to start up, with the line left free.
const STARTUP: Duration = Duration::from_millis(300);

impl SpringProx {
    /// Probes briefly at each speed. An address that stays silent is then left alone for a while.
    pub(super) fn find_among_others(&mut self, channel: Channel) -> Result<()> {
        let presence = self.link.presence()?;
        if presence == Presence::Absent {
            return Err(LinkFault::Silence.into());
        }
        let mut found = self.call_at_each_speed(channel);
        if presence == Presence::Assumed && matches!(found, Err(Error::Link(_))) {
            self.link.rest(self.link.now() + STARTUP, self.link.ticket.as_ref())?;
            found = self.call_at_each_speed(channel);
        }
        if matches!(found, Err(Error::Link(_))) {
            self.link.note_absence()?;
        }
        found
    }

    fn call_at_each_speed(&mut self, channel: Channel) -> Result<()> {
        let mut speeds = vec![FAST, SLOW];
        speeds.retain(|speed| self.settings.speeds.contains(speed));
        speeds.truncate(if has_speed(channel) { 2 } else { 1 });
        let (framing, patience) = (Framing::Bus, self.settings.reply_timeout);
        for speed in speeds {
            match self.probe(Attempt { framing, speed, patience }) {
                Err(Error::Link(_)) => {}
                found => return found,
            }
        }
        Err(LinkFault::Silence.into())
    }
}

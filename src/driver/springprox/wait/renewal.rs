//! Starting a polling loop afresh: after a spoilt reply, a restart or a replugged adapter.

use super::super::SpringProx;
use super::super::commands::code;
use super::{Polling, STOP_PATIENCE};
use crate::card::Card;
use crate::driver::outage::Outage;
use crate::link::springprox::Effort;
use crate::{Error, Result, Status, Ticket};

impl SpringProx {
    /// Starts the loop afresh, once the coupler can be reached. A card is then found again.
    pub(super) fn renew(&mut self, polling: &mut Polling, ticket: &Ticket) -> Result<Option<Card>> {
        let mut outage = Outage::new(self.link.now(), polling.deadline);
        loop {
            let pause = match self.try_to_renew(polling) {
                Err(error) => outage.bear(error, self.link.now())?,
                renewed => return renewed,
            };
            self.link.rest(self.link.now() + pause, Some(ticket))?;
            if ticket.is_cancelled() {
                return Err(Error::Cancelled);
            }
        }
    }

    fn try_to_renew(&mut self, polling: &mut Polling) -> Result<Option<Card>> {
        if !polling.saves_power() || self.link.is_shared() {
            self.exchange(code::FIND_INFO, &[])?;
        } else if self.is_asleep()? {
            return Ok(None);
        }
        let remainder = polling.remainder(self.link.now());
        if remainder.seconds == 0 {
            return Err(Status::QUIT.into());
        }
        polling.renewed = true;
        self.start(polling, &remainder)
    }

    /// Whether the coupler still runs its power-saving wait. It answers only once that is over.
    fn is_asleep(&mut self) -> Result<bool> {
        self.link.with_port(|port| port.reopen())??;
        if self.listens()? {
            return Ok(false);
        }
        if !std::mem::take(&mut self.link.suspects_restart) {
            return Ok(true);
        }
        // The wait may have ended while the port was at the other speed.
        Ok(!self.is_back_at_first_speed() && !self.listens()?)
    }

    fn listens(&mut self) -> Result<bool> {
        match self.transact(Effort::Brief(STOP_PATIENCE), code::FIND_INFO, &[]) {
            Err(Error::Link(_)) => Ok(false),
            reply => reply.map(|_| true),
        }
    }
}

//! Polling loops, which the coupler runs by itself while the host sleeps.

mod polling;
mod renewal;
mod stream;

use std::time::{Duration, Instant};

use polling::Polling;
pub use stream::CardStream;
pub(super) use stream::Waiting;

use super::SpringProx;
use super::commands::code;
use super::exchange::{accepted, direct, optional};
use super::find::parse_card;
use crate::card::{Card, Data, Protocols};
use crate::driver::{Driver, Polled, Wait};
use crate::link::springprox::{Effort, Later};
use crate::{Error, LinkFault, Result, Status, Ticket};

/// How long after its timeout a coupler may end any wait. [`Polling::overdue`] adds to it.
const GRACE: Duration = Duration::from_secs(2);
/// How long a cancelled wait gives the coupler to stop. If it does not, the next call sees to it.
const STOP_PATIENCE: Duration = Duration::from_millis(100);
/// How long a coupler gets to repeat a reply that was spoilt, before its wait is started afresh.
const REPEAT_PATIENCE: Duration = Duration::from_millis(200);
/// A wait is started afresh this often, or a coupler that died silently would be awaited for ever.
const RENEWAL: Duration = Duration::from_secs(60);

impl SpringProx {
    /// Sends nothing, and takes the coupler's next reply as [`SpringProx::command`] does. It gives
    /// up some two seconds after `seconds`, unless that is [`Wait::FOREVER`].
    pub fn next_reply(&mut self, seconds: u16, ticket: &Ticket) -> Result<Data> {
        let deadline = Wait::new(Protocols::ANY, seconds).deadline(self.link.now());
        let error = match self.link.later_reply(deadline.map(|end| end + GRACE), Some(ticket)) {
            Ok(Later::Reply(reply)) => return direct(&reply),
            Ok(Later::Spoilt(fault)) => fault.into(),
            Ok(Later::Nothing) => LinkFault::Silence.into(),
            Ok(Later::Cancelled) => {
                self.stop_briefly();
                Error::Cancelled
            }
            Ok(Later::Joined) => Driver::lacks(self, "late replies on a shared line"),
            Err(error) => error,
        };
        self.mode.forget();
        Err(error)
    }

    pub(super) fn wait_for_one(&mut self, wait: &Wait, ticket: &Ticket) -> Result<Card> {
        if ticket.is_cancelled() {
            return Err(Error::Cancelled);
        }
        self.cancellably(wait, ticket, |coupler| {
            let mut polling = coupler.prepare(wait, None)?;
            match coupler.start(&mut polling, wait)? {
                Some(card) => Ok(card),
                None => match coupler.await_card(&mut polling, ticket.end(), ticket) {
                    Err(error) if ticket.end().is_some() && error.status() == Status::NO_CARD => {
                        coupler.abandon(&polling);
                        Err(Status::QUIT.into())
                    }
                    outcome => outcome,
                },
            }
        })
    }

    /// Lets a cancel cut the exchanges of a wait short too, after which the next call reconnects.
    /// That is unsafe where the coupler may have stopped listening, or others need the line.
    fn cancellably<T>(
        &mut self,
        wait: &Wait,
        ticket: &Ticket,
        work: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let safe = wait.options & Wait::POWER_SAVING == 0 && !self.link.is_shared();
        self.link.ticket = safe.then(|| ticket.clone());
        let result = work(self);
        self.link.ticket = None;
        result
    }

    fn prepare(&mut self, wait: &Wait, present_interval_ms: Option<u16>) -> Result<Polling> {
        self.mode.abandon();
        self.require(self.traits.waits, "waiting for a card before firmware 1.54")?;
        if self.waiting.has_stream() {
            self.end_polling()?;
        }
        self.get_ready()?;
        let now = self.link.now();
        let (deadline, next_look) = (wait.deadline(now), now + wait.delay());
        Ok(Polling {
            wait: *wait,
            present_interval_ms,
            deadline,
            renewal: None,
            next_look,
            renewed: false,
        })
    }

    /// Has the coupler run `wait`, unless its late reply would collide with others on the line.
    fn start(&mut self, polling: &mut Polling, wait: &Wait) -> Result<Option<Card>> {
        polling.renewal = None;
        if self.link.is_shared() {
            return Ok(None);
        }
        let intervals =
            [wait.interval_ms, polling.present_interval_ms].map(|ms| ms.map(u16::to_be_bytes));
        let (protocols, seconds) = (wait.protocols.0.to_be_bytes(), wait.seconds.to_be_bytes());
        let parts = [
            &protocols[..],
            &seconds,
            &[wait.options],
            optional(&intervals[0]),
            optional(&intervals[1]),
        ];
        let reply = self.exchange(code::FIND, &parts)?.clone();
        polling.renewal = Some(self.link.now() + wait.delay() + RENEWAL);
        if Status::from_wire(reply.code) == Status::POLLING {
            return Ok(None);
        }
        parse_card(accepted(&reply)?).map(Some)
    }

    fn await_card(
        &mut self,
        polling: &mut Polling,
        until: Option<Instant>,
        ticket: &Ticket,
    ) -> Result<Card> {
        // When a coupler that was asked to repeat a spoilt reply must have done so.
        let mut repeat_due = None;
        while let Some(renewal) = polling.renewal {
            let (overdue, cut_off) = (polling.overdue(), polling.cut_off());
            let renewal = (!polling.saves_power()).then_some(renewal);
            let wake = [until, overdue, cut_off, renewal, repeat_due].into_iter().flatten().min();
            let heard = match self.link.later_reply(wake, Some(ticket)) {
                Err(error) if error.may_pass() => Later::Spoilt(LinkFault::Silence),
                heard => heard?,
            };
            let asked = repeat_due.take().is_some();
            let status = if let Later::Reply(reply) = &heard {
                Status::from_wire(reply.code)
            } else {
                Status::OK
            };
            match heard {
                _ if status == Status::POLLING => continue,
                // It has no last reply, so it has restarted.
                _ if asked && status == Status::UNKNOWN_FUNCTION => self.link.lost = true,
                Later::Reply(reply)
                    if self.link.is_for_last_command(&reply) || polling.may_own(&reply) =>
                {
                    return parse_card(accepted(&reply)?);
                }
                Later::Reply(_) if !asked => continue,
                Later::Cancelled => {
                    self.abandon(polling);
                    return Err(Error::Cancelled);
                }
                Later::Nothing if wake == until => return Err(Status::NO_CARD.into()),
                Later::Nothing if wake == overdue => {
                    self.link.lost = true;
                    return Err(LinkFault::Silence.into());
                }
                Later::Nothing if wake == cut_off => {
                    self.stop_briefly();
                    return Err(Status::QUIT.into());
                }
                Later::Spoilt(_) if !asked && !self.link.lost && self.link.ask_to_repeat() => {
                    repeat_due = Some(self.link.now() + REPEAT_PATIENCE);
                    continue;
                }
                // Garbage that no reply explains is what a restart looks like.
                Later::Spoilt(LinkFault::Protocol) => self.link.suspect_restart(),
                Later::Nothing if asked => self.link.suspect_restart(),
                Later::Reply(_) | Later::Nothing | Later::Spoilt(_) | Later::Joined => {}
            }
            if let Some(card) = self.renew(polling, ticket)? {
                return Ok(card);
            }
        }
        self.poll_from_host(polling, until, ticket)
    }

    /// Stops a loop that was cancelled, if the coupler listens.
    fn abandon(&mut self, polling: &Polling) {
        match polling.renewal {
            Some(_) if polling.saves_power() => self.waiting.deaf = Some(*polling),
            Some(_) => self.stop_briefly(),
            None => {}
        }
    }

    fn stop_briefly(&mut self) {
        self.link.ticket = None;
        // A failure marks the link as lost, and reconnecting stops the loop.
        drop(self.transact(Effort::Brief(STOP_PATIENCE), code::FIND_INFO, &[]));
    }

    fn poll_from_host(
        &mut self,
        polling: &mut Polling,
        until: Option<Instant>,
        ticket: &Ticket,
    ) -> Result<Card> {
        let end = [until, polling.deadline].into_iter().flatten().min();
        let result = polling.wait.poll_between(self, polling.next_look, end, ticket);
        let now = self.link.now();
        polling.next_look =
            now + Duration::from_millis(polling.present_interval_ms.unwrap_or(0).into());
        let stream_is_over =
            polling.present_interval_ms.is_some() && polling.deadline.is_some_and(|end| now >= end);
        match result {
            Ok(_) if stream_is_over => Err(Status::QUIT.into()),
            Err(error) if error.refusal() == Some(Status::QUIT) && end != polling.deadline => {
                Err(Status::NO_CARD.into())
            }
            result => result,
        }
    }
}

impl Polled for SpringProx {
    fn now(&self) -> Instant {
        self.link.now()
    }

    fn look(&mut self, wanted: Protocols) -> Result<Card> {
        self.find_once(wanted)
    }

    fn rest(&mut self, until: Instant, ticket: &Ticket) -> Result<()> {
        self.link.rest(until, Some(ticket))
    }
}

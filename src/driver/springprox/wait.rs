//! Polling loops, which the coupler runs by itself while the host sleeps.

use std::time::{Duration, Instant};

use super::SpringProx;
use super::commands::code;
use super::exchange::{accepted, direct, optional};
use super::find::parse_card;
use crate::card::{Card, Data, Protocols};
use crate::driver::{Polled, Wait};
use crate::link::springprox::{Effort, Later};
use crate::{Error, LinkFault, Result, Status, Ticket};

/// How long after its timeout a coupler may still end a wait: its timers run slow.
const GRACE: Duration = Duration::from_secs(2);
/// How long a cancelled wait gives the coupler to stop. If it does not, the next call sees to it.
const STOP_PATIENCE: Duration = Duration::from_millis(100);
/// A wait is started afresh this often, or a coupler that died silently would be awaited for ever.
const RENEWAL: Duration = Duration::from_secs(60);

/// A wait that reports every card, again and again while it stays, until its timeout.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CardStream {
    /// What to look for, for how long, and how often while there is no card.
    pub wait: Wait,
    /// The time between two reports of a card that stays, in milliseconds.
    pub present_interval_ms: u16,
}

/// A polling loop in progress.
#[derive(Clone, Copy)]
struct Polling {
    wait: Wait,
    present_interval_ms: Option<u16>,
    deadline: Option<Instant>,
    /// When to start the loop afresh; `None` while the host polls instead, on a shared line.
    renewal: Option<Instant>,
    /// When the host looks next, if it polls.
    next_look: Instant,
}

impl Polling {
    fn saves_power(&self) -> bool {
        self.wait.options & Wait::POWER_SAVING != 0
    }

    /// What is left of the wait at `now`.
    fn remainder(&self, now: Instant) -> Wait {
        let left =
            |end: Instant| end.saturating_duration_since(now).as_millis().div_ceil(1000) as u16;
        let seconds = self.deadline.map_or(Wait::FOREVER, left);
        Wait { seconds, options: self.wait.options & 0x0F, ..self.wait }
    }
}

#[derive(Default)]
pub(super) struct Waiting {
    stream: Option<Polling>,
    /// A power-saving wait that was given up, and that the coupler still runs.
    deaf: Option<Polling>,
}

impl Waiting {
    pub fn end_stream(&mut self) {
        if let Some(polling) = self.stream.take().filter(Polling::saves_power) {
            self.deaf = Some(polling);
        }
    }

    pub fn is_deaf(&self, now: Instant) -> bool {
        self.deaf.is_some_and(|polling| polling.deadline.is_none_or(|end| now < end + GRACE))
    }
}

impl SpringProx {
    /// Starts reporting cards, for [`SpringProx::next_card`] to take. Until the stream ends or
    /// [`Coupler::stop_waiting`](crate::Coupler::stop_waiting), other commands get `MI_POLLING`.
    pub fn start_stream(&mut self, stream: &CardStream) -> Result<()> {
        let interval_ms = stream.wait.interval_ms.or(Some(Wait::DEFAULT_INTERVAL_MS));
        let wait = Wait { interval_ms, ..stream.wait };
        let mut polling = self.prepare(&wait, Some(stream.present_interval_ms))?;
        self.start(&mut polling, &wait)?;
        self.waiting.stream = Some(polling);
        Ok(())
    }

    /// The stream's next card. `MI_NOTAGERR` if none comes within `patience`, and the stream goes
    /// on; after any other error it has ended, as it has with `MI_QUIT`.
    pub fn next_card(&mut self, patience: Option<Duration>, ticket: &Ticket) -> Result<Card> {
        let Some(mut polling) = self.waiting.stream.take() else {
            return Err(Error::declined(Status::QUIT, "no stream of cards is running"));
        };
        let until = patience.map(|patience| self.link.now() + patience);
        let wait = polling.wait;
        let result = self
            .cancellably(&wait, ticket, |coupler| coupler.await_card(&mut polling, until, ticket));
        if result.as_ref().err().is_none_or(|error| error.refusal() == Some(Status::NO_CARD)) {
            self.waiting.stream = Some(polling);
        }
        result
    }

    /// Sends nothing, and takes the coupler's next reply as [`SpringProx::command`] does. It gives
    /// up some two seconds after `seconds`, unless that is [`Wait::FOREVER`].
    pub fn next_reply(&mut self, seconds: u16, ticket: &Ticket) -> Result<Data> {
        let deadline = Wait::new(Protocols::ANY, seconds).deadline(self.link.now());
        match self.link.later_reply(deadline.map(|end| end + GRACE), Some(ticket))? {
            Later::Reply(reply) => direct(reply),
            Later::Spoilt(fault) => Err(fault.into()),
            Later::Nothing => Err(LinkFault::Silence.into()),
            Later::Cancelled => Err(self.stop_after_cancel()),
            Later::Joined => {
                Err(crate::driver::Driver::lacks(self, "late replies on a shared line"))
            }
        }
    }

    pub(super) fn wait_for_one(&mut self, wait: &Wait, ticket: &Ticket) -> Result<Card> {
        if ticket.is_cancelled() {
            return Err(Error::Cancelled);
        }
        self.cancellably(wait, ticket, |coupler| {
            let mut polling = coupler.prepare(wait, None)?;
            match coupler.start(&mut polling, wait)? {
                Some(card) => Ok(card),
                None => coupler.await_card(&mut polling, None, ticket),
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

    pub(super) fn end_polling(&mut self) -> Result<()> {
        self.waiting.end_stream();
        self.run(code::FIND_INFO, &[])
    }

    /// Fails while the coupler runs a power-saving wait that was given up.
    pub(super) fn check_listening(&mut self) -> Result<()> {
        if self.waiting.stream.is_some_and(|polling| polling.saves_power()) {
            return Err(Error::NotListening);
        }
        while let Some(polling) = self.waiting.deaf {
            let now = self.link.now();
            match self.link.later_reply(Some(now), None) {
                Ok(Later::Nothing) if self.waiting.is_deaf(now) => return Err(Error::NotListening),
                Ok(Later::Reply(reply)) => {
                    // A stream goes on after a card, and a single wait does not.
                    if polling.present_interval_ms.is_none()
                        || Status::from_wire(reply.code) != Status::OK
                    {
                        self.waiting.deaf = None;
                    }
                }
                _ => (self.waiting.deaf, self.link.lost) = (None, true),
            }
        }
        Ok(())
    }

    fn prepare(&mut self, wait: &Wait, present_interval_ms: Option<u16>) -> Result<Polling> {
        self.mode.abandon();
        self.require(self.traits.waits, "waiting for a card before firmware 1.54")?;
        if self.waiting.stream.is_some() {
            self.end_polling()?;
        }
        self.get_ready()?;
        let now = self.link.now();
        let (deadline, next_look) = (wait.deadline(now), now + wait.delay());
        Ok(Polling { wait: *wait, present_interval_ms, deadline, renewal: None, next_look })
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
        let reply = self.exchange(code::FIND, &parts)?;
        polling.renewal = Some(self.link.now() + wait.delay() + RENEWAL);
        if Status::from_wire(reply.code) == Status::POLLING {
            return Ok(None);
        }
        parse_card(accepted(reply)?).map(Some)
    }

    fn await_card(
        &mut self,
        polling: &mut Polling,
        until: Option<Instant>,
        ticket: &Ticket,
    ) -> Result<Card> {
        while let Some(renewal) = polling.renewal {
            let overdue = polling.deadline.map(|end| end + GRACE);
            let renewal = (!polling.saves_power()).then_some(renewal);
            let wake = [until, overdue, renewal].into_iter().flatten().min();
            match self.link.later_reply(wake, Some(ticket))? {
                Later::Reply(reply) if Status::from_wire(reply.code) == Status::POLLING => {}
                Later::Reply(reply) => return parse_card(accepted(reply)?),
                Later::Cancelled if polling.saves_power() => {
                    self.waiting.deaf = Some(*polling);
                    return Err(Error::Cancelled);
                }
                Later::Cancelled => return Err(self.stop_after_cancel()),
                Later::Nothing if wake == until => return Err(Status::NO_CARD.into()),
                Later::Nothing if wake == overdue => {
                    self.link.lost = true;
                    return Err(LinkFault::Silence.into());
                }
                Later::Nothing | Later::Spoilt(_) | Later::Joined => {
                    if let Some(card) = self.renew(polling)? {
                        return Ok(card);
                    }
                }
            }
        }
        self.poll_from_host(polling, until, ticket)
    }

    /// Starts the loop afresh, since its reply may have been lost. A card is then found again.
    fn renew(&mut self, polling: &mut Polling) -> Result<Option<Card>> {
        if polling.saves_power() && !self.link.is_shared() {
            // It answers only if its wait is over.
            let listens = self.transact(Effort::Brief(STOP_PATIENCE), code::FIND_INFO, &[]).is_ok();
            if !listens && polling.deadline.is_none_or(|end| self.link.now() < end) {
                return Ok(None);
            }
        } else {
            self.exchange(code::FIND_INFO, &[])?;
        }
        let remainder = polling.remainder(self.link.now());
        if remainder.seconds == 0 {
            Err(Status::QUIT.into())
        } else {
            self.start(polling, &remainder)
        }
    }

    fn stop_after_cancel(&mut self) -> Error {
        self.link.ticket = None;
        // A failure marks the link as lost, and reconnecting stops the loop.
        drop(self.transact(Effort::Brief(STOP_PATIENCE), code::FIND_INFO, &[]));
        Error::Cancelled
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
        self.link.rest(until, ticket)
    }
}

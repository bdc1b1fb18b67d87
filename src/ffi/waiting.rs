//! A wait for a card that pauses for another thread's LED or buzzer call, and then resumes.

use std::mem::replace;
use std::time::{Duration, Instant};

use super::instance::{Guard, Instance};
use crate::card::Card;
use crate::driver::Wait;
use crate::{Coupler, Error, ErrorKind, Result, Ticket};

/// How long a wait runs between two pauses, so that a stream of calls cannot keep it from looking.
const LEAST_STRETCH: Duration = Duration::from_millis(100);

/// Gives the coupler back with the wait's outcome, unless another wait took it during a pause.
pub fn for_card<'a>(
    instance: &'a Instance,
    mut coupler: Guard<'a>,
    wait: &Wait,
    ticket: &Ticket,
) -> Result<(Guard<'a>, Result<Card>)> {
    if wait.options & Wait::POWER_SAVING != 0 {
        // The coupler would not hear the other call.
        let outcome = coupler.wait_with(wait, ticket);
        return Ok((coupler, outcome));
    }
    let (start, mut resumes) = (Instant::now(), false);
    pausable(instance, coupler, ticket, wait.deadline(start), |coupler, stretch| {
        let rest = if replace(&mut resumes, true) { rest_of(wait, start.elapsed()) } else { *wait };
        coupler.wait_with(&rest, &stretch)
    })
}

/// Runs `wait` again after each pause, with a ticket that the next pause cancels, and that tells a
/// resumed wait its `deadline`.
pub fn pausable<'a, T>(
    instance: &'a Instance,
    mut coupler: Guard<'a>,
    ticket: &Ticket,
    deadline: Option<Instant>,
    mut wait: impl FnMut(&mut Coupler, Ticket) -> Result<T>,
) -> Result<(Guard<'a>, Result<T>)> {
    let mut end = None;
    loop {
        let stretch = ticket.stretch(end);
        *instance.pausable_from.lock() = Some(Instant::now() + LEAST_STRETCH);
        let outcome = wait(&mut coupler, stretch);
        *instance.pausable_from.lock() = None;
        let has_stopped = outcome.as_ref().is_err_and(|error| error.kind() == ErrorKind::Cancelled);
        if !has_stopped || ticket.is_cancelled() {
            return Ok((coupler, outcome));
        }
        drop(coupler);
        coupler = instance.lock_to_resume()?;
        if ticket.is_cancelled() {
            return Ok((coupler, Err(Error::Cancelled)));
        }
        end = deadline;
    }
}

/// What is left of `wait`, with its timeout rounded up and its delay down.
fn rest_of(wait: &Wait, elapsed: Duration) -> Wait {
    let seconds = match wait.seconds {
        Wait::FOREVER => Wait::FOREVER,
        all => u64::from(all).saturating_sub(elapsed.as_secs()).max(1) as u16,
    };
    let delay = wait.delay().saturating_sub(elapsed).as_millis();
    let code = Wait::DELAYS_MS.iter().rposition(|&ms| u128::from(ms) <= delay).unwrap_or(0);
    Wait { seconds, options: wait.options & 0x0F | (code as u8) << 4, ..*wait }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::card::Protocols;

    #[test]
    fn a_resumed_wait_has_the_rest_of_its_time_and_of_its_delay() {
        let wait = |seconds, delay| Wait::new(Protocols::ANY, seconds).after(delay).unwrap();
        let after = |wait, ms| rest_of(&wait, Duration::from_millis(ms));
        assert_eq!(after(wait(10, 3000), 1400), wait(9, 1500));
        assert_eq!(after(wait(10, 3000), 12_000), wait(1, 0));
        assert_eq!(after(wait(Wait::FOREVER, 0), 100_000_000), wait(Wait::FOREVER, 0));
    }
}

//! Letting real time pass, in a wait that can be cancelled.

use std::sync::Arc;
use std::time::Instant;

use crate::Ticket;
use crate::host::Bell;

/// Sleeps until `until`, or until `ticket` is cancelled.
pub(crate) fn sleep(until: Instant, ticket: Option<&Ticket>) {
    let alarm = Arc::new(Bell::new());
    if let Some(ticket) = ticket {
        ticket.wake_on_cancel(Arc::clone(&alarm).into());
    }
    alarm.wait_until(Some(until), || ticket.is_some_and(Ticket::is_cancelled));
}

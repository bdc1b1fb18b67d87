//! Ctrl-C, held back until the reader is between two exchanges.

use std::sync::LazyLock;

use springprox::{Canceller, Error, Ticket};

use crate::failure::{Exit, Outcome};

/// The ticket is as old as the canceller, so it sees every Ctrl-C.
static INTERRUPT: LazyLock<(Canceller, Ticket)> = LazyLock::new(|| {
    let canceller = Canceller::default();
    (canceller.clone(), canceller.ticket())
});

/// Makes the first Ctrl-C a request, which [`check`] and [`ticket`] honour. The second ends the
/// tool at once.
pub fn defer() {
    let (canceller, ticket) = &*INTERRUPT;
    // An error means that the handler is there already, or that the default one stays.
    let _ = ctrlc::set_handler(|| {
        if ticket.is_cancelled() {
            std::process::exit(Exit::Interrupted as i32);
        }
        canceller.cancel();
    });
}

pub fn ticket() -> Ticket {
    INTERRUPT.1.clone()
}

pub fn check() -> Outcome {
    if INTERRUPT.1.is_cancelled() { Err(Error::Cancelled.into()) } else { Ok(()) }
}

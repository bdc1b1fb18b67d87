//! The thread that makes every call to the service.
//!
//! Those calls have no deadline, and nothing ends them. So a worker owns its context and its
//! buffers, and one that is late is left behind, to clean up when its call returns.

use std::mem;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::time::{Duration, Instant};

use super::service::{Establish, Fault, Outcome, Service};
use crate::Ticket;
use crate::host::{self, Bell, Mutex, Process};

/// How often a wait for a card looks at its ticket, and so how long a cancel may take.
pub(super) const SLICE: Duration = Duration::from_millis(50);
/// How long a worker may take to let go of the card, when it is not stuck.
const LEAVING: Duration = Duration::from_millis(500);

/// The service, on the worker's thread.
pub(super) struct Desk {
    pub service: Box<dyn Service>,
    in_transaction: bool,
    /// When to end a transaction that is kept between two calls of the program.
    pub kept_until: Option<Instant>,
    /// The APDU that ends a session of raw frames, if one is open.
    pub farewell: Option<&'static [u8]>,
}

impl Desk {
    pub fn begin(&mut self) -> Outcome {
        self.kept_until = None;
        if !self.in_transaction {
            self.service.begin()?;
        }
        self.in_transaction = true;
        Ok(())
    }

    pub fn end(&mut self) {
        self.end_frames();
        self.kept_until = None;
        if mem::take(&mut self.in_transaction) {
            self.service.end();
        }
    }

    pub fn end_frames(&mut self) {
        if let Some(farewell) = self.farewell.take() {
            drop(self.service.transmit(farewell));
        }
    }
}

type Job = Box<dyn FnOnce(Outcome<&mut Desk>) + Send>;

#[derive(Default)]
struct Mailbox {
    job: Mutex<Option<Job>>,
    is_dismissed: AtomicBool,
    has_left: AtomicBool,
    bell: Bell,
}

pub(super) struct Worker {
    mailbox: Arc<Mailbox>,
    process: Process,
    is_late: bool,
}

impl Worker {
    pub fn start(establish: Establish) -> Outcome<Self> {
        let mailbox = Arc::<Mailbox>::default();
        let (its_own, process) = (Arc::clone(&mailbox), Process::current());
        crate::port::pin_library();
        let work = move || {
            serve(&its_own, &establish);
            its_own.has_left.store(true, SeqCst);
            its_own.bell.ring();
        };
        host::spawn("springprox-pcsc", work).map_err(|_| Fault::NoService)?;
        Ok(Self { mailbox, process, is_late: false })
    }

    /// Whether the thread is there. A forked child has none.
    pub fn is_alive(&self) -> bool {
        !self.process.has_forked() && !self.mailbox.has_left.load(SeqCst) && !host::is_exiting()
    }

    /// Has the thread end as soon as it can.
    pub fn dismiss(&self) {
        self.mailbox.is_dismissed.store(true, SeqCst);
        self.mailbox.bell.ring();
    }

    /// Runs `job` on the thread. After [`Fault::Overdue`] or [`Fault::Cancelled`], dismiss it.
    pub fn call<T: Send + 'static>(
        &mut self,
        limit: Duration,
        ticket: Option<&Ticket>,
        job: impl FnOnce(&mut Desk) -> Outcome<T> + Send + 'static,
    ) -> Outcome<T> {
        let result = Arc::new(Mutex::new(None));
        let slot = Arc::clone(&result);
        *self.mailbox.job.lock() = Some(Box::new(move |desk| {
            let outcome = desk.and_then(job);
            *slot.lock() = Some(outcome);
        }));
        self.mailbox.bell.ring();
        let (deadline, mut outcome) = (Instant::now() + limit, None);
        while outcome.is_none() {
            // A wait's own calls take one slice, so a cancel leaves only a stuck one behind.
            let next_look = deadline.min(Instant::now() + 2 * SLICE);
            self.is_late = !self.mailbox.bell.wait_until(Some(next_look), || {
                outcome = result.lock().take();
                outcome.is_some()
            });
            if self.is_late && ticket.is_some_and(Ticket::is_cancelled) {
                return Err(Fault::Cancelled);
            }
            if self.is_late && next_look == deadline {
                break;
            }
        }
        outcome.unwrap_or(Err(Fault::Overdue))
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        if self.is_alive() {
            self.dismiss();
            let deadline = Instant::now() + if self.is_late { Duration::ZERO } else { LEAVING };
            self.mailbox.bell.wait_until(Some(deadline), || !self.is_alive());
        }
    }
}

fn serve(mailbox: &Mailbox, establish: &Establish) {
    let mut desk = establish().map(|service| Desk {
        service,
        in_transaction: false,
        kept_until: None,
        farewell: None,
    });
    loop {
        let (mut job, kept_until) = (None, desk.as_ref().ok().and_then(|desk| desk.kept_until));
        mailbox.bell.wait_until(kept_until, || {
            job = mailbox.job.lock().take();
            job.is_some() || mailbox.is_dismissed.load(SeqCst)
        });
        // A job whose caller has given up must not begin.
        let is_dismissed = mailbox.is_dismissed.load(SeqCst);
        match job.filter(|_| !is_dismissed) {
            Some(job) => job(desk.as_mut().map_err(|fault| *fault)),
            None => desk.iter_mut().for_each(Desk::end),
        }
        if is_dismissed {
            return;
        }
        mailbox.bell.ring();
    }
}

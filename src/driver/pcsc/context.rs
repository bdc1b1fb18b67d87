//! A context that is made again whenever the service has lost it, and whose calls all end in time.

use std::time::{Duration, Instant};

use super::service::{Establish, Fault, Outcome};
use super::worker::{Desk, Worker};
use crate::{Error, PortError, Status, Ticket};

/// The most threads that may be stuck in a service that hangs.
const MOST_LEFT_BEHIND: usize = 4;

pub(super) struct Context {
    establish: Establish,
    worker: Option<Worker>,
    left_behind: Vec<Worker>,
    /// How long one call may take.
    pub limit: Duration,
    /// The wait for a card that is running, whose cancel ends any call.
    pub ticket: Option<Ticket>,
    /// How many contexts have been made, and when the last was.
    pub count: u64,
    pub made_at: Instant,
}

impl Context {
    pub fn new(establish: Establish, limit: Duration) -> Self {
        let (left_behind, made_at) = (Vec::new(), Instant::now());
        Self { establish, worker: None, left_behind, limit, ticket: None, count: 0, made_at }
    }

    pub fn is_established(&self) -> bool {
        self.worker.as_ref().is_some_and(Worker::is_alive)
    }

    pub fn call<T: Send + 'static>(
        &mut self,
        job: impl FnOnce(&mut Desk) -> Outcome<T> + Send + 'static,
    ) -> Outcome<T> {
        let mut worker = match self.worker.take().filter(Worker::is_alive) {
            Some(worker) => worker,
            None => self.start()?,
        };
        let outcome = worker.call(self.limit, self.ticket.as_ref(), job);
        match outcome {
            Err(Fault::NoLibrary | Fault::NoService | Fault::Forbidden) => {}
            Err(Fault::Overdue | Fault::Cancelled) => {
                worker.dismiss();
                self.left_behind.push(worker);
            }
            _ => self.worker = Some(worker),
        }
        outcome
    }

    pub fn readers(&mut self) -> Outcome<Vec<String>> {
        self.call(|desk| desk.service.readers())
    }

    fn start(&mut self) -> Outcome<Worker> {
        self.left_behind.retain(Worker::is_alive);
        if self.left_behind.len() >= MOST_LEFT_BEHIND {
            return Err(Fault::Overdue);
        }
        (self.count, self.made_at) = (self.count + 1, Instant::now());
        Worker::start(self.establish.clone())
    }
}

/// A fault in words. `reader` is empty before one has been chosen.
pub(super) fn explain(fault: Fault, reader: &str) -> Error {
    let (cause, cure) = match fault {
        Fault::NoCard | Fault::Reset => return Status::NO_CARD.into(),
        Fault::Cancelled => return Error::Cancelled,
        Fault::Shared => return PortError::Busy(format!("the card on {reader:?}")).into(),
        Fault::NoLibrary if cfg!(windows) => (
            "the PC/SC library winscard.dll cannot be loaded".into(),
            "install Windows' smart card support",
        ),
        Fault::NoLibrary => (
            "the PC/SC library libpcsclite.so.1 cannot be loaded".into(),
            "install pcsc-lite and its daemon, pcscd",
        ),
        Fault::NoService if cfg!(windows) => (
            "the PC/SC service is not running".into(),
            "plug in the reader, or start the Smart Card service",
        ),
        Fault::NoService => ("the PC/SC service is not running".into(), "start pcscd"),
        Fault::Forbidden => (
            "the PC/SC service refuses this user".into(),
            "allow org.debian.pcsc-lite.access_pcsc and access_card in polkit",
        ),
        Fault::NoReader => (format!("the PC/SC reader {reader:?} has gone"), "plug it in again"),
        Fault::Overdue => (
            "the PC/SC service did not answer within SPRINGPROX_PCSC_TIMEOUT".into(),
            "close any program that holds the card, or restart the service",
        ),
        Fault::Unsupported => {
            (format!("PC/SC refused the request to {reader:?}"), "check the reader's driver")
        }
        Fault::Other(code) => (
            format!("PC/SC gave the error {code:08X} on {reader:?}"),
            "present the card again, or plug the reader in again",
        ),
    };
    PortError::Pcsc { cause, cure }.into()
}

//! Lines that several instances share, as on RS-485.

use std::collections::BTreeMap;
use std::sync::{Arc, Weak};
use std::task::{Wake, Waker};
use std::thread::{self, Thread};
use std::time::Instant;

use super::line::Line;
use crate::host::{FairMutex, Global, Mutex, call, fork};
use crate::port::Port;
use crate::{Result, Ticket};

type Lines = Mutex<BTreeMap<String, Weak<Shared>>>;

/// The lines that can be joined. A forked child that has abandoned its readers has none.
fn lines() -> &'static Lines {
    static LINES: Global<BTreeMap<u32, &Lines>> = Global::new(BTreeMap::new());
    LINES.write(|eras| *eras.entry(fork::era()).or_insert_with(|| Box::leak(Box::default())))
}

struct Shared {
    line: FairMutex<Line>,
    waker: Waker,
}

/// One instance's hold on a line. The port closes with the last one.
pub(crate) struct LineHandle {
    /// `None` only while it is being dropped.
    shared: Option<Arc<Shared>>,
    id: Option<String>,
}

/// Tells whether a line has been joined, without counting as a user of it.
pub(super) struct Watcher(Weak<Shared>);

impl Watcher {
    pub fn is_shared(&self) -> bool {
        self.0.strong_count() > 1
    }
}

impl LineHandle {
    /// A line that nobody else can join.
    pub fn private(port: Box<dyn Port>) -> Self {
        let shared = Shared { waker: port.waker(), line: FairMutex::new(Line::new(port)) };
        Self { shared: Some(Arc::new(shared)), id: None }
    }

    /// Joins the line known as `id`, opening it if nobody has.
    pub fn join(id: String, open: impl FnOnce() -> Result<Box<dyn Port>>) -> Result<Self> {
        let mut lines = lines().lock();
        if let Some(shared) = lines.get(&id).and_then(Weak::upgrade) {
            // An instance that was alone may be blocked in a wait, holding the line.
            shared.waker.wake_by_ref();
            return Ok(Self { shared: Some(shared), id: Some(id) });
        }
        let mut handle = Self::private(open()?);
        lines.insert(id.clone(), Arc::downgrade(handle.shared()));
        handle.id = Some(id);
        Ok(handle)
    }

    fn shared(&self) -> &Arc<Shared> {
        self.shared.as_ref().expect("a handle holds its line until it is dropped")
    }

    pub(super) fn is_shared(&self) -> bool {
        Arc::strong_count(self.shared()) > 1
    }

    pub(super) fn watcher(&self) -> Watcher {
        Watcher(Arc::downgrade(self.shared()))
    }

    /// Holds the line for `work`, then hands it to whoever has waited longest.
    pub(super) fn with<T>(&self, work: impl FnOnce(&mut Line) -> T) -> T {
        if self.id.is_some() {
            call::set_alone(false);
        }
        work(&mut self.shared().line.lock())
    }

    /// Sleeps with the line free. Shared lines are real ports, so this is real time.
    pub(super) fn rest(&self, until: Instant, ticket: &Ticket) {
        ticket.wake_on_cancel(Arc::new(Unpark(thread::current())).into());
        while let Some(left) = until.checked_duration_since(Instant::now()) {
            if ticket.is_cancelled() {
                return;
            }
            thread::park_timeout(left);
        }
    }
}

impl Drop for LineHandle {
    fn drop(&mut self) {
        let Some(id) = &self.id else { return };
        // Closing under the lock keeps a newcomer from finding the line gone and the port busy.
        let mut lines = lines().lock();
        if self.shared.take().and_then(Arc::into_inner).is_some() {
            lines.remove(id);
        }
    }
}

struct Unpark(Thread);

impl Wake for Unpark {
    fn wake(self: Arc<Self>) {
        self.0.unpark();
    }
}

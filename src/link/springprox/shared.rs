//! Lines that several instances share, as on RS-485.

use std::collections::BTreeMap;
use std::sync::{Arc, Weak};
use std::task::Waker;
use std::time::{Duration, Instant};

use super::line::Line;
use crate::host::{FairMutex, Global, Mutex, call, fork};
use crate::link::sleep;
use crate::port::Port;
use crate::{Result, Ticket};

/// How long a rest on a private line may overlook a cancel.
const REST_STEP: Duration = Duration::from_millis(50);

/// Where one line is found. It is locked while the line's port opens or closes.
type Slot = Mutex<Weak<Shared>>;

fn slot_of(id: String) -> Arc<Slot> {
    // Locked only for this look-up, so that no line waits for another. A forked child that has
    // abandoned its readers is in another era, and joins none of their lines.
    static LINES: Global<BTreeMap<(u32, String), Weak<Slot>>> = Global::new(BTreeMap::new());
    LINES.write(|lines| {
        lines.retain(|_, slot| slot.strong_count() > 0);
        let known = lines.entry((fork::era(), id)).or_default();
        let slot = known.upgrade().unwrap_or_default();
        *known = Arc::downgrade(&slot);
        slot
    })
}

struct Shared {
    line: FairMutex<Line>,
    waker: Waker,
}

/// One instance's hold on a line. The port closes with the last one.
pub(crate) struct LineHandle {
    /// `None` only while it is being dropped.
    shared: Option<Arc<Shared>>,
    slot: Option<Arc<Slot>>,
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
        Self { shared: Some(Arc::new(shared)), slot: None }
    }

    /// Joins the line known as `id`, opening it if nobody has.
    pub fn join(id: String, open: impl FnOnce() -> Result<Box<dyn Port>>) -> Result<Self> {
        let slot = slot_of(id);
        let mut line = slot.lock();
        if let Some(shared) = line.upgrade() {
            // An instance that was alone may be blocked in a wait, holding the line.
            shared.waker.wake_by_ref();
            return Ok(Self { shared: Some(shared), slot: Some(Arc::clone(&slot)) });
        }
        let mut handle = Self::private(open()?);
        *line = Arc::downgrade(handle.shared());
        handle.slot = Some(Arc::clone(&slot));
        Ok(handle)
    }

    fn shared(&self) -> &Arc<Shared> {
        self.shared.as_ref().expect("a handle holds its line until it is dropped")
    }

    pub(super) fn is_shared(&self) -> bool {
        Arc::strong_count(self.shared()) > 1
    }

    /// Whether another thread has the line at this moment.
    pub(super) fn is_busy(&self) -> bool {
        self.shared().line.try_lock().is_none()
    }

    pub(super) fn watcher(&self) -> Watcher {
        Watcher(Arc::downgrade(self.shared()))
    }

    /// Holds the line for `work`, then hands it to whoever has waited longest.
    pub(super) fn with<T>(&self, work: impl FnOnce(&mut Line) -> T) -> T {
        let (mut alone, mut in_turn);
        let line: &mut Line = if self.slot.is_none() {
            alone = self.shared().line.lock_unfairly();
            &mut alone
        } else {
            call::set_alone(false);
            in_turn = self.shared().line.lock();
            &mut in_turn
        };
        work(line)
    }

    /// Sleeps until `until` or a cancel. A line that others can join is left free, and is a real
    /// port; a private one keeps its own time.
    pub(super) fn rest(&self, until: Instant, ticket: Option<&Ticket>) {
        if self.slot.is_some() {
            return sleep(until, ticket);
        }
        self.with(|line| {
            while line.now() < until && !ticket.is_some_and(Ticket::is_cancelled) {
                let left = until.saturating_duration_since(line.now());
                line.port().pause(left.min(REST_STEP));
            }
        });
    }
}

impl Drop for LineHandle {
    fn drop(&mut self) {
        let Some(slot) = &self.slot else { return };
        // Closing under the lock keeps a newcomer from finding the line gone and the port busy.
        let _closing = slot.lock();
        self.shared = None;
    }
}

#[cfg(all(test, feature = "emulator"))]
mod tests {
    use std::sync::mpsc;
    use std::thread;

    use super::*;
    use crate::emulator::Emulator;
    use crate::{Error, Family};

    #[test]
    fn a_line_that_is_slow_to_open_holds_up_no_other() {
        let port = || Ok(Emulator::from_name(Family::SpringProx, "")?.port());
        let ((begin, begun), (finish, finished)) = (mpsc::channel(), mpsc::channel());
        let slow = thread::spawn(move || {
            let mut was_released = false;
            let line = LineHandle::join("slow".into(), || {
                begin.send(()).unwrap();
                was_released = finished.recv_timeout(Duration::from_secs(20)).is_ok();
                Err(Error::NotOpen)
            });
            line.is_err() && was_released
        });
        begun.recv().unwrap();
        let first = LineHandle::join("quick".into(), port).unwrap();
        assert!(LineHandle::join("quick".into(), || unreachable!()).unwrap().is_shared());
        drop(first);
        finish.send(()).unwrap();
        assert!(slow.join().unwrap());
    }
}

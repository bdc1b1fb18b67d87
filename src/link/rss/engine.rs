use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::sync::mpsc::{self, SyncSender, TryRecvError};
use std::task::{Wake, Waker};
use std::thread::{self, JoinHandle};
use std::time::Instant;
use std::{mem, process};

use parking_lot::{Condvar, Mutex, MutexGuard};

use super::line::Line;
use super::session::Session;
use crate::port::{Port, PortResult};
use crate::{Error, Result, Status};

/// The reads in which a stepped link takes in what came between two calls. A line that never falls
/// silent must not hold the call.
const CATCH_UP_STEPS: usize = 64;

/// Runs a session over a port.
pub(super) struct Engine {
    shared: Arc<Shared>,
    port_waker: Waker,
    mode: Mode,
}

enum Mode {
    /// The port's time passes only in calls, so the calling thread steps the line.
    Stepped(Line),
    Threaded(Worker),
}

struct Shared {
    session: Mutex<Session>,
    changed: Condvar,
    /// The thread has ended, which before a close means that it panicked.
    ended: AtomicBool,
}

/// Asks the thread to open its failed port again, and takes the result.
type Reopen = SyncSender<PortResult<()>>;

struct Worker {
    /// The thread ends when this is dropped.
    orders: Option<mpsc::Sender<Reopen>>,
    thread: Option<JoinHandle<()>>,
    /// A forked child has the link's memory, and not its thread.
    process: u32,
}

impl Engine {
    pub fn start(port: Box<dyn Port>, handshake: bool) -> Result<Self> {
        let shared = Arc::new(Shared {
            session: Mutex::new(Session::new()),
            changed: Condvar::new(),
            ended: AtomicBool::new(false),
        });
        let port_waker = port.waker();
        let line = Line::new(port, handshake)?;
        let mode = if line.port.skips_time() {
            Mode::Stepped(line)
        } else {
            Mode::Threaded(Worker::spawn(line, Arc::clone(&shared))?)
        };
        Ok(Self { shared, port_waker, mode })
    }

    pub fn now(&self) -> Instant {
        match &self.mode {
            Mode::Stepped(line) => line.port.now(),
            Mode::Threaded(_) => Instant::now(),
        }
    }

    pub fn session(&self) -> Result<MutexGuard<'_, Session>> {
        // Before the lock, which the thread may have held at the fork.
        if self.is_forked() {
            let why =
                "the RSS reader was opened before a fork; open it in the process that uses it";
            return Err(Error::declined(Status::PORT_ACCESS, why));
        }
        Ok(self.shared.session.lock())
    }

    /// Has the line look at the session, which has something to send.
    pub fn nudge(&self) {
        if matches!(self.mode, Mode::Threaded(_)) {
            self.port_waker.wake_by_ref();
        }
    }

    /// What makes [`Engine::wait`] look again.
    pub fn waker(&self) -> Waker {
        match self.mode {
            Mode::Stepped(_) => self.port_waker.clone(),
            Mode::Threaded(_) => Arc::clone(&self.shared).into(),
        }
    }

    /// Brings the session up to date, and opens the port again if it has failed.
    pub fn catch_up(&mut self) -> Result<()> {
        if let Mode::Stepped(line) = &mut self.mode {
            let now = Some(line.port.now());
            for _ in 0..CATCH_UP_STEPS {
                if self.shared.port_is_down() || !line.step(&self.shared.session, now) {
                    break;
                }
            }
        }
        if !self.session()?.port_down {
            return Ok(());
        }
        match &mut self.mode {
            Mode::Stepped(line) => Ok(line.reopen(&self.shared.session)?),
            Mode::Threaded(worker) => worker.reopen(),
        }
    }

    /// Lets the line run until `look` finds something, or until `deadline`.
    pub fn wait<T>(
        &mut self,
        deadline: Option<Instant>,
        mut look: impl FnMut(&mut Session) -> Option<T>,
    ) -> Result<Option<T>> {
        drop(self.session()?);
        let mut session = self.shared.session.lock();
        loop {
            let found = look(&mut session);
            if found.is_some() || deadline.is_some_and(|deadline| self.now() >= deadline) {
                return Ok(found);
            }
            match (&mut self.mode, deadline) {
                (Mode::Stepped(line), _) => {
                    MutexGuard::unlocked(&mut session, || {
                        line.step(&self.shared.session, deadline)
                    });
                }
                _ if self.shared.ended.load(SeqCst) => return Err(thread_failed()),
                (_, Some(deadline)) => _ = self.shared.changed.wait_until(&mut session, deadline),
                (_, None) => self.shared.changed.wait(&mut session),
            }
        }
    }

    fn is_forked(&self) -> bool {
        matches!(&self.mode, Mode::Threaded(worker) if worker.process != process::id())
    }
}

impl Drop for Engine {
    fn drop(&mut self) {
        let forked = self.is_forked();
        let Mode::Threaded(worker) = &mut self.mode else { return };
        let (orders, thread) = (worker.orders.take(), worker.thread.take());
        if forked {
            // The port stays as it is, since the parent is still using it.
            return mem::forget((orders, thread));
        }
        drop(orders);
        self.port_waker.wake_by_ref();
        // A panic there has already been reported, by the call that it ended.
        _ = thread.map(JoinHandle::join);
    }
}

impl Worker {
    fn spawn(line: Line, shared: Arc<Shared>) -> Result<Self> {
        crate::port::pin_library();
        let (orders, inbox) = mpsc::channel();
        let thread = thread::Builder::new()
            .name("springprox-rss".into())
            .spawn(move || serve(line, &EndNotice(shared).0, &inbox))
            .map_err(|cause| {
                let why = format!("cannot start the RSS reader's thread: {cause}");
                Error::declined(Status::OUT_OF_MEMORY, why)
            })?;
        Ok(Self { orders: Some(orders), thread: Some(thread), process: process::id() })
    }

    fn reopen(&self) -> Result<()> {
        let (reply, result) = mpsc::sync_channel(1);
        // If the thread has gone, so has `reply`.
        _ = self.orders.as_ref().map(|orders| orders.send(reply));
        Ok(result.recv().map_err(|_| thread_failed())??)
    }
}

fn serve(mut line: Line, shared: &Shared, orders: &mpsc::Receiver<Reopen>) {
    loop {
        if shared.port_is_down() {
            let Ok(reply) = orders.recv() else { return };
            _ = reply.send(line.reopen(&shared.session));
        } else if matches!(orders.try_recv(), Err(TryRecvError::Disconnected)) {
            return;
        } else {
            line.step(&shared.session, None);
            shared.notify();
        }
    }
}

fn thread_failed() -> Error {
    Error::declined(Status::INTERNAL, "the RSS reader's thread has failed; open the reader again")
}

impl Shared {
    fn port_is_down(&self) -> bool {
        self.session.lock().port_down
    }

    fn notify(&self) {
        // Under the lock, so that it cannot fall between a waiter's look and its sleep.
        let _session = self.session.lock();
        self.changed.notify_all();
    }
}

impl Wake for Shared {
    fn wake(self: Arc<Self>) {
        self.notify();
    }
}

/// Releases a waiting call, however the thread ends.
struct EndNotice(Arc<Shared>);

impl Drop for EndNotice {
    fn drop(&mut self) {
        self.0.ended.store(true, SeqCst);
        self.0.notify();
    }
}

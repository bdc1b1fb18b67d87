use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::task::{Wake, Waker};
use std::thread::JoinHandle;
use std::time::{Duration, Instant};

use super::line::Line;
use super::session::Session;
use crate::host::{self, Bell, Mutex, MutexGuard, Process, fork};
use crate::port::Port;
use crate::{Error, Result, Status};

/// The reads in which a stepped link takes in what came between two calls. A line that never falls
/// silent must not hold the call.
const CATCH_UP_STEPS: usize = 64;
/// A wait that ends this much too late was suspended. The thread then gets as long again to read
/// what came meanwhile.
const SUSPENSION: Duration = Duration::from_millis(100);

/// Runs a session over a port.
pub(super) struct Engine {
    shared: Arc<Shared>,
    port_waker: Arc<Waker>,
    mode: Mode,
}

enum Mode {
    /// The port's time passes only in calls, so the calling thread steps the line.
    Stepped(Line),
    Threaded(Worker),
}

struct Shared {
    session: Mutex<Session>,
    /// The thread's line. It is unlocked while the port is down, and during a fork.
    line: Mutex<Option<Line>>,
    changed: Bell,
    closing: AtomicBool,
    /// The thread has ended, which before a close means that it panicked.
    ended: AtomicBool,
}

struct Worker {
    thread: Option<JoinHandle<()>>,
    /// A forked child has the link's memory, and not its thread.
    process: Process,
}

impl Engine {
    pub fn start(port: Box<dyn Port>, handshake: bool) -> Result<Self> {
        let shared = Arc::new(Shared {
            session: Mutex::new(Session::new()),
            line: Mutex::new(None),
            changed: Bell::new(),
            closing: AtomicBool::new(false),
            ended: AtomicBool::new(false),
        });
        let port_waker = Arc::new(port.waker());
        let line = Line::new(port, handshake)?;
        let mode = if line.port.skips_time() {
            Mode::Stepped(line)
        } else {
            *shared.line.lock() = Some(line);
            fork::wake_before_fork(&port_waker);
            Mode::Threaded(Worker::spawn(&shared)?)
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
        match self.is_forked() {
            true => self.shared.session.try_lock().ok_or_else(thread_failed),
            false => Ok(self.shared.session.lock()),
        }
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
            Mode::Stepped(_) => Waker::clone(&self.port_waker),
            Mode::Threaded(_) => Arc::clone(&self.shared).into(),
        }
    }

    /// Brings the session up to date, and opens the port again if it has failed.
    pub fn catch_up(&mut self) -> Result<()> {
        if self.is_forked() {
            return self.take_over();
        }
        let shared = &self.shared;
        if let Mode::Stepped(line) = &mut self.mode {
            let now = Some(line.port.now());
            for _ in 0..CATCH_UP_STEPS {
                if shared.port_is_down() || !line.step(&shared.session, now) {
                    break;
                }
            }
        }
        if !shared.port_is_down() {
            return Ok(());
        }
        match &mut self.mode {
            Mode::Stepped(line) => line.reopen(&shared.session)?,
            Mode::Threaded(_) => {
                shared.line.lock().as_mut().ok_or_else(thread_failed)?.reopen(&shared.session)?;
                shared.changed.ring();
            }
        }
        Ok(())
    }

    /// Gives a forked child a thread of its own, once the parent has ended or closed the reader.
    fn take_over(&mut self) -> Result<()> {
        drop(self.session()?);
        let mut slot = self.shared.line.try_lock().ok_or_else(thread_failed)?;
        let line = slot.as_mut().ok_or_else(thread_failed)?;
        line.port.take_turn()?;
        line.reopen(&self.shared.session)?;
        drop(slot);
        self.mode = Mode::Threaded(Worker::spawn(&self.shared)?);
        Ok(())
    }

    /// Lets the line run until `look` finds something, or until `deadline`.
    pub fn wait<T>(
        &mut self,
        mut deadline: Option<Instant>,
        mut look: impl FnMut(&mut Session) -> Option<T>,
    ) -> Result<Option<T>> {
        let mut may_extend = true;
        loop {
            let seen = self.shared.changed.rings();
            let found = look(&mut *self.session()?);
            if found.is_some() || deadline.is_some_and(|deadline| self.now() >= deadline) {
                return Ok(found);
            }
            if let Mode::Stepped(line) = &mut self.mode {
                line.step(&self.shared.session, deadline);
                continue;
            }
            if self.shared.ended.load(SeqCst) || self.is_forked() {
                return Err(thread_failed());
            }
            self.shared.changed.wait(seen, deadline);
            if may_extend && deadline.is_some_and(|deadline| deadline.elapsed() > SUSPENSION) {
                (deadline, may_extend) = (Some(Instant::now() + SUSPENSION), false);
            }
        }
    }

    fn is_forked(&self) -> bool {
        matches!(&self.mode, Mode::Threaded(worker) if worker.process.has_forked())
    }
}

impl Drop for Engine {
    fn drop(&mut self) {
        let shared = &self.shared;
        if matches!(self.mode, Mode::Threaded(_)) && !self.is_forked() {
            shared.closing.store(true, SeqCst);
            shared.changed.ring();
            self.port_waker.wake_by_ref();
            shared.changed.wait_until(None, || shared.ended.load(SeqCst));
        }
        drop(shared.line.try_lock().and_then(|mut line| line.take()));
    }
}

impl Worker {
    fn spawn(shared: &Arc<Shared>) -> Result<Self> {
        crate::port::pin_library();
        let notice = EndNotice(Arc::clone(shared));
        shared.ended.store(false, SeqCst);
        let thread = host::spawn("springprox-rss", move || notice.0.serve()).map_err(|cause| {
            let why = format!("cannot start the RSS reader's thread: {cause}");
            Error::declined(Status::OUT_OF_MEMORY, why)
        })?;
        Ok(Self { thread: Some(thread), process: Process::current() })
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        let thread = self.thread.take();
        if self.process.has_forked() {
            std::mem::forget(thread);
        } else if cfg!(unix) {
            // On Windows a thread cannot end while a close in some DllMain holds the loader's lock.
            // A panic there has already been reported, by the call that it ended.
            _ = thread.map(JoinHandle::join);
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

    fn serve(&self) {
        loop {
            let seen = self.changed.rings();
            if self.closing.load(SeqCst) {
                return;
            }
            let no_fork = fork::hold_off();
            if self.port_is_down() {
                drop(no_fork);
                self.changed.wait(seen, None);
            } else if let Some(line) = &mut *self.line.lock() {
                line.step(&self.session, None);
                self.changed.ring();
            }
        }
    }
}

impl Wake for Shared {
    fn wake(self: Arc<Self>) {
        self.changed.ring();
    }
}

/// Releases a waiting call, however the thread ends.
struct EndNotice(Arc<Shared>);

impl Drop for EndNotice {
    fn drop(&mut self) {
        self.0.ended.store(true, SeqCst);
        self.0.changed.ring();
    }
}

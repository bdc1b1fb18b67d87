//! Windows has no signals, forks or thread cancellation. It kills the other threads at an exit.

use std::io::{self, Write};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::thread;
use std::time::{Duration, Instant};

use super::{Bell, Mutex};

/// How long a stream may take over one line.
const LINE_LIMIT: Duration = Duration::from_millis(200);

pub(super) fn watch_forks(_: extern "C" fn(), _: extern "C" fn(), _: extern "C" fn()) {}

/// Whether `ExitProcess` has killed the other threads, and is now detaching the DLLs.
pub fn is_exiting() -> bool {
    #[cfg_attr(
        target_arch = "x86",
        link(name = "ntdll", kind = "raw-dylib", import_name_type = "undecorated")
    )]
    #[cfg_attr(not(target_arch = "x86"), link(name = "ntdll", kind = "raw-dylib"))]
    unsafe extern "system" {
        safe fn RtlDllShutdownInProgress() -> u8;
    }
    RtlDllShutdownInProgress() != 0
}

pub struct SignalsBlocked;

impl SignalsBlocked {
    pub fn new() -> Self {
        Self
    }
}

#[derive(Clone, Copy)]
pub struct Cancellability;

impl Cancellability {
    pub fn suspend() -> Self {
        Self
    }

    /// # Safety
    ///
    /// Only Unix asks for anything.
    pub unsafe fn resume(self) {}
}

pub fn above_stdio<T>(opened: T) -> io::Result<T> {
    Ok(opened)
}

pub fn write_quietly(write: impl FnOnce() -> io::Result<()>) -> io::Result<()> {
    write()
}

/// One of the host's standard streams.
#[derive(Clone, Copy)]
pub enum Stream {
    Output,
    Error,
}

/// A thread that writes for the others, and the one line that it has yet to write.
#[derive(Default)]
struct Scribe {
    line: Mutex<String>,
    busy: AtomicBool,
    changed: Bell,
}

impl Stream {
    /// Writes `line`, unless the stream is still stuck on an earlier one. Windows cannot tell
    /// whether a pipe or a console would block, so another thread finds out.
    pub fn offer(self, line: &str) -> io::Result<()> {
        static SCRIBES: [Mutex<Option<Arc<Scribe>>>; 2] = [const { Mutex::new(None) }; 2];
        if is_exiting() {
            return Err(io::ErrorKind::BrokenPipe.into());
        }
        let mut slot = SCRIBES[self as usize].lock();
        let scribe = match &*slot {
            Some(scribe) => scribe,
            None => slot.insert(self.hire_scribe()?),
        };
        if scribe.busy.load(SeqCst) {
            return Err(io::ErrorKind::WouldBlock.into());
        }
        line.clone_into(&mut scribe.line.lock());
        scribe.busy.store(true, SeqCst);
        scribe.changed.ring();
        scribe.changed.wait_until(Some(Instant::now() + LINE_LIMIT), || !scribe.busy.load(SeqCst));
        Ok(())
    }

    fn hire_scribe(self) -> io::Result<Arc<Scribe>> {
        let scribe = Arc::<Scribe>::default();
        let hired = Arc::clone(&scribe);
        // Not `host::spawn`: to be killed at an exit harms no reader.
        thread::Builder::new().name("springprox-trace".into()).spawn(move || {
            while scribe.changed.wait_until(None, || scribe.busy.load(SeqCst)) {
                _ = match self {
                    Self::Output => io::stdout().write_all(scribe.line.lock().as_bytes()),
                    Self::Error => io::stderr().write_all(scribe.line.lock().as_bytes()),
                };
                scribe.busy.store(false, SeqCst);
                scribe.changed.ring();
            }
        })?;
        Ok(hired)
    }
}

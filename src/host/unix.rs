//! Signals, forks, thread cancellation and the standard descriptors.

use std::fs::File;
use std::io::{self, IsTerminal, Write};
use std::mem::{ManuallyDrop, zeroed};
use std::os::fd::{AsFd, AsRawFd, FromRawFd, OwnedFd};
use std::os::unix::fs::{FileTypeExt, MetadataExt, OpenOptionsExt};
use std::ptr::null_mut;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};

use libc::{c_int, sigset_t};

pub(super) fn watch_forks(
    prepare: extern "C" fn(),
    parent: extern "C" fn(),
    child: extern "C" fn(),
) {
    static WATCHING: AtomicBool = AtomicBool::new(false);
    // Two threads may both do this, which is harmless; a lock here could be caught by a fork.
    if !WATCHING.load(SeqCst) {
        // SAFETY: the library is never unloaded, so the handlers stay.
        unsafe { libc::pthread_atfork(Some(prepare), Some(parent), Some(child)) };
        WATCHING.store(true, SeqCst);
    }
}

/// Whether the system has killed the other threads. Unix leaves them running to the end.
pub fn is_exiting() -> bool {
    false
}

/// While it lives, this thread runs no signal handler but those for its own faults.
pub struct SignalsBlocked(sigset_t);

impl SignalsBlocked {
    pub fn new() -> Self {
        use libc::{SIGBUS, SIGFPE, SIGILL, SIGSEGV, SIGSYS, SIGTRAP};
        // SAFETY: all zeroes is a valid set, and both sets outlive the calls.
        unsafe {
            let (mut blocked, mut before) = (zeroed(), zeroed());
            libc::sigfillset(&mut blocked);
            for fault in [SIGBUS, SIGFPE, SIGILL, SIGSEGV, SIGSYS, SIGTRAP] {
                libc::sigdelset(&mut blocked, fault);
            }
            libc::pthread_sigmask(libc::SIG_BLOCK, &blocked, &mut before);
            Self(before)
        }
    }
}

impl Drop for SignalsBlocked {
    fn drop(&mut self) {
        // SAFETY: the set outlives the call.
        unsafe { libc::pthread_sigmask(libc::SIG_SETMASK, &self.0, null_mut()) };
    }
}

// Both end a cancelled thread by unwinding it.
unsafe extern "C-unwind" {
    fn pthread_setcancelstate(state: c_int, before: *mut c_int) -> c_int;
    fn pthread_testcancel();
}

const CANCEL_DISABLE: c_int = if cfg!(target_vendor = "apple") { 0 } else { 1 };

/// Whether a thread accepted `pthread_cancel` before a call. Neither method makes a system call.
#[derive(Clone, Copy)]
pub struct Cancellability(c_int);

impl Cancellability {
    pub fn suspend() -> Self {
        let mut before = CANCEL_DISABLE;
        // SAFETY: `before` outlives the call.
        unsafe { pthread_setcancelstate(CANCEL_DISABLE, &mut before) };
        Self(before)
    }

    /// Ends the thread if it was cancelled meanwhile, since its loop may have no other place to.
    ///
    /// # Safety
    ///
    /// No Rust frame on the stack has a destructor to run, or catches panics.
    pub unsafe fn resume(self) {
        let mut ours = 0;
        // SAFETY: `ours` outlives the call, and the caller allows the unwinding.
        unsafe {
            pthread_setcancelstate(self.0, &mut ours);
            pthread_testcancel();
        }
    }
}

/// Moves a new descriptor above 2. In a host that has closed its standard streams, whatever it
/// prints would otherwise go there.
pub fn above_stdio<T: AsFd + From<OwnedFd>>(opened: T) -> io::Result<T> {
    if opened.as_fd().as_raw_fd() > libc::STDERR_FILENO {
        return Ok(opened);
    }
    // The standard library's copies start at 3.
    opened.as_fd().try_clone_to_owned().map(T::from)
}

/// Runs a write without the signal that a closed pipe, or a limit on a file's size, would raise.
pub fn write_quietly(write: impl FnOnce() -> io::Result<()>) -> io::Result<()> {
    let _blocked = SignalsBlocked::new();
    let hosts_own = pending_signals();
    write().inspect_err(|error| {
        let signal = match error.raw_os_error() {
            Some(libc::EPIPE) => libc::SIGPIPE,
            Some(libc::EFBIG) => libc::SIGXFSZ,
            _ => return,
        };
        // SAFETY: the sets outlive the calls. The signal is pending, so the wait ends at once.
        unsafe {
            let is_in = |set| libc::sigismember(&set, signal) == 1;
            if is_in(pending_signals()) && !is_in(hosts_own) {
                let mut ours = zeroed();
                libc::sigemptyset(&mut ours);
                libc::sigaddset(&mut ours, signal);
                libc::sigwait(&ours, &mut 0);
            }
        }
    })
}

fn pending_signals() -> sigset_t {
    // SAFETY: all zeroes is a valid set, and it outlives the call.
    unsafe {
        let mut pending = zeroed();
        libc::sigpending(&mut pending);
        pending
    }
}

/// One of the host's standard streams.
#[derive(Clone, Copy)]
pub enum Stream {
    Output = 1,
    Error = 2,
}

impl Stream {
    /// Writes `line` if the stream takes it at once. The stream's flags are the host's, and stay.
    pub fn offer(self, line: &str) -> io::Result<()> {
        let fd = self as c_int;
        let mut watched = libc::pollfd { fd, events: libc::POLLOUT, revents: 0 };
        // SAFETY: the entry outlives the call.
        if unsafe { libc::poll(&mut watched, 1, 0) } != 1 || watched.revents != libc::POLLOUT {
            return Err(io::ErrorKind::WouldBlock.into());
        }
        // SAFETY: the descriptor is open, and is not closed here.
        let stream = ManuallyDrop::new(unsafe { File::from_raw_fd(fd) });
        let metadata = stream.metadata()?;
        // The room that `poll` saw may be too little, or go to another writer.
        if metadata.file_type().is_socket() {
            let socket = socket2::SockRef::from(&*stream);
            return socket.send_with_flags(line.as_bytes(), libc::MSG_DONTWAIT).map(drop);
        }
        let may_fill = metadata.file_type().is_fifo()
            || stream.is_terminal() && metadata.rdev() != PTY_MULTIPLEXER;
        let twin = may_fill.then(|| non_blocking_twin(fd).ok()).flatten();
        twin.as_ref().unwrap_or(&stream).write_all(line.as_bytes())
    }
}

/// Linux's `/dev/ptmx`, which is a new terminal each time that it is opened.
const PTY_MULTIPLEXER: u64 = 0x0502;

/// The same pipe or terminal with flags of its own, where the system and its permissions allow.
fn non_blocking_twin(fd: c_int) -> io::Result<File> {
    let flags = libc::O_NONBLOCK | libc::O_NOCTTY;
    above_stdio(
        File::options().write(true).custom_flags(flags).open(format!("/proc/self/fd/{fd}"))?,
    )
}

/// Sleeping on a word of memory, which needs no lock.
#[cfg(target_os = "linux")]
#[derive(Debug, Default)]
pub(super) struct Futex;

#[cfg(target_os = "linux")]
impl Futex {
    pub const fn new() -> Self {
        Self
    }

    pub fn wake_all(&self, word: &std::sync::atomic::AtomicU32) {
        let wake = libc::FUTEX_WAKE | libc::FUTEX_PRIVATE_FLAG;
        // SAFETY: the word outlives the call.
        unsafe { libc::syscall(libc::SYS_futex, word.as_ptr(), wake, c_int::MAX) };
    }

    pub fn sleep_while(
        &self,
        word: &std::sync::atomic::AtomicU32,
        value: u32,
        limit: Option<std::time::Duration>,
    ) {
        let wait = libc::FUTEX_WAIT | libc::FUTEX_PRIVATE_FLAG;
        // The kernel's own `timespec`, whatever the C library's is.
        let limit = limit.map(|limit| {
            let seconds = i32::try_from(limit.as_secs()).unwrap_or(i32::MAX);
            [seconds, limit.subsec_nanos() as i32].map(libc::c_long::from)
        });
        let limit = limit.as_ref().map_or(std::ptr::null(), |limit| limit.as_ptr());
        // SAFETY: the word and the limit outlive the call, and the limit may be null.
        unsafe { libc::syscall(libc::SYS_futex, word.as_ptr(), wait, value, limit) };
    }
}

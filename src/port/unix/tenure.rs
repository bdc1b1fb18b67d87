//! Which process may use an open device, once a fork has given its descriptor to several.
//!
//! They take turns of one C call each, and agree through a page of memory that they share. A thread
//! that makes no C calls, such as an RSS reader's, keeps its turn.

use std::cell::Cell;
use std::ops::Deref;
use std::os::fd::{AsRawFd, RawFd};
use std::os::unix::net::UnixDatagram;
use std::ptr::{NonNull, null_mut};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU32, AtomicU64, Ordering::SeqCst};
use std::time::{Duration, Instant};
use std::{io, process, thread};

use super::{Alarm, checked};
use crate::host::{Global, Process, call};
use crate::port::handover::{Found, HANDOVER_LIMIT};

const RETRY_PERIOD: Duration = Duration::from_millis(1);

/// The descriptors of the devices that C calls have opened.
static DESCRIPTORS: Global<Vec<RawFd>> = Global::new(Vec::new());

thread_local!(static TURN: Cell<Option<Turn>> = const { Cell::new(None) });

/// What the processes share. It starts as zeroes.
struct Page {
    /// The id of the process that had the last turn, above the number of its threads in that turn.
    user: AtomicU64,
    /// How many turns have ended.
    turns: AtomicU32,
    opener: AtomicU32,
    closed: AtomicBool,
}

struct Mapping {
    page: NonNull<Page>,
    /// [`Page::turns`], when this process or an ancestor last used the device.
    turns_seen: AtomicU32,
}

// SAFETY: the page is the mapping's own, and holds only atomics.
unsafe impl Send for Mapping {}
// SAFETY: as above.
unsafe impl Sync for Mapping {}

impl Mapping {
    fn new() -> io::Result<Self> {
        let access = libc::PROT_READ | libc::PROT_WRITE;
        let kind = libc::MAP_SHARED | libc::MAP_ANON;
        // SAFETY: a new mapping disturbs no other.
        let address = unsafe { libc::mmap(null_mut(), size_of::<Page>(), access, kind, -1, 0) };
        let page = NonNull::new(address.cast()).filter(|_| address != libc::MAP_FAILED);
        Ok(Self { page: page.ok_or_else(io::Error::last_os_error)?, turns_seen: 0.into() })
    }
}

impl Deref for Mapping {
    type Target = Page;

    fn deref(&self) -> &Page {
        // SAFETY: it stays mapped until the drop, and zeroes are a valid page.
        unsafe { self.page.as_ref() }
    }
}

impl Drop for Mapping {
    fn drop(&mut self) {
        // SAFETY: nothing borrows the page any more.
        unsafe { libc::munmap(self.page.as_ptr().cast(), size_of::<Page>()) };
    }
}

/// One thread's part in its process's turn.
struct Turn {
    shared: Arc<Mapping>,
    process: Process,
}

impl Drop for Turn {
    fn drop(&mut self) {
        if !self.process.has_forked() {
            let turns = self.shared.turns.fetch_add(1, SeqCst).wrapping_add(1);
            self.shared.turns_seen.store(turns, SeqCst);
            self.shared.user.fetch_sub(1, SeqCst);
        }
    }
}

/// Runs a C call, and then ends any turn that it took.
pub fn in_one_turn<T>(call: impl FnOnce() -> T) -> T {
    let outer = TURN.try_with(Cell::take).ok().flatten();
    let result = call();
    _ = TURN.try_with(|turn| turn.set(outer));
    result
}

/// A process's right to an open device.
pub struct Tenure {
    shared: Arc<Mapping>,
    /// Each process that uses the device locks the byte of this that its id numbers. Unlike the id
    /// itself, the lock goes as soon as the process ends or runs another program.
    register: Arc<Alarm>,
    /// The process that last signed the register through this value, and its id.
    signed: (Process, u32),
    refused_since: Option<Instant>,
    descriptors: Vec<RawFd>,
}

impl Tenure {
    pub fn new(register: &Arc<Alarm>, mut descriptors: Vec<RawFd>) -> io::Result<Self> {
        let (shared, register) = (Arc::new(Mapping::new()?), Arc::clone(register));
        let signed = sign(&register);
        shared.opener.store(signed.1, SeqCst);
        descriptors.retain(|_| call::is_running());
        DESCRIPTORS.write(|all| all.extend(&descriptors));
        Ok(Self { shared, register, signed, refused_since: None, descriptors })
    }

    /// Makes it this process's turn. Unless another has it, this makes no system call.
    pub fn take_turn(&mut self) -> io::Result<Found> {
        if self.signed.0.has_forked() {
            (self.signed, self.refused_since) = (sign(&self.register), None);
        }
        let (process, id) = self.signed;
        let own = TURN.try_with(Cell::take).ok().flatten();
        let own = own.filter(|it| Arc::ptr_eq(&it.shared, &self.shared) && it.process == process);
        let found = match own {
            _ if self.is_closed() => return Ok(Found::Closed),
            Some(_) => Found::AsLeft,
            None => self.await_turn(id)?,
        };
        if found != Found::Closed {
            let turn = own.unwrap_or_else(|| Turn { shared: Arc::clone(&self.shared), process });
            _ = TURN.try_with(|slot| slot.set(Some(turn)));
        }
        Ok(found)
    }

    fn await_turn(&mut self, id: u32) -> io::Result<Found> {
        while !self.is_closed() {
            let word = self.shared.user.load(SeqCst);
            let (user, threads) = ((word >> 32) as u32, word as u32);
            if user != id && threads > 0 && self.is_alive(user) {
                // Once the limit has passed, later calls fail at once.
                if self.refused_since.get_or_insert_with(Instant::now).elapsed() > HANDOVER_LIMIT {
                    let why = "since a fork another process is using it; use it in one at a time";
                    return Err(io::Error::new(io::ErrorKind::ResourceBusy, why));
                }
                thread::sleep(RETRY_PERIOD);
                continue;
            }
            let taken = if user == id { word + 1 } else { u64::from(id) << 32 | 1 };
            if self.shared.user.compare_exchange(word, taken, SeqCst, SeqCst).is_ok() {
                self.refused_since = None;
                let missed = self.shared.turns.load(SeqCst) != self.shared.turns_seen.load(SeqCst);
                let as_left = user == id || threads == 0 && !missed;
                return Ok(if as_left { Found::AsLeft } else { Found::UsedElsewhere });
            }
        }
        Ok(Found::Closed)
    }

    /// Whether another process has closed the device, so that anyone may have opened it since.
    pub fn is_closed(&self) -> bool {
        self.shared.closed.load(SeqCst)
    }

    /// Whether closing the device is another process's business: the opener's, or once that has
    /// gone, the last user's.
    pub fn is_anothers(&self) -> bool {
        let claimants =
            [self.shared.opener.load(SeqCst), (self.shared.user.load(SeqCst) >> 32) as u32];
        let id = process::id();
        let keeper = claimants.into_iter().find(|&it| it == id || it != 0 && self.is_alive(it));
        self.is_closed() || keeper.is_some_and(|keeper| keeper != id)
    }

    /// Call it before closing the descriptors. Returns whether the device is closed for everyone.
    pub fn end(&mut self) -> bool {
        DESCRIPTORS.write(|all| all.retain(|fd| !self.descriptors.contains(fd)));
        !self.is_anothers() && !self.shared.closed.swap(true, SeqCst)
    }

    fn is_alive(&self, id: u32) -> bool {
        match lock_byte(&self.register, libc::F_GETLK, id) {
            Ok(holder) => holder.l_type != libc::F_UNLCK as libc::c_short,
            // SAFETY: signal 0 is not sent. This is for systems that cannot lock a socket.
            Err(_) => unsafe { libc::kill(id as libc::pid_t, 0) == 0 },
        }
    }
}

fn sign(register: &Alarm) -> (Process, u32) {
    let id = process::id();
    _ = lock_byte(register, libc::F_SETLK, id);
    (Process::current(), id)
}

fn lock_byte(file: &impl AsRawFd, command: libc::c_int, byte: u32) -> io::Result<libc::flock> {
    // SAFETY: all zeroes is a valid lock, and it outlives the call, as the descriptor does.
    unsafe {
        let mut lock: libc::flock = std::mem::zeroed();
        (lock.l_type, lock.l_start, lock.l_len) = (libc::F_WRLCK as _, byte as _, 1);
        checked(libc::fcntl(file.as_raw_fd(), command, &raw mut lock)).map(|()| lock)
    }
}

/// Lets go of every device that C calls have opened, in a forked child that cannot drop them.
pub fn revoke_all() {
    let descriptors = DESCRIPTORS.write(std::mem::take);
    // The numbers stay taken, since a call that the fork interrupted may still use them.
    let Ok(dead_end) = UnixDatagram::unbound() else { return };
    _ = dead_end.set_nonblocking(true);
    for fd in descriptors {
        // SAFETY: both descriptors are open, and the library's own.
        unsafe {
            libc::dup2(dead_end.as_raw_fd(), fd);
            libc::fcntl(fd, libc::F_SETFD, libc::FD_CLOEXEC);
        }
    }
}

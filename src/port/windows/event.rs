//! Events, and waiting for one of them unless an alarm rings first.

use std::io;
use std::os::windows::io::{AsRawHandle, FromRawHandle, OwnedHandle};
use std::ptr::null;
use std::sync::Arc;
use std::task::Wake;
use std::time::Duration;

use windows_sys::Win32::Foundation::{HANDLE, WAIT_OBJECT_0};
use windows_sys::Win32::System::Threading::{CreateEventW, SetEvent, WaitForMultipleObjects};

use super::checked;

/// No wait is longer than this, because some drivers do not end one when their device is removed.
pub const LONGEST_WAIT: Duration = Duration::from_secs(1);

pub struct Event(OwnedHandle);

impl Event {
    /// An event that a wait resets.
    pub fn automatic() -> io::Result<Self> {
        Self::new(false)
    }

    /// An event that stays set, as overlapped I/O needs.
    pub fn manual() -> io::Result<Self> {
        Self::new(true)
    }

    fn new(manual: bool) -> io::Result<Self> {
        // SAFETY: both pointers may be null.
        let handle = unsafe { CreateEventW(null(), manual.into(), 0, null()) };
        checked((!handle.is_null()).into())?;
        // SAFETY: the handle is new.
        Ok(Self(unsafe { OwnedHandle::from_raw_handle(handle) }))
    }

    pub fn handle(&self) -> HANDLE {
        self.0.as_raw_handle()
    }

    /// Returns whether the event was set before `limit` passed and before `alarm` rang.
    pub fn wait(&self, limit: Duration, alarm: Option<&Alarm>) -> bool {
        let handles = [self.handle(), alarm.map_or(self, |alarm| &alarm.0).handle()];
        let count = if alarm.is_some() { 2 } else { 1 };
        // SAFETY: the handles are open.
        unsafe {
            WaitForMultipleObjects(count, handles.as_ptr(), 0, millis(limit)) == WAIT_OBJECT_0
        }
    }
}

/// Ends a wait for input from another thread.
pub struct Alarm(Event);

impl Alarm {
    pub fn new() -> io::Result<Self> {
        Event::automatic().map(Self)
    }

    /// Returns whether it was ringing.
    pub fn silence(&self) -> bool {
        self.0.wait(Duration::ZERO, None)
    }
}

impl Wake for Alarm {
    fn wake(self: Arc<Self>) {
        // SAFETY: the handle is open.
        unsafe { SetEvent(self.0.handle()) };
    }
}

/// How long to wait at one go.
pub fn slice(wait: Option<Duration>, longest: Duration) -> Duration {
    wait.map_or(longest, |wait| wait.min(longest))
}

/// Rounds up, so that a short wait does not become none.
pub fn millis(duration: Duration) -> u32 {
    duration.as_nanos().div_ceil(1_000_000).try_into().unwrap_or(u32::MAX - 1)
}

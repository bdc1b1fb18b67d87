//! Each thread's last failure. It is put into words only when someone asks.

use std::cell::RefCell;

use crate::{Error, ErrorKind};

thread_local! {
    static LAST: RefCell<Option<Error>> = const { RefCell::new(None) };
}

pub fn record(error: Error) {
    // A call from a thread's own destructors has nowhere to keep it.
    LAST.try_with(|last| last.replace(Some(error))).ok();
}

/// Empty if no call has failed on this thread.
pub fn detail() -> String {
    let detail = LAST.try_with(|last| last.borrow().as_ref().map(Error::to_string));
    detail.ok().flatten().unwrap_or_default()
}

/// `None` if no call has failed on this thread.
pub fn kind() -> Option<ErrorKind> {
    LAST.try_with(|last| last.borrow().as_ref().map(Error::kind)).ok().flatten()
}

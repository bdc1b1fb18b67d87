//! Turns a panic inside a C call into an error, without a word on the caller's stderr.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::thread;

use crate::host::Global;
use crate::{Error, Result, Status};

thread_local! {
    static CATCHING: Cell<bool> = const { Cell::new(false) };
    static PLACE: Cell<Option<String>> = const { Cell::new(None) };
}

pub fn catch<T>(call: impl FnOnce() -> T) -> Result<T> {
    install_hook();
    let outer = CATCHING.replace(true);
    let result = panic::catch_unwind(AssertUnwindSafe(call));
    CATCHING.set(outer);
    result.map_err(|_| failure())
}

/// Names the place and not the message, which might quote a key.
fn failure() -> Error {
    let place = PLACE.try_with(Cell::take).ok().flatten();
    let place = place.map(|place| format!(" at {place}")).unwrap_or_default();
    let why = format!("the library failed internally{place}; please report this as a bug");
    Error::declined(Status::INTERNAL, why)
}

/// A Rust program that links this crate shares the hook, so its own panics are passed on.
fn install_hook() {
    static INSTALLED: AtomicBool = AtomicBool::new(false);
    static INSTALLING: Global<()> = Global::new(());
    // A hook cannot be set during a panic.
    if INSTALLED.load(SeqCst) || thread::panicking() {
        return;
    }
    // An unload would strand the open ports, and unmap the threads' destructors.
    crate::port::pin_library();
    INSTALLING.write(|()| {
        if INSTALLED.load(SeqCst) {
            return;
        }
        let previous = panic::take_hook();
        panic::set_hook(Box::new(move |info| match CATCHING.get() {
            true => PLACE
                .try_with(|place| place.set(info.location().map(ToString::to_string)))
                .unwrap_or_default(),
            false => previous(info),
        }));
        INSTALLED.store(true, SeqCst);
    });
}

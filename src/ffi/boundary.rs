//! What every C call passes through: its instance is found, a panic is caught, an error becomes a
//! status and the thread's last failure, and the call is traced.
//!
//! The bodies are `dyn`, so that hundreds of exports share one copy of this code.

use std::cell::Cell;
use std::sync::atomic::Ordering::SeqCst;

use super::args::{Char, SPROX_INSTANCE, SWORD, Text, WORD};
use super::instance::{CLOSES_ARE_DUE, Instance};
use super::{compat, handles, last_error, panics};
use crate::host::call::{self, Entry};
use crate::host::{Cancellability, Process, SignalsBlocked};
use crate::trace::{self, Topic};
use crate::{Coupler, Error, Result, Status, port};

/// Runs an export that needs the coupler of `handle`, or for `None` the selected one.
pub fn on_coupler(
    name: &str,
    handle: Option<SPROX_INSTANCE>,
    body: &dyn Fn(&mut Coupler) -> Result<()>,
) -> SWORD {
    on_instance(name, handle, &|instance| body(&mut *instance.lock()?))
}

/// Runs an export that does its own locking.
pub fn on_instance(
    name: &str,
    handle: Option<SPROX_INSTANCE>,
    body: &dyn Fn(&Instance) -> Result<()>,
) -> SWORD {
    guarded(name, || match handles::resolve(handle) {
        Ok(instance) => {
            conclude(name, body(&instance), |error| compat::status(name, error, instance.compat()))
        }
        Err(error) => conclude(name, Err(error), Error::status),
    })
}

/// Runs an export that needs no reader.
pub fn on_host(name: &str, body: &dyn Fn() -> Result<()>) -> SWORD {
    guarded(name, || conclude(name, body(), Error::status))
}

/// Runs an export that needs no reader and reports no error.
pub fn for_value<T: Returned>(name: &str, body: impl FnOnce() -> T) -> T {
    guarded(name, || {
        let value = body();
        trace::event(Topic::Call, format_args!("{name}"));
        value
    })
}

/// Its frame, and those of its callers, must hold nothing that has a destructor.
fn guarded<T: Returned>(name: &str, body: impl FnOnce() -> T) -> T {
    let cancellability = Cancellability::suspend();
    let result = call::run(|| {
        if SET_UP_IN.get().is_none_or(Process::has_forked) {
            set_up();
        }
        panics::catch(|| with_housekeeping(body)).unwrap_or_else(|error| {
            panics::catch(|| conclude(name, Err(error), Error::status)).ok();
            T::AFTER_PANIC
        })
    });
    // SAFETY: only this frame and the export's are left, which hold plain values.
    unsafe { cancellability.resume() };
    result
}

thread_local!(static SET_UP_IN: Cell<Option<Process>> = const { Cell::new(None) });

/// Does what a process's first call has to, the panic hook included. That allocates and takes
/// locks, so a signal handler's call must find it done.
#[cold]
fn set_up() {
    let _no_handler = SignalsBlocked::new();
    panics::catch(handles::adopt).ok();
    SET_UP_IN.set(Some(Process::current()));
}

fn with_housekeeping<T>(body: impl FnOnce() -> T) -> T {
    if call::entry() == Entry::Intruding {
        return body();
    }
    port::in_one_turn(|| {
        let result = body();
        if call::entry() == Entry::Ordinary && CLOSES_ARE_DUE.swap(false, SeqCst) {
            handles::finish_closes();
        }
        result
    })
}

fn conclude(name: &str, result: Result<()>, status_of: impl FnOnce(&Error) -> Status) -> SWORD {
    let Err(error) = result else {
        trace::event(Topic::Call, format_args!("{name} = 0"));
        return Status::OK.0;
    };
    if call::entry() == Entry::Intruding {
        return error.status().0;
    }
    let Status(code) = status_of(&error);
    trace::event(Topic::Call, format_args!("{name} = {code}: {error}"));
    last_error::record(error);
    code
}

/// What an export may return.
pub trait Returned {
    const AFTER_PANIC: Self;
}

impl Returned for () {
    const AFTER_PANIC: Self = ();
}

impl Returned for SWORD {
    const AFTER_PANIC: Self = Status::INTERNAL.0;
}

impl Returned for WORD {
    const AFTER_PANIC: Self = 0;
}

impl Returned for SPROX_INSTANCE {
    const AFTER_PANIC: Self = Self::NULL;
}

impl<C: Char> Returned for Text<C> {
    const AFTER_PANIC: Self = Self::EMPTY;
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_becomes_a_status_and_frees_the_lock() {
        let handle = Some(handles::create());
        assert_eq!(on_coupler("test", handle, &|_| panic!("key FFFF")), Status::INTERNAL.0);
        let detail = last_error::detail();
        assert!(detail.contains("boundary.rs") && !detail.contains("FFFF"), "{detail}");
        assert_eq!(on_coupler("test", handle, &|_| Ok(())), Status::OK.0);
        assert_eq!(for_value("test", || -> WORD { panic!() }), 0);
    }

    /// Runs itself in a process of its own, to see what reaches its stderr.
    #[test]
    #[cfg(unix)]
    fn only_panics_outside_a_call_are_printed() {
        use std::env;
        use std::process::Command;

        const IS_CHILD: &str = "SPROX_PANICKING_CHILD";
        if env::var_os(IS_CHILD).is_some() {
            on_host("test", &|| panic!("from the library"));
            panic!("from the program");
        }
        let mut child = Command::new(env::current_exe().unwrap());
        child.args(["only_panics_outside_a_call_are_printed", "--nocapture"]).env(IS_CHILD, "1");
        let printed = String::from_utf8(child.output().unwrap().stderr).unwrap();
        assert!(printed.contains("from the program"), "{printed}");
        assert!(!printed.contains("from the library"), "{printed}");
    }
}

//! The table of instances. A handle is a number that is never used twice.

use std::collections::BTreeMap;
use std::mem;
use std::ops::Deref;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};

use super::args::SPROX_INSTANCE;
use super::instance::Instance;
use crate::host::call::{self, Entry};
use crate::host::{self, Global, Process};
use crate::{Error, Result, Status, port};

// Far from the small numbers, and apart, so that a mistaken value is unlikely to be a handle.
const FIRST_HANDLE: usize = 0x1000_0008;
const HANDLE_STEP: usize = 8;
const BUILT_IN: usize = SPROX_INSTANCE::NULL.0;

static NEXT_HANDLE: AtomicUsize = AtomicUsize::new(FIRST_HANDLE);
static TABLE: Global<Table> = Global::new(Table { process: None, instances: BTreeMap::new() });
static SELECTED: AtomicUsize = AtomicUsize::new(BUILT_IN);
/// The calls that are using an instance.
static VISITS: AtomicUsize = AtomicUsize::new(0);

struct Table {
    /// The process that last used it.
    process: Option<Process>,
    instances: BTreeMap<usize, Arc<Instance>>,
}

impl Table {
    fn read<T>(look: impl Fn(&Self) -> T) -> T {
        loop {
            let is_ours = |table: &Self| table.process == Some(Process::current());
            match TABLE.read(|table| is_ours(table).then(|| look(table))) {
                Some(seen) => return seen,
                None => Self::write(|_| ()),
            }
        }
    }

    fn write<T>(change: impl FnOnce(&mut Self) -> T) -> T {
        TABLE.write(|table| {
            let process = Some(Process::current());
            if mem::replace(&mut table.process, process) != process {
                table.take_over();
            }
            change(table)
        })
    }

    /// A call that was running at a fork never ends in the child, and what it was using stays
    /// locked and half changed. Instances can share a line, so all of them start again, closed.
    fn take_over(&mut self) {
        if VISITS.swap(0, SeqCst) > 0 {
            self.instances.retain(|_, instance| {
                let inherited = mem::ManuallyDrop::new(mem::take(instance));
                !inherited.is_destroyed()
            });
            host::fork::abandon_readers();
            port::revoke_all();
        }
        self.instances.entry(BUILT_IN).or_default();
    }
}

/// An instance, which this keeps alive for one call.
pub struct Visit {
    instance: Arc<Instance>,
    _counted: Counted,
}

struct Counted(Process);

impl Visit {
    fn new(instance: &Arc<Instance>) -> Self {
        VISITS.fetch_add(1, SeqCst);
        Self { instance: Arc::clone(instance), _counted: Counted(Process::current()) }
    }
}

impl Drop for Counted {
    fn drop(&mut self) {
        if !self.0.has_forked() {
            VISITS.fetch_sub(1, SeqCst);
        }
    }
}

impl Deref for Visit {
    type Target = Instance;

    fn deref(&self) -> &Instance {
        &self.instance
    }
}

/// Whether Windows, in ending the process, has killed a thread that may hold a lock of ours.
fn is_wrecked() -> bool {
    host::is_exiting() && (VISITS.load(SeqCst) > 0 || host::is_at_work())
}

/// Makes the table this process's own, if it is not yet.
pub fn adopt() {
    if !is_wrecked() {
        Table::read(|_| ());
    }
}

/// NULL once the numbers have run out.
pub fn create() -> SPROX_INSTANCE {
    match NEXT_HANDLE.fetch_update(SeqCst, SeqCst, |n| n.checked_add(HANDLE_STEP)) {
        Ok(handle) if !is_wrecked() => {
            let instance = Arc::default();
            Table::write(|table| table.instances.insert(handle, instance));
            SPROX_INSTANCE(handle)
        }
        _ => SPROX_INSTANCE::NULL,
    }
}

/// Makes the handle stale, and closes its reader.
pub fn destroy(handle: SPROX_INSTANCE) {
    let Ok(instance) = resolve(Some(handle)) else { return };
    instance.mark_destroyed();
    if call::entry() == Entry::Ordinary && !is_wrecked() {
        Table::write(|table| table.instances.remove(&handle.0));
    }
    instance.close();
}

/// Carries out the closes that signal handlers have asked for, as far as their readers are free.
#[cold]
pub fn finish_closes() {
    let instances: Vec<_> = Table::write(|table| {
        let instances = table.instances.values().map(Visit::new).collect();
        table.instances.retain(|_, instance| !instance.is_destroyed());
        instances
    });
    instances.iter().for_each(|instance| instance.finish_close());
}

pub fn select(handle: SPROX_INSTANCE) {
    SELECTED.store(handle.0, SeqCst);
}

/// The instance of `handle`, or for `None` the selected one.
pub fn resolve(handle: Option<SPROX_INSTANCE>) -> Result<Visit> {
    if is_wrecked() {
        // It looks closed, and the system is about to close the real one's port.
        return Ok(Visit::new(&Arc::default()));
    }
    let (key, why) = match handle {
        None => (
            Some(SELECTED.load(SeqCst)),
            "the selected instance was destroyed or never existed; call SPROX_SelectInstance again",
        ),
        Some(handle) => (
            Some(handle.0).filter(|&key| key != BUILT_IN),
            "the instance is NULL, was destroyed, or is not from SPROXx_CreateInstance",
        ),
    };
    let visit = Table::read(|table| {
        table.instances.get(&key?).filter(|instance| !instance.is_destroyed()).map(Visit::new)
    });
    visit.ok_or_else(|| Error::declined(Status::INVALID_INSTANCE, why))
}

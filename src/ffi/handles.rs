//! The table of instances. A handle is a number that is never used twice.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::sync::{Arc, LazyLock};

use parking_lot::RwLock;

use super::args::SPROX_INSTANCE;
use super::instance::Instance;
use crate::{Error, Result, Status};

// Far from the small numbers, and apart, so that a mistaken value is unlikely to be a handle.
const FIRST_HANDLE: usize = 0x1000_0008;
const HANDLE_STEP: usize = 8;

static NEXT_HANDLE: AtomicUsize = AtomicUsize::new(FIRST_HANDLE);
static TABLE: RwLock<BTreeMap<usize, Arc<Instance>>> = RwLock::new(BTreeMap::new());
static BUILT_IN: LazyLock<Arc<Instance>> = LazyLock::new(Arc::default);
/// NULL for the built-in instance.
static SELECTED: AtomicUsize = AtomicUsize::new(SPROX_INSTANCE::NULL.0);

/// NULL once the numbers have run out.
pub fn create() -> SPROX_INSTANCE {
    let Ok(handle) = NEXT_HANDLE.fetch_update(SeqCst, SeqCst, |n| n.checked_add(HANDLE_STEP))
    else {
        return SPROX_INSTANCE::NULL;
    };
    let instance = Arc::default();
    TABLE.write().insert(handle, instance);
    SPROX_INSTANCE(handle)
}

/// Makes the handle stale. Calls in progress keep the instance alive until they end.
pub fn remove(handle: SPROX_INSTANCE) -> Option<Arc<Instance>> {
    TABLE.write().remove(&handle.0)
}

pub fn select(handle: SPROX_INSTANCE) {
    SELECTED.store(handle.0, SeqCst);
}

/// The instance of `handle`, or for `None` the selected one.
pub fn resolve(handle: Option<SPROX_INSTANCE>) -> Result<Arc<Instance>> {
    let (handle, why) = match (handle, SPROX_INSTANCE(SELECTED.load(SeqCst))) {
        (None, SPROX_INSTANCE::NULL) => return Ok(Arc::clone(&BUILT_IN)),
        (None, selected) => (
            selected,
            "the selected instance was destroyed or never existed; call SPROX_SelectInstance again",
        ),
        (Some(handle), _) => {
            (handle, "the instance is NULL, was destroyed, or is not from SPROXx_CreateInstance")
        }
    };
    let instance = TABLE.read().get(&handle.0).cloned();
    instance.ok_or_else(|| Error::declined(Status::INVALID_INSTANCE, why))
}

//! Ctrl-C, held back until the reader is between two exchanges.

use std::sync::atomic::{AtomicBool, Ordering::SeqCst};

use crate::failure::{Exit, Failure, Outcome};

static INTERRUPTED: AtomicBool = AtomicBool::new(false);

/// Makes the first Ctrl-C a request, which [`check`] honours. The second ends the tool at once.
pub fn defer() {
    // An error means that the handler is there already, or that the default one stays.
    let _ = ctrlc::set_handler(|| {
        if INTERRUPTED.swap(true, SeqCst) {
            std::process::exit(Exit::Interrupted as i32);
        }
    });
}

pub fn check() -> Outcome {
    if INTERRUPTED.load(SeqCst) {
        Err(Failure::new(Exit::Interrupted, "interrupted"))
    } else {
        Ok(())
    }
}

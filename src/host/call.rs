//! Whether a thread is inside a C call. If another call then begins, a signal handler has made it.

use std::cell::Cell;
use std::sync::atomic::{Ordering::SeqCst, compiler_fence};

#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    Outside,
    /// It may hold any lock, the allocator's too.
    Working,
    /// As `Working`, but whenever it sleeps it holds only what belongs to its own reader.
    WorkingAlone,
    AsleepAlone,
}

thread_local!(static STATE: Cell<State> = const { Cell::new(State::Outside) });

fn enter(state: State) -> State {
    compiler_fence(SeqCst);
    let before = STATE.replace(state);
    compiler_fence(SeqCst);
    before
}

/// How a call began.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Entry {
    Ordinary,
    /// While another call sleeps. It may use any other reader that is free.
    Beside,
    /// At any point of another call. It must neither allocate nor wait for a lock.
    Intruding,
}

thread_local!(static ENTRY: Cell<Entry> = const { Cell::new(Entry::Ordinary) });

/// Runs a C call, which must not unwind.
pub fn run<T>(call: impl FnOnce() -> T) -> T {
    let outer = enter(State::Working);
    let outer_entry = ENTRY.replace(match outer {
        State::Outside => Entry::Ordinary,
        State::AsleepAlone => Entry::Beside,
        State::Working | State::WorkingAlone => Entry::Intruding,
    });
    let result = call();
    ENTRY.set(outer_entry);
    enter(outer);
    result
}

/// How this thread's innermost call began.
pub fn entry() -> Entry {
    ENTRY.get()
}

pub fn is_running() -> bool {
    STATE.get() != State::Outside
}

/// Says whether the present call's reader shares nothing with any other.
pub fn set_alone(alone: bool) {
    if is_running() {
        enter(if alone { State::WorkingAlone } else { State::Working });
    }
}

/// Runs a system call that sleeps.
pub fn asleep<T>(sleep: impl FnOnce() -> T) -> T {
    if STATE.get() != State::WorkingAlone {
        return sleep();
    }
    enter(State::AsleepAlone);
    let result = sleep();
    enter(State::WorkingAlone);
    result
}

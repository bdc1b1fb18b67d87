//! The C API. [`api`] defines it, and the rest carries a C call there and back.
#![allow(unsafe_code)]

mod api;
mod args;
mod boundary;
mod compat;
mod handles;
#[cfg(unix)]
mod ifd;
mod instance;
mod last_error;
mod panics;
mod waiting;

/// The `extern` functions. Their callers vouch for every pointer, as the headers describe it.
#[allow(non_snake_case, clippy::all, clippy::undocumented_unsafe_blocks)]
mod exports {
    use super::args::*;
    use super::boundary;

    include!(concat!(env!("OUT_DIR"), "/exports.rs"));
}

//! The tests, and what they build and run C programs with.

#[cfg(unix)]
mod cpp;
mod drift;
#[cfg(unix)]
mod examples;
#[cfg(unix)]
mod headers;
#[cfg(unix)]
mod programs;
#[cfg(unix)]
mod toolchain;

use std::env;
use std::path::{Path, PathBuf};

/// A file or folder of the repository.
fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// Where the build script has put what the repository's generated files should be.
fn generated(path: &str) -> PathBuf {
    Path::new(env!("OUT_DIR")).join("generated").join(path)
}

fn is_switched_on(variable: &str) -> bool {
    env::var_os(variable).is_some_and(|value| value == "1")
}

fn files_in(folder: &Path) -> Vec<PathBuf> {
    let entries = folder.read_dir().unwrap_or_else(|error| panic!("{folder:?}: {error}"));
    let mut files: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
    files.sort();
    files
}

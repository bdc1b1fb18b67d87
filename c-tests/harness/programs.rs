//! Runs every C test against both libraries.

use std::path::{Path, PathBuf};
use std::sync::Mutex;
use std::{env, thread};

use super::toolchain::{self, Linkage, Outcome};
use super::{files_in, is_switched_on, repository};

fn sources() -> Vec<PathBuf> {
    let wanted = env::var("SPROX_C_TEST").unwrap_or_default();
    let mut files = files_in(&repository("c-tests"));
    files.retain(|file| {
        let name = file.file_name().unwrap().to_string_lossy();
        name.ends_with(".c") && name.contains(&wanted)
    });
    assert!(!files.is_empty(), "no C test has {wanted:?} in its name");
    files
}

pub fn test(source: &Path) -> Outcome {
    let folder = tempfile::tempdir().unwrap();
    let object = toolchain::compile(source, folder.path())?;
    // Both libraries hold the same code, and valgrind is slow.
    let count = if is_switched_on("SPROX_VALGRIND") { 1 } else { 2 };
    [Linkage::Shared, Linkage::Static].into_iter().take(count).try_for_each(|linkage| {
        let program = toolchain::link(&object, linkage)?;
        let outcome = toolchain::run(&mut toolchain::command(&program));
        outcome.map(drop).map_err(|failure| format!("with the {linkage:?} library, {failure}"))
    })
}

#[test]
fn every_c_program_passes() {
    let (queue, failures) = (Mutex::new(sources().into_iter()), Mutex::new(Vec::new()));
    let next = || queue.lock().unwrap().next();
    let work = || {
        while let Some(source) = next() {
            if let Err(failure) = test(&source) {
                failures.lock().unwrap().push(format!("---- {}: {failure}", source.display()));
            }
        }
    };
    // Twice the cores, since the programs spend much of their time waiting for a card.
    let workers = 2 * thread::available_parallelism().map_or(1, usize::from);
    thread::scope(|scope| (0..workers).for_each(|_| drop(scope.spawn(work))));
    let failures = failures.into_inner().unwrap();
    assert!(failures.is_empty(), "\n{}", failures.join("\n"));
}

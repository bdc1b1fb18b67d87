//! Swaps and undos that stop after each of their steps. `tests/tool/swap.rs` has the whole ones.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;
use std::process::Command;

use super::*;

const NAMES: [&str; 2] = ["libspringprox.so", "LibSpringProx_ex.so"];

type Files = BTreeMap<String, Vec<u8>>;

fn stand_in(folder: &Path, flags: &[&str]) -> Vec<u8> {
    let (source, library) = ("tests/swap/stand_in.c", folder.join(NAMES[0]));
    let mut compiler = Command::new("cc");
    compiler.current_dir(env!("CARGO_MANIFEST_DIR")).args(["-shared", "-fPIC", source, "-o"]);
    assert!(compiler.arg(&library).args(flags).status().unwrap().success());
    fs::read(library).unwrap()
}

fn files(folder: &Path) -> Files {
    let entries = fs::read_dir(folder).unwrap().flatten();
    entries.map(|e| (e.file_name().into_string().unwrap(), fs::read(e.path()).unwrap())).collect()
}

/// Takes so many steps of a swap from `from`, or of an undo. Gives whether those were all.
fn advance(folder: &Path, from: Option<&Path>, steps: usize) -> bool {
    let folder = Folder::read(folder).unwrap();
    let plan = if from.is_some() { forward::plan(&folder, from) } else { undo::plan(&folder) };
    let plan = plan.unwrap();
    plan.steps().take(steps).for_each(|step| step.take().unwrap());
    if let Some(plan::Step::Create { path, bytes, .. }) = plan.steps().nth(steps) {
        fs::write(path, &bytes[..bytes.len() / 2]).unwrap();
    }
    plan.steps().count() <= steps
}

#[test]
fn a_run_that_stops_after_any_step_is_finished_or_undone_by_the_next() {
    let archive = tempfile::tempdir().unwrap();
    let vendor = stand_in(archive.path(), &["-DRELEASE=152"]);
    let ours = stand_in(archive.path(), &["-DRELEASE=199", "-DOURS"]);
    let (swap, undo) = (Some(archive.path()), None);

    for ini in [None, Some(&b"\xFF\xFE;\0"[..])] {
        let mut before: Files = NAMES.map(|name| (name.into(), vendor.clone())).into();
        before.extend(ini.map(|ini| ("springprox.ini".into(), ini.into())));
        let fresh = || {
            let folder = tempfile::tempdir().unwrap();
            before
                .iter()
                .for_each(|(name, bytes)| fs::write(folder.path().join(name), bytes).unwrap());
            folder
        };
        let whole = fresh();
        advance(whole.path(), swap, usize::MAX);
        let after = files(whole.path());
        assert!(NAMES.iter().all(|name| after[*name] == ours));

        for (cut, next) in [(swap, swap), (swap, undo), (undo, swap), (undo, undo)] {
            for steps in 0.. {
                let folder = fresh();
                advance(folder.path(), swap, if cut == undo { usize::MAX } else { 0 });
                let is_whole = advance(folder.path(), cut, steps);
                // The program can run at any moment, and ours never runs without its setting.
                let now = files(folder.path());
                let is_set = now.get("springprox.ini") == after.get("springprox.ini");
                assert!(
                    NAMES.iter().all(|&name| now[name] == vendor || now[name] == ours && is_set)
                );

                advance(folder.path(), next, usize::MAX);
                let expected = if next == swap { &after } else { &before };
                assert!(
                    files(folder.path()) == *expected,
                    "{cut:?} to step {steps}, then {next:?}"
                );
                if is_whole {
                    assert!(steps >= 3);
                    break;
                }
            }
        }
    }
}

#[test]
fn a_swap_that_has_only_moved_the_old_file_away_goes_on() {
    let (archive, folder) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    let ours = stand_in(archive.path(), &["-DRELEASE=199", "-DOURS"]);
    let vendor = stand_in(folder.path(), &["-DRELEASE=199"]);
    let (path, kept) =
        (folder.path().join(NAMES[0]), folder.path().join("libspringprox.so.vendor"));
    for (next, expected) in [(None, vendor), (Some(archive.path()), ours)] {
        fs::rename(&path, &kept).unwrap();
        advance(folder.path(), next, usize::MAX);
        assert!(fs::read(&path).unwrap() == expected);
    }
}

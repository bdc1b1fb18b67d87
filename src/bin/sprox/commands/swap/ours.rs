//! Finds the build of this library that can take another's place.

use std::env;
use std::path::{Path, PathBuf};

use super::binary::{Binary, Build};
use super::convention::Convention;
use super::folder::SHARED_LIBRARY;
use crate::failure::{Exit, Failure, Outcome};

/// Our library of that `build`, and where it is. On Windows it goes by the `name` of the other.
pub fn find(from: Option<&Path>, name: &str, build: Build) -> Outcome<(PathBuf, Binary)> {
    let root = match from {
        Some(folder) => folder.into(),
        None => env::current_exe()?.with_file_name(""),
    };
    let places = places(name, build);
    let Some(path) = places.iter().map(|place| root.join(place)).find(|path| path.is_file()) else {
        let why = format!(
            "there is no {} to put in its place; unpack the whole archive, or name its folder with \
             --from",
            root.join(&places[0]).display()
        );
        return Err(Failure::new(Exit::Failed, why));
    };
    let library = Binary::read(&path)?;
    // A DLL that only forwards has no code to show its convention.
    let found = Build { convention: build.convention, ..library.build };
    let why = match library.is_ours() {
        true if found == build => return Ok((path, library)),
        true => format!("{} is {}, and cannot replace it", path.display(), library.build),
        false => format!("{} is not a build of this library", path.display()),
    };
    Err(Failure::new(Exit::Failed, why))
}

/// Where the archives, `make` and `make install` put that build, seen from the tool.
fn places(name: &str, build: Build) -> Vec<PathBuf> {
    if !build.is_windows {
        let folders = ["", "lib", "../lib", "../lib64"];
        return folders.map(|folder| Path::new(folder).join(SHARED_LIBRARY)).into();
    }
    let folder = match (build.bits, build.convention) {
        (64, _) => "win64",
        (_, Convention::Cdecl) => "win32",
        (_, Convention::Stdcall) => "win32-stdcall",
    };
    vec![Path::new(folder).join(name.to_lowercase())]
}

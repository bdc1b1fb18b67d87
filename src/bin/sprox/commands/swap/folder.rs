//! A program's folder: which libraries it has, and how far a swap has come with each.

use std::fs;
use std::path::{Path, PathBuf};

use super::binary::Binary;
use super::trouble::cannot;
use crate::failure::{Exit, Failure, Outcome};

pub const MAIN_DLL: &str = "springprox.dll";
pub const EX_DLL: &str = "springprox_ex.dll";
pub const SHARED_LIBRARY: &str = "libspringprox.so";
/// The DLL that forwards comes after the one that it needs.
const LIBRARIES: [&str; 4] = [MAIN_DLL, EX_DLL, SHARED_LIBRARY, "libspringprox_ex.so"];

/// After a file's name: the vendor's file, as it was.
pub const KEPT: &str = ".vendor";
/// The same: a new file that is not yet in its place.
pub const STAGED: &str = ".swapping";
/// The same: an empty file, which says that there was no such library before.
pub const ADDED: &str = ".added";

pub struct Folder {
    pub path: PathBuf,
    /// Sorted.
    pub names: Vec<String>,
    pub libraries: Vec<Slot>,
}

/// One library's name, in its own letter case, and the files that go by it.
pub struct Slot {
    pub name: String,
    pub path: PathBuf,
    /// What the program would load.
    pub present: Option<Binary>,
    pub kept: Option<Binary>,
}

impl Folder {
    pub fn read(path: &Path) -> Outcome<Self> {
        let entries = fs::read_dir(path).and_then(Iterator::collect::<Result<Vec<_>, _>>);
        let entries = entries.map_err(|cause| cannot("read the folder", path, cause))?;
        let mut names: Vec<_> =
            entries.iter().filter_map(|entry| entry.file_name().into_string().ok()).collect();
        names.sort();
        let mut folder = Self { path: path.into(), names, libraries: Vec::new() };
        for library in LIBRARIES {
            for name in folder.spellings(library) {
                folder.libraries.push(Slot::read(path, name)?);
            }
        }
        Ok(folder)
    }

    /// The letter cases in which the folder has `name`, or a file that a swap makes of it.
    pub fn spellings(&self, name: &str) -> Vec<String> {
        let stems = self.names.iter().filter_map(|found| {
            let (stem, suffix) = found.split_at_checked(name.len())?;
            let is_ours = ["", KEPT, STAGED, ADDED].contains(&suffix);
            (is_ours && stem.eq_ignore_ascii_case(name)).then(|| stem.to_owned())
        });
        let mut stems: Vec<_> = stems.collect();
        stems.dedup();
        stems
    }
}

impl Slot {
    fn read(folder: &Path, name: String) -> Outcome<Self> {
        let path = folder.join(&name);
        let kept = beside(&path, KEPT);
        let kept = exists(&kept).then(|| Binary::read(&kept)).transpose()?;
        let present = match (exists(&path), &kept) {
            (false, _) => None,
            // Beside the vendor's whole file, a copy that was cut short is not worth keeping.
            (true, Some(_)) => Binary::read_any(&path)?.ok(),
            (true, None) => Some(Binary::read(&path)?),
        };
        let slot = Self { name, path, present, kept };
        match (&slot.present, &slot.kept) {
            (Some(present), Some(kept)) if !present.is_ours() && present.bytes != kept.bytes => {
                let (path, name) = (slot.path.display(), &slot.name);
                let why = format!(
                    "{path} and {name}{KEPT} are two different libraries of the vendor's, and \
                     neither will be overwritten; move the one that you do not need elsewhere"
                );
                Err(Failure::new(Exit::Failed, why))
            }
            _ => Ok(slot),
        }
    }

    pub fn is(&self, library: &str) -> bool {
        self.name.eq_ignore_ascii_case(library)
    }

    /// The vendor's library, in its place or kept.
    pub fn vendor(&self) -> Option<&Binary> {
        [&self.present, &self.kept].into_iter().flatten().find(|library| !library.is_ours())
    }
}

pub fn beside(path: &Path, suffix: &str) -> PathBuf {
    let mut name = path.as_os_str().to_owned();
    name.push(suffix);
    name.into()
}

/// A link exists even if it leads nowhere.
pub fn exists(path: &Path) -> bool {
    path.symlink_metadata().is_ok()
}

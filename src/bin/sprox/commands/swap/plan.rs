//! The changes to a folder, as steps of which each happens wholly or not at all.

use std::fmt::{self, Display};
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use super::binary::Build;
use super::folder::{STAGED, beside, exists};
use super::release::Release;
use super::trouble::cannot;
use crate::failure::{Failure, Outcome};

#[derive(Default)]
pub struct Plan {
    pub found: Vec<Found>,
    /// What the steps come to, for people.
    pub actions: Vec<String>,
    pub warnings: Vec<String>,
    /// These come first. They write new files under other names, and so meet a full disk or a
    /// closed folder before anything has changed.
    staging: Vec<Step>,
    changes: Vec<Step>,
}

/// One of the vendor's libraries.
pub struct Found {
    pub name: String,
    pub release: Release,
    pub build: Build,
}

impl Display for Found {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the vendor's {}: version {}, {}", self.name, self.release.version, self.build)
    }
}

pub enum Step {
    /// Writes a new file, with the owner and the permissions of `like`.
    Create {
        path: PathBuf,
        bytes: Vec<u8>,
        like: PathBuf,
    },
    /// Gives a file a name that is free. Where it can, it leaves it the old one as well, so that
    /// the program is never without a library.
    Keep {
        from: PathBuf,
        to: PathBuf,
    },
    /// Renames a file, over any other.
    Move {
        from: PathBuf,
        to: PathBuf,
    },
    Remove(PathBuf),
}

impl Plan {
    /// Stages the new content of `path`, and gives the step that puts it there.
    #[must_use]
    pub fn stage(&mut self, path: &Path, bytes: Vec<u8>) -> Step {
        let staged = beside(path, STAGED);
        self.staging.push(Step::Create { path: staged.clone(), bytes, like: path.into() });
        Step::Move { from: staged, to: path.into() }
    }

    /// Removes what an interrupted run had staged for `path`.
    pub fn tidy(&mut self, path: &Path) {
        let staged = beside(path, STAGED);
        if exists(&staged) {
            self.actions.push(format!("remove {}, left by an interrupted run", name_of(&staged)));
            self.staging.insert(0, Step::Remove(staged));
        }
    }

    pub fn add(&mut self, action: String, steps: impl IntoIterator<Item = Step>) {
        self.actions.push(action);
        self.changes.extend(steps);
    }

    pub fn steps(&self) -> impl Iterator<Item = &Step> {
        self.staging.iter().chain(&self.changes)
    }

    pub fn carry_out(&self) -> Outcome {
        for (done, step) in self.steps().enumerate() {
            let Err(failure) = step.take() else { continue };
            for step in &self.staging {
                if let Step::Create { path, .. } = step {
                    // The next run removes whatever this cannot.
                    let _ = fs::remove_file(path);
                }
            }
            let state = match done > self.staging.len() {
                true => "the work is half done and nothing is lost: run this again, or with --undo",
                false => "nothing was changed",
            };
            return Err(Failure::new(failure.exit, format!("{}; {state}", failure.message)));
        }
        Ok(())
    }
}

impl Step {
    pub fn take(&self) -> Outcome {
        let (verb, path, result) = match self {
            Self::Create { path, bytes, like } => ("write", path, create(path, bytes, like)),
            Self::Keep { from, to } => ("make", to, keep(from, to)),
            Self::Move { from, to } => ("replace", to, fs::rename(from, to)),
            Self::Remove(path) => ("remove", path, fs::remove_file(path)),
        };
        result.map_err(|cause| cannot(verb, path, cause))?;
        // After a power cut the steps must have happened in their order. Not every file system can
        // promise that, and Windows opens no folder this way.
        let _ = File::open(path.with_file_name(".")).and_then(|folder| folder.sync_all());
        Ok(())
    }
}

#[cfg_attr(windows, expect(unused_variables, reason = "a file has its folder's permissions there"))]
fn create(path: &Path, bytes: &[u8], like: &Path) -> io::Result<()> {
    let mut file = File::create_new(path)?;
    file.write_all(bytes)?;
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, PermissionsExt, fchown};

        // The program may run as another user, whatever the umask of this one. Only root can give
        // a file away, and some file systems have neither owners nor modes.
        let old = fs::metadata(like).ok();
        let _ = old.as_ref().map(|old| fchown(&file, Some(old.uid()), Some(old.gid())));
        let _ =
            file.set_permissions(fs::Permissions::from_mode(old.map_or(0o644, |old| old.mode())));
    }
    file.sync_all()
}

fn keep(from: &Path, to: &Path) -> io::Result<()> {
    #[cfg(unix)]
    if fs::hard_link(from, to).is_ok() {
        return Ok(());
    }
    if exists(to) { Err(io::ErrorKind::AlreadyExists.into()) } else { fs::rename(from, to) }
}

/// Fails if a program has loaded the DLL, which Windows then lets nobody overwrite. Elsewhere a
/// program just goes on with the file that it has.
pub fn require_unused(library: &Path) -> Outcome {
    const SHARING_VIOLATION: i32 = 32;
    let refusal = cfg!(windows).then(|| File::options().write(true).open(library).err()).flatten();
    match refusal.and_then(|cause| cause.raw_os_error()) {
        Some(SHARING_VIOLATION) => {
            let why = "it is in use, so stop the program that has loaded it; nothing was changed";
            Err(cannot("replace", library, why))
        }
        _ => Ok(()),
    }
}

pub fn name_of(path: &Path) -> impl Display {
    path.file_name().unwrap_or_default().display()
}

//! Saving what was read, without losing what was saved before.

use std::path::{Path, PathBuf};

use super::{Cure, ErrorKind, JobError, Outcome, Reading};
use crate::Status;
use crate::dump::Format;

/// The file that a card is to be saved in.
#[derive(Clone, Debug)]
pub struct Destination {
    path: PathBuf,
    replace: bool,
}

/// Where a card was saved.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Saved {
    /// The file, which for a partial dump may be one beside the destination.
    pub path: PathBuf,
    /// What the file's format could not hold, and why the file has another name if it does.
    pub warnings: Vec<String>,
}

impl Destination {
    /// Refuses before the card is read what would be refused after. The extension names the format.
    pub fn new(path: impl Into<PathBuf>, replace: bool) -> Outcome<Self> {
        let path = path.into();
        Format::of_path(&path)?;
        let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty());
        let (why, cure) = match folder {
            Some(folder) if !folder.is_dir() => {
                (format!("there is no folder {}", folder.display()), None)
            }
            _ if path.is_dir() => ("it is a folder".into(), None),
            _ if !replace && exists(&path) => ("it exists".into(), Some(Cure::Replace)),
            _ => return Ok(Self { path, replace }),
        };
        let error = JobError { status: Status::BAD_CALL, ..JobError::new(ErrorKind::Failed, why) };
        Err(error.during(format!("cannot write {}", path.display())).cured_by(cure))
    }

    /// Saves a card. A partial one never replaces a file: beside `card.nfc` it becomes
    /// `card.partial.nfc`, then `card.partial-2.nfc`, and so on.
    pub fn save(&self, reading: &Reading) -> Outcome<Saved> {
        let Reading { dump, shortfall, .. } = reading;
        let mut path = self.path.clone();
        let warnings = match shortfall {
            None if self.replace => dump.save(&path)?,
            Some(why) if reading.is_empty() => return Err(why.clone().during("nothing was saved")),
            Some(_) if exists(&path) => {
                path = self.beside();
                let (old, new) = (self.path.display(), path.display());
                let kept = format!("{old} stays as it was, and the partial dump is in {new}");
                [dump.save_new(&path)?, vec![kept]].concat()
            }
            _ => dump.save_new(&path)?,
        };
        Ok(Saved { path, warnings })
    }

    fn beside(&self) -> PathBuf {
        let extension = self.path.extension().unwrap_or_default().to_string_lossy();
        let mut path = self.path.with_extension(format!("partial.{extension}"));
        for number in 2.. {
            if !exists(&path) {
                break;
            }
            path = self.path.with_extension(format!("partial-{number}.{extension}"));
        }
        path
    }
}

fn exists(path: &Path) -> bool {
    path.symlink_metadata().is_ok()
}

//! The journal beside the log. It names a card before the card can hold its row, so that a run
//! which is killed knows afterwards which card to ask for. It also locks the batch.

use std::fs::{File, TryLockError};
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use super::log::{parse_check, show_check};
use crate::failure::{Exit, Failure, Outcome};
use crate::file::sync_folder;

const HEADER: &str = "sprox encode journal 1\n";
const LARGEST_FILE: u64 = 64 << 20;

#[derive(Clone, Copy, PartialEq)]
pub enum Step {
    /// The write that makes the card hold the row is next.
    Claimed,
    /// The card was seen to hold the row.
    Written,
    /// The card was seen not to, or the operator gave it up.
    Released,
}

const STEPS: [(Step, &str); 3] =
    [(Step::Claimed, "claimed"), (Step::Written, "written"), (Step::Released, "released")];

#[derive(Clone)]
pub struct Note {
    pub step: Step,
    pub row: usize,
    pub uid: Vec<u8>,
    pub check: u32,
    pub time: String,
}

pub struct Journal {
    path: PathBuf,
    file: File,
    /// Oldest first.
    pub notes: Vec<Note>,
}

impl Journal {
    /// Opens and locks the journal of this log. Without the log, the batch starts afresh.
    pub fn open(log: &Path) -> Outcome<Self> {
        let real = log.canonicalize().unwrap_or_else(|_| log.into());
        let path = PathBuf::from_iter([[real.as_os_str(), "journal".as_ref()].join(".".as_ref())]);
        let failed = |cause| Failure::from(cause).during(format!("cannot use {}", path.display()));
        let mut options = File::options();
        let file = options.read(true).write(true).create(true).truncate(false).open(&path);
        let mut journal =
            Self { file: file.map_err(failed)?, path: path.clone(), notes: Vec::new() };
        // A file system that has no locks must not stop the batch.
        if let Err(TryLockError::WouldBlock) = journal.file.try_lock() {
            let why = format!("another sprox encode is using {}", log.display());
            return Err(Failure::new(Exit::Failed, why));
        }
        journal.load(log.exists()).map_err(failed)?;
        Ok(journal)
    }

    fn load(&mut self, has_log: bool) -> io::Result<()> {
        let mut text = String::new();
        if (&self.file).take(LARGEST_FILE + 1).read_to_string(&mut text)? as u64 > LARGEST_FILE {
            return Err(io::Error::other(format!("it is over {} MiB", LARGEST_FILE >> 20)));
        }
        let lines = match text.strip_prefix(HEADER) {
            Some(lines) if has_log => lines,
            None if !HEADER.starts_with(&text) => {
                return Err(io::Error::other("it is not a journal of this version of sprox"));
            }
            _ => "",
        };
        // Nothing followed from a note that was not finished.
        let lines = &lines[..lines.rfind('\n').map_or(0, |end| end + 1)];
        for (number, line) in (2..).zip(lines.lines()) {
            let damaged = || io::Error::other(format!("line {number} is damaged"));
            self.notes.push(Note::parse(line).ok_or_else(damaged)?);
        }
        let kept = if lines.is_empty() { 0 } else { HEADER.len() + lines.len() };
        self.file.set_len(kept as u64)?;
        self.file.seek(SeekFrom::End(0))?;
        self.write(if kept == 0 { HEADER } else { "" })?;
        sync_folder(&self.path);
        Ok(())
    }

    /// Adds a note, and returns when it is on the disk.
    pub fn add(&mut self, step: Step, row: usize, uid: &[u8], check: u32) -> Outcome<Note> {
        let note = Note { step, row, uid: uid.into(), check, time: now() };
        self.write(&note.line()).map_err(|cause| {
            Failure::from(cause).during(format!("cannot write {}", self.path.display()))
        })?;
        self.notes.push(note.clone());
        Ok(note)
    }

    fn write(&mut self, text: &str) -> io::Result<()> {
        self.file.write_all(text.as_bytes())?;
        self.file.sync_data()
    }
}

impl Note {
    fn line(&self) -> String {
        let (uid, check) = (hex::encode_upper(&self.uid), show_check(self.check));
        format!("{} {} {uid} {check} {}\n", STEPS[self.step as usize].1, self.row, self.time)
    }

    fn parse(line: &str) -> Option<Self> {
        let [step, row, uid, check, time] = line.split(' ').collect::<Vec<_>>()[..] else {
            return None;
        };
        Some(Self {
            step: STEPS.into_iter().find(|(_, name)| *name == step)?.0,
            row: row.parse().ok()?,
            uid: hex::decode(uid).ok()?,
            check: parse_check(check)?,
            time: humantime::format_rfc3339_seconds(humantime::parse_rfc3339(time).ok()?)
                .to_string(),
        })
    }
}

pub fn now() -> String {
    humantime::format_rfc3339_seconds(SystemTime::now().max(SystemTime::UNIX_EPOCH)).to_string()
}

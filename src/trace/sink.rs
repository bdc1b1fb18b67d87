//! Writes lines to one target. A trace that cannot be written never fails a call.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::Path;

use crate::host::{Stream, write_quietly};
use crate::settings::log::{Target, open_file};

/// Windows cannot rename over a file that is open, so an idle writer would stop the rotation.
const KEEP_OPEN: bool = !cfg!(windows);

pub(super) struct Sink {
    pub target: Target,
    pub topics: u8,
    file: Option<File>,
    size_limit: u64,
}

impl Sink {
    /// `None` if there is nothing to write, or the file cannot be opened.
    pub fn open(mut target: Target, topics: u8, size_limit: u64) -> Option<Self> {
        if topics == 0 {
            return None;
        }
        let mut file = None;
        if let Target::File(path) = &mut target {
            file = KEEP_OPEN.then_some(open_file(path).ok()?);
            // Rotation must find the file after a change of folder, and must not rename a link.
            if let Ok(real) = fs::canonicalize(&path) {
                *path = real;
            }
        }
        Some(Self { target, topics, file, size_limit })
    }

    pub fn write(&mut self, line: &str) {
        let _ = write_quietly(|| match &self.target {
            Target::Stdout => Stream::Output.offer(line),
            Target::Stderr => Stream::Error.offer(line),
            Target::File(path) => {
                let room = self.size_limit.saturating_sub(line.len() as u64);
                let file = match self.file.take().filter(|file| !is_over(file, room)) {
                    Some(file) if is_at(&file, path) => file,
                    // A process that has given up its rights may be unable to begin a new one.
                    Some(moved) => open_with_room(path, room).unwrap_or(moved),
                    None => open_with_room(path, room)?,
                };
                self.file.insert(file).write_all(line.as_bytes())
            }
        });
        self.file.take_if(|_| !KEEP_OPEN);
    }
}

/// Whether nobody has deleted the file or moved it away.
#[cfg(unix)]
fn is_at(file: &File, path: &Path) -> bool {
    use std::os::unix::fs::MetadataExt;
    let identity = |metadata: fs::Metadata| (metadata.dev(), metadata.ino());
    file.metadata().map(identity).ok() == fs::metadata(path).map(identity).ok()
}

#[cfg(not(unix))]
fn is_at(_file: &File, _path: &Path) -> bool {
    true
}

/// The system is asked each time, since other processes may write to the same file.
fn is_over(file: &File, length: u64) -> bool {
    file.metadata().is_ok_and(|metadata| metadata.is_file() && metadata.len() > length)
}

fn open_with_room(path: &Path, length: u64) -> io::Result<File> {
    // Another process may have rotated it already.
    let file = open_file(path)?;
    if !is_over(&file, length) {
        return Ok(file);
    }
    drop(file);
    let mut older = path.as_os_str().to_owned();
    older.push(".1");
    fs::rename(path, older)?;
    open_file(path)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sink(path: &Path) -> Sink {
        Sink::open(Target::File(path.into()), 1, 10).unwrap()
    }

    #[test]
    fn a_full_file_is_rotated_once_even_with_two_writers() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("trace.log");
        let mut sinks = [sink(&path), sink(&path)];
        for number in 0..7 {
            sinks[number % 2].write(&format!("no {number}\n"));
        }
        assert_eq!(fs::read_to_string(&path).unwrap(), "no 6\n");
        assert_eq!(fs::read_to_string(folder.path().join("trace.log.1")).unwrap(), "no 4\nno 5\n");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 2);
    }

    #[test]
    fn a_file_that_cannot_be_rotated_stops_growing() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("trace.log");
        fs::create_dir_all(folder.path().join("trace.log.1/taken")).unwrap();
        let mut sink = sink(&path);
        for number in 0..4 {
            sink.write(&format!("no {number}\n"));
        }
        assert_eq!(fs::read_to_string(&path).unwrap(), "no 0\nno 1\n");
    }

    #[cfg(unix)]
    #[test]
    fn files_are_readable_by_their_owner_only() {
        use std::os::unix::fs::PermissionsExt;
        let folder = tempfile::tempdir().unwrap();
        let mut sink = sink(&folder.path().join("trace.log"));
        sink.write("a first line\n");
        sink.write("a second line\n");
        for name in ["trace.log", "trace.log.1"] {
            let mode = fs::metadata(folder.path().join(name)).unwrap().permissions().mode();
            assert_eq!(mode & 0o777, 0o600, "{name}");
        }
    }
}

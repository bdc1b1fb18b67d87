//! Bounded reads and atomic writes of the user's files.

use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;

use crate::failure::{Exit, Failure, Outcome};

/// A whole file. At most one byte past `limit` is read.
pub fn read(path: &Path, limit: u64) -> Outcome<Vec<u8>> {
    let mut bytes = Vec::new();
    let why = match File::open(path).and_then(|file| file.take(limit + 1).read_to_end(&mut bytes)) {
        Ok(length) if length as u64 <= limit => return Ok(bytes),
        Ok(_) => format!("it is too long: the limit is {limit} bytes"),
        Err(cause) => cause.to_string(),
    };
    Err(Failure::new(Exit::Failed, why).during(format!("cannot read {}", path.display())))
}

/// Whenever the tool is killed, the file is the old one or the new one. It keeps its permissions.
pub fn replace(path: &Path, content: &[u8]) -> io::Result<()> {
    let mut old = File::options().append(true).create(true).open(path)?;
    let metadata = old.metadata()?;
    if !metadata.is_file() {
        return old.write_all(content);
    }
    drop(old);
    let path = path.canonicalize()?;
    let mut file = tempfile::NamedTempFile::new_in(path.parent().unwrap_or(&path))?;
    file.write_all(content)?;
    file.as_file().set_permissions(metadata.permissions())?;
    file.as_file().sync_all()?;
    file.persist(&path)?;
    sync_folder(&path);
    Ok(())
}

/// Makes a new file's name survive a power cut, on the systems that need and allow it.
pub fn sync_folder(file: &Path) {
    let folder = file.parent().filter(|folder| !folder.as_os_str().is_empty());
    let _ = File::open(folder.unwrap_or(".".as_ref())).and_then(|folder| folder.sync_all());
}

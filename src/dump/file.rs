//! Bounded reads and atomic writes.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::Path;

use zeroize::Zeroizing;

use super::{DumpError, ParseError};

pub fn check_size(size: u64, max_mib: usize) -> Result<(), ParseError> {
    if size > (max_mib as u64) << 20 {
        return Err(ParseError::new(format!("the file is over {max_mib} MiB, which is the limit")));
    }
    Ok(())
}

/// Parses a file, of which at most one byte more than the limit is read.
pub fn load<T>(
    path: &Path,
    max_mib: usize,
    parse: impl FnOnce(&[u8]) -> Result<T, ParseError>,
) -> Result<T, DumpError> {
    let mut bytes = Zeroizing::new(Vec::new());
    File::open(path)
        .and_then(|file| file.take(((max_mib as u64) << 20) + 1).read_to_end(&mut bytes))
        .map_err(|cause| DumpError::Read { path: path.into(), cause })?;
    parse(&bytes).map_err(|cause| DumpError::Invalid { path: path.into(), cause })
}

/// Writes the whole file or nothing.
pub fn write(path: &Path, bytes: &[u8], private: bool, replace: bool) -> io::Result<()> {
    // A link stays a link: what it points to is replaced.
    let path = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let folder = path.parent().unwrap_or(&path);
    // Checked first, or the error would name the temporary file.
    fs::metadata(folder)?;
    let mut file = builder(private).tempfile_in(folder)?;
    file.write_all(bytes)?;
    file.as_file().sync_all()?;
    if replace { file.persist(&path) } else { file.persist_noclobber(&path) }?;
    Ok(())
}

#[cfg(unix)]
fn builder(private: bool) -> tempfile::Builder<'static, 'static> {
    use std::os::unix::fs::PermissionsExt;
    let mut builder = tempfile::Builder::new();
    builder.permissions(fs::Permissions::from_mode(if private { 0o600 } else { 0o666 }));
    builder
}

// The file takes its folder's access list.
#[cfg(not(unix))]
fn builder(_private: bool) -> tempfile::Builder<'static, 'static> {
    tempfile::Builder::new()
}

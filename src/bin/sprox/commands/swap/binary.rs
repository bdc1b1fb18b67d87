//! What a library's file says about itself. It is only read, and never loaded.

use std::collections::BTreeSet;
use std::path::Path;
use std::{fmt, fs, io};

use object::{Architecture, BinaryFormat, Object};

use super::convention::{Convention, call_name};
use super::trouble::cannot;
use crate::failure::Outcome;

const SIZE_LIMIT: u64 = 256 << 20;
/// An export that every build of this library has, and none of the vendor's.
const OUR_EXPORT: &str = "SPROX_GetLastErrorDetail";

/// What a replacement must have in common with the library that it replaces.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Build {
    pub is_windows: bool,
    pub architecture: Architecture,
    pub bits: u8,
    pub convention: Convention,
}

impl fmt::Display for Build {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.is_windows {
            true => write!(f, "{}-bit, {}", self.bits, self.convention.name()),
            false => write!(f, "{}-bit, for {:?} Linux", self.bits, self.architecture),
        }
    }
}

pub struct Binary {
    pub bytes: Vec<u8>,
    pub build: Build,
    /// As the file spells them, which may be `_SPROX_Find@16`.
    pub exports: BTreeSet<String>,
}

impl Binary {
    pub fn read(path: &Path) -> Outcome<Self> {
        Self::read_any(path)?.map_err(|why| cannot("use", path, why))
    }

    /// The library, or why a file that can be read is none.
    pub fn read_any(path: &Path) -> Outcome<Result<Self, String>> {
        read_bytes(path).map(Self::parse).map_err(|cause| cannot("read", path, cause))
    }

    fn parse(bytes: Vec<u8>) -> Result<Self, String> {
        let damaged = |cause| format!("it is not a whole DLL or shared library ({cause})");
        let file = object::File::parse(&*bytes).map_err(damaged)?;
        let exports = file.exports().map_err(damaged)?;
        let exports: Vec<_> = exports
            .iter()
            .map(|export| (String::from_utf8_lossy(export.name()).into_owned(), export.address()))
            .collect();
        let is_windows = file.format() == BinaryFormat::Pe;
        let convention = match (is_windows, file.architecture()) {
            (true, Architecture::I386) => Convention::of(&file, &exports),
            _ => Convention::Cdecl,
        };
        let bits = if file.is_64() { 64 } else { 32 };
        let build = Build { is_windows, architecture: file.architecture(), bits, convention };
        let mut exports: BTreeSet<_> = exports.into_iter().map(|(name, _)| name).collect();
        exports.extend(forwarded(&file));
        if !exports.iter().any(|name| call_name(name).is_some()) {
            return Err("it exports no SPROX_ function, so it is no SpringProx library".into());
        }
        Ok(Self { bytes, build, exports })
    }

    pub fn is_ours(&self) -> bool {
        self.exports.contains(OUR_EXPORT)
    }

    /// Whether it exports the call `name`, which is given without its prefix.
    pub fn has(&self, name: &str) -> bool {
        self.exports.iter().any(|export| call_name(export) == Some(name))
    }
}

/// The exports that stand for another DLL's, as all those of our `springprox_ex.dll` do.
fn forwarded(file: &object::File) -> Vec<String> {
    let table = match file {
        object::File::Pe32(dll) => dll.export_table(),
        object::File::Pe64(dll) => dll.export_table(),
        _ => Ok(None),
    };
    let exports = table.ok().flatten().and_then(|table| table.exports().ok()).unwrap_or_default();
    let forwarders = exports.into_iter().filter(|export| export.target.is_forward());
    forwarders.filter_map(|export| Some(String::from_utf8_lossy(export.name?).into())).collect()
}

/// The names that the Windows program at `path` needs from `library` in order to start. A file that
/// is no such program needs none.
pub fn imports(path: &Path, library: &str) -> Vec<String> {
    let bytes = read_bytes(path).unwrap_or_default();
    let imports = object::File::parse(&*bytes).and_then(|file| file.imports()).unwrap_or_default();
    let ours =
        imports.iter().filter(|each| each.library().eq_ignore_ascii_case(library.as_bytes()));
    ours.map(|import| String::from_utf8_lossy(import.name()).into()).collect()
}

fn read_bytes(path: &Path) -> io::Result<Vec<u8>> {
    match fs::metadata(path)? {
        // Reading a pipe could block for ever.
        other if !other.is_file() => Err(io::Error::other("it is not a regular file")),
        large if large.len() > SIZE_LIMIT => Err(io::Error::other("it is over 256 MB long")),
        _ => fs::read(path),
    }
}

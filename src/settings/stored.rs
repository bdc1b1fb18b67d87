//! A settings file as it is stored, for programs that add to one.

use std::io;
use std::path::{Path, PathBuf};

use encoding_rs::{UTF_16BE, UTF_16LE};

use super::file::{self, Line};
use super::resolve::{Resolved, look_up};
use super::sources::Sources;
use crate::Result;

/// A `springprox.ini`, in whatever encoding its editor chose.
#[derive(Clone, Debug)]
pub struct StoredFile {
    path: PathBuf,
    bytes: Vec<u8>,
}

impl StoredFile {
    /// Reads the file, within the limits that the library sets itself.
    pub fn read(path: &Path) -> io::Result<Self> {
        Ok(Self { path: path.into(), bytes: file::read_bytes(path)? })
    }

    /// What the file holds.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The same, as text.
    pub fn text(&self) -> String {
        file::decode(&self.bytes)
    }

    /// `text` in the file's encoding.
    pub fn encode(&self, text: &str) -> Vec<u8> {
        match file::encoding(&self.bytes) {
            order if order == UTF_16LE => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            order if order == UTF_16BE => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            _ => text.into(),
        }
    }

    /// What the file gives the setting `name`, such as `COMPAT`, however it spells that name.
    pub fn value(&self, name: &str) -> Option<String> {
        let names_it = |key| look_up(key).is_some_and(|(setting, _)| setting.name == name);
        let text = self.text();
        file::lines(&text).find_map(|(_, line)| match line {
            Line::Assignment { key, value } if names_it(key) => Some(value.to_owned()),
            _ => None,
        })
    }

    /// The first mistake in the file, which would make every open fail.
    pub fn check(&self) -> Result<()> {
        let sources = Sources { beside_library: Some(self.path.clone()), ..Sources::default() };
        Resolved::from(&sources).first_fault.map_or(Ok(()), Err)
    }
}

//! The trace's settings: where it goes, and what it shows.

use std::fs::{File, OpenOptions};
use std::io;
use std::path::{Path, PathBuf};

use once_cell::race::OnceBox;

use super::coding::{Coding, SWITCH};

// The topics, as the bits of `SPROX_SetVerbose`'s level.
pub(crate) const LINK: u8 = 0x02;
pub(crate) const DEVICE: u8 = 0x04;
pub(crate) const CALL: u8 = 0x10;
pub(crate) const ALL: u8 = LINK | DEVICE | CALL;

/// The topics that one of the vendor's levels selects.
pub(crate) fn topics(level: u8) -> u8 {
    // Bit 0 asks for the bytes on the line. Frames are the nearest thing whose keys can be masked.
    level & ALL | if level & 0x01 != 0 { LINK } else { 0 }
}

/// Where a trace goes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Target {
    Stdout,
    Stderr,
    File(PathBuf),
}

impl Target {
    /// The target with this name. The vendor's `DLG`, a message box for each line, is none.
    pub fn from_name(name: &str) -> Option<Self> {
        match name.to_ascii_lowercase().as_str() {
            "" | "dlg" => None,
            "con" | "stdout" => Some(Self::Stdout),
            "err" | "stderr" => Some(Self::Stderr),
            _ => Some(Self::File(name.into())),
        }
    }
}

/// Opens a trace file for appending. A new one is readable by its owner only.
pub(crate) fn open_file(path: &Path) -> io::Result<File> {
    let mut options = OpenOptions::new();
    #[cfg(unix)]
    {
        use std::os::unix::fs::OpenOptionsExt;
        // A pipe that nobody reads must not hold a call.
        options.mode(0o600).custom_flags(libc::O_NONBLOCK | libc::O_NOCTTY);
    }
    options.append(true).create(true).open(path).and_then(crate::host::above_stdio)
}

pub(crate) struct Log {
    pub target: Option<Target>,
    pub level: u8,
    pub size: u64,
}

impl Default for Log {
    fn default() -> Self {
        Self { target: None, level: ALL, size: 10 << 20 }
    }
}

impl Log {
    /// Checks that the trace's file, if it has one, can be written.
    pub(super) fn check_file(&self) -> io::Result<()> {
        // The trace keeps its file open, so the process may since have changed folder or user.
        static WRITABLE: OnceBox<PathBuf> = OnceBox::new();
        if let Some(Target::File(path)) = &self.target
            && self.level != 0
            && WRITABLE.get() != Some(path)
        {
            open_file(path)?;
            WRITABLE.get_or_init(|| Box::new(path.clone()));
        }
        Ok(())
    }
}

pub(super) struct TargetName;

impl Coding for TargetName {
    type Value = Option<Target>;

    fn parse(&self, text: &str) -> Option<Self::Value> {
        match SWITCH.parse(text) {
            // Whoever writes `1` or `on` would not look for a file of that name.
            Some(true) => None,
            None if !text.eq_ignore_ascii_case("none") => Some(Target::from_name(text)),
            _ => Some(None),
        }
    }

    fn show(&self, value: &Self::Value) -> String {
        match value {
            None => "none".into(),
            Some(Target::Stdout) => "stdout".into(),
            Some(Target::Stderr) => "stderr".into(),
            Some(Target::File(path)) => path.display().to_string(),
        }
    }

    fn accepts(&self) -> String {
        "a file name, stdout, stderr, or none".into()
    }
}

//! Who may do what.

use super::Ev1;
use super::session::{Mode, Session};
use super::status::{Outcome, Status};
use crate::dump::desfire::{Content, File};

pub const MASTER_KEY: u8 = 0;
/// In the place of a key's number.
pub const ANYONE: u8 = 0x0E;
pub const NOBODY: u8 = 0x0F;

/// Each is the position of its nibble in a file's rights.
#[derive(Clone, Copy)]
pub enum Right {
    Read = 12,
    Write = 8,
    ReadAndWrite = 4,
    Change = 0,
}

impl Right {
    pub const READING: &[Self] = &[Self::Read, Self::ReadAndWrite];
    pub const WRITING: &[Self] = &[Self::Write, Self::ReadAndWrite];
    pub const ANY_USE: &[Self] = &[Self::Read, Self::Write, Self::ReadAndWrite];

    pub fn holder(self, file: &File) -> u8 {
        (file.rights >> self as u8) as u8 & 0x0F
    }
}

impl Ev1 {
    pub(super) fn require_card_level(&self) -> Outcome<()> {
        Status::Denied.unless(self.state.selected.is_none())
    }

    pub(super) fn require_application(&self) -> Outcome<()> {
        Status::Denied.unless(self.state.selected.is_some())
    }

    pub(super) fn session(&mut self) -> Outcome<&mut Session> {
        self.state.session.as_mut().ok_or(Status::NotAuthenticated)
    }

    pub(super) fn require_key(&self, number: u8) -> Outcome<()> {
        Status::NotAuthenticated.unless(self.authenticated_key() == Some(number))
    }

    pub(super) fn authenticated_key(&self) -> Option<u8> {
        self.state.session.as_ref().map(|session| session.key_number)
    }

    /// The master key is needed, unless the selected level has this bit in its settings.
    pub(super) fn require_master_key_unless(&self, bit: u8) -> Outcome<()> {
        if self.level().settings & bit == 0 { self.require_key(MASTER_KEY) } else { Ok(()) }
    }

    /// No key will do, unless the selected level has this bit in its settings.
    pub(super) fn require_setting(&self, bit: u8) -> Outcome<()> {
        Status::Denied.unless(self.level().settings & bit != 0)
    }

    pub(super) fn file(&self, number: u8) -> Outcome<&File> {
        self.require_application()?;
        let file = self.level().files.iter().find(|file| file.number == number);
        // An application of which only the AID is known may have any file.
        file.ok_or(if self.level().is_known { Status::NoSuchFile } else { Status::Denied })
    }

    pub(super) fn file_mut(&mut self, number: u8) -> Outcome<&mut File> {
        let mut files = self.level_mut().files.iter_mut();
        files.find(|file| file.number == number).ok_or(Status::NoSuchFile)
    }

    /// How a file's data travels for a command that any of these rights allows.
    pub(super) fn mode(&self, file: &File, rights: &[Right]) -> Outcome<Mode> {
        let mut holders = rights.iter().map(|right| right.holder(file));
        if holders.clone().any(|key| Some(key) == self.authenticated_key()) {
            return Ok(match file.communication & 0x03 {
                0x01 => Mode::Mac,
                0x03 => Mode::Enciphered,
                _ => Mode::Plain,
            });
        }
        if holders.clone().any(|key| key == ANYONE) {
            return Ok(Mode::Plain);
        }
        Err(if holders.all(|key| key == NOBODY) {
            Status::Denied
        } else {
            Status::NotAuthenticated
        })
    }

    /// A file's content, if `pick` finds it of the right type and the rights allow; and its mode.
    pub(super) fn reach<'a, T>(
        &'a self,
        number: u8,
        rights: &[Right],
        pick: impl FnOnce(&'a Content) -> Option<T>,
    ) -> Outcome<(T, Mode)> {
        let file = self.file(number)?;
        Ok((pick(&file.content).ok_or(Status::Denied)?, self.mode(file, rights)?))
    }
}

//! The two files of a Type 4 tag, version 1 or 2: the capability container and the NDEF file.

use crate::jobs::ndef::BeforeCommit;
use crate::jobs::ndef::refusals::{malformed, reads_back_otherwise};
use crate::jobs::{Cure, ErrorKind, Exchange, JobError, Outcome};

pub const APPLICATION: [u8; 7] = [0xD2, 0x76, 0x00, 0x00, 0x85, 0x01, 0x01];
const OLD_APPLICATION: [u8; 7] = [0xD2, 0x76, 0x00, 0x00, 0x85, 0x01, 0x00];
/// The P2 that selects a file in version 2.
const SELECT_MODE: u8 = 0x0C;
/// Each version's application, and its P2.
const VERSIONS: [([u8; 7], u8); 2] = [(APPLICATION, SELECT_MODE), (OLD_APPLICATION, 0x00)];
pub const CAPABILITIES_FILE: [u8; 2] = [0xE1, 0x03];
const CONTAINER_SIZE: usize = 15;
const WRITE_ACCESS: usize = 14;
pub const NEVER: u8 = 0xFF;
/// The tag of an NDEF file's description. Version 3 has another, for files over 32 KiB.
const NDEF_FILE: u8 = 0x04;
/// The message's length comes before it in the file.
pub const LENGTH_SIZE: usize = 2;
/// READ BINARY has an offset of 15 bits.
pub const LARGEST_FILE: usize = 0x8000;
/// Every reader's buffer holds an APDU with this much data.
const LARGEST_PIECE: usize = 128;

/// What the capability container says of the NDEF file, and the message in it.
#[non_exhaustive]
pub struct Type4 {
    /// The major and the minor version, a digit each.
    pub version: u8,
    /// The NDEF file's identifier.
    pub file: [u8; 2],
    /// Its size, with the two bytes of the message's length.
    pub file_size: usize,
    /// Who may read it: 00 anyone, FF nobody.
    pub read_access: u8,
    /// Who may write it.
    pub write_access: u8,
    /// `None` until its length is known.
    pub message: Option<Vec<Option<u8>>>,
    largest_read: usize,
    largest_write: usize,
    select_mode: u8,
}

impl Type4 {
    /// Selects the NDEF application, and reads its capability container.
    pub fn open(card: Exchange) -> Outcome<Self> {
        Self::find(card)?.ok_or_else(|| unsupported("has no NDEF application"))
    }

    /// `None` if the card has no container, or one that was never filled.
    pub(super) fn find(card: Exchange) -> Outcome<Option<Self>> {
        for (name, select_mode) in VERSIONS {
            if !select_application(card, name)? {
                continue;
            }
            // A DESFire with no applications answers to the name of version 1.
            if card(&select(select_mode, CAPABILITIES_FILE))?.refusal().is_some() {
                break;
            }
            return match <[u8; CONTAINER_SIZE]>::try_from(read(card, 0, CONTAINER_SIZE)?) {
                Ok([0, 0, ..]) => Ok(None),
                Ok(container) => Self::described(container, select_mode).map(Some),
                Err(_) => Err(malformed("its capability container is cut short")),
            };
        }
        Ok(None)
    }

    fn described(container: [u8; CONTAINER_SIZE], select_mode: u8) -> Outcome<Self> {
        let word = |at: usize| usize::from(u16::from_be_bytes([container[at], container[at + 1]]));
        if container[7] != NDEF_FILE {
            return Err(unsupported("describes no NDEF file of version 1 or 2"));
        }
        Ok(Self {
            version: container[2],
            largest_read: word(3).clamp(LENGTH_SIZE, LARGEST_PIECE),
            largest_write: word(5).clamp(LENGTH_SIZE, LARGEST_PIECE),
            file: [container[9], container[10]],
            file_size: word(11),
            read_access: container[13],
            write_access: container[WRITE_ACCESS],
            message: None,
            select_mode,
        })
    }

    /// The longest message that the file holds.
    pub fn capacity(&self) -> usize {
        self.file_size.min(LARGEST_FILE).saturating_sub(LENGTH_SIZE)
    }

    /// Reads the message. After a failure, it keeps what was read before.
    pub fn fill(&mut self, card: Exchange) -> Outcome {
        select_file(card, self.select_mode, self.file)?;
        let length = read_length(card)?;
        if length > self.capacity() {
            return Err(malformed(format!("its message of {length} bytes exceeds its file")));
        }
        read_into(card, self.largest_read, self.message.insert(vec![None; length]))
    }

    /// The message, if all of it was read.
    pub fn whole_message(&self) -> Option<Vec<u8>> {
        self.message.as_ref()?.iter().copied().collect()
    }

    /// The length is zero while the message changes.
    pub(super) fn write(
        &mut self,
        card: Exchange,
        message: &[u8],
        before: BeforeCommit,
    ) -> Outcome {
        self.message = None;
        select_file(card, self.select_mode, self.file)?;
        if !message.is_empty() {
            write_length(card, 0)?;
        }
        let offsets = (LENGTH_SIZE..).step_by(self.largest_write);
        let mut pieces = offsets.zip(message.chunks(self.largest_write));
        let mut stored = vec![None; message.len()];
        (pieces.try_for_each(|(offset, piece)| update(card, offset, piece)))
            .and_then(|()| read_into(card, self.largest_read, &mut stored))
            .and_then(|()| match stored.iter().flatten().eq(message) {
                true => Ok(()),
                false => Err(reads_back_otherwise("the message")),
            })
            .map_err(|error| match error.kind {
                ErrorKind::Refused => error.during("the tag is left with an empty message"),
                _ => error,
            })?;
        before()?;
        write_length(card, message.len())
    }

    /// Has the container say that the message cannot be written.
    pub(super) fn declare_read_only(&mut self, card: Exchange) -> Outcome {
        if self.write_access == NEVER {
            return Ok(());
        }
        select_file(card, self.select_mode, CAPABILITIES_FILE)?;
        if card(&update_command(WRITE_ACCESS, &[NEVER]))?.refusal().is_some() {
            return Err(unsupported("lets its container change only by its maker's own commands"));
        }
        if read(card, WRITE_ACCESS, 1)? != [NEVER] {
            return Err(reads_back_otherwise("the capability container"));
        }
        self.write_access = NEVER;
        Ok(())
    }
}

/// Fills the two files of a new tag of version 2, whose frames are a DESFire's.
pub fn initialise(card: Exchange, [high, low]: [u8; 2], size: u16) -> Outcome {
    select_application(card, APPLICATION)?;
    select_file(card, SELECT_MODE, [high, low])?;
    write_length(card, 0)?;
    select_file(card, SELECT_MODE, CAPABILITIES_FILE)?;
    let head = [0, CONTAINER_SIZE as u8, 0x20, 0, 0x3A, 0, 0x34, NDEF_FILE, 6, high, low];
    update(card, 0, &[&head[..], &size.to_be_bytes(), &[0, 0]].concat())
}

/// Whether the card has that application.
pub fn select_application(card: Exchange, name: [u8; 7]) -> Outcome<bool> {
    let response = card(&[&[0x00, 0xA4, 0x04, 0x00, 7][..], &name, &[0x00]].concat())?;
    Ok(response.status == Some([0x90, 0x00]))
}

fn select(mode: u8, [high, low]: [u8; 2]) -> [u8; 7] {
    [0x00, 0xA4, 0x00, mode, 2, high, low]
}

fn select_file(card: Exchange, mode: u8, file: [u8; 2]) -> Outcome {
    card(&select(mode, file))?.accepted().map(drop)
}

/// At most `count` bytes of the selected file.
fn read(card: Exchange, offset: usize, count: usize) -> Outcome<Vec<u8>> {
    let [high, low] = (offset as u16).to_be_bytes();
    let mut data = card(&[0x00, 0xB0, high, low, count as u8])?.accepted()?;
    data.truncate(count);
    Ok(data)
}

fn read_length(card: Exchange) -> Outcome<usize> {
    let length = read(card, 0, LENGTH_SIZE)?.try_into();
    Ok(u16::from_be_bytes(length.map_err(|_| malformed("its NDEF file has no length"))?).into())
}

/// Reads as much of the message as `cells` holds, in pieces of at most `largest` bytes.
fn read_into(card: Exchange, largest: usize, cells: &mut [Option<u8>]) -> Outcome {
    let mut done = 0;
    while done < cells.len() {
        let data = read(card, LENGTH_SIZE + done, largest.min(cells.len() - done))?;
        if data.is_empty() {
            return Err(malformed("its NDEF file ends before its message"));
        }
        for byte in data {
            cells[done] = Some(byte);
            done += 1;
        }
    }
    Ok(())
}

fn update_command(offset: usize, data: &[u8]) -> Vec<u8> {
    let [high, low] = (offset as u16).to_be_bytes();
    [&[0x00, 0xD6, high, low, data.len() as u8], data].concat()
}

fn update(card: Exchange, offset: usize, data: &[u8]) -> Outcome {
    card(&update_command(offset, data))?.accepted().map(drop)
}

fn write_length(card: Exchange, length: usize) -> Outcome {
    update(card, 0, &(length as u16).to_be_bytes())?;
    if read_length(card)? == length { Ok(()) } else { Err(reads_back_otherwise("the length")) }
}

fn unsupported(what: &str) -> JobError {
    JobError::unsupported(format!("this ISO 14443-4 card {what}")).cured_by(Cure::Apdus)
}

//! Cards made from files, and files made from cards.

use super::chips::classic::{self, Classic};
use super::chips::desfire::{self, Ev1};
use super::chips::icode1::Icode1;
use super::chips::innovatron::Innovatron;
use super::chips::ndef_application::NdefApplication;
use super::chips::picopass::PicoPass;
use super::chips::sri512::Sri512;
use super::chips::uid_only::{self, Unknown};
use super::chips::ultralight;
use super::chips::vicinity::{self, Vicinity};
use super::error::check_uid;
use super::{CardError, VirtualCard, chips};
use crate::dump::{self, CardFile, ClassicSize, Greeting, Kind};

impl VirtualCard {
    /// The card in a file. `uid` replaces the file's, in the card's memory too. With neither, the
    /// card shows its type's default UID.
    pub fn from_file(file: &CardFile, uid: Option<&[u8]>) -> Result<Self, CardError> {
        let name = type_name(file);
        check_memory(name, file)?;
        let mut file = file.clone();
        let uid_is_made_up = uid.is_none() && file.uid.is_empty();
        if let Some(uid) = uid {
            file.uid = uid.to_vec();
        } else if uid_is_made_up && let Ok(usual) = Self::named(name, None) {
            file.uid = usual.uid().to_vec();
        }
        check_uid(name, &file.uid, uid_lengths(&file.kind))?;
        if uid.is_some() {
            store_uid(&mut file);
        }
        let mut card = Self::new(name, chip_of(file));
        card.uid_is_made_up = uid_is_made_up;
        Ok(card)
    }

    /// The card as it is now, if a file can hold its kind.
    pub fn to_file(&self) -> Option<CardFile> {
        let uid = if self.uid_is_made_up { &[] } else { self.uid() };
        if let Some(tag) = self.application::<NdefApplication>() {
            return Some(tag.to_file(uid));
        }
        if let Some(card) = self.application::<Ev1>() {
            return Some(card.stored.clone().into());
        }
        if let Some(Unknown(greeting)) = self.application() {
            return Some(CardFile::uid_only(uid, greeting.clone()));
        }
        Some(match self.chip.description()? {
            Kind::UidOnly(greeting) => CardFile::uid_only(uid, greeting),
            kind => CardFile::new(uid, kind, self.chip.memory().clone()),
        })
    }
}

/// The chip for a file whose UID and memory suit its kind.
pub(super) fn chip_of(file: CardFile) -> Box<dyn chips::Chip> {
    let model = file.ultralight_model();
    let CardFile { uid, kind, memory, .. } = file;
    let serial = uid.first_chunk().copied().unwrap_or_default();
    match kind {
        Kind::Classic(chip) => Box::new(Classic::card(&uid, chip, memory)),
        Kind::Ultralight(chip) => ultralight::card(&uid, chip, model, memory),
        Kind::Vicinity(chip) => Box::new(Vicinity::new(uid, chip, memory)),
        Kind::Pico => Box::new(PicoPass::holding(serial, memory)),
        Kind::Srx(chip) => Box::new(Sri512::holding(serial, chip, memory)),
        Kind::Icode1 => Box::new(Icode1::holding(serial, memory)),
        Kind::Innovatron => {
            Box::new(Innovatron::holding(uid.first_chunk().copied().unwrap_or_default(), memory))
        }
        Kind::Type4(tag) => {
            uid_only::running(&uid, &tag.greeting, NdefApplication::holding(tag.clone(), &memory))
        }
        Kind::Desfire(stored) => desfire::card(&uid, *stored),
        Kind::UidOnly(greeting) => uid_only::card(&uid, greeting),
    }
}

/// The name of the nearest type that can be made by name, where there is one.
fn type_name(file: &CardFile) -> &'static str {
    match &file.kind {
        Kind::Classic(chip) => match chip.size {
            ClassicSize::Mini => "classic-mini",
            ClassicSize::K1 | ClassicSize::K2 => "classic-1k",
            ClassicSize::K4 => "classic-4k",
        },
        Kind::Ultralight(_) => match file.ultralight_model().map_or(0, |model| model.pages) {
            45 => "ntag213",
            48 => "ultralight-c",
            135 => "ntag215",
            231.. => "ntag216",
            _ if file.name().contains("EV1") => "ultralight-ev1",
            _ => "ultralight",
        },
        Kind::Vicinity(_) if vicinity::is_icode(&file.uid) => "icode-slix",
        Kind::Vicinity(_) => "iso15693",
        Kind::Pico => "picopass",
        Kind::Srx(_) => "sri512",
        Kind::Icode1 => "icode1",
        Kind::Innovatron => "innovatron",
        Kind::Type4(tag) if matches!(tag.greeting, Greeting::TypeB { .. }) => "type4-b",
        Kind::Type4(_) => "type4-a",
        Kind::Desfire(card) => match card.size() {
            ..=2048 => "desfire-2k",
            4096 => "desfire",
            _ => "desfire-8k",
        },
        Kind::UidOnly(Greeting::TypeA { .. }) => "iso14443-a",
        Kind::UidOnly(Greeting::TypeB { .. }) => "iso14443-b",
        Kind::UidOnly(Greeting::Felica { .. }) => "felica",
    }
}

fn uid_lengths(kind: &Kind) -> &'static [usize] {
    match kind {
        Kind::Classic(_) => &[4, 7],
        Kind::Ultralight(_) | Kind::Desfire(_) => &[7],
        Kind::Vicinity(_) | Kind::Pico | Kind::Srx(_) | Kind::Icode1 => &[8],
        Kind::Innovatron => &[4],
        Kind::Type4(dump::Type4 { greeting, .. }) | Kind::UidOnly(greeting) => match greeting {
            Greeting::TypeA { .. } => &[4, 7, 10],
            Greeting::TypeB { .. } => &[4],
            Greeting::Felica { .. } => &[8],
        },
    }
}

fn check_memory(name: &'static str, file: &CardFile) -> Result<(), CardError> {
    let (blocks, block_size) = (file.memory.block_count(), file.memory.block_size());
    let suits = match &file.kind {
        Kind::Classic(chip) => block_size == 16 && chip.size.may_have(blocks),
        Kind::Ultralight(_) => block_size == 4 && blocks >= 4,
        Kind::Vicinity(_) => block_size <= 32 && blocks >= 1,
        Kind::Pico => block_size == 8 && matches!(blocks, 32 | 256),
        Kind::Srx(_) => block_size == 4 && matches!(blocks, 17..=256),
        Kind::Icode1 => (blocks, block_size) == (16, 4),
        Kind::Innovatron => (blocks, block_size) == (8, 29),
        Kind::Type4(tag) => block_size == 1 && blocks + 2 <= tag.file_size.into(),
        Kind::Desfire(_) | Kind::UidOnly(_) => blocks == 0,
    };
    if suits { Ok(()) } else { Err(CardError::MemorySize { name, blocks, block_size }) }
}

fn store_uid(file: &mut CardFile) {
    // The top bits of the ATQA's first byte say how many cascade levels the UID takes.
    let levels = (file.uid.len() / 3).saturating_sub(1) as u8;
    let announce = |atqa: &mut [u8; 2]| atqa[0] = atqa[0] & 0x3F | levels << 6;
    match &mut file.kind {
        Kind::Classic(chip) => {
            announce(&mut chip.atqa);
            file.memory.write(0, &classic::header(&file.uid, chip));
        }
        Kind::Ultralight(_) => file.memory.write(0, &ultralight::header(&file.uid)),
        Kind::Pico | Kind::Icode1 => file.memory.write(0, &file.uid),
        Kind::Type4(dump::Type4 { greeting: Greeting::TypeA { atqa, .. }, .. })
        | Kind::UidOnly(Greeting::TypeA { atqa, .. }) => announce(atqa),
        _ => {}
    }
}

//! Cards made from dumps.

use super::catalog::check_uid;
use super::chips::classic::{self, Classic};
use super::chips::picopass::PicoPass;
use super::chips::ultralight::{self, Ultralight};
use super::chips::vicinity::{self, Vicinity};
use super::{CardError, VirtualCard, chips};
use crate::dump::{CardFile, ClassicSize, Dump, Kind};

impl VirtualCard {
    /// [`VirtualCard::from_file`], for a [`Dump`].
    pub fn from_dump(dump: &Dump, uid: Option<&[u8]>) -> Result<Self, CardError> {
        Self::from_file(&dump.clone().into(), uid)
    }

    /// The card in a file. `uid` replaces the file's, in the card's memory too. With neither, the
    /// card shows its type's default UID.
    pub fn from_file(dump: &CardFile, uid: Option<&[u8]>) -> Result<Self, CardError> {
        let name = type_name(dump);
        check_memory(name, dump)?;
        let mut dump = dump.clone();
        let uid_is_made_up = uid.is_none() && dump.uid.is_empty();
        if let Some(uid) = uid {
            dump.uid = uid.to_vec();
        } else if uid_is_made_up {
            dump.uid = Self::named(name, None)?.uid().to_vec();
        }
        check_uid(name, &dump.uid, uid_lengths(&dump.kind))?;
        if uid.is_some() {
            store_uid(&mut dump);
        }
        let mut card = Self::new(name, chip_of(dump));
        card.uid_is_made_up = uid_is_made_up;
        Ok(card)
    }
}

/// The chip for a dump whose UID and memory suit its kind.
pub(super) fn chip_of(dump: CardFile) -> Box<dyn chips::Chip> {
    let model = dump.ultralight_model();
    let CardFile { uid, kind, memory, .. } = dump;
    match kind {
        Kind::Classic(chip) => Box::new(Classic::card(&uid, chip, memory)),
        Kind::Ultralight(chip) => Box::new(Ultralight::card(&uid, chip, model, memory)),
        Kind::Vicinity(chip) => Box::new(Vicinity::new(uid, chip, memory)),
        _ => Box::new(PicoPass::holding(uid.first_chunk().copied().unwrap_or_default(), memory)),
    }
}

/// The name of the nearest type that can be made by name.
fn type_name(dump: &CardFile) -> &'static str {
    match &dump.kind {
        Kind::Classic(chip) => match chip.size {
            ClassicSize::Mini => "classic-mini",
            ClassicSize::K1 | ClassicSize::K2 => "classic-1k",
            ClassicSize::K4 => "classic-4k",
        },
        Kind::Ultralight(_) => match dump.ultralight_model().map_or(0, |model| model.pages) {
            45 => "ntag213",
            135 => "ntag215",
            231 => "ntag216",
            _ if dump.name().contains("EV1") => "ultralight-ev1",
            _ => "ultralight",
        },
        Kind::Vicinity(_) if vicinity::is_icode(&dump.uid) => "icode-slix",
        Kind::Vicinity(_) => "iso15693",
        _ => "picopass",
    }
}

fn uid_lengths(chip: &Kind) -> &'static [usize] {
    match chip {
        Kind::Classic(_) => &[4, 7],
        Kind::Ultralight(_) => &[7],
        _ => &[8],
    }
}

fn check_memory(name: &'static str, dump: &CardFile) -> Result<(), CardError> {
    let (blocks, block_size) = (dump.memory.block_count(), dump.memory.block_size());
    let suits = match &dump.kind {
        Kind::Classic(chip) => block_size == 16 && blocks == chip.size.blocks(),
        Kind::Ultralight(_) => block_size == 4 && blocks >= 4,
        Kind::Vicinity(_) => block_size <= 32 && blocks >= 1,
        Kind::Pico => block_size == 8 && matches!(blocks, 32 | 256),
        _ => false,
    };
    if suits { Ok(()) } else { Err(CardError::MemorySize { name, blocks, block_size }) }
}

fn store_uid(dump: &mut CardFile) {
    match &mut dump.kind {
        Kind::Classic(chip) => {
            // Bit 40 of the ATQA says that the UID has 7 bytes.
            chip.atqa[0] = chip.atqa[0] & 0x3F | if dump.uid.len() == 7 { 0x40 } else { 0 };
            dump.memory.write(0, &classic::header(&dump.uid, chip));
        }
        Kind::Ultralight(_) => dump.memory.write(0, &ultralight::header(&dump.uid)),
        Kind::Pico => dump.memory.write(0, &dump.uid),
        _ => {}
    }
}

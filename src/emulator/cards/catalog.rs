//! The cards that can be made by name.

use super::chips::beacon::Beacon;
use super::chips::icode1::Icode1;
use super::chips::innovatron::Innovatron;
use super::chips::ndef_application;
use super::chips::picopass::{Layout, PicoPass};
use super::chips::sri512::Sri512;
use super::chips::{Chip, calypso, classic, desfire, passport, plus, ultralight, vicinity};
use super::error::{CardError, check_uid};
use super::from_file::chip_of;
use super::{Field, VirtualCard};
use crate::dump::ClassicSize;

struct Model {
    name: &'static str,
    default_uid: &'static str,
    uid_lengths: &'static [usize],
    make: fn(&[u8]) -> Box<dyn Chip>,
}

macro_rules! models {
    ($($name:literal, $default_uid:literal, $uid_lengths:expr, $make:expr;)*) => {
        &[$(Model { name: $name, default_uid: $default_uid, uid_lengths: &$uid_lengths, make: $make },)*]
    };
}

const MODELS: &[Model] = models! {
    "classic-mini", "5A032001", [4, 7], |uid| chip_of(classic::blank(uid, ClassicSize::Mini));
    "classic-1k", "5C102401", [4, 7], |uid| chip_of(classic::blank(uid, ClassicSize::K1));
    "classic-4k", "5E409601", [4, 7], |uid| chip_of(classic::blank(uid, ClassicSize::K4));
    "ultralight", "04001600015080", [7], |uid| chip_of(ultralight::blank(uid, 16));
    "ultralight-ev1", "04E11100015080", [7], |uid| chip_of(ultralight::blank(uid, 20));
    "ultralight-c", "04C3DE00015080", [7], |uid| chip_of(ultralight::blank(uid, 48));
    "ntag213", "04021300015080", [7], |uid| chip_of(ultralight::blank(uid, 45));
    "ntag215", "04021500015080", [7], |uid| chip_of(ultralight::blank(uid, 135));
    "ntag216", "04021600015080", [7], |uid| chip_of(ultralight::blank(uid, 231));
    "type4-a", "04444A00015080", [4, 7, 10], |uid| chip_of(ndef_application::blank_a(uid));
    "type4-b", "B44B0001", [4], |uid| chip_of(ndef_application::blank_b(array(uid)));
    "desfire", "04DE5F00015080", [7], |uid| desfire::blank(array(uid), 0x18);
    "desfire-2k", "04DE5200015080", [7], |uid| desfire::blank(array(uid), 0x16);
    "desfire-4k", "04DE5400015080", [7], |uid| desfire::blank(array(uid), 0x18);
    "desfire-8k", "04DE5800015080", [7], |uid| desfire::blank(array(uid), 0x1A);
    "plus-2k", "04915200015080", [4, 7], |uid| plus::blank(uid, ClassicSize::K2);
    "plus-4k", "04915400015080", [4, 7], |uid| plus::blank(uid, ClassicSize::K4);
    "calypso", "CA1B0001", [4], |uid| calypso::blank(array(uid));
    "passport", "08930301", [4, 7, 10], |uid| passport::card(uid, &passport::Holder::default());
    "icode-slix", "E004015000010001", [8], |uid| chip_of(vicinity::blank(uid, 28));
    "iso15693", "E007000000010001", [8], |uid| chip_of(vicinity::blank(uid, 64));
    "icode1", "1C0DE10000010001", [8], |uid| Box::new(Icode1::new(array(uid)));
    "innovatron", "0CA10001", [4], |uid| Box::new(Innovatron::new(array(uid)));
    "picopass", "01020C00F7FF12E0", [8], |uid| Box::new(PicoPass::new(array(uid), Layout::Secured));
    "picopass-open", "02020C00F7FF12E0", [8], |uid| Box::new(PicoPass::new(array(uid), Layout::Open));
    "picopass-16k", "03160C00F7FF12E0", [8], |uid| Box::new(PicoPass::new(array(uid), Layout::Paged));
    "sri512", "D002180000010001", [8], |uid| Box::new(Sri512::new(array(uid)));
    "ask-cts", "C7500001", [4], |uid| Box::new(Beacon::ask_cts(uid));
    "topaz", "70BA0001", [4], |uid| Box::new(Beacon::topaz(uid));
    "kovio", "B7000000000000000001000000000000", [16], |uid| Box::new(Beacon::kovio(uid));
    "felica", "012EFE1C00010001", [8], |uid| Box::new(Beacon::felica(uid));
};

/// A UID whose length has been checked.
fn array<const N: usize>(uid: &[u8]) -> [u8; N] {
    std::array::from_fn(|i| uid[i])
}

impl VirtualCard {
    /// The names that [`VirtualCard::named`] takes.
    pub fn names() -> impl Iterator<Item = &'static str> {
        MODELS.iter().map(|model| model.name)
    }

    /// A card as it leaves the factory, with this UID or its type's default. Case is ignored.
    pub fn named(name: &str, uid: Option<&[u8]>) -> Result<Self, CardError> {
        let model = MODELS.iter().find(|model| model.name.eq_ignore_ascii_case(name));
        let model = model.ok_or_else(|| CardError::UnknownName(name.to_owned()))?;
        let default_uid = hex::decode(model.default_uid).expect("the table is in hex");
        let uid = uid.unwrap_or(&default_uid);
        check_uid(model.name, uid, model.uid_lengths)?;
        Ok(Self::new(model.name, (model.make)(uid)))
    }
}

impl Field {
    /// Adds a new card of this type, and gives its index. Without `uid` it gets a free one.
    pub fn add_named(&mut self, name: &str, uid: Option<&[u8]>) -> Result<usize, CardError> {
        let card = match uid {
            Some(_) => VirtualCard::named(name, uid),
            None => self.card_with_free_uid(name, 0),
        };
        Ok(self.add(card?))
    }

    /// A new card with its type's default UID, counted up until no card here has it. Fields that
    /// must not share UIDs each use their own `series`.
    pub fn card_with_free_uid(&self, name: &str, series: u8) -> Result<VirtualCard, CardError> {
        let mut uid = VirtualCard::named(name, None)?.uid().to_vec();
        count_up(&mut uid, u16::from(series) << 8);
        while self.cards().iter().any(|other| other.uid() == uid) {
            count_up(&mut uid, 1);
        }
        VirtualCard::named(name, Some(&uid))
    }
}

/// Counts in the middle, as the ends of a UID say who made the card.
fn count_up(uid: &mut [u8], step: u16) {
    let middle = uid.len() / 2;
    let counted = u16::from_be_bytes(array(&uid[middle..])).wrapping_add(step);
    uid[middle..][..2].copy_from_slice(&counted.to_be_bytes());
}

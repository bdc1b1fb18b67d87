//! Mifare Ultralight and NTAG. A card that refuses anything must be selected again.

mod survey;

use springprox::card::mifare::Block;
use springprox::driver::FrameExchange;
use springprox::dump::{self, Chip, Dump, Memory, UltralightModel};
use springprox::{Coupler, Family, Status};

use super::rules::{Risk, Rule};
use super::{Tag, card_left, reads_as};
use crate::failure::{Exit, Failure, Outcome};
use crate::field::{Seen, if_present};

const PAGE_SIZE: usize = 4;
const PWD_AUTH: u8 = 0x1B;
/// About 10 ms.
const TIMEOUT_ETU: u16 = 1000;
/// Where the key of an Ultralight C begins, which cannot be read.
const DES_KEY_PAGE: usize = 44;

pub struct Ultralight<'a> {
    coupler: &'a mut Coupler,
    uid: Vec<u8>,
    chip: dump::Ultralight,
    model: UltralightModel,
    password: Option<[u8; 4]>,
    /// What the card answered to the password.
    pack: Option<[u8; 2]>,
}

impl<'a> Ultralight<'a> {
    pub fn new(coupler: &'a mut Coupler, seen: &Seen, password: Option<[u8; 4]>) -> Outcome<Self> {
        coupler.ultralight()?;
        let mut chip = dump::Ultralight::default();
        chip.atqa = seen.type_a.map_or(chip.atqa, |(atqa, _)| atqa);
        let (uid, model) = (seen.card.uid.to_vec(), UltralightModel::ALL[0].clone());
        let mut card = Self { coupler, uid, chip, model, password, pack: None };
        card.authenticate()?;
        card.identify()?;
        Ok(card)
    }

    fn frame<const N: usize>(&mut self, command: &[u8]) -> Outcome<Option<[u8; N]>> {
        let frame = &[command, &[0, 0]].concat();
        let exchange =
            FrameExchange { frame, append_crc: 1, room: N as u16 + 2, timeout_etu: TIMEOUT_ETU };
        let answer = if_present(self.coupler.type_a()?.exchange(&exchange))?;
        Ok(answer
            .filter(|answer| answer.len() == N + 2)
            .and_then(|answer| answer.first_chunk().copied()))
    }

    /// The answer to a command that the card may not have.
    fn ask<const N: usize>(&mut self, command: &[u8]) -> Outcome<Option<[u8; N]>> {
        let answer = self.frame(command)?;
        self.recover_unless(answer)
    }

    /// Four pages, or `None` if the card refuses the first.
    fn four_pages(&mut self, page: u8) -> Outcome<Option<Block>> {
        let pages = if_present(self.coupler.ultralight()?.read_pages(None, page))?;
        self.recover_unless(pages)
    }

    fn recover_unless<T>(&mut self, answer: Option<T>) -> Outcome<Option<T>> {
        if answer.is_none() {
            self.reselect()?;
        }
        Ok(answer)
    }

    fn reselect(&mut self) -> Outcome {
        if_present(self.coupler.type_a()?.select_again(Some(&self.uid)))?.ok_or_else(card_left)?;
        self.authenticate()
    }

    fn authenticate(&mut self) -> Outcome {
        let Some(password) = self.password else { return Ok(()) };
        self.pack = self.frame(&[&[PWD_AUTH], &password[..]].concat())?;
        if self.pack.is_none() {
            self.password = None;
            self.reselect()?;
            return Err(Failure::new(Exit::Refused, "the card refused the password"));
        }
        Ok(())
    }

    /// Whether the page holds a secret, which reads as zeros or not at all.
    fn is_secret(&self, page: usize) -> bool {
        is_secret(&self.model, page)
    }
}

/// Whether a page holds a password, its acknowledgement or a key.
pub fn is_secret(model: &UltralightModel, page: usize) -> bool {
    page >= model.password_page().unwrap_or(if model.pages == 48 {
        DES_KEY_PAGE
    } else {
        usize::MAX
    })
}

fn refused() -> Failure {
    Failure::new(Exit::Refused, "the card refuses; the page is locked, or needs --password")
}

impl Tag for Ultralight<'_> {
    fn unit(&self) -> &'static str {
        "page"
    }

    fn block_size(&self) -> usize {
        PAGE_SIZE
    }

    fn block_count(&self) -> usize {
        self.model.pages
    }

    fn read(&mut self, page: u8) -> Outcome<Vec<u8>> {
        Ok(self.four_pages(page)?.ok_or_else(refused)?[..PAGE_SIZE].to_vec())
    }

    fn write(&mut self, page: u8, data: &[u8]) -> Outcome {
        let data = data.first_chunk().copied().unwrap_or_default();
        let is_inside = self.coupler.family() == Family::Inside;
        let card = self.coupler.ultralight()?;
        let written = match card.write_page(None, page, data) {
            // That driver confirms a write by reading, which a password or a lock page defeats. A
            // card that had refused would answer no more.
            Err(error) if is_inside && error.status() == Status::WRITE_FAILED => {
                card.read_pages(None, 0).map(drop)
            }
            result => result,
        };
        self.recover_unless(if_present(written)?)?.ok_or_else(refused)?;
        if self.model.password_page() == Some(page.into()) {
            // Using the new password checks it, and keeps the card open once it is protected.
            self.password = Some(data);
            self.reselect()?;
        }
        Ok(())
    }

    fn rule(&self, page: u8) -> Rule {
        let page = usize::from(page);
        let has_dynamic_locks = self.model.user_pages.end > 16;
        let is_pack = self.model.password_page().is_some_and(|password| page == password + 1);
        let (what, bytes, turn) = match page {
            0 | 1 => return Rule::new(Risk::ReadOnly("the UID"), 0..PAGE_SIZE),
            _ if self.model.user_pages.contains(&page) => {
                return Rule::new(Risk::None, 0..PAGE_SIZE);
            }
            2 => ("lock bits", 2..4, 4),
            3 => ("one-time bits", 0..4, 1),
            _ if page == self.model.user_pages.end && has_dynamic_locks => ("lock bits", 0..3, 4),
            _ if self.is_secret(page) => {
                ("a password or a key", if is_pack { 0..2 } else { 0..4 }, 2)
            }
            _ => ("configuration", 0..4, 3),
        };
        Rule { risk: Risk::OneWay(what), bytes, turn }
    }

    fn holds(&mut self, page: u8, data: &[u8]) -> Outcome<bool> {
        Ok(self.is_secret(page.into()) || reads_as(self, page, data)?)
    }

    fn blank_dump(&self) -> Outcome<Dump> {
        let memory = Memory::unknown(self.model.pages, PAGE_SIZE);
        Ok(Dump::new(&self.uid, Chip::Ultralight(self.chip.clone()), memory))
    }

    fn fill(&mut self, dump: &mut Dump) -> Outcome {
        self.read_pages(&mut dump.memory)?;
        self.read_extras()?;
        dump.chip = Chip::Ultralight(self.chip.clone());
        self.read_password(&mut dump.memory)
    }
}

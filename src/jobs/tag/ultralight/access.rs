//! The password of an NTAG or an Ultralight EV1, and the key of an Ultralight C.

use std::hash::{BuildHasher, RandomState};

use des::TdesEde2;
use des::cipher::{BlockModeDecrypt, BlockModeEncrypt, KeyIvInit};
use zeroize::Zeroizing;

use super::{PAGE_SIZE, Ultralight};
use crate::Status;
use crate::dump::Memory;
use crate::jobs::{Cure, ErrorKind, JobError, Keyring, Outcome};

const PWD_AUTH: u8 = 0x1B;
pub const DES_AUTHENTICATE: u8 = 0x1A;
const MORE: u8 = 0xAF;
const FACTORY_PASSWORD: [u8; 4] = [0xFF; 4];
const FACTORY_KEY: [u8; 16] = *b"IEMKAERB!NACUOYF";
/// In the first byte of CFG1: how many wrong passwords lock the card for good; 0 for no limit.
const ATTEMPT_LIMIT: u8 = 0x07;

/// What the card has accepted since it was selected.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Opened {
    No,
    /// With what it answered.
    Password([u8; 2]),
    DesKey,
}

impl Ultralight<'_> {
    /// Uses the one of `keys` that this card can take. A wrong 3DES key costs nothing, so without
    /// one the factory's is tried.
    pub(super) fn open_with(&mut self, keys: Keyring) -> Outcome {
        let takes_key = self.model.key_pages().is_some();
        let takes_password = self.model.password_page().is_some() || !self.is_known;
        for (what, is_useless) in [
            ("password", keys.password.is_some() && !takes_password),
            ("3DES key", keys.des_key.is_some() && !takes_key),
        ] {
            if is_useless {
                self.job.warn(&format!(
                    "this card ({}) has no {what}, so none is sent",
                    self.model.name
                ));
            }
        }
        let is_guess = takes_key && keys.des_key.is_none();
        self.password = keys.password.filter(|_| takes_password);
        self.des_key = takes_key.then(|| keys.des_key.unwrap_or(FACTORY_KEY.into()));
        match self.authenticate() {
            Err(error) if is_guess && error.kind == ErrorKind::Refused => Ok(()),
            outcome => outcome,
        }
    }

    /// Proves the secret, if there is one. One that is refused is not tried again.
    pub(super) fn authenticate(&mut self) -> Outcome {
        self.opened = Opened::No;
        let (what, opened) = match (self.password, self.des_key.clone()) {
            (Some(password), _) => ("password", self.send_password(password)?),
            (_, Some(key)) => ("3DES key", self.prove_key(&key)?),
            _ => return Ok(()),
        };
        let Some(opened) = opened else {
            (self.password, self.des_key) = (None, None);
            self.reselect()?;
            let error = JobError::refused(format!("the card refused the {what}"));
            return Err(JobError { status: Status::AUTH_FAILED, ..error });
        };
        self.opened = opened;
        Ok(())
    }

    fn send_password(&mut self, password: [u8; 4]) -> Outcome<Option<Opened>> {
        let pack = self.frame(&[&[PWD_AUTH], &password[..]].concat(), 2)?;
        Ok(pack.map(|pack| Opened::Password([pack[0], pack[1]])))
    }

    /// Each side shows that it has the key by returning the other's random number, rotated.
    fn prove_key(&mut self, key: &[u8; 16]) -> Outcome<Option<Opened>> {
        let Some(challenge) = self.des_step(&[DES_AUTHENTICATE, 0], MORE)? else { return Ok(None) };
        // The standard library keys its hashers from the system's random source.
        let ours = RandomState::new().hash_one(challenge).to_le_bytes();
        let mut blocks = [ours.into(), rotated(deciphered(key, [0; 8], challenge)).into()];
        cbc::Encryptor::<TdesEde2>::new(key.into(), &challenge.into()).encrypt_blocks(&mut blocks);
        let proof = self.des_step(&[&[MORE], &blocks[0][..], &blocks[1]].concat(), 0x00)?;
        let is_genuine = |proof: &_| deciphered(key, blocks[1].into(), *proof) == rotated(ours);
        Ok(proof.filter(is_genuine).map(|_| Opened::DesKey))
    }

    fn des_step(&mut self, command: &[u8], expected: u8) -> Outcome<Option<[u8; 8]>> {
        let answer = self.frame(command, 9)?;
        Ok(answer.and_then(|answer| answer.strip_prefix(&[expected])?.try_into().ok()))
    }

    /// Takes up a secret that was just written, which keeps the card open once it is protected.
    pub(super) fn follow_secret(&mut self, page: usize, data: [u8; PAGE_SIZE]) -> Outcome {
        if self.model.password_page() == Some(page) {
            // Using it also checks it.
            self.password = Some(data);
            return self.reselect();
        }
        let Some(pages) = self.model.key_pages().filter(|pages| pages.contains(&page)) else {
            return Ok(());
        };
        // A new key counts from the next selection on.
        if let Some(key) = &mut self.des_key {
            let mut stored = halves_reversed(key);
            stored[(page - pages.start) * PAGE_SIZE..][..PAGE_SIZE].copy_from_slice(&data);
            *key = halves_reversed(&stored);
        }
        Ok(())
    }

    /// A secret is known only by working. The factory's password is tried where a wrong one costs
    /// nothing.
    pub(super) fn read_secrets(&mut self, memory: &mut Memory) -> Outcome {
        if let (Some(pages), Some(key)) = (self.model.key_pages(), &self.des_key) {
            memory.write(pages.start, &*halves_reversed(key));
        }
        let Some(page) = self.model.password_page() else { return Ok(()) };
        let is_free = memory.read(page - 1, 0).is_some_and(|[access]| access & ATTEMPT_LIMIT == 0);
        if self.password.is_none() && is_free {
            self.password = Some(FACTORY_PASSWORD);
            match self.authenticate() {
                Err(error) if error.kind == ErrorKind::Refused => {}
                outcome => outcome?,
            }
        }
        if let (Some(password), Opened::Password(pack)) = (self.password, self.opened) {
            memory.write(page, &[&password[..], &pack, &[0, 0]].concat());
        }
        Ok(())
    }

    /// The secret that the card has, and has not been given.
    pub(super) fn missing_secret(&self) -> Option<Cure> {
        match self.opened {
            Opened::No if self.model.key_pages().is_some() => Some(Cure::DesKey),
            Opened::No if self.model.password_page().is_some() => Some(Cure::Password),
            _ => None,
        }
    }

    /// After the card has refused to read or to write `page`.
    pub(super) fn why_refused(&mut self, page: usize, writing: bool) -> JobError {
        if !writing && self.model.is_secret(page) && self.model.key_pages().is_some() {
            return JobError::refused("the card never shows its key");
        }
        // A card that hides where its protection starts is protected.
        let cure = match self.first_protected_page() {
            Ok(first) => self.missing_secret().filter(|_| first.is_none_or(|first| page >= first)),
            Err(error) => return error,
        };
        let why = match (cure, writing) {
            (Some(_), true) => "the card refuses: the page is protected, and may be locked too",
            (Some(_), false) => "the card refuses: the page is protected",
            (None, true) => "the card refuses: the page is locked",
            (None, false) => "the card refuses",
        };
        JobError::refused(why).cured_by(cure)
    }

    /// AUTH0, if the card has it and shows it.
    fn first_protected_page(&mut self) -> Outcome<Option<usize>> {
        let place = (self.model.password_page().map(|password| (password - 2, 3)))
            .or(self.model.key_pages().map(|key| (key.start - 2, 0)));
        let Some((page, byte)) = place else { return Ok(None) };
        Ok(self.run_of_pages(page, 1)?.map(|page| page[byte].into()))
    }
}

fn deciphered(key: &[u8; 16], iv: [u8; 8], block: [u8; 8]) -> [u8; 8] {
    let mut block = block.into();
    cbc::Decryptor::<TdesEde2>::new(key.into(), &iv.into()).decrypt_block(&mut block);
    block.into()
}

fn rotated(mut bytes: [u8; 8]) -> [u8; 8] {
    bytes.rotate_left(1);
    bytes
}

/// Between the cipher's order of a key and that of the card's pages.
fn halves_reversed(key: &[u8; 16]) -> Zeroizing<[u8; 16]> {
    Zeroizing::new(std::array::from_fn(|i| key[i ^ 7]))
}

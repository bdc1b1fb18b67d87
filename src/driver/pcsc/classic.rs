//! Mifare Classic. Each operation loads its key, authenticates and works in one transaction.

use super::Pcsc;
use super::apdu::Command;
use super::atr::Memory;
use super::keys::none_works;
use super::selection::Opening;
use crate::card::mifare::{BLOCK_SIZE, Block, Key, KeyIndex, KeySource, KeyType, ValueOperation};
use crate::card::{Data, Protocols};
use crate::driver::{Driver, MifareDriver, MifareSteps, Target, blocks_of};
use crate::{Error, Result, Status};

const CARD_READ: u8 = 0x30;
const CARD_WRITE_BLOCK: u8 = 0xA0;
const CARD_WRITE_PAGE: u8 = 0xA2;

impl MifareDriver for Pcsc {
    fn read_block(&mut self, card: Target, block: u8, key: &KeySource) -> Result<Block> {
        self.with_keys(card, block, key, KeyType::A, |pcsc, _| pcsc.read_sixteen(block))
    }

    fn write_block(
        &mut self,
        card: Target,
        block: u8,
        data: &Block,
        key: &KeySource,
    ) -> Result<()> {
        self.with_keys(card, block, key, KeyType::B, |pcsc, _| pcsc.update(block.into(), data))
    }

    fn read_sector(&mut self, card: Target, sector: u8, key: &KeySource) -> Result<Data> {
        let blocks = blocks_of(sector)?;
        self.with_keys(card, blocks.start, key, KeyType::A, |pcsc, _| {
            let mut data = Data::new();
            for block in blocks.clone() {
                data.extend(pcsc.read_sixteen(block)?);
            }
            Ok(data)
        })
    }

    fn write_sector(
        &mut self,
        card: Target,
        sector: u8,
        data: &[u8],
        key: &KeySource,
    ) -> Result<()> {
        let blocks = blocks_of(sector)?;
        self.with_keys(card, blocks.start, key, KeyType::B, |pcsc, _| {
            let mut writes =
                blocks.clone().zip(data.chunks(BLOCK_SIZE)).filter(|(block, _)| *block != 0);
            writes.try_for_each(|(block, data)| pcsc.update(block.into(), data))
        })
    }

    fn change_value(
        &mut self,
        card: Target,
        operation: ValueOperation,
        key: &KeySource,
    ) -> Result<()> {
        let command = self.value_command(operation)?;
        self.with_keys(card, operation.source, key, KeyType::B, |pcsc, opening| {
            pcsc.work_counter(operation, &command, opening)
        })
    }

    fn load_key(&mut self, index: KeyIndex, key: &Key) -> Result<()> {
        self.keys.store(index, key)
    }

    fn last_key(&mut self) -> Result<KeyIndex> {
        self.keys.last.ok_or(Error::declined(Status::NOT_AUTHENTICATED, "no key has been used yet"))
    }

    fn test_key(&mut self, block: u8, key_type: KeyType, key: &Key) -> Result<()> {
        self.authenticate_key(key_type as u8, None, key, block)
    }
}

impl MifareSteps for Pcsc {
    fn authenticate_key(&mut self, command: u8, card: Target, key: &Key, block: u8) -> Result<()> {
        let candidates = vec![(KeyIndex::given(KeyType::of_command(command)?), key.clone())];
        self.try_keys(card, block, candidates, |_, _| Ok(()))?.ok_or(Status::AUTH_FAILED.into())
    }

    fn authenticate_stored(&mut self, card: Target, index: KeyIndex, block: u8) -> Result<()> {
        self.with_keys(card, block, &KeySource::Index(index), index.key_type(), |_, _| Ok(()))
    }

    fn card_read(&mut self, opcode: u8, address: u8, length: u8) -> Result<Data> {
        if (opcode, usize::from(length)) != (CARD_READ, BLOCK_SIZE) {
            return Err(self.lacks("card commands other than a read of 16 bytes"));
        }
        Ok(self.step(None, |pcsc| pcsc.read_sixteen(address))?.into_iter().collect())
    }

    fn card_write(&mut self, opcode: u8, address: u8, data: &[u8]) -> Result<()> {
        match (opcode, data.try_into()) {
            (CARD_WRITE_BLOCK, Ok(block)) => self.write_unauthenticated(None, address, block),
            (CARD_WRITE_PAGE, _) if data.len() == 4 => {
                self.step(None, |pcsc| pcsc.update(address.into(), data))
            }
            _ => Err(self.lacks("card commands other than the write of a block or a page")),
        }
    }

    fn write_unauthenticated(&mut self, card: Target, address: u8, data: &Block) -> Result<()> {
        self.step(card, |pcsc| {
            let has_pages = pcsc.current()?.identity.memory == Memory::Plain;
            pcsc.update(address.into(), if has_pages { &data[..4] } else { data })
        })
    }

    fn value_and_transfer(&mut self, operation: ValueOperation) -> Result<()> {
        let command = self.value_command(operation)?;
        self.step(None, |pcsc| {
            let opening = pcsc.current()?.opening.clone().ok_or(Status::NOT_AUTHENTICATED)?;
            pcsc.work_counter(operation, &command, &opening)
        })
    }
}

impl Pcsc {
    /// Runs one step in the program's authentication. That is repeated first, since another
    /// program may have used the card, or the reader's key slot, since the last call.
    pub(super) fn step<T>(
        &mut self,
        card: Target,
        work: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        if let Some(uid) = card {
            self.reselect(Protocols::ISO_14443_A, Some(&uid))?;
        }
        self.with_card(|pcsc| {
            let present = pcsc.current()?;
            if present.identity.card.protocol != Protocols::ISO_14443_A {
                return Err(Status::NO_CARD.into());
            }
            match present.opening.clone() {
                Some(opening) if !pcsc.authenticate(&opening)? => {
                    Err(Status::NOT_AUTHENTICATED.into())
                }
                None if pcsc.current()?.identity.memory == Memory::Classic => {
                    Err(Status::NOT_AUTHENTICATED.into())
                }
                _ => work(pcsc),
            }
        })
    }

    fn with_keys<T>(
        &mut self,
        card: Target,
        block: u8,
        source: &KeySource,
        first: KeyType,
        work: impl Fn(&mut Self, &Opening) -> Result<T>,
    ) -> Result<T> {
        let candidates = self.keys.candidates(source, first)?;
        self.try_keys(card, block, candidates, work)?.ok_or_else(|| none_works(source))
    }

    /// Runs `work` under one key after another, until the card accepts both the key and the work.
    fn try_keys<T>(
        &mut self,
        card: Target,
        block: u8,
        candidates: Vec<(KeyIndex, Key)>,
        work: impl Fn(&mut Self, &Opening) -> Result<T>,
    ) -> Result<Option<T>> {
        if card.is_some() || self.current().is_ok_and(|present| present.is_halted) {
            self.reselect(Protocols::ISO_14443_A, card.as_ref().map(|uid| &uid[..]))?;
        }
        self.with_card(|pcsc| {
            for (index, key) in candidates {
                let opening = Opening { block, key_type: index.key_type(), key };
                if !pcsc.authenticate(&opening)? {
                    continue;
                }
                match work(pcsc, &opening) {
                    Err(Error::Refused { status: Status::CARD_NAK, .. }) => {}
                    result => return result.map(Some).inspect(|_| pcsc.keys.last = Some(index)),
                }
            }
            Ok(None)
        })
    }

    /// Whether the card accepts the key. Either way, it listens afterwards.
    pub(super) fn authenticate(&mut self, opening: &Opening) -> Result<bool> {
        let ([store, slot], [key_type, slot_used]) = self.dialect.keys.bytes(opening.key_type);
        let load = Command::giving([0x82, store, slot], opening.key.bytes()).secret_if(true);
        let authenticate =
            Command::giving([0x86, 0, 0], &[0x01, 0x00, opening.block, key_type, slot_used]);
        self.current()?.opening = None;
        loop {
            self.load(&load)?;
            let (reply, reselects) = (self.ask(&authenticate)?, self.dialect.reselects);
            let present = self.current()?;
            if reply.is_ok() {
                present.opening = Some(opening.clone());
                return Ok(true);
            }
            if reply.is_unknown() && present.identity.memory == Memory::Classic {
                return Err(self.lacks("Mifare Classic"));
            }
            // A card that another program has left mute refuses the right key too.
            let was_listening = present.is_fresh || reselects;
            self.recover()?;
            if was_listening {
                return Ok(false);
            }
        }
    }

    fn load(&mut self, load: &Command) -> Result<()> {
        if self.current()?.loaded.as_ref() == Some(load) {
            return Ok(());
        }
        let reply = self.ask(load)?;
        if !reply.is_ok() {
            let why = format!(
                "the PC/SC reader {:?} answered {:04X} to loading a key in the way of the profile {}; \
                 choose its maker's in SPRINGPROX_PCSC_PROFILE",
                self.link.reader.name, reply.status, self.profile
            );
            let status =
                if reply.is_unknown() { Status::NOT_AVAILABLE } else { Status::COMMAND_FAILED };
            return Err(Error::declined(status, why));
        }
        self.current()?.loaded = Some(load.clone());
        Ok(())
    }
}

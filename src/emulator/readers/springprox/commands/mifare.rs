//! Mifare Classic commands that authenticate by themselves, with a search for the key.

use std::ops::Range;

use super::{Firmware, Outcome, WRONG_LENGTH, done, exactly, reply, word};
use crate::Status;
use crate::card::Data;
use crate::card::mifare::{BLOCK_SIZE, Key, KeyIndex, KeySource, ValueOperation, data_blocks};
use crate::emulator::cards::{Carrier, Field};
use crate::emulator::readers::springprox::keys::{TO_READ, TO_WRITE, TypeOrder};
use crate::emulator::readers::springprox::model::{feature, since};

const SECTOR_SIZE: usize = 48;
/// The data of a 1K card, without its trailers.
const CARD_SIZE: usize = 16 * SECTOR_SIZE;

impl Firmware {
    pub(super) fn mifare(&mut self, code: u8, data: &[u8], field: &mut Field) -> Outcome {
        self.require_mode(Carrier::TypeA)?;
        let long_frames = self.model.has(feature::LONG_FRAMES);
        match (code, data) {
            (0x48, &[0xFF, high, low]) if long_frames => self.read_card(word(high, low), field),
            (0x4A, &[high, low, ref data @ ..]) if long_frames && data.len() == CARD_SIZE => {
                self.write_card(word(high, low), data, field)
            }
            (0x48, [sector, key @ ..]) => self.read_sector(*sector, &self.source(key)?, field),
            (0x4A, [sector, rest @ ..]) => {
                let (data, key) = self.data_and_key(rest, blocks_of(*sector)?.len())?;
                self.write_sector(*sector, data, &key, field)
            }
            (0x49, &[block, ref key @ ..]) => {
                self.with_keys(&self.source(key)?, TO_READ, block, field, |field| {
                    reply(&[&field.mifare_read(block)?])
                })
            }
            (0x4B, &[block, ref rest @ ..]) => {
                let (data, key) = self.data_and_key(rest, 1)?;
                self.with_keys(&key, TO_WRITE, block, field, |field| {
                    field.mifare_write(block, &exactly(data)?).and_then(done)
                })
            }
            (0x57, &[opcode, source, a, b, c, d, target, ref key @ ..]) => {
                let amount = u32::from_be_bytes([a, b, c, d]);
                let operation = ValueOperation { opcode, source, amount, target };
                self.with_keys(&self.source(key)?, TO_WRITE, source, field, |field| {
                    field.mifare_value(operation).and_then(done)
                })
            }
            _ => WRONG_LENGTH,
        }
    }

    /// The length of a command's last field tells where its key comes from.
    fn source(&self, key: &[u8]) -> Result<KeySource, Status> {
        Ok(match *key {
            [] => KeySource::Stored,
            [index] if self.model.version >= since::KEY_INDEX => KeySource::Index(KeyIndex(index)),
            _ => KeySource::Given(Key::new(exactly(key)?)),
        })
    }

    fn data_and_key<'a>(
        &self,
        bytes: &'a [u8],
        blocks: usize,
    ) -> Result<(&'a [u8], KeySource), Status> {
        let (data, key) =
            bytes.split_at_checked(blocks * BLOCK_SIZE).ok_or(Status::WRONG_LENGTH)?;
        Ok((data, self.source(key)?))
    }

    /// Runs `operation` under one key after another, until the card neither refuses the key nor
    /// denies the access. A card that is mute, as after any failure, is selected again.
    fn with_keys(
        &mut self,
        source: &KeySource,
        order: TypeOrder,
        block: u8,
        field: &mut Field,
        operation: impl Fn(&mut Field) -> Outcome,
    ) -> Outcome {
        for (index, key) in self.keys.candidates(source, order)? {
            let mut authenticated = field.mifare_authenticate(index.key_type(), block, &key);
            if authenticated == Err(Status::NO_CARD) {
                self.reselect(field)?;
                authenticated = field.mifare_authenticate(index.key_type(), block, &key);
            }
            let outcome = authenticated.and_then(|()| operation(field));
            match outcome {
                Err(Status::AUTH_FAILED | Status::CARD_NAK | Status::NOT_AUTHENTICATED) => {}
                _ => return outcome.inspect(|_| self.ram.last_key = Some(index)),
            }
        }
        Err(Status::AUTH_FAILED)
    }

    fn read_sector(&mut self, sector: u8, key: &KeySource, field: &mut Field) -> Outcome {
        let blocks = blocks_of(sector)?;
        self.with_keys(key, TO_READ, blocks.start, field, |field| {
            let mut data = Data::new();
            for block in blocks.clone() {
                data.extend(field.mifare_read(block)?);
            }
            Ok(data)
        })
    }

    /// Block 0 cannot be written, so its bytes are passed over.
    fn write_sector(
        &mut self,
        sector: u8,
        data: &[u8],
        key: &KeySource,
        field: &mut Field,
    ) -> Outcome {
        let blocks = blocks_of(sector)?;
        self.with_keys(key, TO_WRITE, blocks.start, field, |field| {
            let mut writes = blocks.clone().zip(data.as_chunks().0).filter(|(block, _)| *block > 0);
            writes.try_for_each(|(block, data)| field.mifare_write(block, data)).and_then(done)
        })
    }

    fn read_card(&mut self, wanted: u16, field: &mut Field) -> Outcome {
        let mut card = [0; CARD_SIZE];
        let read = each_sector(wanted, |sector, bytes| {
            let data = self.read_sector(sector, &KeySource::Stored, field)?;
            card[bytes].copy_from_slice(&data);
            done(())
        })?;
        reply(&[&read.to_be_bytes(), &card])
    }

    fn write_card(&mut self, wanted: u16, card: &[u8], field: &mut Field) -> Outcome {
        let written = each_sector(wanted, |sector, bytes| {
            self.write_sector(sector, &card[bytes], &KeySource::Stored, field)
        })?;
        reply(&[&written.to_be_bytes()])
    }
}

/// Works on the wanted sectors and their bytes. Gives the mask of those for which a key worked.
fn each_sector(
    wanted: u16,
    mut work: impl FnMut(u8, Range<usize>) -> Outcome,
) -> Result<u16, Status> {
    let mut finished = 0;
    for sector in (0..16).filter(|sector| wanted >> sector & 1 != 0) {
        let start = usize::from(sector) * SECTOR_SIZE;
        match work(sector, start..start + SECTOR_SIZE) {
            Ok(_) => finished |= 1 << sector,
            Err(Status::AUTH_FAILED) => {}
            Err(status) => return Err(status),
        }
    }
    Ok(finished)
}

fn blocks_of(sector: u8) -> Result<Range<u8>, Status> {
    data_blocks(sector).ok_or(Status::WRONG_PARAMETER)
}

//! The reader's work on a Mifare Classic. A failure is the result byte of the reply.

use crate::Status;
use crate::card::crc;
use crate::card::mifare::{Block, Key, KeyType, ValueOperation};
use crate::emulator::cards::Field;

pub(super) const NO_MAD: u8 = 0x00;
pub(super) const TRANSACTION_FAILED: u8 = 0x84;
pub(super) const WRITE_ERROR: u8 = 0xF1;
pub(super) const AUTHENTICATION_FAILED: u8 = 0xF6;
pub(super) const NOT_PRESENT: u8 = 0xFF;

type Outcome<T> = Result<T, u8>;

/// One sector of one card, and the keys to try on it.
pub(super) struct Sector<'a> {
    pub field: &'a mut Field,
    pub uid: &'a [u8],
    pub number: u8,
    pub keys: &'a [Key],
    pub key_types: &'a [KeyType],
}

impl Sector<'_> {
    pub fn read(self) -> Outcome<Vec<u8>> {
        self.attempt(|field, first| read_blocks(field, first..first + 4))
    }

    /// Writes `data` from the sector's first block on, skipping the card's block 0.
    pub fn write(self, data: &[u8]) -> Outcome<()> {
        self.attempt(|field, first| {
            let skipped = usize::from(first == 0);
            write_blocks(field, first + skipped as u8, &data.as_chunks().0[skipped..])
        })
    }

    /// The operation's blocks count within the sector.
    pub fn change_value(self, operation: ValueOperation) -> Outcome<()> {
        self.attempt(|field, first| {
            let (source, target) = (first + operation.source, first + operation.target);
            field.mifare_value(ValueOperation { source, target, ..operation }).map_err(result_byte)
        })
    }

    /// On sector 0. The card stores the application code before the function cluster.
    pub fn update_mad(self, sector: u8, [cluster, code]: [u8; 2]) -> Outcome<()> {
        self.attempt(|field, _| {
            let mut mad = read_blocks(field, 1..3)?;
            mad[2 * usize::from(sector)..][..2].copy_from_slice(&[code, cluster]);
            mad[0] = crc::mad(&mad[1..]);
            write_blocks(field, 1, mad.as_chunks().0)
        })
    }

    /// Runs `work`, given the sector's first block, under each key until the card allows it.
    fn attempt<T>(self, work: impl Fn(&mut Field, u8) -> Outcome<T>) -> Outcome<T> {
        let first = self.number * 4;
        for key in self.keys {
            for &key_type in self.key_types {
                self.field.select_a(self.uid).map_err(|_| NOT_PRESENT)?;
                let authenticated = self.field.mifare_authenticate(key_type, first, key);
                match authenticated.map_err(result_byte).and_then(|()| work(self.field, first)) {
                    Err(AUTHENTICATION_FAILED) => {}
                    outcome => return outcome,
                }
            }
        }
        Err(AUTHENTICATION_FAILED)
    }
}

/// Blocks 1 and 2, if the public key opens sector 0 and its trailer says that they are a MAD.
pub(super) fn read_mad(field: &mut Field, uid: &[u8]) -> Outcome<Vec<u8>> {
    let sector = Sector { field, uid, number: 0, keys: &[Key::PUBLIC_A], key_types: &[KeyType::A] };
    match sector.read() {
        Ok(bytes) if bytes[48 + 9] & 0x80 != 0 => Ok(bytes[16..48].to_vec()),
        Err(NOT_PRESENT) => Err(NOT_PRESENT),
        _ => Err(NO_MAD),
    }
}

fn read_blocks(field: &mut Field, blocks: std::ops::Range<u8>) -> Outcome<Vec<u8>> {
    let blocks: Result<Vec<Block>, _> = blocks.map(|block| field.mifare_read(block)).collect();
    Ok(blocks.map_err(result_byte)?.concat())
}

fn write_blocks(field: &mut Field, first: u8, blocks: &[Block]) -> Outcome<()> {
    (first..).zip(blocks).try_for_each(|(number, block)| {
        let failure = |status| if number == first { result_byte(status) } else { WRITE_ERROR };
        field.mifare_write(number, block).map_err(failure)
    })
}

fn result_byte(status: Status) -> u8 {
    match status {
        Status::NO_CARD => NOT_PRESENT,
        Status::NOT_A_VALUE => TRANSACTION_FAILED,
        _ => AUTHENTICATION_FAILED,
    }
}

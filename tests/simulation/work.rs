//! The calls that are made, and what each must do to the card.

use fastrand::Rng;
use springprox::card::Protocols;
use springprox::card::mifare::{Key, KeyIndex, KeySource, KeyType, ValueBlock, ValueOperation};
use springprox::driver::{Blocks, NO_CID, Wait};
use springprox::{Coupler, Family, Result};

const PROTOCOLS: Protocols = Protocols(Protocols::ISO_14443_A.0 | Protocols::ISO_15693.0);
const COUNTER: u8 = 8;
const RAM_KEY: KeyIndex = KeyIndex::ram(KeyType::A, 2);
const SELECT_APPLICATION: &[u8] = b"\x00\xA4\x04\x00\x07\xD2\x76\x00\x00\x85\x01\x01\x00";
const SELECT_FILE: &[u8] = b"\x00\xA4\x00\x0C\x02\xE1\x04";
const DONE: [u8; 2] = [0x90, 0x00];

#[derive(Clone, Copy, Debug)]
pub enum Workload {
    Classic,
    Apdus,
    Vicinity,
}

#[derive(Clone, Debug)]
pub enum Call {
    Find,
    Wait,
    RequestAts,
    Select(&'static [u8]),
    Debit(u32, KeySource),
    WriteBlock(u8, [u8; 16], KeySource),
    ReadBlock(u8, KeySource),
    UpdateBinary(u8, [u8; 8]),
    ReadBinary(u8),
    WriteVicinity(u8, [u8; 4]),
    ReadVicinity(u8),
}

/// What a call does to a card if it runs once.
pub struct Effect {
    /// The card's writes, transfers and APDUs.
    pub operations: u64,
    pub memory: Vec<u8>,
    /// What the call returns, where that is checked.
    pub returns: Option<Vec<u8>>,
}

impl Workload {
    pub fn choose(family: Family, random: &mut Rng) -> Self {
        match (family, random.u8(0..6)) {
            (Family::Inside, _) | (Family::SpringProx, 0) => Self::Vicinity,
            (_, 0..=2) => Self::Apdus,
            _ => Self::Classic,
        }
    }

    pub fn card(self) -> &'static str {
        match self {
            Self::Classic => "classic-1k",
            Self::Apdus => "type4-a",
            Self::Vicinity => "iso15693",
        }
    }

    /// What is done once, on a clean line.
    pub fn prepare(self, coupler: &mut Coupler) -> Result<()> {
        if let Self::Classic = self {
            coupler.find(Protocols::ANY)?;
            coupler.mifare()?.load_key(RAM_KEY, &Key::TRANSPORT)?;
            coupler.mifare()?.write_counter(COUNTER, 1_000_000, &KeySource::Index(RAM_KEY))?;
        }
        Ok(())
    }

    /// The calls that get a card ready, as at first and after any failure.
    pub fn opening(self, random: &mut Rng) -> Vec<Call> {
        let mut calls = vec![if random.u8(0..4) == 0 { Call::Wait } else { Call::Find }];
        if let Self::Apdus = self {
            calls.push(Call::RequestAts);
            calls.extend([Call::Select(SELECT_APPLICATION), Call::Select(SELECT_FILE)]);
        }
        calls
    }

    pub fn next_call(self, random: &mut Rng) -> Call {
        let key = if random.bool() {
            KeySource::Given(Key::TRANSPORT)
        } else {
            KeySource::Index(RAM_KEY)
        };
        match (self, random.u8(0..3)) {
            (Self::Classic, 0) => Call::Debit(random.u32(1..100), key),
            (Self::Classic, 1) => Call::WriteBlock(random.u8(4..7), bytes(random), key),
            (Self::Classic, _) => Call::ReadBlock(random.choice([4, 5, 6, COUNTER]).unwrap(), key),
            (Self::Apdus, 0) => Call::ReadBinary(random.u8(0..64)),
            (Self::Apdus, _) => Call::UpdateBinary(random.u8(0..64), bytes(random)),
            (Self::Vicinity, 0) => Call::ReadVicinity(random.u8(0..8)),
            (Self::Vicinity, _) => Call::WriteVicinity(random.u8(0..8), bytes(random)),
        }
    }
}

/// Data in which the framings' control bytes are common.
fn bytes<const N: usize>(random: &mut Rng) -> [u8; N] {
    const CONTROL: [u8; 10] = [0x00, 0x01, 0x02, 0x03, 0x06, 0x0B, 0x10, 0x15, 0x16, 0x80];
    std::array::from_fn(|_| {
        if random.u8(0..4) == 0 { random.choice(CONTROL).unwrap() } else { random.u8(..) }
    })
}

impl Call {
    /// Whether the library may send it again, and so must repair a link that it can.
    pub fn is_harmless(&self) -> bool {
        matches!(self, Self::Find | Self::ReadBlock(..) | Self::ReadVicinity(_))
    }

    pub fn make(&self, coupler: &mut Coupler) -> Result<Vec<u8>> {
        let mut apdu = |apdu: &[u8]| Ok(coupler.tcl()?.exchange(NO_CID, apdu)?.to_vec());
        let nothing = |()| Vec::new();
        match self {
            Self::Select(command) => apdu(command),
            Self::UpdateBinary(offset, data) => {
                apdu(&[&[0, 0xD6, 0, *offset, 8], &data[..]].concat())
            }
            Self::ReadBinary(offset) => apdu(&[0, 0xB0, 0, *offset, 24]),
            Self::Find => Ok(coupler.find(PROTOCOLS)?.uid.to_vec()),
            Self::Wait => Ok(coupler.wait(&Wait::new(PROTOCOLS, 3))?.uid.to_vec()),
            Self::RequestAts => Ok(coupler.tcl()?.request_ats(NO_CID)?.to_vec()),
            Self::Debit(amount, key) => coupler
                .mifare()?
                .change_value(ValueOperation::decrement(COUNTER, *amount), key)
                .map(nothing),
            Self::WriteBlock(block, data, key) => {
                coupler.mifare()?.write_block(*block, data, key).map(nothing)
            }
            Self::ReadBlock(block, key) => Ok(coupler.mifare()?.read_block(*block, key)?.to_vec()),
            Self::WriteVicinity(block, data) => {
                coupler.vicinity()?.write(None, Blocks::single(*block), data).map(nothing)
            }
            Self::ReadVicinity(block) => {
                Ok(coupler.vicinity()?.read(None, Blocks::single(*block))?.to_vec())
            }
        }
    }

    /// What the call does to a card with this `uid` and `memory`.
    pub fn effect(&self, family: Family, uid: &[u8], memory: &[u8]) -> Effect {
        let read = |at: u8, size: usize, length: usize| {
            memory[usize::from(at) * size..][..length].to_vec()
        };
        let written = |at: u8, size: usize, data: &[u8]| {
            let mut memory = memory.to_vec();
            memory[usize::from(at) * size..][..data.len()].copy_from_slice(data);
            memory
        };
        let (operations, changed, returns) = match self {
            // An RSS reader shows four bytes of a longer UID.
            Self::Find | Self::Wait => (
                0,
                None,
                Some(uid[if family == Family::Rss { uid.len() - 4 } else { 0 }..].to_vec()),
            ),
            Self::RequestAts if family == Family::Rss => (0, None, None),
            Self::RequestAts => (0, None, Some(vec![0x75, 0x77, 0x81, 0x02])),
            Self::Select(_) => (1, None, Some(DONE.into())),
            Self::Debit(amount, _) => {
                let mut counter =
                    ValueBlock::decode(&read(COUNTER, 16, 16).try_into().unwrap()).unwrap();
                counter.value -= *amount as i32;
                (1, Some(written(COUNTER, 16, &counter.encode())), None)
            }
            // An RSS reader rewrites the three blocks of the sector.
            Self::WriteBlock(block, data, _) => {
                (if family == Family::Rss { 3 } else { 1 }, Some(written(*block, 16, data)), None)
            }
            Self::ReadBlock(block, _) => (0, None, Some(read(*block, 16, 16))),
            // The card counts the APDU and its write.
            Self::UpdateBinary(offset, data) => {
                (2, Some(written(*offset, 1, data)), Some(DONE.into()))
            }
            Self::ReadBinary(offset) => {
                (1, None, Some([read(*offset, 1, 24), DONE.into()].concat()))
            }
            Self::WriteVicinity(block, data) => (1, Some(written(*block, 4, data)), None),
            Self::ReadVicinity(block) => (0, None, Some(read(*block, 4, 4))),
        };
        Effect { operations, memory: changed.unwrap_or_else(|| memory.to_vec()), returns }
    }
}

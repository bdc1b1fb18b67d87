//! What a Mifare Plus keeps at each address, and which key may use it.

use std::collections::BTreeMap;

use crate::card::mifare::{Access, AccessBits, BLOCK_SIZE, Block, KeyType, is_trailer, sector_of};
use crate::dump::{self, ClassicSize};
use crate::emulator::cards::chips::classic::{self, ACCESS, Classic, PLUS_ATS};
use crate::emulator::cards::chips::filled;
use crate::emulator::cards::chips::type_a::Application;

const SECTOR_KEYS: u16 = 0x4000;
pub const MASTER_KEY: u16 = 0x9000;
const CONFIGURATION_KEY: u16 = 0x9001;
pub const LEVEL_2_KEY: u16 = 0x9002;
pub const LEVEL_3_KEY: u16 = 0x9003;
pub const LEVEL_1_KEY: u16 = 0x9004;
pub const POLLING_KEY: u16 = 0xA080;
pub const POLLING_MAC_KEY: u16 = 0xA081;
pub const INSTALLATION: u16 = 0xB001;
const ATS: u16 = 0xB002;
const FIELD_CONFIGURATION: u16 = 0xB003;

/// The error byte of an answer.
#[derive(Clone, Copy)]
pub enum Refusal {
    Denied = 0x06,
    TooManyCommands = 0x07,
    WrongMac = 0x08,
    NoSuchAddress = 0x09,
    PastTheEnd = 0x0A,
    NotNow = 0x0B,
    Length = 0x0C,
    Other = 0x0F,
}

pub type Checked<T> = Result<T, Refusal>;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Place {
    Block(u8),
    SectorKey(u8, KeyType),
    CardKey,
    Configuration,
}

pub struct Store {
    pub uid: Vec<u8>,
    pub atqa: [u8; 2],
    /// It holds the blocks, and serves them itself in level 1.
    pub classic: Classic,
    size: ClassicSize,
    /// The keys and the configuration blocks that have been written.
    written: BTreeMap<u16, Block>,
}

impl Store {
    pub fn new(uid: &[u8], size: ClassicSize, sak: u8) -> Self {
        let chip = dump::Classic { sak, ..dump::Classic::usual(size, uid.len()) };
        let mut memory = classic::blank(uid, size).memory;
        memory.write(0, &classic::header(uid, &chip));
        let (atqa, classic) = (chip.atqa, Classic::new(chip, memory));
        Self { uid: uid.to_vec(), atqa, classic, size, written: BTreeMap::new() }
    }

    pub fn place(&self, address: u16) -> Checked<Place> {
        let [low, _] = address.to_le_bytes();
        match address {
            _ if usize::from(address) < self.size.blocks() => Ok(Place::Block(low)),
            SECTOR_KEYS..=0x40FF if low / 2 < self.size.sectors() => {
                Ok(Place::SectorKey(low / 2, if low & 1 == 0 { KeyType::A } else { KeyType::B }))
            }
            MASTER_KEY..=LEVEL_1_KEY | 0xA000 | 0xA001 | POLLING_KEY | POLLING_MAC_KEY => {
                Ok(Place::CardKey)
            }
            0xB000..=FIELD_CONFIGURATION => Ok(Place::Configuration),
            _ => Err(Refusal::NoSuchAddress),
        }
    }

    pub fn key(&self, address: u16) -> Checked<Block> {
        match self.place(address)? {
            Place::Block(_) | Place::Configuration => Err(Refusal::NoSuchAddress),
            _ => Ok(self.written.get(&address).copied().unwrap_or([0xFF; BLOCK_SIZE])),
        }
    }

    pub fn configuration(&self, address: u16) -> Block {
        self.written.get(&address).copied().unwrap_or_default()
    }

    pub fn has_needed_keys(&self) -> bool {
        (MASTER_KEY..=LEVEL_3_KEY).all(|key| self.written.contains_key(&key))
    }

    pub fn ats(&self) -> Vec<u8> {
        let block = self.configuration(ATS);
        block.get(..block[0].into()).filter(|ats| !ats.is_empty()).unwrap_or(&PLUS_ATS).to_vec()
    }

    pub fn hides_uid(&self) -> bool {
        self.configuration(FIELD_CONFIGURATION)[1] == 0xAA
    }

    /// Stores at an address that exists, whatever the rights.
    pub fn put(&mut self, address: u16, data: &Block) {
        match self.place(address) {
            Ok(Place::Block(block)) => self.classic.memory_mut().write(block.into(), data),
            _ => drop(self.written.insert(address, *data)),
        }
    }

    /// The addresses that a command for `count` blocks means. A run of several skips the trailers.
    pub fn run(&self, first: u16, count: usize) -> Checked<Vec<u16>> {
        match self.place(first)? {
            _ if count == 1 => Ok(vec![first]),
            Place::Block(block) if count > 1 => {
                let blocks = (block..=u8::MAX).take(self.size.blocks() - usize::from(block));
                let run: Vec<_> =
                    blocks.filter(|&block| !is_trailer(block)).take(count).map(u16::from).collect();
                if run.len() == count { Ok(run) } else { Err(Refusal::PastTheEnd) }
            }
            _ => Err(Refusal::Length),
        }
    }

    /// What the holder of the key at `key` may see of `address`.
    pub fn read(&self, key: u16, address: u16) -> Checked<Block> {
        let Place::Block(block) = self.place(address)? else { return Err(Refusal::Denied) };
        let (bits, key) = self.conditions(key, sector_of(block))?;
        let stored = self.block(block);
        if !is_trailer(block) {
            return grant(bits.data_rights(block).read, key).map(|()| stored);
        }
        grant(bits.trailer_rights().read_access, key)?;
        Ok(std::array::from_fn(|i| if ACCESS.contains(&i) { stored[i] } else { 0 }))
    }

    /// What `address` would hold if the holder of the key at `key` wrote `data` there.
    pub fn after_write(&self, key: u16, address: u16, data: &Block) -> Checked<Block> {
        match self.place(address)? {
            Place::Block(0) => return Err(Refusal::Denied),
            Place::Block(block) if is_trailer(block) => return self.new_trailer(key, block, data),
            Place::Block(block) => {
                let (bits, key) = self.conditions(key, sector_of(block))?;
                grant(bits.data_rights(block).write, key)?;
            }
            Place::SectorKey(sector, _) => {
                let (bits, key) = self.conditions(key, sector)?;
                grant(bits.trailer_rights().write_keys, key)?;
            }
            _ if key == MASTER_KEY || key == CONFIGURATION_KEY && address != MASTER_KEY => {}
            _ => return Err(Refusal::Denied),
        }
        Ok(*data)
    }

    fn new_trailer(&self, key: u16, block: u8, data: &Block) -> Checked<Block> {
        let (bits, key) = self.conditions(key, sector_of(block))?;
        let (rights, stored) = (bits.trailer_rights(), self.block(block));
        grant(rights.write_access, key).or(grant(rights.write_keys, key))?;
        let right = |i| if ACCESS.contains(&i) { rights.write_access } else { rights.write_keys };
        let new = std::array::from_fn(|i| if right(i).allows(key) { data[i] } else { stored[i] });
        AccessBits::from_trailer(&new).map(|_| new).ok_or(Refusal::Other)
    }

    /// The access bits of `sector`, if the key at `key` is one of its two.
    fn conditions(&self, key: u16, sector: u8) -> Checked<(AccessBits, KeyType)> {
        match (self.place(key)?, self.classic.memory().access_bits(sector)) {
            (Place::SectorKey(own, key), Some(bits)) if own == sector => Ok((bits, key)),
            _ => Err(Refusal::Denied),
        }
    }

    fn block(&self, block: u8) -> Block {
        filled(self.classic.memory(), block.into())
    }
}

fn grant(right: Access, key: KeyType) -> Checked<()> {
    right.allows(key).then_some(()).ok_or(Refusal::Denied)
}

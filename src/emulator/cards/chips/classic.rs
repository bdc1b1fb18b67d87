//! Mifare Classic. Frames go in clear, as they are outside the reader's RF chip.

use std::ops::Range;

use super::filled;
use super::layer4_a::{ProtocolA, RATS};
use super::type_a::{Application, Reaction, TypeA, check_byte};
use super::uid_only::Unknown;
use crate::card::mifare::{
    Access, AccessBits, BLOCK_SIZE, Block, DataRights, Key, KeyType, ValueBlock, ValueOperation,
    is_trailer, trailer, trailer_of,
};
use crate::dump::{self, CardFile, ClassicSize, Greeting, Memory};
use crate::emulator::cards::air::Answer;
use crate::emulator::cards::meter::Meter;

const REFUSED: Reaction = Reaction::Fail(Some(0x04));
const KEY_A: Range<usize> = 0..6;
pub const ACCESS: Range<usize> = 6..10;
const KEY_B: Range<usize> = 10..16;
/// That of a Mifare Plus.
pub const PLUS_ATS: [u8; 12] =
    [0x0C, 0x75, 0x77, 0x80, 0x02, 0xC1, 0x05, 0x2F, 0x2F, 0x01, 0xBC, 0xD6];
/// The trailer of sector 16 of a 1K EV1, which nobody can read.
const EV1_CLOSED_TRAILER: u8 = 67;

/// A command that waits for its second frame.
#[derive(Clone, Copy)]
enum Pending {
    Write(u8),
    Value { opcode: u8, block: u8 },
}

pub struct Classic {
    chip: dump::Classic,
    memory: Memory,
    /// The trailer of the sector that is open, and the key that opened it.
    opened: Option<(u8, KeyType)>,
    pending: Option<Pending>,
    /// The result of the last value operation.
    register: Option<ValueBlock>,
    protocol: ProtocolA,
}

/// A card from the factory.
pub fn blank(uid: &[u8], size: ClassicSize) -> CardFile {
    let chip = dump::Classic::usual(size, uid.len());
    let transport = trailer(&Key::TRANSPORT, AccessBits::TRANSPORT, 0x69, &Key::TRANSPORT);
    let contents = |block| if is_trailer(block) { transport } else { [0; BLOCK_SIZE] };
    let bytes: Vec<u8> = (0..=u8::MAX).take(size.blocks()).flat_map(contents).collect();
    let mut memory = Memory::known(&bytes, BLOCK_SIZE);
    memory.write(0, &header(uid, &chip));
    CardFile::new(uid, dump::Kind::Classic(chip), memory)
}

/// The start of block 0.
pub fn header(uid: &[u8], chip: &dump::Classic) -> Vec<u8> {
    let check = (uid.len() == 4).then(|| check_byte(uid));
    [uid, check.as_slice(), &[chip.sak], &chip.atqa].concat()
}

impl Classic {
    /// `memory` has the blocks of `chip`'s size.
    pub fn card(uid: &[u8], chip: dump::Classic, memory: Memory) -> TypeA<Self> {
        TypeA::new(uid, chip.atqa, chip.sak, Self::new(chip, memory))
    }

    pub fn new(chip: dump::Classic, memory: Memory) -> Self {
        let protocol = ProtocolA::default();
        Self { chip, memory, opened: None, pending: None, register: None, protocol }
    }

    /// Whether a key has opened a sector, after which every frame is a Classic's.
    pub fn is_open(&self) -> bool {
        self.opened.is_some()
    }

    pub fn memory_mut(&mut self) -> &mut Memory {
        &mut self.memory
    }

    /// A 2K that shows the SAK of a 1K is a Mifare Plus, which answers RATS.
    fn is_plus(&self) -> bool {
        (self.chip.size, self.chip.sak) == (ClassicSize::K2, 0x08)
    }

    /// Whether a block is one that an EV1 has after its user's.
    fn is_makers(&self, block: u8) -> bool {
        usize::from(block) >= self.chip.size.blocks()
    }

    /// The conditions of `block` and the key in use, if that key gives any access to its sector.
    fn conditions(&self, block: u8) -> Option<(AccessBits, KeyType)> {
        let (trailer, key) = self.opened.filter(|(trailer, _)| *trailer == trailer_of(block))?;
        let known = self.memory.block(trailer.into())[6..9].iter().all(Option::is_some)
            && !(trailer == EV1_CLOSED_TRAILER && self.is_makers(trailer));
        let bits =
            AccessBits::from_trailer(&filled(&self.memory, trailer.into())).filter(|_| known)?;
        (key == KeyType::A || bits.trailer_rights().read_key_b == Access::Never)
            .then_some((bits, key))
    }

    fn may(&self, block: u8, right: impl Fn(DataRights) -> Access) -> bool {
        self.conditions(block).is_some_and(|(bits, key)| right(bits.data_rights(block)).allows(key))
    }

    fn read(&self, block: u8) -> Option<Block> {
        if !is_trailer(block) {
            return self
                .may(block, |rights| rights.read)
                .then(|| self.memory.read(block.into(), 0))?;
        }
        let (bits, key) = self.conditions(block)?;
        let mut shown: Block = filled(&self.memory, block.into());
        shown[KEY_A].fill(0);
        if !bits.trailer_rights().read_key_b.allows(key) {
            shown[KEY_B].fill(0);
        }
        Some(shown)
    }

    /// Which bytes of `block` a write would change.
    fn writable(&self, block: u8) -> [bool; BLOCK_SIZE] {
        match self.conditions(block) {
            _ if self.is_makers(block) => [false; BLOCK_SIZE],
            Some((bits, key)) if is_trailer(block) => {
                let rights = bits.trailer_rights();
                let right =
                    |i| if ACCESS.contains(&i) { rights.write_access } else { rights.write_keys };
                std::array::from_fn(|i| right(i).allows(key))
            }
            _ => [block != 0 && self.may(block, |rights| rights.write); BLOCK_SIZE],
        }
    }

    fn write(&mut self, block: u8, data: &[u8], meter: &mut Meter) -> Option<Reaction> {
        let data = Block::try_from(data).ok()?;
        let writable = self.writable(block);
        meter.write()?;
        for i in (0..BLOCK_SIZE).filter(|&i| writable[i]) {
            self.memory.block_mut(block.into())[i] = Some(data[i]);
        }
        Some(Reaction::ACK)
    }

    fn compute(&mut self, opcode: u8, block: u8, operand: &[u8]) -> Option<Reaction> {
        let amount = u32::from_le_bytes(operand.try_into().ok()?);
        let counter = ValueBlock::decode(&self.memory.read(block.into(), 0)?)?;
        let operation = ValueOperation { opcode, source: block, amount, target: block };
        self.register = Some(ValueBlock { value: operation.apply(counter.value), ..counter });
        Some(Reaction::Stay(None))
    }

    fn transfer(&mut self, block: u8, meter: &mut Meter) -> Option<Reaction> {
        let allowed =
            block != 0 && !self.is_makers(block) && self.may(block, |rights| rights.decrement);
        let result = self.register.filter(|_| allowed)?;
        meter.transfer()?;
        self.memory.write(block.into(), &result.encode());
        Some(Reaction::ACK)
    }

    fn begin(&mut self, pending: Pending) -> Option<Reaction> {
        let allowed = match pending {
            Pending::Write(block) => self.writable(block).contains(&true),
            Pending::Value { opcode: ValueOperation::INCREMENT, block } => {
                self.may(block, |rights| rights.increment)
            }
            Pending::Value { block, .. } => self.may(block, |rights| rights.decrement),
        };
        self.pending = Some(pending);
        allowed.then_some(Reaction::ACK)
    }
}

impl Application for Classic {
    fn command(&mut self, command: &[u8], meter: &mut Meter) -> Reaction {
        if self.protocol.is_active()
            || self.is_plus() && !self.is_open() && command.first() == Some(&RATS)
        {
            let (atqa, sak) = (self.chip.atqa, self.chip.sak);
            let mut application = Unknown(Greeting::TypeA { atqa, sak, ats: Vec::new() });
            return self.protocol.command(command, &PLUS_ATS, &mut application, meter);
        }
        let reaction = match (self.pending.take(), command) {
            (Some(Pending::Write(block)), data) => self.write(block, data, meter),
            (Some(Pending::Value { opcode, block }), operand) => {
                self.compute(opcode, block, operand)
            }
            (None, &[0x30, block]) => self.read(block).map(|data| Reaction::data(&data)),
            // Raw frames get as far as the card's challenge.
            (None, &[0x60 | 0x61, block]) if usize::from(block) < self.memory.block_count() => {
                self.opened = None;
                Some(Reaction::Stay(Some(Answer::bare(&meter.random::<4>()))))
            }
            (None, &[0xA0, block]) => self.begin(Pending::Write(block)),
            (None, &[opcode @ 0xC0..=0xC2, block]) => self.begin(Pending::Value { opcode, block }),
            (None, &[0xB0, block]) => self.transfer(block, meter),
            _ => None,
        };
        reaction.unwrap_or(REFUSED)
    }

    fn authenticate(&mut self, key_type: KeyType, block: u8, key: &Key) -> bool {
        self.deselect();
        let trailer = trailer_of(block);
        let place = if key_type == KeyType::A { KEY_A } else { KEY_B };
        let right = self.memory.read(trailer.into(), place.start) == Some(*key.bytes());
        self.opened = right.then_some((trailer, key_type));
        right
    }

    fn deselect(&mut self) {
        (self.opened, self.pending, self.register) = (None, None, None);
        self.protocol = ProtocolA::default();
    }

    fn in_protocol(&self) -> bool {
        self.protocol.is_active()
    }

    fn memory(&self) -> &Memory {
        &self.memory
    }

    fn description(&self) -> Option<dump::Kind> {
        Some(dump::Kind::Classic(self.chip.clone()))
    }
}

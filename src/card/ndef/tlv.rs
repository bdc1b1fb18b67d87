//! The data area of a Type 2 tag, a Type 5 tag or a Mifare Classic: a series of TLVs, each a tag,
//! a length and a value. Addresses count bytes from the start of the tag's memory.

use std::ops::Range;

use super::{MAX_MESSAGE, NdefError};

const PADDING: u8 = 0x00;
pub const LOCK_CONTROL: u8 = 0x01;
const MEMORY_CONTROL: u8 = 0x02;
const MESSAGE: u8 = 0x03;
const END: u8 = 0xFE;
/// In place of a length: the next two bytes hold it.
const LONG: u8 = 0xFF;
const LONGEST_SHORT: usize = 0xFE;

/// The TLVs of a tag that holds an empty message.
pub const EMPTY: [u8; 3] = [MESSAGE, 0, END];

/// A memory that is read only as far as it is needed.
pub trait Source {
    type Error: From<NdefError>;

    fn byte(&mut self, address: usize) -> Result<u8, Self::Error>;
}

impl Source for &[u8] {
    type Error = NdefError;

    fn byte(&mut self, address: usize) -> Result<u8, NdefError> {
        self.get(address).copied().ok_or(NdefError::CutShort)
    }
}

/// Lock bits outside the tag's header, as a lock control TLV announces them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LockBits {
    pub address: usize,
    pub count: usize,
}

/// The bytes that TLVs may use. As an iterator, it gives their addresses.
#[derive(Clone, Debug)]
pub struct Area {
    pub bytes: Range<usize>,
    /// Whether lock and memory control TLVs count, as they do on a Type 2 tag alone.
    has_controls: bool,
    /// What those have taken out of `bytes`.
    reserved: Vec<Range<usize>>,
    pub locks: Vec<LockBits>,
}

impl Iterator for Area {
    type Item = usize;

    fn next(&mut self) -> Option<usize> {
        self.bytes.find(|address| !self.reserved.iter().any(|range| range.contains(address)))
    }
}

impl Area {
    pub fn plain(bytes: Range<usize>) -> Self {
        Self { bytes, has_controls: false, reserved: Vec::new(), locks: Vec::new() }
    }

    pub fn with_controls(bytes: Range<usize>) -> Self {
        Self { has_controls: true, ..Self::plain(bytes) }
    }

    /// Walks to the first message TLV. Without one, the slot is the room after the last TLV.
    pub fn locate<S: Source>(mut self, memory: &mut S) -> Result<Slot, S::Error> {
        let mut free = self.bytes.start;
        while let Some(address) = self.next() {
            let tag = memory.byte(address)?;
            match tag {
                PADDING => continue,
                END => return Ok(self.slot(address, false)),
                MESSAGE => return Ok(self.slot(address, true)),
                _ => {}
            }
            let value = self.take_value(memory)?;
            if let (LOCK_CONTROL | MEMORY_CONTROL, &[a, b, c], true) =
                (tag, &value[..], self.has_controls)
            {
                self.reserve(tag, [memory.byte(a)?, memory.byte(b)?, memory.byte(c)?]);
            }
            free = self.bytes.start;
        }
        Ok(self.slot(free, false))
    }

    fn slot(mut self, start: usize, is_used: bool) -> Slot {
        self.bytes.start = start;
        Slot { area: self, is_used }
    }

    fn take_byte<S: Source>(&mut self, memory: &mut S) -> Result<u8, S::Error> {
        memory.byte(self.next().ok_or(NdefError::CutShort)?)
    }

    /// Reads a length, and gives the addresses of the value after it.
    fn take_value<S: Source>(&mut self, memory: &mut S) -> Result<Vec<usize>, S::Error> {
        let length = usize::from(match self.take_byte(memory)? {
            LONG => u16::from_be_bytes([self.take_byte(memory)?, self.take_byte(memory)?]),
            short => short.into(),
        });
        let addresses: Vec<usize> = self.take(length).collect();
        if addresses.len() == length { Ok(addresses) } else { Err(NdefError::CutShort.into()) }
    }

    /// The position is a count of steps and an offset; the step is a power of two.
    fn reserve(&mut self, tag: u8, [position, size, powers]: [u8; 3]) {
        let address =
            (usize::from(position >> 4) << (powers & 0x0F)) + usize::from(position & 0x0F);
        let mut size = if size == 0 { 256 } else { usize::from(size) };
        if tag == LOCK_CONTROL {
            self.locks.push(LockBits { address, count: size });
            size = size.div_ceil(8);
        }
        self.reserved.push(address..address + size);
    }
}

/// The place of the message TLV, and all the room after it.
#[derive(Clone, Debug)]
pub struct Slot {
    pub area: Area,
    /// Whether the TLV is there yet.
    is_used: bool,
}

/// Bytes to store, each with its address.
pub type Changes = Vec<(usize, u8)>;

/// How to replace a message so that the tag is valid after any block's write. The first byte of
/// the length decides alone what a reader sees, so it is zero until all else is in place.
pub struct Replacement {
    /// Makes the message empty, when stored from the highest address down.
    pub emptying: Changes,
    /// The new TLV, whole, and the terminator if there is room for it.
    pub filling: Changes,
    /// The address of the first byte of the length.
    pub switch: usize,
}

impl Slot {
    /// The addresses of the message's bytes.
    pub fn message<S: Source>(&self, memory: &mut S) -> Result<Vec<usize>, S::Error> {
        let mut area = self.area.clone();
        area.next();
        if self.is_used { area.take_value(memory) } else { Ok(Vec::new()) }
    }

    /// The longest message that fits.
    pub fn capacity(&self) -> usize {
        capacity(self.area.clone().count())
    }

    /// `None` if the message does not fit.
    pub fn replacement(&self, message: &[u8]) -> Option<Replacement> {
        let [high, low] = (message.len() as u16).to_be_bytes();
        let head: &[u8] = match message.len() {
            ..=LONGEST_SHORT => &[MESSAGE, low],
            _ => &[MESSAGE, LONG, high, low],
        };
        let place = |bytes: &[u8]| self.area.clone().zip(bytes.iter().copied()).collect();
        let filling: Changes = place(&[head, message, &[END]].concat());
        let switch = filling.get(1).filter(|_| message.len() <= self.capacity())?.0;
        Some(Replacement { emptying: place(&EMPTY[..2]), filling, switch })
    }

    /// The addresses of the message's bytes, if the tag has the TLV.
    fn existing(&self, mut memory: &[u8]) -> Result<Option<Vec<usize>>, NdefError> {
        self.is_used.then(|| self.message(&mut memory)).transpose()
    }
}

/// The longest message whose TLV fits in this many bytes.
pub fn capacity(room: usize) -> usize {
    let (short, long) = (room.saturating_sub(2), room.saturating_sub(4));
    short.min(LONGEST_SHORT).max(long).min(MAX_MESSAGE)
}

/// The message in an image of a tag's memory.
pub(super) fn message_in(area: Area, mut memory: &[u8]) -> Result<Option<Vec<u8>>, NdefError> {
    let addresses = area.locate(&mut memory)?.existing(memory)?;
    addresses.map(|all| all.into_iter().map(|address| memory.byte(address)).collect()).transpose()
}

/// The first message in a tag's data area, which is a series of TLVs. It is empty on a blank tag.
///
/// The area must have no gaps. [`message_in_memory`](super::message_in_memory) also passes over
/// the bytes that a Type 2 tag reserves.
pub fn find_message(mut area: &[u8]) -> Result<Option<&[u8]>, NdefError> {
    let addresses = Area::plain(0..area.len()).locate(&mut area)?.existing(area)?;
    Ok(addresses.map(|all| &area[all.first().copied().unwrap_or(0)..][..all.len()]))
}

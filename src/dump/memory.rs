use std::fmt;

use crate::card::mifare::{AccessBits, BLOCK_SIZE, data_blocks};

/// A card's memory in blocks, or pages. A byte that was not read is `None`, which is not zero.
#[derive(Clone, PartialEq, Eq)]
pub struct Memory {
    block_size: usize,
    bytes: Vec<Option<u8>>,
}

impl Memory {
    /// A memory of which nothing is known. A block has at least one byte.
    pub fn unknown(blocks: usize, block_size: usize) -> Self {
        let block_size = block_size.max(1);
        Self { block_size, bytes: vec![None; blocks * block_size] }
    }

    /// A memory that holds the whole blocks in `bytes`.
    pub fn known(bytes: &[u8], block_size: usize) -> Self {
        let mut memory = Self::unknown(bytes.len() / block_size.max(1), block_size);
        memory.write(0, bytes);
        memory
    }

    /// `bytes` is a whole number of blocks.
    pub(crate) fn from_cells(bytes: Vec<Option<u8>>, block_size: usize) -> Self {
        Self { block_size, bytes }
    }

    /// The bytes in a block.
    pub fn block_size(&self) -> usize {
        self.block_size
    }

    /// The number of blocks.
    pub fn block_count(&self) -> usize {
        self.bytes.len() / self.block_size
    }

    /// Every byte, in order.
    pub fn bytes(&self) -> &[Option<u8>] {
        &self.bytes
    }

    /// Every block, in order.
    pub fn blocks(&self) -> impl ExactSizeIterator<Item = &[Option<u8>]> {
        self.bytes.chunks_exact(self.block_size)
    }

    /// One block; empty past the end.
    pub fn block(&self, number: usize) -> &[Option<u8>] {
        self.blocks().nth(number).unwrap_or_default()
    }

    /// One block, to change; empty past the end.
    pub fn block_mut(&mut self, number: usize) -> &mut [Option<u8>] {
        self.bytes.chunks_exact_mut(self.block_size).nth(number).unwrap_or_default()
    }

    /// The `N` bytes that begin `offset` bytes into block `number`, if all are known.
    pub fn read<const N: usize>(&self, number: usize, offset: usize) -> Option<[u8; N]> {
        let bytes = self.bytes.get(number * self.block_size + offset..)?.get(..N)?;
        bytes.iter().copied().collect::<Option<Vec<u8>>>()?.try_into().ok()
    }

    /// Stores `data` from block `first` on, as far as the memory goes.
    pub fn write(&mut self, first: usize, data: &[u8]) {
        for (cell, byte) in self.bytes.iter_mut().skip(first * self.block_size).zip(data) {
            *cell = Some(*byte);
        }
    }

    /// The access conditions of a Mifare Classic's sector, if they are known and valid.
    pub fn access_bits(&self, sector: u8) -> Option<AccessBits> {
        let mut trailer = [0; BLOCK_SIZE];
        trailer[6..9].copy_from_slice(&self.read::<3>(data_blocks(sector)?.end.into(), 6)?);
        AccessBits::from_trailer(&trailer)
    }

    /// How many bytes are unknown.
    pub fn unknown_bytes(&self) -> usize {
        self.bytes.iter().filter(|byte| byte.is_none()).count()
    }

    /// Every byte, with `filler` for the unknown ones.
    pub fn filled(&self, filler: u8) -> Vec<u8> {
        self.bytes.iter().map(|byte| byte.unwrap_or(filler)).collect()
    }
}

// The content stays out, as it may hold keys.
impl fmt::Debug for Memory {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (blocks, size, unknown) = (self.block_count(), self.block_size, self.unknown_bytes());
        write!(f, "Memory({blocks} blocks of {size} bytes, {unknown} bytes unknown)")
    }
}

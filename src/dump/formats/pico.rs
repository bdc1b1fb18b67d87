//! The blocks of a PicoPass, in whatever format.

use crate::dump::{CardFile, Kind, Memory};

pub const BLOCK_SIZE: usize = 8;
pub const MAX_BLOCKS: usize = 256;
const PAGE_BLOCKS: usize = 32;

/// The card whose memory begins with `cells`. The rest is unknown.
pub fn card(cells: &[Option<u8>]) -> CardFile {
    let blocks = if cells.len() > PAGE_BLOCKS * BLOCK_SIZE { MAX_BLOCKS } else { PAGE_BLOCKS };
    let mut cells = cells.to_vec();
    cells.resize(blocks * BLOCK_SIZE, None);
    let memory = Memory::from_cells(cells, BLOCK_SIZE);
    let uid = memory.read::<BLOCK_SIZE>(0, 0).map(Vec::from).unwrap_or_default();
    CardFile::new(&uid, Kind::Pico, memory)
}

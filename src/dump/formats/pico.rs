//! The blocks of a PicoPass, in whatever format.

use crate::card::pico::PicoConfiguration;
use crate::dump::{CardFile, Kind, Memory};

pub const BLOCK_SIZE: usize = 8;
pub const MAX_BLOCKS: usize = 256;
const SMALL_BLOCKS: usize = 32;
/// The blocks up to the issuer's data, which every file has.
const LEAST_BLOCKS: usize = 6;
/// How a serial number ends: with its maker's code, and E0.
const MARK: [Option<u8>; 2] = [Some(0x12), Some(0xE0)];

/// Whether bare cells are whole blocks that begin with a PicoPass's serial number.
pub fn is_one(cells: &[Option<u8>]) -> bool {
    cells.len().is_multiple_of(BLOCK_SIZE)
        && (LEAST_BLOCKS..=MAX_BLOCKS).contains(&(cells.len() / BLOCK_SIZE))
        && cells[..BLOCK_SIZE].ends_with(&MARK)
}

/// The card whose memory begins with `cells`. The rest is unknown.
pub fn card(cells: &[Option<u8>]) -> CardFile {
    let given = Memory::from_cells(cells.to_vec(), BLOCK_SIZE);
    let configuration = given.read(PicoConfiguration::BLOCK.into(), 0).map(PicoConfiguration);
    let is_large = given.block_count() > SMALL_BLOCKS
        || configuration.is_some_and(|it| it.is_one_of_eight() || it.blocks() > SMALL_BLOCKS);
    let mut cells = cells.to_vec();
    cells.resize(if is_large { MAX_BLOCKS } else { SMALL_BLOCKS } * BLOCK_SIZE, None);
    let uid = given.read::<BLOCK_SIZE>(0, 0).map(Vec::from).unwrap_or_default();
    CardFile::new(&uid, Kind::Pico, Memory::from_cells(cells, BLOCK_SIZE))
}

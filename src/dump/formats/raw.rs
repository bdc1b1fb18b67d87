//! The memory's bytes and nothing else, but for Proxmark3's header on an Ultralight.

use super::pages;
use crate::card::mifare::BLOCK_SIZE;
use crate::dump::assemble::{self, Identity};
use crate::dump::{CardFile, ClassicSize, Kind, Memory, ParseError, text};

const KEY_FILE_SIZE: usize = 192;
/// How a PicoPass's serial number ends: with its maker's code, and E0.
const PICO_MARK: [u8; 2] = [0x12, 0xE0];

pub fn parse(file: &[u8]) -> Result<CardFile, ParseError> {
    let length = file.len();
    if matches!(length, 256 | 2048) && file[6..8] == PICO_MARK {
        return Err(ParseError::new("this is the memory of a PicoPass, which cannot be loaded"));
    }
    let size = ClassicSize::from_blocks(length / BLOCK_SIZE);
    if let Some(size) = size.filter(|_| length.is_multiple_of(BLOCK_SIZE)) {
        return Ok(classic(size, file));
    }
    pages::parse(&text::known(file)).unwrap_or_else(|| {
        Err(ParseError::new(match length {
            KEY_FILE_SIZE => {
                "these 192 bytes look like a Proxmark3 key file, which is no dump".into()
            }
            _ => format!(
                "{length} bytes are no Mifare Classic (320, 1024, 2048 or 4096) and begin with no \
                 Ultralight's UID; the file is cut short, or is no dump"
            ),
        }))
    })
}

fn classic(size: ClassicSize, file: &[u8]) -> CardFile {
    // Some tools pad every card to 4096 bytes. No real trailer is all zeros.
    let padded = |smaller: &ClassicSize| {
        smaller.blocks() < size.blocks()
            && file[smaller.blocks() * BLOCK_SIZE..].iter().all(|&byte| byte == 0)
    };
    let load = |size: ClassicSize| {
        let memory = Memory::known(&file[..size.blocks() * BLOCK_SIZE], BLOCK_SIZE);
        assemble::classic(size, memory, Identity::default())
    };
    // Unread sectors are zeros too, so block 0 has its say.
    let least = assemble::size_in_block_0(&load(size).memory).unwrap_or(ClassicSize::K1);
    let mut sizes = ClassicSize::ALL.into_iter().filter(|size| size.blocks() >= least.blocks());
    let Some(smaller) = sizes.find(padded) else { return load(size) };
    let mut dump = load(smaller);
    dump.warnings.push(format!("the file is a {} padded with zeros", smaller.name()));
    dump
}

pub fn encode(dump: &CardFile) -> Vec<u8> {
    let memory = dump.memory.filled(0);
    match &dump.kind {
        // Bare pages suit the most tools. The header goes only where they would not be understood.
        Kind::Ultralight(chip) if parse(&memory).is_err() => {
            [pages::header(chip, dump.memory.block_count()), memory].concat()
        }
        _ => memory,
    }
}

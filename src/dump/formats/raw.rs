//! The memory's bytes and nothing else, but for Proxmark3's header on an Ultralight.

use super::{pages, pico, vicinity};
use crate::card::mifare::BLOCK_SIZE;
use crate::dump::assemble::{self, Identity};
use crate::dump::{CardFile, ClassicSize, Kind, Memory, ParseError, text};

const KEY_FILE_SIZE: usize = 192;
/// The size of a large PicoPass, and of a Classic 2K.
const SHARED_SIZE: usize = 2048;

pub fn parse(file: &[u8]) -> Result<CardFile, ParseError> {
    let (length, cells) = (file.len(), text::known(file));
    let size = ClassicSize::of_file(length / BLOCK_SIZE);
    let size = size.filter(|_| length.is_multiple_of(BLOCK_SIZE));
    if pico::is_one(&cells) && (size.is_none() || length == SHARED_SIZE) {
        return Ok(pages::parse(&cells).and_then(Result::ok).unwrap_or_else(|| pico::card(&cells)));
    }
    if let Some(size) = size {
        return Ok(classic(size, file));
    }
    vicinity::parse(file).or_else(|| pages::parse(&cells)).unwrap_or_else(|| {
        Err(ParseError::new(match length {
            KEY_FILE_SIZE => {
                "these 192 bytes look like a Proxmark3 key file, which is no dump".into()
            }
            _ => format!(
                "{length} bytes are no Mifare Classic (320, 1024, 1152, 2048 or 4096) and begin with \
                 no Ultralight's UID; the file is cut short, or is the bare memory of an ISO 15693 \
                 card, which needs a card to restore it to, or uid=E0... after its name in sim:"
            ),
        }))
    })
}

fn classic(size: ClassicSize, file: &[u8]) -> CardFile {
    if file.len() > size.blocks() * BLOCK_SIZE {
        return assemble::classic(size, Memory::known(file, BLOCK_SIZE), Identity::default());
    }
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

pub fn encode(dump: &CardFile) -> Result<Vec<u8>, &'static str> {
    let memory = dump.memory.filled(0);
    Ok(match &dump.kind {
        Kind::UidOnly(_) => return Err("the card has no known memory; use .json or .nfc"),
        Kind::Desfire(_) => return Err("a DESFire has no bare memory; use .json or .nfc"),
        // Bare pages suit the most tools. The header goes only where they would not be understood.
        Kind::Ultralight(chip)
            if !parse(&memory).is_ok_and(|back| {
                back.name() == dump.name() && back.memory.bytes().len() == memory.len()
            }) =>
        {
            [pages::header(chip, dump.memory.block_count()), memory].concat()
        }
        _ => memory,
    })
}

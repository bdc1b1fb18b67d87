//! Proxmark3's binary file of an ISO 15693 card. Its size tells which of three layouts it has.

use crate::dump::{CardFile, Kind, Memory, ParseError, Vicinity};

/// The file's size, the bytes of its count of blocks, and how many lock bytes it has.
const LAYOUTS: [(usize, usize, usize); 3] = [(2139, 1, 64), (2235, 1, 160), (2332, 2, 256)];
const MEMORY_SIZE: usize = 2048;

/// `None` if the file has another size.
pub fn parse(file: &[u8]) -> Option<Result<CardFile, ParseError>> {
    let (_, count_size, lock_count) = LAYOUTS.into_iter().find(|layout| layout.0 == file.len())?;
    let (&uid, rest) = file.split_first_chunk()?;
    let (&[dsfid, dsfid_lock, afi, afi_lock, block_size], rest) = rest.split_first_chunk()?;
    let (count, rest) = rest.split_at(count_size);
    let (&ic_reference, rest) = rest.split_first()?;
    let (locks, memory) = rest.split_at(lock_count);

    let count = count.iter().rfold(0, |sum, &byte| sum << 8 | usize::from(byte));
    let block_size = usize::from(block_size);
    if block_size > 32 || !(1..=MEMORY_SIZE).contains(&(count * block_size)) {
        return Some(Err(ParseError::new(format!(
            "the file has the size of Proxmark3's ISO 15693 dumps, but none of those has {count} \
             blocks of {block_size} bytes"
        ))));
    }
    let chip = Vicinity {
        dsfid,
        afi,
        ic_reference,
        dsfid_locked: dsfid_lock != 0,
        afi_locked: afi_lock != 0,
        locked: locked(locks, count),
    };
    let memory = Memory::known(&memory[..count * block_size], block_size);
    Some(Ok(CardFile::new(&u64::from_le_bytes(uid).to_be_bytes(), Kind::Vicinity(chip), memory)))
}

/// Which of `count` blocks are locked. Those past the last lock byte are not.
pub fn locked(locks: &[u8], count: usize) -> Vec<bool> {
    (0..count).map(|block| locks.get(block).is_some_and(|&lock| lock != 0)).collect()
}

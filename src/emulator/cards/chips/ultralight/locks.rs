//! The pages whose bits can only be set: the lock bytes and the OTP page.

use crate::dump::{Memory, UltralightModel};
use crate::emulator::cards::chips::filled;

const STATIC_LOCKS: usize = 2;
const OTP: usize = 3;
const FIRST_DYNAMIC: usize = 16;

/// The static lock bits that each of the three block-locking bits freezes.
const STATIC_GROUPS: [u32; 3] = [0x0008, 0x03F0, 0xFC00];

/// The page of the lock bits for the pages from 16 on, if the model has such pages.
pub fn dynamic_page(model: &UltralightModel) -> Option<usize> {
    Some(model.user_pages.end).filter(|&end| end > FIRST_DYNAMIC)
}

pub fn is_locked(memory: &Memory, model: Option<&UltralightModel>, page: usize) -> bool {
    // An NTAG203, which has no version, lays its dynamic bits out differently.
    match (page, model.filter(|model| model.version.is_some())) {
        (OTP..FIRST_DYNAMIC, _) => word(memory, STATIC_LOCKS) >> (16 + page) & 1 != 0,
        (FIRST_DYNAMIC.., Some(model)) if model.is_user_page(page) => {
            let pages_per_bit = match model.pages {
                ..=45 => 2,
                46..=256 => 16,
                _ => 32,
            };
            let (sector, address) = model.address(page).unwrap_or_default();
            let place = usize::from(u16::from_be_bytes([sector, address]));
            word(memory, model.user_pages.end) >> ((place - FIRST_DYNAMIC) / pages_per_bit) & 1 != 0
        }
        _ => false,
    }
}

/// Stores a page. In those that only gain bits, a byte that gains none stays as it is.
pub fn store(memory: &mut Memory, model: Option<&UltralightModel>, page: usize, data: [u8; 4]) {
    let old = word(memory, page);
    let settable = match page {
        STATIC_LOCKS => !frozen(old >> 16, STATIC_GROUPS) << 16,
        OTP => u32::MAX,
        _ if model.and_then(dynamic_page) == Some(page) => {
            0x00FF_FFFF & !frozen(old >> 16, (0..8).map(|pair| 3 << (2 * pair)))
        }
        _ => return memory.write(page, &data),
    };
    let gained = (u32::from_le_bytes(data) & settable).to_le_bytes();
    for (cell, bits) in memory.block_mut(page).iter_mut().zip(gained).filter(|(_, bits)| *bits != 0)
    {
        *cell = Some(cell.unwrap_or(0) | bits);
    }
}

/// The union of the groups whose bit is set in `freezers`.
fn frozen(freezers: u32, groups: impl IntoIterator<Item = u32>) -> u32 {
    let groups = groups.into_iter().enumerate();
    groups.filter(|(bit, _)| freezers >> bit & 1 != 0).fold(0, |all, (_, group)| all | group)
}

fn word(memory: &Memory, page: usize) -> u32 {
    u32::from_le_bytes(filled(memory, page))
}

//! Mifare Classic and Ultralight memory. `snr` is the 4-byte UID of a card to select again first,
//! or NULL for the selected card, which is the only way to reach one with a longer UID.

use super::mifare_keys::{by_index, by_value};
use super::outputs::unless_unwanted;
use crate::card::mifare::{AccessBits, Key, KeySource, sector_size};
use crate::driver::WHOLE_CARD;
use crate::ffi::api::prelude::*;

const SECTOR: usize = sector_size(0);

/// Reads four Ultralight or NTAG pages from `addr` on, or a Classic block in the current
/// authentication. `snr` and `data` may be NULL.
pub fn SPROX_MifRead(c: &mut Coupler, snr: In<4>, addr: BYTE, data: Out<16>) -> Result<()> {
    unless_unwanted(data.is_null(), c.ultralight()?.read_pages(snr.get(), addr), |read| {
        data.set(&read)
    })
}

/// Writes a Classic block in the current authentication, with no check of a trailer's access bits;
/// an Ultralight keeps the first 4 bytes. `snr` may be NULL; a NULL `data` gives MI_LIB_CALL_ERROR.
pub fn SPROX_MifWrite(c: &mut Coupler, snr: In<4>, addr: BYTE, data: In<16>) -> Result<()> {
    c.mifare_steps()?.write_unauthenticated(snr.get(), addr, &data.required()?)
}

/// Writes one Ultralight or NTAG page. `snr` may be NULL; a NULL `data` gives MI_LIB_CALL_ERROR.
pub fn SPROX_MifWrite4(c: &mut Coupler, snr: In<4>, addr: BYTE, data: In<4>) -> Result<()> {
    c.ultralight()?.write_page(snr.get(), addr, data.required()?)
}

/// Authenticates and reads one block. `key_val` is tried as key A and as key B; NULL tries the keys
/// stored in the reader. `snr` may be NULL.
///
/// Gives MI_AUTHERR if no key works, MI_NOTAGERR if the card has gone, and MI_LIB_CALL_ERROR for a
/// NULL `data`.
pub fn SPROX_MifStReadBlock(
    c: &mut Coupler,
    snr: In<4>,
    block: BYTE,
    data: Out<16>,
    key_val: In<6>,
) -> Result<()> {
    data.required()?.set(&c.mifare()?.on(snr.get()).read_block(block, &by_value(key_val))?);
    Ok(())
}

/// SPROX_MifStReadBlock with one stored key: `key_idx` is MIF_RAM_KEY or MIF_E2_KEY, plus MIF_KEY_A
/// or MIF_KEY_B, plus its number. `data` may be NULL.
pub fn SPROX_MifStReadBlock2(
    c: &mut Coupler,
    snr: In<4>,
    block: BYTE,
    data: Out<16>,
    key_idx: BYTE,
) -> Result<()> {
    let read = c.mifare()?.on(snr.get()).read_block(block, &by_index(key_idx));
    unless_unwanted(data.is_null(), read, |read| data.set(&read))
}

/// Authenticates and writes one block, at most once, with the keys and statuses of
/// SPROX_MifStReadBlock. A trailer whose access bits contradict themselves would lock its sector
/// for good, and gives MI_WRONG_PARAMETER unless a setting allows it.
pub fn SPROX_MifStWriteBlock(
    c: &mut Coupler,
    snr: In<4>,
    block: BYTE,
    data: In<16>,
    key_val: In<6>,
) -> Result<()> {
    c.mifare()?.on(snr.get()).write_block(block, &data.required()?, &by_value(key_val))
}

/// SPROX_MifStWriteBlock with the stored key `key_idx`.
pub fn SPROX_MifStWriteBlock2(
    c: &mut Coupler,
    snr: In<4>,
    block: BYTE,
    data: In<16>,
    key_idx: BYTE,
) -> Result<()> {
    c.mifare()?.on(snr.get()).write_block(block, &data.required()?, &by_index(key_idx))
}

/// Reads a sector without its trailer, with the keys and statuses of SPROX_MifStReadBlock. `data`
/// takes 48 bytes, or 240 from sector 32 on.
///
/// @sizes data: sector(sector)
pub fn SPROX_MifStReadSector(
    c: &mut Coupler,
    snr: In<4>,
    sector: BYTE,
    data: OutBytes,
    key_val: In<6>,
) -> Result<()> {
    let data = data.required()?.with_room(sector_size(sector) as WORD);
    data.set(&c.mifare()?.on(snr.get()).read_sector(sector, &by_value(key_val))?)
}

/// SPROX_MifStReadSector with the stored key `key_idx`. `data` may be NULL.
///
/// @sizes data: sector(sector)
pub fn SPROX_MifStReadSector2(
    c: &mut Coupler,
    snr: In<4>,
    sector: BYTE,
    data: OutBytes,
    key_idx: BYTE,
) -> Result<()> {
    let read = c.mifare()?.on(snr.get()).read_sector(sector, &by_index(key_idx));
    let room = data.with_room(sector_size(sector) as WORD);
    unless_unwanted(data.is_null(), read.and_then(|read| room.set(&read)), drop)
}

/// Writes a sector without its trailer, at most once, with the keys and statuses of
/// SPROX_MifStReadBlock. `data` holds 48 bytes, or 240 from sector 32 on; block 0 is skipped.
///
/// @sizes data: sector(sector)
pub fn SPROX_MifStWriteSector(
    c: &mut Coupler,
    snr: In<4>,
    sector: BYTE,
    data: InBytes,
    key_val: In<6>,
) -> Result<()> {
    c.mifare()?.on(snr.get()).write_sector(
        sector,
        &data.copy(sector_size(sector))?,
        &by_value(key_val),
    )
}

/// SPROX_MifStWriteSector with the stored key `key_idx`.
///
/// @sizes data: sector(sector)
pub fn SPROX_MifStWriteSector2(
    c: &mut Coupler,
    snr: In<4>,
    sector: BYTE,
    data: InBytes,
    key_idx: BYTE,
) -> Result<()> {
    c.mifare()?.on(snr.get()).write_sector(
        sector,
        &data.copy(sector_size(sector))?,
        &by_index(key_idx),
    )
}

/// Reads the sectors of a 1K whose bits are set in `*sectors`, with the stored keys. `data` has 768
/// bytes, with sector n at 48 times n. Sectors that no key opens are skipped, and `*sectors`
/// becomes the mask of those read. A NULL `sectors` or `data` gives MI_LIB_CALL_ERROR.
///
/// @sizes data: 768
pub fn SPROX_MifStReadTag768(
    c: &mut Coupler,
    snr: In<4>,
    sectors: Var<WORD>,
    data: OutBytes,
) -> Result<()> {
    let (wanted, data) = (sectors.required()?.get().unwrap_or(0), data.required()?);
    let (mut card, mut done, mut read) = (c.mifare()?.on(snr.get()), wanted, [0; WHOLE_CARD]);
    let result = card.read_card(&mut done, &mut read);
    // A failure that leaves the mask as it was came before any sector.
    if result.is_ok() || done != wanted {
        let moved = card.sectors_moved(done);
        for (sector, bytes) in
            read.chunks(SECTOR).enumerate().filter(|(sector, _)| moved >> sector & 1 != 0)
        {
            data.with_room(WHOLE_CARD as WORD).set_at(sector * SECTOR, bytes)?;
        }
    }
    sectors.set(done);
    result
}

/// Writes sectors as SPROX_MifStReadTag768 reads them.
///
/// @sizes data: 768
pub fn SPROX_MifStWriteTag768(
    c: &mut Coupler,
    snr: In<4>,
    sectors: Var<WORD>,
    data: InBytes,
) -> Result<()> {
    let (mut mask, mut card) = (sectors.required()?.get().unwrap_or(0), c.mifare()?.on(snr.get()));
    let used = (WORD::BITS - card.sectors_moved(mask).leading_zeros()) as usize * SECTOR;
    let mut whole = [0; WHOLE_CARD];
    whole[..used].copy_from_slice(&data.required()?.copy(used)?);
    let result = card.write_card(&mut mask, &whole);
    sectors.set(mask);
    result
}

/// Gives a sector new keys and access conditions, under `old_key_val`, or for NULL the stored keys.
/// `ac0` to `ac2` are the ACC_BLOCK_* conditions of its data, and `ac3` the ACC_AUTH_* one of its
/// trailer, whose byte 9 becomes 0. A NULL new key stands for A0A1A2A3A4A5 or B0B1B2B3B4B5. `snr`
/// may be NULL. A sector over 39 gives MI_LIB_CALL_ERROR.
pub fn SPROX_MifStUpdateAccessBlock(
    c: &mut Coupler,
    snr: In<4>,
    sect: BYTE,
    old_key_val: In<6>,
    new_key_A: In<6>,
    new_key_B: In<6>,
    ac0: BYTE,
    ac1: BYTE,
    ac2: BYTE,
    ac3: BYTE,
) -> Result<()> {
    update_trailer(
        c,
        snr,
        sect,
        by_value(old_key_val),
        [new_key_A, new_key_B],
        [ac0, ac1, ac2, ac3],
    )
}

/// SPROX_MifStUpdateAccessBlock under the stored key `old_key_idx`.
pub fn SPROX_MifStUpdateAccessBlock2(
    c: &mut Coupler,
    snr: In<4>,
    sect: BYTE,
    old_key_idx: BYTE,
    new_key_A: In<6>,
    new_key_B: In<6>,
    ac0: BYTE,
    ac1: BYTE,
    ac2: BYTE,
    ac3: BYTE,
) -> Result<()> {
    update_trailer(
        c,
        snr,
        sect,
        by_index(old_key_idx),
        [new_key_A, new_key_B],
        [ac0, ac1, ac2, ac3],
    )
}

fn update_trailer(
    c: &mut Coupler,
    snr: In<4>,
    sector: BYTE,
    old_key: KeySource,
    [key_a, key_b]: [In<6>; 2],
    conditions: [BYTE; 4],
) -> Result<()> {
    let keys = [
        &key_a.get().map_or(Key::PUBLIC_A, Key::new),
        &key_b.get().map_or(Key::PUBLIC_B, Key::new),
    ];
    c.mifare()?.on(snr.get()).write_trailer(sector, keys, AccessBits(conditions), &old_key)
}

//! Mifare Classic keys and authentication. An `auth_mode` is 0x60 for key A and 0x61 for key B.

use crate::card::mifare::{Key, KeyIndex, KeySource, KeyType};
use crate::ffi::api::prelude::*;

/// Stores a key in the reader: number 0 to 15 in its EEPROM, or 0 to 3 in its RAM. The library
/// loads RAM keys again if the same coupler restarts.
///
/// `key_type` is 'A', 'a', 0 or 0x60 for an A key, and 'B', 'b' or 1 for a B key. Note that 0x61 is
/// 'a'. Another type or number, or a NULL key, gives MI_LIB_CALL_ERROR.
pub fn SPROX_MifLoadKey(
    c: &mut Coupler,
    eeprom: BOOL,
    key_type: BYTE,
    key_offset: BYTE,
    key_val: In<6>,
) -> Result<()> {
    let key_type = match key_type {
        0 | b'A' | b'a' | 0x60 => KeyType::A,
        1 | b'B' | b'b' => KeyType::B,
        _ => return Err(Error::argument("`key_type` must be 'A' or 'B'")),
    };
    let index = if eeprom.is_set() { KeyIndex::eeprom } else { KeyIndex::ram };
    c.mifare()?.load_key(index(key_type, key_offset), &required_key(key_val)?)
}

/// SPROX_MifLoadKey by index: MIF_RAM_KEY or MIF_E2_KEY, plus MIF_KEY_A or MIF_KEY_B, plus the
/// key's number.
pub fn SPROX_MifLoadKeyEx(c: &mut Coupler, key_idx: BYTE, key_val: In<6>) -> Result<()> {
    c.mifare()?.load_key(KeyIndex(key_idx), &required_key(key_val)?)
}

/// Stores a key in EEPROM. `key_type` (0x60 or 0x61) and `key_offset` (0 to 15) go to the coupler
/// unchecked. A NULL key gives MI_LIB_CALL_ERROR.
pub fn SPROX_MifLoadKeyE2(
    c: &mut Coupler,
    key_type: BYTE,
    key_offset: BYTE,
    key_data: In<6>,
) -> Result<()> {
    c.mifare_steps()?.load_eeprom_key(key_type, key_offset, &required_key(key_data)?)
}

/// Stores key `key_offset` (0 to 3) of type 0x60 or 0x61 in RAM. Another type or number, or a NULL
/// key, gives MI_LIB_CALL_ERROR.
pub fn SPROX_MifLoadKeyRam(
    c: &mut Coupler,
    key_type: BYTE,
    key_offset: BYTE,
    key_data: In<6>,
) -> Result<()> {
    c.mifare_steps()?.load_ram_key(
        KeyType::of_command(key_type)?,
        key_offset,
        &required_key(key_data)?,
    )
}

/// Authenticates for the sector of `block` with this key, for SPROX_MifRead, SPROX_MifWrite and
/// SPROX_MifStValue. A NULL `snr` means the UID last selected. A wrong key gives MI_AUTHERR, and
/// the card must then be selected again; a NULL key gives MI_LIB_CALL_ERROR.
pub fn SPROX_MifStAuthKey(
    c: &mut Coupler,
    auth_mode: BYTE,
    snr: In<4>,
    key_val: In<6>,
    block: BYTE,
) -> Result<()> {
    c.mifare_steps()?.authenticate_key(auth_mode, snr.get(), &required_key(key_val)?, block)
}

/// SPROX_MifStAuthKey with the stored key `key_idx`. For a RAM key, `snr` is selected again first.
pub fn SPROX_MifStAuthKey2(c: &mut Coupler, snr: In<4>, key_idx: BYTE, block: BYTE) -> Result<()> {
    c.mifare_steps()?.authenticate_stored(snr.get(), KeyIndex(key_idx), block)
}

/// SPROX_MifStAuthKey with EEPROM key number `key_sector`.
pub fn SPROX_MifStAuthE2(
    c: &mut Coupler,
    auth_mode: BYTE,
    snr: In<4>,
    key_sector: BYTE,
    block: BYTE,
) -> Result<()> {
    c.mifare_steps()?.authenticate_eeprom(auth_mode, snr.get(), key_sector, block)
}

/// SPROX_MifStAuthKey with RAM key number `key_sector`. A number over 3, or another mode, gives
/// MI_LIB_CALL_ERROR.
pub fn SPROX_MifStAuthRam(
    c: &mut Coupler,
    auth_mode: BYTE,
    key_sector: BYTE,
    block: BYTE,
) -> Result<()> {
    c.mifare_steps()?.authenticate_ram(KeyType::of_command(auth_mode)?, key_sector, block)
}

/// Stores the index of the key that last worked, or MIF_CODED_KEY plus MIF_KEY_A or MIF_KEY_B for a
/// key that was passed by value. `info` may be NULL.
pub fn SPROX_MifLastAuthKey(c: &mut Coupler, info: Var<BYTE>) -> Result<()> {
    info.set(c.mifare()?.last_key()?.0);
    Ok(())
}

pub(super) fn by_value(key: In<6>) -> KeySource {
    key.get().map_or(KeySource::Stored, |key| KeySource::Given(Key::new(key)))
}

pub(super) fn by_index(index: BYTE) -> KeySource {
    KeySource::Index(KeyIndex(index))
}

pub(super) fn required_key(key: In<6>) -> Result<Key> {
    key.required().map(Key::new)
}

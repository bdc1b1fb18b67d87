//! Helpers for CRCs, hexadecimal text and memory.

use crate::card::crc;
use crate::ffi::api::prelude::*;

/// Returns the ISO 14443-A CRC of the `size` bytes of `buffer`, which counts as empty if NULL.
/// Unless `crc` is NULL, also stores it there as it goes on the air, low byte first.
///
/// @no_twin
/// @sizes buffer: size
pub fn SPROX_ComputeIso14443ACrc(crc: Out<2>, buffer: InBytes, size: WORD) -> WORD {
    checksum(crc::iso14443a, crc, buffer, size)
}

/// The same as `SPROX_ComputeIso14443ACrc`, for the CRC of ISO 14443-B and ISO 15693.
///
/// @no_twin
/// @sizes buffer: size
pub fn SPROX_ComputeIso14443BCrc(crc: Out<2>, buffer: InBytes, size: WORD) -> WORD {
    checksum(crc::iso14443b, crc, buffer, size)
}

fn checksum(compute: fn(&[u8]) -> u16, crc: Out<2>, buffer: InBytes, size: WORD) -> WORD {
    let value = match buffer.copy(size.into()) {
        Ok(frame) => compute(&frame),
        Err(_) => compute(&all_of(buffer, size).unwrap_or_default()),
    };
    crc.set(&value.to_le_bytes());
    value
}

fn all_of(buffer: InBytes, size: WORD) -> Result<Vec<u8>> {
    Ok(buffer.required()?.chunks(size.into())?.flatten().collect())
}

/// Returns the number of characters before the NUL, modulo 65536. NULL has none.
pub fn SPROX_StrLen<C: Char>(buffer: InStr<C>) -> WORD {
    buffer.units().count() as WORD
}

/// Spells the `size` bytes of `buffer` in upper-case hexadecimal. `string` must have room for
/// twice `size` characters and a NUL.
///
/// A NULL gives MI_LIB_CALL_ERROR, even with a `size` of 0.
///
/// @sizes string: 2 * size + 1, buffer: size
pub fn SPROX_ArrayToString<C: Char>(string: OutStr<C>, buffer: InBytes, size: WORD) -> Result<()> {
    let digits = hex::encode_upper(all_of(buffer, size)?);
    string.required()?.set(&digits, digits.len() + 1);
    Ok(())
}

/// Stores in `buffer` the `size` bytes that `string` begins with, in hexadecimal of either case.
/// What follows them is ignored.
///
/// A NULL, a shorter text or a character that is not a digit gives MI_LIB_CALL_ERROR.
///
/// @sizes buffer: size
pub fn SPROX_StringToArray<C: Char>(buffer: OutBytes, string: InStr<C>, size: WORD) -> Result<()> {
    let mut bytes = vec![0; size.into()];
    let digits: Vec<C> = string.required()?.units().take(2 * bytes.len()).collect();
    hex::decode_to_slice(C::decode(&digits), &mut bytes).map_err(|_| {
        let count = 2 * bytes.len();
        Error::argument(format!("`string` does not begin with {count} hexadecimal digits"))
    })?;
    buffer.required()?.with_room(size).set(&bytes)
}

/// Allocates `size` bytes, not cleared, and stores their address. `SPROX_Free` releases them.
///
/// A NULL `buffer` gives MI_LIB_CALL_ERROR, and a lack of memory MI_OUT_OF_MEMORY_ERROR.
pub fn SPROX_Malloc(buffer: Var<Allocation>, size: WORD) -> Result<()> {
    buffer.allocate(size)
}

/// Releases memory from `SPROX_Malloc`. NULL gives MI_LIB_CALL_ERROR.
pub fn SPROX_Free(buffer: Allocation) -> Result<()> {
    if buffer.free() { Ok(()) } else { Err(Error::argument("`buffer` is NULL")) }
}

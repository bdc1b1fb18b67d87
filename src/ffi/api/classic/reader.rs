//! The reader's identity, configuration and storage.

use super::outputs::Buffer;
use crate::ffi::api::prelude::*;

const MAX_STORAGE: WORD = 256;

/// Asks the reader who it is, and stores a text such as "SPRINGCARD K632 1.56 [25]", cut to fit
/// `len` characters with its NUL; 64 are enough. `firmware` may be NULL.
///
/// @sizes firmware: len
pub fn SPROX_ReaderGetFirmware<C: Char>(
    c: &mut Coupler,
    firmware: OutStr<C>,
    len: WORD,
) -> Result<()> {
    firmware.set(&c.firmware()?, len.into());
    Ok(())
}

/// Asks the reader for its capabilities, the SPROX_WITH_* bits of sprox_capas.h. A failure stores
/// 0. `features` may be NULL.
pub fn SPROX_ReaderGetFeatures(c: &mut Coupler, features: Var<DWORD>) -> Result<()> {
    features.set(0);
    features.set(c.features()?);
    Ok(())
}

/// Stores the RF chip's type and serial number, as last read; nothing is sent. One of the two may
/// be NULL; both give MI_LIB_CALL_ERROR.
pub fn SPROX_ReaderGetRc500Id(
    c: &mut Coupler,
    micore_type: Out<5>,
    micore_snr: Out<4>,
) -> Result<()> {
    micore_type.required().map(drop).or_else(|_| micore_snr.required().map(drop))?;
    let identity = c.springprox()?.identity();
    micore_type.set(&identity.chip_type);
    micore_snr.set(&identity.chip_serial);
    Ok(())
}

/// Makes the library behave as for this firmware, until the identity is next read: 0x015619 is
/// 1.56 build 25. Nothing is sent.
pub fn SPROX_ReaderSetFirmwareVersion(c: &mut Coupler, version: DWORD) -> Result<()> {
    c.springprox()?.assume_version(version);
    Ok(())
}

/// Makes the library behave as for these SPROX_WITH_* bits, until they are next read. Nothing is
/// sent.
pub fn SPROX_ReaderSetFirmwareFeatures(c: &mut Coupler, features: DWORD) -> Result<()> {
    c.springprox()?.assume_features(features);
    Ok(())
}

/// Reads the coupler's non-volatile configuration word. `consts` may be NULL.
pub fn SPROX_ReaderGetConsts(c: &mut Coupler, consts: Var<DWORD>) -> Result<()> {
    consts.set(c.springprox()?.read_constants()?);
    Ok(())
}

/// Writes the coupler's non-volatile configuration word.
pub fn SPROX_ReaderSetConsts(c: &mut Coupler, consts: DWORD) -> Result<()> {
    c.springprox()?.write_constants(consts)
}

/// Reads the configuration register `ident`. `*length` gives the room in `consts` and takes the
/// value's length; too little room gives MI_RESPONSE_OVERFLOW. If either is NULL, nothing is stored.
///
/// @sizes consts: *length
pub fn SPROX_ReaderGetConstsEx(
    c: &mut Coupler,
    ident: BYTE,
    consts: OutBytes,
    length: Var<WORD>,
) -> Result<()> {
    let reply = c.springprox()?.read_setting(ident);
    Buffer::optional(consts, length).direct(reply)
}

/// Writes `length` bytes to the configuration register `ident`. More than 128, or a NULL `consts`
/// with a length, give MI_LIB_CALL_ERROR.
///
/// @sizes consts: length
pub fn SPROX_ReaderSetConstsEx(
    c: &mut Coupler,
    ident: BYTE,
    consts: InBytes,
    length: WORD,
) -> Result<()> {
    c.springprox()?.write_setting(ident, &consts.copy(usize::from(length).min(129))?)
}

/// Stores the size of the reader's user memory, in bytes. `size` may be NULL.
pub fn SPROX_StorageSize(c: &mut Coupler, size: Var<DWORD>) -> Result<()> {
    size.set(c.controls()?.storage_size()?);
    Ok(())
}

/// Reads `length` bytes of user memory into `buffer`. A NULL `buffer`, or a length outside 1 to
/// 256, gives MI_WRONG_PARAMETER.
///
/// @sizes buffer: length
pub fn SPROX_ReadStorage(
    c: &mut Coupler,
    address: DWORD,
    buffer: OutBytes,
    length: WORD,
) -> Result<()> {
    let count = storage_length(buffer.is_null(), length)?;
    buffer.with_room(length).set(&c.controls()?.read_storage(address, count)?)
}

/// Writes `length` bytes of user memory. A NULL `buffer`, or a length outside 1 to 256, gives
/// MI_WRONG_PARAMETER.
///
/// @sizes buffer: length
pub fn SPROX_WriteStorage(
    c: &mut Coupler,
    address: DWORD,
    buffer: InBytes,
    length: WORD,
) -> Result<()> {
    let data = buffer.copy(storage_length(buffer.is_null(), length)?)?;
    c.controls()?.write_storage(address, &data)
}

fn storage_length(buffer_is_null: bool, length: WORD) -> Result<usize> {
    if buffer_is_null || !(1..=MAX_STORAGE).contains(&length) {
        return Err(Error::declined(
            Status::WRONG_PARAMETER,
            "storage needs a buffer of 1 to 256 bytes",
        ));
    }
    Ok(length.into())
}

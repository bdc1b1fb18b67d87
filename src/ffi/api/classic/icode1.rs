//! ICODE1.

use super::outputs::Buffer;
use crate::ffi::api::prelude::*;
use crate::ffi::compat::arguments::is_older_caller;

/// Selects a card, and stores its UID. `afi` is ignored. No card gives MI_NOTAGERR, and a NULL
/// `snr` MI_LIB_CALL_ERROR.
pub fn SPROX_ICode1_SelectAny(c: &mut Coupler, _afi: BYTE, snr: Out<8>) -> Result<()> {
    SPROX_I1_SelectAny(c, 0, snr)
}

/// Reads `count` blocks of 4 bytes from the one card in the field. `*datalen` gives the room in
/// `data` and takes the length; too little room gives MI_RESPONSE_OVERFLOW. `data` may be NULL;
/// with it, a NULL `datalen` gives MI_LIB_CALL_ERROR.
///
/// @sizes data: *datalen
pub fn SPROX_ICode1_UnselectedRead(
    c: &mut Coupler,
    addr: BYTE,
    count: BYTE,
    data: OutBytes,
    datalen: Var<WORD>,
) -> Result<()> {
    let datalen = if data.is_null() { datalen } else { datalen.required()? };
    Buffer::optional(data, datalen).direct(c.springprox()?.icode1_read(addr, count))
}

/// The same as SPROX_ICode1_SelectAny. Under SPRINGPROX_COMPAT, `afi` says whether to use the fast
/// mode.
pub fn SPROX_I1_SelectAny(c: &mut Coupler, afi: BYTE, snr: Out<8>) -> Result<()> {
    let fast = is_older_caller(c) && afi != 0;
    snr.required()?.set(&c.springprox()?.icode1_select(fast)?);
    Ok(())
}

/// The same as SPROX_ICode1_UnselectedRead.
///
/// @sizes data: *datalen
pub fn SPROX_I1_Read(
    c: &mut Coupler,
    addr: BYTE,
    count: BYTE,
    data: OutBytes,
    datalen: Var<WORD>,
) -> Result<()> {
    SPROX_ICode1_UnselectedRead(c, addr, count, data, datalen)
}

/// Sends nothing and gives MI_UNKNOWN_FUNCTION, as the vendor's current library does. Under
/// SPRINGPROX_COMPAT it writes the block, as SPROX_ICode1_WriteBlock always does.
pub fn SPROX_I1_Write(c: &mut Coupler, addr: BYTE, data: InMut<4>) -> Result<()> {
    if !is_older_caller(c) {
        let why = "this call writes only under SPRINGPROX_COMPAT; use SPROX_ICode1_WriteBlock";
        return Err(Error::declined(Status::UNKNOWN_FUNCTION, why));
    }
    c.springprox()?.icode1_write(addr, data.required()?)
}

/// Halts the selected card.
pub fn SPROX_I1_Halt(c: &mut Coupler) -> Result<()> {
    c.springprox()?.icode1_halt()
}

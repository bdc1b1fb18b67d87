//! Selecting a Mifare card.

use super::type_a::{SPROX_A_Halt, SPROX_A_Request, SPROX_A_RequestAny, SPROX_A_RequestIdle};
use crate::card::Wake;
use crate::ffi::api::prelude::*;

/// The same as SPROX_A_Request.
pub fn SPROX_MifStRequest(c: &mut Coupler, req_code: BYTE, atq: Out<2>) -> Result<()> {
    SPROX_A_Request(c, req_code, atq)
}

/// The same as SPROX_A_RequestAny.
pub fn SPROX_MifStRequestAny(c: &mut Coupler, atq: Out<2>) -> Result<()> {
    SPROX_A_RequestAny(c, atq)
}

/// The same as SPROX_A_RequestIdle.
pub fn SPROX_MifStRequestIdle(c: &mut Coupler, atq: Out<2>) -> Result<()> {
    SPROX_A_RequestIdle(c, atq)
}

/// Activates one type A card, even a halted one. Only the UID's own 4, 7 or 10 bytes go to `snr`.
/// No card gives MI_NOTAGERR, and a NULL pointer MI_LIB_CALL_ERROR.
pub fn SPROX_MifStSelectAny(c: &mut Coupler, snr: Out<10>, atq: Out<2>, sak: Out<1>) -> Result<()> {
    select(c, Wake::Any, snr.required()?, atq.required()?, sak.required()?)
}

/// SPROX_MifStSelectAny for cards that are not halted. Every pointer may be NULL.
pub fn SPROX_MifStSelectIdle(
    c: &mut Coupler,
    snr: Out<10>,
    atq: Out<2>,
    sak: Out<1>,
) -> Result<()> {
    select(c, Wake::Idle, snr, atq, sak)
}

/// Wakes and selects the card with this 4-byte UID, or for NULL the last card. Gives MI_NOTAGERR if
/// it has gone.
pub fn SPROX_MifStSelectAgain(c: &mut Coupler, snr: In<4>) -> Result<()> {
    c.type_a()?.select_again(snr.get().as_ref().map(|uid| &uid[..]))
}

/// The same as SPROX_A_Halt.
pub fn SPROX_MifStHalt(c: &mut Coupler) -> Result<()> {
    SPROX_A_Halt(c)
}

fn select(c: &mut Coupler, wake: Wake, snr: Out<10>, atq: Out<2>, sak: Out<1>) -> Result<()> {
    if atq.is_null() && sak.is_null() {
        return c.type_a()?.select_uid(wake).map(|uid| snr.set(&uid));
    }
    let card = c.type_a()?.select(wake)?;
    snr.set(&card.uid);
    atq.set(&card.atqa);
    sak.set(&[card.sak]);
    Ok(())
}

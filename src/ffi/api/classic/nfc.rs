//! NFC initiator (ISO 18092).

use super::tcl::exchange;
use crate::ffi::api::prelude::*;

/// Exchanges up to 256 bytes with the active target `did`, with the buffers and statuses of
/// SPROX_Tcl_Exchange. No pointer may be NULL.
///
/// @sizes send_buffer: send_len, recv_buffer: *recv_len
pub fn SPROX_NfcI_Exchange(
    c: &mut Coupler,
    did: BYTE,
    send_buffer: InBytes,
    send_len: WORD,
    recv_buffer: OutBytes,
    recv_len: Var<WORD>,
) -> Result<()> {
    exchange(send_buffer.required()?, send_len, recv_buffer, recv_len, |data| {
        c.springprox()?.exchange_nfc(did, data)
    })
}

/// Always gives MI_FUNCTION_NOT_AVAILABLE: the command that activates a target is not published.
///
/// @sizes gi: gi_len, gt: *gt_len
pub fn SPROX_NfcI_Atr(
    _c: &mut Coupler,
    _did: BYTE,
    _gi: InBytes,
    _gi_len: WORD,
    _nfcid3t: Out<10>,
    _gt: OutBytes,
    _gt_len: Var<WORD>,
) -> Result<()> {
    Err(unpublished())
}

/// Always gives MI_FUNCTION_NOT_AVAILABLE: the command that deselects a target is not published.
pub fn SPROX_NfcI_Dsl(_c: &mut Coupler, _did: BYTE) -> Result<()> {
    Err(unpublished())
}

/// Always gives MI_FUNCTION_NOT_AVAILABLE: the command that releases a target is not published.
pub fn SPROX_NfcI_Rls(_c: &mut Coupler, _did: BYTE) -> Result<()> {
    Err(unpublished())
}

pub(super) fn unpublished() -> Error {
    Error::declined(Status::NOT_AVAILABLE, "the coupler's command for this call is not published")
}

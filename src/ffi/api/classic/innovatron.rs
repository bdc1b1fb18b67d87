//! Innovatron, the radio protocol of early Calypso cards.

use super::outputs::Buffer;
use super::tcl::exchange;
use crate::ffi::api::prelude::*;

const ATR_ROOM: DWORD = 32;

/// Looks for a card. No card gives MI_NOTAGERR. `*atrlen` gives the room in `atr`, where 0 or NULL
/// means 32, and takes the ATR's length; too little room gives MI_RESPONSE_OVERFLOW, with `uid`
/// filled. Every pointer may be NULL.
///
/// @sizes atr: *atrlen or 32
pub fn SPROX_Bi_Apgen(
    c: &mut Coupler,
    uid: Out<4>,
    atr: OutBytes,
    atrlen: Var<BYTE>,
) -> Result<()> {
    let card = c.springprox()?.innovatron_find()?;
    uid.set(&card.uid);
    Buffer::optional(atr, atrlen).lenient(&card.atr, ATR_ROOM)
}

/// Opens a session with the card that has this UID, or for NULL with the last card.
pub fn SPROX_Bi_Attrib(c: &mut Coupler, uid: InMut<4>) -> Result<()> {
    c.springprox()?.innovatron_attrib(uid.get())
}

/// Sends an APDU in that session, with the buffers and statuses of SPROX_Tcl_Exchange.
///
/// @sizes send_buffer: send_len, recv_buffer: *recv_len
pub fn SPROX_Bi_Exchange(
    c: &mut Coupler,
    send_buffer: InBytes,
    send_len: WORD,
    recv_buffer: OutBytes,
    recv_len: Var<WORD>,
) -> Result<()> {
    exchange(send_buffer, send_len, recv_buffer, recv_len, |apdu| {
        c.springprox()?.innovatron_exchange(apdu)
    })
}

/// Ends the session.
pub fn SPROX_Bi_Disc(c: &mut Coupler) -> Result<()> {
    c.springprox()?.innovatron_disconnect()
}

/// Switches the Calypso SAM in a contact slot to its fast bit rate.
pub fn SPROX_Bi_SamFastSpeed(c: &mut Coupler, card_slot: BYTE) -> Result<()> {
    c.springprox()?.speed_up_sam(card_slot)
}

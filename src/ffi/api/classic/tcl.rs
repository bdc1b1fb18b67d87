//! ISO 14443-4 (T=CL). A CID, NAD or FSCI of 0xFF means none, or the card's own.

use super::outputs::Buffer;
use super::type_a::{SPROX_A_Halt, SPROX_A_SelectAgain, store_card};
use super::type_b::SPROX_B_Halt;
use crate::card::{self, Data, Wake};
use crate::driver::{CardType, TclRoute};
use crate::ffi::api::prelude::*;
use crate::ffi::compat::arguments::is_older_caller;

const ATS_ROOM: DWORD = 32;
/// Any longer APDU is refused for its length, so no more of it need be read.
const LONGEST_APDU: WORD = 262;

/// SPROX_A_SelectAny, where `sak` may be NULL. A card that does not speak T=CL gives
/// MI_CARD_NOT_TCL, with the outputs filled.
///
/// @sizes snr: *snrlen or 10
pub fn SPROX_TclA_ActivateAny(
    c: &mut Coupler,
    atq: Out<2>,
    snr: OutBytes,
    snrlen: Var<BYTE>,
    sak: Out<1>,
) -> Result<()> {
    activate_a(c, Wake::Any, atq.required()?, Buffer::optional(snr.required()?, snrlen), sak)
}

/// SPROX_A_SelectIdle. A card that does not speak T=CL gives MI_CARD_NOT_TCL, with the outputs
/// filled.
///
/// @sizes snr: *snrlen or 10
pub fn SPROX_TclA_ActivateIdle(
    c: &mut Coupler,
    atq: Out<2>,
    snr: OutBytes,
    snrlen: Var<BYTE>,
    sak: Out<1>,
) -> Result<()> {
    activate_a(c, Wake::Idle, atq, Buffer::optional(snr, snrlen), sak)
}

/// The same as SPROX_A_SelectAgain.
///
/// @sizes snr: snrlen
pub fn SPROX_TclA_ActivateAgain(c: &mut Coupler, snr: InBytes, snrlen: BYTE) -> Result<()> {
    SPROX_A_SelectAgain(c, snr, snrlen)
}

/// The same as SPROX_A_Halt.
pub fn SPROX_TclA_Halt(c: &mut Coupler) -> Result<()> {
    SPROX_A_Halt(c)
}

/// Takes the selected type A card into T=CL under `cid` (0 to 14, or 0xFF), freeing the CID first
/// if it is in use. `ats` takes the ATS from T0 on. `*atslen` gives the room, where NULL means 32,
/// and takes the length; too little room gives MI_RESPONSE_OVERFLOW. Both may be NULL.
///
/// @sizes ats: *atslen or 32
pub fn SPROX_TclA_GetAts(
    c: &mut Coupler,
    cid: BYTE,
    ats: OutBytes,
    atslen: Var<BYTE>,
) -> Result<()> {
    let ats = Buffer::optional(ats, atslen);
    ats.store(&c.tcl()?.request_ats(cid)?, ats.room(ATS_ROOM))
}

/// Changes the bit rates from (`dsi`) and to (`dri`) the card: 0 to 3 for 106 to 847 kbit/s.
pub fn SPROX_TclA_Pps(c: &mut Coupler, cid: BYTE, dsi: BYTE, dri: BYTE) -> Result<()> {
    c.tcl()?.pps(cid, dsi, dri)
}

/// SPROX_Tcl_Exchange for a type A card, with its frame size code and node address, and for APDUs
/// of up to 256 bytes. It works on the oldest firmware too. No pointer may be NULL.
///
/// @sizes send_buffer: send_len, recv_buffer: *recv_len
pub fn SPROX_TclA_Exchange(
    c: &mut Coupler,
    fsci: BYTE,
    cid: BYTE,
    nad: BYTE,
    send_buffer: InBytes,
    send_len: WORD,
    recv_buffer: OutBytes,
    recv_len: Var<WORD>,
) -> Result<()> {
    let route = TclRoute { card: CardType::A, fsci, cid, nad };
    exchange(send_buffer.required()?, send_len, recv_buffer, recv_len, |apdu| {
        c.tcl()?.exchange_routed(route, apdu)
    })
}

/// SPROX_Tcl_Exchange as the coupler tunes it for DESFire cards, for commands of up to 256 bytes.
/// No pointer may be NULL.
///
/// @sizes send_buffer: send_len, recv_buffer: *recv_len
pub fn SPROX_TclA_ExchangeDF(
    c: &mut Coupler,
    cid: BYTE,
    send_buffer: InBytes,
    send_len: WORD,
    recv_buffer: OutBytes,
    recv_len: Var<WORD>,
) -> Result<()> {
    exchange(send_buffer.required()?, send_len, recv_buffer, recv_len, |apdu| {
        c.tcl()?.exchange_desfire(cid, apdu)
    })
}

/// SPROX_Tcl_Deselect for a type A card. It works on the oldest firmware too.
pub fn SPROX_TclA_Deselect(c: &mut Coupler, cid: BYTE) -> Result<()> {
    c.tcl()?.deselect(cid, Some(CardType::A))
}

/// SPROX_B_SelectAny. A card that does not speak T=CL gives MI_CARD_NOT_TCL, with `atq` filled.
pub fn SPROX_TclB_ActivateAny(c: &mut Coupler, afi: BYTE, atq: Out<11>) -> Result<()> {
    activate_b(c, Wake::Any, afi, atq)
}

/// SPROX_B_SelectIdle. A card that does not speak T=CL gives MI_CARD_NOT_TCL, with `atq` filled.
pub fn SPROX_TclB_ActivateIdle(c: &mut Coupler, afi: BYTE, atq: Out<11>) -> Result<()> {
    activate_b(c, Wake::Idle, afi, atq)
}

/// SPROX_TclB_AttribEx at 106 kbit/s.
///
/// @sizes pupi: 4
pub fn SPROX_TclB_Attrib(c: &mut Coupler, pupi: InBytes, cid: BYTE) -> Result<()> {
    SPROX_TclB_AttribEx(c, pupi, cid, 0, 0)
}

/// Takes the type B card with this 4-byte PUPI, or for NULL the last one, into T=CL under `cid`, freeing
/// the CID first if it is in use. The bit rates are as in SPROX_TclA_Pps. Under SPRINGPROX_COMPAT,
/// `pupi` is the card's whole ATQB of 11 bytes.
///
/// @sizes pupi: 4
pub fn SPROX_TclB_AttribEx(
    c: &mut Coupler,
    pupi: InBytes,
    cid: BYTE,
    dsi: BYTE,
    dri: BYTE,
) -> Result<()> {
    match is_older_caller(c) {
        true => c.tcl()?.attrib_by_atqb(fixed(pupi), cid, dsi),
        false => c.tcl()?.attrib(fixed(pupi), cid, dsi, dri),
    }
}

/// SPROX_TclA_Exchange for a type B card.
///
/// @sizes send_buffer: send_len, recv_buffer: *recv_len
pub fn SPROX_TclB_Exchange(
    c: &mut Coupler,
    fsci: BYTE,
    cid: BYTE,
    nad: BYTE,
    send_buffer: InBytes,
    send_len: WORD,
    recv_buffer: OutBytes,
    recv_len: Var<WORD>,
) -> Result<()> {
    let route = TclRoute { card: CardType::B, fsci, cid, nad };
    exchange(send_buffer.required()?, send_len, recv_buffer, recv_len, |apdu| {
        c.tcl()?.exchange_routed(route, apdu)
    })
}

/// SPROX_Tcl_Deselect for a type B card. It works on the oldest firmware too.
pub fn SPROX_TclB_Deselect(c: &mut Coupler, cid: BYTE) -> Result<()> {
    c.tcl()?.deselect(cid, Some(CardType::B))
}

/// The same as SPROX_B_Halt.
pub fn SPROX_TclB_Halt(c: &mut Coupler, pupi: In<4>) -> Result<()> {
    SPROX_B_Halt(c, pupi)
}

/// Sends an APDU of up to 261 bytes to the card under `cid`, at most once, and stores its whole
/// response. After a link error, SPROX_GetLastErrorDetail says whether the card may have run it.
///
/// `*recv_len` gives the room in `recv_buffer` and takes the response's length, which is 0 after an
/// error status; too little room gives MI_RESPONSE_OVERFLOW. The two buffers may be one. A longer
/// APDU or a NULL pointer gives MI_LIB_CALL_ERROR, but `send_buffer` may be NULL for no bytes.
///
/// @sizes send_buffer: send_len, recv_buffer: *recv_len
pub fn SPROX_Tcl_Exchange(
    c: &mut Coupler,
    cid: BYTE,
    send_buffer: InBytes,
    send_len: WORD,
    recv_buffer: OutBytes,
    recv_len: Var<WORD>,
) -> Result<()> {
    exchange(send_buffer, send_len, recv_buffer, recv_len, |apdu| c.tcl()?.exchange(cid, apdu))
}

/// Ends T=CL with the card under `cid`, which frees the CID and halts the card.
pub fn SPROX_Tcl_Deselect(c: &mut Coupler, cid: BYTE) -> Result<()> {
    c.tcl()?.deselect(cid, None)
}

/// The buffer rules of every APDU call.
pub(super) fn exchange(
    apdu: InBytes,
    length: WORD,
    response: OutBytes,
    response_length: Var<WORD>,
    send: impl FnOnce(&[u8]) -> Result<Data>,
) -> Result<()> {
    let response = Buffer::required(response, response_length)?;
    response.direct(send(&apdu.copy(length.min(LONGEST_APDU).into())?))
}

/// `None` for NULL.
fn fixed<const N: usize>(bytes: InBytes) -> Option<[u8; N]> {
    bytes.copy(N).ok()?.first_chunk().copied()
}

fn activate_a(
    c: &mut Coupler,
    wake: Wake,
    atq: Out<2>,
    snr: Buffer<BYTE>,
    sak: Out<1>,
) -> Result<()> {
    let card = c.type_a()?.select(wake)?;
    store_card(&card, atq, snr, sak)?;
    require_tcl(card.speaks_tcl())
}

fn activate_b(c: &mut Coupler, wake: Wake, afi: BYTE, atq: Out<11>) -> Result<()> {
    let atqb = c.type_b()?.select(wake, afi)?;
    atq.set(&atqb);
    require_tcl(card::atqb_speaks_tcl(&atqb))
}

fn require_tcl(speaks_it: bool) -> Result<()> {
    if speaks_it { Ok(()) } else { Err(Status::NOT_TCL.into()) }
}

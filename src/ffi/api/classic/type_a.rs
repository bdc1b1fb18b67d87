//! ISO 14443-3 type A.

use super::outputs::Buffer;
use crate::card::{TypeACard, Wake};
use crate::driver::FrameExchange;
use crate::ffi::api::prelude::*;

const UID_ROOM: DWORD = 10;

/// Sends `req_code`: 0x26 (REQA) or 0x52 (WUPA). `atq` takes the ATQA, low byte first, and may be
/// NULL. No card gives MI_NOTAGERR.
pub fn SPROX_A_Request(c: &mut Coupler, req_code: BYTE, atq: Out<2>) -> Result<()> {
    atq.set(&c.springprox()?.in_type_a()?.request(req_code)?);
    Ok(())
}

/// SPROX_A_Request with WUPA, which halted cards answer too. It tries twice.
pub fn SPROX_A_RequestAny(c: &mut Coupler, atq: Out<2>) -> Result<()> {
    atq.set(&c.springprox()?.wake(Wake::Any)?);
    Ok(())
}

/// SPROX_A_Request with REQA, which halted cards ignore. It tries twice.
pub fn SPROX_A_RequestIdle(c: &mut Coupler, atq: Out<2>) -> Result<()> {
    atq.set(&c.springprox()?.wake(Wake::Idle)?);
    Ok(())
}

/// Runs anticollision at the first cascade level, after a request. `snr` may be NULL.
pub fn SPROX_A_Anticoll(c: &mut Coupler, snr: Out<4>) -> Result<()> {
    snr.set(&c.springprox()?.in_type_a()?.anticollision(0)?);
    Ok(())
}

/// Selects the 4 bytes of `snr` at the first cascade level. `sak` takes one byte, and may be NULL;
/// a NULL `snr` gives MI_LIB_CALL_ERROR.
pub fn SPROX_A_Select(c: &mut Coupler, snr: In<4>, sak: Out<1>) -> Result<()> {
    let uid = snr.required()?;
    sak.set(&[c.springprox()?.in_type_a()?.select_uid_part(uid)?]);
    Ok(())
}

/// Activates one card, even a halted one. No card gives MI_NOTAGERR.
///
/// `*snrlen` gives the room in `snr`, where 0 or NULL means 10, and takes the UID's length; too
/// little room gives MI_RESPONSE_OVERFLOW. A NULL `atq`, `snr` or `sak` gives MI_LIB_CALL_ERROR.
///
/// @sizes snr: *snrlen or 10
pub fn SPROX_A_SelectAny(
    c: &mut Coupler,
    atq: Out<2>,
    snr: OutBytes,
    snrlen: Var<BYTE>,
    sak: Out<1>,
) -> Result<()> {
    let (atq, snr, sak) = (atq.required()?, snr.required()?, sak.required()?);
    store_card(&c.type_a()?.select(Wake::Any)?, atq, Buffer::optional(snr, snrlen), sak)
}

/// SPROX_A_SelectAny for cards that are not halted. Every pointer may be NULL.
///
/// @sizes snr: *snrlen or 10
pub fn SPROX_A_SelectIdle(
    c: &mut Coupler,
    atq: Out<2>,
    snr: OutBytes,
    snrlen: Var<BYTE>,
    sak: Out<1>,
) -> Result<()> {
    let snr = Buffer::optional(snr, snrlen);
    if atq.is_null() && sak.is_null() {
        return snr.lenient(&c.type_a()?.select_uid(Wake::Idle)?, UID_ROOM);
    }
    store_card(&c.type_a()?.select(Wake::Idle)?, atq, snr, sak)
}

/// Wakes and selects the card whose UID is the `snrlen` bytes of `snr`, or for NULL the last card.
/// Gives MI_NOTAGERR if it has gone.
///
/// @sizes snr: snrlen
pub fn SPROX_A_SelectAgain(c: &mut Coupler, snr: InBytes, snrlen: BYTE) -> Result<()> {
    let uid = (!snr.is_null()).then(|| snr.copy(snrlen.into())).transpose()?;
    c.type_a()?.select_again(uid.as_deref())
}

/// Halts the selected card.
pub fn SPROX_A_Halt(c: &mut Coupler) -> Result<()> {
    c.type_a()?.halt()
}

/// Exchanges one frame of up to 1034 bytes with the selected card, at most once. With
/// `append_crc`, the frame's last two bytes are replaced by its CRC; the answer ends in two CRC
/// bytes. `timeout` is in ETU of 9.44 microseconds.
///
/// `*recv_bytelen` gives the room in `recv_buffer` and takes the answer's length; too little room
/// gives MI_RESPONSE_OVERFLOW. A NULL pointer gives MI_LIB_CALL_ERROR.
///
/// @sizes send_buffer: send_bytelen, recv_buffer: *recv_bytelen
pub fn SPROX_A_Exchange(
    c: &mut Coupler,
    send_buffer: InBytes,
    send_bytelen: WORD,
    recv_buffer: OutBytes,
    recv_bytelen: Var<WORD>,
    append_crc: BYTE,
    timeout: WORD,
) -> Result<()> {
    let answer = Buffer::required(recv_buffer, recv_bytelen)?;
    let frame = send_buffer.required()?.copy(send_bytelen.into())?;
    let room = answer.room(0) as WORD;
    answer.strict(&c.type_a()?.exchange(&FrameExchange {
        frame: &frame,
        append_crc,
        room,
        timeout_etu: timeout,
    })?)
}

/// Exchanges `send_bitslen` bits with the card, with no CRC. `*recv_bitslen` gives the room in
/// `recv_buffer` in bits, and takes the answer's length in bits; too little room gives
/// MI_RESPONSE_OVERFLOW. A NULL pointer gives MI_LIB_CALL_ERROR.
///
/// @sizes send_buffer: bits(send_bitslen), recv_buffer: bits(*recv_bitslen)
pub fn SPROX_A_ExchangeRaw(
    c: &mut Coupler,
    send_buffer: InBytes,
    send_bitslen: WORD,
    recv_buffer: OutBytes,
    recv_bitslen: Var<WORD>,
    timeout: WORD,
) -> Result<()> {
    SPROX_A_ExchangeRawEx(c, 0, 0, send_buffer, send_bitslen, recv_buffer, recv_bitslen, timeout)
}

/// SPROX_A_ExchangeRaw with two parameters for the coupler, whose meaning is unknown.
///
/// @sizes send_data: bits(send_bitslen), recv_data: bits(*recv_bitslen)
pub fn SPROX_A_ExchangeRawEx(
    c: &mut Coupler,
    param1: BYTE,
    param2: BYTE,
    send_data: InBytes,
    send_bitslen: WORD,
    recv_data: OutBytes,
    recv_bitslen: Var<WORD>,
    timeout: WORD,
) -> Result<()> {
    let room = Buffer::required(recv_data, recv_bitslen)?.room(0);
    let frame = send_data.required()?.copy(send_bitslen.div_ceil(8).into())?;
    let (answer, bits) =
        c.springprox()?.exchange_bits([param1, param2], &frame, send_bitslen, timeout)?;
    if DWORD::from(bits) > room {
        return Err(Error::BufferTooSmall { needed: answer.len(), room: room as usize / 8 });
    }
    recv_data.with_room(room.div_ceil(8)).set(&answer)?;
    recv_bitslen.set(bits);
    Ok(())
}

/// The ATQA and the SAK are stored even if the UID does not fit.
pub(crate) fn store_card(
    card: &TypeACard,
    atq: Out<2>,
    snr: Buffer<BYTE>,
    sak: Out<1>,
) -> Result<()> {
    atq.set(&card.atqa);
    sak.set(&[card.sak]);
    snr.lenient(&card.uid, UID_ROOM)
}

//! ISO 14443-3 type B.

use super::outputs::Buffer;
use crate::card::{Data, Wake};
use crate::driver::FrameExchange;
use crate::ffi::api::prelude::*;

/// What the vendor's library tells the coupler when the caller states no size, and what it stores.
const UNSTATED_SIZE: DWORD = 0x0414;
const UNSTATED_ROOM: DWORD = 256;

/// Activates one card of the application family `afi` (0 is any), even a halted one. `atq` takes
/// its PUPI (4 bytes), application data (4) and protocol information (3), and may be NULL. No card
/// gives MI_NOTAGERR.
pub fn SPROX_B_SelectAny(c: &mut Coupler, afi: BYTE, atq: Out<11>) -> Result<()> {
    atq.set(&c.type_b()?.select(Wake::Any, afi)?);
    Ok(())
}

/// SPROX_B_SelectAny for cards that are not halted.
pub fn SPROX_B_SelectIdle(c: &mut Coupler, afi: BYTE, atq: Out<11>) -> Result<()> {
    atq.set(&c.type_b()?.select(Wake::Idle, afi)?);
    Ok(())
}

/// Opens a round of anticollision, and reports its first slot as SPROX_B_SelectAny does. `slots`
/// other than 16 gives MI_UNKNOWN_FUNCTION.
pub fn SPROX_B_AnticollAny(c: &mut Coupler, slots: BYTE, afi: BYTE, atq: Out<11>) -> Result<()> {
    atq.set(&c.springprox()?.open_slots(Wake::Any, slots, afi)?);
    Ok(())
}

/// SPROX_B_AnticollAny for cards that are not halted.
pub fn SPROX_B_AnticollIdle(c: &mut Coupler, slots: BYTE, afi: BYTE, atq: Out<11>) -> Result<()> {
    atq.set(&c.springprox()?.open_slots(Wake::Idle, slots, afi)?);
    Ok(())
}

/// Reports another slot of the open round. `atq` may be NULL. A `slot` outside 1 to 15 gives
/// MI_LIB_CALL_ERROR.
pub fn SPROX_B_AnticollSlot(c: &mut Coupler, slot: BYTE, atq: Out<11>) -> Result<()> {
    atq.set(&c.springprox()?.read_slot(slot)?);
    Ok(())
}

/// Halts the card with this PUPI, or for NULL the last card.
pub fn SPROX_B_Halt(c: &mut Coupler, pupi: In<4>) -> Result<()> {
    c.type_b()?.halt(pupi.get())
}

/// Exchanges one frame of up to 1036 bytes with the card, at most once; the CRC and `timeout` are
/// as in SPROX_A_Exchange.
///
/// `*recv_bytelen` gives the room in `recv_buffer`, where 0 or NULL means 256, and takes the
/// answer's length; too little room gives MI_RESPONSE_OVERFLOW. `recv_buffer` may be NULL; a NULL
/// `send_buffer` gives MI_LIB_CALL_ERROR.
///
/// @sizes send_buffer: send_bytelen, recv_buffer: *recv_bytelen or 256
pub fn SPROX_B_Exchange(
    c: &mut Coupler,
    send_buffer: InBytes,
    send_bytelen: WORD,
    recv_buffer: OutBytes,
    recv_bytelen: Var<WORD>,
    append_crc: BYTE,
    timeout: WORD,
) -> Result<()> {
    let answer = Buffer::optional(recv_buffer, recv_bytelen);
    exchange(send_buffer, send_bytelen, answer, append_crc, timeout, |frame| {
        c.type_b()?.exchange(frame)
    })
}

/// The buffer rules that type B and Pico share.
pub(super) fn exchange(
    frame: InBytes,
    length: WORD,
    answer: Buffer<WORD>,
    append_crc: BYTE,
    timeout_etu: WORD,
    send: impl FnOnce(&FrameExchange) -> Result<Data>,
) -> Result<()> {
    let frame = frame.required()?.copy(length.into())?;
    let room = answer.room(UNSTATED_SIZE) as WORD;
    answer.lenient(
        &send(&FrameExchange { frame: &frame, append_crc, room, timeout_etu })?,
        UNSTATED_ROOM,
    )
}

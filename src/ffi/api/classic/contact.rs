//! Contact card slots. Their statuses come from the chip that drives them, and may lie below -128:
//! -214 for a slot that is not wired, -216 for one that does not exist.

use super::outputs::Buffer;
use super::raw::command_data;
use crate::ffi::api::prelude::*;

const ATR_ROOM: DWORD = 32;

/// SPROX_Card_PowerUp_Auto. `config` is ignored.
///
/// @sizes atr: *atr_len or 32
pub fn SPROX_Card_PowerUp(
    c: &mut Coupler,
    slot: BYTE,
    _config: BYTE,
    atr: OutBytes,
    atr_len: Var<WORD>,
) -> Result<()> {
    SPROX_Card_PowerUp_Auto(c, slot, atr, atr_len)
}

/// Resets the card in `slot`. `*atr_len` gives the room in `atr`, where 0 means 32, and takes the
/// ATR's length; too little room gives MI_RESPONSE_OVERFLOW. If either is NULL, nothing is stored.
///
/// @sizes atr: *atr_len or 32
pub fn SPROX_Card_PowerUp_Auto(
    c: &mut Coupler,
    slot: BYTE,
    atr: OutBytes,
    atr_len: Var<WORD>,
) -> Result<()> {
    power_up(c, slot, None, Buffer::optional(atr, atr_len))
}

/// SPROX_Card_PowerUp_Auto, with a parameter for the slot's chip.
///
/// @sizes atr: *atr_len or 32
pub fn SPROX_Card_PowerUp_Ex(
    c: &mut Coupler,
    slot: BYTE,
    options: BYTE,
    atr: OutBytes,
    atr_len: Var<WORD>,
) -> Result<()> {
    power_up(c, slot, Some(options), Buffer::optional(atr, atr_len))
}

/// Cuts the power of the card in `slot`.
pub fn SPROX_Card_PowerDown(c: &mut Coupler, slot: BYTE) -> Result<()> {
    c.contact_slots()?.power_down(slot)
}

/// Sends an APDU to the card in `slot`, at most once; 61xx and 6Cxx are left to the caller. The
/// response is stored as in SPROX_Function. More than 398 bytes give MI_COMMAND_OVERFLOW, and a
/// NULL `send_buffer` with a length MI_LIB_CALL_ERROR.
///
/// @sizes send_buffer: send_len, recv_buffer: *recv_len
pub fn SPROX_Card_Exchange(
    c: &mut Coupler,
    slot: BYTE,
    send_buffer: InBytes,
    send_len: WORD,
    recv_buffer: OutBytes,
    recv_len: Var<WORD>,
) -> Result<()> {
    let apdu = send_buffer.copy(send_len.into())?;
    Buffer::optional(recv_buffer, recv_len).direct(c.contact_slots()?.exchange(slot, &apdu))
}

/// Stores the state of `slot`. `*stat` has 0x04 if a card is present, 0x02 if it is powered, 0x01
/// at 3 V and 0x08 in T=1. `config` takes TA1, TC1, then WI and 0, or IFSC and TB3. Every pointer
/// may be NULL.
pub fn SPROX_Card_Status(
    c: &mut Coupler,
    slot: BYTE,
    stat: Var<BYTE>,
    r#type: Var<BYTE>,
    config: Out<4>,
) -> Result<()> {
    let status = c.contact_slots()?.status(slot)?;
    stat.set(status.flags);
    r#type.set(status.card_type);
    config.set(&status.config);
    Ok(())
}

/// Sends nothing and gives MI_UNKNOWN_FUNCTION, as in the vendor's library.
pub fn SPROX_Card_SetConfig(_c: &mut Coupler, _slot: BYTE, _mode: BYTE, _type: BYTE) -> Result<()> {
    Err(no_configuration())
}

/// Sends nothing and gives MI_UNKNOWN_FUNCTION, as in the vendor's library.
pub fn SPROX_Card_GetConfig(
    _c: &mut Coupler,
    _slot: BYTE,
    _mode: Var<BYTE>,
    _type: Var<BYTE>,
) -> Result<()> {
    Err(no_configuration())
}

/// Stores the version text of the slots' chip, cut to fit `len` characters with its NUL; 33 are
/// enough. `firmware` may be NULL.
///
/// @sizes firmware: len
pub fn SPROX_Card_GetFirmware<C: Char>(
    c: &mut Coupler,
    firmware: OutStr<C>,
    len: WORD,
) -> Result<()> {
    firmware.set_bytes(&c.contact_slots()?.chip_version()?, len.into());
    Ok(())
}

/// Passes a native command to the slots' chip, with the buffers and statuses of SPROX_Function.
///
/// @sizes send_buffer: send_len, recv_buffer: *recv_len
pub fn SPROX_Card_Control(
    c: &mut Coupler,
    send_buffer: InBytes,
    send_len: WORD,
    recv_buffer: OutBytes,
    recv_len: Var<WORD>,
) -> Result<()> {
    let command = command_data(send_buffer, send_len)?;
    Buffer::optional(recv_buffer, recv_len).direct(c.contact_slots()?.chip_command(&command))
}

fn power_up(c: &mut Coupler, slot: BYTE, options: Option<BYTE>, atr: Buffer<WORD>) -> Result<()> {
    atr.direct_within(c.contact_slots()?.power_up(slot, options), atr.lenient_room(ATR_ROOM))
}

fn no_configuration() -> Error {
    Error::declined(Status::UNKNOWN_FUNCTION, "contact slots have no configuration")
}

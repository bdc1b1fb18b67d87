//! PicoPass, PicoTag and iClass frames.

use super::outputs::Buffer;
use super::type_b::exchange;
use crate::driver::PicoCarrier;
use crate::ffi::api::prelude::*;

/// Exchanges one frame with a Pico card over ISO 14443-B. Buffers and statuses are those of
/// SPROX_B_Exchange.
///
/// @alias SPROX_Pico_Exchange
/// @sizes send_data: send_bytelen, recv_data: *recv_bytelen or 256
pub fn SPROX_Pico_Exchange14443(
    c: &mut Coupler,
    send_data: InBytes,
    send_bytelen: WORD,
    recv_data: OutBytes,
    recv_bytelen: Var<WORD>,
    append_crc: BYTE,
    timeout: WORD,
) -> Result<()> {
    let (pico, answer) = (c.pico()?, Buffer::optional(recv_data, recv_bytelen));
    exchange(send_data, send_bytelen, answer, append_crc, timeout, |f| {
        pico.exchange(PicoCarrier::Iso14443, f)
    })
}

/// SPROX_Pico_Exchange14443, over ISO 15693.
///
/// @sizes send_data: send_bytelen, recv_data: *recv_bytelen or 256
pub fn SPROX_Pico_Exchange15693(
    c: &mut Coupler,
    send_data: InBytes,
    send_bytelen: WORD,
    recv_data: OutBytes,
    recv_bytelen: Var<WORD>,
    append_crc: BYTE,
    timeout: WORD,
) -> Result<()> {
    let (pico, answer) = (c.pico()?, Buffer::optional(recv_data, recv_bytelen));
    exchange(send_data, send_bytelen, answer, append_crc, timeout, |f| {
        pico.exchange(PicoCarrier::Iso15693, f)
    })
}

/// SPROX_Pico_Exchange14443 through the coupler's command `opcode`, with no change of RF mode.
///
/// @sizes send_data: send_bytelen, recv_data: *recv_bytelen or 256
pub fn SPROX_Pico_ExchangeEx(
    c: &mut Coupler,
    opcode: BYTE,
    send_data: InBytes,
    send_bytelen: WORD,
    recv_data: OutBytes,
    recv_bytelen: Var<WORD>,
    append_crc: BYTE,
    timeout: WORD,
) -> Result<()> {
    let (coupler, answer) = (c.springprox()?, Buffer::optional(recv_data, recv_bytelen));
    exchange(send_data, send_bytelen, answer, append_crc, timeout, |f| {
        coupler.exchange_frame(opcode, f)
    })
}

//! Any command to a SpringProx coupler.

use super::outputs::Buffer;
use crate::card::Data;
use crate::driver::springprox::MAX_COMMAND;
use crate::ffi::api::prelude::*;

/// Sends the command `cmd` with `send_bytelen` bytes, or with none if `send_buffer` is NULL, and
/// returns the coupler's status. More than 1043 bytes give MI_COMMAND_OVERFLOW. A command that
/// may change a card, or that the library does not know, is never sent twice.
///
/// `*recv_bytelen` gives the room in `recv_buffer` and takes the reply's length, after an error
/// status too; too little room gives MI_RESPONSE_OVERFLOW. If either is NULL, nothing is stored.
/// The two buffers may be one.
///
/// @sizes send_buffer: send_bytelen, recv_buffer: *recv_bytelen
pub fn SPROX_Function(
    c: &mut Coupler,
    cmd: BYTE,
    send_buffer: InBytes,
    send_bytelen: WORD,
    recv_buffer: OutBytes,
    recv_bytelen: Var<WORD>,
) -> Result<()> {
    let reply = c.springprox()?.command(cmd, &command_data(send_buffer, send_bytelen)?);
    Buffer::optional(recv_buffer, recv_bytelen).direct(reply)
}

/// SPROX_Function for the Control command, 0x58.
///
/// @sizes send_buffer: send_bytelen, recv_buffer: *recv_bytelen
pub fn SPROX_ControlEx(
    c: &mut Coupler,
    send_buffer: InBytes,
    send_bytelen: WORD,
    recv_buffer: OutBytes,
    recv_bytelen: Var<WORD>,
) -> Result<()> {
    let reply = c.springprox()?.control(&command_data(send_buffer, send_bytelen)?);
    Buffer::optional(recv_buffer, recv_bytelen).direct(reply)
}

/// Sends nothing, and takes the coupler's next reply as SPROX_Function does. Silence gives
/// MI_SER_NORESP_ERR two seconds after `timeout_s`; 0xFFFF waits for ever. SPROX_FindWaitCancel
/// from another thread ends it with MI_QUIT.
///
/// @sizes recv_buffer: *recv_bytelen
/// @waits
pub fn SPROX_FunctionWaitResp(
    instance: &Instance,
    recv_buffer: OutBytes,
    recv_bytelen: Var<WORD>,
    timeout_s: WORD,
) -> Result<()> {
    let (mut c, ticket) = instance.lock_for_wait()?;
    let reply = c.springprox()?.next_reply(timeout_s, &ticket);
    Buffer::optional(recv_buffer, recv_bytelen).direct(reply)
}

/// Tests the line with `len` bytes, which the coupler must send back. A different reply gives
/// MI_RESPONSE_INVALID, and more than 1043 bytes MI_COMMAND_OVERFLOW.
pub fn SPROX_Echo(c: &mut Coupler, len: WORD) -> Result<()> {
    c.springprox()?.echo(len.into())
}

/// A NULL buffer means no data, whatever the length, unless that is too long to send.
pub(super) fn command_data(buffer: InBytes, length: WORD) -> Result<Data> {
    match usize::from(length) {
        length if length > MAX_COMMAND => Err(Error::CommandTooLong { length, limit: MAX_COMMAND }),
        _ if buffer.is_null() => Ok(Data::new()),
        length => buffer.copy(length),
    }
}

//! The Sagem MorphoSmart fingerprint module.

use super::raw::command_data;
use crate::driver::springprox::FingerprintModule;
use crate::ffi::api::prelude::*;

const TEXT_ROOM: usize = 256;

/// Powers the module up, and stores its three descriptions. Each buffer holds 256 characters, and
/// may be NULL.
///
/// @sizes mso_product: 256, mso_firmware: 256, mso_sensor: 256
pub fn SPROX_MSO_Open<C: Char>(
    c: &mut Coupler,
    mso_product: OutStr<C>,
    mso_firmware: OutStr<C>,
    mso_sensor: OutStr<C>,
) -> Result<()> {
    let module = c.springprox()?.fingerprint_open()?;
    mso_product.set_bytes(&module.product, TEXT_ROOM);
    mso_firmware.set_bytes(&module.firmware, TEXT_ROOM);
    mso_sensor.set_bytes(&module.sensor, TEXT_ROOM);
    Ok(())
}

/// Powers the module down.
pub fn SPROX_MSO_Close(c: &mut Coupler) -> Result<()> {
    c.springprox()?.fingerprint_close()
}

/// Sends the module a message of up to 1039 bytes, or for NULL none, and waits `timeout`
/// milliseconds for its next one. With a NULL `async`, reports of progress are skipped; otherwise
/// each is handed over with `*async` set to 1, and the caller asks again with no message.
///
/// `*recv_len` gives the room in `recv_buffer` and takes the message's length. A longer message
/// fills the buffer and gives MI_RESPONSE_OVERFLOW. `recv_buffer` may be NULL; with it, a NULL
/// `recv_len` gives MI_LIB_CALL_ERROR.
///
/// @sizes send_buffer: send_len, recv_buffer: *recv_len
pub fn SPROX_MSO_Exchange(
    c: &mut Coupler,
    send_buffer: InBytes,
    send_len: WORD,
    recv_buffer: OutBytes,
    recv_len: Var<WORD>,
    timeout: DWORD,
    r#async: Var<BYTE>,
) -> Result<()> {
    let recv_len = if recv_buffer.is_null() { recv_len } else { recv_len.required()? };
    let (coupler, message) = (c.springprox()?, command_data(send_buffer, send_len)?);
    let reply = match r#async.is_null() {
        true => coupler.fingerprint_request(&message, timeout)?,
        false => coupler.fingerprint_exchange(&message, timeout)?,
    };
    r#async.set((reply.first() == Some(&FingerprintModule::PROGRESS)).into());
    let room = recv_len.get().unwrap_or(WORD::MAX);
    recv_buffer.with_room(room).fill(&reply)?;
    // The length is checked even for a caller that does not want the message.
    if reply.len() > room.into() {
        return Err(Error::BufferTooSmall { needed: reply.len(), room: room.into() });
    }
    recv_len.set(reply.len() as WORD);
    Ok(())
}

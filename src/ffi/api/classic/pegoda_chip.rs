//! For programs written for the Philips Pegoda reader: opening, and the RF chip. These calls work
//! on the selected instance, and select no RF mode.

use super::controls::SPROX_WriteRCRegister;
use super::nfc::unpublished;
use super::outputs::unless_unwanted;
use crate::ffi::api::constants::{RS232, USB};
use crate::ffi::api::prelude::*;

const PORTS: DWORD = 9;

/// Opens a reader, and turns its field off. `mode` is RS232 plus 1 to 9 for that serial port
/// (COM1 or /dev/ttyS0 is 1); on Windows also USB, or RS232 for auto-detection. Any other gives
/// MI_FUNCTION_NOT_AVAILABLE.
pub fn Mf500InterfaceOpen(instance: &Instance, mode: DWORD, _unused: DWORD) -> Result<()> {
    let device = match (mode, mode.wrapping_sub(RS232)) {
        (USB, _) if cfg!(windows) => "USB".into(),
        (RS232, _) if cfg!(windows) => String::new(),
        (_, port @ 1..=PORTS) if cfg!(windows) => format!("COM{port}"),
        (_, port @ 1..=PORTS) => format!("/dev/ttyS{}", port - 1),
        _ => {
            return Err(Error::declined(
                Status::NOT_AVAILABLE,
                "`mode` names no port of this system",
            ));
        }
    };
    let mut c = instance.lock_cancelling()?;
    c.open(&device)?;
    try_field_off(&mut c);
    Ok(())
}

/// Turns the field off, and closes the reader. Always gives MI_OK.
pub fn Mf500InterfaceClose(instance: &Instance) -> Result<()> {
    match instance.lock_cancelling() {
        Ok(mut c) => {
            try_field_off(&mut c);
            c.close();
        }
        Err(_) => instance.close(),
    }
    Ok(())
}

/// Sets the RF chip up for type A, and turns the field on.
pub fn Mf500PcdConfig(c: &mut Coupler) -> Result<()> {
    c.springprox()?.configure_chip()
}

/// Resets the RF chip. Cards lose their state.
pub fn PcdReset(c: &mut Coupler) -> Result<()> {
    c.springprox()?.reset_chip()
}

/// Returns to 106 kbit/s.
pub fn Mf500PcdSetDefaultAttrib(c: &mut Coupler) -> Result<()> {
    c.springprox()?.reset_rates()
}

/// Sets the rates from (`DSI`) and to (`DRI`) the card: 0 to 3 for 106 to 848 kbit/s.
pub fn Mf500PcdSetAttrib(c: &mut Coupler, DSI: BYTE, DRI: BYTE) -> Result<()> {
    c.springprox()?.set_rates(DSI, DRI)
}

/// Stores the chip's largest frame size codes, the masks of its rates, and whether the two rates
/// must be equal. Every pointer may be NULL.
pub fn Mf500PcdGetAttrib(
    c: &mut Coupler,
    FSCImax: Var<BYTE>,
    FSDImax: Var<BYTE>,
    DSsupp: Var<BYTE>,
    DRsupp: Var<BYTE>,
    DREQDS: Var<BYTE>,
) -> Result<()> {
    let attributes = c.springprox()?.rf_attributes()?;
    FSCImax.set(attributes.max_fsci);
    FSDImax.set(attributes.max_fsdi);
    DSsupp.set(attributes.receive_rates);
    DRsupp.set(attributes.send_rates);
    DREQDS.set(attributes.same_rates);
    Ok(())
}

/// Sets how long ExchangeByteStream waits for the card, in bit periods.
pub fn PcdSetTmo(c: &mut Coupler, tmoLength: DWORD) -> Result<()> {
    c.springprox()?.set_chip_timeout(tmoLength)
}

/// Stores the chip's serial number, as last read. NULL gives MI_LIB_CALL_ERROR.
pub fn PcdGetSnr(c: &mut Coupler, snr: Out<4>) -> Result<()> {
    snr.required()?.set(&c.springprox()?.identity().chip_serial);
    Ok(())
}

/// Always gives MI_FUNCTION_NOT_AVAILABLE: the command is not published.
///
/// @sizes data: length
pub fn PcdReadE2(_startaddr: WORD, _length: BYTE, _data: OutBytes) -> Result<()> {
    Err(unpublished())
}

/// Always gives MI_FUNCTION_NOT_AVAILABLE: the command is not published.
///
/// @sizes data: length
pub fn PcdWriteE2(_startaddr: WORD, _length: BYTE, _data: InBytesMut) -> Result<()> {
    Err(unpublished())
}

/// Always gives MI_FUNCTION_NOT_AVAILABLE: the command is not published.
pub fn PcdSetIdleMode() -> Result<()> {
    Err(unpublished())
}

/// Always gives MI_FUNCTION_NOT_AVAILABLE: the command is not published.
pub fn PcdClearIdleMode() -> Result<()> {
    Err(unpublished())
}

/// Reads a register of the chip. `value` may be NULL.
pub fn ReadRIC(c: &mut Coupler, reg: BYTE, value: Var<BYTE>) -> Result<()> {
    unless_unwanted(value.is_null(), c.springprox()?.read_chip_register(reg), |read| {
        value.set(read)
    })
}

/// The same as SPROX_WriteRCRegister.
pub fn WriteRIC(c: &mut Coupler, reg: BYTE, value: BYTE) -> Result<()> {
    SPROX_WriteRCRegister(c, reg, value)
}

/// Sets the bits of `mask` in a register of the chip.
pub fn SetRCBitMask(c: &mut Coupler, reg: BYTE, mask: BYTE) -> Result<()> {
    c.springprox()?.change_chip_bits(reg, mask, true)
}

/// Clears the bits of `mask` in a register of the chip.
pub fn ClearRCBitMask(c: &mut Coupler, reg: BYTE, mask: BYTE) -> Result<()> {
    c.springprox()?.change_chip_bits(reg, mask, false)
}

/// Runs the chip's command `cmd` on up to 1038 bytes, with the framing in its registers.
/// `*rec_bytelen` gives the room in `rec_data`, where NULL means none, and takes the answer's
/// length; too little room gives MI_RESPONSE_OVERFLOW. `rec_data` may be NULL.
///
/// @sizes send_data: send_bytelen, rec_data: *rec_bytelen
pub fn ExchangeByteStream(
    c: &mut Coupler,
    cmd: BYTE,
    send_data: InBytesMut,
    send_bytelen: WORD,
    rec_data: OutBytes,
    rec_bytelen: Var<WORD>,
) -> Result<()> {
    let data = send_data.copy(send_bytelen.into())?;
    let room = rec_bytelen.get().unwrap_or(0);
    let answer = c.springprox()?.exchange_byte_stream(cmd, &data, room)?;
    rec_data.with_room(room).set(&answer)?;
    rec_bytelen.set(answer.len() as WORD);
    Ok(())
}

/// These programs expect success whatever becomes of it.
fn try_field_off(c: &mut Coupler) {
    c.controls().and_then(|controls| controls.set_field(0)).ok();
}

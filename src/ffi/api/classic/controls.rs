//! The RF field, LEDs, buzzer, pins and resets.

use crate::ffi::api::prelude::*;
use crate::ffi::compat::arguments;

/// Sets the red and green LEDs to LED_* values.
pub fn SPROX_ControlLed(instance: &Instance, led_r: BYTE, led_g: BYTE) -> Result<()> {
    instance.lock_pausing()?.controls()?.set_leds(&[led_r, led_g], None)
}

/// Sets the red, green and yellow LEDs to LED_* values.
pub fn SPROX_ControlLedY(instance: &Instance, led_r: BYTE, led_g: BYTE, led_y: BYTE) -> Result<()> {
    instance.lock_pausing()?.controls()?.set_leds(&[led_r, led_g, led_y], None)
}

/// Sets four LEDs, each to the LED_* value in one nibble of `leds`, from red in the lowest.
pub fn SPROX_ControlLeds(instance: &Instance, leds: WORD) -> Result<()> {
    instance.lock_pausing()?.controls()?.set_leds(&nibbles(leds), None)
}

/// SPROX_ControlLeds, for `ms` milliseconds.
pub fn SPROX_ControlLedsT(instance: &Instance, leds: WORD, ms: WORD) -> Result<()> {
    instance.lock_pausing()?.controls()?.set_leds(&nibbles(leds), Some(ms))
}

/// Sounds the buzzer for `time_ms` milliseconds, and returns at once; 0 stops it.
pub fn SPROX_ControlBuzzer(instance: &Instance, time_ms: WORD) -> Result<()> {
    instance.lock_pausing()?.controls()?.buzz(time_ms)
}

/// Reads the MODE pin. One byte is stored, also where BOOL is wider, so clear `*in_value` first.
/// NULL gives MI_LIB_CALL_ERROR.
pub fn SPROX_ControlReadModeIO(c: &mut Coupler, in_value: Var<BOOL>) -> Result<()> {
    in_value.required()?.set(BOOL(c.springprox()?.read_mode_pin()?));
    Ok(())
}

/// Makes the USER pin an input, and reads it. One byte is stored, also where BOOL is wider, so
/// clear `*in_value` first. NULL gives MI_LIB_CALL_ERROR.
pub fn SPROX_ControlReadUserIO(c: &mut Coupler, in_value: Var<BOOL>) -> Result<()> {
    in_value.required()?.set(BOOL(c.controls()?.read_user_pin()?));
    Ok(())
}

/// Makes the USER pin an output, at this level.
pub fn SPROX_ControlWriteUserIO(c: &mut Coupler, out_value: BOOL) -> Result<()> {
    c.controls()?.write_user_pin(out_value.byte())
}

/// SPROX_ControlWriteUserIO if `is_output`, and `in_value` may then be NULL; else
/// SPROX_ControlReadUserIO. It comes from the older DLLs.
pub fn SPROX_ControlUserIO(
    c: &mut Coupler,
    is_output: BOOL,
    out_value: BOOL,
    in_value: Var<BOOL>,
) -> Result<()> {
    if is_output.is_set() {
        SPROX_ControlWriteUserIO(c, out_value)
    } else {
        SPROX_ControlReadUserIO(c, in_value)
    }
}

/// Turns the RF field off (0), so that cards lose their state, or on (1). A larger value cuts it
/// for that many milliseconds (inferred). A search or a selection turns it on again.
pub fn SPROX_ControlRF(c: &mut Coupler, param: BYTE) -> Result<()> {
    c.controls()?.set_field(param)
}

/// Selects a CFG_MODE_* RF mode. Nothing is sent if it is known to be in force. Card functions
/// select their own mode. Under SPRINGPROX_COMPAT, `mode` is in the numbering of the 1.52 DLL.
pub fn SPROX_SetConfig(c: &mut Coupler, mode: BYTE) -> Result<()> {
    let mode = arguments::mode(c, mode);
    c.controls()?.set_mode(mode)
}

/// Makes the library take `mode` to be in force, without telling the coupler; 0 means unknown.
pub fn SPROX_Debug_SetApiConfig(c: &mut Coupler, mode: BYTE) -> Result<()> {
    c.springprox()?.assume_mode(mode);
    Ok(())
}

/// Resets the RF interface, which returns to ISO 14443-A.
pub fn SPROX_ReaderRestart(c: &mut Coupler) -> Result<()> {
    c.springprox()?.restart_rf()
}

/// Restarts the reader, which loses its RAM keys. The next call connects to it again.
pub fn SPROX_ReaderReset(c: &mut Coupler) -> Result<()> {
    c.controls()?.reset()
}

/// Calibrates or sets up low-power card detection (inferred). Action 1 ignores the buffer. For any
/// other, a negative size, or a NULL `buffer` with a size, gives MI_LIB_CALL_ERROR.
///
/// @sizes buffer: buffer_size
pub fn SPROX_ReaderLpcd(
    c: &mut Coupler,
    action: BYTE,
    buffer: InBytesMut,
    buffer_size: c_int,
) -> Result<()> {
    let size = usize::try_from(if action == 1 { 0 } else { buffer_size });
    let data = buffer.copy(size.map_err(|_| Error::argument("`buffer_size` is negative"))?)?;
    c.springprox()?.configure_card_detection(action, &data)
}

/// Stores the delay before the card's last frame, in the coupler's own unit. `Fdt` may be NULL.
pub fn SPROX_ReaderFdt(c: &mut Coupler, Fdt: Var<DWORD>) -> Result<()> {
    Fdt.set(c.springprox()?.frame_delay()?);
    Ok(())
}

/// Writes a register of the RF chip.
pub fn SPROX_WriteRCRegister(c: &mut Coupler, reg: BYTE, value: BYTE) -> Result<()> {
    c.springprox()?.write_chip_register(reg, value)
}

fn nibbles(word: WORD) -> [u8; 4] {
    [0, 4, 8, 12].map(|shift| (word >> shift & 0x0F) as u8)
}

//! Opening and closing a reader.

use crate::ffi::api::constants::*;
use crate::ffi::api::prelude::*;
use crate::framing::Framing;
use crate::settings;

const FRAMINGS: [(DWORD, Framing); 4] = [
    (SPROX_SETTINGS_PROTOCOL_OSI, Framing::Osi),
    (SPROX_SETTINGS_PROTOCOL_ASCII, Framing::Ascii),
    (SPROX_SETTINGS_PROTOCOL_BIN, Framing::Fast),
    (SPROX_SETTINGS_PROTOCOL_BUS, Framing::Bus),
];

/// Opens the reader on `device`: a port such as "COM3" or "/dev/ttyUSB0", "USB", "TCP:host",
/// "socket:host:port", any of those after "inside:" or "rss:", "pcsc:" for a PC/SC reader, or
/// "sim:" for the emulator. NULL, "" and "auto" look for a reader. A reader that is open under
/// that name stays open; any other is closed first.
///
/// Gives MI_SER_ACCESS_ERR if the port is missing, forbidden or in use, or if no reader is
/// detected; MI_SER_NORESP_ERR if nothing answers on it; MI_READER_NAME_INVALID or
/// MI_READER_CONNECT_FAILED for a bad name or an unreachable host; and MI_LIB_CALL_ERROR for a bad
/// setting. SPROX_GetLastErrorDetail says which.
pub fn SPROX_ReaderOpen<C: Char>(instance: &Instance, device: InStr<C>) -> Result<()> {
    instance.lock_cancelling()?.open(&device.get().unwrap_or_default())
}

/// SPROX_ReaderOpen with no name: looks for a reader, unless one is open.
pub fn SPROX_ReaderOpenAuto(instance: &Instance) -> Result<()> {
    instance.lock_cancelling()?.open("")
}

/// Closes the reader, after ending any wait of another thread. The RF field stays as it is.
/// Always gives MI_OK, even if no reader is open.
pub fn SPROX_ReaderClose(instance: &Instance) -> Result<()> {
    instance.close();
    Ok(())
}

/// Turns the RF field off, or cuts the coupler's power where it is wired for that. The port stays
/// the program's. Gives MI_SER_ACCESS_ERR if no reader is open.
pub fn SPROX_ReaderDeactivate(c: &mut Coupler) -> Result<()> {
    c.controls()?.set_active(false)
}

/// Undoes SPROX_ReaderDeactivate. Gives MI_SER_ACCESS_ERR if no reader is open, or if the coupler
/// does not come back, in which case it is closed.
pub fn SPROX_ReaderActivate(c: &mut Coupler) -> Result<()> {
    c.controls()?.set_active(true)
}

/// Chooses the coupler on an RS-485 bus, before or after the open; 0 means the broadcast address.
/// Nothing is sent, and the choice outlives a close.
pub fn SPROX_ReaderSelectAddress(c: &mut Coupler, address: BYTE) -> Result<()> {
    c.select_address(address)
}

/// Stores the name of the device last opened, which is empty at first, cut to fit `len`
/// characters with its NUL. A NULL `device`, or a `len` of 0, gives MI_LIB_CALL_ERROR.
///
/// @sizes device: len
pub fn SPROX_ReaderGetDevice<C: Char>(c: &mut Coupler, device: OutStr<C>, len: WORD) -> Result<()> {
    device.with_room(len)?.set(c.device(), len.into());
    Ok(())
}

/// Stores the framing, the speed and the RS-485 option of the last connection, as
/// SPROX_SETTINGS_* bits; 0 before any. An INSIDE or RSS reader counts as the Fast framing, and any
/// speed from 115200 up sets the speed bit. `settings` may be NULL. Nothing is sent.
pub fn SPROX_ReaderGetDeviceSettings(c: &mut Coupler, settings: Var<DWORD>) -> Result<()> {
    settings.set(c.connection().map_or(0, |connection| {
        let framing = FRAMINGS.iter().find(|(_, framing)| connection.framing == Some(*framing));
        let fast = connection.speed >= Some(115_200);
        framing.map_or(SPROX_SETTINGS_PROTOCOL_BIN, |(bits, _)| *bits)
            | if fast { SPROX_SETTINGS_BAUDRATE_115200 } else { 0 }
            | if c.settings().wiring.rs485 { SPROX_SETTINGS_CHANNEL_RS485 } else { 0 }
    }));
    Ok(())
}

/// Restricts the next connections of every instance: to the framing in the SPROX_SETTINGS_* bits
/// if SPROX_SETTINGS_FORCE_PROTOCOL is among them, and to their speed with
/// SPROX_SETTINGS_FORCE_BAUDRATE. SPROX_SETTINGS_FORCE_CHANNEL_RS485 has RTS drive the line.
/// Nothing is sent, and the result is MI_OK.
pub fn SPROX_ReaderSetDeviceSettings(_instance: &Instance, settings: DWORD) -> Result<()> {
    let has = |bit| settings & bit != 0;
    let framing =
        FRAMINGS.iter().find(|(bits, _)| settings & SPROX_SETTINGS_PROTOCOL_MASK == *bits);
    let speed = if has(SPROX_SETTINGS_BAUDRATE_115200) { 115_200 } else { 38400 };
    settings::prefer(
        framing.filter(|_| has(SPROX_SETTINGS_FORCE_PROTOCOL)).map(|(_, framing)| *framing),
        has(SPROX_SETTINGS_FORCE_BAUDRATE).then_some(speed),
        has(SPROX_SETTINGS_FORCE_CHANNEL_RS485),
    );
    Ok(())
}

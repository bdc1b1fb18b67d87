//! The bits of `SPROX_ReaderGetFeatures`.
//!
//! @header sprox_capas.h

use crate::ffi::api::prelude::*;

/// ISO 14443 cards.
pub const SPROX_WITH_ISO_14443: DWORD = 0x0000_0001;
/// ISO 15693 cards.
pub const SPROX_WITH_ISO_15693: DWORD = 0x0000_0002;
/// FeliCa cards.
pub const SPROX_WITH_FELICA: DWORD = 0x0000_0004;
/// NFC initiator mode.
pub const SPROX_WITH_ISO_18092: DWORD = 0x0000_0008;
/// NFC target mode.
pub const SPROX_WITH_TARGET: DWORD = 0x0000_0010;
/// Contact card slots.
pub const SPROX_WITH_ISO_7816: DWORD = 0x0000_0020;
/// 125 kHz tags; before firmware 1.72, a fingerprint module.
pub const SPROX_WITH_125_KHZ: DWORD = 0x0000_0040;
/// Card emulation.
pub const SPROX_WITH_EMUL: DWORD = 0x0000_0080;
/// The ASCII framing.
pub const SPROX_WITH_ASCII_PROTOCOL: DWORD = 0x0000_0100;
/// The Fast framing.
pub const SPROX_WITH_BIN_PROTOCOL: DWORD = 0x0000_0200;
/// RS-485 line control.
pub const SPROX_WITH_RS485_SERIAL: DWORD = 0x0000_0400;
/// The Bus framing.
pub const SPROX_WITH_BIN_BUS_PROTOCOL: DWORD = 0x0000_0800;
/// An RS-485 line driver.
pub const SPROX_WITH_RS485_DRIVER: DWORD = 0x0000_1000;
/// The last reply is kept, and can be asked for again.
pub const SPROX_WITH_DUAL_BUFFERS: DWORD = 0x0000_2000;
/// 115200 bit/s.
pub const SPROX_WITH_BAUDRATE_115200: DWORD = 0x0000_4000;
/// Frames of 1024 bytes.
pub const SPROX_WITH_XXL_BUFFERS: DWORD = 0x0000_8000;
/// USB, as a serial port.
pub const SPROX_WITH_USB_VCP: DWORD = 0x0001_0000;
/// USB, as a smart card reader.
pub const SPROX_WITH_USB_CCID: DWORD = 0x0002_0000;
/// USB, as a HID device.
pub const SPROX_WITH_USB_HID: DWORD = 0x0004_0000;
/// Several antennas.
pub const SPROX_WITH_MANY_ANTENNAS: DWORD = 0x0010_0000;
/// An I2C bus.
pub const SPROX_WITH_I2C_BUS: DWORD = 0x0020_0000;
/// Configuration registers.
pub const SPROX_WITH_FEED: DWORD = 0x0040_0000;
/// Memory for the user's data.
pub const SPROX_WITH_STORAGE: DWORD = 0x0080_0000;
/// A text console.
pub const SPROX_WITH_HUMAN_CONSOLE: DWORD = 0x0100_0000;
/// One customer's variant of the firmware.
pub const SPROX_WITH_NORALSY_SPECIFIC: DWORD = 0x0200_0000;

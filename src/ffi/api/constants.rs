//! Constants.

use crate::ffi::api::prelude::*;

/// The framing's bits in the device settings.
pub const SPROX_SETTINGS_PROTOCOL_MASK: DWORD = 0x0000_0003;
/// The OSI3964R framing.
pub const SPROX_SETTINGS_PROTOCOL_OSI: DWORD = 0x0000_0000;
/// The ASCII framing.
pub const SPROX_SETTINGS_PROTOCOL_ASCII: DWORD = 0x0000_0001;
/// The Fast framing.
pub const SPROX_SETTINGS_PROTOCOL_BIN: DWORD = 0x0000_0002;
/// The Bus framing.
pub const SPROX_SETTINGS_PROTOCOL_BUS: DWORD = 0x0000_0003;
/// Never reported. When set, the bit means SPROX_SETTINGS_FORCE_PROTOCOL.
pub const SPROX_SETTINGS_HARDWARE_CTRL: DWORD = 0x0000_0004;
/// The speed's bit in the device settings.
pub const SPROX_SETTINGS_BAUDRATE_MASK: DWORD = 0x0000_0008;
/// 38400 bit/s.
pub const SPROX_SETTINGS_BAUDRATE_38400: DWORD = 0x0000_0000;
/// 115200 bit/s.
pub const SPROX_SETTINGS_BAUDRATE_115200: DWORD = 0x0000_0008;
/// The channel's bits in the device settings.
pub const SPROX_SETTINGS_CHANNEL_MASK: DWORD = 0x0000_0060;
/// A plain serial line.
pub const SPROX_SETTINGS_CHANNEL_RS232: DWORD = 0x0000_0000;
/// An RS-485 line.
pub const SPROX_SETTINGS_CHANNEL_RS485: DWORD = 0x0000_0020;
/// USB. Never reported.
pub const SPROX_SETTINGS_CHANNEL_USB: DWORD = 0x0000_0040;
/// TCP. Never reported.
pub const SPROX_SETTINGS_CHANNEL_TCP: DWORD = 0x0000_0060;
/// Use RS-485 line control.
pub const SPROX_SETTINGS_FORCE_CHANNEL_RS485: DWORD = 0x0000_0020;
/// Allow only the given speed.
pub const SPROX_SETTINGS_FORCE_BAUDRATE: DWORD = 0x0000_0010;
/// Allow only the given framing.
pub const SPROX_SETTINGS_FORCE_PROTOCOL: DWORD = 0x0000_0004;

/// The LED is off.
pub const LED_OFF: BYTE = 0x00;
/// The LED is on.
pub const LED_ON: BYTE = 0x01;
/// The LED blinks slowly.
pub const LED_BLINK_SLOW: BYTE = 0x02;
/// The coupler uses the LED as it sees fit.
pub const LED_AUTO: BYTE = 0x03;
/// The LED blinks fast.
pub const LED_BLINK_FAST: BYTE = 0x04;
/// The LED beats like a heart.
pub const LED_HEART_BEAT: BYTE = 0x05;
/// The inverse of LED_BLINK_SLOW.
pub const LED_BLINK_SLOW_INV: BYTE = 0x06;
/// The inverse of LED_BLINK_FAST.
pub const LED_BLINK_FAST_INV: BYTE = 0x07;
/// The inverse of LED_HEART_BEAT.
pub const LED_BLINK_HEART_INV: BYTE = 0x08;

/// The RF mode for ISO 14443-A.
pub const CFG_MODE_ISO_14443_A: BYTE = 0x01;
/// The RF mode for ISO 14443-B.
pub const CFG_MODE_ISO_14443_B: BYTE = 0x02;
/// The RF mode for Innovatron.
pub const CFG_MODE_ISO_14443_Bi: BYTE = 0x03;
/// The RF mode for ISO 15693.
pub const CFG_MODE_ISO_15693: BYTE = 0x04;
/// The RF mode for ICODE1.
pub const CFG_MODE_ICODE1: BYTE = 0x05;
/// The RF mode for PicoPass over ISO 14443-B.
pub const CFG_MODE_INSIDE_PICO_14443: BYTE = 0x10;
/// The RF mode for PicoPass over ISO 15693.
pub const CFG_MODE_INSIDE_PICO_15693: BYTE = 0x13;
/// The usual RF mode for PicoPass.
pub const CFG_MODE_INSIDE_PICO: BYTE = CFG_MODE_INSIDE_PICO_14443;

/// ISO 14443-A cards, Mifare and NTAG included.
pub const PROTO_14443_A: WORD = 0x0001;
/// ISO 14443-B cards.
pub const PROTO_14443_B: WORD = 0x0002;
/// ISO 15693 cards.
pub const PROTO_15693: WORD = 0x0004;
/// ICODE1 cards.
pub const PROTO_ICODE1: WORD = 0x0008;
/// PicoPass and PicoTag over ISO 14443-B.
pub const PROTO_INSIDE_PICO_14443: WORD = 0x0010;
/// The usual protocol of PicoPass.
pub const PROTO_INSIDE_PICO: WORD = PROTO_INSIDE_PICO_14443;
/// ST SRx memories.
pub const PROTO_ST_SR: WORD = 0x0020;
/// ASK CTS tickets.
pub const PROTO_ASK_CTS: WORD = 0x0040;
/// Innovatron cards.
pub const PROTO_INNOVATRON: WORD = 0x0080;
/// Innovatron cards, also called type B'.
pub const PROTO_14443_Bi: WORD = PROTO_INNOVATRON;
/// Early Calypso cards, which speak Innovatron.
pub const PROTO_CALYPSO: WORD = PROTO_INNOVATRON;
/// Jewel and Topaz tags.
pub const PROTO_INNOVISION_JEWEL: WORD = 0x0400;
/// Kovio RF barcodes.
pub const PROTO_KOVIO_BARCODE: WORD = 0x0800;
/// FeliCa cards.
pub const PROTO_FELICA: WORD = 0x1000;
/// PicoPass and PicoTag over ISO 15693.
pub const PROTO_INSIDE_PICO_15693: WORD = 0x2000;
/// Whatever the reader supports.
pub const PROTO_ANY: WORD = 0xFFFF;

/// Access to a Mifare block: either key may do anything.
pub const ACC_BLOCK_TRANSPORT: BYTE = 0x00;
/// Access to a Mifare block: either key reads, and key B writes.
pub const ACC_BLOCK_DATA: BYTE = 0x04;
/// The same as ACC_BLOCK_DATA. A counter needs ACC_BLOCK_COUNTER.
pub const ACC_BLOCK_VALUE: BYTE = ACC_BLOCK_DATA;
/// Access to a Mifare block: either key reads and decrements; key B writes and increments.
pub const ACC_BLOCK_COUNTER: BYTE = 0x06;
/// Access to a Mifare trailer: key B changes the keys and the access bits.
pub const ACC_AUTH_NORMAL: BYTE = 0x03;
/// Access to a Mifare trailer: key A changes everything, and can read key B.
pub const ACC_AUTH_TRANSPORT: BYTE = 0x01;

/// In a key index: a key in the coupler's RAM.
pub const MIF_RAM_KEY: BYTE = 0x80;
/// In a key index: a key in the coupler's EEPROM.
pub const MIF_E2_KEY: BYTE = 0x40;
/// In a key index: a key that was passed by value.
pub const MIF_CODED_KEY: BYTE = 0xC0;
/// In a key index: key A.
pub const MIF_KEY_A: BYTE = 0x00;
/// In a key index: key B.
pub const MIF_KEY_B: BYTE = 0x20;

/// A mode of `Mf500InterfaceOpen`.
pub const USB: DWORD = 0x0000_0031;
/// The other mode of `Mf500InterfaceOpen`.
pub const RS232: DWORD = 0x0000_0040;

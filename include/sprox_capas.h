/* sprox_capas.h: what a coupler can do.
 * Generated from src/ffi/api by `make bless`; do not edit. MIT OR Apache-2.0.
 */
#ifndef SPROX_CAPAS_H
#define SPROX_CAPAS_H

/* ==== The bits of `SPROX_ReaderGetFeatures`. ==== */

/** ISO 14443 cards. */
#define SPROX_WITH_ISO_14443 0x00000001
/** ISO 15693 cards. */
#define SPROX_WITH_ISO_15693 0x00000002
/** FeliCa cards. */
#define SPROX_WITH_FELICA 0x00000004
/** NFC initiator mode. */
#define SPROX_WITH_ISO_18092 0x00000008
/** NFC target mode. */
#define SPROX_WITH_TARGET 0x00000010
/** Contact card slots. */
#define SPROX_WITH_ISO_7816 0x00000020
/** 125 kHz tags; before firmware 1.72, a fingerprint module. */
#define SPROX_WITH_125_KHZ 0x00000040
/** Card emulation. */
#define SPROX_WITH_EMUL 0x00000080
/** The ASCII framing. */
#define SPROX_WITH_ASCII_PROTOCOL 0x00000100
/** The Fast framing. */
#define SPROX_WITH_BIN_PROTOCOL 0x00000200
/** RS-485 line control. */
#define SPROX_WITH_RS485_SERIAL 0x00000400
/** The Bus framing. */
#define SPROX_WITH_BIN_BUS_PROTOCOL 0x00000800
/** An RS-485 line driver. */
#define SPROX_WITH_RS485_DRIVER 0x00001000
/** The last reply is kept, and can be asked for again. */
#define SPROX_WITH_DUAL_BUFFERS 0x00002000
/** 115200 bit/s. */
#define SPROX_WITH_BAUDRATE_115200 0x00004000
/** Frames of 1024 bytes. */
#define SPROX_WITH_XXL_BUFFERS 0x00008000
/** USB, as a serial port. */
#define SPROX_WITH_USB_VCP 0x00010000
/** USB, as a smart card reader. */
#define SPROX_WITH_USB_CCID 0x00020000
/** USB, as a HID device. */
#define SPROX_WITH_USB_HID 0x00040000
/** Several antennas. */
#define SPROX_WITH_MANY_ANTENNAS 0x00100000
/** An I2C bus. */
#define SPROX_WITH_I2C_BUS 0x00200000
/** Configuration registers. */
#define SPROX_WITH_FEED 0x00400000
/** Memory for the user's data. */
#define SPROX_WITH_STORAGE 0x00800000
/** A text console. */
#define SPROX_WITH_HUMAN_CONSOLE 0x01000000
/** One customer's variant of the firmware. */
#define SPROX_WITH_NORALSY_SPECIFIC 0x02000000

#endif

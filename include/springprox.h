/* springprox.h: the classic API, for one reader at a time.
 * Generated from src/ffi/api by `make bless`; do not edit. MIT OR Apache-2.0.
 *
 * Unless its comment says otherwise, a function:
 *  - returns MI_OK (0) or a negative status of springprox_errno.h, and on failure leaves its
 *    outputs alone. SPROX_GetLastErrorDetail of springprox_plus.h then gives the cause in words;
 *  - may be called from any thread. Calls on one reader take turns, and one that has queued for
 *    3 s behind a wait for a card gives MI_POLLING;
 *  - accepts one buffer as both input and output, and keeps no pointer after it returns.
 *
 * A function that takes text also has an A form (char) and a W form (wchar_t). The plain name
 * takes char, or on Windows with UNICODE defined stands for the W form. Text of char is UTF-8, or
 * on Windows in the ANSI code page.
 */
#ifndef SPRINGPROX_H
#define SPRINGPROX_H

#include <stddef.h>

#ifdef _WIN32
#include <windows.h>
typedef signed char SBYTE;
typedef signed short SWORD;
typedef signed long SDWORD;
#else
#include <stdint.h>
typedef uint8_t BOOL;
typedef uint8_t BYTE;
typedef uint16_t WORD;
typedef uint32_t DWORD;
typedef int8_t SBYTE;
typedef int16_t SWORD;
typedef int32_t SDWORD;
typedef char TCHAR;
#endif

#ifndef TRUE
#define TRUE 1
#endif
#ifndef FALSE
#define FALSE 0
#endif

/* Empty, so that the same declarations serve the shared and the static library. */
#ifndef SPRINGPROX_LIB
#define SPRINGPROX_LIB
#endif

/* Define FORCE_STDCALL when linking against the stdcall build of the DLL. */
#ifndef SPRINGPROX_API
#if defined(_WIN32) && defined(FORCE_STDCALL)
#define SPRINGPROX_API __stdcall
#elif defined(_WIN32)
#define SPRINGPROX_API __cdecl
#else
#define SPRINGPROX_API
#endif
#endif

#include "springprox_errno.h"
#include "sprox_capas.h"

#ifdef __cplusplus
extern "C" {
#endif

/* ==== Constants. ==== */

/** The framing's bits in the device settings. */
#define SPROX_SETTINGS_PROTOCOL_MASK 0x00000003
/** The OSI3964R framing. */
#define SPROX_SETTINGS_PROTOCOL_OSI 0x00000000
/** The ASCII framing. */
#define SPROX_SETTINGS_PROTOCOL_ASCII 0x00000001
/** The Fast framing. */
#define SPROX_SETTINGS_PROTOCOL_BIN 0x00000002
/** The Bus framing. */
#define SPROX_SETTINGS_PROTOCOL_BUS 0x00000003
/** Never reported. When set, the bit means SPROX_SETTINGS_FORCE_PROTOCOL. */
#define SPROX_SETTINGS_HARDWARE_CTRL 0x00000004
/** The speed's bit in the device settings. */
#define SPROX_SETTINGS_BAUDRATE_MASK 0x00000008
/** 38400 bit/s. */
#define SPROX_SETTINGS_BAUDRATE_38400 0x00000000
/** 115200 bit/s. */
#define SPROX_SETTINGS_BAUDRATE_115200 0x00000008
/** The channel's bits in the device settings. */
#define SPROX_SETTINGS_CHANNEL_MASK 0x00000060
/** A plain serial line. */
#define SPROX_SETTINGS_CHANNEL_RS232 0x00000000
/** An RS-485 line. */
#define SPROX_SETTINGS_CHANNEL_RS485 0x00000020
/** USB. Never reported. */
#define SPROX_SETTINGS_CHANNEL_USB 0x00000040
/** TCP. Never reported. */
#define SPROX_SETTINGS_CHANNEL_TCP 0x00000060
/** Use RS-485 line control. */
#define SPROX_SETTINGS_FORCE_CHANNEL_RS485 0x00000020
/** Allow only the given speed. */
#define SPROX_SETTINGS_FORCE_BAUDRATE 0x00000010
/** Allow only the given framing. */
#define SPROX_SETTINGS_FORCE_PROTOCOL 0x00000004
/** The LED is off. */
#define LED_OFF 0x00
/** The LED is on. */
#define LED_ON 0x01
/** The LED blinks slowly. */
#define LED_BLINK_SLOW 0x02
/** The coupler uses the LED as it sees fit. */
#define LED_AUTO 0x03
/** The LED blinks fast. */
#define LED_BLINK_FAST 0x04
/** The LED beats like a heart. */
#define LED_HEART_BEAT 0x05
/** The inverse of LED_BLINK_SLOW. */
#define LED_BLINK_SLOW_INV 0x06
/** The inverse of LED_BLINK_FAST. */
#define LED_BLINK_FAST_INV 0x07
/** The inverse of LED_HEART_BEAT. */
#define LED_BLINK_HEART_INV 0x08
/** The RF mode for ISO 14443-A. */
#define CFG_MODE_ISO_14443_A 0x01
/** The RF mode for ISO 14443-B. */
#define CFG_MODE_ISO_14443_B 0x02
/** The RF mode for Innovatron. */
#define CFG_MODE_ISO_14443_Bi 0x03
/** The RF mode for ISO 15693. */
#define CFG_MODE_ISO_15693 0x04
/** The RF mode for ICODE1. */
#define CFG_MODE_ICODE1 0x05
/** The RF mode for PicoPass over ISO 14443-B. */
#define CFG_MODE_INSIDE_PICO_14443 0x10
/** The RF mode for PicoPass over ISO 15693. */
#define CFG_MODE_INSIDE_PICO_15693 0x13
/** The usual RF mode for PicoPass. */
#define CFG_MODE_INSIDE_PICO CFG_MODE_INSIDE_PICO_14443
/** ISO 14443-A cards, Mifare and NTAG included. */
#define PROTO_14443_A 0x0001
/** ISO 14443-B cards. */
#define PROTO_14443_B 0x0002
/** ISO 15693 cards. */
#define PROTO_15693 0x0004
/** ICODE1 cards. */
#define PROTO_ICODE1 0x0008
/** PicoPass and PicoTag over ISO 14443-B. */
#define PROTO_INSIDE_PICO_14443 0x0010
/** The usual protocol of PicoPass. */
#define PROTO_INSIDE_PICO PROTO_INSIDE_PICO_14443
/** ST SRx memories. */
#define PROTO_ST_SR 0x0020
/** ASK CTS tickets. */
#define PROTO_ASK_CTS 0x0040
/** Innovatron cards. */
#define PROTO_INNOVATRON 0x0080
/** Innovatron cards, also called type B'. */
#define PROTO_14443_Bi PROTO_INNOVATRON
/** Early Calypso cards, which speak Innovatron. */
#define PROTO_CALYPSO PROTO_INNOVATRON
/** Jewel and Topaz tags. */
#define PROTO_INNOVISION_JEWEL 0x0400
/** Kovio RF barcodes. */
#define PROTO_KOVIO_BARCODE 0x0800
/** FeliCa cards. */
#define PROTO_FELICA 0x1000
/** PicoPass and PicoTag over ISO 15693. */
#define PROTO_INSIDE_PICO_15693 0x2000
/** Whatever the reader supports. */
#define PROTO_ANY 0xFFFF
/** Access to a Mifare block: either key may do anything. */
#define ACC_BLOCK_TRANSPORT 0x00
/** Access to a Mifare block: either key reads, and key B writes. */
#define ACC_BLOCK_DATA 0x04
/** The same as ACC_BLOCK_DATA. A counter needs ACC_BLOCK_COUNTER. */
#define ACC_BLOCK_VALUE ACC_BLOCK_DATA
/** Access to a Mifare block: either key reads and decrements; key B writes and increments. */
#define ACC_BLOCK_COUNTER 0x06
/** Access to a Mifare trailer: key B changes the keys and the access bits. */
#define ACC_AUTH_NORMAL 0x03
/** Access to a Mifare trailer: key A changes everything, and can read key B. */
#define ACC_AUTH_TRANSPORT 0x01
/** In a key index: a key in the coupler's RAM. */
#define MIF_RAM_KEY 0x80
/** In a key index: a key in the coupler's EEPROM. */
#define MIF_E2_KEY 0x40
/** In a key index: a key that was passed by value. */
#define MIF_CODED_KEY 0xC0
/** In a key index: key A. */
#define MIF_KEY_A 0x00
/** In a key index: key B. */
#define MIF_KEY_B 0x20
/** A mode of `Mf500InterfaceOpen`. */
#define USB 0x00000031
/** The other mode of `Mf500InterfaceOpen`. */
#define RS232 0x00000040

/* ==== DES and MD5, for compatibility with the 1.41 DLL only: both are broken. ==== */

/**
 * For compatibility only. Prepares `context` for DES with `key`. A NULL `context`, here and in the
 * other DES and 3DES functions, means one built-in context that they all share.
 *
 * A NULL `key` gives MI_LIB_CALL_ERROR.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_DES_Init(BYTE context[768], const BYTE key[8]);

/**
 * For compatibility only. Prepares `context` for triple DES (encrypt, decrypt, encrypt).
 *
 * A NULL key gives MI_LIB_CALL_ERROR.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_3DES_Init(BYTE context[768],
                                     const BYTE key1[8],
                                     const BYTE key2[8],
                                     const BYTE key3[8]);

/**
 * For compatibility only. Encrypts one block with DES. A NULL `input` means what `output` holds.
 *
 * A NULL `output` gives MI_LIB_CALL_ERROR.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_DES_Encrypt(BYTE context[768],
                                       BYTE output[8],
                                       const BYTE input[8]);

/**
 * For compatibility only. The inverse of `SPROX_DES_Encrypt`, with the same rules.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_DES_Decrypt(BYTE context[768],
                                       BYTE output[8],
                                       const BYTE input[8]);

/**
 * For compatibility only. As `SPROX_DES_Encrypt`, with triple DES.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_3DES_Encrypt(BYTE context[768],
                                        BYTE output[8],
                                        const BYTE input[8]);

/**
 * For compatibility only. As `SPROX_DES_Decrypt`, with triple DES.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_3DES_Decrypt(BYTE context[768],
                                        BYTE output[8],
                                        const BYTE input[8]);

/**
 * For compatibility only. Starts an MD5 digest in `context`. A NULL `context`, here and in the
 * other MD5 functions, means a built-in one.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_MD5_Init(BYTE context[88]);

/**
 * For compatibility only. Adds the `size` bytes of `input` to the digest.
 *
 * A NULL `input` with a size, or a damaged context, gives MI_LIB_CALL_ERROR.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_MD5_Update(BYTE context[88],
                                      const BYTE input[],
                                      DWORD size);

/**
 * For compatibility only. Stores the digest of all that was added.
 *
 * A NULL `digest`, or a damaged context, gives MI_LIB_CALL_ERROR.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_MD5_Final(BYTE context[88], BYTE digest[16]);

/* ==== The machine's USB devices and serial ports. Listing them opens none. ==== */

/**
 * Stores the name by which SPROX_ReaderOpen opens the USB device number `idx`, counted from 0, as
 * `USB:serial`, and its product text. Each buffer takes 64 characters, and `description` may be
 * NULL. The devices are those of FTDI's D2XX driver or, if it has none, the serial ports of FTDI's
 * and SpringCard's USB devices.
 *
 * A NULL `device`, or an `idx` past the last device, gives MI_LIB_CALL_ERROR. If the system cannot
 * list its devices, the result is MI_SER_ACCESS_ERR.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_EnumUSBDevices(DWORD idx,
                                          char *device,
                                          char *description);

/**
 * `SPROX_EnumUSBDevices` for `char` text.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_EnumUSBDevicesA(DWORD idx,
                                           char *device,
                                           char *description);

/**
 * `SPROX_EnumUSBDevices` for `wchar_t` text.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_EnumUSBDevicesW(DWORD idx,
                                           wchar_t *device,
                                           wchar_t *description);

/**
 * Stores a line for each serial port: `name=description;manufacturer;driver;bus;vid;pid;` and a
 * line feed. The last four fields are in lower case, and a field that is not known is empty. The
 * text is cut to fit `length` characters, its NUL included.
 *
 * A NULL `buffer`, a `length` of 0, or a system that cannot list its ports, gives
 * MI_LIB_INTERNAL_ERROR.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_GetCommNames(char *buffer, WORD length);

/**
 * `SPROX_GetCommNames` for `char` text.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_GetCommListA(char *buffer, WORD length);

/**
 * `SPROX_GetCommNames` for `wchar_t` text.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_GetCommListW(wchar_t *buffer, WORD length);

#if defined(_WIN32) && defined(UNICODE)
#define SPROX_EnumUSBDevices SPROX_EnumUSBDevicesW
#define SPROX_GetCommNames SPROX_GetCommListW
#endif

/* ==== Helpers for CRCs, hexadecimal text and memory. ==== */

/**
 * Returns the ISO 14443-A CRC of the `size` bytes of `buffer`, which counts as empty if NULL.
 * Unless `crc` is NULL, also stores it there as it goes on the air, low byte first.
 */
SPRINGPROX_LIB
WORD SPRINGPROX_API SPROX_ComputeIso14443ACrc(BYTE crc[2],
                                              const BYTE buffer[],
                                              WORD size);

/**
 * The same as `SPROX_ComputeIso14443ACrc`, for the CRC of ISO 14443-B and ISO 15693.
 */
SPRINGPROX_LIB
WORD SPRINGPROX_API SPROX_ComputeIso14443BCrc(BYTE crc[2],
                                              const BYTE buffer[],
                                              WORD size);

/**
 * Returns the number of characters before the NUL, modulo 65536. NULL has none.
 */
SPRINGPROX_LIB WORD SPRINGPROX_API SPROX_StrLen(const char *buffer);

/**
 * `SPROX_StrLen` for `char` text.
 */
SPRINGPROX_LIB WORD SPRINGPROX_API SPROX_StrLenA(const char *buffer);

/**
 * `SPROX_StrLen` for `wchar_t` text.
 */
SPRINGPROX_LIB WORD SPRINGPROX_API SPROX_StrLenW(const wchar_t *buffer);

/**
 * Spells the `size` bytes of `buffer` in upper-case hexadecimal. `string` must have room for
 * twice `size` characters and a NUL.
 *
 * A NULL gives MI_LIB_CALL_ERROR, even with a `size` of 0.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_ArrayToString(char *string,
                                         const BYTE buffer[],
                                         WORD size);

/**
 * `SPROX_ArrayToString` for `char` text.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_ArrayToStringA(char *string,
                                          const BYTE buffer[],
                                          WORD size);

/**
 * `SPROX_ArrayToString` for `wchar_t` text.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_ArrayToStringW(wchar_t *string,
                                          const BYTE buffer[],
                                          WORD size);

/**
 * Stores in `buffer` the `size` bytes that `string` begins with, in hexadecimal of either case.
 * What follows them is ignored.
 *
 * A NULL, a shorter text or a character that is not a digit gives MI_LIB_CALL_ERROR.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_StringToArray(BYTE buffer[],
                                         const char *string,
                                         WORD size);

/**
 * `SPROX_StringToArray` for `char` text.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_StringToArrayA(BYTE buffer[],
                                          const char *string,
                                          WORD size);

/**
 * `SPROX_StringToArray` for `wchar_t` text.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_StringToArrayW(BYTE buffer[],
                                          const wchar_t *string,
                                          WORD size);

/**
 * Allocates `size` bytes, not cleared, and stores their address. `SPROX_Free` releases them.
 *
 * A NULL `buffer` gives MI_LIB_CALL_ERROR, and a lack of memory MI_OUT_OF_MEMORY_ERROR.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Malloc(BYTE **buffer, WORD size);

/**
 * Releases memory from `SPROX_Malloc`. NULL gives MI_LIB_CALL_ERROR.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Free(BYTE *buffer);

#if defined(_WIN32) && defined(UNICODE)
#define SPROX_StrLen SPROX_StrLenW
#define SPROX_ArrayToString SPROX_ArrayToStringW
#define SPROX_StringToArray SPROX_StringToArrayW
#endif

/* ==== The library's name and messages. ==== */

/**
 * Stores the library's name and the version of the API that it offers, as `NAME M.mm`. The text
 * has under 64 characters, and is cut to fit `len`, its NUL included.
 *
 * A NULL `library`, or a `len` of 0, gives MI_LIB_CALL_ERROR.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_GetLibrary(char *library, WORD len);

/**
 * `SPROX_GetLibrary` for `char` text.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_GetLibraryA(char *library, WORD len);

/**
 * `SPROX_GetLibrary` for `wchar_t` text.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_GetLibraryW(wchar_t *library, WORD len);

/**
 * Returns the meaning of a status, in one line of English. An unknown status gives a text with
 * its number. The result is never NULL, stays valid for ever and must not be freed.
 */
SPRINGPROX_LIB const char *SPRINGPROX_API SPROX_GetErrorMessage(SWORD status);

/**
 * `SPROX_GetErrorMessage` for `char` text.
 */
SPRINGPROX_LIB const char *SPRINGPROX_API SPROX_GetErrorMessageA(SWORD status);

/**
 * `SPROX_GetErrorMessage` for `wchar_t` text.
 */
SPRINGPROX_LIB const wchar_t *SPRINGPROX_API SPROX_GetErrorMessageW(SWORD status);

#if defined(_WIN32) && defined(UNICODE)
#define SPROX_GetLibrary SPROX_GetLibraryW
#define SPROX_GetErrorMessage SPROX_GetErrorMessageW
#endif

/* ==== The trace. ==== */

/**
 * Starts or ends the program's own trace, for the whole process. Keys and sector trailers are
 * masked. A trace that SPRINGPROX_LOG asks for goes on regardless.
 *
 * `level` is a sum of 0x02 or 0x01 (frames and retries), 0x04 (opening and closing) and 0x10
 * (calls). `filename` is "stdout" or "CON", "stderr" or "ERR", or a file to append to. NULL, an
 * empty name, "DLG" and a file that cannot be opened give no trace.
 */
SPRINGPROX_LIB void SPRINGPROX_API SPROX_SetVerbose(BYTE level, const char *filename);

#ifdef __cplusplus
}
#endif

#endif

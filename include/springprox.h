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
#include <tchar.h>
#else
#include <stdint.h>
#endif

/* Define HAS_LIB_C_TYPES if the program has already defined these eight types. */
#ifndef HAS_LIB_C_TYPES
#ifdef _WIN32
typedef signed char SBYTE;
typedef signed short SWORD;
typedef signed long SDWORD;
#else
typedef uint8_t BOOL;
typedef uint8_t BYTE;
typedef uint16_t WORD;
typedef uint32_t DWORD;
typedef int8_t SBYTE;
typedef int16_t SWORD;
typedef int32_t SDWORD;
typedef char TCHAR;
#endif
#endif

/* Define SPRINGPROX_NO_OLDER_NAMES to leave out LONG, and the constants of the 1.41 and 1.52
 * headers. LONG has 32 bits, as on Windows, unless pcsc-lite's wintypes.h has already defined it.
 */
#if !defined(_WIN32) && !defined(SPRINGPROX_NO_OLDER_NAMES) && !defined(LONG) && \
    !defined(__wintypes_h__)
typedef int32_t LONG;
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

/* ==== Contact card slots. Their statuses come from the chip that drives them, and may lie below -128: -214 for a slot that is not wired, -216 for one that does not exist. ==== */

/**
 * SPROX_Card_PowerUp_Auto. `config` is ignored.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Card_PowerUp(BYTE slot,
                                        BYTE config,
                                        BYTE atr[],
                                        WORD *atr_len);

/**
 * Resets the card in `slot`. `*atr_len` gives the room in `atr`, where 0 means 32, and takes the
 * ATR's length; too little room gives MI_RESPONSE_OVERFLOW. If either is NULL, nothing is stored.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Card_PowerUp_Auto(BYTE slot, BYTE atr[], WORD *atr_len);

/**
 * SPROX_Card_PowerUp_Auto, with a parameter for the slot's chip.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Card_PowerUp_Ex(BYTE slot,
                                           BYTE options,
                                           BYTE atr[],
                                           WORD *atr_len);

/**
 * Cuts the power of the card in `slot`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Card_PowerDown(BYTE slot);

/**
 * Sends an APDU to the card in `slot`, at most once; 61xx and 6Cxx are left to the caller. The
 * response is stored as in SPROX_Function. More than 398 bytes give MI_COMMAND_OVERFLOW, and a
 * NULL `send_buffer` with a length MI_LIB_CALL_ERROR.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Card_Exchange(BYTE slot,
                                         const BYTE send_buffer[],
                                         WORD send_len,
                                         BYTE recv_buffer[],
                                         WORD *recv_len);

/**
 * Stores the state of `slot`. `*stat` has 0x04 if a card is present, 0x02 if it is powered, 0x01
 * at 3 V and 0x08 in T=1. `config` takes TA1, TC1, then WI and 0, or IFSC and TB3. Every pointer
 * may be NULL.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Card_Status(BYTE slot,
                                       BYTE *stat,
                                       BYTE *type,
                                       BYTE config[4]);

/**
 * Sends nothing and gives MI_UNKNOWN_FUNCTION, as in the vendor's library.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Card_SetConfig(BYTE slot, BYTE mode, BYTE type);

/**
 * Sends nothing and gives MI_UNKNOWN_FUNCTION, as in the vendor's library.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Card_GetConfig(BYTE slot, BYTE *mode, BYTE *type);

/**
 * Stores the version text of the slots' chip, cut to fit `len` characters with its NUL; 33 are
 * enough. `firmware` may be NULL.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Card_GetFirmware(char *firmware, WORD len);

/**
 * `SPROX_Card_GetFirmware` for `char` text.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Card_GetFirmwareA(char *firmware, WORD len);

/**
 * `SPROX_Card_GetFirmware` for `wchar_t` text.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Card_GetFirmwareW(wchar_t *firmware, WORD len);

/**
 * Passes a native command to the slots' chip, with the buffers and statuses of SPROX_Function.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Card_Control(const BYTE send_buffer[],
                                        WORD send_len,
                                        BYTE recv_buffer[],
                                        WORD *recv_len);

#if defined(_WIN32) && defined(UNICODE)
#define SPROX_Card_GetFirmware SPROX_Card_GetFirmwareW
#endif

/* ==== The RF field, LEDs, buzzer, pins and resets. ==== */

/**
 * Sets the red and green LEDs to LED_* values.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_ControlLed(BYTE led_r, BYTE led_g);

/**
 * Sets the red, green and yellow LEDs to LED_* values.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_ControlLedY(BYTE led_r, BYTE led_g, BYTE led_y);

/**
 * Sets four LEDs, each to the LED_* value in one nibble of `leds`, from red in the lowest.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_ControlLeds(WORD leds);

/**
 * SPROX_ControlLeds, for `ms` milliseconds.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_ControlLedsT(WORD leds, WORD ms);

/**
 * Sounds the buzzer for `time_ms` milliseconds, and returns at once; 0 stops it.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_ControlBuzzer(WORD time_ms);

/**
 * Reads the MODE pin. One byte is stored, also where BOOL is wider, so clear `*in_value` first.
 * NULL gives MI_LIB_CALL_ERROR.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_ControlReadModeIO(BOOL *in_value);

/**
 * Makes the USER pin an input, and reads it. One byte is stored, also where BOOL is wider, so
 * clear `*in_value` first. NULL gives MI_LIB_CALL_ERROR.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_ControlReadUserIO(BOOL *in_value);

/**
 * Makes the USER pin an output, at this level.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_ControlWriteUserIO(BOOL out_value);

/**
 * SPROX_ControlWriteUserIO if `is_output`, and `in_value` may then be NULL; else
 * SPROX_ControlReadUserIO. It comes from the older DLLs.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_ControlUserIO(BOOL is_output,
                                         BOOL out_value,
                                         BOOL *in_value);

/**
 * Turns the RF field off (0), so that cards lose their state, or on (1). A larger value cuts it
 * for that many milliseconds (inferred). A search or a selection turns it on again.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_ControlRF(BYTE param);

/**
 * Selects a CFG_MODE_* RF mode. Nothing is sent if it is known to be in force. Card functions
 * select their own mode. Under SPRINGPROX_COMPAT, `mode` is in the numbering of the 1.52 DLL.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_SetConfig(BYTE mode);

/**
 * Makes the library take `mode` to be in force, without telling the coupler; 0 means unknown.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Debug_SetApiConfig(BYTE mode);

/**
 * Resets the RF interface, which returns to ISO 14443-A.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_ReaderRestart(void);

/**
 * Restarts the reader, which loses its RAM keys. The next call connects to it again.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_ReaderReset(void);

/**
 * Calibrates or sets up low-power card detection (inferred). Action 1 ignores the buffer. For any
 * other, a negative size, or a NULL `buffer` with a size, gives MI_LIB_CALL_ERROR.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_ReaderLpcd(BYTE action, BYTE buffer[], int buffer_size);

/**
 * Stores the delay before the card's last frame, in the coupler's own unit. `Fdt` may be NULL.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_ReaderFdt(DWORD *Fdt);

/**
 * Writes a register of the RF chip.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_WriteRCRegister(BYTE reg, BYTE value);

/* ==== Finding a card of any protocol. ==== */

/**
 * Looks once for a card in the PROTO_* protocols `want_protos`, and leaves it selected. No card
 * gives MI_NOTAGERR. Every pointer may be NULL.
 *
 * `*uidlen` gives the room in `uid`, where 0 to 3 or NULL means 10, and takes the UID's length. It
 * need be set only once: a length that the last find into the same `uid` left there stands for the
 * room given before. A UID that does not fit gives MI_RESPONSE_OVERFLOW, with `*got_proto` and
 * `*uidlen` set.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Find(WORD want_protos,
                                WORD *got_proto,
                                BYTE uid[],
                                BYTE *uidlen);

/**
 * SPROX_Find, which also fetches the card's protocol bytes unless `info` is NULL: ATQA and SAK
 * for type A, the ATQB for type B, REPGEN for Innovatron. `*infolen` gives the room, and takes
 * their length: 0 if there are none or they do not fit. A NULL `infolen` stands for 32 bytes, and
 * under the setting COMPAT for none.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_FindEx(WORD want_protos,
                                  WORD *got_proto,
                                  BYTE uid[],
                                  BYTE *uidlen,
                                  BYTE info[],
                                  BYTE *infolen);

/**
 * Waits for a card, looking every `interval_ms`, with the outputs of SPROX_Find. Gives MI_QUIT
 * after `timeout_s` (0xFFFF is never), or when another thread calls SPROX_FindWaitCancel or
 * closes the reader. Meanwhile another thread may set the LEDs and sound the buzzer. Before
 * firmware 1.54, gives MI_FUNCTION_NOT_AVAILABLE.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_FindWait(WORD want_protos,
                                    WORD *got_proto,
                                    BYTE uid[],
                                    BYTE *uidlen,
                                    WORD timeout_s,
                                    WORD interval_ms);

/**
 * SPROX_FindWait, with the outputs of SPROX_FindEx.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_FindWaitEx(WORD want_protos,
                                      WORD *got_proto,
                                      BYTE uid[],
                                      BYTE *uidlen,
                                      BYTE info[],
                                      BYTE *infolen,
                                      WORD timeout_s,
                                      WORD interval_ms);

/**
 * SPROX_FindWait in the coupler's power-saving mode, in which it does not listen. A cancel ends
 * the call, but other calls then give MI_POLLING until a card comes or `timeout_s` has passed.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_FindLpcd(WORD want_protos,
                                    WORD *got_proto,
                                    BYTE uid[],
                                    BYTE *uidlen,
                                    WORD timeout_s);

/**
 * SPROX_FindLpcd, with the outputs of SPROX_FindEx. `forced_pulses` adds a real look now and then
 * to the low-power detection (inferred).
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_FindLpcdEx(WORD want_protos,
                                      WORD *got_proto,
                                      BYTE uid[],
                                      BYTE *uidlen,
                                      BYTE info[],
                                      BYTE *infolen,
                                      WORD timeout_s,
                                      BOOL forced_pulses);

/**
 * Ends the wait that another thread is in, which then gives MI_QUIT; a later wait is not
 * affected. If no thread is waiting, tells the coupler to stop polling and returns its status.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_FindWaitCancel(void);

/* ==== The Sagem MorphoSmart fingerprint module. ==== */

/**
 * Powers the module up, and stores its three descriptions. Each buffer holds 256 characters, and
 * may be NULL.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_MSO_Open(char *mso_product,
                                    char *mso_firmware,
                                    char *mso_sensor);

/**
 * `SPROX_MSO_Open` for `char` text.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_MSO_OpenA(char *mso_product,
                                     char *mso_firmware,
                                     char *mso_sensor);

/**
 * `SPROX_MSO_Open` for `wchar_t` text.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_MSO_OpenW(wchar_t *mso_product,
                                     wchar_t *mso_firmware,
                                     wchar_t *mso_sensor);

/**
 * Powers the module down.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_MSO_Close(void);

/**
 * Sends the module a message of up to 1039 bytes, or for NULL none, and waits `timeout`
 * milliseconds for its next one. With a NULL `async`, reports of progress are skipped; otherwise
 * each is handed over with `*async` set to 1, and the caller asks again with no message.
 *
 * `*recv_len` gives the room in `recv_buffer` and takes the message's length. A longer message
 * fills the buffer and gives MI_RESPONSE_OVERFLOW. `recv_buffer` may be NULL; with it, a NULL
 * `recv_len` gives MI_LIB_CALL_ERROR.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_MSO_Exchange(const BYTE send_buffer[],
                                        WORD send_len,
                                        BYTE recv_buffer[],
                                        WORD *recv_len,
                                        DWORD timeout,
                                        BYTE *async);

#if defined(_WIN32) && defined(UNICODE)
#define SPROX_MSO_Open SPROX_MSO_OpenW
#endif

/* ==== ICODE1. ==== */

/**
 * Selects a card, and stores its UID. `afi` is ignored. No card gives MI_NOTAGERR, and a NULL
 * `snr` MI_LIB_CALL_ERROR.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_ICode1_SelectAny(BYTE afi, BYTE snr[8]);

/**
 * Reads `count` blocks of 4 bytes from the one card in the field. `*datalen` gives the room in
 * `data` and takes the length; too little room gives MI_RESPONSE_OVERFLOW. `data` may be NULL;
 * with it, a NULL `datalen` gives MI_LIB_CALL_ERROR.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_ICode1_UnselectedRead(BYTE addr,
                                                 BYTE count,
                                                 BYTE data[],
                                                 WORD *datalen);

/**
 * The same as SPROX_ICode1_SelectAny. Under SPRINGPROX_COMPAT, `afi` says whether to use the fast
 * mode.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_I1_SelectAny(BYTE afi, BYTE snr[8]);

/**
 * The same as SPROX_ICode1_UnselectedRead.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_I1_Read(BYTE addr,
                                   BYTE count,
                                   BYTE data[],
                                   WORD *datalen);

/**
 * Sends nothing and gives MI_UNKNOWN_FUNCTION, as the vendor's current library does. Under
 * SPRINGPROX_COMPAT it writes the block, as SPROX_ICode1_WriteBlock always does.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_I1_Write(BYTE addr, BYTE data[4]);

/**
 * Halts the selected card.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_I1_Halt(void);

/* ==== Innovatron, the radio protocol of early Calypso cards. ==== */

/**
 * Looks for a card. No card gives MI_NOTAGERR. `*atrlen` gives the room in `atr`, where 0 or NULL
 * means 32, and takes the ATR's length; too little room gives MI_RESPONSE_OVERFLOW, with `uid`
 * filled. Every pointer may be NULL.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Bi_Apgen(BYTE uid[4], BYTE atr[], BYTE *atrlen);

/**
 * Opens a session with the card that has this UID, or for NULL with the last card.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Bi_Attrib(BYTE uid[4]);

/**
 * Sends an APDU in that session, with the buffers and statuses of SPROX_Tcl_Exchange.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Bi_Exchange(const BYTE send_buffer[],
                                       WORD send_len,
                                       BYTE recv_buffer[],
                                       WORD *recv_len);

/**
 * Ends the session.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Bi_Disc(void);

/**
 * Switches the Calypso SAM in a contact slot to its fast bit rate.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Bi_SamFastSpeed(BYTE card_slot);

/* ==== Mifare Classic counters. `snr` and the keys are as in SPROX_MifStReadBlock. ==== */

/**
 * Reads the counter in `block`. A block in another format gives MI_VALUEERR. `snr`, `value` and
 * `key_val` may be NULL.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_MifStReadCounter(const BYTE snr[4],
                                            BYTE block,
                                            SDWORD *value,
                                            const BYTE key_val[6]);

/**
 * SPROX_MifStReadCounter with the stored key `key_idx`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_MifStReadCounter2(const BYTE snr[4],
                                             BYTE block,
                                             SDWORD *value,
                                             BYTE key_idx);

/**
 * Formats `block` as a counter that holds `value`, by SPROX_MifStWriteBlock.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_MifStWriteCounter(const BYTE snr[4],
                                             BYTE block,
                                             SDWORD value,
                                             const BYTE key_val[6]);

/**
 * SPROX_MifStWriteCounter with the stored key `key_idx`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_MifStWriteCounter2(const BYTE snr[4],
                                              BYTE block,
                                              SDWORD value,
                                              BYTE key_idx);

/**
 * Subtracts `step` from the counter in `block`, at most once. `snr` and `key_val` may be NULL.
 *
 * MI_OK means that it ran. After a link error, or if the card left (MI_NOTAGERR), it may have run:
 * read the counter before trying again.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_MifStDecrementCounter(const BYTE snr[4],
                                                 BYTE block,
                                                 DWORD step,
                                                 const BYTE key_val[6]);

/**
 * SPROX_MifStDecrementCounter with the stored key `key_idx`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_MifStDecrementCounter2(const BYTE snr[4],
                                                  BYTE block,
                                                  DWORD step,
                                                  BYTE key_idx);

/**
 * Adds `step` to the counter in `block`, as SPROX_MifStDecrementCounter subtracts it.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_MifStIncrementCounter(const BYTE snr[4],
                                                 BYTE block,
                                                 DWORD step,
                                                 const BYTE key_val[6]);

/**
 * SPROX_MifStIncrementCounter with the stored key `key_idx`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_MifStIncrementCounter2(const BYTE snr[4],
                                                  BYTE block,
                                                  DWORD step,
                                                  BYTE key_idx);

/**
 * Copies the counter in `src_block` to `dst_block`, in the same sector. `snr` and `key_val` may be
 * NULL.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_MifStRestoreCounter(const BYTE snr[4],
                                               BYTE src_block,
                                               BYTE dst_block,
                                               const BYTE key_val[6]);

/**
 * SPROX_MifStRestoreCounter with the stored key `key_idx`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_MifStRestoreCounter2(const BYTE snr[4],
                                                BYTE src_block,
                                                BYTE dst_block,
                                                BYTE key_idx);

/**
 * Decrements (`opcode` 0xC0), increments (0xC1) or copies (0xC2) the counter in `src_bloc`, and
 * puts the result in `dst_bloc`, at most once. `snr` and `key` may be NULL.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_MifStCounterOperation(const BYTE snr[4],
                                                 BYTE opcode,
                                                 BYTE src_bloc,
                                                 DWORD value,
                                                 BYTE dst_bloc,
                                                 const BYTE key[6]);

/**
 * SPROX_MifStCounterOperation with the stored key `key_idx`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_MifStCounterOperation2(const BYTE snr[4],
                                                  BYTE opcode,
                                                  BYTE src_bloc,
                                                  DWORD value,
                                                  BYTE dst_bloc,
                                                  BYTE key_idx);

/**
 * SPROX_MifStCounterOperation in the current authentication. `value` holds the amount, low byte
 * first; NULL gives MI_LIB_CALL_ERROR.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_MifStValue(BYTE dd_mode,
                                      BYTE addr,
                                      BYTE value[4],
                                      BYTE trans_addr);

/* ==== Mifare Classic keys and authentication. An `auth_mode` is 0x60 for key A and 0x61 for key B. ==== */

/**
 * Stores a key in the reader: number 0 to 15 in its EEPROM, or 0 to 3 in its RAM. The library
 * loads RAM keys again if the same coupler restarts.
 *
 * `key_type` is 'A', 'a', 0 or 0x60 for an A key, and 'B', 'b' or 1 for a B key. Note that 0x61 is
 * 'a'. Another type or number, or a NULL key, gives MI_LIB_CALL_ERROR.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_MifLoadKey(BOOL eeprom,
                                      BYTE key_type,
                                      BYTE key_offset,
                                      const BYTE key_val[6]);

/**
 * SPROX_MifLoadKey by index: MIF_RAM_KEY or MIF_E2_KEY, plus MIF_KEY_A or MIF_KEY_B, plus the
 * key's number.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_MifLoadKeyEx(BYTE key_idx, const BYTE key_val[6]);

/**
 * Stores a key in EEPROM. `key_type` (0x60 or 0x61) and `key_offset` (0 to 15) go to the coupler
 * unchecked. A NULL key gives MI_LIB_CALL_ERROR.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_MifLoadKeyE2(BYTE key_type,
                                        BYTE key_offset,
                                        const BYTE key_data[6]);

/**
 * Stores key `key_offset` (0 to 3) of type 0x60 or 0x61 in RAM. Another type or number, or a NULL
 * key, gives MI_LIB_CALL_ERROR.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_MifLoadKeyRam(BYTE key_type,
                                         BYTE key_offset,
                                         const BYTE key_data[6]);

/**
 * Authenticates for the sector of `block` with this key, for SPROX_MifRead, SPROX_MifWrite and
 * SPROX_MifStValue. A NULL `snr` means the UID last selected. A wrong key gives MI_AUTHERR, and
 * the card must then be selected again; a NULL key gives MI_LIB_CALL_ERROR.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_MifStAuthKey(BYTE auth_mode,
                                        const BYTE snr[4],
                                        const BYTE key_val[6],
                                        BYTE block);

/**
 * SPROX_MifStAuthKey with the stored key `key_idx`. For a RAM key, `snr` is selected again first.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_MifStAuthKey2(const BYTE snr[4],
                                         BYTE key_idx,
                                         BYTE block);

/**
 * SPROX_MifStAuthKey with EEPROM key number `key_sector`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_MifStAuthE2(BYTE auth_mode,
                                       const BYTE snr[4],
                                       BYTE key_sector,
                                       BYTE block);

/**
 * SPROX_MifStAuthKey with RAM key number `key_sector`. A number over 3, or another mode, gives
 * MI_LIB_CALL_ERROR.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_MifStAuthRam(BYTE auth_mode, BYTE key_sector, BYTE block);

/**
 * Stores the index of the key that last worked, or MIF_CODED_KEY plus MIF_KEY_A or MIF_KEY_B for a
 * key that was passed by value. `info` may be NULL.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_MifLastAuthKey(BYTE *info);

/* ==== Mifare Classic and Ultralight memory. `snr` is the 4-byte UID of a card to select again first, or NULL for the selected card, which is the only way to reach one with a longer UID. ==== */

/**
 * Reads four Ultralight or NTAG pages from `addr` on, or a Classic block in the current
 * authentication. `snr` and `data` may be NULL.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_MifRead(const BYTE snr[4], BYTE addr, BYTE data[16]);

/**
 * Writes a Classic block in the current authentication, with no check of a trailer's access bits;
 * an Ultralight keeps the first 4 bytes. `snr` may be NULL; a NULL `data` gives MI_LIB_CALL_ERROR.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_MifWrite(const BYTE snr[4],
                                    BYTE addr,
                                    const BYTE data[16]);

/**
 * Writes one Ultralight or NTAG page. `snr` may be NULL; a NULL `data` gives MI_LIB_CALL_ERROR.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_MifWrite4(const BYTE snr[4],
                                     BYTE addr,
                                     const BYTE data[4]);

/**
 * Authenticates and reads one block. `key_val` is tried as key A and as key B; NULL tries the keys
 * stored in the reader. `snr` may be NULL.
 *
 * Gives MI_AUTHERR if no key works, MI_NOTAGERR if the card has gone, and MI_LIB_CALL_ERROR for a
 * NULL `data`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_MifStReadBlock(const BYTE snr[4],
                                          BYTE block,
                                          BYTE data[16],
                                          const BYTE key_val[6]);

/**
 * SPROX_MifStReadBlock with one stored key: `key_idx` is MIF_RAM_KEY or MIF_E2_KEY, plus MIF_KEY_A
 * or MIF_KEY_B, plus its number. `data` may be NULL.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_MifStReadBlock2(const BYTE snr[4],
                                           BYTE block,
                                           BYTE data[16],
                                           BYTE key_idx);

/**
 * Authenticates and writes one block, at most once, with the keys and statuses of
 * SPROX_MifStReadBlock. A trailer whose access bits contradict themselves would lock its sector
 * for good, and gives MI_WRONG_PARAMETER unless a setting allows it.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_MifStWriteBlock(const BYTE snr[4],
                                           BYTE block,
                                           const BYTE data[16],
                                           const BYTE key_val[6]);

/**
 * SPROX_MifStWriteBlock with the stored key `key_idx`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_MifStWriteBlock2(const BYTE snr[4],
                                            BYTE block,
                                            const BYTE data[16],
                                            BYTE key_idx);

/**
 * Reads a sector without its trailer, with the keys and statuses of SPROX_MifStReadBlock. `data`
 * takes 48 bytes, or 240 from sector 32 on.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_MifStReadSector(const BYTE snr[4],
                                           BYTE sector,
                                           BYTE data[],
                                           const BYTE key_val[6]);

/**
 * SPROX_MifStReadSector with the stored key `key_idx`. `data` may be NULL.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_MifStReadSector2(const BYTE snr[4],
                                            BYTE sector,
                                            BYTE data[],
                                            BYTE key_idx);

/**
 * Writes a sector without its trailer, at most once, with the keys and statuses of
 * SPROX_MifStReadBlock. `data` holds 48 bytes, or 240 from sector 32 on; block 0 is skipped.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_MifStWriteSector(const BYTE snr[4],
                                            BYTE sector,
                                            const BYTE data[],
                                            const BYTE key_val[6]);

/**
 * SPROX_MifStWriteSector with the stored key `key_idx`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_MifStWriteSector2(const BYTE snr[4],
                                             BYTE sector,
                                             const BYTE data[],
                                             BYTE key_idx);

/**
 * Reads the sectors of a 1K whose bits are set in `*sectors`, with the stored keys. `data` has 768
 * bytes, with sector n at 48 times n. Sectors that no key opens are skipped, and `*sectors`
 * becomes the mask of those read. A NULL `sectors` or `data` gives MI_LIB_CALL_ERROR.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_MifStReadTag768(const BYTE snr[4],
                                           WORD *sectors,
                                           BYTE data[]);

/**
 * Writes sectors as SPROX_MifStReadTag768 reads them.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_MifStWriteTag768(const BYTE snr[4],
                                            WORD *sectors,
                                            const BYTE data[]);

/**
 * Gives a sector new keys and access conditions, under `old_key_val`, or for NULL the stored keys.
 * `ac0` to `ac2` are the ACC_BLOCK_* conditions of its data, and `ac3` the ACC_AUTH_* one of its
 * trailer, whose byte 9 becomes 0. A NULL new key stands for A0A1A2A3A4A5 or B0B1B2B3B4B5. `snr`
 * may be NULL. A sector over 39 gives MI_LIB_CALL_ERROR.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_MifStUpdateAccessBlock(const BYTE snr[4],
                                                  BYTE sect,
                                                  const BYTE old_key_val[6],
                                                  const BYTE new_key_A[6],
                                                  const BYTE new_key_B[6],
                                                  BYTE ac0,
                                                  BYTE ac1,
                                                  BYTE ac2,
                                                  BYTE ac3);

/**
 * SPROX_MifStUpdateAccessBlock under the stored key `old_key_idx`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_MifStUpdateAccessBlock2(const BYTE snr[4],
                                                   BYTE sect,
                                                   BYTE old_key_idx,
                                                   const BYTE new_key_A[6],
                                                   const BYTE new_key_B[6],
                                                   BYTE ac0,
                                                   BYTE ac1,
                                                   BYTE ac2,
                                                   BYTE ac3);

/* ==== Selecting a Mifare card. ==== */

/**
 * The same as SPROX_A_Request.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_MifStRequest(BYTE req_code, BYTE atq[2]);

/**
 * The same as SPROX_A_RequestAny.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_MifStRequestAny(BYTE atq[2]);

/**
 * The same as SPROX_A_RequestIdle.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_MifStRequestIdle(BYTE atq[2]);

/**
 * Activates one type A card, even a halted one. Only the UID's own 4, 7 or 10 bytes go to `snr`.
 * No card gives MI_NOTAGERR, and a NULL pointer MI_LIB_CALL_ERROR.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_MifStSelectAny(BYTE snr[10], BYTE atq[2], BYTE sak[1]);

/**
 * SPROX_MifStSelectAny for cards that are not halted. Every pointer may be NULL.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_MifStSelectIdle(BYTE snr[10], BYTE atq[2], BYTE sak[1]);

/**
 * Wakes and selects the card with this 4-byte UID, or for NULL the last card. Gives MI_NOTAGERR if
 * it has gone.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_MifStSelectAgain(const BYTE snr[4]);

/**
 * The same as SPROX_A_Halt.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_MifStHalt(void);

/* ==== NFC initiator (ISO 18092). ==== */

/**
 * Exchanges up to 256 bytes with the active target `did`, with the buffers and statuses of
 * SPROX_Tcl_Exchange. No pointer may be NULL.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_NfcI_Exchange(BYTE did,
                                         const BYTE send_buffer[],
                                         WORD send_len,
                                         BYTE recv_buffer[],
                                         WORD *recv_len);

/**
 * Always gives MI_FUNCTION_NOT_AVAILABLE: the command that activates a target is not published.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_NfcI_Atr(BYTE did,
                                    const BYTE gi[],
                                    WORD gi_len,
                                    BYTE nfcid3t[10],
                                    BYTE gt[],
                                    WORD *gt_len);

/**
 * Always gives MI_FUNCTION_NOT_AVAILABLE: the command that deselects a target is not published.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_NfcI_Dsl(BYTE did);

/**
 * Always gives MI_FUNCTION_NOT_AVAILABLE: the command that releases a target is not published.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_NfcI_Rls(BYTE did);

/* ==== Opening and closing a reader. ==== */

/**
 * Opens the reader on `device`: a port such as "COM3" or "/dev/ttyUSB0", "USB", "TCP:host",
 * "socket:host:port", any of those after "inside:" or "rss:", "pcsc:" for a PC/SC reader, or
 * "sim:" for the emulator. NULL, "" and "auto" look for a reader. A reader that is open under
 * that name stays open; any other is closed first.
 *
 * Gives MI_SER_ACCESS_ERR if the port is missing, forbidden or in use, or if no reader is
 * detected; MI_SER_NORESP_ERR if nothing answers on it; MI_READER_NAME_INVALID or
 * MI_READER_CONNECT_FAILED for a bad name or an unreachable host; and MI_LIB_CALL_ERROR for a bad
 * setting. SPROX_GetLastErrorDetail says which.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_ReaderOpen(const char *device);

/**
 * `SPROX_ReaderOpen` for `char` text.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_ReaderOpenA(const char *device);

/**
 * `SPROX_ReaderOpen` for `wchar_t` text.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_ReaderOpenW(const wchar_t *device);

/**
 * SPROX_ReaderOpen with no name: looks for a reader, unless one is open.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_ReaderOpenAuto(void);

/**
 * Closes the reader, after ending any wait of another thread. The RF field stays as it is.
 * Always gives MI_OK, even if no reader is open.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_ReaderClose(void);

/**
 * Turns the RF field off, or cuts the coupler's power where it is wired for that. The port stays
 * the program's. Gives MI_SER_ACCESS_ERR if no reader is open.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_ReaderDeactivate(void);

/**
 * Undoes SPROX_ReaderDeactivate. Gives MI_SER_ACCESS_ERR if no reader is open, or if the coupler
 * does not come back, in which case it is closed.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_ReaderActivate(void);

/**
 * Chooses the coupler on an RS-485 bus, before or after the open; 0 means the broadcast address.
 * Nothing is sent, and the choice outlives a close.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_ReaderSelectAddress(BYTE address);

/**
 * Stores the name of the device last opened, which is empty at first, cut to fit `len`
 * characters with its NUL. A NULL `device`, or a `len` of 0, gives MI_LIB_CALL_ERROR.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_ReaderGetDevice(char *device, WORD len);

/**
 * `SPROX_ReaderGetDevice` for `char` text.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_ReaderGetDeviceA(char *device, WORD len);

/**
 * `SPROX_ReaderGetDevice` for `wchar_t` text.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_ReaderGetDeviceW(wchar_t *device, WORD len);

/**
 * Stores the framing, the speed and the RS-485 option of the last connection, as
 * SPROX_SETTINGS_* bits; 0 before any. An INSIDE or RSS reader counts as the Fast framing, and any
 * speed from 115200 up sets the speed bit. `settings` may be NULL. Nothing is sent.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_ReaderGetDeviceSettings(DWORD *settings);

/**
 * Restricts the next connections of every instance: to the framing in the SPROX_SETTINGS_* bits
 * if SPROX_SETTINGS_FORCE_PROTOCOL is among them, and to their speed with
 * SPROX_SETTINGS_FORCE_BAUDRATE. SPROX_SETTINGS_FORCE_CHANNEL_RS485 has RTS drive the line.
 * Nothing is sent, and the result is MI_OK.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_ReaderSetDeviceSettings(DWORD settings);

#if defined(_WIN32) && defined(UNICODE)
#define SPROX_ReaderOpen SPROX_ReaderOpenW
#define SPROX_ReaderGetDevice SPROX_ReaderGetDeviceW
#endif

/* ==== For programs written for the Philips Pegoda reader: cards. These calls work on the selected instance. Any output may be NULL; a NULL input gives MI_LIB_CALL_ERROR unless it says otherwise. ==== */

/**
 * Sends `req_code`, 0x26 (REQA) or 0x52 (WUPA), and stores the ATQA. No card gives MI_NOTAGERR.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API Mf500PiccRequest(BYTE req_code, BYTE atq[2]);

/**
 * Mf500PiccRequest, without its fallback for the CSB3.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API Mf500PiccCommonRequest(BYTE req_code, BYTE atq[2]);

/**
 * Mf500PiccCascAnticoll at the first level.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API Mf500PiccAnticoll(BYTE bcnt, BYTE snr[4]);

/**
 * Runs anticollision at the cascade level 0x93, 0x95 or 0x97, and stores that part of the UID,
 * which starts with 0x88 if another level follows. `bcnt` is normally 0.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API Mf500PiccCascAnticoll(BYTE select_code, BYTE bcnt, BYTE snr[4]);

/**
 * Mf500PiccCascSelect at the first level.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API Mf500PiccSelect(const BYTE snr[4], BYTE *sak);

/**
 * Selects that part of the UID at a cascade level. The SAK has 0x04 if another level follows.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API Mf500PiccCascSelect(BYTE sel_code,
                                         const BYTE snr[4],
                                         BYTE *sak);

/**
 * Activates a card that is not halted; `br` 0 is 106 kbit/s. Only the UID's own 4, 7 or 10 bytes
 * go to `uid`, whatever `*uid_len` held.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API Mf500PiccActivateIdle(BYTE br,
                                           BYTE atq[2],
                                           BYTE *sak,
                                           BYTE uid[10],
                                           BYTE *uid_len);

/**
 * Wakes and selects the card whose UID is the `uid_len` bytes of `uid`. Gives MI_NOTAGERR if it is
 * absent.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API Mf500PiccActivateWakeup(BYTE br,
                                             BYTE atq[2],
                                             BYTE *sak,
                                             const BYTE uid[],
                                             BYTE uid_len);

/**
 * The same as SPROX_A_Halt.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API Mf500PiccHalt(void);

/**
 * Turns a key into the form that Mf500PiccAuthKey takes. It needs no reader. Neither pointer may
 * be NULL.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API Mf500HostCodeKey(BYTE uncoded[6], BYTE coded[12]);

/**
 * The same as SPROX_MifLoadKeyE2.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API Mf500PcdLoadKeyE2(BYTE key_type,
                                       BYTE sector,
                                       BYTE uncoded_keys[6]);

/**
 * Stores key number `sector` (0 to 3) of type 0x60 or 0x61 in RAM.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API Mf500PcdLoadKeyRam(BYTE key_type,
                                        BYTE sector,
                                        BYTE uncoded_keys[6]);

/**
 * Mf500PiccAuthE2 with the UID last selected.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API Mf500PiccAuth(BYTE auth_mode, BYTE key_sector, BYTE block);

/**
 * The same as SPROX_MifStAuthE2; `snr` may be NULL.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API Mf500PiccAuthE2(BYTE auth_mode,
                                     BYTE snr[4],
                                     BYTE key_sector,
                                     BYTE block);

/**
 * The same as SPROX_MifStAuthRam.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API Mf500PiccAuthRam(BYTE auth_mode, BYTE key_sector, BYTE block);

/**
 * SPROX_MifStAuthKey with a key from Mf500HostCodeKey; `snr` may be NULL.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API Mf500PiccAuthKey(BYTE auth_mode,
                                      const BYTE snr[4],
                                      BYTE keys[12],
                                      BYTE block);

/**
 * Reads a block in the current authentication, or four Ultralight pages.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API Mf500PiccRead(BYTE addr, BYTE data[16]);

/**
 * Sends the card `cmd` and `addr`, and stores `datalen` bytes of its answer. Fewer give
 * MI_WRONG_LENGTH.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API Mf500PiccCommonRead(BYTE cmd,
                                         BYTE addr,
                                         BYTE datalen,
                                         BYTE data[]);

/**
 * Writes a block in the current authentication, at most once, with no check of its contents.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API Mf500PiccWrite(BYTE addr, BYTE data[16]);

/**
 * Writes one Ultralight page, at most once.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API Mf500PiccWrite4(BYTE addr, BYTE data[4]);

/**
 * Sends the card `cmd`, `addr` and `datalen` bytes, at most once. `data` may be NULL for none.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API Mf500PiccCommonWrite(BYTE cmd,
                                          BYTE addr,
                                          BYTE datalen,
                                          BYTE data[]);

/**
 * The same as SPROX_MifStValue.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API Mf500PiccValue(BYTE dd_mode,
                                    BYTE addr,
                                    BYTE value[4],
                                    BYTE trans_addr);

/**
 * Mf500PiccValue with no transfer, for cards that store the result by themselves. A Mifare Classic
 * keeps its value.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API Mf500PiccValueDebit(BYTE dd_mode, BYTE addr, BYTE value[4]);

/**
 * SPROX_A_Exchange, in which a `timeout` over 0xFFFF counts as 0xFFFF.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API Mf500PiccExchangeBlock(BYTE send_data[],
                                            WORD send_bytelen,
                                            BYTE rec_data[],
                                            WORD *rec_bytelen,
                                            BYTE append_crc,
                                            DWORD timeout);

/**
 * The same as SPROX_A_Exchange.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API Mf500PiccExchangeBlock_A(BYTE send_data[],
                                              WORD send_bytelen,
                                              BYTE rec_data[],
                                              WORD *rec_bytelen,
                                              BYTE append_crc,
                                              WORD timeout);

/**
 * The same as SPROX_B_Exchange.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API Mf500PiccExchangeBlock_B(BYTE send_data[],
                                              WORD send_bytelen,
                                              BYTE rec_data[],
                                              WORD *rec_bytelen,
                                              BYTE append_crc,
                                              WORD timeout);

/* ==== For programs written for the Philips Pegoda reader: opening, and the RF chip. These calls work on the selected instance, and select no RF mode. ==== */

/**
 * Opens a reader, and turns its field off. `mode` is RS232 plus 1 to 9 for that serial port
 * (COM1 or /dev/ttyS0 is 1); on Windows also USB, or RS232 for auto-detection. Any other gives
 * MI_FUNCTION_NOT_AVAILABLE.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API Mf500InterfaceOpen(DWORD mode, DWORD unused);

/**
 * Turns the field off, and closes the reader. Always gives MI_OK.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API Mf500InterfaceClose(void);

/**
 * Sets the RF chip up for type A, and turns the field on.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API Mf500PcdConfig(void);

/**
 * Resets the RF chip. Cards lose their state.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API PcdReset(void);

/**
 * Returns to 106 kbit/s.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API Mf500PcdSetDefaultAttrib(void);

/**
 * Sets the rates from (`DSI`) and to (`DRI`) the card: 0 to 3 for 106 to 848 kbit/s.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API Mf500PcdSetAttrib(BYTE DSI, BYTE DRI);

/**
 * Stores the chip's largest frame size codes, the masks of its rates, and whether the two rates
 * must be equal. Every pointer may be NULL.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API Mf500PcdGetAttrib(BYTE *FSCImax,
                                       BYTE *FSDImax,
                                       BYTE *DSsupp,
                                       BYTE *DRsupp,
                                       BYTE *DREQDS);

/**
 * Sets how long ExchangeByteStream waits for the card, in bit periods.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API PcdSetTmo(DWORD tmoLength);

/**
 * Stores the chip's serial number, as last read. NULL gives MI_LIB_CALL_ERROR.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API PcdGetSnr(BYTE snr[4]);

/**
 * Always gives MI_FUNCTION_NOT_AVAILABLE: the command is not published.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API PcdReadE2(WORD startaddr, BYTE length, BYTE data[]);

/**
 * Always gives MI_FUNCTION_NOT_AVAILABLE: the command is not published.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API PcdWriteE2(WORD startaddr, BYTE length, BYTE data[]);

/**
 * Always gives MI_FUNCTION_NOT_AVAILABLE: the command is not published.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API PcdSetIdleMode(void);

/**
 * Always gives MI_FUNCTION_NOT_AVAILABLE: the command is not published.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API PcdClearIdleMode(void);

/**
 * Reads a register of the chip. `value` may be NULL.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API ReadRIC(BYTE reg, BYTE *value);

/**
 * The same as SPROX_WriteRCRegister.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API WriteRIC(BYTE reg, BYTE value);

/**
 * Sets the bits of `mask` in a register of the chip.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SetRCBitMask(BYTE reg, BYTE mask);

/**
 * Clears the bits of `mask` in a register of the chip.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API ClearRCBitMask(BYTE reg, BYTE mask);

/**
 * Runs the chip's command `cmd` on up to 1038 bytes, with the framing in its registers.
 * `*rec_bytelen` gives the room in `rec_data`, where NULL means none, and takes the answer's
 * length; too little room gives MI_RESPONSE_OVERFLOW. `rec_data` may be NULL.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API ExchangeByteStream(BYTE cmd,
                                        BYTE send_data[],
                                        WORD send_bytelen,
                                        BYTE rec_data[],
                                        WORD *rec_bytelen);

/* ==== PicoPass, PicoTag and iClass frames. ==== */

/**
 * Exchanges one frame with a Pico card over ISO 14443-B. Buffers and statuses are those of
 * SPROX_B_Exchange.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Pico_Exchange14443(const BYTE send_data[],
                                              WORD send_bytelen,
                                              BYTE recv_data[],
                                              WORD *recv_bytelen,
                                              BYTE append_crc,
                                              WORD timeout);

/**
 * SPROX_Pico_Exchange14443, over ISO 15693.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Pico_Exchange15693(const BYTE send_data[],
                                              WORD send_bytelen,
                                              BYTE recv_data[],
                                              WORD *recv_bytelen,
                                              BYTE append_crc,
                                              WORD timeout);

/**
 * SPROX_Pico_Exchange14443 through the coupler's command `opcode`, with no change of RF mode.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Pico_ExchangeEx(BYTE opcode,
                                           const BYTE send_data[],
                                           WORD send_bytelen,
                                           BYTE recv_data[],
                                           WORD *recv_bytelen,
                                           BYTE append_crc,
                                           WORD timeout);

#define SPROX_Pico_Exchange SPROX_Pico_Exchange14443

/* ==== Any command to a SpringProx coupler. ==== */

/**
 * Sends the command `cmd` with `send_bytelen` bytes, or with none if `send_buffer` is NULL, and
 * returns the coupler's status. More than 1043 bytes give MI_COMMAND_OVERFLOW. A command that
 * may change a card, or that the library does not know, is never sent twice.
 *
 * `*recv_bytelen` gives the room in `recv_buffer` and takes the reply's length, after an error
 * status too; too little room gives MI_RESPONSE_OVERFLOW. If either is NULL, nothing is stored.
 * The two buffers may be one.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Function(BYTE cmd,
                                    const BYTE send_buffer[],
                                    WORD send_bytelen,
                                    BYTE recv_buffer[],
                                    WORD *recv_bytelen);

/**
 * SPROX_Function for the Control command, 0x58.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_ControlEx(const BYTE send_buffer[],
                                     WORD send_bytelen,
                                     BYTE recv_buffer[],
                                     WORD *recv_bytelen);

/**
 * Sends nothing, and takes the coupler's next reply as SPROX_Function does. Silence gives
 * MI_SER_NORESP_ERR two seconds after `timeout_s`; 0xFFFF waits for ever. SPROX_FindWaitCancel
 * from another thread ends it with MI_QUIT.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_FunctionWaitResp(BYTE recv_buffer[],
                                            WORD *recv_bytelen,
                                            WORD timeout_s);

/**
 * Tests the line with `len` bytes, which the coupler must send back. A different reply gives
 * MI_RESPONSE_INVALID, and more than 1043 bytes MI_COMMAND_OVERFLOW.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Echo(WORD len);

/* ==== The reader's identity, configuration and storage. ==== */

/**
 * Asks the reader who it is, and stores a text such as "SPRINGCARD K632 1.56 [25]", cut to fit
 * `len` characters with its NUL; 64 are enough. `firmware` may be NULL.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_ReaderGetFirmware(char *firmware, WORD len);

/**
 * `SPROX_ReaderGetFirmware` for `char` text.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_ReaderGetFirmwareA(char *firmware, WORD len);

/**
 * `SPROX_ReaderGetFirmware` for `wchar_t` text.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_ReaderGetFirmwareW(wchar_t *firmware, WORD len);

/**
 * Asks the reader for its capabilities, the SPROX_WITH_* bits of sprox_capas.h. A failure stores
 * 0. `features` may be NULL.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_ReaderGetFeatures(DWORD *features);

/**
 * Stores the RF chip's type and serial number, as last read; nothing is sent. One of the two may
 * be NULL; both give MI_LIB_CALL_ERROR.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_ReaderGetRc500Id(BYTE micore_type[5], BYTE micore_snr[4]);

/**
 * Makes the library behave as for this firmware, until the identity is next read: 0x015619 is
 * 1.56 build 25. Nothing is sent.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_ReaderSetFirmwareVersion(DWORD version);

/**
 * Makes the library behave as for these SPROX_WITH_* bits, until they are next read. Nothing is
 * sent.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_ReaderSetFirmwareFeatures(DWORD features);

/**
 * Reads the coupler's non-volatile configuration word. `consts` may be NULL.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_ReaderGetConsts(DWORD *consts);

/**
 * Writes the coupler's non-volatile configuration word.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_ReaderSetConsts(DWORD consts);

/**
 * Reads the configuration register `ident`. `*length` gives the room in `consts` and takes the
 * value's length; too little room gives MI_RESPONSE_OVERFLOW. If either is NULL, nothing is stored.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_ReaderGetConstsEx(BYTE ident,
                                             BYTE consts[],
                                             WORD *length);

/**
 * Writes `length` bytes to the configuration register `ident`. More than 128, or a NULL `consts`
 * with a length, give MI_LIB_CALL_ERROR.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_ReaderSetConstsEx(BYTE ident,
                                             const BYTE consts[],
                                             WORD length);

/**
 * Stores the size of the reader's user memory, in bytes. `size` may be NULL.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_StorageSize(DWORD *size);

/**
 * Reads `length` bytes of user memory into `buffer`. A NULL `buffer`, or a length outside 1 to
 * 256, gives MI_WRONG_PARAMETER.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_ReadStorage(DWORD address, BYTE buffer[], WORD length);

/**
 * Writes `length` bytes of user memory. A NULL `buffer`, or a length outside 1 to 256, gives
 * MI_WRONG_PARAMETER.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_WriteStorage(DWORD address,
                                        const BYTE buffer[],
                                        WORD length);

#if defined(_WIN32) && defined(UNICODE)
#define SPROX_ReaderGetFirmware SPROX_ReaderGetFirmwareW
#endif

/* ==== ISO 14443-4 (T=CL). A CID, NAD or FSCI of 0xFF means none, or the card's own. ==== */

/**
 * SPROX_A_SelectAny, where `sak` may be NULL. A card that does not speak T=CL gives
 * MI_CARD_NOT_TCL, with the outputs filled.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_TclA_ActivateAny(BYTE atq[2],
                                            BYTE snr[],
                                            BYTE *snrlen,
                                            BYTE sak[1]);

/**
 * SPROX_A_SelectIdle. A card that does not speak T=CL gives MI_CARD_NOT_TCL, with the outputs
 * filled.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_TclA_ActivateIdle(BYTE atq[2],
                                             BYTE snr[],
                                             BYTE *snrlen,
                                             BYTE sak[1]);

/**
 * The same as SPROX_A_SelectAgain.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_TclA_ActivateAgain(const BYTE snr[], BYTE snrlen);

/**
 * The same as SPROX_A_Halt.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_TclA_Halt(void);

/**
 * Takes the selected type A card into T=CL under `cid` (0 to 14, or 0xFF), freeing the CID first
 * if it is in use. `ats` takes the ATS from T0 on. `*atslen` gives the room, where NULL means 32,
 * and takes the length; too little room gives MI_RESPONSE_OVERFLOW. Both may be NULL.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_TclA_GetAts(BYTE cid, BYTE ats[], BYTE *atslen);

/**
 * Changes the bit rates from (`dsi`) and to (`dri`) the card: 0 to 3 for 106 to 847 kbit/s.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_TclA_Pps(BYTE cid, BYTE dsi, BYTE dri);

/**
 * SPROX_Tcl_Exchange for a type A card, with its frame size code and node address, and for APDUs
 * of up to 256 bytes. It works on the oldest firmware too. No pointer may be NULL.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_TclA_Exchange(BYTE fsci,
                                         BYTE cid,
                                         BYTE nad,
                                         const BYTE send_buffer[],
                                         WORD send_len,
                                         BYTE recv_buffer[],
                                         WORD *recv_len);

/**
 * SPROX_Tcl_Exchange as the coupler tunes it for DESFire cards, for commands of up to 256 bytes.
 * No pointer may be NULL.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_TclA_ExchangeDF(BYTE cid,
                                           const BYTE send_buffer[],
                                           WORD send_len,
                                           BYTE recv_buffer[],
                                           WORD *recv_len);

/**
 * SPROX_Tcl_Deselect for a type A card. It works on the oldest firmware too.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_TclA_Deselect(BYTE cid);

/**
 * SPROX_B_SelectAny. A card that does not speak T=CL gives MI_CARD_NOT_TCL, with `atq` filled.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_TclB_ActivateAny(BYTE afi, BYTE atq[11]);

/**
 * SPROX_B_SelectIdle. A card that does not speak T=CL gives MI_CARD_NOT_TCL, with `atq` filled.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_TclB_ActivateIdle(BYTE afi, BYTE atq[11]);

/**
 * SPROX_TclB_AttribEx at 106 kbit/s.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_TclB_Attrib(const BYTE pupi[], BYTE cid);

/**
 * Takes the type B card with this 4-byte PUPI, or for NULL the last one, into T=CL under `cid`, freeing
 * the CID first if it is in use. The bit rates are as in SPROX_TclA_Pps. Under SPRINGPROX_COMPAT,
 * `pupi` is the card's whole ATQB of 11 bytes.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_TclB_AttribEx(const BYTE pupi[],
                                         BYTE cid,
                                         BYTE dsi,
                                         BYTE dri);

/**
 * SPROX_TclA_Exchange for a type B card.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_TclB_Exchange(BYTE fsci,
                                         BYTE cid,
                                         BYTE nad,
                                         const BYTE send_buffer[],
                                         WORD send_len,
                                         BYTE recv_buffer[],
                                         WORD *recv_len);

/**
 * SPROX_Tcl_Deselect for a type B card. It works on the oldest firmware too.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_TclB_Deselect(BYTE cid);

/**
 * The same as SPROX_B_Halt.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_TclB_Halt(const BYTE pupi[4]);

/**
 * Sends an APDU of up to 261 bytes to the card under `cid`, at most once, and stores its whole
 * response. After a link error, SPROX_GetLastErrorDetail says whether the card may have run it.
 *
 * `*recv_len` gives the room in `recv_buffer` and takes the response's length, which is 0 after an
 * error status; too little room gives MI_RESPONSE_OVERFLOW. The two buffers may be one. A longer
 * APDU or a NULL pointer gives MI_LIB_CALL_ERROR, but `send_buffer` may be NULL for no bytes.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Tcl_Exchange(BYTE cid,
                                        const BYTE send_buffer[],
                                        WORD send_len,
                                        BYTE recv_buffer[],
                                        WORD *recv_len);

/**
 * Ends T=CL with the card under `cid`, which frees the CID and halts the card.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Tcl_Deselect(BYTE cid);

/* ==== ISO 14443-3 type A. ==== */

/**
 * Sends `req_code`: 0x26 (REQA) or 0x52 (WUPA). `atq` takes the ATQA, low byte first, and may be
 * NULL. No card gives MI_NOTAGERR.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_A_Request(BYTE req_code, BYTE atq[2]);

/**
 * SPROX_A_Request with WUPA, which halted cards answer too. It tries twice.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_A_RequestAny(BYTE atq[2]);

/**
 * SPROX_A_Request with REQA, which halted cards ignore. It tries twice.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_A_RequestIdle(BYTE atq[2]);

/**
 * Runs anticollision at the first cascade level, after a request. `snr` may be NULL.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_A_Anticoll(BYTE snr[4]);

/**
 * Selects the 4 bytes of `snr` at the first cascade level. `sak` takes one byte, and may be NULL;
 * a NULL `snr` gives MI_LIB_CALL_ERROR.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_A_Select(const BYTE snr[4], BYTE sak[1]);

/**
 * Activates one card, even a halted one. No card gives MI_NOTAGERR.
 *
 * `*snrlen` gives the room in `snr`, where 0 or NULL means 10, and takes the UID's length; too
 * little room gives MI_RESPONSE_OVERFLOW. A NULL `atq`, `snr` or `sak` gives MI_LIB_CALL_ERROR.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_A_SelectAny(BYTE atq[2],
                                       BYTE snr[],
                                       BYTE *snrlen,
                                       BYTE sak[1]);

/**
 * SPROX_A_SelectAny for cards that are not halted. Every pointer may be NULL.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_A_SelectIdle(BYTE atq[2],
                                        BYTE snr[],
                                        BYTE *snrlen,
                                        BYTE sak[1]);

/**
 * Wakes and selects the card whose UID is the `snrlen` bytes of `snr`, or for NULL the last card.
 * Gives MI_NOTAGERR if it has gone.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_A_SelectAgain(const BYTE snr[], BYTE snrlen);

/**
 * Halts the selected card.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_A_Halt(void);

/**
 * Exchanges one frame of up to 1034 bytes with the selected card, at most once. With
 * `append_crc`, the frame's last two bytes are replaced by its CRC; the answer ends in two CRC
 * bytes. `timeout` is in ETU of 9.44 microseconds.
 *
 * `*recv_bytelen` gives the room in `recv_buffer` and takes the answer's length; too little room
 * gives MI_RESPONSE_OVERFLOW. A NULL pointer gives MI_LIB_CALL_ERROR.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_A_Exchange(const BYTE send_buffer[],
                                      WORD send_bytelen,
                                      BYTE recv_buffer[],
                                      WORD *recv_bytelen,
                                      BYTE append_crc,
                                      WORD timeout);

/**
 * Exchanges `send_bitslen` bits with the card, with no CRC. `*recv_bitslen` gives the room in
 * `recv_buffer` in bits, and takes the answer's length in bits; too little room gives
 * MI_RESPONSE_OVERFLOW. A NULL pointer gives MI_LIB_CALL_ERROR.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_A_ExchangeRaw(const BYTE send_buffer[],
                                         WORD send_bitslen,
                                         BYTE recv_buffer[],
                                         WORD *recv_bitslen,
                                         WORD timeout);

/**
 * SPROX_A_ExchangeRaw with two parameters for the coupler, whose meaning is unknown.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_A_ExchangeRawEx(BYTE param1,
                                           BYTE param2,
                                           const BYTE send_data[],
                                           WORD send_bitslen,
                                           BYTE recv_data[],
                                           WORD *recv_bitslen,
                                           WORD timeout);

/* ==== ISO 14443-3 type B. ==== */

/**
 * Activates one card of the application family `afi` (0 is any), even a halted one. `atq` takes
 * its PUPI (4 bytes), application data (4) and protocol information (3), and may be NULL. No card
 * gives MI_NOTAGERR.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_B_SelectAny(BYTE afi, BYTE atq[11]);

/**
 * SPROX_B_SelectAny for cards that are not halted.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_B_SelectIdle(BYTE afi, BYTE atq[11]);

/**
 * Opens a round of anticollision, and reports its first slot as SPROX_B_SelectAny does. `slots`
 * other than 16 gives MI_UNKNOWN_FUNCTION.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_B_AnticollAny(BYTE slots, BYTE afi, BYTE atq[11]);

/**
 * SPROX_B_AnticollAny for cards that are not halted.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_B_AnticollIdle(BYTE slots, BYTE afi, BYTE atq[11]);

/**
 * Reports another slot of the open round. `atq` may be NULL. A `slot` outside 1 to 15 gives
 * MI_LIB_CALL_ERROR.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_B_AnticollSlot(BYTE slot, BYTE atq[11]);

/**
 * Halts the card with this PUPI, or for NULL the last card.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_B_Halt(const BYTE pupi[4]);

/**
 * Exchanges one frame of up to 1036 bytes with the card, at most once; the CRC and `timeout` are
 * as in SPROX_A_Exchange.
 *
 * `*recv_bytelen` gives the room in `recv_buffer`, where 0 or NULL means 256, and takes the
 * answer's length; too little room gives MI_RESPONSE_OVERFLOW. `recv_buffer` may be NULL; a NULL
 * `send_buffer` gives MI_LIB_CALL_ERROR.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_B_Exchange(const BYTE send_buffer[],
                                      WORD send_bytelen,
                                      BYTE recv_buffer[],
                                      WORD *recv_bytelen,
                                      BYTE append_crc,
                                      WORD timeout);

/* ==== ISO 15693. A UID has 8 bytes, E0 first. A function that is given one as `snr` selects that card first; with NULL it works on the selected card. ==== */

/**
 * Selects one card of the application family `afi` (0 is any), and stores its UID. No card gives
 * MI_NOTAGERR, and a NULL `snr` MI_LIB_CALL_ERROR. Under SPRINGPROX_COMPAT, `afi` says whether to
 * use the fast mode.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Iso15693_SelectAny(BYTE afi, BYTE snr[8]);

/**
 * Selects the card with this UID, or for NULL the last one. Gives MI_NOTAGERR if it has gone.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Iso15693_SelectAgain(BYTE snr[8]);

/**
 * Tells the selected card to stay quiet.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Iso15693_Halt(void);

/**
 * Reads one block. `*datalen` gives the room in `data` and takes the block's length, which is 0
 * after an error status; too little room gives MI_RESPONSE_OVERFLOW. `snr` may be NULL; a NULL
 * `data` or `datalen` gives MI_LIB_CALL_ERROR.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Iso15693_ReadSingleBlock(BYTE snr[8],
                                                    BYTE addr,
                                                    BYTE data[],
                                                    WORD *datalen);

/**
 * SPROX_Iso15693_ReadSingleBlock for `count` blocks, which must not be 0.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Iso15693_ReadMultipleBlocks(BYTE snr[8],
                                                       BYTE addr,
                                                       BYTE count,
                                                       BYTE data[],
                                                       WORD *datalen);

/**
 * SPROX_Iso15693_ReadSingleBlock, on a card with 16-bit addresses.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Iso15693_ExtendedReadSingleBlock(BYTE snr[8],
                                                            WORD addr,
                                                            BYTE data[],
                                                            WORD *datalen);

/**
 * SPROX_Iso15693_ReadMultipleBlocks, on a card with 16-bit addresses.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Iso15693_ExtendedReadMultipleBlocks(BYTE snr[8],
                                                               WORD addr,
                                                               WORD count,
                                                               BYTE data[],
                                                               WORD *datalen);

/**
 * SPROX_Iso15693_ReadSingleBlock for as many bytes as the low byte of `*datalen` says. It comes
 * from the 1.52 DLL.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Iso15693_ReadMultipleBytes(BYTE snr[8],
                                                      BYTE addr,
                                                      BYTE data[],
                                                      WORD *datalen);

/**
 * Writes one block of `datalen` bytes, at most once. A locked block gives MI_LOCKED. `snr` may be
 * NULL; a NULL `data`, or more than 254 bytes, gives MI_LIB_CALL_ERROR.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Iso15693_WriteSingleBlock(BYTE snr[8],
                                                     BYTE addr,
                                                     const BYTE data[],
                                                     WORD datalen);

/**
 * SPROX_Iso15693_WriteSingleBlock for `count` blocks, which must not be 0.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Iso15693_WriteMultipleBlocks(BYTE snr[8],
                                                        BYTE addr,
                                                        BYTE count,
                                                        const BYTE data[],
                                                        WORD datalen);

/**
 * SPROX_Iso15693_WriteSingleBlock, on a card with 16-bit addresses, for up to 252 bytes.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Iso15693_ExtendedWriteSingleBlock(BYTE snr[8],
                                                             WORD addr,
                                                             const BYTE data[],
                                                             WORD datalen);

/**
 * SPROX_Iso15693_WriteMultipleBlocks, on a card with 16-bit addresses, for up to 252 bytes.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Iso15693_ExtendedWriteMultipleBlocks(BYTE snr[8],
                                                                WORD addr,
                                                                WORD count,
                                                                const BYTE data[],
                                                                WORD datalen);

/**
 * SPROX_Iso15693_WriteSingleBlock and, if that is refused, its extended form. If both fail, the
 * first status is returned.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Iso15693_WriteBlock(BYTE snr[8],
                                               BYTE addr,
                                               const BYTE data[],
                                               WORD datalen);

/**
 * Locks one block for good. `snr` may be NULL.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Iso15693_LockBlock(BYTE snr[8], BYTE addr);

/**
 * SPROX_Iso15693_LockBlock, on a card with 16-bit addresses. Firmware that lacks this form might
 * take the address's high byte for the block.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Iso15693_ExtendedLockBlock(BYTE snr[8], WORD addr);

/**
 * Stores the card's information flags, its UID with E0 last, and the fields that the flags
 * announce. `*datalen` gives the room in `data`, where 0 or NULL means 15, and takes the length.
 * Every pointer may be NULL.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Iso15693_GetSystemInformation(BYTE snr[8],
                                                         BYTE data[],
                                                         WORD *datalen);

/**
 * Exchanges one frame with the card, at most once. The frame has no CRC; the answer has its flags
 * byte and two CRC bytes. Buffers, `timeout` and statuses are those of SPROX_A_Exchange.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Iso15693_Exchange(const BYTE send_buffer[],
                                             WORD send_len,
                                             BYTE recv_buffer[],
                                             WORD *recv_len,
                                             WORD timeout);

/**
 * SPROX_Iso15693_Exchange of a standard command, addressed to `snr`, or for NULL to the card last
 * selected. An error that the card reports is part of the answer. `cmd_params` may be NULL for no
 * bytes.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Iso15693_ExchangeStdCommand(BOOL opt_flag,
                                                       BYTE snr[8],
                                                       BYTE cmd_opcode,
                                                       const BYTE cmd_params[],
                                                       WORD cmd_params_len,
                                                       BYTE recv_buffer[],
                                                       WORD *recv_len,
                                                       WORD timeout);

/**
 * SPROX_Iso15693_ExchangeStdCommand for a command of the maker `mfg_id`. A NULL `cmd_params` means
 * no parameters.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Iso15693_ExchangeCustomCommand(BOOL opt_flag,
                                                          BYTE mfg_id,
                                                          BYTE snr[8],
                                                          BYTE cmd_opcode,
                                                          const BYTE cmd_params[],
                                                          WORD cmd_params_len,
                                                          BYTE recv_buffer[],
                                                          WORD *recv_len,
                                                          WORD timeout);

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

/* ==== Using a port that the program has opened, on Windows. ==== */

#if defined(_WIN32)
/**
 * Connects to a coupler on a COM port that the program has opened and set to 38400 or 115200
 * bit/s, with or without FILE_FLAG_OVERLAPPED. It probes once, in the Fast framing, at that speed.
 * SPROX_ReaderClose puts the port's timeouts back, and leaves the handle open.
 *
 * A handle that is not valid gives MI_LIB_CALL_ERROR. One that is no serial port, or is at another
 * speed, gives MI_SER_ACCESS_ERR.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_ReaderAttachSerial(HANDLE hComm);
#endif

#if defined(_WIN32)
/**
 * Connects to a coupler through an `FT_HANDLE` that the program has opened with FTDI's D2XX driver,
 * and keeps open until SPROX_ReaderClose. The driver cannot tell its speed, so this probes in the
 * Fast framing at 115200 and then at 38400 bit/s. It replaces the handle's timeouts and its event
 * notification. SPROX_ReaderClose leaves the handle open.
 *
 * NULL gives MI_LIB_CALL_ERROR. A handle that the driver rejects gives MI_SER_ACCESS_ERR.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_ReaderAttachUSB(HANDLE hComm);
#endif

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
 * its number. The result is never NULL, stays valid for ever and must not be freed. Under
 * SPRINGPROX_COMPAT, the codes of the older DLLs have their words too.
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

/* ==== Constants of the 1.41 and 1.52 headers. ==== */

#ifndef SPRINGPROX_NO_OLDER_NAMES
#ifndef ACC_BLOCK_COUNT
/** The same as ACC_BLOCK_COUNTER. */
#define ACC_BLOCK_COUNT 0x06
#endif
#ifndef CFG_MODE_ISO_15693_STD
/** The RF mode for ISO 15693 at its standard rate. It needs SPRINGPROX_COMPAT. */
#define CFG_MODE_ISO_15693_STD 0x03
#endif
#ifndef CFG_MODE_ISO_15693_FAST
/** The RF mode for ISO 15693 at its fast rate. */
#define CFG_MODE_ISO_15693_FAST 0x04
#endif
#ifndef CFG_MODE_ICODE1_STD
/** The RF mode for ICODE1 at its standard rate. */
#define CFG_MODE_ICODE1_STD 0x05
#endif
#ifndef CFG_MODE_ICODE1_FAST
/** The RF mode for ICODE1 at its fast rate. It needs SPRINGPROX_COMPAT. */
#define CFG_MODE_ICODE1_FAST 0x06
#endif
#ifndef PROTO_15693_STD
/** The same as PROTO_15693. */
#define PROTO_15693_STD 0x0004
#endif
#ifndef PROTO_ICODE1_STD
/** The same as PROTO_ICODE1. */
#define PROTO_ICODE1_STD 0x0008
#endif
#ifndef PROTO_MEM_PICO
/** The same as PROTO_INSIDE_PICO. */
#define PROTO_MEM_PICO 0x0010
#endif
#ifndef PROTO_MEM_ST
/** The same as PROTO_ST_SR. */
#define PROTO_MEM_ST 0x0020
#endif
#ifndef PROTO_MEM_ASK
/** The same as PROTO_ASK_CTS. */
#define PROTO_MEM_ASK 0x0040
#endif
#ifndef PROTO_EPC
/** ICODE EPC labels, on firmware that has them. */
#define PROTO_EPC 0x0100
#endif
#ifndef PROTO_UID
/** ICODE UID labels, on firmware that has them. */
#define PROTO_UID 0x0200
#endif
#ifndef PROTO_15693_FAST
/** ISO 15693 cards at the fast rate. It needs SPRINGPROX_COMPAT. */
#define PROTO_15693_FAST 0x0400
#endif
#ifndef PROTO_ICODE1_FAST
/** ICODE1 cards at the fast rate. It needs SPRINGPROX_COMPAT. */
#define PROTO_ICODE1_FAST 0x0800
#endif
#endif

#ifdef __cplusplus
}
#endif

#endif

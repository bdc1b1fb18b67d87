/* springprox_plus.h: what this library adds to the vendor's API.
 * Generated from src/ffi/api by `make bless`; do not edit. MIT OR Apache-2.0.
 *
 * The rules at the top of springprox.h and springprox_ex.h hold here too. A library built without
 * its emulator lacks the emulator's functions.
 */
#ifndef SPRINGPROX_PLUS_H
#define SPRINGPROX_PLUS_H

#include "springprox_ex.h"

#ifdef __cplusplus
extern "C" {
#endif

/* ==== Why a call failed. ==== */

/**
 * Stores the cause of the calling thread's last failure, and its cure where there is one, as a
 * line of English. The text is cut to fit `len`, its NUL included; 512 is ample. It is empty if no
 * call has failed on this thread, and a call that succeeds does not clear it.
 *
 * A NULL `text`, or a `len` of 0, gives MI_LIB_CALL_ERROR, and the failure is still remembered.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_GetLastErrorDetail(char *text, WORD len);

/**
 * `SPROX_GetLastErrorDetail` for `char` text.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_GetLastErrorDetailA(char *text, WORD len);

/**
 * `SPROX_GetLastErrorDetail` for `wchar_t` text.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_GetLastErrorDetailW(wchar_t *text, WORD len);

/**
 * The same as `SPROX_GetLastErrorDetail`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_GetLastErrorDetail(char *text, WORD len);

/**
 * The same as `SPROX_GetLastErrorDetailA`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_GetLastErrorDetailA(char *text, WORD len);

/**
 * The same as `SPROX_GetLastErrorDetailW`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_GetLastErrorDetailW(wchar_t *text, WORD len);

#if defined(_WIN32) && defined(UNICODE)
#define SPROX_GetLastErrorDetail SPROX_GetLastErrorDetailW
#define SPROXx_GetLastErrorDetail SPROXx_GetLastErrorDetailW
#endif

/* ==== The emulator, for tests of your own programs. ==== */

/**
 * Puts a card on the emulated reader, beside any others. `card` is a name such as "ntag213" or the
 * path of a dump, optionally followed by ",uid=HEX". A name brings back a removed card that
 * matches it, with its memory. NULL or "" puts back the cards that were last removed or torn away.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Sim_Present(const char *card);

/**
 * `SPROX_Sim_Present` for `char` text.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Sim_PresentA(const char *card);

/**
 * `SPROX_Sim_Present` for `wchar_t` text.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Sim_PresentW(const wchar_t *card);

/**
 * `SPROX_Sim_Present` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_Sim_Present(SPROX_INSTANCE rInst, const char *card);

/**
 * `SPROX_Sim_PresentA` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_Sim_PresentA(SPROX_INSTANCE rInst, const char *card);

/**
 * `SPROX_Sim_PresentW` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_Sim_PresentW(SPROX_INSTANCE rInst, const wchar_t *card);

/**
 * Takes every card off the emulated reader. They keep their memory and their numbers.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Sim_Remove(void);

/**
 * `SPROX_Sim_Remove` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_Sim_Remove(SPROX_INSTANCE rInst);

/**
 * Puts back, or takes away, the one card that has this number.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Sim_SetPresent(BYTE card, BOOL present);

/**
 * `SPROX_Sim_SetPresent` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Sim_SetPresent(SPROX_INSTANCE rInst,
                                           BYTE card,
                                           BOOL present);

/**
 * Injects a fault: "lose", "damage", "cut" or "late 1500ms" for a reply; "ignore" or "slow 2s" for
 * a command; "tear before-write", "tear after-write", "tear before-3" or "tear after-3" for a card
 * that leaves. It strikes once and at once, unless "after 2" or a chance such as "5%" follows.
 * "none" withdraws every fault.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Sim_Fault(const char *fault);

/**
 * `SPROX_Sim_Fault` for `char` text.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Sim_FaultA(const char *fault);

/**
 * `SPROX_Sim_Fault` for `wchar_t` text.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Sim_FaultW(const wchar_t *fault);

/**
 * `SPROX_Sim_Fault` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_Sim_Fault(SPROX_INSTANCE rInst, const char *fault);

/**
 * `SPROX_Sim_FaultA` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_Sim_FaultA(SPROX_INSTANCE rInst, const char *fault);

/**
 * `SPROX_Sim_FaultW` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_Sim_FaultW(SPROX_INSTANCE rInst, const wchar_t *fault);

/**
 * Restarts the emulated reader, as a power cut does.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Sim_Reboot(void);

/**
 * `SPROX_Sim_Reboot` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_Sim_Reboot(SPROX_INSTANCE rInst);

/**
 * Tells whether a card is on the reader, and the size of its memory in bytes. Either may be NULL.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Sim_GetCard(BYTE card, BOOL *present, DWORD *memory_size);

/**
 * `SPROX_Sim_GetCard` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Sim_GetCard(SPROX_INSTANCE rInst,
                                        BYTE card,
                                        BOOL *present,
                                        DWORD *memory_size);

/**
 * Copies `length` bytes of a card's memory from `offset` on, keys included, wherever the card is.
 * A byte that its dump did not know is 0. A range past the end gives MI_LIB_CALL_ERROR.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Sim_ReadMemory(BYTE card,
                                          DWORD offset,
                                          BYTE data[],
                                          DWORD length);

/**
 * `SPROX_Sim_ReadMemory` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Sim_ReadMemory(SPROX_INSTANCE rInst,
                                           BYTE card,
                                           DWORD offset,
                                           BYTE data[],
                                           DWORD length);

/**
 * Counts the writes, the transfers of a counter's value and the APDUs that a card has really
 * executed. Any pointer may be NULL.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Sim_GetActivity(BYTE card,
                                           DWORD *writes,
                                           DWORD *transfers,
                                           DWORD *apdus);

/**
 * `SPROX_Sim_GetActivity` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Sim_GetActivity(SPROX_INSTANCE rInst,
                                            BYTE card,
                                            DWORD *writes,
                                            DWORD *transfers,
                                            DWORD *apdus);

/**
 * Saves a card as a dump, in the format that the extension of `path` names, over any file there.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Sim_SaveCard(BYTE card, const char *path);

/**
 * `SPROX_Sim_SaveCard` for `char` text.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Sim_SaveCardA(BYTE card, const char *path);

/**
 * `SPROX_Sim_SaveCard` for `wchar_t` text.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Sim_SaveCardW(BYTE card, const wchar_t *path);

/**
 * `SPROX_Sim_SaveCard` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Sim_SaveCard(SPROX_INSTANCE rInst,
                                         BYTE card,
                                         const char *path);

/**
 * `SPROX_Sim_SaveCardA` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Sim_SaveCardA(SPROX_INSTANCE rInst,
                                          BYTE card,
                                          const char *path);

/**
 * `SPROX_Sim_SaveCardW` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Sim_SaveCardW(SPROX_INSTANCE rInst,
                                          BYTE card,
                                          const wchar_t *path);

/**
 * Stores what the red, green, yellow and blue LEDs show, as LED_* values.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Sim_GetLeds(BYTE leds[4]);

/**
 * `SPROX_Sim_GetLeds` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_Sim_GetLeds(SPROX_INSTANCE rInst, BYTE leds[4]);

#if defined(_WIN32) && defined(UNICODE)
#define SPROX_Sim_Present SPROX_Sim_PresentW
#define SPROXx_Sim_Present SPROXx_Sim_PresentW
#define SPROX_Sim_Fault SPROX_Sim_FaultW
#define SPROXx_Sim_Fault SPROXx_Sim_FaultW
#define SPROX_Sim_SaveCard SPROX_Sim_SaveCardW
#define SPROXx_Sim_SaveCard SPROXx_Sim_SaveCardW
#endif

/* ==== What the SpringProx manual has and the vendor's API never offered, and the link's counters. ==== */

/** An option of a wait: the coupler saves power, and does not listen until the wait ends. */
#define SPROX_WAIT_POWER_SAVING 0x01
/** ISO 15693 at its low rate, on the firmware of manual revision CA. */
#define CFG_MODE_ISO_15693_SLOW 0x14
/** ICODE1 at its low rate, on the same firmware. */
#define CFG_MODE_ICODE1_SLOW 0x15

/**
 * SPROX_FindWait with options. `delay_ms` passes before the first look, and must be 0, 50, 100,
 * 250, 500, 1000, 1500, 2000, 2500, 3000, 4000, 5000, 10000, 30000 or 60000. `options` is 0 or
 * SPROX_WAIT_POWER_SAVING, which has the limits of SPROX_FindLpcd. Any other value of either gives
 * MI_LIB_CALL_ERROR.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_FindWaitOptions(WORD want_protos,
                                           WORD *got_proto,
                                           BYTE uid[],
                                           BYTE *uidlen,
                                           WORD timeout_s,
                                           WORD interval_ms,
                                           WORD delay_ms,
                                           BYTE options);

/**
 * `SPROX_FindWaitOptions` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_FindWaitOptions(SPROX_INSTANCE rInst,
                                            WORD want_protos,
                                            WORD *got_proto,
                                            BYTE uid[],
                                            BYTE *uidlen,
                                            WORD timeout_s,
                                            WORD interval_ms,
                                            WORD delay_ms,
                                            BYTE options);

/**
 * Starts the manual's Wait Multiple Cards, whose cards SPROX_FindStreamNext takes. The coupler
 * looks every `interval_ms`, and reports a card that stays every `present_interval_ms`, until
 * `timeout_s` (0xFFFF is never) or SPROX_FindWaitCancel. Meanwhile other commands give MI_POLLING.
 * `delay_ms` and `options` are those of SPROX_FindWaitOptions.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_FindStreamStart(WORD want_protos,
                                           WORD timeout_s,
                                           WORD interval_ms,
                                           WORD present_interval_ms,
                                           WORD delay_ms,
                                           BYTE options);

/**
 * `SPROX_FindStreamStart` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_FindStreamStart(SPROX_INSTANCE rInst,
                                            WORD want_protos,
                                            WORD timeout_s,
                                            WORD interval_ms,
                                            WORD present_interval_ms,
                                            WORD delay_ms,
                                            BYTE options);

/**
 * Takes the stream's next card, with the outputs of SPROX_Find. Gives MI_NOTAGERR if none comes
 * within `wait_ms` (0xFFFFFFFF is no limit), and the stream goes on. Gives MI_QUIT once the stream
 * has ended, by its timeout or by SPROX_FindWaitCancel from any thread.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_FindStreamNext(WORD *got_proto,
                                          BYTE uid[],
                                          BYTE *uidlen,
                                          DWORD wait_ms);

/**
 * `SPROX_FindStreamNext` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_FindStreamNext(SPROX_INSTANCE rInst,
                                           WORD *got_proto,
                                           BYTE uid[],
                                           BYTE *uidlen,
                                           DWORD wait_ms);

/**
 * Asks the coupler again for the card last found, with the outputs of SPROX_Find. It also ends a
 * stream.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_FindGetUid(WORD *got_proto, BYTE uid[], BYTE *uidlen);

/**
 * `SPROX_FindGetUid` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_FindGetUid(SPROX_INSTANCE rInst,
                                       WORD *got_proto,
                                       BYTE uid[],
                                       BYTE *uidlen);

/**
 * Fetches the protocol bytes of the card last found, as SPROX_FindEx does. `*infolen` gives the
 * room in `info`, where 0 or NULL means 32, and takes their length; too little room gives
 * MI_RESPONSE_OVERFLOW. It also ends a stream.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_FindGetInfo(BYTE info[], BYTE *infolen);

/**
 * `SPROX_FindGetInfo` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_FindGetInfo(SPROX_INSTANCE rInst,
                                        BYTE info[],
                                        BYTE *infolen);

/**
 * SPROX_A_SelectIdle through the manual's own command, 0x4D.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_A_ActivateIdle(BYTE atq[2],
                                          BYTE snr[],
                                          BYTE *snrlen,
                                          BYTE sak[1]);

/**
 * `SPROX_A_ActivateIdle` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_A_ActivateIdle(SPROX_INSTANCE rInst,
                                           BYTE atq[2],
                                           BYTE snr[],
                                           BYTE *snrlen,
                                           BYTE sak[1]);

/**
 * Wakes and selects the last type B card again. Gives MI_NOTAGERR if it has gone.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_B_SelectAgain(void);

/**
 * `SPROX_B_SelectAgain` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_B_SelectAgain(SPROX_INSTANCE rInst);

/**
 * Reads four pages of the selected Ultralight through the manual's own command, 0x46. A NULL
 * `data` gives MI_LIB_CALL_ERROR.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_MifUlReadPages(BYTE page, BYTE data[16]);

/**
 * `SPROX_MifUlReadPages` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_MifUlReadPages(SPROX_INSTANCE rInst,
                                           BYTE page,
                                           BYTE data[16]);

/**
 * Writes one page of the selected Ultralight through the manual's own command, 0x47. A NULL `data`
 * gives MI_LIB_CALL_ERROR.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_MifUlWritePage(BYTE page, const BYTE data[4]);

/**
 * `SPROX_MifUlWritePage` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_MifUlWritePage(SPROX_INSTANCE rInst,
                                           BYTE page,
                                           const BYTE data[4]);

/**
 * Reads `count` bytes of an ISO 15693 card into `data`, from the start of block `addr` on. `snr`
 * may be NULL for the selected card; a NULL `data` gives MI_LIB_CALL_ERROR.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Iso15693_ReadBytes(const BYTE snr[8],
                                              BYTE addr,
                                              BYTE count,
                                              BYTE data[]);

/**
 * `SPROX_Iso15693_ReadBytes` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Iso15693_ReadBytes(SPROX_INSTANCE rInst,
                                               const BYTE snr[8],
                                               BYTE addr,
                                               BYTE count,
                                               BYTE data[]);

/**
 * Writes one block of the selected ICODE1 card, at most once. A NULL `data` gives
 * MI_LIB_CALL_ERROR.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_ICode1_WriteBlock(BYTE addr, const BYTE data[4]);

/**
 * `SPROX_ICode1_WriteBlock` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_ICode1_WriteBlock(SPROX_INSTANCE rInst,
                                              BYTE addr,
                                              const BYTE data[4]);

/**
 * Has the ISO 15693 and ICODE1 calls select CFG_MODE_ISO_15693_SLOW and CFG_MODE_ICODE1_SLOW from
 * now on, or their usual modes again. Nothing is sent.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_UseSlowModes(BOOL slow);

/**
 * `SPROX_UseSlowModes` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_UseSlowModes(SPROX_INSTANCE rInst, BOOL slow);

/**
 * Stores what the instance's link has been through since the instance was made: commands, frames
 * sent again, damaged frames, and connections that the library made again by itself. Each count
 * wraps at 2^32. Every pointer may be NULL.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_GetCounters(DWORD *exchanges,
                                       DWORD *retries,
                                       DWORD *checksum_errors,
                                       DWORD *reconnections);

/**
 * `SPROX_GetCounters` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_GetCounters(SPROX_INSTANCE rInst,
                                        DWORD *exchanges,
                                        DWORD *retries,
                                        DWORD *checksum_errors,
                                        DWORD *reconnections);

#ifdef __cplusplus
}
#endif

#endif

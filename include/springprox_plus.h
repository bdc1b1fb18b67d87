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

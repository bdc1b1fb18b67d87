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

/** Answers the commands of an emulated card. See SPROX_Sim_PresentHandler. */
typedef int(SPRINGPROX_API *SPROX_APDU_HANDLER)(void *context, DWORD index, const BYTE command[],
                                                WORD command_length, BYTE response[],
                                                WORD response_room);

/* ==== Whole jobs on a card, on any reader that can do them. ==== */

/** The card's blocks can be read. */
#define SPROX_CARD_CAN_READ 0x01
/** Its blocks can be written. */
#define SPROX_CARD_CAN_WRITE 0x02
/** SPROX_CardDump can save it. */
#define SPROX_CARD_CAN_DUMP 0x04
/** It has the counters of a Mifare Classic. */
#define SPROX_CARD_CAN_COUNT 0x08
/** It takes APDUs. */
#define SPROX_CARD_CAN_APDU 0x10
/** It is of a kind that holds an NDEF message, though it may need formatting first. */
#define SPROX_CARD_CAN_NDEF 0x20
/** A card has come, or was there at the first call. */
#define SPROX_CARD_ARRIVED 1
/** A card has gone. */
#define SPROX_CARD_LEFT 2
/** The timeout of a SPROX_CardWatch that only an event or a cancel ends. */
#define SPROX_WATCH_FOREVER 0xFFFFFFFF
/** A complete dump may replace a file. */
#define SPROX_DUMP_REPLACE 0x01
/** The Mifare Classic keys that are stored in the reader are tried too. */
#define SPROX_DUMP_READER_KEYS 0x02

/**
 * Finds a card, asks it what it is, and leaves it selected. Nothing is written to it. No card gives
 * MI_NOTAGERR. Every pointer may be NULL.
 *
 * `*protocol` takes its PROTO_* bit, and `*uidlen` the length of `uid`. `chip` and `maker` take
 * text such as "NTAG213" and "NXP", or "unknown" where the card does not show it; each is cut to
 * fit its length, NUL included, and 64 is ample. `*memory_size` takes the whole memory in bytes, or
 * 0 if that is unknown. `*abilities` takes the SPROX_CARD_CAN_* bits that hold on this reader.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_CardIdentify(const BYTE want_uid[],
                                        BYTE want_uidlen,
                                        WORD *protocol,
                                        BYTE uid[32],
                                        BYTE *uidlen,
                                        char *chip,
                                        WORD chip_len,
                                        char *maker,
                                        WORD maker_len,
                                        DWORD *memory_size,
                                        DWORD *abilities);

/**
 * `SPROX_CardIdentify` for `char` text.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_CardIdentifyA(const BYTE want_uid[],
                                         BYTE want_uidlen,
                                         WORD *protocol,
                                         BYTE uid[32],
                                         BYTE *uidlen,
                                         char *chip,
                                         WORD chip_len,
                                         char *maker,
                                         WORD maker_len,
                                         DWORD *memory_size,
                                         DWORD *abilities);

/**
 * `SPROX_CardIdentify` for `wchar_t` text.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_CardIdentifyW(const BYTE want_uid[],
                                         BYTE want_uidlen,
                                         WORD *protocol,
                                         BYTE uid[32],
                                         BYTE *uidlen,
                                         wchar_t *chip,
                                         WORD chip_len,
                                         wchar_t *maker,
                                         WORD maker_len,
                                         DWORD *memory_size,
                                         DWORD *abilities);

/**
 * `SPROX_CardIdentify` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_CardIdentify(SPROX_INSTANCE rInst,
                                         const BYTE want_uid[],
                                         BYTE want_uidlen,
                                         WORD *protocol,
                                         BYTE uid[32],
                                         BYTE *uidlen,
                                         char *chip,
                                         WORD chip_len,
                                         char *maker,
                                         WORD maker_len,
                                         DWORD *memory_size,
                                         DWORD *abilities);

/**
 * `SPROX_CardIdentifyA` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_CardIdentifyA(SPROX_INSTANCE rInst,
                                          const BYTE want_uid[],
                                          BYTE want_uidlen,
                                          WORD *protocol,
                                          BYTE uid[32],
                                          BYTE *uidlen,
                                          char *chip,
                                          WORD chip_len,
                                          char *maker,
                                          WORD maker_len,
                                          DWORD *memory_size,
                                          DWORD *abilities);

/**
 * `SPROX_CardIdentifyW` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_CardIdentifyW(SPROX_INSTANCE rInst,
                                          const BYTE want_uid[],
                                          BYTE want_uidlen,
                                          WORD *protocol,
                                          BYTE uid[32],
                                          BYTE *uidlen,
                                          wchar_t *chip,
                                          WORD chip_len,
                                          wchar_t *maker,
                                          WORD maker_len,
                                          DWORD *memory_size,
                                          DWORD *abilities);

/**
 * Waits until a card arrives or leaves. `*event` takes SPROX_CARD_ARRIVED or SPROX_CARD_LEFT, and
 * the other outputs say which card, as in SPROX_CardIdentify. Every pointer may be NULL.
 *
 * The instance remembers the cards from one call to the next, until the reader is closed, and
 * tells each change once. It looks ten times a second, and a card has left once it has missed two
 * looks. A card that has arrived is left selected, if it is still there.
 *
 * Gives MI_QUIT after `timeout_ms`, where 0 looks once and SPROX_WATCH_FOREVER never gives up; and
 * when another thread calls SPROX_FindWaitCancel or closes the reader. It lets another thread's
 * LED and buzzer calls through, as SPROX_FindWait does.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_CardWatch(DWORD timeout_ms,
                                     WORD *event,
                                     WORD *protocol,
                                     BYTE uid[32],
                                     BYTE *uidlen);

/**
 * `SPROX_CardWatch` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_CardWatch(SPROX_INSTANCE rInst,
                                      DWORD timeout_ms,
                                      WORD *event,
                                      WORD *protocol,
                                      BYTE uid[32],
                                      BYTE *uidlen);

/**
 * Reads a whole card, and saves it in the format that the extension of `path` names. `flags` has
 * SPROX_DUMP_* bits. SPROX_FindWaitCancel stops the reading.
 *
 * A Mifare Classic is tried with `keys`, which has 6 bytes for each; then with the published keys;
 * then with those in the list `key_file`. `password` has the 4 bytes of an NTAG's password, or the
 * 16 of an Ultralight C's key. Each may be NULL, with a length of 0.
 *
 * If a key is missing, the card leaves or the call is cancelled, what was read is still saved:
 * `*complete` becomes FALSE, and SPROX_GetLastErrorDetail says why. If `complete` is NULL, the call
 * fails with that cause instead. A partial dump never replaces a file, and is saved beside it:
 * `saved_as`, which may be NULL, takes the name of the file that was written.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_CardDump(const BYTE want_uid[],
                                    BYTE want_uidlen,
                                    const char *path,
                                    DWORD flags,
                                    const BYTE keys[],
                                    WORD keys_len,
                                    const char *key_file,
                                    const BYTE password[],
                                    BYTE password_len,
                                    BOOL *complete,
                                    char *saved_as,
                                    WORD saved_as_len);

/**
 * `SPROX_CardDump` for `char` text.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_CardDumpA(const BYTE want_uid[],
                                     BYTE want_uidlen,
                                     const char *path,
                                     DWORD flags,
                                     const BYTE keys[],
                                     WORD keys_len,
                                     const char *key_file,
                                     const BYTE password[],
                                     BYTE password_len,
                                     BOOL *complete,
                                     char *saved_as,
                                     WORD saved_as_len);

/**
 * `SPROX_CardDump` for `wchar_t` text.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_CardDumpW(const BYTE want_uid[],
                                     BYTE want_uidlen,
                                     const wchar_t *path,
                                     DWORD flags,
                                     const BYTE keys[],
                                     WORD keys_len,
                                     const wchar_t *key_file,
                                     const BYTE password[],
                                     BYTE password_len,
                                     BOOL *complete,
                                     wchar_t *saved_as,
                                     WORD saved_as_len);

/**
 * `SPROX_CardDump` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_CardDump(SPROX_INSTANCE rInst,
                                     const BYTE want_uid[],
                                     BYTE want_uidlen,
                                     const char *path,
                                     DWORD flags,
                                     const BYTE keys[],
                                     WORD keys_len,
                                     const char *key_file,
                                     const BYTE password[],
                                     BYTE password_len,
                                     BOOL *complete,
                                     char *saved_as,
                                     WORD saved_as_len);

/**
 * `SPROX_CardDumpA` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_CardDumpA(SPROX_INSTANCE rInst,
                                      const BYTE want_uid[],
                                      BYTE want_uidlen,
                                      const char *path,
                                      DWORD flags,
                                      const BYTE keys[],
                                      WORD keys_len,
                                      const char *key_file,
                                      const BYTE password[],
                                      BYTE password_len,
                                      BOOL *complete,
                                      char *saved_as,
                                      WORD saved_as_len);

/**
 * `SPROX_CardDumpW` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_CardDumpW(SPROX_INSTANCE rInst,
                                      const BYTE want_uid[],
                                      BYTE want_uidlen,
                                      const wchar_t *path,
                                      DWORD flags,
                                      const BYTE keys[],
                                      WORD keys_len,
                                      const wchar_t *key_file,
                                      const BYTE password[],
                                      BYTE password_len,
                                      BOOL *complete,
                                      wchar_t *saved_as,
                                      WORD saved_as_len);

#if defined(_WIN32) && defined(UNICODE)
#define SPROX_CardIdentify SPROX_CardIdentifyW
#define SPROXx_CardIdentify SPROXx_CardIdentifyW
#define SPROX_CardDump SPROX_CardDumpW
#define SPROXx_CardDump SPROXx_CardDumpW
#endif

/* ==== Why a call failed. ==== */

/** No call has failed on this thread. */
#define SPROX_ERROR_KIND_NONE 0
/** The card may have executed the command: the line failed after it had left, or the card did not
 *  confirm a write, a debit or an APDU. Read the card back before trying again. This comes before
 *  any other kind that would fit. */
#define SPROX_ERROR_KIND_MAY_HAVE_EXECUTED 1
/** No card answered. */
#define SPROX_ERROR_KIND_NO_CARD 2
/** A card's answer was garbled, or several cards answered at once. */
#define SPROX_ERROR_KIND_RADIO 3
/** The card refused the key or the access, or needs an authentication first. */
#define SPROX_ERROR_KIND_AUTHENTICATION 4
/** The card refused the command for another reason. */
#define SPROX_ERROR_KIND_CARD_REFUSED 5
/** The reader refused the command, has a fault, or gave a reply that makes no sense. */
#define SPROX_ERROR_KIND_READER 6
/** The reader does not answer, or the line spoils its frames. */
#define SPROX_ERROR_KIND_LINK 7
/** The port is closed, missing, in use, forbidden or unplugged. */
#define SPROX_ERROR_KIND_PORT 8
/** An argument, a handle or a setting is wrong, or a buffer is too small. */
#define SPROX_ERROR_KIND_ARGUMENT 9
/** This reader, or its firmware, cannot do that. */
#define SPROX_ERROR_KIND_NOT_AVAILABLE 10
/** The reader is busy waiting for a card. */
#define SPROX_ERROR_KIND_BUSY 11
/** A wait ran out without a card. */
#define SPROX_ERROR_KIND_TIMED_OUT 12
/** Another thread ended the wait. */
#define SPROX_ERROR_KIND_CANCELLED 13
/** The library failed, or ran out of memory. */
#define SPROX_ERROR_KIND_INTERNAL 14

/**
 * The kind of the calling thread's last failure, as one of the SPROX_ERROR_KIND_* constants. The
 * kinds are the same for every reader and every COMPAT setting. A call that succeeds does not
 * clear it. Later versions may add kinds.
 */
SPRINGPROX_LIB WORD SPRINGPROX_API SPROX_GetLastErrorKind(void);

/**
 * The same as `SPROX_GetLastErrorKind`.
 */
SPRINGPROX_LIB WORD SPRINGPROX_API SPROXx_GetLastErrorKind(void);

/**
 * Stores the cause of the calling thread's last failure, and its cure where there is one, as a
 * line of English. The text is cut to fit `len`, its NUL included, and long names are shortened
 * first; 512 is ample. It is empty if no call has failed on this thread, and a call that succeeds
 * does not clear it.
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
 * path of a dump or of a file of APDU rules, optionally followed by ",uid=HEX", and by ",seed=N" or
 * ",random=HEX" for random bytes that repeat; "passport" also takes ",mrz=TEXT" and ",picture=FILE".
 * A name brings back a removed card that matches it, with its memory. NULL or ""
 * puts back the cards that were last removed or torn away.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Sim_Present(const char *card);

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
 * Puts a type A card on the emulated reader, whose APDUs your own function answers. `uid` has 4, 7
 * or 10 bytes. `ats` starts with its own length; with an `ats_length` of 0 the card has a usual one.
 * `card`, which may be NULL, gets the card's number.
 *
 * `handler` gets `context`, the number of commands that came before since the card was activated,
 * and each command whole and once. It stores its response, with the status word, in a buffer of
 * `response_room` bytes, which are at least 258, and returns the length. With 0 or less the card
 * stays mute, and with more than the room it answers 6F00.
 *
 * It runs inside a call of this library, on that call's thread, and must return: no exception or
 * longjmp may leave it, and it must not wait for another thread's call. A call that it makes to any
 * reader or emulator gives MI_POLLING at once, but it may close the reader or cancel a wait. The
 * function and `context` must stay valid while the card can be reached, which is until the instance
 * opens another device or is destroyed.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Sim_PresentHandler(const BYTE uid[],
                                              BYTE uid_length,
                                              const BYTE ats[],
                                              BYTE ats_length,
                                              SPROX_APDU_HANDLER handler,
                                              void *context,
                                              BYTE *card);

/**
 * `SPROX_Sim_PresentHandler` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Sim_PresentHandler(SPROX_INSTANCE rInst,
                                               const BYTE uid[],
                                               BYTE uid_length,
                                               const BYTE ats[],
                                               BYTE ats_length,
                                               SPROX_APDU_HANDLER handler,
                                               void *context,
                                               BYTE *card);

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
 * A byte that its dump did not know is 0. A range past the end gives MI_LIB_CALL_ERROR. A DESFire
 * has files in place of such a memory, which SPROX_Sim_SaveCard shows.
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

/* ==== INSIDE couplers: each of their commands, and PicoPass memory in one call. On another reader these give `MI_FUNCTION_NOT_AVAILABLE`. Output pointers may be NULL. ==== */

/** Protocol 0: PicoPass over ISO 14443-B. */
#define SPROX_INSIDE_PICO_14443 0
/** Protocol 1: PicoPass over ISO 15693. */
#define SPROX_INSIDE_PICO_15693 1
/** Protocol 2: ISO 14443-B. */
#define SPROX_INSIDE_TYPE_B 2
/** Protocol 3: whatever RAM 5E and 5F define. That is ISO 14443-A from the factory, and ISO 15693
 *  after a call that has looked for or used such a card. */
#define SPROX_INSIDE_USER 3
/** Selection goes on until a card comes, in silence. */
#define SPROX_INSIDE_SELECT_WAIT 0x01
/** Selection halts the card, so that the next one finds another. */
#define SPROX_INSIDE_SELECT_HALT 0x02
/** Selection goes on until a card comes, with a wait byte after each round. */
#define SPROX_INSIDE_SELECT_LOOP 0x04
/** Selection uses the anticollision for more than five chips. */
#define SPROX_INSIDE_SELECT_PRESELECT 0x08
/** Selection authenticates the current key as the chip's credit key. */
#define SPROX_INSIDE_SELECT_AUTH_CREDIT 0x10
/** Selection authenticates the current key as the chip's debit key. */
#define SPROX_INSIDE_SELECT_AUTH_DEBIT 0x30
/** The coupler adds the signature that an UPDATE of a secured page needs. */
#define SPROX_INSIDE_SIGN 0x08
/** The card has 0.2 ms to answer over ISO 14443, and 0.8 ms over ISO 15693. */
#define SPROX_INSIDE_TIMEOUT_0 0x00
/** The card has 1 ms, or 4 ms. */
#define SPROX_INSIDE_TIMEOUT_1 0x10
/** The card has 6 ms, or 24 ms. */
#define SPROX_INSIDE_TIMEOUT_2 0x20
/** The card has 10 ms, or 40 ms. */
#define SPROX_INSIDE_TIMEOUT_3 0x30
/** The coupler checks the answer's CRC, and strips it. */
#define SPROX_INSIDE_CHECK_CRC 0x40
/** The coupler adds the frame's CRC. */
#define SPROX_INSIDE_ADD_CRC 0x80
/** The settings at power-on. Addresses 00 to FF can be read; 00 to 07 and 3E to FF written. */
#define SPROX_INSIDE_EEPROM 0
/** The pins: outputs at 05 and 06, and the input at 07. */
#define SPROX_INSIDE_IO 1
/** The settings in force, at 50 to 6F. */
#define SPROX_INSIDE_RAM 3
/** A page's debit key Kd, for application 1. */
#define SPROX_INSIDE_DEBIT 0
/** A page's credit key Kc, for application 2. */
#define SPROX_INSIDE_CREDIT 1
/** In place of a key number: do not authenticate. */
#define SPROX_INSIDE_NO_KEY 0xFF
/** In place of a page number: stay on the present page. */
#define SPROX_INSIDE_SAME_PAGE 0xFF

/**
 * Selects a PicoPass and its `page` (0 on most chips), authenticates, and reads `count` blocks of
 * 8 bytes into `data`, from block `first` on. `serial` names the chip, or is NULL for any.
 *
 * A secured page needs a `key_number` (1 to 16), and a `key_kind` that says which of the page's
 * keys that is. Without the key that a block needs: `MI_NOTAUTHERR`, or `MI_AUTHERR` for a wrong
 * one. No such page or block: `MI_ACCESSERR`. A secured page's blocks 3 and 4 read as FF.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Inside_PicoRead(const BYTE serial[8],
                                           BYTE page,
                                           BYTE key_number,
                                           BYTE key_kind,
                                           BYTE first,
                                           WORD count,
                                           BYTE data[]);

/**
 * `SPROX_Inside_PicoRead` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Inside_PicoRead(SPROX_INSTANCE rInst,
                                            const BYTE serial[8],
                                            BYTE page,
                                            BYTE key_number,
                                            BYTE key_kind,
                                            BYTE first,
                                            WORD count,
                                            BYTE data[]);

/**
 * As `SPROX_Inside_PicoRead`, but writes the `count` blocks in `data`, each at most once, and
 * checks what the chip stored. A locked block gives `MI_NOTAGERR`, since the chip stays mute.
 * After a failure, the blocks before the one that failed are written.
 *
 * Block 1 holds the locks and fuses, which cannot be undone. On a secured page, a write to block
 * 3 or 4 changes a key, and the bytes go to the chip as they are, without diversification.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Inside_PicoWrite(const BYTE serial[8],
                                            BYTE page,
                                            BYTE key_number,
                                            BYTE key_kind,
                                            BYTE first,
                                            WORD count,
                                            const BYTE data[]);

/**
 * `SPROX_Inside_PicoWrite` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Inside_PicoWrite(SPROX_INSTANCE rInst,
                                             const BYTE serial[8],
                                             BYTE page,
                                             BYTE key_number,
                                             BYTE key_kind,
                                             BYTE first,
                                             WORD count,
                                             const BYTE data[]);

/**
 * SELECT CARD. `options` is 0 or a sum of `SPROX_INSIDE_SELECT_*`, and bit n of `protocols` asks
 * for protocol n. Gives the card's protocol and serial number, or `MI_NOTAGERR`.
 *
 * With `SPROX_INSIDE_SELECT_WAIT` or `_LOOP`, it ends with `MI_QUIT` after `timeout_ms`, or at
 * `SPROX_FindWaitCancel`. To authenticate, call `SPROX_Inside_SelectKey` first.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Inside_SelectCard(BYTE options,
                                             BYTE protocols,
                                             DWORD timeout_ms,
                                             BYTE *protocol,
                                             BYTE serial[8]);

/**
 * `SPROX_Inside_SelectCard` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Inside_SelectCard(SPROX_INSTANCE rInst,
                                              BYTE options,
                                              BYTE protocols,
                                              DWORD timeout_ms,
                                              BYTE *protocol,
                                              BYTE serial[8]);

/**
 * SELECT PAGE: turns the selected chip to `page` (0 to 7, or `SPROX_INSIDE_SAME_PAGE`), and gives
 * that page's configuration block. Unless `key_number` is `SPROX_INSIDE_NO_KEY`, it authenticates
 * that key (1 to 16) as the page's `key_kind`; call `SPROX_Inside_DiversifyKey` first.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Inside_SelectPage(BYTE protocol,
                                             BYTE page,
                                             BYTE key_number,
                                             BYTE key_kind,
                                             BYTE configuration[8]);

/**
 * `SPROX_Inside_SelectPage` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Inside_SelectPage(SPROX_INSTANCE rInst,
                                              BYTE protocol,
                                              BYTE page,
                                              BYTE key_number,
                                              BYTE key_kind,
                                              BYTE configuration[8]);

/**
 * TRANSMIT: sends a frame of 1 to 32 bytes to the selected card, at most once. `options` is a sum
 * of one `SPROX_INSIDE_TIMEOUT_*` and any of `SPROX_INSIDE_ADD_CRC`, `_CHECK_CRC` and `_SIGN`.
 *
 * `answer_length` is the exact length of the answer, at most 35, without a CRC that the coupler
 * checks. Another length gives `MI_CRCERR`, and silence `MI_NOTAGERR`. Old firmware needs nothing
 * more: the library sends GET RESPONSE for it.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Inside_Transmit(BYTE protocol,
                                           BYTE options,
                                           const BYTE frame[],
                                           WORD frame_length,
                                           BYTE answer[],
                                           WORD answer_length);

/**
 * `SPROX_Inside_Transmit` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Inside_Transmit(SPROX_INSTANCE rInst,
                                            BYTE protocol,
                                            BYTE options,
                                            const BYTE frame[],
                                            WORD frame_length,
                                            BYTE answer[],
                                            WORD answer_length);

/**
 * GET RESPONSE: the first `length` bytes (1 to 35) of the card's last answer.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Inside_GetResponse(BYTE answer[], BYTE length);

/**
 * `SPROX_Inside_GetResponse` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Inside_GetResponse(SPROX_INSTANCE rInst,
                                               BYTE answer[],
                                               BYTE length);

/**
 * READ STATUS: one byte of `SPROX_INSIDE_EEPROM`, `_IO` or `_RAM`. An address that the space
 * lacks gives `MI_WRONG_PARAMETER`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Inside_ReadStatus(BYTE space, BYTE address, BYTE *value);

/**
 * `SPROX_Inside_ReadStatus` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Inside_ReadStatus(SPROX_INSTANCE rInst,
                                              BYTE space,
                                              BYTE address,
                                              BYTE *value);

/**
 * SET STATUS: writes one byte of `SPROX_INSIDE_EEPROM`, `_IO` or `_RAM`. The port follows a change
 * of speed (address 6D). A write to the EEPROM lasts, and makes the coupler load its RAM from
 * there; 00 at its address 42 has the coupler start asleep.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Inside_SetStatus(BYTE space, BYTE address, BYTE value);

/**
 * `SPROX_Inside_SetStatus` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Inside_SetStatus(SPROX_INSTANCE rInst,
                                             BYTE space,
                                             BYTE address,
                                             BYTE value);

/**
 * Works at 9600, 19200, 38400, 57600 or 115200 bit/s until the reader is closed.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Inside_SetSpeed(DWORD speed);

/**
 * `SPROX_Inside_SetSpeed` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_Inside_SetSpeed(SPROX_INSTANCE rInst, DWORD speed);

/**
 * SET STATUS with its field bit: cuts the field for 20 ms, which wakes halted cards.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Inside_ResetField(void);

/**
 * `SPROX_Inside_ResetField` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_Inside_ResetField(SPROX_INSTANCE rInst);

/**
 * SET STATUS with its reset bit: restarts the coupler. It forgets the card and the current key.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Inside_Reset(void);

/**
 * `SPROX_Inside_Reset` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_Inside_Reset(SPROX_INSTANCE rInst);

/**
 * DISABLE COUPLER: the field goes off and the coupler sleeps. Any later command wakes it.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Inside_Disable(void);

/**
 * `SPROX_Inside_Disable` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_Inside_Disable(SPROX_INSTANCE rInst);

/**
 * DISABLE COUPLER ENHANCED, on 2G models: the coupler also wakes by itself, when a card answers
 * in one of `protocols` (bit n for protocol n) or, with 0, when anything disturbs the field.
 * With `pulse` it then raises OUT1 for 10 ms.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Inside_DisableEnhanced(BYTE protocols, BOOL pulse);

/**
 * `SPROX_Inside_DisableEnhanced` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Inside_DisableEnhanced(SPROX_INSTANCE rInst,
                                                   BYTE protocols,
                                                   BOOL pulse);

/**
 * ENABLE COUPLER: wakes the coupler and turns its field on. It succeeds if that is so already.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Inside_Enable(void);

/**
 * `SPROX_Inside_Enable` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_Inside_Enable(SPROX_INSTANCE rInst);

/**
 * ASK RANDOM: the number from which the next `SPROX_Inside_LoadKeyFile` is computed.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Inside_AskRandom(BYTE random[8]);

/**
 * `SPROX_Inside_AskRandom` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_Inside_AskRandom(SPROX_INSTANCE rInst, BYTE random[8]);

/**
 * Loads a master `key`, which outlives a power-off and cannot be read back. `key_number` is 1 for
 * Kd0, 2 for Kc0, and so on to 16 for Kc7; or 0 to replace the exchange key, without which no key
 * can ever be loaded again. `exchange_key` is the present one; a wrong one gives `MI_AUTHERR`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Inside_LoadKey(BYTE key_number,
                                          const BYTE key[8],
                                          const BYTE exchange_key[8]);

/**
 * `SPROX_Inside_LoadKey` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Inside_LoadKey(SPROX_INSTANCE rInst,
                                           BYTE key_number,
                                           const BYTE key[8],
                                           const BYTE exchange_key[8]);

/**
 * LOAD KEY FILE, for a program that must not hold the keys: `file` is the cryptogram and the
 * checksum, computed elsewhere. Call it straight after `SPROX_Inside_AskRandom`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Inside_LoadKeyFile(BYTE key_number, const BYTE file[12]);

/**
 * `SPROX_Inside_LoadKeyFile` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Inside_LoadKeyFile(SPROX_INSTANCE rInst,
                                               BYTE key_number,
                                               const BYTE file[12]);

/**
 * Makes key 1 to 16 unusable until it is loaded again.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Inside_DeactivateKey(BYTE key_number);

/**
 * `SPROX_Inside_DeactivateKey` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Inside_DeactivateKey(SPROX_INSTANCE rInst,
                                                 BYTE key_number);

/**
 * Erases key 1 to 16.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Inside_DeleteKey(BYTE key_number);

/**
 * `SPROX_Inside_DeleteKey` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_Inside_DeleteKey(SPROX_INSTANCE rInst, BYTE key_number);

/**
 * SELECT CURRENT KEY: chooses key 1 to 16 for `SPROX_Inside_SelectCard` to authenticate. One that
 * is deactivated or deleted gives `MI_WRONG_PARAMETER`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Inside_SelectKey(BYTE key_number);

/**
 * `SPROX_Inside_SelectKey` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_Inside_SelectKey(SPROX_INSTANCE rInst, BYTE key_number);

/**
 * DIVERSIFY KEY: derives, from key 1 to 16, the key of the chip with this `serial`, for
 * `SPROX_Inside_SelectPage` to authenticate. The result stays in the coupler.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Inside_DiversifyKey(BYTE key_number,
                                               const BYTE serial[8]);

/**
 * `SPROX_Inside_DiversifyKey` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Inside_DiversifyKey(SPROX_INSTANCE rInst,
                                                BYTE key_number,
                                                const BYTE serial[8]);

/**
 * GET CONFIG: an identifier of 8 bytes and a code byte. The command's layout is inferred, and a
 * coupler may answer `MI_UNKNOWN_FUNCTION`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Inside_GetConfig(BYTE config[9]);

/**
 * `SPROX_Inside_GetConfig` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_Inside_GetConfig(SPROX_INSTANCE rInst, BYTE config[9]);

/**
 * Sends any `command`, at most once: five bytes of header, then P3 bytes of data or none. Gives
 * the reply's data and its `status_word`, such as 0x9000; a refusal is `MI_OK` too.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Inside_Command(const BYTE command[],
                                          WORD command_length,
                                          BYTE data[255],
                                          WORD *data_length,
                                          WORD *status_word);

/**
 * `SPROX_Inside_Command` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Inside_Command(SPROX_INSTANCE rInst,
                                           const BYTE command[],
                                           WORD command_length,
                                           BYTE data[255],
                                           WORD *data_length,
                                           WORD *status_word);

/* ==== NDEF messages on Type 2, Type 4 and Type 5 tags, and on the Mifare Classic. ==== */

/** Format the card first, if it is blank. One that holds other data gives MI_ACCESSERR. */
#define SPROX_NDEF_FORMAT 0x01
/** Format the card first if it needs that, whatever data it holds. */
#define SPROX_NDEF_OVERWRITE 0x02
/** Make the tag read-only after the write. This cannot be undone. */
#define SPROX_NDEF_READ_ONLY 0x04
/** A Mifare Ultralight or an NTAG. */
#define SPROX_NDEF_TAG_TYPE_2 2
/** An ISO 14443-4 card with the NDEF application, such as a DESFire. */
#define SPROX_NDEF_TAG_TYPE_4 4
/** An ISO 15693 card. */
#define SPROX_NDEF_TAG_TYPE_5 5
/** A Mifare Classic. */
#define SPROX_NDEF_TAG_CLASSIC 7

/**
 * Reads the card's message into a buffer of `room` bytes. `*length` gets its length, which is 0 on
 * an empty tag, even if `message` is NULL or too small; the latter gives MI_RESPONSE_OVERFLOW.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_NdefRead(BYTE message[], DWORD room, DWORD *length);

/**
 * `SPROX_NdefRead` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_NdefRead(SPROX_INSTANCE rInst,
                                     BYTE message[],
                                     DWORD room,
                                     DWORD *length);

/**
 * Replaces the card's message by `length` bytes, which are not checked, and reads them back. A
 * length of 0 empties the tag. `flags` is 0, or a sum of SPROX_NDEF_FORMAT, SPROX_NDEF_OVERWRITE
 * and SPROX_NDEF_READ_ONLY.
 *
 * A message that is too long is refused before anything is written. A card that leaves holds the
 * old message, an empty one or the new one, and the same call may then be made again.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_NdefWrite(const BYTE message[],
                                     DWORD length,
                                     DWORD flags);

/**
 * `SPROX_NdefWrite` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_NdefWrite(SPROX_INSTANCE rInst,
                                      const BYTE message[],
                                      DWORD length,
                                      DWORD flags);

/**
 * Makes a blank card ready for NDEF, or empties the message of one that is ready. `flags` is 0 or
 * SPROX_NDEF_OVERWRITE. If the card leaves, the same call may be made again.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_NdefFormat(DWORD flags);

/**
 * `SPROX_NdefFormat` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_NdefFormat(SPROX_INSTANCE rInst, DWORD flags);

/**
 * Tells of a formatted card its SPROX_NDEF_TAG_* type, the length of the longest message that it
 * takes, and whether it says that it can be written. Any pointer may be NULL.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_NdefGetInfo(BYTE *tag_type,
                                       DWORD *capacity,
                                       BOOL *writable);

/**
 * `SPROX_NdefGetInfo` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_NdefGetInfo(SPROX_INSTANCE rInst,
                                        BYTE *tag_type,
                                        DWORD *capacity,
                                        BOOL *writable);

/**
 * SPROX_NdefRead on the card that has this UID, with a key. The key's length tells its kind: 4 for
 * the password of an NTAG, 6 for a key of a Mifare Classic, and 16 for that of an Ultralight C. A
 * length of 0 stands for any card, or for no key.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_NdefReadCard(const BYTE uid[],
                                        BYTE uid_length,
                                        const BYTE key[],
                                        BYTE key_length,
                                        BYTE message[],
                                        DWORD room,
                                        DWORD *length);

/**
 * `SPROX_NdefReadCard` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_NdefReadCard(SPROX_INSTANCE rInst,
                                         const BYTE uid[],
                                         BYTE uid_length,
                                         const BYTE key[],
                                         BYTE key_length,
                                         BYTE message[],
                                         DWORD room,
                                         DWORD *length);

/**
 * SPROX_NdefWrite, with a UID and a key as SPROX_NdefReadCard takes them.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_NdefWriteCard(const BYTE uid[],
                                         BYTE uid_length,
                                         const BYTE key[],
                                         BYTE key_length,
                                         const BYTE message[],
                                         DWORD length,
                                         DWORD flags);

/**
 * `SPROX_NdefWriteCard` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_NdefWriteCard(SPROX_INSTANCE rInst,
                                          const BYTE uid[],
                                          BYTE uid_length,
                                          const BYTE key[],
                                          BYTE key_length,
                                          const BYTE message[],
                                          DWORD length,
                                          DWORD flags);

/* ==== Building NDEF messages, and taking them apart. ==== */

/** The longest NDEF message. A buffer of this size holds that of any tag. */
#define SPROX_NDEF_MAX_MESSAGE 65534
/** A record with no type and no payload. */
#define SPROX_NDEF_TNF_EMPTY 0
/** The type is one of the NFC Forum's, such as "U", "T" or "Sp". */
#define SPROX_NDEF_TNF_WELL_KNOWN 1
/** The type is a media type, such as "text/vcard". */
#define SPROX_NDEF_TNF_MEDIA 2
/** The type is a URI. */
#define SPROX_NDEF_TNF_ABSOLUTE_URI 3
/** The type has the form "domain:name". */
#define SPROX_NDEF_TNF_EXTERNAL 4
/** The record has a payload and no type. */
#define SPROX_NDEF_TNF_UNKNOWN 5
/** SPROX_NdefGetUri and SPROX_NdefGetText both refuse the record. */
#define SPROX_NDEF_CONTENT_OTHER 0
/** The record is a link, for SPROX_NdefGetUri. */
#define SPROX_NDEF_CONTENT_URI 1
/** The record is a text, for SPROX_NdefGetText. */
#define SPROX_NDEF_CONTENT_TEXT 2
/** The record is a smart poster, whose payload is itself a message. */
#define SPROX_NDEF_CONTENT_POSTER 3

/**
 * Adds a link to the message in a buffer of `room` bytes. `*length` is the message's length before
 * and after; start with 0. After a failure, both are as they were.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_NdefAddUri(BYTE message[],
                                      DWORD room,
                                      DWORD *length,
                                      const char *uri);

/**
 * `SPROX_NdefAddUri` for `char` text.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_NdefAddUriA(BYTE message[],
                                       DWORD room,
                                       DWORD *length,
                                       const char *uri);

/**
 * `SPROX_NdefAddUri` for `wchar_t` text.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_NdefAddUriW(BYTE message[],
                                       DWORD room,
                                       DWORD *length,
                                       const wchar_t *uri);

/**
 * Adds a text, as SPROX_NdefAddUri adds a link. `language` is a code such as "fr-CA"; NULL stands
 * for "en".
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_NdefAddText(BYTE message[],
                                       DWORD room,
                                       DWORD *length,
                                       const char *language,
                                       const char *text);

/**
 * `SPROX_NdefAddText` for `char` text.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_NdefAddTextA(BYTE message[],
                                        DWORD room,
                                        DWORD *length,
                                        const char *language,
                                        const char *text);

/**
 * `SPROX_NdefAddText` for `wchar_t` text.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_NdefAddTextW(BYTE message[],
                                        DWORD room,
                                        DWORD *length,
                                        const wchar_t *language,
                                        const wchar_t *text);

/**
 * Adds any record, as SPROX_NdefAddUri adds a link. `tnf` is a SPROX_NDEF_TNF_* value. A pointer
 * may be NULL if its length is 0.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_NdefAddRecord(BYTE message[],
                                         DWORD room,
                                         DWORD *length,
                                         BYTE tnf,
                                         const BYTE type_name[],
                                         BYTE type_length,
                                         const BYTE payload[],
                                         DWORD payload_length);

/**
 * Counts the records of a message. One of 0 bytes has none. A record in chunks counts once.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_NdefCountRecords(const BYTE message[],
                                            DWORD length,
                                            WORD *count);

/**
 * Tells what a record is. `content` gets a SPROX_NDEF_CONTENT_* value, `tnf` a SPROX_NDEF_TNF_*
 * value, and `type_name` the `*type_length` bytes of its type, with no NUL. Each may be NULL.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_NdefGetRecordType(const BYTE message[],
                                             DWORD length,
                                             WORD index,
                                             BYTE *content,
                                             BYTE *tnf,
                                             BYTE type_name[255],
                                             BYTE *type_length);

/**
 * Stores a record's payload in a buffer of `room` bytes; `length` is always enough.
 * `*payload_length` gets its length, even if it does not fit or `payload` is NULL.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_NdefGetPayload(const BYTE message[],
                                          DWORD length,
                                          WORD index,
                                          BYTE payload[],
                                          DWORD room,
                                          DWORD *payload_length);

/**
 * Stores a record's link and a NUL in a buffer of `room` characters; 3 * `length` + 32 is always
 * enough. A record that is no link gives MI_WRONG_PARAMETER.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_NdefGetUri(const BYTE message[],
                                      DWORD length,
                                      WORD index,
                                      char *uri,
                                      DWORD room);

/**
 * `SPROX_NdefGetUri` for `char` text.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_NdefGetUriA(const BYTE message[],
                                       DWORD length,
                                       WORD index,
                                       char *uri,
                                       DWORD room);

/**
 * `SPROX_NdefGetUri` for `wchar_t` text.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_NdefGetUriW(const BYTE message[],
                                       DWORD length,
                                       WORD index,
                                       wchar_t *uri,
                                       DWORD room);

/**
 * Stores a record's text, as SPROX_NdefGetUri stores a link, and its language unless `language` is
 * NULL; 192 characters always hold that. A record that is no text gives MI_WRONG_PARAMETER.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_NdefGetText(const BYTE message[],
                                       DWORD length,
                                       WORD index,
                                       char *language,
                                       DWORD language_room,
                                       char *text,
                                       DWORD room);

/**
 * `SPROX_NdefGetText` for `char` text.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_NdefGetTextA(const BYTE message[],
                                        DWORD length,
                                        WORD index,
                                        char *language,
                                        DWORD language_room,
                                        char *text,
                                        DWORD room);

/**
 * `SPROX_NdefGetText` for `wchar_t` text.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_NdefGetTextW(const BYTE message[],
                                        DWORD length,
                                        WORD index,
                                        wchar_t *language,
                                        DWORD language_room,
                                        wchar_t *text,
                                        DWORD room);

#if defined(_WIN32) && defined(UNICODE)
#define SPROX_NdefAddUri SPROX_NdefAddUriW
#define SPROX_NdefAddText SPROX_NdefAddTextW
#define SPROX_NdefGetUri SPROX_NdefGetUriW
#define SPROX_NdefGetText SPROX_NdefGetTextW
#endif

/* ==== RSS readers. Open one as "rss:PORT"; on any other reader these calls give MI_FUNCTION_NOT_AVAILABLE. A `tag_id` is the 4 bytes that SPROX_Find or a Tag Present event gave. Sectors run from 0 to 15 and key slots from 0 to 31; others give MI_WRONG_PARAMETER. The Mifare calls give MI_NOTAGERR if the card has gone, and MI_AUTHERR if it refuses the key or the access. ==== */

/** The most data in one message. */
#define SPROX_RSS_MAX_DATA 1016
/** The timeout of a wait that only an event or a cancel ends. */
#define SPROX_RSS_FOREVER 0xFFFFFFFF
/** The reader uses its LED display as it likes. */
#define SPROX_RSS_LED_AUTO 0x00
/** The LED display is dark. */
#define SPROX_RSS_LED_OFF 0x01
/** The LED display is lit. */
#define SPROX_RSS_LED_ON 0x02
/** The LED display flashes fast. */
#define SPROX_RSS_LED_FAST 0x03
/** The LED display flashes at a medium rate. */
#define SPROX_RSS_LED_MEDIUM 0x04
/** The LED display flashes slowly. */
#define SPROX_RSS_LED_SLOW 0x05
/** A card has come. The data is its SPROX_RSS_TAG_ type, its Tag ID (4 bytes), its CID, and then
 *  what it told the reader, in no documented layout. */
#define SPROX_RSS_EVENT_TAG 0x30
/** The data is ASCII text, with no NUL. A reader that starts sends three of these. */
#define SPROX_RSS_EVENT_INFORMATION 0x70
/** The data is an error code of 2 bytes, high byte first: 1000 to 1FFF for an internal error, 2000
 *  to 3FFF for a minor one and 4000 to 5FFF for a major one. */
#define SPROX_RSS_EVENT_ERROR 0x71
/** A type A card with a protocol of its own, such as an Ultralight. */
#define SPROX_RSS_TAG_A 0x00
/** A type B card with a protocol of its own. */
#define SPROX_RSS_TAG_B 0x01
/** A type A card that takes APDUs. */
#define SPROX_RSS_TAG_TCL_A 0x02
/** A type B card that takes APDUs. */
#define SPROX_RSS_TAG_TCL_B 0x03
/** A Mifare Classic. */
#define SPROX_RSS_TAG_MIFARE 0x04
/** A Mifare Classic with an application directory. */
#define SPROX_RSS_TAG_MIFARE_MAD 0x05
/** Subtracts from a counter. */
#define SPROX_RSS_DECREMENT 0xC0
/** Adds to a counter. */
#define SPROX_RSS_INCREMENT 0xC1
/** Copies a counter. */
#define SPROX_RSS_RESTORE 0xC2

/**
 * Asks whether the reader is well. MI_INTERFACEERR means that it reports a major error.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Rss_Status(void);

/**
 * `SPROX_Rss_Status` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_Rss_Status(SPROX_INSTANCE rInst);

/**
 * Sets the LED display to an SPROX_RSS_LED_ value.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Rss_ControlLed(BYTE display);

/**
 * `SPROX_Rss_ControlLed` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_Rss_ControlLed(SPROX_INSTANCE rInst, BYTE display);

/**
 * Takes the oldest message that the reader has sent unasked, and stores its SPROX_RSS_EVENT_ type,
 * its data and the data's length. Any output may be NULL.
 *
 * If there is none, it waits for `timeout_ms`, which may be 0 or SPROX_RSS_FOREVER, and then gives
 * MI_QUIT. SPROX_FindWaitCancel ends the wait in the same way. The newest 64 events are kept,
 * whether or not the program is in a call. SPROX_Find neither needs nor consumes them.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Rss_WaitEvent(DWORD timeout_ms,
                                         BYTE *type,
                                         BYTE data[1016],
                                         WORD *len);

/**
 * `SPROX_Rss_WaitEvent` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Rss_WaitEvent(SPROX_INSTANCE rInst,
                                          DWORD timeout_ms,
                                          BYTE *type,
                                          BYTE data[1016],
                                          WORD *len);

/**
 * Stores the number of events that were dropped unread since the reader was opened.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Rss_GetLostEvents(DWORD *count);

/**
 * `SPROX_Rss_GetLostEvents` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_Rss_GetLostEvents(SPROX_INSTANCE rInst, DWORD *count);

/**
 * Stores the SPROX_RSS_TAG_ type, the Tag ID and the CID of the card that SPROX_Find or a select
 * call last gave. Any output may be NULL. Nothing is sent. MI_NOTAGERR if it is known to have gone.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Rss_GetTag(BYTE *type, BYTE tag_id[4], BYTE *cid);

/**
 * `SPROX_Rss_GetTag` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Rss_GetTag(SPROX_INSTANCE rInst,
                                       BYTE *type,
                                       BYTE tag_id[4],
                                       BYTE *cid);

/**
 * Stores the reader's version (`index` 0), serial number (1) or protocol version (2), cut to fit
 * `len` with its NUL. The reader says these only when it starts, so the text is empty unless that
 * happened while it was open.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Rss_GetInformation(BYTE index, char *text, WORD len);

/**
 * `SPROX_Rss_GetInformation` for `char` text.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Rss_GetInformationA(BYTE index, char *text, WORD len);

/**
 * `SPROX_Rss_GetInformation` for `wchar_t` text.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Rss_GetInformationW(BYTE index, wchar_t *text, WORD len);

/**
 * `SPROX_Rss_GetInformation` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Rss_GetInformation(SPROX_INSTANCE rInst,
                                               BYTE index,
                                               char *text,
                                               WORD len);

/**
 * `SPROX_Rss_GetInformationA` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Rss_GetInformationA(SPROX_INSTANCE rInst,
                                                BYTE index,
                                                char *text,
                                                WORD len);

/**
 * `SPROX_Rss_GetInformationW` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Rss_GetInformationW(SPROX_INSTANCE rInst,
                                                BYTE index,
                                                wchar_t *text,
                                                WORD len);

/**
 * Reads a card's application directory, which is its blocks 1 and 2. It needs no key. A card that
 * has none gives MI_READERR. The CRC is not checked: SPROX_Rss_GetMadEntry does that.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Rss_ReadMad(const BYTE tag_id[4], BYTE mad[32]);

/**
 * `SPROX_Rss_ReadMad` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Rss_ReadMad(SPROX_INSTANCE rInst,
                                        const BYTE tag_id[4],
                                        BYTE mad[32]);

/**
 * Gives `sector`, from 0 to 15, to the application `aid` in the card's directory. The high byte of
 * `aid` is the function cluster, so NDEF is 0xE103. The key in `slot` must be able to write sector 0.
 * That sector's own entry is the CRC and the info byte, so for it the high byte of `aid` becomes
 * the info byte (inferred).
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Rss_UpdateMad(const BYTE tag_id[4],
                                         BYTE slot,
                                         BYTE sector,
                                         WORD aid);

/**
 * `SPROX_Rss_UpdateMad` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Rss_UpdateMad(SPROX_INSTANCE rInst,
                                          const BYTE tag_id[4],
                                          BYTE slot,
                                          BYTE sector,
                                          WORD aid);

/**
 * Stores the application that owns `sector`, from 1 to 15, in a directory; 0 means that it is free.
 * A directory whose CRC is wrong gives MI_CRCERR. It needs no reader.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Rss_GetMadEntry(const BYTE mad[32],
                                           BYTE sector,
                                           WORD *aid);

/**
 * The same as `SPROX_Rss_GetMadEntry`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Rss_GetMadEntry(const BYTE mad[32],
                                            BYTE sector,
                                            WORD *aid);

/**
 * Stores the sectors that the application `aid` owns in a directory, with bit n for sector n, as
 * SPROX_MifStReadTag768 takes them. A wrong CRC gives MI_CRCERR. It needs no reader.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Rss_FindMadSectors(const BYTE mad[32],
                                              WORD aid,
                                              WORD *sectors);

/**
 * The same as `SPROX_Rss_FindMadSectors`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Rss_FindMadSectors(const BYTE mad[32],
                                               WORD aid,
                                               WORD *sectors);

/**
 * Stores the CRC of a directory's bytes 1 to 31, which belongs in its byte 0. It needs no reader.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Rss_ComputeMadCrc(const BYTE mad[32], BYTE *crc);

/**
 * The same as `SPROX_Rss_ComputeMadCrc`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_Rss_ComputeMadCrc(const BYTE mad[32], BYTE *crc);

/**
 * Reads a sector with the key in `slot`: 48 data bytes, then the trailer, in which the keys that
 * the card hides are zeros. Never write that trailer back.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Rss_ReadSector(const BYTE tag_id[4],
                                          BYTE sector,
                                          BYTE slot,
                                          BYTE data[64]);

/**
 * `SPROX_Rss_ReadSector` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Rss_ReadSector(SPROX_INSTANCE rInst,
                                           const BYTE tag_id[4],
                                           BYTE sector,
                                           BYTE slot,
                                           BYTE data[64]);

/**
 * Writes a sector's three data blocks with the key in `slot`. In sector 0 the first 16 bytes are
 * ignored. After MI_WRITEERR or MI_NOTAGERR the sector may be partly written.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Rss_RewriteSector(const BYTE tag_id[4],
                                             BYTE sector,
                                             BYTE slot,
                                             const BYTE data[48]);

/**
 * `SPROX_Rss_RewriteSector` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Rss_RewriteSector(SPROX_INSTANCE rInst,
                                              const BYTE tag_id[4],
                                              BYTE sector,
                                              BYTE slot,
                                              const BYTE data[48]);

/**
 * As SPROX_Rss_RewriteSector, and writes the trailer too: key A, 4 access bytes, key B. If the card
 * refuses the key in `slot`, the reader tries FFFFFFFFFFFF and B0B1B2B3B4B5. Access bits that would
 * lock the sector for good give MI_WRONG_PARAMETER, and nothing is sent.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Rss_WriteSector(const BYTE tag_id[4],
                                           BYTE sector,
                                           BYTE slot,
                                           const BYTE data[48],
                                           const BYTE trailer[16]);

/**
 * `SPROX_Rss_WriteSector` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Rss_WriteSector(SPROX_INSTANCE rInst,
                                            const BYTE tag_id[4],
                                            BYTE sector,
                                            BYTE slot,
                                            const BYTE data[48],
                                            const BYTE trailer[16]);

/**
 * Applies SPROX_RSS_DECREMENT, SPROX_RSS_INCREMENT or SPROX_RSS_RESTORE to the counter in block
 * `source`, and stores the result in block `target`, which may be the same. Blocks count from the
 * start of the card, and both must be data blocks of one sector. A restore ignores `amount`.
 *
 * It runs at most once. MI_TRANSERR means that the card did not complete it, as when `source` holds
 * no counter. After an MI_SER_ error or MI_NOTAGERR, read the counter before trying again.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Rss_ValueTransaction(const BYTE tag_id[4],
                                                BYTE slot,
                                                BYTE operation,
                                                BYTE source,
                                                BYTE target,
                                                DWORD amount);

/**
 * `SPROX_Rss_ValueTransaction` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Rss_ValueTransaction(SPROX_INSTANCE rInst,
                                                 const BYTE tag_id[4],
                                                 BYTE slot,
                                                 BYTE operation,
                                                 BYTE source,
                                                 BYTE target,
                                                 DWORD amount);

/**
 * Stores a key in a slot of the reader, where it stays after a close. The classic calls overwrite
 * slot 31, or the one that SPRINGPROX_RSS_KEY_SLOT names, with the keys that they are given.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Rss_LoadKey(BYTE slot, const BYTE key[6]);

/**
 * `SPROX_Rss_LoadKey` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Rss_LoadKey(SPROX_INSTANCE rInst,
                                        BYTE slot,
                                        const BYTE key[6]);

/**
 * Sends an APDU of 4 bytes or more, at most once, to the card that was announced with `cid`.
 *
 * `*response_len` gives the room in `response`, and takes the response's length, SW1 and SW2
 * included. Too little room gives MI_RESPONSE_OVERFLOW, after the card has run the command. A card
 * that has gone gives MI_CID_NOT_ACTIVE or MI_NOTAGERR.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Rss_SendApdu(BYTE cid,
                                        const BYTE apdu[],
                                        WORD apdu_len,
                                        BYTE response[],
                                        WORD *response_len);

/**
 * `SPROX_Rss_SendApdu` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Rss_SendApdu(SPROX_INSTANCE rInst,
                                         BYTE cid,
                                         const BYTE apdu[],
                                         WORD apdu_len,
                                         BYTE response[],
                                         WORD *response_len);

/**
 * Ends ISO 14443-4 with the card that was announced with `cid`. It then stays silent until it is
 * presented again. MI_NOTAGERR if it has gone.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROX_Rss_SendDeselect(BYTE cid);

/**
 * `SPROX_Rss_SendDeselect` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_Rss_SendDeselect(SPROX_INSTANCE rInst, BYTE cid);

/**
 * Sends any request, of a `type` up to 0x7F, without checking its data, and stores the data of the
 * reply without interpreting it. `*reply_len` gives the room in `reply`, and takes the length.
 *
 * If the reader sends an Error message instead, the status is MI_UNKNOWN_FUNCTION for its codes 0
 * and 3, MI_WRONG_PARAMETER for 1 and MI_WRONG_MODE for 2, and SPROX_GetLastErrorDetail has the code.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROX_Rss_Request(BYTE type,
                                       const BYTE data[],
                                       WORD data_len,
                                       BYTE reply[],
                                       WORD *reply_len);

/**
 * `SPROX_Rss_Request` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Rss_Request(SPROX_INSTANCE rInst,
                                        BYTE type,
                                        const BYTE data[],
                                        WORD data_len,
                                        BYTE reply[],
                                        WORD *reply_len);

#if defined(_WIN32) && defined(UNICODE)
#define SPROX_Rss_GetInformation SPROX_Rss_GetInformationW
#define SPROXx_Rss_GetInformation SPROXx_Rss_GetInformationW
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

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

#ifdef __cplusplus
}
#endif

#endif

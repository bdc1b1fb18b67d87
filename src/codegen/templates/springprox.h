/* springprox.h: the classic API, for one reader at a time.
 * {{notice}}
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

{{body}}

#ifdef __cplusplus
}
#endif

#endif

/* springprox_ex.h: the classic API for several readers at once.
 * Generated from src/ffi/api by `make bless`; do not edit. MIT OR Apache-2.0.
 *
 * Each SPROXx_ function does what its SPROX_ namesake in springprox.h does, on the instance that
 * it is given. A NULL, destroyed or invented instance gives MI_INVALID_READER_CONTEXT.
 */
#ifndef SPRINGPROX_EX_H
#define SPRINGPROX_EX_H

#include "springprox.h"

/** One reader, open or closed. It is a number that is never used twice, not an address. */
typedef void *SPROX_INSTANCE;

#ifdef __cplusplus
extern "C" {
#endif

/* ==== The machine's USB devices and serial ports. Listing them opens none. ==== */

/**
 * The same as `SPROX_EnumUSBDevices`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_EnumUSBDevices(DWORD idx,
                                           char *device,
                                           char *description);

/**
 * The same as `SPROX_EnumUSBDevicesA`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_EnumUSBDevicesA(DWORD idx,
                                            char *device,
                                            char *description);

/**
 * The same as `SPROX_EnumUSBDevicesW`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_EnumUSBDevicesW(DWORD idx,
                                            wchar_t *device,
                                            wchar_t *description);

/**
 * The same as `SPROX_GetCommNames`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_GetCommNames(char *buffer, WORD length);

/**
 * The same as `SPROX_GetCommListA`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_GetCommListA(char *buffer, WORD length);

/**
 * The same as `SPROX_GetCommListW`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_GetCommListW(wchar_t *buffer, WORD length);

#if defined(_WIN32) && defined(UNICODE)
#define SPROXx_EnumUSBDevices SPROXx_EnumUSBDevicesW
#define SPROXx_GetCommNames SPROXx_GetCommListW
#endif

/* ==== Helpers for CRCs, hexadecimal text and memory. ==== */

/**
 * The same as `SPROX_StrLen`.
 */
SPRINGPROX_LIB WORD SPRINGPROX_API SPROXx_StrLen(const char *buffer);

/**
 * The same as `SPROX_StrLenA`.
 */
SPRINGPROX_LIB WORD SPRINGPROX_API SPROXx_StrLenA(const char *buffer);

/**
 * The same as `SPROX_StrLenW`.
 */
SPRINGPROX_LIB WORD SPRINGPROX_API SPROXx_StrLenW(const wchar_t *buffer);

/**
 * The same as `SPROX_ArrayToString`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_ArrayToString(char *string,
                                          const BYTE buffer[],
                                          WORD size);

/**
 * The same as `SPROX_ArrayToStringA`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_ArrayToStringA(char *string,
                                           const BYTE buffer[],
                                           WORD size);

/**
 * The same as `SPROX_ArrayToStringW`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_ArrayToStringW(wchar_t *string,
                                           const BYTE buffer[],
                                           WORD size);

/**
 * The same as `SPROX_StringToArray`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_StringToArray(BYTE buffer[],
                                          const char *string,
                                          WORD size);

/**
 * The same as `SPROX_StringToArrayA`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_StringToArrayA(BYTE buffer[],
                                           const char *string,
                                           WORD size);

/**
 * The same as `SPROX_StringToArrayW`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_StringToArrayW(BYTE buffer[],
                                           const wchar_t *string,
                                           WORD size);

/**
 * The same as `SPROX_Malloc`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_Malloc(BYTE **buffer, WORD size);

/**
 * The same as `SPROX_Free`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_Free(BYTE *buffer);

#if defined(_WIN32) && defined(UNICODE)
#define SPROXx_StrLen SPROXx_StrLenW
#define SPROXx_ArrayToString SPROXx_ArrayToStringW
#define SPROXx_StringToArray SPROXx_StringToArrayW
#endif

/* ==== Instances. ==== */

/**
 * Makes an instance, whose reader is closed. Returns its handle, or NULL if none can be made.
 */
SPRINGPROX_LIB SPROX_INSTANCE SPRINGPROX_API SPROXx_CreateInstance(void);

/**
 * Ends the instance's waits, closes its reader and frees it. From then on its handle gives
 * MI_INVALID_READER_CONTEXT. NULL, or a handle that is not valid, is ignored.
 */
SPRINGPROX_LIB void SPRINGPROX_API SPROXx_DestroyInstance(SPROX_INSTANCE rInst);

/**
 * Chooses, for the whole process, the instance on which functions without a handle work. NULL
 * chooses the built-in one, which is selected at first. Nothing is opened or closed.
 *
 * While the selected handle is not valid, those functions give MI_INVALID_READER_CONTEXT.
 */
SPRINGPROX_LIB void SPRINGPROX_API SPROX_SelectInstance(SPROX_INSTANCE rInst);

/* ==== The library's name and messages. ==== */

/**
 * The same as `SPROX_GetLibrary`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_GetLibrary(char *library, WORD len);

/**
 * The same as `SPROX_GetLibraryA`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_GetLibraryA(char *library, WORD len);

/**
 * The same as `SPROX_GetLibraryW`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_GetLibraryW(wchar_t *library, WORD len);

/**
 * The same as `SPROX_GetErrorMessage`.
 */
SPRINGPROX_LIB const char *SPRINGPROX_API SPROXx_GetErrorMessage(SWORD status);

/**
 * The same as `SPROX_GetErrorMessageA`.
 */
SPRINGPROX_LIB const char *SPRINGPROX_API SPROXx_GetErrorMessageA(SWORD status);

/**
 * The same as `SPROX_GetErrorMessageW`.
 */
SPRINGPROX_LIB const wchar_t *SPRINGPROX_API SPROXx_GetErrorMessageW(SWORD status);

#if defined(_WIN32) && defined(UNICODE)
#define SPROXx_GetLibrary SPROXx_GetLibraryW
#define SPROXx_GetErrorMessage SPROXx_GetErrorMessageW
#endif

#ifdef __cplusplus
}
#endif

#endif

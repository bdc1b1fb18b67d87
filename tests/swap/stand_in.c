/* Stands in for one of the vendor's libraries: the exports and the text that tell its release.
 *
 * RELEASE is 141, 152 or 199. TEXT replaces the library's text, TWINS gives the exports of
 * springprox_ex, API is the calling convention, and OURS makes it pass for this library.
 */
#ifndef API
#define API
#endif
#ifdef TWINS
#define NAME(call) SPROXx_##call
#else
#define NAME(call) SPROX_##call
#endif
#define STUB(call) short API NAME(call)(void *argument) { return argument ? -1 : -2; }

#if !defined(TEXT) && RELEASE == 141
#define TEXT "PRO-ACTIVE SPRINGPROX API 1.41 [4]"
#elif !defined(TEXT) && RELEASE == 152
#define TEXT "SPRINGCARD SPRINGPROX API 1.52 [24]"
#elif !defined(TEXT)
#define TEXT "SPRINGCARD SPRINGPROX API 1.99"
#endif

short API NAME(GetLibrary)(char *text, unsigned short room) {
    for (const char *from = (const char *)TEXT; room-- > 0 && (*text++ = *from++);) continue;
    return 0;
}

STUB(ReaderOpen)
STUB(ReaderClose)
#if RELEASE == 141
STUB(DES_Init)
STUB(MD5_Init)
#endif
#if RELEASE <= 152
STUB(ControlUserIO)
#endif
#if RELEASE == 152
STUB(Iso15693_ReadMultipleBytes)
#endif
#ifdef OURS
STUB(GetLastErrorDetail)
#endif

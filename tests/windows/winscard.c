/* A stand-in for winscard.dll, since Wine's has only stubs. It has a dual reader with a Mifare
 * Classic on it, and is compiled against the system's header, which holds it to the real types. */
#define WINSCARDAPI __declspec(dllexport)
#include <string.h>
#include <wchar.h>
#include <windows.h>
#include <winscard.h>

#define READER L"SpringCard H663 Contactless \u00E9 0"
/* Handles fill a pointer, so one that is cut to 32 bits is noticed. */
#define CONTEXT ((SCARDCONTEXT)0xC0FFEE0012345678ull)
#define CARD ((SCARDHANDLE)0xCAFE000087654321ull)
#define DIRECT (CARD + 1)
#define PRESENT (SCARD_STATE_PRESENT | 1 << 16)
#define IS(...) starts(command, length, (const BYTE[]){__VA_ARGS__}, sizeof((const BYTE[]){__VA_ARGS__}))

static const BYTE ATR[] = {0x3B, 0x8F, 0x80, 0x01, 0x80, 0x4F, 0x0C, 0xA0, 0x00, 0x00,
                           0x03, 0x06, 0x03, 0x00, 0x01, 0x00, 0x00, 0x00, 0x00, 0x6A};
static BYTE key[6], block[16];
static BOOL in_transaction, is_open;

static BOOL starts(const BYTE *command, DWORD length, const BYTE *start, size_t count) {
    return length >= count && memcmp(command, start, count) == 0;
}

static LONG answer(BYTE *reply, DWORD *length, const void *data, DWORD count, WORD status) {
    if (*length < count + 2) return SCARD_E_INSUFFICIENT_BUFFER;
    memcpy(reply, data, count);
    reply[count] = HIBYTE(status);
    reply[count + 1] = LOBYTE(status);
    *length = count + 2;
    return 0;
}

LONG WINAPI SCardEstablishContext(DWORD scope, LPCVOID one, LPCVOID two, LPSCARDCONTEXT context) {
    *context = CONTEXT;
    return scope > SCARD_SCOPE_SYSTEM || one || two ? SCARD_E_INVALID_VALUE : 0;
}

LONG WINAPI SCardReleaseContext(SCARDCONTEXT context) {
    return context == CONTEXT ? 0 : ERROR_INVALID_HANDLE;
}

LONG WINAPI SCardListReadersW(SCARDCONTEXT context, LPCWSTR groups, LPWSTR names, LPDWORD length) {
    static const WCHAR all[] = L"SpringCard H663 SAM A 0\0" READER L"\0";
    if (context != CONTEXT || groups) return ERROR_INVALID_HANDLE;
    if (*length < ARRAYSIZE(all)) return SCARD_E_INSUFFICIENT_BUFFER;
    memcpy(names, all, sizeof all);
    *length = ARRAYSIZE(all);
    return 0;
}

LONG WINAPI SCardGetStatusChangeW(SCARDCONTEXT context, DWORD ms, LPSCARD_READERSTATEW state,
                                  DWORD count) {
    if (context != CONTEXT || count != 1) return ERROR_INVALID_HANDLE;
    if (wcscmp(state->szReader, READER) != 0) return SCARD_E_UNKNOWN_READER;
    if (state->dwCurrentState == PRESENT) {
        Sleep(ms);
        return SCARD_E_TIMEOUT;
    }
    state->dwEventState = PRESENT | SCARD_STATE_CHANGED;
    state->cbAtr = sizeof ATR;
    memset(state->rgbAtr, 0, sizeof state->rgbAtr);
    memcpy(state->rgbAtr, ATR, sizeof ATR);
    return 0;
}

LONG WINAPI SCardConnectW(SCARDCONTEXT context, LPCWSTR reader, DWORD share, DWORD protocols,
                          LPSCARDHANDLE card, LPDWORD protocol) {
    if (context != CONTEXT || wcscmp(reader, READER) != 0) return SCARD_E_UNKNOWN_READER;
    if (share == SCARD_SHARE_EXCLUSIVE) return SCARD_E_SHARING_VIOLATION;
    *card = share == SCARD_SHARE_DIRECT ? DIRECT : CARD;
    *protocol = protocols & SCARD_PROTOCOL_T1;
    return 0;
}

LONG WINAPI SCardReconnect(SCARDHANDLE card, DWORD share, DWORD protocols, DWORD action,
                           LPDWORD protocol) {
    if (card != CARD || share != SCARD_SHARE_SHARED) return ERROR_INVALID_HANDLE;
    in_transaction = FALSE;
    is_open = is_open && action == SCARD_LEAVE_CARD;
    *protocol = protocols & SCARD_PROTOCOL_T1;
    return 0;
}

LONG WINAPI SCardDisconnect(SCARDHANDLE card, DWORD action) {
    return (card == CARD || card == DIRECT) && action == SCARD_LEAVE_CARD ? 0 : ERROR_INVALID_HANDLE;
}

LONG WINAPI SCardBeginTransaction(SCARDHANDLE card) {
    in_transaction = card == CARD;
    return in_transaction ? 0 : ERROR_INVALID_HANDLE;
}

LONG WINAPI SCardEndTransaction(SCARDHANDLE card, DWORD action) {
    if (card != CARD || action != SCARD_LEAVE_CARD || !in_transaction) return SCARD_E_NOT_TRANSACTED;
    in_transaction = FALSE;
    return 0;
}

LONG WINAPI SCardTransmit(SCARDHANDLE card, LPCSCARD_IO_REQUEST request, LPCBYTE command,
                          DWORD length, LPSCARD_IO_REQUEST received, LPBYTE reply, LPDWORD room) {
    if (card != CARD || received || !in_transaction) return SCARD_E_NOT_TRANSACTED;
    if (request->dwProtocol != SCARD_PROTOCOL_T1 || request->cbPciLength != sizeof *request)
        return SCARD_E_PROTO_MISMATCH;
    if (IS(0xFF, 0xCA, 0, 0, 0)) return answer(reply, room, "\x0A\x0B\x0C\x0D", 4, 0x9000);
    if (IS(0xFF, 0xB0, 0, 4, 16) && is_open) return answer(reply, room, block, 16, 0x9000);
    if (IS(0xFF, 0x82, 0) && length == 11) {
        memcpy(key, command + 5, sizeof key);
    } else if (IS(0xFF, 0x86, 0, 0, 5, 1, 0, 4, 0)) {
        is_open = memcmp(key, "\xFF\xFF\xFF\xFF\xFF\xFF", sizeof key) == 0;
        if (!is_open) return answer(reply, room, "", 0, 0x6982);
    } else if (IS(0xFF, 0xD6, 0, 4, 16) && is_open) {
        memcpy(block, command + 5, sizeof block);
    } else if (IS(0xFF, 0xF0)) {
        return SCARD_W_REMOVED_CARD;
    } else {
        return answer(reply, room, "", 0, 0x6A81);
    }
    return answer(reply, room, "", 0, 0x9000);
}

LONG WINAPI SCardControl(SCARDHANDLE card, DWORD code, LPCVOID command, DWORD length, LPVOID reply,
                         DWORD room, LPDWORD count) {
    if (card != DIRECT || code != 0x00312000 || room == 0 || !IS(0x58, 0x1C))
        return ERROR_INVALID_FUNCTION;
    *(BYTE *)reply = 0;
    *count = 1;
    return 0;
}

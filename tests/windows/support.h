/* What the Windows tests share. An emulated coupler with a Mifare card is behind COM40. */
#include "check.h"

static inline void check_a_card_is_found(void) {
    WORD protocol = 0;
    BYTE uid[32], length = sizeof uid;
    CHECK_OK(SPROX_Find(PROTO_14443_A, &protocol, uid, &length));
    CHECK_EQUAL(protocol, PROTO_14443_A);
    CHECK_EQUAL(length, 4);
    /* The card must forget that it was found. */
    CHECK_OK(SPROX_ControlRF(FALSE));
}

static inline void check_device_is(const char *expected) {
    char name[64];
    CHECK_OK(SPROX_ReaderGetDeviceA(name, sizeof name));
    CHECK_BYTES(name, expected, strlen(expected) + 1);
}

static inline DWORD WINAPI wait_for_a_card_that_never_comes(void *status) {
    WORD protocol;
    BYTE uid[32], length = sizeof uid;
    *(SWORD *)status = SPROX_FindWait(PROTO_14443_B, &protocol, uid, &length, 0xFFFF, 100);
    return 0;
}

static inline void check_a_wait_can_be_cancelled(void) {
    SWORD status = MI_OK;
    HANDLE thread = CreateThread(NULL, 0, wait_for_a_card_that_never_comes, &status, 0, NULL);
    /* A cancel that comes before the wait has no effect, so it is repeated. */
    for (int tries = 0; WaitForSingleObject(thread, 300) == WAIT_TIMEOUT; tries++) {
        CHECK(tries < 100);
        SPROX_FindWaitCancel();
    }
    CHECK(CloseHandle(thread));
    CHECK_EQUAL(status, MI_QUIT);
    check_a_card_is_found();
}

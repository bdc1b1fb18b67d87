/* Instances: stale and invented handles, selection, and independence. */
#include "check.h"

#include <stdint.h>

static void check_invalid(SPROX_INSTANCE handle) {
    DWORD features = 0xCCCCCCCC;
    CHECK_STATUS(SPROXx_ReaderOpen(handle, "sim:"), MI_INVALID_READER_CONTEXT);
    CHECK_STATUS(SPROXx_ReaderGetFeatures(handle, &features), MI_INVALID_READER_CONTEXT);
    CHECK_STATUS(SPROXx_FindWaitCancel(handle), MI_INVALID_READER_CONTEXT);
    CHECK_STATUS(SPROXx_ReaderClose(handle), MI_INVALID_READER_CONTEXT);
    CHECK_DETAIL("SPROXx_CreateInstance");
    CHECK_EQUAL(features, 0xCCCCCCCC);
    SPROXx_DestroyInstance(handle);
}

static void invented_handles_are_refused(void) {
    SPROX_INSTANCE real = SPROXx_CreateInstance();
    int local = 0;
    check_invalid(NULL);
    check_invalid(&local);
    check_invalid((SPROX_INSTANCE)(uintptr_t)1);
    check_invalid((SPROX_INSTANCE)UINTPTR_MAX);
    check_invalid((SPROX_INSTANCE)((uintptr_t)real + 1));
    CHECK_OK(SPROXx_ReaderClose(real));
    SPROXx_DestroyInstance(real);
}

static void a_destroyed_handle_never_comes_back(void) {
    SPROX_INSTANCE stale = SPROXx_CreateInstance();
    CHECK_OK(SPROXx_ReaderOpen(stale, "sim:"));
    SPROXx_DestroyInstance(stale);
    for (int i = 0; i < 1000; i++) {
        SPROX_INSTANCE fresh = SPROXx_CreateInstance();
        CHECK(fresh != NULL && fresh != stale);
        CHECK_STATUS(SPROXx_ReaderClose(stale), MI_INVALID_READER_CONTEXT);
        SPROXx_DestroyInstance(fresh);
    }
    check_invalid(stale);
}

static void classic_calls_follow_the_selection(void) {
    SPROX_INSTANCE empty = SPROXx_CreateInstance();
    CHECK_OK(SPROX_ReaderOpen("sim:"));
    CHECK_OK(SPROXx_ReaderOpen(empty, "sim:empty"));
    CHECK_OK(SPROX_Find(PROTO_ANY, NULL, NULL, NULL));

    SPROX_SelectInstance(empty);
    CHECK_STATUS(SPROX_Find(PROTO_ANY, NULL, NULL, NULL), MI_NOTAGERR);

    /* Falling back on the built-in instance would work on another reader's card. */
    SPROXx_DestroyInstance(empty);
    CHECK_STATUS(SPROX_Find(PROTO_ANY, NULL, NULL, NULL), MI_INVALID_READER_CONTEXT);
    CHECK_STATUS(Mf500PiccHalt(), MI_INVALID_READER_CONTEXT);
    CHECK_DETAIL("SPROX_SelectInstance");

    SPROX_SelectInstance(NULL);
    CHECK_OK(SPROX_ControlLed(LED_ON, LED_OFF));
    CHECK_OK(SPROX_ReaderClose());
}

int main(void) {
    invented_handles_are_refused();
    a_destroyed_handle_never_comes_back();
    classic_calls_follow_the_selection();
    return 0;
}

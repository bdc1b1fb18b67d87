/* The calls of springprox_plus.h that come from the SpringProx manual. */
#include "check.h"

static WORD protocol;
static BYTE uid[10], length;

static void waits_and_streams(void) {
    BYTE info[3], info_length = 0;
    CHECK_OK(SPROX_ReaderOpen("sim:uid=01020304"));
    CHECK_OK(SPROX_FindWaitOptions(PROTO_ANY, &protocol, uid, &length, 30, 50, 50,
                                   SPROX_WAIT_POWER_SAVING));
    CHECK_STATUS(SPROX_FindWaitOptions(PROTO_ANY, NULL, NULL, NULL, 1, 50, 51, 0), MI_LIB_CALL_ERROR);
    CHECK_DETAIL("delay");
    CHECK_STATUS(SPROX_FindWaitOptions(PROTO_ANY, NULL, NULL, NULL, 1, 50, 0, 4), MI_LIB_CALL_ERROR);

    CHECK_OK(SPROX_FindStreamStart(PROTO_ANY, 0xFFFF, 50, 10, 0, 0));
    for (int report = 0; report < 3; report++) {
        memset(uid, 0, sizeof uid);
        CHECK_OK(SPROX_FindStreamNext(&protocol, uid, &length, 0xFFFFFFFF));
        CHECK_BYTES(uid, "\x01\x02\x03\x04", 4);
    }
    CHECK_STATUS(SPROX_ControlBuzzer(1), MI_POLLING);
    CHECK_OK(SPROX_FindWaitCancel());
    CHECK_STATUS(SPROX_FindStreamNext(NULL, NULL, NULL, 0), MI_QUIT);

    CHECK_OK(SPROX_Find(PROTO_ANY, NULL, NULL, NULL));
    protocol = 0;
    CHECK_OK(SPROX_FindGetUid(&protocol, uid, &length));
    CHECK_EQUAL(protocol, PROTO_14443_A);
    CHECK_OK(SPROX_FindGetInfo(info, &info_length));
    CHECK_BYTES(info, "\x04\x00\x08", info_length);
    CHECK_EQUAL(info_length, 3);
}

static void the_manuals_own_forms(void) {
    BYTE pages[16], sak = 0xFF;
    CHECK_OK(SPROX_ReaderOpen("sim:ultralight,type4-b"));
    length = sizeof uid;
    CHECK_OK(SPROX_A_ActivateIdle(NULL, uid, &length, &sak));
    CHECK(length == 7 && sak == 0);
    CHECK_OK(SPROX_MifUlWritePage(5, (const BYTE *)"page"));
    CHECK_OK(SPROX_MifUlReadPages(4, pages));
    CHECK_BYTES(pages + 4, "page", 4);
    CHECK_OK(SPROX_B_SelectAny(0, NULL));
    CHECK_OK(SPROX_B_Halt(NULL));
    CHECK_OK(SPROX_B_SelectAgain());
    CHECK_OK(SPROX_Sim_Remove());
    CHECK_STATUS(SPROX_B_SelectAgain(), MI_NOTAGERR);
}

static void vicinity(void) {
    BYTE data[8] = "xxxxxxxx";
    WORD room = 4;
    CHECK_OK(SPROX_ReaderOpen("sim:icode-slix,icode1"));
    CHECK_OK(SPROX_Iso15693_SelectAny(0, uid));
    CHECK_OK(SPROX_Iso15693_WriteSingleBlock(NULL, 1, (const BYTE *)"abcd", 4));
    CHECK_OK(SPROX_Iso15693_ReadBytes(uid, 1, 6, data));
    CHECK_BYTES(data, "abcd\0\0xx", 8);

    CHECK_OK(SPROX_ICode1_SelectAny(0, uid));
    CHECK_OK(SPROX_ICode1_WriteBlock(5, (const BYTE *)"wxyz"));
    CHECK_OK(SPROX_ICode1_UnselectedRead(5, 1, data, &room));
    CHECK_BYTES(data, "wxyz", 4);
}

static DWORD exchanges(void) {
    DWORD count = 0;
    CHECK_OK(SPROX_GetCounters(&count, NULL, NULL, NULL));
    return count;
}

/* A mode that is already in force costs no exchange, which shows the one that was selected. */
static void slow_modes(void) {
    DWORD before;
    CHECK_OK(SPROX_ReaderOpen("sim:icode-slix,icode1,firmware=1.54"));
    CHECK_OK(SPROX_UseSlowModes(TRUE));
    CHECK_OK(SPROX_Iso15693_SelectAny(0, uid));
    before = exchanges();
    CHECK_OK(SPROX_SetConfig(CFG_MODE_ISO_15693_SLOW));
    CHECK_EQUAL(exchanges(), before);
    CHECK_OK(SPROX_ICode1_SelectAny(0, uid));
    CHECK_OK(SPROX_SetConfig(CFG_MODE_ICODE1_SLOW));
    CHECK_EQUAL(exchanges(), before + 2);
}

int main(void) {
    waits_and_streams();
    the_manuals_own_forms();
    vicinity();
    slow_modes();
    return SPROX_ReaderClose();
}

/* What a program that was built against the 1.52 DLL sees under SPRINGPROX_COMPAT. */
#include "process.h"

static int has_words(SWORD status) {
    return strstr(SPROX_GetErrorMessageA(status), "Unknown") == NULL;
}

static void the_shifted_codes_have_words(void) {
    for (SWORD status = -165; status <= -131; status++) CHECK(has_words(status));
    CHECK(has_words(MI_VALERR) && !has_words(-166));
    CHECK(strstr(SPROX_GetErrorMessageA(TCL_TRANSMERR_NOTAG), "removed") != NULL);
}

static void iso_15693_works_on(const char *device) {
    BYTE uid[8], block[4];
    CHECK_OK(SPROX_ReaderOpen(device));
    for (BYTE fast = 0; fast <= 1; fast++) {
        WORD length = sizeof block;
        CHECK_OK(SPROX_SetConfig(fast ? CFG_MODE_ISO_15693_FAST : CFG_MODE_ISO_15693_STD));
        CHECK_OK(SPROX_Iso15693_SelectAny(fast, uid));
        CHECK_OK(SPROX_Iso15693_WriteBlock(uid, 3 + fast, (const BYTE *)"data", 4));
        CHECK_OK(SPROX_Iso15693_ReadSingleBlock(NULL, 3 + fast, block, &length));
        CHECK_BYTES(block, "data", 4);
    }
}

static void a_small_buffer_has_a_code_for_each_kind_of_call(void) {
    BYTE atq[2], uid[12], sak[1], reply[32], length = 1;
    WORD room = 1;
    CHECK_OK(SPROX_ReaderOpen("sim:type4-a"));
    CHECK_STATUS(SPROX_A_SelectAny(atq, uid, &length, sak), MI_RECBUF_OVERFLOW);
    CHECK_STATUS(SPROX_TclA_GetAts(0, reply, &length), TCL_ATSLEN);
    CHECK_STATUS(SPROX_Tcl_Exchange(0, (const BYTE *)"\0\xB0\0\0\1", 5, reply, &room), -241);
    CHECK_STATUS(SPROX_Tcl_Exchange(1, (const BYTE *)"\0\xB0\0\0\1", 5, reply, &room),
                 TCL_CID_NOT_ACTIVE);

    room = 1;
    CHECK_OK(SPROX_ReaderOpen("sim:ultralight"));
    CHECK_OK(SPROX_A_SelectAny(atq, uid, NULL, sak));
    CHECK_STATUS(SPROX_A_Exchange((const BYTE *)"\x30\0\0", 4, reply, &room, TRUE, 1000), -241);
}

static void a_block_that_is_no_value(void) {
    BYTE atq[2], uid[10], sak[1];
    LONG value;
    CHECK_OK(SPROX_ReaderOpen("sim:classic-1k"));
    CHECK_OK(SPROX_MifStSelectAny(uid, atq, sak));
    CHECK_STATUS(SPROX_MifStReadCounter(NULL, 4, &value, NULL), MI_VALERR);
}

int main(void) {
    CHECK(!has_words(TCL_TRANSMERR_NOTAG));
    set_variable("SPRINGPROX_COMPAT", "1.52");
    the_shifted_codes_have_words();
    iso_15693_works_on("sim:icode-slix,firmware=1.52");
    iso_15693_works_on("sim:icode-slix,firmware=1.54");
    iso_15693_works_on("sim:icode-slix,firmware=1.79");
    iso_15693_works_on("inside:sim:icode-slix");
    a_small_buffer_has_a_code_for_each_kind_of_call();
    a_block_that_is_no_value();
    return 0;
}

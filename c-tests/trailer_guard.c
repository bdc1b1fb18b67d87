/* Access bits that would lock a sector for good are refused before anything is sent. */
#include "process.h"

static const BYTE key[6] = {0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF};
static const BYTE good[16] = "\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x07\x80\x42\xFF\xFF\xFF\xFF\xFF\xFF";
static const BYTE bad[16] = "\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x07\x81\x69\xFF\xFF\xFF\xFF\xFF\xFF";

int main(void) {
    BYTE block[16];
    DWORD before, after;
    CHECK_OK(SPROX_ReaderOpen("sim:classic-4k"));
    CHECK_OK(SPROX_Find(PROTO_ANY, NULL, NULL, NULL));
    CHECK_OK(SPROX_GetCounters(&before, NULL, NULL, NULL));
    CHECK_STATUS(SPROX_MifStWriteBlock(NULL, 7, bad, key), MI_WRONG_PARAMETER);
    CHECK_DETAIL("SPRINGPROX_ALLOW_BAD_ACCESS_BITS");
    CHECK_STATUS(SPROX_MifStWriteBlock2(NULL, 143, bad, MIF_E2_KEY | 1), MI_WRONG_PARAMETER);
    CHECK_STATUS(SPROX_MifStWriteCounter(NULL, 7, 100, key), MI_WRONG_PARAMETER);
    CHECK_STATUS(SPROX_MifStWriteCounter2(NULL, 255, 100, MIF_E2_KEY | 1), MI_WRONG_PARAMETER);
    CHECK_OK(SPROX_GetCounters(&after, NULL, NULL, NULL));
    CHECK_EQUAL(after, before);

    /* In a large sector, the fourth block holds data. */
    CHECK_OK(SPROX_MifStWriteBlock(NULL, 131, bad, key));
    CHECK_OK(SPROX_MifStWriteBlock(NULL, 7, good, key));

    set_variable("SPRINGPROX_ALLOW_BAD_ACCESS_BITS", "on");
    CHECK_OK(SPROX_ReaderOpen("sim:classic-1k"));
    CHECK_OK(SPROX_Find(PROTO_ANY, NULL, NULL, NULL));
    CHECK_OK(SPROX_MifStWriteBlock(NULL, 7, bad, key));
    CHECK_STATUS(SPROX_MifStReadBlock(NULL, 4, block, key), MI_AUTHERR);
    return SPROX_ReaderClose();
}

/* The habits of CardFormat3, a card printer's encoder in C#. */
#include "process.h"

static const BYTE transport_key[6] = {0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF};

static void it_opens_for_each_batch_and_never_closes(void) {
    for (BYTE batch = 1; batch <= 3; batch++) {
        BYTE uid[4], length = sizeof uid, block[16];
        WORD protocol;
        CHECK_OK(SPROX_ReaderOpenW(L""));
        CHECK_OK(SPROX_ControlRF(FALSE));
        CHECK_OK(SPROX_Find(0xFFFF, &protocol, uid, &length));
        CHECK_BYTES(uid, "\x01\x02\x03\x04", 4);
        CHECK_OK(SPROX_MifStReadBlock(uid, 4, block, transport_key));
        CHECK_EQUAL(block[0], batch - 1);
        block[0] = batch;
        CHECK_OK(SPROX_MifStWriteBlock(uid, 4, block, transport_key));
    }
}

static void it_writes_trailers_as_blocks_and_repeats_a_failed_write(void) {
    const BYTE *good = (const BYTE *)"secret\xFF\x07\x80\x69public";
    const BYTE *locking = (const BYTE *)"secret\xFF\x07\x81\x69public";
    BYTE block[16];
    for (int attempt = 0; attempt < 2; attempt++) {
        CHECK_STATUS(SPROX_MifStWriteBlock(NULL, 7, locking, transport_key), MI_WRONG_PARAMETER);
        CHECK_STATUS(SPROX_MifStWriteBlock(NULL, 7, good, good), MI_AUTHERR);
    }
    CHECK_OK(SPROX_MifStWriteBlock(NULL, 7, good, transport_key));
    CHECK_OK(SPROX_MifStReadBlock(NULL, 4, block, good));
    CHECK_EQUAL(block[0], 3);
}

static void it_gives_one_byte_for_the_user_pin(void) {
    union {
        BOOL aligned;
        BYTE bytes[4];
    } pin;
    memset(&pin, 0xEE, sizeof pin);
    CHECK_OK(SPROX_ControlUserIO(FALSE, FALSE, &pin.aligned));
    CHECK(pin.bytes[0] <= 1);
    CHECK_BYTES(pin.bytes + 1, "\xEE\xEE\xEE", 3);
}

static void it_has_room_for_a_uid_of_four_bytes_only(void) {
    BYTE uid[8], length = 4;
    WORD protocol;
    memset(uid, 0xEE, sizeof uid);
    CHECK_OK(SPROX_ReaderOpenW(L"sim:ultralight"));
    CHECK_STATUS(SPROX_Find(0xFFFF, &protocol, uid, &length), MI_RESPONSE_OVERFLOW);
    CHECK_BYTES(uid, "\xEE\xEE\xEE\xEE\xEE\xEE\xEE\xEE", 8);
    CHECK_EQUAL(length, 7);
}

int main(void) {
    set_variable("SPRINGPROX_DEVICE", "sim:classic-1k,uid=01020304");
    it_opens_for_each_batch_and_never_closes();
    it_writes_trailers_as_blocks_and_repeats_a_failed_write();
    it_gives_one_byte_for_the_user_pin();
    it_has_room_for_a_uid_of_four_bytes_only();
    return 0;
}

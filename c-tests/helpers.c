/* The helpers that need no reader, beyond what the conformance cases cover. */
#include "check.h"

static void crcs_cover_inputs_longer_than_a_frame(void) {
    static BYTE data[65535];
    for (size_t i = 0; i < sizeof data; i++) data[i] = (BYTE)(i * 7 + i / 256);
    /* A message followed by its own CRC leaves a remainder of 0. */
    const WORD lengths[] = {sizeof data - 2, 2104, 1053, 1052, 1051, 1050};
    for (size_t i = 0; i < sizeof lengths / sizeof *lengths; i++) {
        WORD crc = SPROX_ComputeIso14443ACrc(data + lengths[i], data, lengths[i]);
        CHECK(crc != 0 && crc != 0x6363);
        CHECK_EQUAL(SPROX_ComputeIso14443ACrc(NULL, data, (WORD)(lengths[i] + 2)), 0);
    }
}

static void text_converts_in_place(void) {
    char buffer[9] = "\x01\xAB\xCD\xEF";
    CHECK_OK(SPROX_ArrayToString(buffer, (BYTE *)buffer, 4));
    CHECK_BYTES(buffer, "01ABCDEF", 9);
    CHECK_OK(SPROX_StringToArray((BYTE *)buffer, buffer, 4));
    CHECK_BYTES(buffer, "\x01\xAB\xCD\xEF", 4);
}

static void bad_digits_leave_the_output_alone(void) {
    BYTE bytes[2] = {0xCC, 0xCC};
    CHECK_STATUS(SPROX_StringToArray(bytes, "12G4", 2), MI_LIB_CALL_ERROR);
    CHECK_DETAIL("4 hexadecimal digits");
    /* Its low byte is that of '1'. */
    CHECK_STATUS(SPROX_StringToArrayW(bytes, L"123\x0131", 2), MI_LIB_CALL_ERROR);
    CHECK_BYTES(bytes, "\xCC\xCC", 2);
}

static void digits_need_no_terminator(void) {
    char *digits = malloc(2);
    BYTE byte;
    memcpy(digits, "7f", 2);
    CHECK_OK(SPROX_StringToArray(&byte, digits, 1));
    CHECK_EQUAL(byte, 0x7F);
    free(digits);
}

static void memory_is_usable_and_freed(void) {
    BYTE *memory = NULL;
    CHECK_OK(SPROX_Malloc(&memory, 65535));
    memset(memory, 0, 65535);
    CHECK_OK(SPROX_Free(memory));
    CHECK_OK(SPROX_Malloc(&memory, 0));
    CHECK_OK(SPROX_Free(memory));
}

static void des_contexts_are_independent_and_may_be_copied(void) {
    const BYTE *key = (const BYTE *)"\x01\x23\x45\x67\x89\xAB\xCD\xEF";
    const BYTE *text = (const BYTE *)"Now is t";
    BYTE *context = malloc(768), copy[769], block[8];
    CHECK_OK(SPROX_DES_Init(context, key));
    CHECK_OK(SPROX_DES_Init(NULL, text));
    memcpy(copy + 1, context, 768);
    free(context);
    CHECK_OK(SPROX_DES_Encrypt(copy + 1, block, text));
    CHECK_BYTES(block, "\x3F\xA4\x0E\x8A\x98\x4D\x48\x15", 8);
    CHECK_OK(SPROX_DES_Decrypt(copy + 1, block, block));
    CHECK_BYTES(block, text, 8);
    CHECK_STATUS(SPROX_3DES_Init(NULL, key, NULL, key), MI_LIB_CALL_ERROR);
    CHECK_DETAIL("invalid argument: `key2` is NULL");
}

static void md5_digests_a_million_bytes_in_uneven_parts(void) {
    static BYTE letters[1000000];
    BYTE *context = malloc(88), digest[16];
    memset(letters, 'a', sizeof letters);
    CHECK_OK(SPROX_MD5_Init(context));
    CHECK_OK(SPROX_MD5_Update(context, letters, 63));
    CHECK_OK(SPROX_MD5_Update(context, NULL, 0));
    CHECK_OK(SPROX_MD5_Update(context, letters, sizeof letters - 63));
    CHECK_OK(SPROX_MD5_Final(context, digest));
    CHECK_BYTES(digest, "\x77\x07\xD6\xAE\x4E\x02\x7C\x70\xEE\xA2\xA9\x35\xC2\x29\x6F\x21", 16);
    memset(context, 0xFF, 88);
    CHECK_STATUS(SPROX_MD5_Final(context, digest), MI_LIB_CALL_ERROR);
    free(context);
}

int main(void) {
    crcs_cover_inputs_longer_than_a_frame();
    text_converts_in_place();
    bad_digits_leave_the_output_alone();
    digits_need_no_terminator();
    memory_is_usable_and_freed();
    des_contexts_are_independent_and_may_be_copied();
    md5_digests_a_million_bytes_in_uneven_parts();
    return 0;
}

/* The caller's memory: shared between arguments, unaligned, or missing. */
#include "check.h"

static const BYTE KEY[6] = {0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF};

static void one_buffer_holds_command_and_reply(void) {
    BYTE buffer[200], sent[200];
    WORD length = sizeof buffer;
    for (size_t i = 0; i < sizeof buffer; i++) sent[i] = (BYTE)i;
    memcpy(buffer, sent, sizeof buffer);
    /* The echo command, with the reply overlapping the command. */
    CHECK_OK(SPROX_Function(0x7F, buffer, 150, buffer + 50, &length));
    CHECK_EQUAL(length, 150);
    CHECK_BYTES(buffer + 50, sent, 150);
}

static void one_buffer_holds_serial_number_key_and_data(void) {
    BYTE buffer[16], length = sizeof buffer;
    CHECK_OK(SPROX_Find(PROTO_14443_A, NULL, buffer, &length));
    CHECK_OK(SPROX_MifStWriteBlock(NULL, 4, (const BYTE *)"0123456789ABCDEF", KEY));
    memcpy(buffer + 4, KEY, sizeof KEY);
    CHECK_OK(SPROX_MifStReadBlock(buffer, 4, buffer, buffer + 4));
    CHECK_BYTES(buffer, "0123456789ABCDEF", 16);
}

static void a_number_may_be_unaligned(void) {
    DWORD aligned, memory[2] = {0, 0};
    BYTE *odd = (BYTE *)memory + 1;
    CHECK_OK(SPROX_ReaderGetFeatures(&aligned));
    CHECK_OK(SPROX_ReaderGetFeatures((DWORD *)(void *)odd));
    CHECK_BYTES(odd, &aligned, sizeof aligned);
}

static void one_byte_of_a_bool_is_written(void) {
    BOOL memory[4];
    memset(memory, 0xCC, sizeof memory);
    CHECK_OK(SPROX_ControlReadModeIO(memory));
    CHECK(*(BYTE *)memory <= 1);
    CHECK_BYTES((BYTE *)memory + 1, "\xCC\xCC\xCC", 3);
}

static void a_missing_buffer_is_named(void) {
    CHECK_STATUS(SPROX_MifStWriteBlock(NULL, 4, NULL, KEY), MI_LIB_CALL_ERROR);
    CHECK_DETAIL("invalid argument: `data` is NULL");
}

int main(void) {
    CHECK_OK(SPROX_ReaderOpen("sim:"));
    one_buffer_holds_command_and_reply();
    one_buffer_holds_serial_number_key_and_data();
    a_number_may_be_unaligned();
    one_byte_of_a_bool_is_written();
    a_missing_buffer_is_named();
    CHECK_OK(SPROX_ReaderClose());
    return 0;
}

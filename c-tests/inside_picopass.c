/* Reading and writing a PicoPass in one call on an INSIDE coupler, and what the trace shows. */
#include "check.h"

#define NO_KEY SPROX_INSIDE_NO_KEY
#define DEBIT SPROX_INSIDE_DEBIT
#define CREDIT SPROX_INSIDE_CREDIT

static const BYTE EXCHANGE_KEY[8] = {0x5C, 0xBC, 0xF1, 0xDA, 0x45, 0xD5, 0xFB, 0x5F};
static const BYTE BLANK[8] = {0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF};

static BYTE pattern[256], data[256];

static void open_page(void) {
    BYTE memory[256];
    CHECK_OK(SPROX_ReaderOpen("inside:sim:picopass-open"));
    CHECK_OK(SPROX_Inside_PicoWrite(NULL, 0, NO_KEY, 0, 3, 29, pattern));
    CHECK_OK(SPROX_Inside_PicoRead(NULL, 0, NO_KEY, 0, 0, 32, memory));
    CHECK_MEMORY(0, 0, memory, sizeof memory);
    CHECK_BYTES(memory + 24, pattern, 29 * 8);
    for (BYTE first = 0; first < 32; first++) {
        for (WORD count = 1; first + count <= 32; count += 3) {
            memset(data, 0xEE, sizeof data);
            CHECK_OK(SPROX_Inside_PicoRead(NULL, 0, NO_KEY, 0, first, count, data));
            CHECK_BYTES(data, memory + 8 * first, 8u * count);
            CHECK_EQUAL(data[8 * count], 0xEE);
        }
    }
    CHECK_STATUS(SPROX_Inside_PicoRead(NULL, 0, NO_KEY, 0, 31, 2, data), MI_ACCESSERR);
    CHECK_STATUS(SPROX_Inside_PicoRead(NULL, 1, NO_KEY, 0, 0, 1, data), MI_ACCESSERR);
    CHECK_STATUS(SPROX_Inside_PicoRead(NULL, 8, NO_KEY, 0, 0, 1, data), MI_LIB_CALL_ERROR);
    CHECK_STATUS(SPROX_Inside_PicoRead(NULL, 0, NO_KEY, 0, 0, 0, data), MI_LIB_CALL_ERROR);
    CHECK_STATUS(SPROX_Inside_PicoRead(NULL, 0, NO_KEY, 0, 255, 2, data), MI_LIB_CALL_ERROR);
    CHECK_STATUS(SPROX_Inside_PicoWrite(NULL, 0, NO_KEY, 0, 0, 1, data), MI_LIB_CALL_ERROR);
    CHECK_STATUS(SPROX_Inside_PicoWrite(NULL, 0, NO_KEY, 0, 6, 1, NULL), MI_LIB_CALL_ERROR);

    memory[8 + 3] = 0xFD; /* Locks block 7, for good. */
    CHECK_OK(SPROX_Inside_PicoWrite(NULL, 0, NO_KEY, 0, 1, 1, memory + 8));
    CHECK_STATUS(SPROX_Inside_PicoWrite(NULL, 0, NO_KEY, 0, 6, 2, pattern), MI_NOTAGERR);
    CHECK_DETAIL("block 7");
    memory[8 + 3] = 0xFF;
    CHECK_STATUS(SPROX_Inside_PicoWrite(NULL, 0, NO_KEY, 0, 1, 1, memory + 8), MI_WRITEERR);
}

static void secured_page(void) {
    CHECK_OK(SPROX_ReaderOpen("inside:sim:picopass"));
    CHECK_OK(SPROX_Inside_PicoRead(NULL, 0, NO_KEY, 0, 0, 6, data));
    CHECK_BYTES(data + 24, BLANK, 8);
    CHECK_STATUS(SPROX_Inside_PicoRead(NULL, 0, NO_KEY, 0, 6, 1, data), MI_NOTAUTHERR);
    CHECK_STATUS(SPROX_Inside_PicoWrite(NULL, 0, NO_KEY, 0, 2, 1, pattern), MI_NOTAUTHERR);

    CHECK_OK(SPROX_Inside_PicoWrite(NULL, 0, 1, DEBIT, 6, 13, pattern));
    CHECK_OK(SPROX_Inside_PicoRead(NULL, 0, 1, DEBIT, 6, 13, data));
    CHECK_BYTES(data, pattern, 13 * 8);
    CHECK_STATUS(SPROX_Inside_PicoRead(NULL, 0, 1, DEBIT, 18, 2, data), MI_AUTHERR);
    CHECK_DETAIL("block 19 needs the page's credit key");
    CHECK_STATUS(SPROX_Inside_PicoRead(NULL, 0, 1, CREDIT, 19, 1, data), MI_AUTHERR);
    CHECK_STATUS(SPROX_Inside_PicoRead(NULL, 0, 2, CREDIT, 19, 1, data), MI_WRONG_PARAMETER);

    CHECK_OK(SPROX_Inside_LoadKey(2, BLANK, EXCHANGE_KEY));
    CHECK_OK(SPROX_Inside_PicoWrite(NULL, 0, 2, CREDIT, 19, 13, pattern));
    CHECK_OK(SPROX_Inside_PicoRead(NULL, 0, 2, CREDIT, 19, 13, data));
    CHECK_BYTES(data, pattern, 13 * 8);

    CHECK_OK(SPROX_Inside_PicoWrite(NULL, 0, 1, DEBIT, 2, 1, pattern));
    CHECK_OK(SPROX_Inside_PicoRead(NULL, 0, NO_KEY, 0, 2, 1, data));
    CHECK_BYTES(data, "\x04\x05\x06\x07\x00\x01\x02\x03", 8);

    /* These fuses end all authentication. */
    CHECK_OK(SPROX_Inside_PicoRead(NULL, 0, NO_KEY, 0, 1, 1, data));
    data[7] &= 0xE7;
    CHECK_OK(SPROX_Inside_PicoWrite(NULL, 0, 1, DEBIT, 1, 1, data));
    CHECK_STATUS(SPROX_Inside_PicoRead(NULL, 0, 1, DEBIT, 6, 1, data), MI_ACCESSERR);
}

static void one_page_of_one_chip(void) {
    const BYTE serial[8] = {0x03, 0x16, 0x0C, 0x00, 0xF7, 0xFF, 0x12, 0xE0};
    DWORD writes;
    CHECK_OK(SPROX_ReaderOpen("inside:sim:picopass,picopass-16k"));
    CHECK_OK(SPROX_Inside_PicoWrite(serial, 5, 1, DEBIT, 6, 1, pattern));
    CHECK_MEMORY(1, (5 * 32 + 6) * 8, pattern, 8);
    CHECK_OK(SPROX_Inside_PicoRead(serial, 0, 1, DEBIT, 6, 1, data));
    CHECK_BYTES(data, BLANK, 8);
    CHECK_STATUS(SPROX_Inside_PicoWrite(BLANK, 0, 1, DEBIT, 6, 1, pattern), MI_NOTAGERR);
    if (!CAN_LOOK_INSIDE) return;
    CHECK_OK(SPROX_Sim_GetActivity(0, &writes, NULL, NULL));
    CHECK_EQUAL(writes, 0);
}

static void no_key_reaches_the_trace(void) {
    const BYTE change[8] = {0xA1, 0xB2, 0xC3, 0xD4, 0xE5, 0xF6, 0x17, 0x28};
    const char *hidden_file = "| ** ** ** ** ** ** ** ** ** ** ** **\n";
    static char text[32768];
    BYTE random[8];
    char digits[16];
    FILE *file;

    CHECK_OK(SPROX_ReaderOpen("inside:sim:"));
    SPROX_SetVerbose(0xFF, "trace.log");
    CHECK_OK(SPROX_Inside_AskRandom(random));
    CHECK_OK(SPROX_Inside_LoadKey(3, change, EXCHANGE_KEY));
    CHECK_OK(SPROX_Inside_PicoWrite(NULL, 0, 1, DEBIT, 6, 1, pattern));
    CHECK_OK(SPROX_Inside_PicoWrite(NULL, 0, 1, DEBIT, 3, 1, change));
    SPROX_SetVerbose(0, NULL);
    CHECK_STATUS(SPROX_Inside_PicoRead(NULL, 0, 1, DEBIT, 6, 1, data), MI_AUTHERR);

    CHECK((file = fopen("trace.log", "r")) != NULL);
    CHECK(fread(text, 1, sizeof text - 1, file) < sizeof text - 1);
    fclose(file);
    CHECK(strstr(text, "inside > 80 D8 00 03 0C") != NULL);
    CHECK(strstr(text, hidden_file) != NULL);
    CHECK(strstr(text, "87 06 00 01 02 03") != NULL);
    CHECK(strstr(text, "87 03 ** **") != NULL);
    CHECK(strstr(text, "A1 B2") == NULL);
    snprintf(digits, sizeof digits, "%02X %02X %02X", random[0], random[1], random[2]);
    CHECK(strstr(text, digits) == NULL);
}

int main(void) {
    for (size_t i = 0; i < sizeof pattern; i++) pattern[i] = (BYTE)i;
    open_page();
    secured_page();
    one_page_of_one_chip();
    no_key_reaches_the_trace();
    CHECK_OK(SPROX_ReaderClose());
    return 0;
}

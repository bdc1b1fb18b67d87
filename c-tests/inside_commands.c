/* Every command of an INSIDE coupler, with its errors. */
#include "check.h"

#define PICO_MASK (1 << SPROX_INSIDE_PICO_15693)
#define PICO SPROX_INSIDE_PICO_15693
#define CRCS (SPROX_INSIDE_ADD_CRC | SPROX_INSIDE_CHECK_CRC)

static const BYTE SERIAL[8] = {0x01, 0x02, 0x0C, 0x00, 0xF7, 0xFF, 0x12, 0xE0};
static const BYTE EXCHANGE_KEY[8] = {0x5C, 0xBC, 0xF1, 0xDA, 0x45, 0xD5, 0xFB, 0x5F};
static const BYTE DEBIT_KEY[8] = {0xF0, 0xE1, 0xD2, 0xC3, 0xB4, 0xA5, 0x96, 0x87};
static const BYTE CREDIT_KEY[8] = {0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF};
static const BYTE READ_1[2] = {0x0C, 0x01};

static SWORD select_pico(BYTE options) {
    return SPROX_Inside_SelectCard(options, PICO_MASK, 50, NULL, NULL);
}

static BYTE status(BYTE space, BYTE address) {
    BYTE value = 0xEE;
    CHECK_OK(SPROX_Inside_ReadStatus(space, address, &value));
    return value;
}

static void select_card(void) {
    BYTE protocol, serial[8], other[8];
    CHECK_OK(SPROX_ReaderOpen("inside:sim:picopass,picopass-open,type4-b,ntag213"));
    CHECK_OK(SPROX_Inside_SelectCard(0, 0x0F, 0, &protocol, serial));
    CHECK_EQUAL(protocol, SPROX_INSIDE_PICO_14443);
    CHECK_BYTES(serial, SERIAL, 8);
    CHECK_OK(SPROX_Inside_SelectCard(0, 0x0C, 0, &protocol, serial));
    CHECK_EQUAL(protocol, SPROX_INSIDE_TYPE_B);
    CHECK_OK(SPROX_Inside_SelectCard(0, 0x08, 0, &protocol, serial));
    CHECK_EQUAL(protocol, SPROX_INSIDE_USER);
    CHECK_BYTES(serial, "\x04\x02\x13\x00\x01\x50\x80\x00", 8);

    CHECK_OK(SPROX_Inside_SelectCard(SPROX_INSIDE_SELECT_HALT, PICO_MASK, 0, NULL, serial));
    CHECK_OK(SPROX_Inside_SelectCard(SPROX_INSIDE_SELECT_HALT, PICO_MASK, 0, NULL, other));
    CHECK(memcmp(serial, other, 8) != 0);
    CHECK_STATUS(select_pico(SPROX_INSIDE_SELECT_PRESELECT), MI_NOTAGERR);
    CHECK_STATUS(select_pico(SPROX_INSIDE_SELECT_WAIT), MI_QUIT);
    CHECK_STATUS(select_pico(SPROX_INSIDE_SELECT_LOOP), MI_QUIT);
    CHECK_OK(SPROX_Inside_ResetField());
    CHECK_OK(SPROX_Inside_SelectCard(SPROX_INSIDE_SELECT_WAIT, PICO_MASK, 60000, NULL, NULL));

    CHECK_STATUS(select_pico(SPROX_INSIDE_SELECT_AUTH_DEBIT), MI_WRONG_MODE);
    CHECK_OK(SPROX_Inside_SelectKey(1));
    CHECK_OK(select_pico(SPROX_INSIDE_SELECT_AUTH_DEBIT));
    CHECK_STATUS(select_pico(SPROX_INSIDE_SELECT_AUTH_CREDIT), MI_AUTHERR);

    CHECK_STATUS(select_pico(0x40), MI_LIB_CALL_ERROR);
    CHECK_STATUS(SPROX_Inside_SelectCard(0, 0, 0, NULL, NULL), MI_LIB_CALL_ERROR);
    CHECK_STATUS(SPROX_Inside_SelectCard(0, 0x10, 0, NULL, NULL), MI_LIB_CALL_ERROR);
    CHECK_DETAIL("protocol mask");
}

static void select_page(void) {
    BYTE serial[8], block[8];
    CHECK_OK(SPROX_ReaderOpen("inside:sim:picopass-16k"));
    CHECK_STATUS(SPROX_Inside_SelectPage(PICO, 3, SPROX_INSIDE_NO_KEY, 0, block), MI_NOTAGERR);
    CHECK_OK(SPROX_Inside_SelectCard(0, PICO_MASK, 0, NULL, serial));
    CHECK_OK(SPROX_Inside_SelectPage(PICO, 3, SPROX_INSIDE_NO_KEY, 0, block));
    CHECK_BYTES(block, "\x12\xFF\xFF\xFF\x6F\x9F\xFF\x3C", 8);

    CHECK_OK(SPROX_Inside_DiversifyKey(1, SERIAL));
    CHECK_STATUS(SPROX_Inside_SelectPage(PICO, 3, 1, SPROX_INSIDE_DEBIT, NULL), MI_AUTHERR);
    CHECK_OK(SPROX_Inside_DiversifyKey(1, serial));
    CHECK_OK(SPROX_Inside_SelectPage(PICO, SPROX_INSIDE_SAME_PAGE, 1, SPROX_INSIDE_DEBIT, NULL));
    CHECK_STATUS(SPROX_Inside_SelectPage(PICO, 3, 1, SPROX_INSIDE_CREDIT, NULL), MI_AUTHERR);
    CHECK_STATUS(SPROX_Inside_SelectPage(PICO, 3, 9, 0, NULL), MI_WRONG_PARAMETER);

    CHECK_STATUS(SPROX_Inside_SelectPage(PICO, 8, 1, 0, NULL), MI_LIB_CALL_ERROR);
    CHECK_STATUS(SPROX_Inside_SelectPage(4, 0, 1, 0, NULL), MI_LIB_CALL_ERROR);
    CHECK_STATUS(SPROX_Inside_SelectPage(PICO, 0, 0, 0, NULL), MI_LIB_CALL_ERROR);
    CHECK_STATUS(SPROX_Inside_SelectPage(PICO, 0, 1, 2, NULL), MI_LIB_CALL_ERROR);
    CHECK_STATUS(SPROX_Inside_DiversifyKey(1, NULL), MI_LIB_CALL_ERROR);
    CHECK_DETAIL("serial");
}

static void transmit(const char *device) {
    const BYTE update[33] = {0x87, 6, 1, 2, 3, 4, 5, 6, 7, 8};
    const BYTE signing = SPROX_INSIDE_SIGN | SPROX_INSIDE_CHECK_CRC;
    BYTE answer[35];
    CHECK_OK(SPROX_ReaderOpen(device));
    CHECK_STATUS(SPROX_Inside_Transmit(PICO, CRCS, READ_1, 2, answer, 8), MI_NOTAGERR);
    CHECK_STATUS(SPROX_Inside_GetResponse(answer, 8), MI_WRONG_LENGTH);
    CHECK_OK(SPROX_Inside_SelectKey(1));
    CHECK_OK(select_pico(SPROX_INSIDE_SELECT_AUTH_DEBIT));
    CHECK_STATUS(SPROX_Inside_Transmit(PICO, CRCS, READ_1, 2, answer, 7), MI_CRCERR);
    CHECK_OK(SPROX_Inside_Transmit(PICO, CRCS, READ_1, 2, answer, 8));
    CHECK_BYTES(answer, "\x12\xFF\xFF\xFF\x7F\x1F\xFF\x3C", 8);

    /* The shortest timeout is over before a chip has programmed its memory. */
    CHECK_STATUS(SPROX_Inside_Transmit(PICO, signing, update, 10, NULL, 8), MI_NOTAGERR);
    CHECK_OK(SPROX_Inside_Transmit(PICO, signing | SPROX_INSIDE_TIMEOUT_2, update, 10, NULL, 8));
    CHECK_OK(SPROX_Inside_GetResponse(answer, 8));
    CHECK_BYTES(answer, update + 2, 8);

    CHECK_STATUS(SPROX_Inside_Transmit(PICO, 0, update, 33, answer, 8), MI_COMMAND_OVERFLOW);
    CHECK_STATUS(SPROX_Inside_Transmit(PICO, 0, READ_1, 2, answer, 36), MI_COMMAND_OVERFLOW);
    CHECK_STATUS(SPROX_Inside_Transmit(PICO, 0, READ_1, 0, answer, 8), MI_LIB_CALL_ERROR);
    CHECK_STATUS(SPROX_Inside_Transmit(PICO, 0, NULL, 2, answer, 8), MI_LIB_CALL_ERROR);
    CHECK_STATUS(SPROX_Inside_Transmit(PICO, 0x04, READ_1, 2, answer, 8), MI_LIB_CALL_ERROR);
    CHECK_STATUS(SPROX_Inside_GetResponse(answer, 36), MI_LIB_CALL_ERROR);
}

static void statuses(void) {
    CHECK_OK(SPROX_ReaderOpen("inside:sim:"));
    CHECK_EQUAL(status(SPROX_INSIDE_EEPROM, 0x6D), 0x57);
    CHECK_EQUAL(status(SPROX_INSIDE_RAM, 0x6D), 0x06);
    CHECK_OK(SPROX_Inside_SetStatus(SPROX_INSIDE_RAM, 0x6D, 0x2D));
    CHECK_EQUAL(status(SPROX_INSIDE_RAM, 0x6D), 0x2D);
    CHECK_OK(SPROX_Inside_SetSpeed(57600));
    CHECK_OK(SPROX_Inside_SetStatus(SPROX_INSIDE_IO, 0x05, 0x08));
    CHECK_EQUAL(status(SPROX_INSIDE_IO, 0x05), 0x08);

    /* A write to the EEPROM reloads the RAM, and this one has the coupler restart asleep. */
    CHECK_OK(SPROX_Inside_SetStatus(SPROX_INSIDE_RAM, 0x50, 0xAA));
    CHECK_OK(SPROX_Inside_SetStatus(SPROX_INSIDE_EEPROM, 0x42, 0x00));
    CHECK_EQUAL(status(SPROX_INSIDE_RAM, 0x50), 0x00);
    CHECK_OK(SPROX_Inside_Reset());
    CHECK_EQUAL(status(SPROX_INSIDE_IO, 0x05), 0x00);
    CHECK_EQUAL(status(SPROX_INSIDE_RAM, 0x6D), 0x0E);

    CHECK_STATUS(SPROX_Inside_ReadStatus(SPROX_INSIDE_RAM, 0x4F, NULL), MI_WRONG_PARAMETER);
    CHECK_STATUS(SPROX_Inside_ReadStatus(2, 0x50, NULL), MI_LIB_CALL_ERROR);
    CHECK_STATUS(SPROX_Inside_SetStatus(SPROX_INSIDE_EEPROM, 0x20, 0), MI_WRONG_PARAMETER);
    CHECK_STATUS(SPROX_Inside_SetStatus(SPROX_INSIDE_EEPROM, 0x6D, 0x99), MI_LIB_CALL_ERROR);
    CHECK_STATUS(SPROX_Inside_SetSpeed(4800), MI_LIB_CALL_ERROR);
    CHECK_DETAIL("115200");
}

static void sleeping(void) {
    CHECK_OK(SPROX_ReaderOpen("inside:sim:boot=asleep"));
    CHECK_OK(select_pico(0));
    CHECK_OK(SPROX_Inside_Enable());
    CHECK_OK(SPROX_Inside_Transmit(PICO, CRCS, READ_1, 2, NULL, 8));
    CHECK_OK(SPROX_Inside_Disable());
    CHECK_OK(SPROX_Inside_Enable());
    CHECK_STATUS(SPROX_Inside_Transmit(PICO, CRCS, READ_1, 2, NULL, 8), MI_NOTAGERR);

    CHECK_OK(SPROX_Inside_DisableEnhanced(PICO_MASK, 1));
    CHECK_OK(select_pico(0));
    CHECK_OK(SPROX_Sim_Remove());
    CHECK_OK(SPROX_Inside_DisableEnhanced(PICO_MASK, 0));
    CHECK_OK(SPROX_Sim_Present(NULL));
    /* The coupler has woken up and selected the card by itself. */
    CHECK_OK(SPROX_Inside_Transmit(PICO, CRCS, READ_1, 2, NULL, 8));
    CHECK_STATUS(SPROX_Inside_DisableEnhanced(0x10, 0), MI_LIB_CALL_ERROR);
}

static void keys(void) {
    /* The maker's example, which loads DEBIT_KEY as key 1 after a random number of zeros. */
    BYTE file[12] = {0x91, 0xF2, 0x75, 0xBA, 0xCB, 0x43, 0x04, 0x20, 0x73, 0x27, 0xFF, 0x01};
    BYTE random[8], earlier[8];
    CHECK_OK(SPROX_ReaderOpen("inside:sim:picopass"));
    CHECK_STATUS(SPROX_Inside_SelectKey(2), MI_WRONG_PARAMETER);
    CHECK_STATUS(SPROX_Inside_LoadKey(2, CREDIT_KEY, DEBIT_KEY), MI_AUTHERR);
    CHECK_OK(SPROX_Inside_LoadKey(2, CREDIT_KEY, EXCHANGE_KEY));
    CHECK_OK(SPROX_Inside_SelectKey(2));
    CHECK_OK(select_pico(SPROX_INSIDE_SELECT_AUTH_CREDIT));
    CHECK_STATUS(SPROX_Inside_LoadKeyFile(1, file), MI_WRONG_MODE);

    CHECK_OK(SPROX_Inside_DeactivateKey(2));
    CHECK_STATUS(SPROX_Inside_SelectKey(2), MI_WRONG_PARAMETER);
    CHECK_OK(SPROX_Inside_DeleteKey(1));
    CHECK_STATUS(SPROX_Inside_DiversifyKey(1, SERIAL), MI_WRONG_PARAMETER);

    CHECK_OK(SPROX_Inside_AskRandom(earlier));
    CHECK_OK(SPROX_Inside_AskRandom(random));
    CHECK(memcmp(earlier, random, 8) != 0);
    for (int i = 0; i < 8; i++) file[i] ^= random[i];
    CHECK_OK(SPROX_Inside_LoadKeyFile(1, file));
    CHECK_OK(SPROX_Inside_SelectKey(1));
    CHECK_OK(select_pico(SPROX_INSIDE_SELECT_AUTH_DEBIT));

    CHECK_OK(SPROX_Inside_LoadKey(0, DEBIT_KEY, EXCHANGE_KEY));
    CHECK_STATUS(SPROX_Inside_LoadKey(16, CREDIT_KEY, EXCHANGE_KEY), MI_AUTHERR);
    CHECK_OK(SPROX_Inside_LoadKey(16, CREDIT_KEY, DEBIT_KEY));

    CHECK_STATUS(SPROX_Inside_LoadKey(17, CREDIT_KEY, DEBIT_KEY), MI_LIB_CALL_ERROR);
    CHECK_STATUS(SPROX_Inside_LoadKey(1, NULL, DEBIT_KEY), MI_LIB_CALL_ERROR);
    CHECK_STATUS(SPROX_Inside_DeactivateKey(0), MI_LIB_CALL_ERROR);
    CHECK_STATUS(SPROX_Inside_DeleteKey(0), MI_LIB_CALL_ERROR);
    CHECK_DETAIL("exchange key");
}

static void config_and_raw_commands(void) {
    const BYTE probe[5] = {0x80, 0xF2, 0x00, 0x6D, 0x01}, unknown[5] = {0x80, 0x11, 0, 0, 0};
    const BYTE slow_down[6] = {0x80, 0xF4, 0x03, 0x6D, 0x01, 0x57};
    BYTE data[255];
    WORD length, word;
    CHECK_OK(SPROX_ReaderOpen("inside:sim:firmware=old"));
    CHECK_STATUS(SPROX_Inside_GetConfig(data), MI_UNKNOWN_FUNCTION);
    CHECK_OK(SPROX_ReaderOpen("inside:sim:"));
    CHECK_OK(SPROX_Inside_GetConfig(data));
    CHECK_BYTES(data, "EMULATED\x01", 9);

    CHECK_OK(SPROX_Inside_Command(unknown, 5, data, &length, &word));
    CHECK(length == 0 && word == 0x6D00);
    CHECK_OK(SPROX_Inside_Command(slow_down, 6, NULL, NULL, NULL));
    CHECK_OK(SPROX_Inside_Command(probe, 5, data, &length, &word));
    CHECK(length == 1 && data[0] == 0x57 && word == 0x9000);
    CHECK_STATUS(SPROX_Inside_Command(probe, 4, NULL, NULL, NULL), MI_LIB_CALL_ERROR);
    CHECK_STATUS(SPROX_Inside_Command(slow_down, 5, NULL, NULL, NULL), MI_LIB_CALL_ERROR);
    CHECK_DETAIL("P3");
}

int main(void) {
    CHECK_STATUS(SPROX_Inside_Enable(), MI_SER_ACCESS_ERR);
    select_card();
    select_page();
    transmit("inside:sim:firmware=current");
    transmit("inside:sim:firmware=old");
    transmit("inside:sim:firmware=old-lenient");
    statuses();
    sleeping();
    keys();
    config_and_raw_commands();
    CHECK_OK(SPROX_ReaderOpen("sim:"));
    CHECK_STATUS(SPROX_Inside_Enable(), MI_FUNCTION_NOT_AVAILABLE);
    CHECK_DETAIL("SpringProx");
    CHECK_OK(SPROX_ReaderClose());
    return 0;
}

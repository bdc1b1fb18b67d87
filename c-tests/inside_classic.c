/* The SpringProx calls on an INSIDE coupler: those that it can do, and those that it refuses. */
#include "check.h"

static const BYTE DATA[12] = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12};

static BYTE reply[256];
static WORD length;

/* Sets the room for the next reply. */
static WORD *room(WORD size) {
    length = size;
    return &length;
}

static void check_find(WORD wanted, WORD protocol, const char *uid, BYTE uid_length) {
    BYTE found[16], found_length = sizeof found, info_length = 32;
    WORD got;
    CHECK_OK(SPROX_FindEx(wanted, &got, found, &found_length, reply, &info_length));
    CHECK_EQUAL(got, protocol);
    CHECK_EQUAL(found_length, uid_length);
    CHECK_BYTES(found, uid, uid_length);
    CHECK_EQUAL(info_length, 0);
}

static void finding(void) {
    const char *pico = "\x01\x02\x0C\x00\xF7\xFF\x12\xE0";
    CHECK_OK(SPROX_ReaderOpen("inside:sim:picopass,type4-b,classic-1k,icode-slix"));
    check_find(PROTO_ANY, PROTO_INSIDE_PICO_14443, pico, 8);
    check_find(PROTO_INSIDE_PICO_15693, PROTO_INSIDE_PICO_15693, pico, 8);
    check_find(PROTO_14443_B, PROTO_14443_B, "\xB4\x4B\x00\x01", 4);
    check_find(PROTO_15693, PROTO_15693, "\xE0\x04\x01\x50\x00\x01\x00\x01", 8);
    check_find(PROTO_14443_A, PROTO_14443_A, "\x5C\x10\x24\x01", 4);
    CHECK_OK(SPROX_FindWait(PROTO_ANY, NULL, NULL, NULL, 60, 10));
    CHECK_OK(SPROX_Sim_Remove());
    CHECK_STATUS(SPROX_Find(PROTO_ANY, NULL, NULL, NULL), MI_NOTAGERR);
    CHECK_STATUS(SPROX_FindWait(PROTO_ANY, NULL, NULL, NULL, 1, 100), MI_QUIT);
    CHECK_OK(SPROX_FindWaitCancel());
}

static void check_leds(BYTE red, BYTE green) {
    CHECK_OK(SPROX_ControlLed(red, green));
    CHECK_LED(0, red);
    CHECK_LED(1, green);
}

static void the_reader(void) {
    char text[64];
    DWORD number;
    BOOL level = 1;
    CHECK_OK(SPROX_ReaderOpen("inside:sim:firmware=old"));
    CHECK_OK(SPROX_ReaderGetFirmware(text, sizeof text));
    CHECK(strcmp(text, "INSIDE COUPLER") == 0);
    CHECK_OK(SPROX_ReaderGetFeatures(&number));
    CHECK(number & SPROX_WITH_ISO_15693);
    for (BYTE bits = 0; bits < 4; bits++) check_leds(bits & 1, bits >> 1);

    CHECK_OK(SPROX_ControlWriteUserIO(0));
    CHECK_OK(SPROX_Inside_ReadStatus(SPROX_INSIDE_IO, 0x05, reply));
    CHECK_EQUAL(reply[0], 0x08);
    CHECK_OK(SPROX_ControlReadUserIO(&level));
    CHECK_EQUAL(level, 0);

    CHECK_OK(SPROX_StorageSize(&number));
    CHECK_EQUAL(number, 14);
    CHECK_OK(SPROX_WriteStorage(10, DATA, 4));
    CHECK_OK(SPROX_ReaderReset());
    CHECK_OK(SPROX_ReadStorage(9, reply, 5));
    CHECK_BYTES(reply, "\x00\x01\x02\x03\x04", 5);
    CHECK_STATUS(SPROX_WriteStorage(11, DATA, 4), MI_WRONG_PARAMETER);
    CHECK_STATUS(SPROX_ReadStorage(0xFFFFFFFF, reply, 2), MI_WRONG_PARAMETER);
    CHECK_OK(SPROX_SetConfig(CFG_MODE_ISO_15693));
}

static void the_field(void) {
    const BYTE cuts[3] = {0, 10, 50};
    CHECK_OK(SPROX_ReaderOpen("inside:sim:"));
    for (int i = 0; i < 3; i++) {
        CHECK_OK(SPROX_Inside_SelectCard(SPROX_INSIDE_SELECT_HALT, 1, 0, NULL, NULL));
        CHECK_STATUS(SPROX_Find(PROTO_ANY, NULL, NULL, NULL), MI_NOTAGERR);
        CHECK_OK(SPROX_ControlRF(cuts[i]));
    }
    CHECK_OK(SPROX_ReaderDeactivate());
    CHECK_OK(SPROX_ReaderActivate());
    CHECK_OK(SPROX_Find(PROTO_ANY, NULL, NULL, NULL));
}

static void pico_frames(void) {
    const BYTE read[4] = {0x0C, 0x06, 0xCC, 0xCC}, sealed[4] = {0x0C, 0x01, 0xFA, 0x22};
    const BYTE update[12] = {0x87, 0x06, 1, 2, 3, 4, 5, 6, 7, 8}, read_check[2] = {0x88, 0x02};
    CHECK_OK(SPROX_ReaderOpen("inside:sim:picopass-open"));
    CHECK_OK(SPROX_Find(PROTO_INSIDE_PICO, NULL, NULL, NULL));
    CHECK_OK(SPROX_Pico_Exchange14443(read, 4, reply, room(256), 1, 100));
    CHECK_EQUAL(length, 10);
    CHECK_BYTES(reply + 6, "\xFF\xFF\xEA\xF5", 4);
    CHECK_OK(SPROX_Pico_Exchange15693(sealed, 4, reply, room(10), 0, 100));
    CHECK_EQUAL(reply[0], 0x12);
    CHECK_OK(SPROX_Pico_Exchange14443(update, 12, reply, room(256), 1, 2000));
    CHECK_BYTES(reply, DATA, 8);
    CHECK_OK(SPROX_Pico_Exchange14443(read_check, 2, reply, room(256), 0, 100));
    CHECK_EQUAL(length, 8);
    CHECK_STATUS(SPROX_Pico_Exchange14443(read, 4, reply, room(9), 1, 100), MI_RESPONSE_OVERFLOW);
}

static void vicinity(const char *device, SWORD beyond_the_end) {
    const BYTE read[3] = {0x02, 0x20, 0x05};
    BYTE uid[8];
    CHECK_OK(SPROX_ReaderOpen(device));
    CHECK_STATUS(SPROX_Iso15693_SelectAny(0x31, uid), MI_NOTAGERR);
    CHECK_OK(SPROX_Iso15693_SelectAny(0, uid));
    CHECK_STATUS(SPROX_Iso15693_ReadSingleBlock(NULL, 99, reply, room(4)), beyond_the_end);
    CHECK_STATUS(SPROX_Iso15693_LockBlock(NULL, 99), beyond_the_end);
    CHECK_OK(SPROX_Iso15693_GetSystemInformation(uid, reply, room(32)));
    CHECK(length == 14 && reply[8] == 0xE0);
    CHECK_OK(SPROX_Iso15693_WriteMultipleBlocks(uid, 7, 3, DATA, 12));
    CHECK_OK(SPROX_Iso15693_ReadMultipleBlocks(NULL, 1, 27, reply, room(256)));
    CHECK_EQUAL(length, 27 * 4);
    CHECK_BYTES(reply + 6 * 4, DATA, 12);

    CHECK_OK(SPROX_Iso15693_WriteSingleBlock(NULL, 5, DATA, 4));
    CHECK_OK(SPROX_Iso15693_LockBlock(NULL, 5));
    CHECK_STATUS(SPROX_Iso15693_LockBlock(NULL, 5), MI_LOCKED);
    CHECK_STATUS(SPROX_Iso15693_WriteSingleBlock(NULL, 5, DATA + 4, 4), MI_LOCKED);
    CHECK_STATUS(SPROX_Iso15693_WriteSingleBlock(NULL, 6, DATA, 3), MI_WRITEERR);
    CHECK_STATUS(SPROX_Iso15693_WriteSingleBlock(NULL, 99, DATA, 4), beyond_the_end);
    CHECK_STATUS(SPROX_Iso15693_WriteMultipleBlocks(NULL, 7, 3, DATA, 11), MI_WRONG_LENGTH);

    CHECK_OK(SPROX_Iso15693_Exchange(read, 3, reply, room(7), 100));
    CHECK_BYTES(reply, "\x00\x01\x02\x03\x04", 5);
    CHECK_STATUS(SPROX_Iso15693_Exchange(read, 3, reply, room(8), 100), MI_CRCERR);
    CHECK_STATUS(SPROX_Iso15693_Exchange(read, 3, reply, room(256), 100), MI_COMMAND_OVERFLOW);
    CHECK_DETAIL("exact length");

    CHECK_OK(SPROX_Iso15693_Halt());
    CHECK_STATUS(SPROX_Find(PROTO_15693, NULL, NULL, NULL), MI_NOTAGERR);
    CHECK_OK(SPROX_Iso15693_SelectAgain(NULL));
    CHECK_OK(SPROX_Iso15693_ReadSingleBlock(NULL, 5, reply, room(4)));
    CHECK_BYTES(reply, DATA, 4);
}

static void extended_blocks(void) {
    CHECK_OK(SPROX_Iso15693_ExtendedWriteSingleBlock(NULL, 63, DATA, 4));
    CHECK_OK(SPROX_Iso15693_ExtendedReadMultipleBlocks(NULL, 62, 2, reply, room(8)));
    CHECK_BYTES(reply, "\x00\x00\x00\x00\x01\x02\x03\x04", 8);
    CHECK_STATUS(SPROX_Iso15693_ExtendedReadSingleBlock(NULL, 256, reply, room(4)), MI_ACCESSERR);
}

static void iso14443(void) {
    const BYTE read[4] = {0x30, 0x04}, lock_page_4[4] = {0, 0, 0x10, 0};
    BYTE uid[10], uid_length = sizeof uid;
    CHECK_OK(SPROX_ReaderOpen("inside:sim:ntag213,type4-b"));
    CHECK_OK(SPROX_A_SelectIdle(NULL, uid, &uid_length, NULL));
    CHECK_EQUAL(uid_length, 7);
    CHECK_OK(SPROX_MifWrite4(NULL, 4, DATA));
    CHECK_OK(SPROX_MifWrite4(uid, 2, lock_page_4));
    CHECK_STATUS(SPROX_MifWrite4(uid, 4, DATA + 4), MI_WRITEERR);
    CHECK_STATUS(SPROX_MifRead(uid, 200, reply), MI_CODEERR);
    CHECK_STATUS(SPROX_MifRead(DATA, 4, reply), MI_NOTAGERR);
    CHECK_OK(SPROX_MifRead(uid, 4, reply));
    CHECK_BYTES(reply, DATA, 4);

    CHECK_OK(SPROX_A_Halt());
    CHECK_STATUS(SPROX_Find(PROTO_14443_A, NULL, NULL, NULL), MI_NOTAGERR);
    CHECK_OK(SPROX_A_SelectAgain(uid, 7));
    CHECK_OK(SPROX_A_Exchange(read, 4, reply, room(18), 1, 100));
    CHECK_BYTES(reply, DATA, 4);

    CHECK_OK(SPROX_B_SelectAny(0, reply));
    CHECK_BYTES(reply, "\xB4\x4B\x00\x01", 4);
    CHECK_OK(SPROX_B_Halt(NULL));
    CHECK_STATUS(SPROX_B_SelectIdle(0, reply), MI_NOTAGERR);
    CHECK_OK(SPROX_B_Exchange((const BYTE *)"\x05\x00\x08\x39\x73", 5, reply, room(14), 0, 100));
    CHECK_EQUAL(reply[0], 0x50);
}

#define CHECK_REFUSED(call) \
    (CHECK_STATUS(call, MI_FUNCTION_NOT_AVAILABLE), CHECK_DETAIL("INSIDE coupler"))

static void refusals(void) {
    BYTE atq[2], sak[1], uid_length = 10;
    CHECK_OK(SPROX_ReaderOpen("inside:sim:classic-1k"));
    CHECK_REFUSED(SPROX_Find(PROTO_FELICA, NULL, NULL, NULL));
    CHECK_REFUSED(SPROX_A_SelectAny(atq, reply, &uid_length, sak));
    CHECK_REFUSED(SPROX_MifStReadBlock(NULL, 4, reply, DATA));
    CHECK_REFUSED(SPROX_MifStDecrementCounter(NULL, 4, 1, DATA));
    CHECK_REFUSED(SPROX_MifLoadKey(0, 'A', 0, DATA));
    CHECK_REFUSED(SPROX_TclA_GetAts(0xFF, reply, &uid_length));
    CHECK_REFUSED(SPROX_Tcl_Exchange(0xFF, DATA, 5, reply, room(256)));
    CHECK_REFUSED(SPROX_ControlLed(LED_BLINK_SLOW, LED_OFF));
    CHECK_REFUSED(SPROX_ControlLedY(LED_OFF, LED_OFF, LED_ON));
    CHECK_REFUSED(SPROX_ControlBuzzer(100));
    CHECK_REFUSED(SPROX_SetConfig(CFG_MODE_ICODE1));
    CHECK_REFUSED(SPROX_Function(0x4F, NULL, 0, reply, room(256)));
}

int main(void) {
    finding();
    the_reader();
    the_field();
    pico_frames();
    vicinity("inside:sim:icode-slix", MI_OTHERERR);
    vicinity("inside:sim:iso15693", MI_ACCESSERR);
    extended_blocks();
    iso14443();
    refusals();
    CHECK_OK(SPROX_ReaderClose());
    return 0;
}

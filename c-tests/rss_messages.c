/* Every message of the RSS reader, with its errors. */
#include "process.h"

#define BYTES(text) ((const BYTE *)(text))
#define TAG BYTES("\x11\x22\x33\x44")
#define ABSENT BYTES("\x55\x66\x77\x88")
#define KEY_B "\xB5\xB5\xB5\xB5\xB5\xB5"
/* Key A reads, and key B writes. Byte 9 says that sector 0 holds a directory. */
#define MAD_TRAILER BYTES("\xA0\xA1\xA2\xA3\xA4\xA5\x78\x77\x88\xC1" KEY_B)
#define SELECT_NDEF BYTES("\x00\xA4\x04\x00\x07\xD2\x76\x00\x00\x85\x01\x01\x00")

enum { TRANSPORT_SLOT = 20, B_SLOT, WRONG_SLOT };

static BYTE data[SPROX_RSS_MAX_DATA];
static WORD length;

static void expect_event(BYTE expected) {
    BYTE type;
    CHECK_OK(SPROX_Rss_WaitEvent(SPROX_RSS_FOREVER, &type, data, &length));
    CHECK_EQUAL(type, expected);
}

static SWORD request(BYTE type, const char *bytes, WORD count) {
    length = sizeof data;
    return SPROX_Rss_Request(type, BYTES(bytes), count, data, &length);
}

static SWORD select_ndef(BYTE cid, WORD room) {
    length = room;
    return SPROX_Rss_SendApdu(cid, SELECT_NDEF, 13, data, &length);
}

static void status_and_led(void) {
    const BYTE shown[] = {LED_AUTO, LED_OFF, LED_ON, LED_BLINK_FAST, LED_HEART_BEAT, LED_BLINK_SLOW};
    CHECK_OK(SPROX_Rss_Status());
    for (BYTE display = SPROX_RSS_LED_AUTO; display <= SPROX_RSS_LED_SLOW; display++) {
        CHECK_OK(SPROX_Rss_ControlLed(display));
        CHECK_LED(1, shown[display]);
    }
    CHECK_STATUS(SPROX_Rss_ControlLed(6), MI_WRONG_PARAMETER);
}

static void tag_present(void) {
    expect_event(SPROX_RSS_EVENT_TAG);
    CHECK_EQUAL(length, 9);
    CHECK_BYTES(data, "\x04\x11\x22\x33\x44\x00\x04\x00\x08", 9);
    /* A slow machine can have the reader announce a card twice. */
    while (SPROX_Rss_WaitEvent(20, NULL, NULL, NULL) == MI_OK) {}
    CHECK_STATUS(SPROX_Rss_WaitEvent(0, NULL, NULL, NULL), MI_QUIT);
}

static void load_key(void) {
    CHECK_OK(SPROX_Rss_LoadKey(TRANSPORT_SLOT, BYTES("\xFF\xFF\xFF\xFF\xFF\xFF")));
    CHECK_OK(SPROX_Rss_LoadKey(B_SLOT, BYTES(KEY_B)));
    CHECK_OK(SPROX_Rss_LoadKey(WRONG_SLOT, BYTES("wrong!")));
    CHECK_STATUS(SPROX_Rss_LoadKey(32, BYTES(KEY_B)), MI_WRONG_PARAMETER);
    CHECK_DETAIL("no key slot 32");
    CHECK_STATUS(SPROX_Rss_LoadKey(0, NULL), MI_LIB_CALL_ERROR);
    CHECK_OK(request(0x56, "\x20" KEY_B, 7));
    CHECK(length == 1 && data[0] == 0x01);
    CHECK_OK(request(0x56, "\x00" KEY_B, 6));
    CHECK(length == 1 && data[0] == 0x02);
}

static void read_and_rewrite_sector(void) {
    BYTE sector[48];
    memset(sector, 0x10, sizeof sector);
    CHECK_OK(SPROX_Rss_RewriteSector(TAG, 15, TRANSPORT_SLOT, sector));
    CHECK_OK(SPROX_Rss_ReadSector(TAG, 15, TRANSPORT_SLOT, data));
    CHECK_BYTES(data, sector, 48);
    CHECK_BYTES(data + 48, "\0\0\0\0\0\0\xFF\x07\x80\x69\xFF\xFF\xFF\xFF\xFF\xFF", 16);

    CHECK_OK(SPROX_Rss_RewriteSector(TAG, 0, TRANSPORT_SLOT, sector));
    CHECK_MEMORY(0, 0, TAG, 4);
    CHECK_MEMORY(0, 16, sector, 32);

    CHECK_STATUS(SPROX_Rss_ReadSector(TAG, 1, WRONG_SLOT, data), MI_AUTHERR);
    CHECK_STATUS(SPROX_Rss_ReadSector(ABSENT, 1, TRANSPORT_SLOT, data), MI_NOTAGERR);
    CHECK_STATUS(SPROX_Rss_ReadSector(TAG, 16, TRANSPORT_SLOT, data), MI_WRONG_PARAMETER);
    CHECK_STATUS(SPROX_Rss_ReadSector(TAG, 1, TRANSPORT_SLOT, NULL), MI_LIB_CALL_ERROR);
    CHECK_STATUS(SPROX_Rss_RewriteSector(TAG, 1, WRONG_SLOT, sector), MI_AUTHERR);
    CHECK_STATUS(SPROX_Rss_RewriteSector(ABSENT, 1, TRANSPORT_SLOT, sector), MI_NOTAGERR);
}

static void write_sector(void) {
    const BYTE *middle_block_locked = BYTES("\xFF\xFF\xFF\xFF\xFF\xFF\xDF\x07\x82\x00" KEY_B);
    BYTE sector[48] = {1};
    /* The reader falls back on the key of a new card. */
    CHECK_OK(SPROX_Rss_WriteSector(TAG, 2, WRONG_SLOT, sector, MAD_TRAILER));
    CHECK_MEMORY(0, 2 * 64, sector, 48);
    CHECK_MEMORY(0, 2 * 64 + 48, MAD_TRAILER, 16);
    CHECK_STATUS(SPROX_Rss_WriteSector(TAG, 2, WRONG_SLOT, sector, MAD_TRAILER), MI_AUTHERR);
    CHECK_STATUS(SPROX_Rss_WriteSector(ABSENT, 2, B_SLOT, sector, MAD_TRAILER), MI_NOTAGERR);
    CHECK_STATUS(SPROX_Rss_WriteSector(TAG, 2, B_SLOT, sector, sector), MI_WRONG_PARAMETER);
    CHECK_DETAIL("access bits");

    CHECK_OK(SPROX_Rss_WriteSector(TAG, 3, TRANSPORT_SLOT, sector, middle_block_locked));
    CHECK_STATUS(SPROX_Rss_RewriteSector(TAG, 3, TRANSPORT_SLOT, sector), MI_WRITEERR);
    CHECK_STATUS(SPROX_Rss_WriteSector(TAG, 3, TRANSPORT_SLOT, sector, MAD_TRAILER), MI_WRITEERR);
}

static void directory(void) {
    BYTE sector[48] = {0}, mad[32], crc;
    WORD aid, sectors;
    CHECK_STATUS(SPROX_Rss_ReadMad(TAG, mad), MI_READERR);
    CHECK_STATUS(SPROX_Rss_ReadMad(ABSENT, mad), MI_NOTAGERR);
    CHECK_OK(SPROX_Rss_ComputeMadCrc(sector + 16, &crc));
    CHECK_EQUAL(sector[16] = crc, 0xCE);
    CHECK_OK(SPROX_Rss_WriteSector(TAG, 0, TRANSPORT_SLOT, sector, MAD_TRAILER));

    CHECK_OK(SPROX_Rss_UpdateMad(TAG, B_SLOT, 1, 0xE103));
    CHECK_OK(SPROX_Rss_UpdateMad(TAG, B_SLOT, 15, 0xE103));
    CHECK_STATUS(SPROX_Rss_UpdateMad(TAG, WRONG_SLOT, 2, 0xE103), MI_AUTHERR);
    CHECK_STATUS(SPROX_Rss_UpdateMad(ABSENT, B_SLOT, 2, 0xE103), MI_NOTAGERR);
    CHECK_STATUS(SPROX_Rss_UpdateMad(TAG, B_SLOT, 16, 0xE103), MI_WRONG_PARAMETER);
    CHECK_OK(SPROX_Rss_UpdateMad(TAG, B_SLOT, 0, 0x0F00));

    CHECK_OK(SPROX_Rss_ReadMad(TAG, mad));
    CHECK_BYTES(mad + 1, "\x0F\x03\xE1\x00\x00", 5);
    CHECK_OK(SPROX_Rss_GetMadEntry(mad, 15, &aid));
    CHECK_OK(SPROX_Rss_FindMadSectors(mad, 0xE103, &sectors));
    CHECK(aid == 0xE103 && sectors == 0x8002);
    CHECK_STATUS(SPROX_Rss_GetMadEntry(mad, 0, &aid), MI_WRONG_PARAMETER);
    mad[9] ^= 1;
    CHECK_STATUS(SPROX_Rss_GetMadEntry(mad, 1, &aid), MI_CRCERR);
}

static SWORD transact(BYTE operation, BYTE source, BYTE target) {
    return SPROX_Rss_ValueTransaction(TAG, TRANSPORT_SLOT, operation, source, target, 0x100);
}

static void value_transaction(void) {
    BYTE sector[48] = {0, 5, 0, 0, 255, 250, 255, 255, 0, 5, 0, 0, 0, 255, 0, 255};
    CHECK_OK(SPROX_Rss_RewriteSector(TAG, 5, TRANSPORT_SLOT, sector));
    CHECK_STATUS(transact(SPROX_RSS_DECREMENT, 21, 21), MI_TRANSERR);
    CHECK_OK(transact(SPROX_RSS_RESTORE, 20, 21));
    CHECK_OK(transact(SPROX_RSS_INCREMENT, 20, 22));
    CHECK_OK(transact(SPROX_RSS_DECREMENT, 20, 20));
    CHECK_OK(SPROX_Rss_ReadSector(TAG, 5, TRANSPORT_SLOT, data));
    CHECK_MEMORY(0, 5 * 64, data, 48);
    CHECK(data[1] == 4 && data[17] == 5 && data[33] == 6);

    CHECK_STATUS(transact(SPROX_RSS_DECREMENT, 8, 8), MI_AUTHERR);
    CHECK_STATUS(SPROX_Rss_ValueTransaction(ABSENT, 0, SPROX_RSS_RESTORE, 4, 4, 0), MI_NOTAGERR);
    CHECK_STATUS(transact(SPROX_RSS_RESTORE, 20, 23), MI_WRONG_PARAMETER);
    CHECK_STATUS(transact(SPROX_RSS_RESTORE, 20, 24), MI_WRONG_PARAMETER);
    CHECK_STATUS(transact(0, 20, 20), MI_WRONG_PARAMETER);
}

static void apdu_and_deselect(void) {
    BYTE type, id[4], cid_a, cid_b;
    CHECK_OK(SPROX_Sim_Present("type4-a"));
    expect_event(SPROX_RSS_EVENT_TAG);
    CHECK_BYTES(data, "\x02\x00\x01\x50\x80", 5);
    cid_a = data[5];
    CHECK_OK(SPROX_Sim_Present("type4-b"));
    CHECK_OK(SPROX_Find(PROTO_14443_B, NULL, NULL, NULL));
    expect_event(SPROX_RSS_EVENT_TAG);
    CHECK_OK(SPROX_Rss_GetTag(&type, id, &cid_b));
    CHECK(type == SPROX_RSS_TAG_TCL_B && cid_b != cid_a && cid_b == data[5]);
    CHECK_BYTES(id, "\xB4\x4B\x00\x01", 4);

    CHECK_OK(select_ndef(cid_a, 2));
    CHECK_BYTES(data, "\x90\x00", 2);
    CHECK_OK(select_ndef(cid_b, 100));
    CHECK_EQUAL(length, 2);
    CHECK_STATUS(select_ndef(cid_a, 1), MI_RESPONSE_OVERFLOW);
    CHECK_STATUS(select_ndef(16, 2), MI_WRONG_PARAMETER);
    CHECK_STATUS(SPROX_Rss_SendApdu(cid_a, SELECT_NDEF, 3, data, &length), MI_WRONG_LENGTH);

    CHECK_OK(SPROX_Rss_SendDeselect(cid_a));
    CHECK_STATUS(SPROX_Rss_SendDeselect(cid_a), MI_NOTAGERR);
    CHECK_STATUS(select_ndef(cid_a, 2), MI_CID_NOT_ACTIVE);
    CHECK_OK(SPROX_Sim_Remove());
    CHECK_STATUS(select_ndef(cid_b, 2), MI_CID_NOT_ACTIVE);
    CHECK_STATUS(SPROX_Rss_GetTag(NULL, NULL, NULL), MI_NOTAGERR);
}

static void information(void) {
    char text[64];
    DWORD lost;
    CHECK_OK(SPROX_Rss_GetInformation(1, text, sizeof text));
    CHECK(text[0] == 0);
    CHECK_OK(SPROX_Sim_Reboot());
    for (BYTE line = 0; line < 3; line++) {
        expect_event(SPROX_RSS_EVENT_INFORMATION);
        CHECK_OK(SPROX_Rss_GetInformation(line, text, sizeof text));
        CHECK(length > 0 && strlen(text) == length && memcmp(text, data, length) == 0);
    }
    CHECK_STATUS(SPROX_Rss_GetInformation(3, text, sizeof text), MI_LIB_CALL_ERROR);

    for (int restart = 0; restart < 22; restart++) {
        CHECK_OK(SPROX_Sim_Reboot());
        CHECK_OK(SPROX_Rss_Status());
    }
    CHECK_OK(SPROX_Rss_GetLostEvents(&lost));
    CHECK_EQUAL(lost, 22 * 3 - 64);
}

static void error_messages(void) {
    CHECK_STATUS(request(0x22, "", 0), MI_UNKNOWN_FUNCTION);
    CHECK_DETAIL("error 0000");
    CHECK_STATUS(request(0x52, "\x11\x22\x33\x44\x10\x00", 6), MI_WRONG_PARAMETER);
    CHECK_STATUS(request(0x60, "\x00\x01\x00\xB0\x00\x00", 6), MI_UNKNOWN_FUNCTION);
    CHECK_DETAIL("error 0003");
    CHECK_STATUS(request(0xA0, "", 0), MI_LIB_CALL_ERROR);

    CHECK_OK(SPROX_ReaderOpen("rss:sim:empty,error=0x4001"));
    expect_event(SPROX_RSS_EVENT_ERROR);
    CHECK(length == 2 && data[0] == 0x40 && data[1] == 0x01);
    CHECK_STATUS(SPROX_Rss_Status(), MI_INTERFACEERR);
    CHECK_STATUS(SPROX_Rss_ControlLed(SPROX_RSS_LED_ON), MI_INTERFACEERR);
    CHECK_DETAIL("error 4001");
}

int main(void) {
    CHECK_STATUS(SPROX_Rss_Status(), MI_SER_ACCESS_ERR);
    CHECK_OK(SPROX_ReaderOpen("sim:"));
    CHECK_STATUS(SPROX_Rss_Status(), MI_FUNCTION_NOT_AVAILABLE);

    CHECK_OK(SPROX_ReaderOpen("rss:sim:classic-1k,uid=11223344"));
    status_and_led();
    tag_present();
    load_key();
    read_and_rewrite_sector();
    write_sector();
    directory();
    value_transaction();
    apdu_and_deselect();
    information();
    error_messages();
    return SPROX_ReaderClose();
}

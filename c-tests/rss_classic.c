/* The classic calls on an RSS reader: those that work, and those that it must refuse. */
#include "check.h"

#define BYTES(text) ((const BYTE *)(text))
#define UID BYTES("\x11\x22\x33\x44")
#define KEY BYTES("\xFF\xFF\xFF\xFF\xFF\xFF")
#define KEY_A BYTES("key a!")
#define KEY_B BYTES("key b!")
#define SELECT_NDEF BYTES("\x00\xA4\x04\x00\x07\xD2\x76\x00\x00\x85\x01\x01\x00")
#define REFUSED(call)                                  \
    do {                                               \
        CHECK_STATUS(call, MI_FUNCTION_NOT_AVAILABLE); \
        CHECK_DETAIL("RSS reader");                    \
    } while (0)

static BYTE data[768], uid[10], atq[11], sak;

static SWORD find(WORD protocols) {
    BYTE length = sizeof uid;
    return SPROX_Find(protocols, NULL, uid, &length);
}

static SWORD select_ndef(BYTE cid) {
    WORD length = sizeof data;
    SWORD status = SPROX_Tcl_Exchange(cid, SELECT_NDEF, 13, data, &length);
    CHECK(status != MI_OK || (length == 2 && data[0] == 0x90));
    return status;
}

static void swap_card(const char *card) {
    CHECK_OK(SPROX_Sim_Remove());
    CHECK_OK(SPROX_Sim_Present(card));
}

static void the_reader(void) {
    char firmware[64];
    DWORD features;
    CHECK_OK(SPROX_ReaderGetFirmware(firmware, sizeof firmware));
    CHECK_OK(SPROX_ReaderGetFeatures(&features));
    CHECK(strstr(firmware, "RSS") != NULL && features == SPROX_WITH_ISO_14443);
    CHECK_OK(SPROX_ControlRF(1));
    CHECK_OK(SPROX_SetConfig(CFG_MODE_ISO_14443_B));
    CHECK_OK(SPROX_ControlLed(LED_ON, LED_BLINK_SLOW));
    CHECK_LED(1, LED_BLINK_SLOW);
    CHECK_OK(SPROX_ControlLed(LED_BLINK_FAST, LED_OFF));
    CHECK_LED(1, LED_BLINK_FAST);
}

static void selection(void) {
    BYTE uid_length = sizeof uid, info_length = 10;
    WORD protocol;
    CHECK_OK(SPROX_FindEx(0xFFFF, &protocol, uid, &uid_length, data, &info_length));
    CHECK(protocol == PROTO_14443_A && uid_length == 4 && info_length == 3);
    CHECK_BYTES(uid, UID, 4);
    CHECK_BYTES(data, "\x04\x00\x08", 3);
    CHECK_STATUS(find(PROTO_14443_B), MI_NOTAGERR);

    CHECK_OK(SPROX_MifStHalt());
    CHECK_STATUS(SPROX_MifStSelectIdle(uid, atq, &sak), MI_NOTAGERR);
    CHECK_OK(SPROX_MifStSelectAgain(UID));
    CHECK_OK(SPROX_MifStSelectIdle(uid, atq, &sak));
    CHECK_STATUS(SPROX_MifStSelectAgain(BYTES("none")), MI_NOTAGERR);
    CHECK_STATUS(SPROX_TclA_ActivateAny(atq, uid, &uid_length, &sak), MI_CARD_NOT_TCL);
    CHECK_STATUS(select_ndef(0xFF), MI_CARD_NOT_TCL);

    CHECK_OK(SPROX_Sim_Remove());
    CHECK_STATUS(find(0xFFFF), MI_NOTAGERR);
    CHECK_OK(SPROX_Sim_Present(NULL));
    CHECK_OK(find(0xFFFF));
}

static void blocks_and_sectors(void) {
    const BYTE *text = BYTES("the first block.a second block..and the third...");
    WORD sectors = 0xFFFF;
    CHECK_OK(SPROX_MifStWriteSector(NULL, 1, text, KEY));
    CHECK_OK(SPROX_MifStWriteBlock(UID, 5, BYTES("between the two."), KEY));
    CHECK_MEMORY(0, 64, "the first block.between the two.and the third...", 48);
    CHECK_OK(SPROX_MifStReadBlock(NULL, 6, data, NULL));
    CHECK_BYTES(data, text + 32, 16);

    CHECK_OK(SPROX_MifStReadTag768(NULL, &sectors, data));
    CHECK_EQUAL(sectors, 0xFFFF);
    memcpy(data + 15 * 48, text, 48);
    CHECK_OK(SPROX_MifStWriteTag768(UID, &sectors, data));
    CHECK_OK(SPROX_MifStReadSector(UID, 15, data, KEY));
    CHECK_BYTES(data, text, 48);

    CHECK_STATUS(SPROX_MifStWriteBlock(NULL, 0, text, KEY), MI_WRONG_PARAMETER);
    CHECK_STATUS(SPROX_MifStReadSector(NULL, 16, data, KEY), MI_WRONG_PARAMETER);
    CHECK_STATUS(SPROX_MifStReadBlock(NULL, 4, data, KEY_A), MI_AUTHERR);
}

static void keys_and_counters(void) {
    SDWORD value;
    WORD sectors = 0x000E;
    CHECK_OK(SPROX_MifStWriteCounter(NULL, 8, 100, KEY));
    CHECK_OK(SPROX_MifStUpdateAccessBlock(NULL, 2, KEY, KEY_A, KEY_B, 6, 6, 6, 3));
    CHECK_OK(SPROX_MifStReadTag768(NULL, &sectors, data));
    CHECK_EQUAL(sectors, 0x000A);

    CHECK_OK(SPROX_MifLoadKey(FALSE, 'A', 2, KEY_A));
    CHECK_OK(SPROX_MifLoadKey(TRUE, 'B', 9, KEY_B));
    CHECK_STATUS(SPROX_MifLoadKey(TRUE, 'B', 15, KEY_B), MI_WRONG_PARAMETER);
    CHECK_OK(SPROX_MifStDecrementCounter2(NULL, 8, 30, 0x82));
    CHECK_STATUS(SPROX_MifStIncrementCounter2(NULL, 8, 5, 0x82), MI_AUTHERR);
    CHECK_OK(SPROX_MifStIncrementCounter(NULL, 8, 5, NULL));
    CHECK_OK(SPROX_MifLastAuthKey(data));
    CHECK_EQUAL(data[0], 0x69);
    CHECK_STATUS(SPROX_MifStReadCounter(NULL, 9, &value, KEY_A), MI_VALUEERR);
    CHECK_OK(SPROX_MifStRestoreCounter(NULL, 8, 9, KEY_A));
    CHECK_OK(SPROX_MifStReadCounter2(NULL, 9, &value, 0x69));
    CHECK_EQUAL(value, 75);
}

static void refusals(void) {
    WORD length = sizeof data;
    BYTE ats_length = 32;
    REFUSED(SPROX_ControlRF(0));
    REFUSED(SPROX_ControlBuzzer(100));
    REFUSED(SPROX_ControlLedsT(0x0010, 500));
    REFUSED(SPROX_SetConfig(CFG_MODE_ISO_15693));
    REFUSED(SPROX_ReaderReset());
    REFUSED(SPROX_MifRead(NULL, 4, data));
    REFUSED(SPROX_MifWrite4(NULL, 4, data));
    REFUSED(SPROX_MifStAuthKey(0x60, NULL, KEY, 4));
    REFUSED(SPROX_A_Exchange(data, 4, data, &length, TRUE, 1000));
    REFUSED(SPROX_B_Exchange(data, 4, data, &length, TRUE, 1000));
    REFUSED(SPROX_B_SelectAny(0x10, atq));
    CHECK_STATUS(SPROX_TclA_GetAts(0xFF, data, &ats_length), MI_CARD_NOT_TCL);
    REFUSED(SPROX_TclA_Pps(0xFF, 1, 1));
    REFUSED(SPROX_TclB_AttribEx(NULL, 0xFF, 1, 1));
    REFUSED(SPROX_Iso15693_SelectAny(0, data));
}

static void other_cards(void) {
    BYTE length = sizeof uid;
    swap_card("ntag213");
    CHECK_OK(find(0xFFFF));
    CHECK_BYTES(uid, "\x00\x01\x50\x80", 4);
    CHECK_STATUS(find(0xFFFF), MI_NOTAGERR);

    swap_card("type4-a,uid=01020304");
    CHECK_OK(SPROX_TclA_ActivateAny(atq, uid, &length, &sak));
    CHECK_OK(select_ndef(0xFF));
    CHECK_STATUS(select_ndef(7), MI_CID_NOT_ACTIVE);
    CHECK_STATUS(SPROX_TclA_GetAts(15, NULL, NULL), MI_WRONG_PARAMETER);
    length = 32;
    CHECK_OK(SPROX_TclA_GetAts(7, data, &length));
    CHECK_EQUAL(length, 4);
    CHECK_BYTES(data, "\x78\x80\x80\x02", 4);
    CHECK_OK(select_ndef(7));
    CHECK_OK(SPROX_TclA_Deselect(7));
    CHECK_STATUS(find(0xFFFF), MI_NOTAGERR);

    swap_card("type4-b");
    CHECK_OK(SPROX_TclB_ActivateAny(0, atq));
    CHECK_BYTES(atq, "\xB4\x4B\x00\x01", 4);
    CHECK_OK(SPROX_TclB_Attrib(atq, 7));
    CHECK_OK(select_ndef(7));
    CHECK_OK(SPROX_Sim_Remove());
    CHECK_STATUS(select_ndef(7), MI_CID_NOT_ACTIVE);
    CHECK_STATUS(find(0xFFFF), MI_NOTAGERR);
}

int main(void) {
    CHECK_OK(SPROX_ReaderOpen("rss:sim:classic-1k,uid=11223344"));
    selection();
    the_reader();
    blocks_and_sectors();
    keys_and_counters();
    refusals();
    other_cards();
    return SPROX_ReaderClose();
}

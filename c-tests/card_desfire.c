/* A DESFire through the C API, as the vendor's card library reaches it. */
#include "card.h"

static void activate(void) {
    CHECK_FINDS(PROTO_14443_A, PROTO_14443_A, "04112233445566");
    CHECK_OK(SPROX_TclA_GetAts(NO_CID, NULL, NULL));
    CHECK_OK(SPROX_TclA_Pps(NO_CID, 1, 1));
}

/* CID 0 reaches the card that has none. */
static SWORD native(const char *text) {
    Bytes sent = hex(text);
    return SPROX_TclA_ExchangeDF(0, sent.data, sent.length, INTO_ANSWER);
}

static void a_torn_commit_is_rolled_back(void) {
    CHECK_ANSWER(native("CA 010000 0F 01"), "00");
    CHECK_ANSWER(native("5A 010000"), "00");
    CHECK_ANSWER(native("CC 01 00 EEEE 00000000 64000000 32000000 00"), "00");
    CHECK_ANSWER(native("DC 01 02000000"), "00");
    CHECK_ANSWER(apdu(0, "90 C7 00 00 00"), "9100");
    CHECK_ANSWER(native("DC 01 10000000"), "00");
    CHECK_OK(SPROX_Sim_Fault("tear before-write"));
    CHECK_STATUS(native("C7"), MI_NOTAGERR);
    CHECK_OK(SPROX_Sim_Present(NULL));
    activate();
}

/* The key of zeros becomes 00112233445566778899AABBCCDDEEFF. */
static void a_saved_card_keeps_its_key_and_its_purse(void) {
    CHECK_ANSWER(native("0A 00"), "AF FB7FBEC17683E2B3");
    CHECK_ANSWER(native("AF 05EEC31F1E6A0CC3477FB533E2108E78"), "00 26ACED3C771EF9A0");
    CHECK_ANSWER(native("C4 00 26A79D4B2A702464CE13CB1EB07F66C17A7860AD77FA65C1"), "00");
    CHECK_OK(SPROX_Sim_SaveCard(0, "desfire.json"));
    CHECK_OK(SPROX_ReaderOpen("sim:desfire.json,random=B0B1B2B3B4B5B6B7"));
    activate();
    CHECK_ANSWER(native("0A 00"), "AF CC3E3AE2116519CA");
    CHECK_ANSWER(native("AF C12FFEA3C3D6F4140120F774F436D0A3"), "00 DC01FFE1667F8DB2");
    CHECK_ANSWER(native("5A 010000"), "00");
    CHECK_ANSWER(native("6C 01"), "00 30000000");
}

int main(void) {
    CHECK_OK(SPROX_ReaderOpen("sim:desfire,uid=04112233445566,random=B0B1B2B3B4B5B6B7"));
    activate();
    a_torn_commit_is_rolled_back();
    a_saved_card_keeps_its_key_and_its_purse();
    CHECK_OK(SPROX_Tcl_Deselect(0));
    CHECK_OK(SPROX_ReaderClose());
    return 0;
}

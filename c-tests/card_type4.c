/* NFC Forum Type 4 tags of both types. */
#include "card.h"

static void the_ndef_application(BYTE cid) {
    Bytes update = hex("00 D6 01 00 FA");
    CHECK_ANSWER(apdu(cid, "00 A4 00 0C 02 E103"), "6A82");
    open_ndef_file(cid);
    CHECK_ANSWER(apdu(cid, "00 B0 00 00 12"), "0010 D1010C5504 6578616D706C652E636F6D 9000");
    CHECK_ANSWER(apdu(cid, "00 B0 08 00 01"), "6B00");

    /* Both of these need several blocks. */
    for (BYTE i = 0; i < 250; i++) update.data[update.length++] = i;
    CHECK_ANSWER(SPROX_Tcl_Exchange(cid, update.data, update.length, INTO_ANSWER), "9000");
    CHECK_OK(apdu(cid, "00 B0 01 00 00"));
    CHECK_EQUAL(answer()->length, 258);
    CHECK_BYTES(answer()->data, update.data + 5, 250);

    CHECK_ANSWER(apdu(cid, "00 A4 00 0C 02 E103"), "9000");
    CHECK_ANSWER(apdu(cid, "00 B0 00 00 0F"), "000F 20 003B 0034 0406 E104 0800 0000 9000");
    CHECK_ANSWER(apdu(cid, "00 D6 00 00 01 00"), "6982");
    CHECK_STATUS(apdu(9, "00 B0 00 00 01"), MI_CID_NOT_ACTIVE);
    CHECK_OK(SPROX_Tcl_Deselect(cid));
    CHECK_STATUS(apdu(cid, "00 B0 00 00 01"), MI_CID_NOT_ACTIVE);
}

static void type_a(BYTE cid) {
    BYTE atqa[2], uid[10], uid_length = sizeof uid, sak, ats[32], ats_length = sizeof ats;
    CHECK_OK(SPROX_ReaderOpen("sim:type4-a"));
    CHECK_OK(SPROX_TclA_ActivateIdle(atqa, uid, &uid_length, &sak));
    CHECK_HEX(uid, uid_length, "04444A00015080");
    CHECK_OK(SPROX_TclA_GetAts(cid, ats, &ats_length));
    CHECK_HEX(ats, ats_length, "75 77 81 02");
    CHECK_OK(SPROX_TclA_Pps(cid, 1, 1));
    the_ndef_application(cid);
    CHECK_STATUS(SPROX_TclA_ActivateIdle(atqa, uid, &uid_length, &sak), MI_NOTAGERR);

    /* The same card, with the host running the block protocol. */
    CHECK_OK(SPROX_TclA_ActivateAgain(uid, uid_length));
    CHECK_ANSWER(frame(SPROX_A_Exchange, "E0 80"), "05 75 77 81 02");
    CHECK_ANSWER(frame(SPROX_A_Exchange, "02 00A4040007D276000085010100"), "02 9000");
    CHECK_ANSWER(frame(SPROX_A_Exchange, "B2"), "02 9000");
    CHECK_ANSWER(frame(SPROX_A_Exchange, "C2"), "C2");
    CHECK_OK(SPROX_ReaderClose());
}

static void type_b(BYTE cid) {
    BYTE atqb[11];
    CHECK_OK(SPROX_ReaderOpen("sim:type4-b"));
    CHECK_FINDS(PROTO_ANY, PROTO_14443_B, "B44B0001");
    CHECK_STATUS(SPROX_TclB_ActivateAny(0x10, atqb), MI_NOTAGERR);
    CHECK_OK(SPROX_TclB_ActivateIdle(0, atqb));
    CHECK_HEX(atqb, sizeof atqb, "B44B0001 00000000 775181");
    CHECK_STATUS(SPROX_TclB_Attrib((const BYTE *)"\1\2\3\4", cid), MI_NOTAGERR);
    CHECK_OK(SPROX_TclB_Attrib(atqb, cid));
    the_ndef_application(cid);
    CHECK_STATUS(SPROX_TclB_ActivateIdle(0, atqb), MI_NOTAGERR);
    CHECK_OK(SPROX_TclB_ActivateAny(0, atqb));
    CHECK_OK(SPROX_ReaderClose());
}

int main(void) {
    /* Opening the same name twice in a row would find the same card, as it was left. */
    type_a(NO_CID);
    type_b(NO_CID);
    type_a(3);
    type_b(3);
    return 0;
}

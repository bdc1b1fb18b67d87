/* Several cards in the field at once. */
#include "card.h"

static const BYTE transport[6] = {0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF};

/* Halts type A cards until none answers. */
static int count_type_a(void) {
    int count = 0;
    for (; SPROX_A_SelectIdle(NULL, NULL, NULL, NULL) == MI_OK; count++) {
        CHECK(count < 10);
        CHECK_OK(SPROX_A_Halt());
    }
    return count;
}

static void each_protocol_finds_its_own(void) {
    CHECK_OK(SPROX_ReaderOpen("sim:classic-1k,classic-1k,ntag213,ntag215,"
                              "type4-b,icode-slix,sri512"));
    CHECK_FINDS(PROTO_ST_SR, PROTO_ST_SR, "D002180000010001");
    CHECK_FINDS(PROTO_15693 | PROTO_ST_SR, PROTO_15693, "E004015000010001");
    CHECK_FINDS(PROTO_14443_B, PROTO_14443_B, "B44B0001");
    CHECK_EQUAL(count_type_a(), 4);
    CHECK_EQUAL(count_type_a(), 0);
    cycle_field();
    CHECK_EQUAL(count_type_a(), 4);
    CHECK_OK(SPROX_ReaderClose());
}

static void a_uid_picks_one_card(void) {
    Bytes first = hex("5C102401"), second = hex("5C102402"), absent = hex("5C102403");
    SDWORD value = 0;
    CHECK_OK(SPROX_ReaderOpen("sim:classic-1k,classic-1k"));
    CHECK_OK(SPROX_MifStWriteCounter(first.data, 4, 1, transport));
    CHECK_OK(SPROX_MifStWriteCounter(second.data, 4, 2, transport));
    CHECK_OK(SPROX_MifStReadCounter(first.data, 4, &value, transport));
    CHECK_EQUAL(value, 1);
    CHECK_STATUS(SPROX_MifStReadCounter(absent.data, 4, &value, transport), MI_NOTAGERR);
    CHECK_OK(SPROX_ReaderClose());
}

static void two_cards_talk_under_their_cids(void) {
    CHECK_OK(SPROX_ReaderOpen("sim:type4-a,type4-a"));
    for (BYTE cid = 1; cid <= 2; cid++) {
        CHECK_OK(SPROX_A_SelectIdle(NULL, NULL, NULL, NULL));
        CHECK_OK(SPROX_TclA_GetAts(cid, NULL, NULL));
        open_ndef_file(cid);
    }
    CHECK_ANSWER(apdu(1, "00 D6 00 00 02 0000"), "9000");
    CHECK_ANSWER(apdu(2, "00 B0 00 00 02"), "0010 9000");
    CHECK_ANSWER(apdu(1, "00 B0 00 00 02"), "0000 9000");
    CHECK_OK(SPROX_ReaderClose());
}

static void type_b_cards_need_slots(void) {
    BYTE atqb[11];
    int seen = 0;
    CHECK_OK(SPROX_ReaderOpen("sim:type4-b,type4-b,type4-b"));
    for (int round = 0; round < 8; round++) {
        for (BYTE slot = 0; slot < 16; slot++) {
            SWORD status =
                slot ? SPROX_B_AnticollSlot(slot, atqb) : SPROX_B_AnticollIdle(16, 0, atqb);
            if (status != MI_OK) continue;
            seen += 1 << atqb[3];
            CHECK_OK(SPROX_B_Halt(atqb));
        }
    }
    CHECK_EQUAL(seen, 2 + 4 + 8);
    CHECK_OK(SPROX_ReaderClose());
}

static void quiet_vicinity_cards_let_the_next_answer(void) {
    BYTE snr[8];
    int seen = 0;
    CHECK_OK(SPROX_ReaderOpen("sim:icode-slix,uid=E004015000000001,icode-slix,uid=E004015000000002,"
                              "icode-slix,uid=E004015000000003"));
    for (int i = 0; i < 3; i++) {
        CHECK_OK(SPROX_Iso15693_SelectAny(0, snr));
        seen += 1 << snr[7];
        CHECK_OK(SPROX_Iso15693_Halt());
    }
    CHECK_EQUAL(seen, 2 + 4 + 8);
    CHECK_STATUS(SPROX_Iso15693_SelectAny(0, snr), MI_NOTAGERR);
    CHECK_OK(SPROX_ReaderClose());
}

int main(void) {
    each_protocol_finds_its_own();
    a_uid_picks_one_card();
    two_cards_talk_under_their_cids();
    type_b_cards_need_slots();
    quiet_vicinity_cards_let_the_next_answer();
    return 0;
}

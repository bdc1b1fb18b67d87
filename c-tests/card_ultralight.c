/* Mifare Ultralight, Ultralight EV1, and NTAG213, 215 and 216. */
#include "card.h"

static SWORD write_page(BYTE page, const char *text) {
    Bytes bytes = hex(text);
    return SPROX_MifWrite4(NULL, page, bytes.data);
}

static SWORD read_pages(BYTE first) {
    answer()->length = 16;
    return SPROX_MifRead(NULL, first, answer()->data);
}

/* The card refuses, and must then be selected again. */
#define CHECK_REFUSED(call, status)              \
    do {                                         \
        CHECK_STATUS(call, status);              \
        CHECK_OK(SPROX_A_SelectAgain(NULL, 0));  \
    } while (0)

static void ultralight(void) {
    CHECK_OK(SPROX_ReaderOpen("sim:ultralight"));
    CHECK_FINDS(PROTO_ANY, PROTO_14443_A, "04001600015080");
    CHECK_OK(write_page(15, "01020304"));
    CHECK_ANSWER(read_pages(15), "01020304 0400169A 00015080 D1480000");
    CHECK_REFUSED(read_pages(16), MI_CODEERR);
    CHECK_REFUSED(write_page(0, "00000000"), MI_CODEERR);
    CHECK_REFUSED(frame(SPROX_A_Exchange, "60"), MI_NOTAGERR);

    CHECK_OK(write_page(3, "0F000000"));
    CHECK_OK(write_page(3, "F0000001"));
    CHECK_OK(write_page(2, "00001000"));
    CHECK_OK(write_page(2, "00000000"));
    CHECK_REFUSED(write_page(4, "FFFFFFFF"), MI_CODEERR);
    CHECK_ANSWER(read_pages(2), "D1481000 FF000001 00000000 00000000");
    CHECK_OK(SPROX_ReaderClose());
}

static void ultralight_ev1(void) {
    CHECK_OK(SPROX_ReaderOpen("sim:ultralight-ev1"));
    CHECK_FINDS(PROTO_ANY, PROTO_14443_A, "04E11100015080");
    /* An ACK has no CRC, so the reader reports a wrong one. */
    CHECK_STATUS(frame(SPROX_A_Exchange, "A5 00 FFFFFF00"), MI_CRCERR);
    CHECK_REFUSED(frame(SPROX_A_Exchange, "A5 00 01000000"), MI_CRCERR);
    CHECK_ANSWER(frame(SPROX_A_Exchange, "39 00"), "FFFFFF");
    CHECK_OK(SPROX_ReaderClose());
}

static void raw_frames_carry_real_crcs(void) {
    Bytes right = hex("30 04 26EE"), wrong = hex("30 04 26EF");
    BYTE received[18];
    WORD length = sizeof received;
    CHECK_OK(SPROX_ReaderOpen("sim:ultralight"));
    CHECK_FINDS(PROTO_14443_A, PROTO_14443_A, "04001600015080");
    CHECK_OK(SPROX_A_Exchange(right.data, 4, received, &length, FALSE, TIMEOUT));
    CHECK_HEX(received, length, "00000000 00000000 00000000 00000000 3749");
    CHECK_STATUS(SPROX_A_Exchange(wrong.data, 4, received, &length, FALSE, TIMEOUT), MI_NOTAGERR);
    CHECK_OK(SPROX_ReaderClose());
}

static void ntag(const char *device, const char *uid, const char *version, BYTE locks) {
    CHECK_OK(SPROX_ReaderOpen(device));
    CHECK_FINDS(PROTO_ANY, PROTO_14443_A, uid);
    CHECK_ANSWER(frame(SPROX_A_Exchange, "60"), version);
    CHECK_OK(write_page(locks - 1, "01020304"));
    CHECK_ANSWER(read_pages(locks - 1), "01020304 000000BD 040000FF 00050000");
    CHECK_REFUSED(read_pages(locks + 5), MI_CODEERR);
    CHECK_OK(write_page(locks, "01000000"));
    CHECK_REFUSED(write_page(16, "01020304"), MI_CODEERR);

    /* A password, its acknowledgement, protected and counted reads, and all that from page 8. */
    CHECK_OK(write_page(8, "08080808"));
    CHECK_OK(write_page(locks + 3, "11223344"));
    CHECK_OK(write_page(locks + 4, "ABCD0000"));
    CHECK_OK(write_page(locks + 2, "90000000"));
    CHECK_OK(write_page(locks + 1, "04000008"));
    cycle_field();
    CHECK_FINDS(PROTO_14443_A, PROTO_14443_A, uid);
    CHECK_REFUSED(read_pages(8), MI_CODEERR);
    CHECK_REFUSED(frame(SPROX_A_Exchange, "1B 00000000"), MI_CRCERR);
    CHECK_ANSWER(frame(SPROX_A_Exchange, "1B 11223344"), "ABCD");
    CHECK_ANSWER(frame(SPROX_A_Exchange, "3A 08 09"), "08080808 00000000");
    CHECK_ANSWER(frame(SPROX_A_Exchange, "39 02"), "010000");
    CHECK_OK(SPROX_ReaderClose());
}

int main(void) {
    ultralight();
    ultralight_ev1();
    raw_frames_carry_real_crcs();
    ntag("sim:ntag213", "04021300015080", "0004040201000F03", 40);
    ntag("sim:ntag215", "04021500015080", "0004040201001103", 130);
    ntag("sim:ntag216", "04021600015080", "0004040201001303", 226);
    return 0;
}

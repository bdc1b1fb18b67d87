/* An early Calypso card. */
#include "card.h"

static SWORD exchange(const char *text) {
    Bytes sent = hex(text);
    return SPROX_Bi_Exchange(sent.data, sent.length, INTO_ANSWER);
}

int main(void) {
    BYTE uid[4], atr[32], atr_length = sizeof atr;
    CHECK_OK(SPROX_ReaderOpen("sim:innovatron"));
    CHECK_FINDS(PROTO_ANY, PROTO_INNOVATRON, "0CA10001");
    CHECK_OK(SPROX_Bi_Apgen(uid, atr, &atr_length));
    CHECK_HEX(uid, sizeof uid, "0CA10001");
    CHECK_HEX(atr, atr_length, "3B6F0000805A080304000200 0CA10001 829000");
    CHECK(exchange("94 B2 01 3C 1D") != MI_OK);

    CHECK_OK(SPROX_Bi_Attrib(uid));
    CHECK_ANSWER(exchange("94 DC 01 44 02 ABCD"), "9000");
    CHECK_OK(exchange("94 B2 01 44 1D"));
    CHECK_EQUAL(answer()->length, 29 + 2);
    CHECK_HEX(answer()->data, 3, "ABCD00");
    CHECK_ANSWER(exchange("94 B2 04 44 1D"), "6A83");
    CHECK_ANSWER(exchange("80 B2 01 44 1D"), "6E00");

    CHECK_OK(SPROX_Bi_Disc());
    CHECK(exchange("94 B2 01 44 1D") != MI_OK);
    CHECK_OK(SPROX_ReaderClose());
    return 0;
}

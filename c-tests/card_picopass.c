/* PicoPass, through a coupler that passes its frames on and has no keys. */
#include "card.h"

static void an_open_card(Exchange exchange, WORD protocol) {
    CHECK_OK(SPROX_ReaderOpen("sim:picopass-open,firmware=1.79"));
    CHECK_FINDS(protocol, protocol, "02020C00F7FF12E0");
    CHECK_ANSWER(frame(exchange, "87 06 0102030405060708"), "0102030405060708");
    CHECK_ANSWER(frame(exchange, "87 01 FFFFFFFEFFFFFFFF"), "12FFFFFE7F1FFF2D");
    CHECK_STATUS(frame(exchange, "87 06 0000000000000000"), MI_NOTAGERR);
    CHECK_STATUS(frame(exchange, "87 00 0000000000000000"), MI_NOTAGERR);
    CHECK_ANSWER(frame(exchange, "0C 06"), "0102030405060708");
    CHECK_OK(SPROX_ReaderClose());
}

static void secured_cards_show_only_their_headers(void) {
    CHECK_OK(SPROX_ReaderOpen("sim:picopass"));
    CHECK_FINDS(PROTO_ANY, PROTO_INSIDE_PICO_14443, "01020C00F7FF12E0");
    CHECK_ANSWER(frame(SPROX_Pico_Exchange14443, "06 00"),
                 "01020C00F7FF12E0 12FFFFFF7F1FFF3C FEFFFFFFFFFFFFFF FFFFFFFFFFFFFFFF");
    CHECK_STATUS(frame(SPROX_Pico_Exchange14443, "87 06 0102030405060708"), MI_NOTAGERR);
    CHECK_STATUS(frame(SPROX_Pico_Exchange14443, "84 01"), MI_NOTAGERR);

    CHECK_OK(SPROX_ReaderOpen("sim:picopass-16k"));
    CHECK_FINDS(PROTO_ANY, PROTO_INSIDE_PICO_14443, "03160C00F7FF12E0");
    CHECK_ANSWER(frame(SPROX_Pico_Exchange14443, "84 07"), "12FFFFFF6F9FFF3C");
    CHECK_OK(SPROX_ReaderClose());
}

int main(void) {
    /* Opening the same name twice in a row would find the same card, as it was left. */
    an_open_card(SPROX_Pico_Exchange14443, PROTO_INSIDE_PICO_14443);
    secured_cards_show_only_their_headers();
    an_open_card(SPROX_Pico_Exchange15693, PROTO_INSIDE_PICO_15693);
    return 0;
}

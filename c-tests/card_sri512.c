/* ST SRI512, which never answers a write. */
#include "card.h"

#define WRITE(text) CHECK_STATUS(frame(SPROX_B_Exchange, "09" text), MI_NOTAGERR)
#define CHECK_BLOCK(address, text) CHECK_ANSWER(frame(SPROX_B_Exchange, "08" address), text)

int main(void) {
    CHECK_OK(SPROX_ReaderOpen("sim:sri512"));
    CHECK_FINDS_NOTHING(PROTO_14443_B);
    CHECK_FINDS(PROTO_ANY, PROTO_ST_SR, "D002180000010001");
    CHECK_ANSWER(frame(SPROX_B_Exchange, "0B"), "01000100001802D0");
    CHECK_STATUS(frame(SPROX_B_Exchange, "08 10"), MI_NOTAGERR);

    /* An OTP block only loses bits. */
    WRITE("00 0FFFFFFF");
    WRITE("00 F3FFFFFF");
    CHECK_BLOCK("00", "03FFFFFF");

    /* A counter only goes down. */
    WRITE("05 10000000");
    WRITE("05 11000000");
    CHECK_BLOCK("05", "10000000");

    /* A locked block keeps its data. */
    WRITE("07 01020304");
    WRITE("FF FFFF7FFF");
    WRITE("07 05060708");
    CHECK_BLOCK("07", "01020304");
    CHECK_OK(SPROX_ReaderClose());
    return 0;
}

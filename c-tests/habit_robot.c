/* The habits of ARNLForAmbiflux and AmbifluxRobot, robot tasks in C++. */
#include "process.h"

/* The field goes off after each read, and nothing turns it on again. */
static void read_badges(void) {
    for (int round = 0; round < 5; round++) {
        BYTE atq[2], uid[12], length = sizeof uid, sak[1];
        CHECK_OK(SPROX_A_SelectIdle(atq, uid, &length, sak));
        CHECK_EQUAL(length, 4);
        CHECK_BYTES(uid, "\x01\x02\x03\x04", 4);
        CHECK_OK(SPROX_A_Halt());
        CHECK_STATUS(SPROX_A_SelectIdle(atq, uid, &length, sak), MI_NOTAGERR);
        CHECK_OK(SPROX_ControlLedY(0, 1, 0));
        CHECK_OK(SPROX_ControlRF(FALSE));
    }
}

int main(void) {
    Thread background;
    set_variable("SPRINGPROX_DEVICE", "sim:classic-1k,uid=01020304");
    CHECK_OK(SPROX_ReaderOpenA(""));
    CHECK_OK(SPROX_SetConfig(1));
    read_badges();
    start_thread(&background, read_badges);
    join_thread(&background);
    return 0;
}

/* A reboot fails no harmless call, and the RAM keys come back, even across a second open. */
#include "check.h"

int main(void) {
    static const BYTE key[6] = {0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF};
    BYTE block[16];
    DWORD reconnections;
    CHECK_OK(SPROX_ReaderOpen("sim:"));
    CHECK_OK(SPROX_MifLoadKeyEx(MIF_RAM_KEY | 2, key));
    CHECK_OK(SPROX_Sim_Reboot());
    CHECK_OK(SPROX_ControlBuzzer(1));

    CHECK_OK(SPROX_ReaderOpen("sim:"));
    CHECK_OK(SPROX_Find(PROTO_ANY, NULL, NULL, NULL));
    CHECK_OK(SPROX_MifStReadBlock2(NULL, 4, block, MIF_RAM_KEY | 2));
    CHECK_OK(SPROX_GetCounters(NULL, NULL, NULL, &reconnections));
    CHECK_EQUAL(reconnections, 1);
    return SPROX_ReaderClose();
}

/* A card whose APDUs a function of the program's answers. */
#include "card.h"

static const BYTE UID[] = {0x04, 0x11, 0x22, 0x33, 0x44, 0x55, 0x66};
static const BYTE ATS[] = {0x06, 0x75, 0x77, 0x81, 0x02, 0x42};

/* The instruction chooses what it does. Any other gets the command's index, and an echo. */
static int SPRINGPROX_API handle(void *context, DWORD index, const BYTE command[], WORD length,
                                 BYTE response[], WORD room) {
    ++*(int *)context;
    switch (command[1]) {
    case 0x01:
        return -1;
    case 0x02:
        return room + 1;
    case 0x03:
        CHECK_STATUS(SPROX_ControlRF(FALSE), MI_POLLING);
        CHECK_STATUS(SPROX_Sim_Remove(), MI_POLLING);
        CHECK_STATUS(SPROX_ReaderOpen("sim:"), MI_POLLING);
        break;
    case 0x04:
        SPROX_ReaderClose();
        break;
    }
    response[0] = (BYTE)index;
    memcpy(response + 1, command, length);
    return length + 1;
}

static void activate(void) {
    BYTE ats[32], length = sizeof ats;
    cycle_field();
    CHECK_FINDS(PROTO_14443_A, PROTO_14443_A, "04112233445566");
    CHECK_OK(SPROX_TclA_GetAts(NO_CID, ats, &length));
    CHECK_HEX(ats, length, "75 77 81 02 42");
}

int main(void) {
    int calls = 0;
    BYTE card = 0xFF, chained[200] = {0};
    CHECK_OK(SPROX_ReaderOpen("sim:empty"));
    CHECK_STATUS(SPROX_Sim_PresentHandler(UID, 7, ATS, 6, NULL, NULL, NULL), MI_LIB_CALL_ERROR);
    CHECK_DETAIL("handler");
    CHECK_STATUS(SPROX_Sim_PresentHandler(UID, 5, ATS, 6, handle, NULL, NULL), MI_LIB_CALL_ERROR);
    CHECK_DETAIL("UID");
    CHECK_STATUS(SPROX_Sim_PresentHandler(UID, 7, ATS, 5, handle, NULL, NULL), MI_LIB_CALL_ERROR);
    CHECK_DETAIL("ATS");
    CHECK_OK(SPROX_Sim_PresentHandler(UID, 7, ATS, 6, handle, &calls, &card));
    CHECK_EQUAL(card, 0);

    activate();
    CHECK_ANSWER(apdu(NO_CID, "80 CA 9000"), "00 80CA9000");
    CHECK_ANSWER(apdu(NO_CID, "80 02 0000"), "6F00");
    CHECK_ANSWER(apdu(NO_CID, "80 03 0000"), "02 80030000");
    CHECK_OK(SPROX_Tcl_Exchange(NO_CID, chained, sizeof chained, INTO_ANSWER));
    CHECK_EQUAL(answer()->length, sizeof chained + 1);
    CHECK_STATUS(apdu(NO_CID, "80 01 0000"), MI_NOTAGERR);
    CHECK_EQUAL(calls, 5);

    activate();
    CHECK_ANSWER(apdu(NO_CID, "80 CA 9000"), "00 80CA9000");
    apdu(NO_CID, "80 04 0000");
    CHECK_EQUAL(calls, 7);
    CHECK(SPROX_ControlRF(TRUE) != MI_OK);
    return 0;
}

/* The SPROX_Sim_* calls. */
#include "check.h"

static const BYTE BLOCK[] = "sixteen bytes...";

static SWORD find(void) { return SPROX_Find(PROTO_14443_A, NULL, NULL, NULL); }

static void cards_come_and_go(void) {
    BOOL present = FALSE;
    DWORD size = 0;
    CHECK_STATUS(SPROX_Sim_Present(NULL), MI_LIB_CALL_ERROR);
    CHECK_STATUS(SPROX_Sim_Present("ntag999"), MI_LIB_CALL_ERROR);
    CHECK_DETAIL("ntag213");
    CHECK_OK(SPROX_Sim_Remove());
    CHECK_STATUS(find(), MI_NOTAGERR);
    CHECK_OK(SPROX_Sim_Present("ntag213"));
    CHECK_OK(find());
    CHECK_OK(SPROX_Sim_GetCard(1, &present, &size));
    CHECK(present == 1 && size == 180);
    CHECK_OK(SPROX_Sim_SetPresent(1, FALSE));
    CHECK_STATUS(find(), MI_NOTAGERR);
    CHECK_OK(SPROX_Sim_SetPresent(0, TRUE));
    CHECK_STATUS(SPROX_Sim_SetPresent(2, TRUE), MI_LIB_CALL_ERROR);
}

static void a_lost_reply_writes_once(void) {
    BYTE memory[17] = {0};
    DWORD writes = 0, transfers = 9;
    CHECK_OK(find());
    CHECK_STATUS(SPROX_Sim_Fault("explode"), MI_LIB_CALL_ERROR);
    CHECK_STATUS(SPROX_Sim_Fault(NULL), MI_LIB_CALL_ERROR);
    CHECK_OK(SPROX_Sim_Fault("lose"));
    CHECK_OK(SPROX_MifStWriteBlock(NULL, 62, BLOCK, NULL));
    CHECK_OK(SPROX_Sim_GetActivity(0, &writes, &transfers, NULL));
    CHECK(writes == 1 && transfers == 0);
    CHECK_STATUS(SPROX_Sim_ReadMemory(0, 1008, memory, 17), MI_LIB_CALL_ERROR);
    CHECK_STATUS(SPROX_Sim_ReadMemory(0, 0, NULL, 1), MI_LIB_CALL_ERROR);
    CHECK_EQUAL(memory[0], 0);
    CHECK_OK(SPROX_Sim_ReadMemory(0, 62 * 16, memory, 16));
    CHECK_BYTES(memory, "sixteen bytes...\0", 17);
}

static void a_restart_resets_the_leds(void) {
    BYTE leds[4];
    CHECK_OK(SPROX_ControlLed(LED_ON, LED_OFF));
    CHECK_OK(SPROX_Sim_GetLeds(leds));
    CHECK_BYTES(leds, "\1\0\3\3", 4);
    CHECK_OK(SPROX_Sim_Reboot());
    CHECK_OK(SPROX_Sim_GetLeds(leds));
    CHECK_BYTES(leds, "\3\3\3\3", 4);
}

static void a_saved_card_loads_again(void) {
    BYTE block[16];
    CHECK_STATUS(SPROX_Sim_SaveCard(0, "no/such/folder.mfd"), MI_LIB_CALL_ERROR);
    CHECK_OK(SPROX_Sim_SaveCard(0, "card.mfd"));
    CHECK_OK(SPROX_ReaderOpen("sim:card.mfd"));
    CHECK_OK(find());
    CHECK_OK(SPROX_MifStReadBlock(NULL, 62, block, NULL));
    CHECK_BYTES(block, BLOCK, 16);
}

int main(void) {
    CHECK_STATUS(SPROX_Sim_Remove(), MI_FUNCTION_NOT_AVAILABLE);
    CHECK_DETAIL("sim:");
    CHECK_STATUS(SPROX_ReaderOpen("sim:model=K1"), MI_READER_NAME_INVALID);
    CHECK_DETAIL("K632");
    CHECK_OK(SPROX_ReaderOpen("sim:"));
    cards_come_and_go();
    a_lost_reply_writes_once();
    a_restart_resets_the_leds();
    a_saved_card_loads_again();
    CHECK_OK(SPROX_ReaderClose());
    return 0;
}

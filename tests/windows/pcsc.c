/* Runs with the stand-in for winscard.dll: in the system's folder, or with an argument beside this
 * program, from where it must not be loaded. */
#include "support.h"

int main(int count, char **arguments) {
    BYTE block[16], transport[6] = {0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF}, wrong[6] = {0};
    WCHAR name[64];
    (void)arguments;
    CHECK(GetModuleHandleA("winscard.dll") == NULL);
    if (count > 1) {
        CHECK_STATUS(SPROX_ReaderOpen("pcsc:"), MI_SER_ACCESS_ERR);
        CHECK_DETAIL("PC/SC");
        return 0;
    }
    CHECK_OK(SPROX_ReaderOpen("pcsc:"));
    CHECK_OK(SPROX_ReaderGetFirmwareW(name, ARRAYSIZE(name)));
    CHECK(wcscmp(name, L"SpringCard H663 Contactless \u00E9 0") == 0);
    check_a_card_is_found();
    CHECK_OK(SPROX_MifStWriteBlock(NULL, 4, (const BYTE *)"sixteen bytes...", transport));
    CHECK_STATUS(SPROX_MifStReadBlock(NULL, 4, block, wrong), MI_AUTHERR);
    CHECK_OK(SPROX_MifStReadBlock(NULL, 4, block, NULL));
    CHECK_BYTES(block, "sixteen bytes...", sizeof block);
    /* The card leaves as this is sent, so it goes again as an escape. */
    CHECK_OK(SPROX_ControlBuzzer(100));
    check_a_wait_can_be_cancelled();
    return 0;
}

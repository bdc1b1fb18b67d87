/* Runs in a folder that holds an ftd2xx.dll, which must not be loaded from there. */
#include "check.h"

int main(void) {
    char name[64];
    CHECK(GetFileAttributesA("ftd2xx.dll") != INVALID_FILE_ATTRIBUTES);
    CHECK_STATUS(SPROX_EnumUSBDevices(0, name, NULL), MI_LIB_CALL_ERROR);
    CHECK_STATUS(SPROX_ReaderOpen("USB:CSB00042"), MI_SER_ACCESS_ERR);
    CHECK(GetModuleHandleA("ftd2xx.dll") == NULL);
    return 0;
}

/* Traces to a standard error that is a pipe which nobody reads, and then one that is closed. */
#include "check.h"

int main(void) {
    HANDLE reader, writer;
    char start[64] = "";
    DWORD count;
    CHECK(CreatePipe(&reader, &writer, NULL, 0) && SetStdHandle(STD_ERROR_HANDLE, writer));
    SPROX_SetVerbose(255, "stderr");
    CHECK_OK(SPROX_ReaderOpen("sim:"));
    for (int call = 0; call < 1000; call++) CHECK_OK(SPROX_ControlLed(LED_ON, LED_OFF));
    CHECK(ReadFile(reader, start, sizeof start - 1, &count, NULL) && strstr(start, "] call "));
    CHECK(CloseHandle(reader));
    CHECK_OK(SPROX_ReaderClose());
    return 0;
}

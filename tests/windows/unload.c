/* Loads the DLL by name, as Delphi and VB6 do, and unloads it with its port open or closed. */
#include "check.h"

typedef SWORD(SPRINGPROX_API *Open)(const char *);
typedef SWORD(SPRINGPROX_API *Close)(void);

int main(void) {
    for (int cycle = 0; cycle < 20; cycle++) {
        HMODULE library = LoadLibraryA("springprox.dll");
        Open open = (Open)(void (*)(void))GetProcAddress(library, "SPROX_ReaderOpen");
        Close close = (Close)(void (*)(void))GetProcAddress(library, "SPROX_ReaderClose");
        CHECK(open != NULL && close != NULL);
        CHECK_EQUAL(open(cycle % 4 < 2 ? "COM40" : "rss:sim:"), MI_OK);
        if (cycle % 2 == 0) CHECK_EQUAL(close(), MI_OK);
        CHECK(FreeLibrary(library));
    }
    return 0;
}

/* Loads the DLL that its argument names by full path, as a plug-in host does, and calls it. */
#include "check.h"

int main(int count, char **arguments) {
    typedef SWORD(SPRINGPROX_API * GetLibrary)(char *, WORD);
    char text[64];
    CHECK_EQUAL(count, 2);
    HMODULE library = LoadLibraryA(arguments[1]);
    CHECK(library != NULL);
    GetLibrary get = (GetLibrary)(void (*)(void))GetProcAddress(library, "SPROXx_GetLibrary");
    CHECK(get != NULL && get(text, sizeof text) == MI_OK);
    printf("%s", text);
    return 0;
}

/* The library's name and messages. */
#include "check.h"

#include <wchar.h>

static void the_name_is_cut_to_fit(void) {
    char name[64], cut[8];
    wchar_t wide[64];
    CHECK_OK(SPROX_GetLibrary(name, sizeof name));
    CHECK(strstr(name, "SPRINGPROX API 1.99") != NULL);

    memset(cut, '#', sizeof cut);
    CHECK_OK(SPROXx_GetLibraryA(cut, 4));
    CHECK_BYTES(cut, name, 3);
    CHECK_BYTES(cut + 3, "\0####", 5);

    CHECK_OK(SPROX_GetLibraryW(wide, 64));
    for (size_t i = 0; i <= strlen(name); i++) CHECK_EQUAL(wide[i], name[i]);
}

static void messages_stay_valid(void) {
    const char *known = SPROX_GetErrorMessage(MI_NOTAGERR);
    const char *unknown = SPROX_GetErrorMessageA(12345);
    const wchar_t *wide = SPROX_GetErrorMessageW(MI_NOTAGERR);
    for (SWORD status = -300; status <= 0; status++) {
        CHECK(SPROX_GetErrorMessageA(status)[0] != 0);
        CHECK(SPROX_GetErrorMessageW(status)[0] != 0);
    }
    CHECK(strcmp(known, "No card answered") == 0);
    CHECK(wcscmp(wide, L"No card answered") == 0);
    CHECK(strstr(unknown, "12345") != NULL);
}

int main(void) {
    the_name_is_cut_to_fit();
    messages_stay_valid();
    return 0;
}

/* An installed program, which prints its library's text and what a lost card gives. With an argument
 * it then keeps the library loaded, until its input ends.
 */
#include <stdio.h>
#include <string.h>

#include "springprox.h"

int main(int count, char **arguments) {
    char text[64];
    (void)arguments;
    if (SPROX_GetLibrary(text, sizeof text) != MI_OK) return 1;
    printf("%s", text);
    if (strstr(text, "OPEN") != NULL) {
        /* The stand-ins have no such export, and the program must start with them too. */
        typedef SWORD(SPRINGPROX_API * Exchange)(BYTE, const char *, WORD, char *, WORD *);
        FARPROC found = GetProcAddress(GetModuleHandleA("springprox.dll"), "SPROX_Tcl_Exchange");
        WORD room = sizeof text;
        if (SPROX_ReaderOpen("sim:type4-a") != MI_OK) return 1;
        printf(" %d", ((Exchange)(void (*)(void))found)(0, "APDU", 4, text, &room));
    }
    printf("\n");
    fflush(stdout);
    return count > 1 && getchar() != EOF;
}

/* Has wrapper.dll open a reader, and then exits, or with the habit "unloads" frees that DLL. */
#include <string.h>
#include <windows.h>

typedef void (*Start)(const char *device, const char *habit);

int main(int count, char **arguments) {
    HMODULE wrapper = LoadLibraryA("wrapper.dll");
    if (count != 3 || wrapper == NULL) return 1;
    ((Start)(void (*)(void))GetProcAddress(wrapper, "start"))(arguments[1], arguments[2]);
    if (strcmp(arguments[2], "unloads") == 0 && !FreeLibrary(wrapper)) return 1;
    ExitProcess(0);
}

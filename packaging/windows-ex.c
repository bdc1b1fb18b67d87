/* The only code in springprox_ex.dll, whose exports all forward to springprox.dll.
 *
 * Windows looks for the target of a forwarder among the loaded modules, and then along the
 * program's search path, which need not have our folder. So the DLL beside this one is loaded first.
 */
#include <windows.h>

#define LONGEST_PATH 32768

BOOL WINAPI DllMainCRTStartup(HINSTANCE self, DWORD reason, void *reserved) {
    static const WCHAR name[] = L"springprox.dll";
    static WCHAR path[LONGEST_PATH + ARRAYSIZE(name)];
    (void)reserved;
    if (reason == DLL_PROCESS_ATTACH) {
        DWORD folder = GetModuleFileNameW(self, path, LONGEST_PATH);
        while (folder > 0 && path[folder - 1] != L'\\') folder--;
        for (DWORD i = 0; i < ARRAYSIZE(name); i++) path[folder + i] = name[i];
        /* If it is not there, the search path may still have it. */
        LoadLibraryExW(path, NULL, 0);
    }
    return TRUE;
}

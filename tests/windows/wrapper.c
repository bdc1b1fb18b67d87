/* A DLL that wraps ours, and closes the reader as it is detached. */
#include "process.h"

static volatile LONG calls;

static void poll_for_ever(void) {
    for (;; InterlockedIncrement(&calls)) SPROX_Find(PROTO_ANY, NULL, NULL, NULL);
}

static void wait_for_ever(void) {
    calls = 1;
    SPROX_FindWait(PROTO_14443_B, NULL, NULL, NULL, 0xFFFF, 50);
}

__declspec(dllexport) void start(const char *device, const char *habit) {
    static Thread thread;
    CHECK_OK(SPROX_ReaderOpenA(device));
    if (strcmp(habit, "polls") != 0 && strcmp(habit, "waits") != 0) return;
    start_thread(&thread, strcmp(habit, "polls") == 0 ? poll_for_ever : wait_for_ever);
    while (calls == 0) Sleep(10);
    Sleep(100);
}

BOOL WINAPI DllMain(HINSTANCE module, DWORD reason, void *reserved) {
    DWORD written;
    (void)module, (void)reserved;
    if (reason != DLL_PROCESS_DETACH) return TRUE;
    WriteFile(GetStdHandle(STD_OUTPUT_HANDLE), "detached, ", 10, &written, NULL);
    SPROX_FindWaitCancel();
    SPROX_ControlLed(LED_OFF, LED_OFF);
    if (SPROX_ReaderClose() == MI_OK) {
        WriteFile(GetStdHandle(STD_OUTPUT_HANDLE), "closed", 6, &written, NULL);
    }
    return TRUE;
}

/* A stand-in for FTDI's ftd2xx.dll. Its second device leads to COM40, and its first is in use. */
#include "ftd2xx.h"

#include <string.h>

enum { OK, INVALID_HANDLE, DEVICE_NOT_FOUND, DEVICE_NOT_OPENED, IO_ERROR, INVALID_PARAMETER = 6 };

#define EXPORT __declspec(dllexport) ULONG WINAPI
#define REQUIRE_OPEN(handle) \
    if ((handle) != &state || !state.is_open) return INVALID_HANDLE; \
    if (state.is_unplugged) return IO_ERROR

static const char *const SERIALS[] = {"INUSE001", "CSB00042"};
static StandIn state;
static HANDLE port, watcher;
static HANDLE volatile input_event;

__declspec(dllexport) StandIn *stand_in(void) {
    return &state;
}

static DWORD queued(void) {
    DWORD errors;
    COMSTAT status;
    return ClearCommError(port, &errors, &status) ? status.cbInQue : 0;
}

static DWORD WINAPI watch_input(void *unused) {
    (void)unused;
    for (; state.is_open; Sleep(1))
        if (queued() > 0) SetEvent(input_event);
    return 0;
}

static ULONG outcome(BOOL succeeded) {
    return succeeded ? OK : IO_ERROR;
}

EXPORT FT_CreateDeviceInfoList(DWORD *count) {
    *count = state.is_unplugged ? 1 : 2;
    return OK;
}

EXPORT FT_GetDeviceInfoDetail(DWORD index, DWORD *flags, DWORD *type, DWORD *id, DWORD *location,
                              char *serial, char *description, void **handle) {
    if (index > 1) return DEVICE_NOT_FOUND;
    *flags = *type = *location = 0;
    *id = 0x0403D969;
    *handle = NULL;
    strcpy(serial, SERIALS[index]);
    strcpy(description, "Stand-in coupler");
    return OK;
}

EXPORT FT_OpenEx(const char *serial, DWORD flags, void **handle) {
    if (flags != 1) return INVALID_PARAMETER;
    if (strcmp(serial, SERIALS[0]) == 0) return DEVICE_NOT_OPENED;
    if (strcmp(serial, SERIALS[1]) != 0 || state.is_unplugged) return DEVICE_NOT_FOUND;
    if (state.is_open) return DEVICE_NOT_OPENED;
    port = CreateFileA("\\\\.\\COM40", GENERIC_READ | GENERIC_WRITE, 0, NULL, OPEN_EXISTING, 0, NULL);
    if (port == INVALID_HANDLE_VALUE) return IO_ERROR;
    state = (StandIn){.is_open = TRUE, .latency = 16};
    watcher = CreateThread(NULL, 0, watch_input, NULL, 0, NULL);
    *handle = &state;
    return OK;
}

EXPORT FT_Close(void *handle) {
    if (handle != &state || !state.is_open) return INVALID_HANDLE;
    state.is_open = FALSE;
    WaitForSingleObject(watcher, INFINITE);
    return outcome(CloseHandle(watcher) && CloseHandle(port));
}

EXPORT FT_Read(void *handle, void *bytes, DWORD length, DWORD *count) {
    REQUIRE_OPEN(handle);
    return outcome(ReadFile(port, bytes, length, count, NULL));
}

EXPORT FT_Write(void *handle, const void *bytes, DWORD length, DWORD *count) {
    REQUIRE_OPEN(handle);
    return outcome(WriteFile(port, bytes, length, count, NULL));
}

EXPORT FT_GetStatus(void *handle, DWORD *received, DWORD *unsent, DWORD *events) {
    REQUIRE_OPEN(handle);
    *received = queued();
    *unsent = *events = 0;
    return OK;
}

EXPORT FT_GetModemStatus(void *handle, ULONG *lines) {
    REQUIRE_OPEN(handle);
    *lines = MS_CTS_ON;
    return OK;
}

EXPORT FT_Purge(void *handle, ULONG mask) {
    REQUIRE_OPEN(handle);
    return outcome(mask != 1 || PurgeComm(port, PURGE_RXCLEAR));
}

EXPORT FT_SetEventNotification(void *handle, DWORD mask, HANDLE event) {
    REQUIRE_OPEN(handle);
    input_event = mask == 1 ? event : NULL;
    return OK;
}

EXPORT FT_SetBaudRate(void *handle, ULONG speed) {
    DCB dcb = {.DCBlength = sizeof dcb};
    REQUIRE_OPEN(handle);
    if (!GetCommState(port, &dcb)) return IO_ERROR;
    dcb.BaudRate = state.speed = speed;
    return outcome(SetCommState(port, &dcb));
}

EXPORT FT_SetDataCharacteristics(void *handle, UCHAR bits, UCHAR stop_bits, UCHAR parity) {
    REQUIRE_OPEN(handle);
    return bits == 8 && stop_bits == 0 && parity == 0 ? OK : INVALID_PARAMETER;
}

EXPORT FT_SetFlowControl(void *handle, USHORT flow, UCHAR xon, UCHAR xoff) {
    REQUIRE_OPEN(handle);
    (void)xon, (void)xoff;
    return flow == 0 ? OK : INVALID_PARAMETER;
}

EXPORT FT_SetTimeouts(void *handle, ULONG read, ULONG write) {
    REQUIRE_OPEN(handle);
    return outcome(SetCommTimeouts(port, &(COMMTIMEOUTS){0, 0, read, 0, write}));
}

EXPORT FT_SetLatencyTimer(void *handle, UCHAR milliseconds) {
    REQUIRE_OPEN(handle);
    state.latency = milliseconds;
    return OK;
}

static ULONG drive(void *handle, BOOL *line, BOOL asserted) {
    REQUIRE_OPEN(handle);
    *line = asserted;
    return OK;
}

EXPORT FT_SetRts(void *handle) { return drive(handle, &state.rts, TRUE); }
EXPORT FT_ClrRts(void *handle) { return drive(handle, &state.rts, FALSE); }
EXPORT FT_SetDtr(void *handle) { return drive(handle, &state.dtr, TRUE); }
EXPORT FT_ClrDtr(void *handle) { return drive(handle, &state.dtr, FALSE); }

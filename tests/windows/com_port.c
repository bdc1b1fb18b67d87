/* COM ports: their names, their list, and handles that the program has opened. */
#include "support.h"

static void every_spelling_opens_the_port(void) {
    const char *names[] = {"COM40", "com40", "COM40:", "\\\\.\\COM40"};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        CHECK_OK(SPROX_ReaderOpenA(names[i]));
        check_a_card_is_found();
        CHECK_OK(SPROX_ReaderClose());
    }
    CHECK_OK(SPROX_ReaderOpenW(L"COM40"));
    check_device_is("COM40");
    check_a_wait_can_be_cancelled();
    CHECK_OK(SPROX_ReaderClose());
}

static void a_missing_port_is_named(void) {
    CHECK_STATUS(SPROX_ReaderOpenA("COM240"), MI_SER_ACCESS_ERR);
    CHECK_DETAIL("there is no port COM240");
}

static void the_port_is_listed(void) {
    static char narrow[8192];
    static wchar_t wide[8192];
    CHECK_OK(SPROX_GetCommListA(narrow, 8192));
    CHECK(strstr(narrow, "COM40=;;;;;;\n") != NULL);
    CHECK_OK(SPROX_GetCommListW(wide, 8192));
    CHECK(wcsstr(wide, L"COM40=;;;;;;\n") != NULL);
}

static HANDLE open_port(DWORD flags, DWORD speed) {
    DCB dcb = {.DCBlength = sizeof dcb};
    HANDLE port = CreateFileA("\\\\.\\COM40", GENERIC_READ | GENERIC_WRITE, 0, NULL, OPEN_EXISTING,
                              flags, NULL);
    CHECK(GetCommState(port, &dcb));
    dcb.BaudRate = speed;
    CHECK(SetCommState(port, &dcb));
    return port;
}

/* The earlier opens have left the coupler at 115200 bit/s. */
static void an_attached_handle_stays_the_callers(DWORD flags) {
    COMMTIMEOUTS mine = {1, 2, 3, 4, 5}, after;
    HANDLE port = open_port(flags, 115200);
    CHECK(SetCommTimeouts(port, &mine));
    CHECK_OK(SPROX_ReaderAttachSerial(port));
    check_a_card_is_found();
    check_a_wait_can_be_cancelled();
    CHECK_OK(SPROX_ReaderClose());
    CHECK(GetCommTimeouts(port, &after));
    CHECK_BYTES(&after, &mine, sizeof mine);
    CHECK(CloseHandle(port));
}

static void an_unusable_handle_is_refused(void) {
    HANDLE slow = open_port(0, 9600), event = CreateEventA(NULL, FALSE, FALSE, NULL);
    CHECK_STATUS(SPROX_ReaderAttachSerial(NULL), MI_LIB_CALL_ERROR);
    CHECK_STATUS(SPROX_ReaderAttachSerial(INVALID_HANDLE_VALUE), MI_LIB_CALL_ERROR);
    CHECK_STATUS(SPROX_ReaderAttachSerial((HANDLE)0x7FF0), MI_LIB_CALL_ERROR);
    CHECK_STATUS(SPROX_ReaderAttachSerial(event), MI_SER_ACCESS_ERR);
    CHECK_STATUS(SPROX_ReaderAttachSerial(slow), MI_SER_ACCESS_ERR);
    CHECK_DETAIL("9600");
    CHECK(CloseHandle(slow) && CloseHandle(event));
}

int main(void) {
    every_spelling_opens_the_port();
    a_missing_port_is_named();
    the_port_is_listed();
    an_attached_handle_stays_the_callers(0);
    an_attached_handle_stays_the_callers(FILE_FLAG_OVERLAPPED);
    an_unusable_handle_is_refused();
    return 0;
}

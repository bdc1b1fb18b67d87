/* USB names, through the stand-in for ftd2xx.dll. */
#include "support.h"

#include "ftd2xx.h"

#define DRIVER_FUNCTION(type, name) \
    ((type)(void (*)(void))GetProcAddress(GetModuleHandleA("ftd2xx.dll"), name))

typedef StandIn *(*GetState)(void);
typedef ULONG(WINAPI *Open)(const char *, DWORD, void **);
typedef ULONG(WINAPI *SetSpeed)(void *, ULONG);
typedef ULONG(WINAPI *Close)(void *);

static void devices_are_listed(void) {
    char name[64], description[64];
    wchar_t wide[64];
    CHECK_OK(SPROX_EnumUSBDevices(1, name, description));
    CHECK(strcmp(name, "USB:CSB00042") == 0 && strcmp(description, "Stand-in coupler") == 0);
    CHECK_OK(SPROX_EnumUSBDevicesW(0, wide, NULL));
    CHECK(wcscmp(wide, L"USB:INUSE001") == 0);
    CHECK_STATUS(SPROX_EnumUSBDevices(2, name, NULL), MI_LIB_CALL_ERROR);
}

static void a_device_opens_by_rank_and_by_serial_number(StandIn *chip) {
    CHECK_STATUS(SPROX_ReaderOpen("USB"), MI_SER_ACCESS_ERR);
    CHECK_DETAIL("in use");
    CHECK_STATUS(SPROX_ReaderOpen("USB:ABSENT"), MI_SER_ACCESS_ERR);

    CHECK_OK(SPROX_ReaderOpen("USB2"));
    check_device_is("USB:CSB00042");
    CHECK(chip->rts && chip->dtr);
    CHECK_EQUAL(chip->speed, 115200);
    CHECK_EQUAL(chip->latency, 2);
    CHECK_OK(SPROX_ReaderClose());
    CHECK(!chip->is_open);

    CHECK_OK(SPROX_ReaderOpen("USB:CSB00042"));
    check_a_card_is_found();
    check_a_wait_can_be_cancelled();
}

static void a_replugged_device_is_opened_again(StandIn *chip) {
    chip->is_unplugged = TRUE;
    CHECK_STATUS(SPROX_ControlLed(1, 1), MI_SER_ACCESS_ERR);
    CHECK(!chip->is_open);
    chip->is_unplugged = FALSE;
    check_a_card_is_found();
    CHECK_OK(SPROX_ReaderClose());
}

static void an_attached_handle_stays_the_callers(StandIn *chip) {
    void *handle;
    CHECK_STATUS(SPROX_ReaderAttachUSB(NULL), MI_LIB_CALL_ERROR);
    CHECK_EQUAL(DRIVER_FUNCTION(Open, "FT_OpenEx")("CSB00042", 1, &handle), 0);
    CHECK_EQUAL(DRIVER_FUNCTION(SetSpeed, "FT_SetBaudRate")(handle, 115200), 0);
    CHECK_OK(SPROX_ReaderAttachUSB(handle));
    check_a_card_is_found();
    CHECK_OK(SPROX_ReaderClose());
    CHECK_EQUAL(chip->speed, 115200);
    CHECK_EQUAL(DRIVER_FUNCTION(Close, "FT_Close")(handle), 0);
}

int main(void) {
    CHECK(GetModuleHandleA("ftd2xx.dll") == NULL);
    devices_are_listed();
    StandIn *chip = DRIVER_FUNCTION(GetState, "stand_in")();
    a_device_opens_by_rank_and_by_serial_number(chip);
    a_replugged_device_is_opened_again(chip);
    an_attached_handle_stays_the_callers(chip);
    return 0;
}

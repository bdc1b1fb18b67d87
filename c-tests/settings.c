/* Settings choose the device of a program that cannot be changed. */
#include "process.h"

static void opens(const char *name, const char *expected) {
    char device[128];
    CHECK_OK(SPROX_ReaderOpen(name));
    CHECK_OK(SPROX_ReaderGetDevice(device, sizeof device));
    CHECK_BYTES(device, expected, strlen(expected) + 1);
    CHECK_OK(SPROX_ReaderClose());
}

static void the_device_serves_auto_detection_and_a_redirect_every_name(void) {
    set_variable("SPRINGPROX_SCAN", "off");
    CHECK_STATUS(SPROX_ReaderOpen(""), MI_SER_ACCESS_ERR);
    CHECK_DETAIL("SPRINGPROX_SCAN is off");

    set_variable("SPRINGPROX_DEVICE", "sim:ntag213");
    set_variable("SPRINGPROX_OF_ANOTHER_PRODUCT", "is ignored");
    opens(NULL, "sim:ntag213");
    opens("AUTO", "sim:ntag213");
    opens("sim:", "sim:");

    for (int family = 0; family < 3; family++) {
        const char *redirect = (const char *[]){"sim:ntag215", "inside:sim:", "rss:sim:"}[family];
        set_variable("SPRINGPROX_REDIRECT", redirect);
        opens("", redirect);
        opens("no such port", redirect);
    }
    set_variable("SPRINGPROX_REDIRECT", NULL);
    set_variable("SPRINGPROX_DEVICE", NULL);
}

static void a_file_is_read_at_each_open_and_loses_to_the_environment(void) {
    set_variable("SPRINGPROX_CONFIG", "kiosk.ini");
    CHECK_STATUS(SPROX_ReaderOpen("sim:"), MI_LIB_CALL_ERROR);
    CHECK_DETAIL("SPRINGPROX_CONFIG=\"kiosk.ini\"");

    write_text("kiosk.ini", "\xEF\xBB\xBF[SpringProx]\r\nDevice = \"sim:ntag216\"\r\n");
    opens("", "sim:ntag216");
    set_variable("SPRINGPROX_DEVICE", "sim:ntag213");
    opens("", "sim:ntag213");

    write_text("kiosk.ini", "\nspeed=9600\n");
    CHECK_STATUS(SPROX_ReaderOpen("sim:"), MI_LIB_CALL_ERROR);
    CHECK_DETAIL("kiosk.ini, line 2: speed=\"9600\"");
    set_variable("SPRINGPROX_CONFIG", NULL);
}

static DWORD line_settings(void) {
    DWORD settings;
    CHECK_OK(SPROX_ReaderOpen("sim:"));
    CHECK_OK(SPROX_ReaderGetDeviceSettings(&settings));
    CHECK_OK(SPROX_ReaderClose());
    return settings;
}

static void the_programs_choice_of_framing_and_speed_loses_to_the_environment(void) {
    enum { OSI = 0, ASCII = 1, FAST = 2, ONLY_THAT_FRAMING = 4, ONLY_38400 = 0x10 };
    CHECK_OK(SPROX_ReaderSetDeviceSettings(ASCII | ONLY_THAT_FRAMING));
    CHECK_OK(SPROX_ReaderSetDeviceSettings(ONLY_38400));
    CHECK_EQUAL(line_settings(), ASCII);
    set_variable("SPRINGPROX_FRAMING", "osi");
    CHECK_EQUAL(line_settings(), OSI);
    set_variable("SPRINGPROX_FRAMING", NULL);
    CHECK_OK(SPROX_ReaderSetDeviceSettings(FAST | ONLY_THAT_FRAMING));
    CHECK_EQUAL(line_settings(), FAST);
}

int main(void) {
    the_programs_choice_of_framing_and_speed_loses_to_the_environment();
    the_device_serves_auto_detection_and_a_redirect_every_name();
    a_file_is_read_at_each_open_and_loses_to_the_environment();
    return 0;
}

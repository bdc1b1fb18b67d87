/* SPRINGPROX_LOG and SPROX_SetVerbose. */
#include "process.h"

static int count_in(const char *path, const char *words) {
    int count = 0;
    for (const char *at = text_of(path); (at = strstr(at, words)) != NULL; at++) count++;
    return count;
}

static void the_setting_holds_from_the_first_call_and_outlasts_set_verbose(void) {
    CHECK_STATUS(SPROX_ControlLed(1, 0), MI_SER_ACCESS_ERR);
    CHECK_EQUAL(count_in("setting.log", "] call SPROX_ControlLed = -245: no reader is open"), 1);
    SPROX_SetVerbose(255, NULL);
    CHECK_OK(SPROX_ReaderOpen("sim:"));
    CHECK_OK(SPROX_ControlLed(1, 0));
    CHECK(count_in("setting.log", "] device ") > 0);
    /* The coupler was at the second speed that an open tries, which is no cause for alarm. */
    CHECK_EQUAL(count_in("setting.log", "tried fast at 115200"), 1);
    CHECK_EQUAL(count_in("setting.log", "giving up") + count_in("setting.log", "check its"), 0);
    CHECK_EQUAL(count_in("setting.log", " 58 | 1E 01 00\n"), 1);
}

static void the_program_has_its_own_target_and_level(void) {
    /* Only a whole name means a standard stream. */
    SPROX_SetVerbose(0x10, "ERRORS.log");
    CHECK_OK(SPROX_ControlLed(0, 1));
    SPROX_SetVerbose(0x02, "ERRORS.log");
    CHECK_OK(SPROX_ControlLed(1, 1));
    SPROX_SetVerbose(255, "DLG");
    CHECK_OK(SPROX_ControlLed(0, 0));
    CHECK_EQUAL(count_in("ERRORS.log", "call SPROX_ControlLed = 0"), 1);
    CHECK_EQUAL(count_in("ERRORS.log", "springprox > "), 1);
    CHECK_EQUAL(count_in("ERRORS.log", "| 1E 01 01"), 1);
    CHECK_EQUAL(count_in("setting.log", "| 1E "), 4);
    CHECK(fopen("DLG", "r") == NULL);
}

static void one_file_asked_for_twice_gets_each_line_once(void) {
    SPROX_SetVerbose(255, "./setting.log");
    CHECK_OK(SPROX_ControlLed(2, 2));
    CHECK_EQUAL(count_in("setting.log", "| 1E 02 02"), 1);
}

static void the_trace_stays_within_its_size(void) {
    for (int i = 0; i < 500; i++) CHECK_OK(SPROX_ControlLed(0, 0));
    CHECK_OK(SPROX_ControlLed(4, 4));
    CHECK(strlen(text_of("setting.log")) <= 16384);
    CHECK(strlen(text_of("setting.log.1")) <= 16384);
    CHECK(strlen(text_of("setting.log.1")) > 16000);
    CHECK_EQUAL(count_in("setting.log", "| 1E 04 04") + count_in("setting.log.1", "| 1E 04 04"), 1);
}

int main(void) {
    set_variable("SPRINGPROX_LOG", "setting.log");
    set_variable("SPRINGPROX_LOG_SIZE", "16K");
    the_setting_holds_from_the_first_call_and_outlasts_set_verbose();
    the_program_has_its_own_target_and_level();
    one_file_asked_for_twice_gets_each_line_once();
    the_trace_stays_within_its_size();
    return 0;
}

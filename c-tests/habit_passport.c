/* The habits of wzmrtd, a passport reader in C. For its loading, see unix_library_copy.c. */
#include "process.h"

static const BYTE select_application[] = {0, 0xA4, 4, 0, 7, 0xD2, 0x76, 0, 0, 0x85, 1, 1};
static const BYTE select_file[] = {0x00, 0xA4, 0x00, 0x0C, 2, 0xE1, 0x04};
static const BYTE read_file[] = {0x00, 0xB0, 0x00, 0x07, 11};

/* Type B first and then type A, under CID 0. Gives the type. */
static char activate(void) {
    BYTE atq[11], uid[12], uid_length = sizeof uid, sak[1], ats[32], ats_length = sizeof ats;
    if (SPROX_TclB_ActivateAny(0, atq) == MI_OK) {
        CHECK_OK(SPROX_TclB_Attrib(atq, 0));
        return 'B';
    }
    CHECK_OK(SPROX_TclA_ActivateAny(atq, uid, &uid_length, sak));
    CHECK_OK(SPROX_TclA_GetAts(0, ats, &ats_length));
    /* It reads the first byte as T0, whose bits announce the three that follow. */
    CHECK_EQUAL(ats[0] & 0xF0, 0x70);
    CHECK_EQUAL(ats_length, 4);
    return 'A';
}

/* One buffer holds the command and then the response, for which the room is exact. */
static void exchange(const BYTE *command, WORD command_length, const char *response) {
    BYTE buffer[32];
    WORD expected = (WORD)(strlen(response) + 1), length = expected;
    memcpy(buffer, command, command_length);
    CHECK_OK(SPROX_Tcl_Exchange(0, buffer, command_length, buffer, &length));
    CHECK_EQUAL(length, expected);
    CHECK_BYTES(buffer, response, expected);
}

static void read_passport(const char *typed_device, char type) {
    BYTE buffer[32];
    WORD length = sizeof buffer;
    SWORD status;
    CHECK_OK(SPROX_ReaderOpen(typed_device));
    CHECK_EQUAL(activate(), type);
    /* Each literal's terminator is the status word's second byte. */
    exchange(select_application, sizeof select_application, "\x90");
    exchange(select_file, sizeof select_file, "\x90");
    exchange(read_file, sizeof read_file, "example.com\x90");

    /* It tells a lost card from a lost reader by whether the status is above -240. */
    CHECK_OK(SPROX_ControlRF(FALSE));
    status = SPROX_Tcl_Exchange(0, read_file, sizeof read_file, buffer, &length);
    CHECK(status < 0 && status > -240);
    CHECK_OK(SPROX_ReaderClose());
    CHECK(SPROX_Tcl_Exchange(0, read_file, sizeof read_file, buffer, &length) <= -240);
}

int main(void) {
    set_variable("SPRINGPROX_COMPAT", "1.41");
    read_passport("sim:type4-a", 'A');
    read_passport(" SIM:type4-b ", 'B');
    CHECK(SPROX_ReaderOpen("no such port") <= -240);
    return 0;
}

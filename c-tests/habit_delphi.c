/* The habits of the vendor's Delphi unit, whose declarations are not the header's. */
#include "process.h"

/* The function under another type, as an import by name gives it. */
#define IMPORTED(function, parameters) ((SWORD(SPRINGPROX_API *) parameters)imported((Any)function))
typedef void (*Any)(void);

static Any imported(Any function) {
    volatile Any hidden = function;
    return hidden;
}

static void it_passes_spare_arguments(void) {
    BYTE uid[10], atq[2], sak[1];
    CHECK_OK(SPROX_MifStSelectAny(uid, atq, sak));
    CHECK_OK(IMPORTED(SPROX_MifStHalt, (BYTE *))(uid));
    CHECK_STATUS(SPROX_MifStSelectIdle(uid, atq, sak), MI_NOTAGERR);
    CHECK_OK(IMPORTED(SPROX_A_SelectAgain, (BYTE *, BYTE, BYTE *))(uid, 4, sak));
}

/* Its Boolean is one byte, so the rest of a 4-byte BOOL holds anything. */
static void it_loads_keys_with_a_short_boolean_and_a_letter(void) {
#ifdef _WIN32
    const DWORD no = 0xEEEEEE00, yes = 0xEEEEEE01;
#else
    const DWORD no = 0, yes = 1;
#endif
    const BYTE *key_a = (const BYTE *)"first!", *key_b = (const BYTE *)"second";
    CHECK_OK(SPROX_MifStUpdateAccessBlock(NULL, 1, NULL, key_a, key_b, 4, 4, 4, 3));
    CHECK_OK(SPROX_MifLoadKey((BOOL)no, 'A', 2, key_a));
    CHECK_OK(SPROX_MifLoadKey((BOOL)yes, 'B', 9, key_b));
    CHECK_OK(SPROX_MifStSelectAgain(NULL));
    CHECK_OK(SPROX_MifStAuthRam(0x60, 2, 4));
    CHECK_OK(SPROX_MifStAuthE2(0x61, NULL, 9, 4));
}

/* A C caller's flag may lie above that byte. */
static void a_flag_of_c_is_true_all_the_same(void) {
#ifdef _WIN32
    CHECK_OK(SPROX_MifLoadKey(0x100, 'B', 10, (const BYTE *)"second"));
    CHECK_OK(SPROX_MifStSelectAgain(NULL));
    CHECK_OK(SPROX_MifStAuthE2(0x61, NULL, 10, 4));
#endif
}

static void it_gives_one_byte_for_the_mode_pin(void) {
    union {
        BOOL aligned;
        BYTE bytes[4];
    } pin;
    memset(&pin, 0xEE, sizeof pin);
    CHECK_OK(SPROX_ControlReadModeIO(&pin.aligned));
    CHECK(pin.bytes[0] <= 1);
    CHECK_BYTES(pin.bytes + 1, "\xEE\xEE\xEE", 3);
}

int main(void) {
    CHECK_OK(SPROX_ReaderOpen("sim:classic-1k"));
    it_passes_spare_arguments();
    it_loads_keys_with_a_short_boolean_and_a_letter();
    a_flag_of_c_is_true_all_the_same();
    it_gives_one_byte_for_the_mode_pin();
    return 0;
}

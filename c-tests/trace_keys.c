/* A trace of every way in which a Mifare key can cross the line holds none of them. */
#include "process.h"

#define KEY_A 0xD1, 0xD2, 0xD3, 0xD4, 0xD5, 0xD6
#define KEY_B 0xE1, 0xE2, 0xE3, 0xE4, 0xE5, 0xE6
/* With the factory's access bits, under which a read of the trailer gives key B. */
#define TRAILER KEY_A, 0xFF, 0x07, 0x80, 0x69, KEY_B
#define RAW(command, ...)                                                   \
    do {                                                                    \
        const BYTE data[] = {__VA_ARGS__};                                  \
        WORD length = sizeof reply;                                         \
        CHECK_OK(SPROX_Function(command, data, sizeof data, reply, &length)); \
    } while (0)

static const BYTE key_a[] = {KEY_A}, key_b[] = {KEY_B}, trailer[] = {TRAILER};
static const BYTE factory_key[] = {0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF};
static BYTE reply[240];

static void select_card(const char *device) {
    BYTE uid[10], atq[2], sak[1];
    CHECK_OK(SPROX_ReaderOpen(device));
    CHECK_OK(SPROX_MifStSelectAny(uid, atq, sak));
}

static void use_the_calls_of_every_mifare_reader(void) {
    CHECK_OK(SPROX_MifStUpdateAccessBlock(NULL, 1, factory_key, key_a, key_b, 0, 0, 0, 1));
    CHECK_OK(SPROX_MifLoadKey(TRUE, 'A', 5, key_a));
    CHECK_OK(SPROX_MifLoadKey(FALSE, 'A', 1, key_a));
    CHECK_OK(SPROX_MifLoadKeyEx(0xA1, key_b));
    CHECK_OK(SPROX_MifStWriteBlock(NULL, 4, (const BYTE *)"not a secret....", key_a));
    CHECK_OK(SPROX_MifStReadSector(NULL, 1, reply, key_a));
    CHECK_OK(SPROX_MifStWriteSector(NULL, 1, reply, key_a));
    CHECK_OK(SPROX_MifStWriteCounter(NULL, 5, 10, key_a));
    CHECK_OK(SPROX_MifStDecrementCounter(NULL, 5, 1, key_a));
    CHECK_STATUS(SPROX_MifStReadBlock(NULL, 8, reply, key_b), MI_AUTHERR);
}

static void move_trailers(void) {
    CHECK_OK(SPROX_MifStWriteBlock(NULL, 7, trailer, key_a));
    CHECK_OK(SPROX_MifStWriteBlock(NULL, 143, trailer, NULL));
    CHECK_OK(SPROX_MifStWriteBlock2(NULL, 7, trailer, 0x81));
    CHECK_OK(SPROX_MifStUpdateAccessBlock2(NULL, 1, 0x45, key_a, key_b, 0, 0, 0, 1));
    CHECK_OK(SPROX_MifStReadBlock(NULL, 143, reply, key_a));
    CHECK_BYTES(reply + 10, key_b, 6);
    CHECK_OK(SPROX_MifStReadBlock2(NULL, 7, reply, 0x81));
    CHECK_OK(SPROX_MifStAuthKey(0x60, NULL, key_a, 7));
    CHECK_OK(SPROX_MifWrite(NULL, 7, trailer));
    CHECK_OK(SPROX_MifRead(NULL, 7, reply));
    CHECK_BYTES(reply + 10, key_b, 6);
}

static void send_raw_commands(void) {
    RAW(0xA8, 0x60, 6, KEY_A);
    RAW(0x4C, 2, 0, 0, 0, 0, 0, 0, 0, KEY_A);
    RAW(0x48, 1, KEY_A);
    RAW(0x4B, 7, TRAILER, KEY_A);
    RAW(0x49, 7, KEY_A);
    RAW(0x8F, 0xA0, 7, 16, TRAILER);
    RAW(0x8E, 0x30, 7, 16);
    RAW(0x47, 7, TRAILER);
    RAW(0x46, 7);
    CHECK_BYTES(reply + 10, key_b, 6);
}

/* Looks for each two bytes of `key`: as bytes, as packed digits, and as old firmware codes them. */
static void check_absent(const char *trace, const BYTE key[6]) {
    for (int i = 0; i < 5; i++) {
        unsigned high = key[i] >> 4, low = key[i] & 15, next = key[i + 1] >> 4;
        char forms[3][16];
        sprintf(forms[0], " %02X %02X", key[i], key[i + 1]);
        sprintf(forms[1], "%02X%02X", key[i], key[i + 1]);
        sprintf(forms[2], "%X%X %X%X %X%X", 15 - high, high, 15 - low, low, 15 - next, next);
        for (int form = 0; form < 3; form++) {
            const char *found = strstr(trace, forms[form]);
            if (found) fprintf(stderr, "a key is in the trace: %.120s\n", found - 50);
            CHECK(found == NULL);
        }
    }
}

int main(void) {
    /* The second has the coded keys and the host's key search. */
    const char *couplers[] = {"sim:classic-4k", "sim:classic-4k,firmware=1.54"};
    SPROX_SetVerbose(255, "trace.log");
    for (int i = 0; i < 2; i++) {
        select_card(couplers[i]);
        use_the_calls_of_every_mifare_reader();
        move_trailers();
        send_raw_commands();
    }
    /* Repeat brings the trailer again, as a stale reply to a command that has no secret. */
    CHECK_STATUS(SPROX_Function(0x80, NULL, 0, NULL, NULL), MI_SER_PROTO_ERR);
    select_card("rss:sim:classic-4k");
    use_the_calls_of_every_mifare_reader();

    const char *trace = text_of("trace.log");
    CHECK(strstr(trace, "4B | 04 6E 6F 74 20") != NULL);
    CHECK(strstr(trace, "rss > ") != NULL);
    check_absent(trace, key_a);
    check_absent(trace, key_b);
    return 0;
}

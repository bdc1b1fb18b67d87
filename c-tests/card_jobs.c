/* SPROX_CardIdentify, SPROX_CardWatch and SPROX_CardDump. */
#include "card.h"
#include "process.h"

#define BLOCKS (SPROX_CARD_CAN_READ | SPROX_CARD_CAN_WRITE | SPROX_CARD_CAN_DUMP)
#define FILE_NAME "card_jobs.json"
#define PARTIAL_NAME "card_jobs.partial.json"

static void check_card(const char *device, const char *chip, const char *maker, DWORD size, DWORD can) {
    char got_chip[64], got_maker[64];
    DWORD got_size = 1, got_can = 0;
    CHECK_OK(SPROX_ReaderOpen(device));
    CHECK_OK(SPROX_CardIdentify(NULL, 0, NULL, NULL, NULL, got_chip, sizeof got_chip, got_maker,
                                sizeof got_maker, &got_size, &got_can));
    CHECK_BYTES(got_chip, chip, strlen(chip) + 1);
    CHECK_BYTES(got_maker, maker, strlen(maker) + 1);
    CHECK_EQUAL(got_size, size);
    CHECK_EQUAL(got_can, can);
    CHECK_OK(SPROX_ReaderClose());
}

static void identify(void) {
    Bytes wanted = hex("04021300015080");
    BYTE uid[32], uid_length = 0;
    WORD protocol = 0;
    char chip[8] = "xxxxxxx";

    check_card("sim:ntag215", "NTAG215", "NXP", 540, BLOCKS | SPROX_CARD_CAN_NDEF);
    check_card("sim:topaz", "Jewel/Topaz", "Innovision", 0, 0);
    check_card("inside:sim:classic-1k", "unknown", "unknown", 0, 0);

    /* The card that is named is left selected, and the text is cut to fit. */
    CHECK_OK(SPROX_ReaderOpen("sim:classic-1k,ntag213"));
    CHECK_OK(SPROX_CardIdentify(wanted.data, (BYTE)wanted.length, &protocol, uid, &uid_length, chip, 5,
                                NULL, 0, NULL, NULL));
    CHECK_EQUAL(protocol, PROTO_14443_A);
    CHECK_HEX(uid, uid_length, "04021300015080");
    CHECK_BYTES(chip, "NTAG\0xx", 8);
    CHECK_ANSWER(frame(SPROX_A_Exchange, "60"), "00 04 04 02 01 00 0F 03");
    CHECK_OK(SPROX_Sim_Remove());
    CHECK_STATUS(SPROX_CardIdentify(NULL, 0, NULL, NULL, NULL, NULL, 0, NULL, 0, NULL, NULL), MI_NOTAGERR);
    CHECK_OK(SPROX_ReaderClose());
}

static void check_event(WORD expected, const char *uid_text) {
    BYTE uid[32], uid_length = 0;
    WORD event = 0;
    CHECK_OK(SPROX_CardWatch(SPROX_WATCH_FOREVER, &event, NULL, uid, &uid_length));
    CHECK_EQUAL(event, expected);
    CHECK_HEX(uid, uid_length, uid_text);
}

#define CHECK_NO_EVENT() CHECK_STATUS(SPROX_CardWatch(0, NULL, NULL, NULL, NULL), MI_QUIT)

static void watch(void) {
    Bytes key = hex("FFFFFFFFFFFF");
    BYTE block[16];

    CHECK_OK(SPROX_ReaderOpen("sim:classic-1k"));
    check_event(SPROX_CARD_ARRIVED, "5C102401");
    CHECK_OK(SPROX_MifStReadBlock(NULL, 4, block, key.data));
    CHECK_NO_EVENT();
    CHECK_EQUAL(SPROX_GetLastErrorKind(), SPROX_ERROR_KIND_TIMED_OUT);

    /* One missed look is no removal. */
    CHECK_OK(SPROX_Sim_Remove());
    CHECK_NO_EVENT();
    CHECK_OK(SPROX_Sim_Present(NULL));
    CHECK_NO_EVENT();

    CHECK_OK(SPROX_Sim_Present("icode-slix"));
    check_event(SPROX_CARD_ARRIVED, "E004015000010001");
    CHECK_OK(SPROX_Sim_SetPresent(0, FALSE));
    check_event(SPROX_CARD_LEFT, "5C102401");

    /* A close forgets the cards. */
    CHECK_OK(SPROX_ReaderClose());
    CHECK_STATUS(SPROX_CardWatch(0, NULL, NULL, NULL, NULL), MI_SER_ACCESS_ERR);
    CHECK_OK(SPROX_ReaderOpen("sim:icode-slix"));
    check_event(SPROX_CARD_ARRIVED, "E004015000010001");
    CHECK_OK(SPROX_ReaderClose());
}

static void watch_until_cancelled(void) {
    CHECK_STATUS(SPROX_CardWatch(SPROX_WATCH_FOREVER, NULL, NULL, NULL, NULL), MI_QUIT);
    CHECK_EQUAL(SPROX_GetLastErrorKind(), SPROX_ERROR_KIND_CANCELLED);
}

static void cancel(void) {
    Thread watcher;
    CHECK_OK(SPROX_ReaderOpen("sim:empty"));
    start_thread(&watcher, watch_until_cancelled);
    /* A search gives up once the watch has the reader. */
    while (SPROX_Find(PROTO_ANY, NULL, NULL, NULL) != MI_POLLING) {}
    CHECK_OK(SPROX_ControlLed(LED_ON, LED_OFF));
    CHECK_OK(SPROX_FindWaitCancel());
    join_thread(&watcher);
    CHECK_OK(SPROX_ReaderClose());
}

static char saved_as[64];

static SWORD dump_with(DWORD flags, const char *keys_text, BOOL *complete) {
    Bytes keys = hex(keys_text);
    return SPROX_CardDump(NULL, 0, FILE_NAME, flags, keys.data, keys.length, NULL, NULL, 0, complete,
                          saved_as, sizeof saved_as);
}

static void dump(void) {
    Bytes factory = hex("FFFFFFFFFFFF"), site = hex("112233445566");
    Bytes trailer = hex("112233445566 FF078069 665544332211"), data = hex("000102030405060708090A0B0C0D0E0F");
    BYTE block[16];
    BOOL complete = FALSE;

    remove(FILE_NAME);
    remove(PARTIAL_NAME);
    CHECK_OK(SPROX_ReaderOpen("sim:classic-1k"));
    CHECK_FINDS(PROTO_ANY, PROTO_14443_A, "5C102401");
    CHECK_OK(SPROX_MifStWriteBlock(NULL, 4, data.data, factory.data));
    CHECK_OK(SPROX_MifStWriteBlock(NULL, 7, trailer.data, factory.data));

    CHECK_STATUS(dump_with(0, "1122334455", &complete), MI_LIB_CALL_ERROR);
    CHECK_STATUS(dump_with(0x80, "", &complete), MI_LIB_CALL_ERROR);
    CHECK_OK(dump_with(0, "010203040506 112233445566", &complete));
    CHECK(complete && strcmp(saved_as, FILE_NAME) == 0);
    CHECK_STATUS(dump_with(0, "112233445566", &complete), MI_LIB_CALL_ERROR);

    /* Without the key the dump is partial, says why, and leaves the whole one alone. */
    CHECK_OK(dump_with(SPROX_DUMP_REPLACE, "", &complete));
    CHECK(!complete && strcmp(saved_as, PARTIAL_NAME) == 0);
    CHECK_DETAIL("lacks 3 blocks: the card refused every known key for sector 1");
    CHECK_EQUAL(remove(PARTIAL_NAME), 0);
    CHECK_STATUS(dump_with(SPROX_DUMP_REPLACE, "", NULL), MI_AUTHERR);
    CHECK_EQUAL(remove(PARTIAL_NAME), 0);

    CHECK_OK(SPROX_ReaderOpen("sim:" FILE_NAME));
    CHECK_FINDS(PROTO_ANY, PROTO_14443_A, "5C102401");
    CHECK_OK(SPROX_MifStReadBlock(NULL, 4, block, site.data));
    CHECK_BYTES(block, data.data, 16);
    CHECK_OK(SPROX_ReaderClose());
    CHECK_EQUAL(remove(FILE_NAME), 0);
}

int main(void) {
    identify();
    watch();
    cancel();
    dump();
    return 0;
}

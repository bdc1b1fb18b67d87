/* What a find makes of *uidlen, which programs set once or never. */
#include "process.h"

#define SHORT_CARD "sim:classic-1k"
#define LONG_CARD "sim:ultralight"

typedef struct {
    BYTE length, uid[12];
} Place;

static SWORD find_on(const char *device, BYTE *uid, BYTE *length) {
    CHECK_OK(SPROX_ReaderOpen(device));
    return SPROX_Find(PROTO_14443_A, NULL, uid, length);
}

static void a_length_that_is_set_once_or_never_lasts(void) {
    static Place places[] = {{0, ""}, {1, ""}, {3, ""}, {7, ""}, {12, ""}};
    for (int round = 0; round < 4; round++) {
        for (size_t i = 0; i < sizeof places / sizeof *places; i++) {
            CHECK_OK(find_on(round % 2 ? LONG_CARD : SHORT_CARD, places[i].uid, &places[i].length));
            CHECK_EQUAL(places[i].length, round % 2 ? 7 : 4);
        }
    }
}

static void a_stated_four_holds_however_often_the_length_is_reused(void) {
    static Place place = {4, "....guard"};
    CHECK_OK(find_on(SHORT_CARD, place.uid, &place.length));
    for (int round = 0; round < 2; round++) {
        CHECK_STATUS(find_on(LONG_CARD, place.uid, &place.length), MI_RESPONSE_OVERFLOW);
        CHECK_EQUAL(place.length, 7);
        CHECK_BYTES(place.uid + 4, "guard", 5);
    }
    place.length = sizeof place.uid;
    CHECK_OK(find_on(LONG_CARD, place.uid, &place.length));
}

static void the_room_of_one_buffer_is_not_that_of_another(void) {
    static Place large = {12, ""}, little = {0, "....guard"};
    CHECK_OK(find_on(SHORT_CARD, large.uid, &large.length));
    CHECK_STATUS(find_on(LONG_CARD, little.uid, &large.length), MI_RESPONSE_OVERFLOW);
    CHECK_BYTES(little.uid, "....guard", 9);
}

static void info_without_its_length(const char *compat, const char *expected) {
    BYTE info[32] = {0xEE, 0xEE, 0xEE, 0xEE};
    set_variable("SPRINGPROX_COMPAT", compat);
    CHECK_OK(SPROX_ReaderClose());
    CHECK_OK(SPROX_ReaderOpen(SHORT_CARD));
    CHECK_OK(SPROX_FindEx(PROTO_14443_A, NULL, NULL, NULL, info, NULL));
    CHECK_BYTES(info, expected, 4);
}

int main(void) {
    a_length_that_is_set_once_or_never_lasts();
    a_stated_four_holds_however_often_the_length_is_reused();
    the_room_of_one_buffer_is_not_that_of_another();
    info_without_its_length(NULL, "\x04\x00\x08\xEE");
    info_without_its_length("1.52", "\xEE\xEE\xEE\xEE");
    return 0;
}

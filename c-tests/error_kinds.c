/* The kind of the last failure, which is the same on every reader. */
#include "check.h"

#define CHECK_KIND(call, kind)                                          \
    do {                                                                \
        CHECK((call) != MI_OK);                                         \
        CHECK_EQUAL(SPROX_GetLastErrorKind(), SPROX_ERROR_KIND_##kind); \
    } while (0)

static const BYTE KEY[6] = {0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF}, WRONG_KEY[6] = {1, 2, 3, 4, 5, 6};
static BYTE data[64];

static SWORD find(void) {
    return SPROX_Find(PROTO_ANY, NULL, NULL, NULL);
}

static void without_a_card(void) {
    CHECK_EQUAL(SPROX_GetLastErrorKind(), SPROX_ERROR_KIND_NONE);
    CHECK_KIND(find(), PORT);
    CHECK_KIND(SPROX_Free(NULL), ARGUMENT);
    CHECK_OK(SPROX_ReaderOpen("sim:empty"));
    CHECK_EQUAL(SPROX_GetLastErrorKind(), SPROX_ERROR_KIND_ARGUMENT);
    CHECK_KIND(find(), NO_CARD);
    CHECK_KIND(SPROX_FindWait(PROTO_ANY, NULL, NULL, NULL, 0, 10), TIMED_OUT);
    CHECK_KIND(SPROX_Rss_Status(), NOT_AVAILABLE);
    CHECK_OK(SPROX_Sim_Fault("damage 100%"));
    CHECK_KIND(find(), LINK);
}

static void on_a_classic(const char *device) {
    SDWORD value;
    CHECK_OK(SPROX_ReaderOpen(device));
    CHECK_OK(find());
    CHECK_KIND(SPROX_MifStReadCounter(NULL, 4, &value, KEY), CARD_REFUSED);
    CHECK_KIND(SPROX_MifStWriteBlock(NULL, 4, data, WRONG_KEY), AUTHENTICATION);
    CHECK_OK(find());
    CHECK_OK(SPROX_MifStWriteCounter(NULL, 4, 100, KEY));
    CHECK_OK(SPROX_Sim_Fault("tear after-write"));
    CHECK_STATUS(SPROX_MifStDecrementCounter(NULL, 4, 1, KEY), MI_NOTAGERR);
    CHECK_EQUAL(SPROX_GetLastErrorKind(), SPROX_ERROR_KIND_MAY_HAVE_EXECUTED);
    CHECK_KIND(SPROX_MifStReadBlock(NULL, 4, data, KEY), NO_CARD);

    /* This call tries again, and then finds no card. */
    CHECK_OK(SPROX_Sim_Present(NULL));
    CHECK_OK(find());
    CHECK_OK(SPROX_Sim_Fault("tear after-write"));
    CHECK_KIND(SPROX_MifStUpdateAccessBlock(NULL, 2, KEY, KEY, KEY, 0, 0, 0, 1), MAY_HAVE_EXECUTED);
}

static void a_torn_page(const char *device) {
    CHECK_OK(SPROX_ReaderOpen(device));
    CHECK_OK(find());
    CHECK_OK(SPROX_MifRead(NULL, 4, data));
    CHECK_OK(SPROX_Sim_Fault("tear after-write"));
    CHECK_KIND(SPROX_MifWrite4(NULL, 4, data), MAY_HAVE_EXECUTED);
}

static void a_lost_reply(void) {
    CHECK_OK(SPROX_ReaderOpen("sim:classic-1k,without=repeat"));
    CHECK_OK(find());
    CHECK_OK(SPROX_Sim_Fault("lose"));
    CHECK_KIND(SPROX_MifStWriteBlock(NULL, 4, data, KEY), MAY_HAVE_EXECUTED);
}

int main(void) {
    without_a_card();
    on_a_classic("sim:classic-1k");
    on_a_classic("sim:classic-1k,firmware=1.79");
    on_a_classic("rss:sim:classic-1k");
    a_torn_page("sim:ntag213");
    a_torn_page("inside:sim:ntag213");
    a_lost_reply();
    return SPROX_ReaderClose();
}

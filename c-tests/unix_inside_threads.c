/* Another thread ends both kinds of wait on an INSIDE coupler, by a cancel or by a close. */
#include "check.h"

#include <pthread.h>

static void *poll_from_the_host(void *unused) {
    CHECK_STATUS(SPROX_FindWait(PROTO_ANY, NULL, NULL, NULL, 0xFFFF, 60000), MI_QUIT);
    return unused;
}

static void *search_in_the_coupler(void *unused) {
    CHECK_STATUS(SPROX_Inside_SelectCard(SPROX_INSIDE_SELECT_LOOP, 3, 0xFFFFFFFF, NULL, NULL),
                 MI_QUIT);
    return unused;
}

static void end_wait(void *(*wait)(void *), int by_closing) {
    pthread_t waiter;
    SWORD status;
    CHECK_OK(SPROX_ReaderOpen("inside:sim:empty"));
    CHECK_OK(SPROX_Sim_Remove());
    CHECK_EQUAL(pthread_create(&waiter, NULL, wait, NULL), 0);
    /* An ordinary call is turned away once the wait holds the instance. */
    while ((status = SPROX_Inside_AskRandom(NULL)) == MI_OK) continue;
    CHECK_STATUS(status, MI_POLLING);
    CHECK_OK(by_closing ? SPROX_ReaderClose() : SPROX_FindWaitCancel());
    CHECK_EQUAL(pthread_join(waiter, NULL), 0);

    CHECK_OK(SPROX_ReaderOpen("inside:sim:empty"));
    CHECK_OK(SPROX_Sim_Present("picopass"));
    CHECK_OK(SPROX_FindWait(PROTO_ANY, NULL, NULL, NULL, 60, 10));
}

int main(void) {
    for (int by_closing = 0; by_closing < 2; by_closing++) {
        end_wait(poll_from_the_host, by_closing);
        end_wait(search_in_the_coupler, by_closing);
    }
    CHECK_OK(SPROX_ReaderClose());
    return 0;
}

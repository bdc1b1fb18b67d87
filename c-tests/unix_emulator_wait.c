/* A card can be presented while another thread waits for one on the same instance. */
#include "check.h"

#include <pthread.h>

static void *wait_for_a_card(void *unused) {
    CHECK_OK(SPROX_FindWait(PROTO_14443_A, NULL, NULL, NULL, 120, 10));
    return unused;
}

int main(void) {
    pthread_t waiter;
    SWORD status;
    CHECK_OK(SPROX_ReaderOpen("sim:empty"));
    CHECK_EQUAL(pthread_create(&waiter, NULL, wait_for_a_card, NULL), 0);
    /* An ordinary call is turned away once the wait holds the instance. */
    while ((status = SPROX_Echo(1)) == MI_OK) continue;
    CHECK_STATUS(status, MI_POLLING);
    CHECK_OK(SPROX_Sim_Remove());
    CHECK_OK(SPROX_Sim_Present("ntag213"));
    CHECK_EQUAL(pthread_join(waiter, NULL), 0);
    CHECK_OK(SPROX_ReaderClose());
    return 0;
}

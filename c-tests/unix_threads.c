/* Several threads on one instance, and an instance destroyed under their feet. */
#include "check.h"

#include <pthread.h>

enum { THREADS = 4, ROUNDS = 100 };

static SPROX_INSTANCE reader;

static pthread_t start(void *(*work)(void *)) {
    pthread_t thread;
    CHECK(pthread_create(&thread, NULL, work, NULL) == 0);
    return thread;
}

/* Echoes bytes that no other thread sends. Returns the status. */
static SWORD echo(int round) {
    struct { void *thread; size_t round; } sent = {&sent, (size_t)round}, received;
    WORD length = sizeof received;
    SWORD status = SPROXx_Function(reader, 0x7F, (BYTE *)&sent, sizeof sent, (BYTE *)&received, &length);
    if (status == MI_OK) CHECK_BYTES(&received, &sent, sizeof sent);
    return status;
}

static void *echo_for_a_while(void *unused) {
    for (int round = 0; round < ROUNDS; round++) CHECK_OK(echo(round));
    return unused;
}

static void *echo_until_destroyed(void *unused) {
    SWORD status;
    /* A call that had found the instance before it was destroyed finds it closed. */
    for (int round = 0; (status = echo(round)) != MI_INVALID_READER_CONTEXT; round++) {
        CHECK(status == MI_OK || status == MI_SER_ACCESS_ERR);
    }
    return unused;
}

static void *wait_until_ended(void *unused) {
    CHECK_STATUS(SPROXx_FindWait(reader, PROTO_ANY, NULL, NULL, NULL, 0xFFFF, 100), MI_QUIT);
    return unused;
}

static void open_reader(void) {
    reader = SPROXx_CreateInstance();
    CHECK_OK(SPROXx_ReaderOpen(reader, "sim:empty"));
}

static void each_thread_gets_its_own_replies(void) {
    pthread_t threads[THREADS];
    open_reader();
    for (int i = 0; i < THREADS; i++) threads[i] = start(i % 2 ? echo_for_a_while : echo_until_destroyed);
    for (int i = 1; i < THREADS; i += 2) pthread_join(threads[i], NULL);
    SPROXx_DestroyInstance(reader);
    for (int i = 0; i < THREADS; i += 2) pthread_join(threads[i], NULL);
}

static void a_wait_holds_up_its_own_instance_only_and_ends_with_it(void) {
    open_reader();
    pthread_t waiter = start(wait_until_ended);
    SWORD status;
    while ((status = echo(0)) == MI_OK) continue;
    CHECK_STATUS(status, MI_POLLING);
    CHECK_DETAIL("SPROX_FindWaitCancel");

    CHECK_OK(SPROX_ReaderOpen("sim:"));
    CHECK_OK(SPROX_Find(PROTO_ANY, NULL, NULL, NULL));
    CHECK_OK(SPROX_ReaderClose());

    SPROXx_DestroyInstance(reader);
    pthread_join(waiter, NULL);
}

int main(void) {
    each_thread_gets_its_own_replies();
    a_wait_holds_up_its_own_instance_only_and_ends_with_it();
    return 0;
}

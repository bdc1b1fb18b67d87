/* Signal handlers that call the library while their own thread is inside it, and pthread_cancel. */
#include "host.h"

static pthread_t main_thread;
static SPROX_INSTANCE other;
static volatile sig_atomic_t handled, storm_is_over;

static void handle(void (*handler)(int)) {
    struct sigaction action = {.sa_handler = handler};
    CHECK(sigaction(SIGUSR1, &action, NULL) == 0);
    main_thread = pthread_self();
}

static void signal_until_handled(void) {
    await_that_call();
    while (!handled) CHECK(pthread_kill(main_thread, SIGUSR1) == 0 && usleep(20000) <= 0);
}

static SWORD wait_under(void (*handler)(int)) {
    Thread sender;
    open_reader();
    handle(handler);
    watch_next_call();
    start_thread(&sender, signal_until_handled);
    SWORD status = wait_for_no_card();
    join_thread(&sender);
    return status;
}

static void tidy_up(void) {
    CHECK_STATUS(ping(), MI_POLLING);
    CHECK_STATUS(SPROX_ReaderOpen(device), MI_POLLING);
    CHECK_OK(SPROX_ReaderClose());
    CHECK_OK(Mf500InterfaceClose());
}

static void close_it(int number) {
    if (!handled) tidy_up();
    handled = number;
}

static void a_handler_closes_the_reader(void) {
    CHECK_STATUS(wait_under(close_it), MI_QUIT);
    CHECK_STATUS(ping(), MI_SER_ACCESS_ERR);
    open_reader();
}

static void exit_at_once(int number) { exit(number - SIGUSR1); }

static void atexit_closes_the_reader(void) {
    atexit(tidy_up);
    wait_under(exit_at_once);
    _exit(1);
}

static void cancel_it(int number) {
    if (!handled) CHECK_OK(SPROX_FindWaitCancel());
    handled = number;
}

static void a_handler_cancels_the_wait(void) {
    CHECK_STATUS(wait_under(cancel_it), MI_QUIT);
    CHECK_OK(ping());
}

static void destroy_it(int number) {
    SPROXx_DestroyInstance(other);
    handled = number;
}

static void a_handler_destroys_the_instance(void) {
    SPROX_SelectInstance(other = SPROXx_CreateInstance());
    CHECK_STATUS(wait_under(destroy_it), MI_QUIT);
    CHECK_STATUS(ping(), MI_INVALID_READER_CONTEXT);
    SPROX_SelectInstance(NULL);
    open_reader();
}

/* It is turned away only if the signal finds the wait awake. */
static void use_the_other(int number) {
    if (handled || SPROXx_ControlLed(other, LED_ON, LED_OFF) != MI_OK) return;
    CHECK_OK(SPROX_FindWaitCancel());
    handled = number;
}

static void a_handler_uses_another_reader(void) {
    CHECK_OK(SPROXx_ReaderOpen(other = SPROXx_CreateInstance(), "sim:"));
    CHECK_STATUS(wait_under(use_the_other), MI_QUIT);
}

static volatile sig_atomic_t in_library;

static void meddle(int number) {
    (void)number;
    /* The test's own code is not safe to interrupt. */
    if (!in_library) return;
    handled++;
    SPROX_FindWaitCancel();
    SPROXx_DestroyInstance((SPROX_INSTANCE)8);
    if (handled % 8 == 0) CHECK_OK(SPROX_ReaderClose());
}

static void storm(void) {
    while (!storm_is_over) CHECK(pthread_kill(main_thread, SIGUSR1) == 0 && usleep(200) == 0);
}

static void signals_come_at_any_moment(void) {
    Thread sender;
    handle(meddle);
    SPROX_SetVerbose(255, "/dev/null");
    start_thread(&sender, storm);
    for (in_library = 1; handled < 1000;) {
        SPROXx_DestroyInstance(SPROXx_CreateInstance());
        SPROX_ReaderOpen(device);
        SPROX_GetErrorMessage(find_card());
        SPROX_Sim_Remove();
    }
    in_library = 0;
    storm_is_over = 1;
    join_thread(&sender);
    CHECK_OK(SPROX_ReaderClose());
    CHECK_OK(SPROX_ReaderOpen(device));
    CHECK_OK(ping());
}

static void note_the_thread(int number) {
    CHECK(pthread_equal(pthread_self(), main_thread));
    handled = number;
}

static void our_threads_take_no_signal(void) {
    sigset_t set;
    open_reader();
    handle(note_the_thread);
    CHECK(!sigemptyset(&set) && !sigaddset(&set, SIGUSR1) && !pthread_sigmask(SIG_BLOCK, &set, NULL));
    CHECK(kill(getpid(), SIGUSR1) == 0);
    CHECK_OK(ping());
    CHECK(!handled && pthread_sigmask(SIG_UNBLOCK, &set, NULL) == 0 && handled);
}

/* The library holds this loop's only points of cancellation. */
static void ping_for_ever(void) {
    for (;;) CHECK_OK(ping());
}

static void cancel_thread(void (*body)(void)) {
    Thread thread;
    void *result;
    watch_next_call();
    start_thread(&thread, body);
    await_that_call();
    CHECK(pthread_cancel(thread.handle) == 0);
    CHECK_OK(SPROX_FindWaitCancel());
    CHECK(pthread_join(thread.handle, &result) == 0 && result == PTHREAD_CANCELED);
    CHECK_OK(ping());
}

static void wait_asynchronously(void) {
    CHECK(pthread_setcanceltype(PTHREAD_CANCEL_ASYNCHRONOUS, NULL) == 0);
    wait_and_keep_status();
}

static void a_thread_is_cancelled(void) {
    open_reader();
    cancel_thread(ping_for_ever);
    cancel_thread(wait_and_keep_status);
    cancel_thread(wait_asynchronously);
}

int main(void) {
    for (Way way = BY_PTY; way <= BUILT_IN; way += BUILT_IN) {
        RUN(a_handler_closes_the_reader, way);
        RUN(atexit_closes_the_reader, way);
        RUN(a_handler_cancels_the_wait, way);
        RUN(a_thread_is_cancelled, way);
    }
    RUN(a_handler_destroys_the_instance, BY_PTY);
    RUN(a_handler_uses_another_reader, BY_PTY);
    RUN(our_threads_take_no_signal, BY_PTY);
    RUN(signals_come_at_any_moment, BUILT_IN);
    return 0;
}

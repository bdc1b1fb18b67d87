/* A wait for a card that is suspended, or that another thread's LED and buzzer calls interrupt. */
#include "host.h"

static void open_without_a_card(void) {
    open_reader();
    if (emulator) tell_emulator("remove", "");
    else CHECK_OK(SPROX_Sim_Remove());
    CHECK_STATUS(find_card(), MI_NOTAGERR);
}

static void ignore(int number) { (void)number; }

static void the_process_is_suspended_past_the_timeout(void) {
    enum { TIMEOUT = 2, GRACE = 3 };
    int status;
    pid_t host = start_child();
    if (host == 0) {
        /* With a handler, the system call that was asleep fails instead of going on. */
        signal(SIGCONT, ignore);
        open_without_a_card();
        watch_next_call();
        exit(-SPROX_FindWait(PROTO_ANY, NULL, NULL, NULL, TIMEOUT, 20));
    }
    await_that_call();
    double start = seconds();
    usleep(200000);
    CHECK(kill(host, SIGSTOP) == 0);
    tell_emulator("present", "");
    int was_in_time = seconds() - start < TIMEOUT / 2.0;
    usleep((TIMEOUT + GRACE) * 1000000 + 300000);
    CHECK(kill(host, SIGCONT) == 0 && waitpid(host, &status, 0) == host && WIFEXITED(status));
    if (was_in_time || WEXITSTATUS(status) != -MI_QUIT) CHECK_EQUAL(-WEXITSTATUS(status), MI_OK);
}

static WORD timeout;
static volatile int is_over;

static void wait_for_any_card(void) {
    wait_status = SPROX_FindWait(PROTO_ANY, NULL, NULL, NULL, timeout, 20);
    is_over = 1;
}

static void start_wait(Thread *waiter, WORD seconds) {
    timeout = seconds;
    is_over = 0;
    watch_next_call();
    start_thread(waiter, wait_for_any_card);
    await_that_call();
}

static void signal_without_pause(void) {
    while (!is_over) CHECK_OK(ping());
}

static void leds_are_set_during_a_wait(void) {
    Thread waiter, blinker;
    open_without_a_card();
    start_wait(&waiter, FOREVER);
    CHECK_OK(SPROX_ControlLed(LED_OFF, LED_OFF));
    CHECK_LED(1, LED_OFF);
    CHECK_OK(SPROX_ControlLedY(LED_OFF, LED_ON, LED_OFF));
    CHECK_LED(1, LED_ON);
    CHECK_STATUS(SPROX_ControlBuzzer(10), family == SPRINGPROX ? MI_OK : MI_FUNCTION_NOT_AVAILABLE);
    CHECK(!is_over);
    CHECK_OK(SPROX_FindWaitCancel());
    join_thread(&waiter);
    CHECK_STATUS(wait_status, MI_QUIT);

    /* The timeout neither shrinks nor starts again. */
    double start = seconds();
    start_wait(&waiter, 1);
    signal_without_pause();
    join_thread(&waiter);
    CHECK_STATUS(wait_status, MI_QUIT);
    CHECK(seconds() - start >= 1);

    /* The card comes at every point between two pauses. */
    for (int delay_ms = 0; delay_ms < 140; delay_ms += 20) {
        start_wait(&waiter, FOREVER);
        start_thread(&blinker, signal_without_pause);
        usleep(1000 * (unsigned)delay_ms);
        CHECK_OK(SPROX_Sim_Present(CARDS[family]));
        join_thread(&waiter);
        join_thread(&blinker);
        CHECK_OK(wait_status);
        CHECK_OK(SPROX_Sim_Remove());
        CHECK_STATUS(find_card(), MI_NOTAGERR);
    }
}

int main(void) {
    RUN(the_process_is_suspended_past_the_timeout, BY_PTY);
    RUN(leds_are_set_during_a_wait, BUILT_IN);
    return 0;
}

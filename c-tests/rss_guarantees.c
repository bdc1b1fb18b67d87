/* On an RSS reader too: at most once, recovery, waits that end, and no key in the trace. */
#include "process.h"

#define BYTES(text) ((const BYTE *)(text))
#define UID BYTES("\x11\x22\x33\x44")
#define KEY BYTES("\xFF\xFF\xFF\xFF\xFF\xFF")
#define SECRET "\xD1\xD2\xD3\xD4\xD5\xD6"

static BYTE data[64];
static SWORD wait_status;

static SDWORD balance(void) {
    SDWORD value;
    CHECK_OK(SPROX_MifStReadCounter(NULL, 4, &value, KEY));
    return value;
}

static DWORD transfers(void) {
    DWORD count;
    CHECK_OK(SPROX_Sim_GetActivity(0, NULL, &count, NULL));
    return count;
}

static void a_debit_runs_at_most_once(void) {
    CHECK_OK(SPROX_MifStWriteCounter(UID, 4, 100, KEY));
    CHECK_OK(SPROX_Sim_Fault("damage"));
    CHECK_OK(SPROX_MifStDecrementCounter(NULL, 4, 1, KEY));
    if (CAN_LOOK_INSIDE) CHECK_EQUAL(transfers(), 1);
    CHECK_EQUAL(balance(), 99);

    for (int copy = 0; copy < 4; copy++) CHECK_OK(SPROX_Sim_Fault("lose"));
    CHECK_STATUS(SPROX_MifStDecrementCounter(NULL, 4, 1, KEY), MI_SER_TIMEOUT_ERR);
    CHECK_DETAIL("may have executed");
    CHECK_OK(SPROX_MifStDecrementCounter(NULL, 4, 1, KEY));
    if (CAN_LOOK_INSIDE) CHECK_EQUAL(transfers(), 3);
    CHECK_EQUAL(balance(), 97);
}

static void a_restart_loses_no_ram_key(void) {
    CHECK_OK(SPROX_MifLoadKey(FALSE, 'A', 0, KEY));
    CHECK_OK(SPROX_Sim_Reboot());
    CHECK_OK(SPROX_MifStReadBlock2(NULL, 4, data, 0x80));
}

static void keys_stay_out_of_the_trace(void) {
    SPROX_SetVerbose(255, "trace.log");
    CHECK_OK(SPROX_Rss_LoadKey(7, BYTES(SECRET)));
    memset(data, 0x77, sizeof data);
    CHECK_OK(SPROX_Rss_WriteSector(UID, 2, 7, data, BYTES(SECRET "\xFF\x07\x80\x69" SECRET)));
    CHECK_OK(SPROX_Rss_ReadSector(UID, 2, 7, data));
    CHECK_BYTES(data + 58, SECRET, 6);
    WORD length = sizeof data;
    CHECK_OK(SPROX_Rss_Request(0x56, BYTES(SECRET), 6, data, &length));
    SPROX_SetVerbose(0, NULL);

    const char *trace = text_of("trace.log");
    CHECK(strstr(trace, "77 77 77") != NULL);
    CHECK(!strstr(trace, "D1 D2") && !strstr(trace, "D5 D6") && !strstr(trace, "D1D2"));
}

static void wait_for_a_card(void) {
    wait_status = SPROX_FindWait(0xFFFF, NULL, NULL, NULL, 0xFFFF, 250);
}

static void wait_for_an_event(void) {
    wait_status = SPROX_Rss_WaitEvent(SPROX_RSS_FOREVER, NULL, NULL, NULL);
}

/* Returns once the wait holds the reader, which is when another call gives up on it. */
static void begin(Thread *thread, void (*wait)(void)) {
    CHECK_OK(SPROX_ReaderOpen("rss:sim:empty"));
    start_thread(thread, wait);
    DWORD lost;
    while (SPROX_Rss_GetLostEvents(&lost) != MI_POLLING) {}
}

static void another_thread_ends_a_wait(void) {
    Thread thread;
    begin(&thread, wait_for_an_event);
    CHECK_OK(SPROX_FindWaitCancel());
    join_thread(&thread);
    CHECK_EQUAL(wait_status, MI_QUIT);
    CHECK_OK(SPROX_Rss_Status());

    begin(&thread, wait_for_a_card);
    CHECK_OK(SPROX_ReaderClose());
    join_thread(&thread);
    CHECK_EQUAL(wait_status, MI_QUIT);
}

int main(void) {
    CHECK_OK(SPROX_ReaderOpen("rss:sim:classic-1k,uid=11223344,slots=volatile"));
    a_debit_runs_at_most_once();
    a_restart_loses_no_ram_key();
    keys_stay_out_of_the_trace();
    another_thread_ends_a_wait();
    return 0;
}

/* A program that forks with a reader open. */
#include "host.h"

static const BYTE KEY[6] = {0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF};

static DWORD reconnections(void) {
    DWORD count;
    CHECK_OK(SPROX_GetCounters(NULL, NULL, NULL, &count));
    return count;
}

static int is_locked(void) {
    int port = open(PTY, O_RDWR | O_NOCTTY);
    int locked = flock(port, LOCK_EX | LOCK_NB) != 0;
    CHECK(port >= 0 && close(port) == 0);
    return locked;
}

static void close_reader(void) { CHECK_OK(SPROX_ReaderClose()); }

static void a_child_closes_while_a_thread_waits(void) {
    Thread waiter;
    open_reader();
    start_waiting(&waiter);
    pid_t child = start_child();
    if (child == 0) {
        SPROX_FindWaitCancel();
        CHECK_STATUS(ping(), MI_SER_ACCESS_ERR);
        close_reader();
        CHECK_OK(SPROX_ReaderOpen("rss:sim:"));
        CHECK_OK(ping());
        _exit(0);
    }
    expect_success(child);
    CHECK(wait_status == 1 && (!emulator || is_locked()));
    CHECK_OK(SPROX_FindWaitCancel());
    join_thread(&waiter);
    CHECK_STATUS(wait_status, MI_QUIT);
    CHECK_OK(ping());
}

static void a_child_closes_or_exits(void) {
    open_reader();
    DWORD before = reconnections();
    for (int way = 0; way < 3; way++) {
        pid_t child = start_child();
        if (child == 0) {
            if (way == 1) close_reader();
            if (way == 2) atexit(close_reader);
            exit(0);
        }
        expect_success(child);
        CHECK(is_locked());
        CHECK_OK(ping());
    }
    /* An INSIDE coupler whose speed was reset would have had to be found again. */
    CHECK_EQUAL(reconnections(), before);
    close_reader();
    CHECK(!is_locked());
}

/* Two places that hold their own numbers, 4 and 5. */
static void open_and_fill(void) {
    open_reader();
    for (BYTE place = 4; place <= 5; place++) {
        BYTE data[16] = {place};
        CHECK_OK(family == INSIDE ? SPROX_WriteStorage(place, data, 1)
                                  : SPROX_MifStWriteBlock(NULL, place, data, KEY));
    }
}

static SWORD read_place(BYTE place) {
    BYTE data[16] = {0};
    SWORD status = family == INSIDE ? SPROX_ReadStorage(place, data, 1)
                                    : SPROX_MifStReadBlock(NULL, place, data, KEY);
    if (status == MI_OK) CHECK_EQUAL(data[0], place);
    return status;
}

static void both_read_at_once(void) {
    open_and_fill();
    pid_t child = start_child();
    for (int round = 0; round < 24; round++) {
        read_place(child == 0 ? 4 : 5);
        usleep(500);
    }
    if (child == 0) _exit(0);
    expect_success(child);
    CHECK_OK(read_place(5));
}

static void each_job_has_a_child(void) {
    open_and_fill();
    for (int job = 0; job < 2; job++) {
        pid_t child = start_child();
        if (child == 0) {
            /* The parent's thread never lets go of an RSS reader. */
            CHECK_STATUS(read_place(4), family == RSS ? MI_SER_ACCESS_ERR : MI_OK);
            if (family == RSS) CHECK_DETAIL("fork");
            close_reader();
            _exit(0);
        }
        expect_success(child);
        if (family == RSS) break;
    }
    CHECK_OK(read_place(5));
}

typedef enum { EXITS, CLOSES_FIRST, HAS_A_WAITING_THREAD, ENDINGS } Ending;

static void be_a_daemon(Ending ending, int parents_life) {
    char byte;
    CHECK(setsid() > 0 && read(parents_life, &byte, 1) == 0);
    if (ending == HAS_A_WAITING_THREAD) CHECK_OPENS(SPROX_ReaderOpen(device));
    else CHECK_OK(read_place(4));
    CHECK_OK(ping());
    close_reader();
    CHECK_OPENS(SPROX_ReaderOpen(device));
    CHECK_OK(ping());
    close_reader();
}

static void the_parent_exits(void) {
    for (Ending ending = EXITS; ending < ENDINGS; ending++) {
        int life[2], verdict[2];
        char passed = 0;
        Thread waiter;
        CHECK(pipe(verdict) == 0);
        pid_t parent = start_child();
        if (parent == 0) {
            open_and_fill();
            if (ending == HAS_A_WAITING_THREAD) start_waiting(&waiter);
            CHECK(pipe(life) == 0);
            if (start_child() != 0) exit(ending == CLOSES_FIRST ? SPROX_ReaderClose() : 0);
            close(life[1]);
            be_a_daemon(ending, life[0]);
            _exit(write(verdict[1], "y", 1) != 1);
        }
        /* The parent stays a zombie meanwhile, as it may under any launcher. */
        close(verdict[1]);
        CHECK(read(verdict[0], &passed, 1) == 1);
        expect_success(parent);
    }
}

static volatile int done;

static void use_everything(void) {
    for (SWORD code = 0; !done; code = (code - 1) % 300) {
        SPROX_INSTANCE instance = SPROXx_CreateInstance();
        CHECK_OK(SPROXx_ReaderOpen(instance, device));
        SPROXx_Find(instance, PROTO_ANY, NULL, NULL, NULL);
        SPROXx_DestroyInstance(instance);
        SPROX_GetErrorMessage(code);
        SPROX_ReaderSetDeviceSettings(0);
        SPROX_MD5_Init(NULL);
    }
}

static void forks_come_at_any_moment(void) {
    Thread threads[2];
    set_variable("SPRINGPROX_LOG", "/dev/null");
    for (int i = 0; i < 2; i++) start_thread(&threads[i], use_everything);
    for (int round = 0; round < 20; round++) {
        pid_t child = start_child();
        if (child == 0) {
            SPROXx_DestroyInstance(SPROXx_CreateInstance());
            SPROX_GetErrorMessage(1);
            CHECK_OK(SPROX_ReaderSetDeviceSettings(0) | SPROX_MD5_Init(NULL));
            CHECK_OPENS(SPROX_ReaderOpen(device));
            CHECK_OK(ping());
            close_reader();
            _exit(0);
        }
        expect_success(child);
    }
    done = 1;
    for (int i = 0; i < 2; i++) join_thread(&threads[i]);
}

/* The host's handler is older than the library's, so in the child it runs first. */
static void a_fork_handler_closes(void) {
    CHECK(pthread_atfork(NULL, NULL, close_reader) == 0);
    a_child_closes_or_exits();
}

static void a_child_leaves_a_shared_line(void) {
    if (family != SPRINGPROX) return;
    set_variable("SPRINGPROX_FRAMING", "bus");
    SPROX_INSTANCE neighbour = SPROXx_CreateInstance();
    Thread waiter;
    open_reader();
    CHECK_OPENS(SPROXx_ReaderOpen(neighbour, device));
    start_waiting(&waiter);
    pid_t child = start_child();
    if (child == 0) {
        CHECK_STATUS(SPROXx_ControlBuzzer(neighbour, 1), MI_SER_ACCESS_ERR);
        CHECK_STATUS(SPROXx_ReaderOpen(neighbour, device), MI_SER_ACCESS_ERR);
        CHECK_DETAIL("in use");
        _exit(0);
    }
    expect_success(child);
    close_reader();
    join_thread(&waiter);
    CHECK_OK(SPROXx_ControlBuzzer(neighbour, 1));
}

int main(void) {
    RUN(a_child_closes_while_a_thread_waits, BY_PTY);
    RUN(a_child_closes_while_a_thread_waits, BUILT_IN);
    RUN(a_child_closes_or_exits, BY_PTY);
    RUN(a_fork_handler_closes, BY_PTY);
    RUN(a_child_leaves_a_shared_line, BY_PTY);
    RUN(both_read_at_once, BY_PTY);
    RUN(each_job_has_a_child, BY_PTY);
    RUN(both_read_at_once, BY_TCP);
    RUN(the_parent_exits, BY_PTY);
    RUN(the_parent_exits, BY_TCP);
    RUN(the_parent_exits, BUILT_IN);
    RUN(forks_come_at_any_moment, BUILT_IN);
    return 0;
}

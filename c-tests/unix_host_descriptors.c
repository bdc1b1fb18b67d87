/* The host's standard streams, its trace file, and the terminals that it leaves behind. */
#include "host.h"

#include <arpa/inet.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <sys/resource.h>
#include <termios.h>

static int new_pty(void) {
    int master = posix_openpt(O_RDWR | O_NOCTTY);
    CHECK(master >= 0 && grantpt(master) == 0 && unlockpt(master) == 0);
    return master;
}

/* Makes calls that trace far more than any pipe holds to `stream`, which becomes stderr. */
static void trace_into(int stream) {
    int complaints = dup(2), failures = 0;
    sigset_t pending;
    CHECK(dup2(stream, 2) == 2);
    for (int call = 0; call < 1200; call++) SPROX_GetErrorMessage(MI_OK);
    for (int call = 0; call < 20; call++) failures += ping() != MI_OK;
    int flags = fcntl(2, F_GETFL);
    CHECK(dup2(complaints, 2) == 2);
    CHECK_EQUAL(failures, 0);
    CHECK(!(flags & O_NONBLOCK) && sigpending(&pending) == 0 && !sigismember(&pending, SIGPIPE));
}

static void nobody_reads_the_trace(void) {
    int ends[2];
    char start[64] = "";
    signal(SIGPIPE, SIG_DFL);
    open_reader();
    SPROX_SetVerbose(255, "/dev/null");
    for (int is_socket = 0; is_socket < 2; is_socket++) {
        CHECK((is_socket ? socketpair(AF_UNIX, SOCK_STREAM, 0, ends) : pipe(ends)) == 0);
        int complaints = dup(2);
        CHECK(dup2(ends[1], 2) == 2);
        SPROX_SetVerbose(255, "stderr");
        CHECK(dup2(complaints, 2) == 2);
        trace_into(ends[1]);
        CHECK(read(ends[0], start, sizeof start - 1) > 0 && strstr(start, "] call SPROX_"));
        CHECK(close(ends[0]) == 0);
        trace_into(ends[1]);
    }
    trace_into(open(ptsname(new_pty()), O_RDWR | O_NOCTTY));

    CHECK(mkfifo("fifo", 0600) == 0 && (ends[0] = open("fifo", O_RDONLY | O_NONBLOCK)) >= 0);
    SPROX_SetVerbose(255, "fifo");
    CHECK(close(ends[0]) == 0);
    CHECK_OK(ping());
}

static void the_trace_file_may_not_grow(void) {
    struct rlimit limit = {100, 100};
    open_reader();
    CHECK(setrlimit(RLIMIT_FSIZE, &limit) == 0);
    SPROX_SetVerbose(255, "trace.log");
    for (int call = 0; call < 5; call++) CHECK_OK(ping());
    CHECK_EQUAL(size_of("trace.log"), 100);
}

static void the_trace_file_is_taken_away(void) {
    set_variable("SPRINGPROX_LOG", "trace.log");
    open_reader();
    CHECK(rename("trace.log", "rotated.log") == 0);
    CHECK_OK(ping());
    CHECK_EQUAL(occurrences("trace.log", "SPROX_ControlLed = 0"), 1);
    CHECK_EQUAL(occurrences("rotated.log", "SPROX_ControlLed = 0"), 1);
    CHECK(unlink("trace.log") == 0);
    CHECK_OK(ping());
    CHECK_EQUAL(occurrences("trace.log", "SPROX_ControlLed = 0"), 1);
}

static void the_standard_streams_are_closed(void) {
    int complaints = dup(2), taken = 0;
    set_variable("SPRINGPROX_LOG", "trace.log");
    for (int fd = 0; fd < 3; fd++) close(fd);
    SPROX_SetVerbose(255, "stderr");
    SWORD opened = MI_SER_NORESP_ERR;
    for (int tries = 0; opened == MI_SER_NORESP_ERR && tries < 10; tries++) opened = SPROX_ReaderOpen(device);
    SWORD pinged = ping();
    for (int fd = 0; fd < 3; fd++) taken += fcntl(fd, F_GETFD) != -1;
    CHECK(dup2(complaints, 2) == 2);
    CHECK_OK(opened | pinged);
    CHECK_EQUAL(taken, 0);
}

/* Plays socat between a pty and the emulator, until `client` has ended. */
static void relay(int master, pid_t client) {
    struct sockaddr_in server = {.sin_family = AF_INET, .sin_port = htons(tcp_port)};
    struct pollfd ends[2] = {{master, POLLIN, 0}, {socket(AF_INET, SOCK_STREAM, 0), POLLIN, 0}};
    int status;
    server.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
    CHECK(connect(ends[1].fd, (struct sockaddr *)&server, sizeof server) == 0);
    while (waitpid(client, &status, WNOHANG) == 0) {
        CHECK(poll(ends, 2, 10) >= 0);
        for (int from = 0; from < 2; from++) {
            char bytes[512];
            ssize_t count = ends[from].revents ? read(ends[from].fd, bytes, sizeof bytes) : 0;
            if (count > 0) CHECK(write(ends[!from].fd, bytes, (size_t)count) == count);
        }
    }
    CHECK_EQUAL(status, 0);
    close(ends[1].fd);
}

static void a_pty_of_another_program_is_left_open(void) {
    int master = new_pty(), slave = open(ptsname(master), O_RDWR | O_NOCTTY), exclusive = 1;
    struct termios settings;
    CHECK(tcgetattr(slave, &settings) == 0);
    cfmakeraw(&settings);
    settings.c_cflag |= CMSPAR;
    CHECK(tcsetattr(slave, TCSANOW, &settings) == 0);
    strcpy(strstr(device, "socket:"), ptsname(master));
    pid_t client = start_child();
    if (client == 0) {
        CHECK_OPENS(SPROX_ReaderOpen(device));
        CHECK_OK(ping());
        _exit(0);
    }
    relay(master, client);
    /* Root could open it even so. */
    CHECK(ioctl(slave, TIOCGEXCL, &exclusive) == 0 && !exclusive);
    CHECK(flock(slave, LOCK_EX | LOCK_NB) == 0);
    CHECK(tcgetattr(slave, &settings) == 0 && !(settings.c_cflag & CMSPAR));
    if (family == INSIDE) CHECK_EQUAL(settings.c_iflag & (INPCK | PARMRK | IGNPAR), INPCK | PARMRK);
}

int main(void) {
    RUN(nobody_reads_the_trace, BY_PTY);
    RUN(the_trace_file_may_not_grow, BUILT_IN);
    RUN(the_trace_file_is_taken_away, BUILT_IN);
    RUN(the_standard_streams_are_closed, BY_PTY);
    RUN(the_standard_streams_are_closed, BY_TCP);
    RUN(a_pty_of_another_program_is_left_open, BY_TCP);
    return 0;
}
